// Projects that have the packed package installed.
import fs from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { inject } from 'vitest';
import { Repo, scratchFolder } from './repo.ts';

export const installed = () => inject('install' as never) as { folder; modules; tarball };

/** A repository with no commits and no files but an ignored `node_modules`, whose commands are on the `PATH`. */
export function emptyProject(...initFlags) {
  const { folder, modules } = installed();
  const env = { PATH: [path.join(modules, '.bin'), process.env.PATH].join(path.delimiter) };
  // The space finds paths that reach a shell unquoted.
  const repo = Repo.init(path.join(scratchFolder(folder), 'the app'), env, ...initFlags);
  fs.symlinkSync(modules, repo.path('node_modules'));
  return repo.save({ '.git/info/exclude': 'node_modules\n' });
}

export const HOOKS = {
  commitlint: '#!/bin/sh\nexec commitlint --edit "$1"\n',
  commitpact: '#!/bin/sh\nexec commitpact check --edit "$1"\n',
};

/**
 * A package at 1.2.3 with one commit, tagged v1.2.3, and a commit-msg hook. `options` go to `defineConfig`;
 * without them the config is `extends: ['commitpact']` and `rules`. `files` add to the first commit.
 */
export function project({
  options = undefined,
  rules = {},
  files = {},
  hook = 'commitpact',
  initFlags = [],
} = {}) {
  const config = options
    ? `require('commitlint-config-commitpact').defineConfig(${JSON.stringify(options)})`
    : JSON.stringify({ extends: ['commitpact'], rules });
  const repo = emptyProject(...initFlags).save({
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

/** A clone over git's own transport, so that `--depth` and `--filter` apply and unreachable commits stay behind. */
export function cloneOf(repo, ...flags) {
  const folder = path.join(scratchFolder(installed().folder), 'clone');
  repo.git('clone', '--template=', ...flags, pathToFileURL(repo.dir).href, folder);
  return repo.at(folder);
}

const RELEASES = { 19: 'commitlint-19', 20: '@commitlint/cli', 21: 'commitlint-21' };
export const MAJORS = Object.keys(RELEASES).map(Number);

/** A `project` whose commitlint is the last release of `major`. */
export function projectOn(major, settings = {}) {
  const repo = project(settings);
  const cli = fs.realpathSync(path.join(import.meta.dirname, '../../node_modules', RELEASES[major]));
  fs.rmSync(repo.path('node_modules'));
  fs.mkdirSync(repo.path('node_modules/@commitlint'), { recursive: true });
  fs.symlinkSync(cli, repo.path('node_modules/@commitlint/cli'));
  const name = 'commitlint-config-commitpact';
  fs.symlinkSync(path.join(installed().modules, name), repo.path('node_modules', name));
  repo.commitlint = (...args) => repo.run(process.execPath, [path.join(cli, 'cli.js'), ...args]);
  return repo;
}
