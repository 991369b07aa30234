// Creates git repositories that have the packed package installed, for the end-to-end tests.
import fs from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { inject } from 'vitest';
import { Repo, createScratchFolder } from './repo.ts';

/** The paths that `install.ts` has created: the temporary folder, its `node_modules` and the tarball. */
export const getInstallPaths = () => inject('install' as never) as { folder; modules; tarball };

/** Creates a repository that has only an ignored `node_modules`. The commands in that folder are on the `PATH`. */
export function createEmptyProject(...initFlags) {
  const { folder, modules } = getInstallPaths();
  const env = { PATH: [path.join(modules, '.bin'), process.env.PATH].join(path.delimiter) };
  // The folder's name has a space, so that a test fails if our code passes a path to a shell without quotes.
  const repo = Repo.init(path.join(createScratchFolder(folder), 'the app'), env, ...initFlags);
  fs.symlinkSync(modules, repo.path('node_modules'));
  return repo.save({ '.git/info/exclude': 'node_modules\n' });
}

/** The commit-msg hook for each of the two linters. */
export const HOOKS = {
  commitlint: '#!/bin/sh\nexec commitlint --edit "$1"\n',
  commitpact: '#!/bin/sh\nexec commitpact check --edit "$1"\n',
};

/**
 * Creates a package at version 1.2.3. It has one commit, the tag v1.2.3 and a commit-msg hook.
 * With `options`, its config is `defineConfig(options)`. Otherwise it is `{ extends: ['commitpact'], rules }`.
 * `files` are added to the first commit.
 */
export function createProject({
  options = undefined,
  rules = {},
  files = {},
  hook = 'commitpact',
  initFlags = [],
} = {}) {
  const config = options
    ? `require('commitlint-config-commitpact').defineConfig(${JSON.stringify(options)})`
    : JSON.stringify({ extends: ['commitpact'], rules });
  const repo = createEmptyProject(...initFlags).save({
    'package.json': { name: 'app', version: '1.2.3' },
    'commitlint.config.cjs': `module.exports = ${config};\n`,
    'src/main.js': 'export const change = 0;\n',
    '.git/hooks/commit-msg': HOOKS[hook] ?? null,
    ...files,
  });
  repo.git('add', '-A');
  repo.record('chore: ACME-1 start').git('tag', 'v1.2.3');
  return repo;
}

/**
 * Clones from a `file://` URL. With a plain path, git would ignore `--depth` and `--filter`, and it would also copy
 * unreachable commits.
 */
export function cloneRepo(repo, ...flags) {
  const folder = path.join(createScratchFolder(getInstallPaths().folder), 'clone');
  repo.git('clone', '--template=', ...flags, pathToFileURL(repo.dir).href, folder);
  return repo.at(folder);
}

/** The name under which each major version of `@commitlint/cli` is installed in this repository. */
const COMMITLINT_PACKAGES = { 19: 'commitlint-19', 20: '@commitlint/cli', 21: 'commitlint-21' };
export const COMMITLINT_MAJORS = Object.keys(COMMITLINT_PACKAGES).map(Number);

/** Creates the same package at version 1.2.3, but with the major version `major` of commitlint. */
export function createProjectWithCommitlint(major, settings = {}) {
  const repo = createProject(settings);
  const cli = fs.realpathSync(
    path.join(import.meta.dirname, '../../node_modules', COMMITLINT_PACKAGES[major]),
  );
  fs.rmSync(repo.path('node_modules'));
  fs.mkdirSync(repo.path('node_modules/@commitlint'), { recursive: true });
  fs.symlinkSync(cli, repo.path('node_modules/@commitlint/cli'));
  const name = 'commitlint-config-commitpact';
  fs.symlinkSync(path.join(getInstallPaths().modules, name), repo.path('node_modules', name));
  repo.commitlint = (...args) => repo.run(process.execPath, [path.join(cli, 'cli.js'), ...args]);
  return repo;
}
