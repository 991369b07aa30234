// Installs the dependencies of the workspace, unless they are up to date. It fetches the version of pnpm that
// package.json names, so a fresh clone needs only Node, npm and git.
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';

const root = path.resolve(import.meta.dirname, '..');
const readIfExists = (file) =>
  fs.existsSync(path.join(root, file)) ? fs.readFileSync(path.join(root, file), 'utf8') : '';

// Packing needs only the bundler. A plain `npm install` also installs it, and then pnpm is not needed.
const isReady = process.argv.includes('--to-pack')
  ? readIfExists('node_modules/rolldown/package.json') !== ''
  : readIfExists('node_modules/.pnpm/lock.yaml') === readIfExists('pnpm-lock.yaml');

if (!isReady) {
  const { packageManager } = JSON.parse(readIfExists('package.json'));
  const install = [packageManager, 'install', '--frozen-lockfile', '--config.confirmModulesPurge=false'];
  const { status } = spawnSync('npm', ['exec', '--yes', '--', ...install], {
    cwd: root,
    // Send all output to standard error, because the callers of `npm pack` parse its standard output.
    stdio: ['ignore', 2, 2],
    // On Windows npm is a .cmd file, which only a shell can start.
    shell: process.platform === 'win32',
  });
  process.exitCode = status ?? 1;
}
