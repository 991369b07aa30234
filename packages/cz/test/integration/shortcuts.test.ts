// The features that save typing: defaults from the staged files, a corrected subject, search, and flags.
import { describe, expect, test } from 'vitest';
import { searchChoices } from '../../src/form/search.ts';
import { commitWith, createProject, readVersionAtHead } from './dialog.ts';

/** Turns off the type and the subject that `commitWith` answers by default. */
const NO_SCRIPT = { type: [], subject: [] };
const WORKSPACE = {
  'package.json': { name: 'root', private: true, workspaces: ['packages/*'] },
  'packages/core/package.json': { name: '@acme/kernel', version: '1.0.0' },
  'packages/ui/package.json': { name: '@acme/ui', version: '1.0.0' },
};
const getDefault = (result, name) => result.getQuestions(name)[0].default;

function createProjectWithStaged(files, setup = {}) {
  const repo = createProject(setup);
  repo.git('reset', '--hard');
  return repo.stage(files);
}

describe('the default answer comes from the staged files', () => {
  const withVersion = (version) => ({ 'package.json': { name: 'app', version }, 'src/main.js': '// new\n' });
  test.each([
    ['docs', { 'README.md': 'a', 'docs/picture.svg': 'b' }],
    ['test', { 'src/a.test.js': 'a', 'test/fixture.md': 'b' }],
    ['feat', withVersion('1.3.0')],
    ['fix', withVersion('1.2.4')],
    ['feat', { '.changeset/new.md': '---\n"app": minor\n---\n', 'src/main.js': '// new\n' }],
    ['', { 'README.md': 'a', 'src/main.js': '// new\n' }],
  ])('the type %j', async (type, files) => {
    const result = await commitWith(createProjectWithStaged(files, { options: { version: false } }), {});
    expect(getDefault(result, 'type') ?? '').toBe(type);
  });

  test.each([
    ['core', undefined, ['packages/core/a.js', 'lock.json']],
    ['kernel,ui', ['ui', 'kernel'], ['packages/core/a.js', 'packages/ui/a.js']],
    ['parser', ['lexer', 'parser'], ['src/parser/a.js']],
    ['', ['lexer', 'parser'], ['README.md']],
  ])('the scope %j', async (scope, scopes, paths) => {
    const files = Object.fromEntries(paths.map((path) => [path, 'new']));
    const { message } = await commitWith(
      createProjectWithStaged(files, { files: WORKSPACE, options: { scopes } }),
      {},
    );
    expect(message).toBe(`docs${scope && `(${scope})`}: ACME-7 explain it`);
  });
});

test('a simple mistake in the subject is corrected and shown, and any other mistake is rejected', async () => {
  const { message, output, rejections } = await commitWith(createProject(), {
    subject: ['HTTP it', 'Add the export.'],
  });
  expect(message).toBe('docs: ACME-7 add the export');
  expect(output).toContain('note: ✎ Corrected to: docs: ACME-7 add the export');
  expect(rejections).toEqual([expect.stringContaining('[subject-case]')]);
});

describe('search', () => {
  const createList = (values, more = {}) => ({
    choices: values.map((value) => ({ name: `${value}: about ${value}s`, value })),
    ...more,
  });
  const search = (question, term?) => searchChoices(question, term).map(({ value }) => value);
  const types = ['feat', 'fix', 'refactor', 'perf', 'ci'];

  test('a match at the start comes first, and a typo finds the most similar value', () => {
    expect(search(createList(types), 'f')).toEqual(['feat', 'fix', 'refactor', 'perf']);
    expect(search(createList(types), 'feature')).toEqual(['feat']);
    expect(search(createList(types), 'zzz')).toEqual([]);
    expect(search(createList(types, { default: 'perf' }))[0]).toBe('perf');
  });

  test('a comma adds another scope, and a new scope is offered if any scope is allowed', () => {
    const scopes = ['api', 'core', 'cli'];
    expect(search(createList(scopes, { delimiter: '/' }), 'a,c')).toEqual(['api/core', 'api/cli']);
    expect(search(createList(scopes), 'a,c')).toEqual([]);
    expect(search(createList([...scopes, 'custom']), 'cor')).toEqual(['core', 'cor']);
  });
});

describe('flags', () => {
  test('in a terminal, each flag answers its question, and the prompt asks the others', async () => {
    const repo = createProject();
    const flags = { type: 'fix', subject: 'Retry once.', bump: true };
    const { message, questionNames } = await commitWith(repo, { ...NO_SCRIPT, flags });
    expect([message, readVersionAtHead(repo)]).toEqual(['fix: ACME-7 retry once', '1.2.4']);
    expect(questionNames).toEqual(['scope', 'ticketNumber', 'body', 'breaking', 'footer', 'confirmCommit']);
  });

  const commitWithFlags = (repo, flags, ...gitArgs) =>
    commitWith(repo, { ...NO_SCRIPT, flags, isNonInteractive: true }, ...gitArgs);

  test('trailers at the end of --body are moved below the footers', async () => {
    const flags = {
      type: 'docs',
      subject: 'drop it',
      body: ['Why.', 'Acked-by: T'],
      breaking: 'gone',
      bump: true,
    };
    const { message } = await commitWith(createProject(), { ...NO_SCRIPT, flags, isNonInteractive: true });
    expect(message).toBe('docs!: ACME-7 drop it\n\nWhy.\n\nBREAKING CHANGE: gone\n\nAcked-by: T');
  });

  test('a subject that starts with the type is rejected', async () => {
    const flags = { type: 'docs', subject: 'docs(api): explain' };
    await expect(
      commitWith(createProject(), { ...NO_SCRIPT, flags, isNonInteractive: true }),
    ).rejects.toThrow('--subject starts with the type');
  });

  test('without a terminal, the prompt guesses no type, no scope and no uncertain ticket', async () => {
    const repo = createProjectWithStaged(
      { 'packages/ui/README.md': 'a' },
      { files: WORKSPACE, branch: 'acme-7' },
    );
    await expect(commitWithFlags(repo, {})).rejects.toThrow(
      /no type and no subject.* Add --type and --subject\. The type can be feat, fix, /,
    );
    const flags = { type: 'docs', subject: 'explain it' };
    expect(await commitWithFlags(repo, flags)).toMatchObject({
      code: 1,
      output: expect.stringContaining('This part of the message is set with the flag --ticket.'),
    });
    await expect(commitWithFlags(repo, { ...flags, ticket: 'soon' })).rejects.toThrow(
      'The value "soon" of --ticket is not accepted in this project.',
    );
    await expect(commitWithFlags(repo, { ...flags, subject: 'a\nb' })).rejects.toThrow(
      '--subject must be one line',
    );
    expect(await commitWithFlags(repo, { ...flags, ticket: 'ACME-9' })).toMatchObject({
      message: 'docs: ACME-9 explain it',
      questionNames: [],
    });
  });

  test('with --amend, a flag changes only its own part of the message', async () => {
    const repo = createProject().record('docs(api): ACME-3 explain it\n\nA body.\n\nAcked-by: T');
    const { message } = await commitWithFlags(repo, { subject: 'explain more' }, '--amend');
    expect(message).toBe('docs(api): ACME-3 explain more\n\nA body.\n\nAcked-by: T');
  });
});

test('--retry offers the most similar type for a rejected message', async () => {
  const repo = createProject().save({ '.git/COMMITPACT_MSG': 'doc: ACME-7 explain it\n\nA body.\n' });
  const { message } = await commitWith(repo, {
    ...NO_SCRIPT,
    isRetry: true,
    action: 'Change the header to "docs: ACME-7 explain it"',
  });
  expect(message).toBe('docs: ACME-7 explain it\n\nA body.');
});
