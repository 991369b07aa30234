// `commitlint-config-commitpact/lint`, called from a program that runs outside the project that it checks.
import { expect, test } from 'vitest';
import { createEmptyProject, createProject } from './support/project.ts';

/** Runs `body` as an async function and returns its result. It fails if the functions print, exit or change the folder. */
function callApi(body) {
  const program = `
    import { lintMessage, lintRange } from 'commitlint-config-commitpact/lint';
    process.chdir = process.exit = () => { throw new Error('The API must not call this.'); };
    const result = await (async () => { ${body} })().catch((error) => ({ error: error.message }));
    console.log(JSON.stringify(result));`;
  const { code, stdout, stderr } = createEmptyProject().run('node', ['--input-type=module', '-e', program]);
  expect({ code, stderr }).toEqual({ code: 0, stderr: '' });
  return JSON.parse(stdout);
}

const quote = JSON.stringify;

test('lintMessage returns the report of check --format json', () => {
  const repo = createProject();
  const report = callApi(`return lintMessage('Faet: ACME-7 Add it.', { cwd: ${quote(repo.dir)} })`);
  const { stdout } = repo.run('commitpact', ['check', '--format', 'json'], { input: 'Faet: ACME-7 Add it.' });
  expect(report).toEqual(JSON.parse(stdout));
  expect(report.commits).toMatchObject([{ sha: null, valid: false, suggested: 'feat: ACME-7 add it' }]);
});

test('lintRange returns the report of check --from, and sees a commit that is made between two calls', () => {
  const repo = createProject().touch().record('fix: ACME-7 retry');
  const [first, second] = callApi(`
    const options = { cwd: ${quote(repo.dir)}, from: 'v1.2.3' };
    const first = await lintRange(options);
    const { execFileSync } = await import('node:child_process');
    execFileSync('git', ['commit', '--allow-empty', '--no-verify', '-m', 'docs: explain'], options);
    return [first, await lintRange(options)];`);
  expect(first.commits).toMatchObject([{ errors: [{ name: 'version-bump-matches-type' }] }]);
  expect(second).toEqual(JSON.parse(repo.commitpact('check', '--from', 'v1.2.3', '--format', 'json').stdout));
  expect(second.commits).toHaveLength(2);
});

test('two projects that are checked at the same time each get their own .cz-config.js', () => {
  const withType = (type) =>
    createProject({ files: { '.cz-config.js': `module.exports = { types: ['${type}'], scopse: [] };` } });
  const folders = [withType('one').dir, withType('two').dir];
  const reports = callApi(
    `return Promise.all(${quote(folders)}.map((cwd) => lintMessage('one: ACME-7 do it', { cwd })))`,
  );
  expect(reports.map(({ commits }) => commits[0].valid)).toEqual([true, false]);
  expect(reports[1].notes).toEqual([expect.stringContaining('scopse')]);
});

test('config names another config file', () => {
  const repo = createProject({
    files: { 'short.json': { rules: { 'header-max-length': [2, 'always', 5] } } },
  });
  const report = callApi(
    `return lintMessage('docs: explain', { cwd: ${quote(repo.dir)}, config: 'short.json' })`,
  );
  expect(report.commits[0].errors.map(({ name }) => name)).toEqual(['header-max-length']);
});

test('bad input rejects with an error that says what is wrong', () => {
  const errors = callApi(`
    const cwd = ${quote(createProject().dir)};
    const calls = [
      lintMessage(' ', { cwd }),
      lintMessage('fix: a', { cwd, config: {} }),
      lintMessage('fix: a', { cwd, config: 'missing.js' }),
      lintMessage('fix: a', { cwd: cwd + '/missing' }),
      lintRange({ cwd, from: 'no-such-ref' }),
    ];
    return (await Promise.allSettled(calls)).map(({ reason }) => reason?.message);`);
  expect(errors).toEqual(
    [
      'needs a message',
      'must be the path',
      'missing.js does not exist',
      'missing does not exist',
      'no-such-ref',
    ].map((text) => expect.stringContaining(text)),
  );
});
