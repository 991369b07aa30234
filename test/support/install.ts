// Runs once before the end-to-end tests. It packs the project, and unpacks it into a temporary `node_modules`
// folder. It then links the tools that a team would install, such as commitlint and husky, into the same folder.
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';

const root = path.resolve(import.meta.dirname, '../..');
const PACKAGE_NAME = 'commitlint-config-commitpact';
/** The tools to link, by the workspace folder that has installed them. */
const TOOLS = {
  '.': ['@commitlint/cli', '@commitlint/config-conventional', 'cz-customizable', 'typescript'],
  test: [
    'commit-and-tag-version',
    'commitizen',
    'commitlint-config-cz',
    'husky',
    'lefthook',
    'lint-staged',
    'prettier',
    'simple-git-hooks',
    'standard-version',
  ],
};

export default function setup({ provide }) {
  const folder = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'commitpact-test-')));
  const tarball = pack(folder);
  const modules = path.join(folder, 'node_modules');
  fs.mkdirSync(path.join(modules, '.bin'), { recursive: true });
  fs.mkdirSync(path.join(modules, '@commitlint'));
  execFileSync('tar', ['-xzf', tarball, '-C', modules]);
  fs.renameSync(path.join(modules, 'package'), path.join(modules, PACKAGE_NAME));
  for (const [workspace, names] of Object.entries(TOOLS))
    for (const name of names)
      fs.symlinkSync(
        fs.realpathSync(path.join(root, workspace, 'node_modules', name)),
        path.join(modules, name),
      );
  for (const name of [PACKAGE_NAME, ...Object.values(TOOLS).flat()]) linkCommands(modules, name);

  provide('install', { folder, modules, tarball });
  return () => fs.rmSync(folder, { recursive: true, force: true });
}

/** Packs a copy, so that the tests do not read or overwrite the `dist` folder of the checkout. */
function pack(folder) {
  const copy = path.join(folder, 'copy');
  execFileSync(process.execPath, [path.join(root, 'scripts/build.mjs'), '--out', path.join(copy, 'dist')]);
  for (const name of ['cz', 'LICENSE'])
    fs.cpSync(path.join(root, name), path.join(copy, name), { recursive: true });
  const manifest = JSON.parse(fs.readFileSync(path.join(root, 'package.json'), 'utf8'));
  fs.writeFileSync(path.join(copy, 'package.json'), JSON.stringify({ ...manifest, scripts: {} }, null, 2));
  execFileSync('npm', ['pack', '--silent', '--pack-destination', folder], { cwd: copy });
  return path.join(folder, `${PACKAGE_NAME}-${manifest.version}.tgz`);
}

/** Links the commands of the package `name` into `.bin`, as a package manager does. */
function linkCommands(modules, name) {
  const { bin = {} } = JSON.parse(fs.readFileSync(path.join(modules, name, 'package.json'), 'utf8'));
  const commands = typeof bin === 'string' ? { [name]: bin } : bin;
  for (const [command, file] of Object.entries(commands)) {
    const target = path.join(modules, name, file as string);
    const isExecutable = (fs.statSync(target).mode & 0o100) !== 0;
    if (!isExecutable) fs.chmodSync(target, 0o755);
    fs.symlinkSync(target, path.join(modules, '.bin', command));
  }
}
