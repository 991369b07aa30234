// `commitpact check` uses a bundled copy of commitlint. It must give the same results as the commitlint that a project
// has installed. The only exceptions are bugs that newer commitlint versions have fixed.
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { COMMITLINT_MAJORS, createProjectWithCommitlint } from '../support/project.ts';

const always = (value) => [2, 'always', value];
const never = (value) => [2, 'never', value];
const RULE_SETS = [
  {
    'body-leading-blank': [1, 'always'],
    'body-max-line-length': always(30),
    'footer-leading-blank': [1, 'always'],
    'footer-max-line-length': always(30),
    'header-max-length': always(30),
    'header-trim': always(),
    'subject-case': never(['sentence-case', 'start-case', 'pascal-case', 'upper-case']),
    'subject-empty': never(),
    'subject-full-stop': never('.'),
    'type-case': always('lower-case'),
    'type-empty': never(),
    'type-enum': always(['feat', 'fix']),
  },
  {
    'body-case': always('sentence-case'),
    'body-empty': never(),
    'body-full-stop': always('.'),
    'body-max-length': always(40),
    'body-min-length': always(10),
    'footer-empty': never(),
    'footer-max-length': always(20),
    'header-case': never(['upper-case', 'lower-case']),
    'header-full-stop': never('.'),
    'header-min-length': always(12),
    'references-empty': never(),
    'scope-case': never(['upper-case', 'camel-case']),
    'scope-empty': never(),
    'scope-enum': always(['api', 'cli']),
    'scope-max-length': always(5),
    'subject-exclamation-mark': never(),
    'subject-min-length': always(6),
    'type-max-length': always(3),
  },
];

const oneOf = fc.constantFrom;
const MESSAGES = fc
  .sample(
    fc.tuple(
      oneOf('feat', 'fix', 'Fix', 'chore', 'FEAT', ''),
      oneOf('', '', '(api)', '(API)', '(api,cli)', '(api/web)', '(myScope)'),
      oneOf(': ', ': ', ': ', '!: ', ':', ' '),
      oneOf(
        'add it',
        'Add it',
        'Add It.',
        'ADD IT',
        '1 more',
        'read `Foo` #12',
        'größer werden, viel größer als zuvor',
      ),
      oneOf('', '\n\nIt says why.', '\nno gap', '\n\nshort\n\nand a line of prose that is rather too long'),
      oneOf(
        '',
        '\n\nCloses #12',
        '\n\nRefs: ABC-1',
        '\nNote: it is short',
        '\nCloses #12',
        '\n\nBREAKING CHANGE: the old option is gone for good',
      ),
    ),
    { seed: 12, numRuns: 150 },
  )
  .map((parts) => parts.join('').trim());
const IGNORED = ["Merge branch 'a' into b", 'Revert "fix: x"', 'fixup! fix: x', 'v1.2.3'];

/** Commits the messages, and returns their problems as the commitlint CLI and as `check` report them. */
function lintWithBoth(major, rules, messages) {
  // JSON would turn the missing value of `[2, 'always', undefined]` into null.
  const entries = Object.entries(rules).map(([name, entry]) => [
    name,
    entry.filter((item) => item !== undefined),
  ]);
  const files = {
    'commitlint.config.cjs': `module.exports = ${JSON.stringify({ rules: Object.fromEntries(entries) })};`,
    'json.cjs': 'module.exports = ({ results }) => JSON.stringify(results);',
  };
  const repo = createProjectWithCommitlint(major, { files });
  const commits = messages.map(
    (text, index) =>
      `commit refs/heads/main\ncommitter A <a@example.com> ${2e9 + index} +0000\ndata ${Buffer.byteLength(text)}\n${text}\n${index === 0 ? 'from v1.2.3\n' : ''}`,
  );
  repo.run('git', ['fast-import'], { input: commits.join('') });
  // Both tools list the newest commit first.
  const listProblems = ({ errors, warnings }, index) => [
    messages.at(-1 - index),
    ...[errors, warnings].map((list) => list.map(({ name, message }) => `${message} [${name}]`)),
  ];
  const range = ['--from', 'v1.2.3'];
  return {
    fromCommitlint: JSON.parse(repo.commitlint(...range, '--format', './json.cjs').stdout).map(listProblems),
    fromCheck: JSON.parse(repo.commitpact('check', ...range, '--format', 'json').stdout).commits.map(
      listProblems,
    ),
  };
}

/**
 * The commitlint bugs that `check` never has, as docs/commands.md lists them. Each row has a rule, its config entry,
 * a message that shows the bug, and the first major version of commitlint without the bug.
 */
const FIXED_BUGS = [
  ['type-empty', never(), "no type\n\nMerge branch 'a'", 21],
  ['body-max-line-length', always(30), 'fix: x\n\nsee https://example.com/a/very/long/link', 20],
  [
    'footer-max-line-length',
    always(30),
    'fix: x\n\nCloses #1\nCo-authored-by: A Long Name <a@example.com>',
    21,
  ],
  ['signed-off-by', always('Signed-off-by:'), 'fix: x\n\nSigned-off-by: A\nAcked-by: B', 21],
  ['subject-case', always('lower-case'), "fix: it's Foo's turn", 21],
  ['subject-case', never(['sentence-case']), 'fix:  Add it', 21],
  ['scope-empty', always(), 'fix(): x', 21],
  ['references-empty', never(), 'fix: see https://example.com/a#12', 20],
];

describe.each(COMMITLINT_MAJORS)('with commitlint %i', (major) => {
  test.each(RULE_SETS.map((rules, index) => [index, rules]))(
    'rule set %i gives the same results',
    (_, rules) => {
      const { fromCommitlint, fromCheck } = lintWithBoth(major, rules, [...MESSAGES, ...IGNORED]);
      expect(fromCheck).toEqual(fromCommitlint);
      // The comparison proves little unless the messages fail in different ways.
      expect(new Set(fromCommitlint.map(([, errors]) => errors.length)).size).toBeGreaterThan(3);
    },
  );

  test.each(FIXED_BUGS)(
    '%s %j on %j gives the result of commitlint %i and later',
    (name, entry, message, fixedIn) => {
      const { fromCommitlint, fromCheck } = lintWithBoth(major, { [name]: entry }, [message]);
      expect(fromCheck[0][1].length === fromCommitlint[0][1].length).toBe(major >= fixedIn);
    },
  );
});
