// Tests each project in examples/ by running the commands in its README.
import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { Terminal } from '../cz/terminal.ts';
import { createEmptyProject } from '../support/project.ts';
import { asUser, cloneRepo, expectDoctorPasses, hasPreCommit, install, prepare } from '../setup/support.ts';

function copyExample(name) {
  const repo = asUser(createEmptyProject());
  fs.cpSync(path.join(import.meta.dirname, '../../examples', name), repo.dir, { recursive: true });
  return repo;
}

/**
 * Runs the README's shell blocks in order. Exactly one must fail: the block after the line that says "is rejected".
 * Returns the output of that block.
 */
function followReadme(repo, adapt = (commands) => commands) {
  const failedOutputs = [];
  for (const [, lineBefore, commands] of repo.read('README.md').matchAll(/(.*)\n\n```sh\n([^`]*)```/g)) {
    const { code, output } = repo.run('sh', ['-ec', adapt(commands)]);
    expect(code !== 0, output).toBe(lineBefore.includes('is rejected'));
    if (code !== 0) failedOutputs.push(output);
  }
  expect(failedOutputs).toHaveLength(1);
  return failedOutputs[0];
}

const readVersion = (repo, file) => JSON.parse(repo.git('show', `HEAD:${file}`)).version;

test('the example with husky, lint-staged and Prettier works', () => {
  const repo = copyExample('husky');
  expect(followReadme(repo)).toMatch(/feat requires a minor version bump.*\n.* to 1\.1\.0/);
  expect(readVersion(repo, 'package.json')).toBe('1.1.0');
  expect(repo.git('show', 'HEAD:src/part.js')).toBe("export const part = (name) => 'Bye, ' + name;");
  expectDoctorPasses(repo);
});

test('the example with Jira tickets before the type works, also with git cz', async () => {
  const repo = copyExample('jira');
  expect(followReadme(repo)).toContain('Suggested message:\n    [SHOP-42] fix(cart): total an empty cart\n');
  const PATH = [repo.path('node_modules/.bin'), repo.env.PATH].join(path.delimiter);
  const terminal = new Terminal(repo, 'git', ['cz'], { PATH });
  await terminal.answer('something that was broken', 'fix');
  await terminal.answer('SCOPE', 'cart');
  await terminal.answer('SHOP-42');
  await terminal.answer('SHORT, IMPERATIVE', 'total an empty cart');
  for (const question of [
    'LONGER description',
    'BREAKING CHANGES',
    'ISSUES CLOSED',
    'proceed with the commit',
  ])
    await terminal.answer(question);
  expect(await terminal.exitCode()).toBe(0);
  expect(repo.git('log', '-1', '--format=%B')).toBe('[SHOP-42] fix(cart): total an empty cart');
  expectDoctorPasses(repo);
});

test('the workspace example works, and so do its jobs for GitHub and GitLab', () => {
  const repo = copyExample('workspace');
  prepare(repo);
  expect(followReadme(repo)).toMatch(/packages\/money\/package\.json.*1\.5\.0/);
  expect(['money', 'cart'].map((name) => readVersion(repo, `packages/${name}/package.json`))).toEqual([
    '1.5.0',
    '2.0.0',
  ]);
  expectDoctorPasses(repo);

  const [base, good] = repo.git('rev-parse', 'main', 'HEAD').split('\n');
  const bad = repo.touch('packages/cart/index.js').record('fix(cart): round').git('rev-parse', 'HEAD');
  const runner = cloneRepo(repo);
  install(runner);

  const { steps } = parse(repo.read('.github/workflows/commitpact.yml')).jobs.commitpact;
  const pull_request = { base: { ref: 'main', sha: base }, head: { ref: 'subtract', sha: good } };
  runner.save({ '../event.json': { pull_request } });
  const github = {
    GITHUB_ACTIONS: 'true',
    GITHUB_EVENT_NAME: 'pull_request',
    GITHUB_EVENT_PATH: runner.path('../event.json'),
  };
  expect(steps[0].with).toEqual({ 'fetch-depth': 0 });
  expect(runner.run('sh', ['-ec', steps.at(-1).run], { env: github })).toMatchObject({
    code: 0,
    stdout: expect.stringContaining('2 commits'),
  });

  const { script, variables } = parse(repo.read('.gitlab-ci.yml')).commitpact;
  const gitlab = {
    GITLAB_CI: 'true',
    CI_COMMIT_SHA: bad,
    CI_MERGE_REQUEST_DIFF_BASE_SHA: base,
    CI_MERGE_REQUEST_TARGET_BRANCH_NAME: 'main',
  };
  expect(variables).toEqual({ GIT_DEPTH: 0 });
  expect(runner.run('sh', ['-ec', script.join('\n')], { env: gitlab })).toMatchObject({
    code: 1,
    stdout: expect.stringMatching(/packages\/cart\/package\.json.*2\.0\.1/),
  });
});

test(`the Python example works ${hasPreCommit ? 'with pre-commit' : 'with a hook that imitates pre-commit'}`, () => {
  const repo = copyExample('pre-commit');
  const { entry } = parse(repo.read('.pre-commit-config.yaml')).repos[0].hooks[0];
  if (!hasPreCommit) repo.save({ '.git/hooks/commit-msg': `#!/bin/sh\nexec ${entry} "$1"\n` });
  const errors = followReadme(repo, (commands) =>
    hasPreCommit ? commands : commands.replace('pre-commit install\n', ''),
  );
  expect(errors).toMatch(/\[ticket-reference\][^]*pyproject\.toml.*1\.3\.1/);
  expect(repo.git('show', 'HEAD:pyproject.toml')).toContain('version = "1.3.1"');
  expectDoctorPasses(repo);
});
