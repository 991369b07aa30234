import fs from 'node:fs';
import { describe, expect, test } from 'vitest';
import { parse } from 'yaml';
import { planTools } from '../src/init/plan-tools.ts';
import { planConfig } from '../src/init/plan-config.ts';
import { InitPlan } from '../src/init/plan.ts';
import { traceExpectedHook } from '../src/project/hook-flags.ts';
import { HUSKY_HOOK, LEFTHOOK_HOOK, hooksAt, projectOf } from './init-support.ts';

function planned(files, { choices = {}, hooks = hooksAt(), isSquashed = false, ignored = [], ...rest } = {}) {
  const survey = {
    hooks,
    pushHooks: { ...hooks, event: 'pre-push' },
    defaultBranch: 'main',
    hasCzAlias: false,
    ignoredPaths: ignored,
  };
  const plan = new InitPlan(projectOf(files, rest));
  planConfig(plan, {});
  planTools(plan, survey, choices, isSquashed);
  return {
    files: Object.fromEntries([...plan.writes].map(([file, { after }]) => [file, after.text])),
    commands: plan.commands.map(({ command: { tool, args } }) => [tool, ...args].join(' ')),
    tasks: plan.tasks.map(({ text, snippet = '' }) => `${text}\n${snippet}`).join('\n'),
  };
}

describe("Yarn Plug'n'Play", () => {
  const yarn = (manifest) => ({
    'web/package.json': manifest,
    'web/yarn.lock': '__metadata:\n',
    'web/.pnp.cjs': '',
  });

  test('goes through Yarn, and through a local file for commitizen', () => {
    const { files, commands } = planned(yarn({ private: true }), {
      folder: 'web',
      choices: { prompt: true },
    });
    expect(files['web/.githooks/commit-msg']).toMatch(
      /! -f web\/\.pnp\.cjs[^]*\(cd web && yarn commitpact check --edit "\$1"\) \|\| exit/,
    );
    expect(files['web/.cz-adapter.cjs']).toBe(
      "module.exports = require('commitlint-config-commitpact/cz');\n",
    );
    expect(JSON.parse(files['web/package.json'])).toMatchObject({
      scripts: { postinstall: expect.stringContaining('commitpact init --link') },
      config: { commitizen: { path: './web/.cz-adapter.cjs' } },
    });
    expect(commands).toEqual(['git config alias.cz !cd web && yarn commitpact commit']);
  });

  test("takes Yarn's loader, which lefthook's command looks for, for no script", () => {
    const files = { ...yarn({ private: true }), 'web/.pnp.cjs': '"@commitlint/cli"', 'lefthook.yml': '' };
    const after = projectOf({ ...files, ...planned(files, { folder: 'web' }).files }, { folder: 'web' });
    expect(traceExpectedHook(after, hooksAt()).linter).toBe('commitpact');
  });

  test('gives a published package a plugin, since its users would run a postinstall', () => {
    const { files, tasks } = planned(yarn({ name: 'lib', version: '1.0.0' }), { folder: 'web' });
    expect(files['web/package.json']).toBeUndefined();
    expect(parse(files['web/.yarnrc.yml'])).toEqual({ plugins: ['.yarn/plugins/commitpact.cjs'] });
    expect(files['web/.yarn/plugins/commitpact.cjs']).toContain('afterAllInstalled');
    expect(tasks).toBe('');
  });

  test('names no plugin that git would leave out, without which Yarn would not start', () => {
    const ignored = ['web/.yarn/plugins/commitpact.cjs'];
    const { files, tasks } = planned(yarn({ name: 'lib', version: '1.0.0' }), { folder: 'web', ignored });
    expect(files['web/.yarnrc.yml']).toBeUndefined();
    expect(tasks).toContain('have each teammate run cd web && yarn commitpact init --link once');
  });
});

describe('teammates', () => {
  const lefthook = (scripts, files = {}) =>
    planned({ 'package.json': { scripts, devDependencies: { lefthook: '*' } }, ...files });

  test('get the hook from a script that an install runs, and not from any other', () => {
    expect(lefthook({ hooks: 'lefthook install' }).files['package.json']).toContain('commitpact init --link');
    expect(lefthook({ prepare: 'lefthook install pre-commit' }).files['package.json']).toContain('--link');
    const indirect = { postinstall: 'npm run hooks', hooks: 'sh tools/hooks.sh && npm run hooks' };
    const { files } = lefthook(indirect, { 'tools/hooks.sh': 'lefthook install\n' });
    expect(files['package.json']).toBeUndefined();
  });

  test('must act by themselves where the repository turns scripts off', () => {
    expect(lefthook({}, { '.npmrc': 'ignore-scripts = true\n' }).tasks).toContain(
      '.npmrc turns install scripts off, so have each teammate run node_modules/.bin/commitpact init --link once',
    );
    expect(lefthook({}, { '.npmrc': '; ignore-scripts=true\nignore-scripts=false\n' }).tasks).toBe('');
  });

  test.each([
    ['file:../commitpact/a.tgz', 'which teammates and CI do not have; run npm pack'],
    ['/home/a.tgz', 'which teammates and CI do not have'],
    ['git+file:///home/commitpact', 'which teammates and CI do not have'],
    ['git+ssh://git@example.com/team/commitpact.git', 'which npm 12 and pnpm refuse'],
    ['team/commitpact#main', 'which npm 12 and pnpm refuse'],
    ['file:vendor/a.tgz', 'git add --force -- vendor/a.tgz'],
    ['tools/a.tgz', /^$/],
    ['^1.0.0', /^$/],
  ])('and an install from %s', (specifier, task) => {
    const manifest = { devDependencies: { 'commitlint-config-commitpact': specifier } };
    expect(planned({ 'package.json': manifest }, { ignored: ['vendor', 'vendor/a.tgz'] }).tasks).toMatch(
      task,
    );
  });
});

describe('the manager', () => {
  const needs = (...names) => ({ devDependencies: Object.fromEntries(names.map((name) => [name, '*'])) });

  test('is the one that git calls, when there are two', () => {
    const { files, commands } = planned({
      'package.json': needs('husky', 'lefthook'),
      '.git/hooks/pre-commit': LEFTHOOK_HOOK,
    });
    expect(Object.keys(files)).toEqual(['commitlint.config.js', 'lefthook.yml', 'package.json']);
    expect(commands).toEqual(['lefthook install commit-msg']);
  });

  test('is not husky, when the team has left it for another', () => {
    const left = { 'package.json': needs('lefthook'), '.husky/_/h': '', '.husky/_/commit-msg': HUSKY_HOOK };
    const { files, tasks } = planned(left, { hooks: hooksAt('.husky/_') });
    expect(Object.keys(files)).toEqual(['commitlint.config.js', 'lefthook.yml', 'package.json']);
    expect(tasks).toContain('git config --unset core.hooksPath');
  });

  test('may be husky with its folder below the root', () => {
    const manifest = { ...needs('husky'), scripts: { prepare: 'cd .. && husky web/hooks' } };
    const { files, commands } = planned({ 'web/package.json': manifest }, { folder: 'web' });
    expect(files['web/hooks/commit-msg']).toContain(
      'web/node_modules/.bin/commitpact check --cwd web --edit "$1"',
    );
    expect(commands).toEqual(['husky web/hooks']);
  });

  test('below the root, husky is switched on from the root', () => {
    const { files } = planned({ 'apps/web/package.json': needs('husky') }, { folder: 'apps/web' });
    expect(JSON.parse(files['apps/web/package.json']).scripts.prepare).toBe(
      'cd ../.. && husky apps/web/.husky',
    );
  });

  test('may be husky 8, or husky 4', () => {
    const eight = planned(
      { 'package.json': { ...needs('husky'), scripts: { prepare: 'husky install' } } },
      { versions: { husky: '8.0.3' } },
    );
    expect(eight.files['.husky/commit-msg']).toMatch(/^#!\/bin\/sh/);
    expect(eight.commands).toEqual(['husky install']);

    const four = planned(
      { 'package.json': needs('husky'), '.git/hooks/commit-msg': '#!/bin/sh\n# husky\n' },
      { versions: { husky: '4.3.8' } },
    );
    expect(JSON.parse(four.files['package.json']).husky.hooks['commit-msg']).toContain(
      'sh .githooks/commit-msg',
    );
    expect(four.commands).toEqual([]);
  });

  test.each(['husky', 'simple-git-hooks'])('%s is not switched on over the hooks of the clone', (name) => {
    const { commands, tasks } = planned({
      'package.json': needs(name),
      '.git/hooks/pre-push': '#!/bin/sh\n',
      '.git/hooks/pre-commit.sample': '#!/bin/sh\n',
    });
    expect(commands).toEqual([]);
    expect(tasks).toContain('would put .git/hooks/pre-push out of use');
  });

  test('gets no edit that is not safe, and the user gets the lines', () => {
    const { files, commands, tasks } = planned({ 'lefthook.yml': 'commit-msg: { commands: {} }\n' });
    expect(files['lefthook.yml']).toBeUndefined();
    expect(commands).toEqual([]);
    expect(tasks).toMatch(
      /lefthook\.yml cannot be edited safely[^]*commit-msg:\n {2}commands:\n {4}commitpact:/,
    );
  });
});

describe('the CI job', () => {
  test('is not added to broken YAML, whose line is named', () => {
    const { files, tasks } = planned(
      { '.gitlab-ci.yml': 'pkg:\n\tscript: make\n' },
      { choices: { ci: 'gitlab' } },
    );
    expect(files['.gitlab-ci.yml']).toBeUndefined();
    expect(tasks).toMatch(/is not valid YAML \(Tabs .* at line 2.*Add this job:\ncommitpact:/);
  });

  const jobOn = (text, files = {}) =>
    parse(
      planned({ '.gitlab-ci.yml': text, ...files }, { choices: { ci: 'gitlab' } }).files['.gitlab-ci.yml'],
    ).commitpact;

  test.each([
    ['stages: [build, lint]\n', 'lint'],
    ['stages: [verify, deploy]\n', 'verify'],
    ['include: other.yml\n', '.post'],
    ['pkg:\n  script: make\n', 'test'],
  ])('after %j is in a stage that exists', (text, stage) => {
    expect(jobOn(text).stage).toBe(stage);
  });

  test.each([
    [{}, ['npm install']],
    [{ 'package-lock.json': {} }, ['npm ci']],
    [{ 'yarn.lock': '# yarn lockfile v1' }, ['corepack enable', 'yarn install --frozen-lockfile']],
    [
      { 'yarn.lock': '__metadata:\n' },
      ['corepack enable', 'corepack install --global yarn@4', 'yarn install --immutable'],
    ],
    [
      { 'pnpm-lock.yaml': '', 'node_modules/.modules.yaml': 'packageManager: pnpm@9.15.0\n' },
      ['corepack enable', 'corepack install --global pnpm@9', 'pnpm install --frozen-lockfile'],
    ],
  ])('with %j installs by %j', (files, lines) => {
    expect(jobOn('', files).before_script).toEqual(lines);
  });

  test('is not added beside our action', () => {
    const workflow = { '.github/workflows/lint.yml': 'steps:\n  - uses: team/commitpact@v1\n' };
    expect(Object.keys(planned(workflow, { choices: { ci: 'github' } }).files).join()).not.toContain(
      '.github',
    );
  });

  test('checks the title where pull requests are squashed, also when it is edited', () => {
    const { files } = planned({}, { choices: { ci: 'github' }, isSquashed: true });
    const { on, jobs } = parse(files['.github/workflows/commitpact.yml']);
    expect(on.pull_request.types).toContain('edited');
    expect(jobs.commitpact.steps.at(-1).run).toBe(
      'node_modules/.bin/commitpact check --ci --title --format github',
    );
  });

  test.each([
    ['github', '.github/workflows/commitpact.yml'],
    ['gitlab', '.gitlab-ci.yml'],
  ])('for %s is the one in the workspace example', (ci, file) => {
    const files = { 'pnpm-lock.yaml': '', 'package.json': { packageManager: 'pnpm@10.0.0' } };
    const shown = fs.readFileSync(new URL(`../../../examples/workspace/${file}`, import.meta.url), 'utf8');
    expect(planned(files, { choices: { ci } }).files[file]).toBe(shown);
  });
});
