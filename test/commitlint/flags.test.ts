// `commitpact check` can replace the commitlint CLI, so it must support the same flags.
import { expect, test } from 'vitest';
import { COMMITLINT_MAJORS, createProject, createProjectWithCommitlint } from '../support/project.ts';
import { accepted, rejected, stoppedWithError } from '../support/command-results.ts';

const listFlags = (help) =>
  [...help.matchAll(/^ +(?:(-\w), )?(--[\w-]+)/gm)].map(([, short, long]) => `${short ?? ''} ${long}`);
const getHeaders = ({ stdout, stderr }) => stderr || JSON.parse(stdout).commits.map(({ header }) => header);

test.each(COMMITLINT_MAJORS)('check has every flag of commitlint %i, with the same short form', (major) => {
  const repo = createProjectWithCommitlint(major);
  const commitlintFlags = listFlags(repo.commitlint('--help').stdout);
  expect(commitlintFlags.length).toBeGreaterThan(20);
  expect([...listFlags(repo.commitpact('check', '--help').stdout), '-h --help']).toEqual(
    expect.arrayContaining(commitlintFlags),
  );
});

test('--git-log-args and --path pick commits as git log does', () => {
  const repo = createProject();
  repo.git('switch', '-c', 'topic');
  repo.touch('lib/a.js').record('side').git('switch', 'main');
  repo.touch('docs/b.md').record('page').git('merge', '--no-verify', '-m', 'merge', 'topic');
  const listChecked = (folder, ...flags) =>
    getHeaders(folder.commitpact('check', '-f', 'v1.2.3', '-o', 'json', ...flags));
  expect(listChecked(repo, '--git-log-args', '--first-parent')).toEqual(['merge', 'page']);
  expect(
    listChecked(repo, '--gitLogArgs=--no-merges -z --oneline --grep side', '--no-edit', '-H', ''),
  ).toEqual(['side']);
  expect(listChecked(repo, '--path', 'none', '*.md')).toEqual(['page']);
  expect(listChecked(repo.at('lib'), '--path', '.', '-g', '../commitlint.config.cjs')).toEqual(['side']);
  expect(listChecked(repo, '--git-log-args=--nonsense')).toContain(
    'git log failed with this error: fatal: unrecognized argument',
  );
  expect(repo.commitpact('check', '--path', 'missing.js')).toEqual(
    accepted('not checked: No commit changes missing.js.'),
  );
});

test('-x can be repeated, --options reads flags from a file, and --format accepts a module', () => {
  const repo = createProject().record('docs: ACME-7 explain');
  repo.save({
    'a.cjs': "module.exports = { rules: { 'body-empty': [2, 'never'] } };",
    'b.cjs': "module.exports = { rules: { 'scope-empty': [2, 'never'] } };",
    'names.cjs': 'module.exports = ({ results }) => results[0].errors.map(({ name }) => name).sort().join();',
    'flags.json': { last: true, extends: ['./a.cjs', './b.cjs'], format: 'junit', fromLastTag: false },
    'list.json': [],
  });
  for (const flags of [
    ['--last', '-x', './a.cjs', '--extends', './b.cjs'],
    ['-x', './a.cjs', './b.cjs', '-l'],
    ['--options', 'flags.json'],
  ])
    expect(repo.commitpact('check', ...flags, '-o', './names.cjs').stdout).toBe('body-empty,scope-empty\n');
  expect(repo.commitpact('check', '--options', 'list.json')).toEqual(stoppedWithError('must hold an object'));
});

test('--print-config prints the rules, --version prints the version, and --default-config needs no config file', () => {
  const repo = createProject().record('Feat!: break it');
  const { rules } = JSON.parse(repo.commitpact('check', '--print-config', 'json').stdout);
  expect(rules['ticket-reference'][0]).toBe(2);
  expect(repo.commitpact('check', '--printConfig')).toEqual(accepted("'ticket-reference': ["));
  expect(repo.commitpact('check', '-v').stdout).toMatch(/^\d+\.\d+\.\d+\n$/);
  repo.save({ 'commitlint.config.cjs': null });
  expect(repo.commitpact('check', '--last', '--default-config')).toEqual(rejected('[type-case]'));
});
