// Installs each release into its own folder, with its dependencies, as a user of the package would.
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { SCRATCH_ENV, writeFiles } from '../../scripts/scratch.mjs';

const NPM_FLAGS = ['--ignore-scripts', '--omit=optional', '--legacy-peer-deps', '--no-audit', '--no-fund'];

/** Installs a package such as `zod@4.5.0` into `folder`, unless an earlier run did. Returns the folder. */
export function installPackage(folder, spec) {
  if (fs.existsSync(path.join(folder, 'package-lock.json'))) return folder;
  writeFiles(folder, { 'package.json': '{ "type": "module" }\n' });
  execFileSync('npm', ['install', spec, ...NPM_FLAGS, '--prefer-offline', '--loglevel=error'], {
    cwd: folder,
    env: SCRATCH_ENV,
    stdio: ['ignore', 'ignore', 'inherit'],
    shell: process.platform === 'win32',
  });
  return folder;
}

/** Lists what users can import from an installed package. Patterns, folders and JSON files are left out. */
export function listImportSpecifiers(folder, name) {
  const { exports } = JSON.parse(
    fs.readFileSync(path.join(folder, 'node_modules', name, 'package.json'), 'utf8'),
  );
  const subpaths = Object.keys(exports ?? {}).filter(
    (key) => /^\.(?:\/|$)/.test(key) && !/\*|\/$|\.json$/.test(key),
  );
  return (subpaths.length > 0 ? subpaths : ['.']).map((subpath) => name + subpath.slice(1));
}
