// Generated configs, and a user who types anything. PROPERTY_RUNS and PROPERTY_SEED widen the search.
import fs from 'node:fs';
import { loadLinter } from '@commitpact/linter';
import { readCommentChar, createEditedTarget, openRepository } from '@commitpact/repo';
import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { prompt } from '../src/prompt.ts';
import { Cancelled } from '../src/ui.ts';
import { project, usualAnswer } from './dialog.ts';

const RUNS = Number(process.env.PROPERTY_RUNS ?? 15);
const SEED = Number(process.env.PROPERTY_SEED ?? 3);

const oneOf = fc.constantFrom;
/** Most settings are left out, as they are in real files. */
const someOf = (model) =>
  fc
    .record(
      Object.fromEntries(
        Object.entries(model).map(([key, value]) => [
          key,
          fc.oneof(fc.constant(undefined), fc.constant(undefined), value),
        ]),
      ),
    )
    .map((all) => Object.fromEntries(Object.entries(all).filter(([, value]) => value !== undefined)));

const czConfigs = fc
  .tuple(
    someOf({
      types: fc.subarray(['feat', 'fix', 'docs', 'WIP', '✨ feat', ':bug: fix'], { minLength: 1 }),
      scopes: fc.subarray(['api', 'Web UI', 'a/b']),
      scopeOverrides: fc.constant({ fix: ['merge'], docs: [] }),
      allowCustomScopes: fc.boolean(),
      allowBreakingChanges: oneOf(['feat'], false),
      askForBreakingChangeFirst: fc.boolean(),
      breakingPrefix: oneOf('INCOMPATIBLE:', 'BREAKS'),
      footerPrefix: oneOf('', 'Closes'),
      subjectLimit: oneOf(20, 150),
      subjectSeparator: oneOf(' - ', ':'),
      upperCaseSubject: fc.boolean(),
      skipQuestions: fc.subarray(['scope', 'ticketNumber', 'body', 'breaking', 'footer']),
      additionalQuestions: fc.constant([{ name: 'time', mapping: '#time' }]),
    }),
    oneOf({}, {}, { typePrefix: '[', typeSuffix: ']' }),
    fc.oneof(
      fc.constant({}),
      someOf({
        allowTicketNumber: fc.boolean(),
        isTicketNumberRequired: fc.boolean(),
        ticketNumberPrefix: oneOf('ACME-', '#'),
        ticketNumberRegExp: fc.constant('\\d{1,5}'),
        fallbackTicketNumber: fc.constant('0'),
        prependTicketToHead: fc.boolean(),
      }),
    ),
  )
  .map((parts) => Object.assign({ usePreparedCommit: false }, ...parts));

const options = someOf({
  header: oneOf('[{ticket}] {type}({scope})!: {subject}', '{type}: {subject} ({ticket})'),
  ticket: fc.oneof(
    fc.constant(false),
    someOf({
      position: oneOf('before-type', 'scope', 'after-subject', 'footer'),
      projects: fc.constant(['ACME']),
      matchBranch: fc.boolean(),
    }),
  ),
  version: someOf({ strategy: oneOf('branch', 'release'), required: fc.boolean() }),
  skip: someOf({ requireReason: fc.boolean(), forbidOnBreaking: fc.boolean() }),
  rules: someOf({
    'header-max-length': oneOf([2, 'always', 50], [1, 'always', 30]),
    'body-max-line-length': oneOf([2, 'always', 30], [0]),
    'body-empty': fc.constant([2, 'never']),
    'scope-empty': oneOf([2, 'never'], [2, 'always']),
    'footer-leading-blank': fc.constant([2, 'always']),
    'subject-exclamation-mark': fc.constant([2, 'never']),
  }),
});

const WORDS = [
  'add',
  'it',
  'the cache',
  'Big',
  '"a" & b!',
  'C:\\new',
  '|',
  '#12',
  ';',
  'ACME-7',
  '12',
  '(x)',
  ')',
  'é漢😀',
  '[skip version]',
  '[skip verison]',
  'BREAKING CHANGE:',
  'Refs:',
  '.',
  'x'.repeat(45),
];
const texts = fc.array(oneOf(...WORDS), { maxLength: 5 }).map((words) => words.join(' '));
/** What someone types who has just been refused. */
const SOUND = {
  subject: ['mend it'],
  ticketNumber: ['ACME-7', '7', 'skip'],
  reason: ['why'],
  body: ['why'],
  scope: ['api'],
};
const MOST_QUESTIONS = 30;

/** At each question the next move is typed, or picks a choice. Once they run out, the user takes the likely way. */
function user(moves) {
  const turns = {};
  let asked = 0;
  return {
    say() {},
    edit: (text) => `${text}\n${moves.pop()?.text ?? ''}`,
    async ask(question) {
      const { name, choices } = question;
      for (let move = moves.pop(); asked++ < MOST_QUESTIONS; move = undefined) {
        const open = choices?.filter(({ value }) => value !== undefined && value !== false);
        if (open) return move ? open[move.pick % open.length].value : usualAnswer(question);
        const sound = SOUND[name] ?? [''];
        const answer = move ? move.text : sound[(turns[name] = (turns[name] ?? -1) + 1) % sound.length];
        if ((await question.faultOf?.(answer)) === undefined) return answer;
      }
      throw new Cancelled();
    },
  };
}

/** Lints the very file and index that git hands to a commit-msg hook, as `commitlint --edit` does. */
async function errorsInHook(repo, text, words) {
  // The hook keeps what it is given and then refuses, so that HEAD stays where it was while the hook ran.
  repo.save({ '.git/hooks/commit-msg': '#!/bin/sh\ncp "$GIT_INDEX_FILE" .git/index-in-hook\nexit 1\n' });
  repo.run('git', ['commit', '-m', text, ...words]);
  const environment = { GIT_EDITOR: ':', GIT_INDEX_FILE: repo.path('.git/index-in-hook') };
  expect(fs.existsSync(environment.GIT_INDEX_FILE)).toBe(true);
  vi.stubEnv('GIT_EDITOR', environment.GIT_EDITOR);
  try {
    const repository = await openRepository(repo.dir, { ...process.env, ...environment });
    const file = repo.read('.git/COMMIT_EDITMSG');
    const linter = await loadLinter({ cwd: repo.dir });
    const target = await createEditedTarget(repository, file);
    return (await linter.lint(`${file}\n`, target, await readCommentChar(repository))).errors;
  } finally {
    vi.unstubAllEnvs();
  }
}

test('whatever the prompt accepts, the hook accepts', { timeout: RUNS * 30_000 }, async () => {
  let accepted = 0;
  const cases = fc.record({
    cz: fc.option(czConfigs, { nil: undefined }),
    options,
    words: oneOf([], [], [], [], ['-a'], ['src'], ['-s']),
    version: oneOf('1.2.3', '1.2.3', '1.2.4', '3.0.0'),
    moves: fc.array(fc.record({ text: texts, pick: fc.nat(20) }), { minLength: 7, maxLength: 12 }),
  });
  await fc.assert(
    fc.asyncProperty(cases, async ({ cz, options, words, version, moves }) => {
      const repo = project({ cz, options });
      if (version !== '1.2.3') repo.setVersion(version);
      const outcome = await prompt({ cwd: repo.dir, words }, () => user([...moves]));
      if (typeof outcome === 'number') return;
      accepted++;
      expect(await errorsInHook(repo, outcome.text, outcome.words)).toEqual([]);
    }),
    { seed: SEED, numRuns: RUNS, endOnFailure: true },
  );
  // Some configs contradict themselves, but a prompt that accepted nothing would pass the property too.
  expect(accepted).toBeGreaterThan(RUNS / 2);
});
