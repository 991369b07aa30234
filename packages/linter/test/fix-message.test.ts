// How `check --fix` corrects a message. Set PROPERTY_RUNS and PROPERTY_SEED to try more random messages.
import { createTextTarget } from '@commitpact/repo';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { loadTestLinter, lintText } from '../../../test/support/linter.ts';
import { fixMessage } from '../src/index.ts';

const GOOD = 'docs: ACME-7 explain retries';
const words = (count) => 'word '.repeat(count).trim();

async function createFixer(options = {}, branch = 'feature/ACME-7-retries') {
  const linter = await loadTestLinter(options);
  const lint = (text) =>
    linter.lint(text, { ...createTextTarget(), message: text, branch: async () => branch });
  return { linter, lint, fix: async (text) => (await fixMessage(linter, await lint(text)))?.text ?? text };
}
const fix = async (text, options?, branch?) => (await createFixer(options, branch)).fix(text);

describe('a mistake with only one possible correction is fixed', () => {
  const [scope, footer] = ['scope', 'footer'].map((position) => ({ ticket: { position } }));
  test.each([
    ['Docs: ACME-7 Explain retries.', GOOD],
    ['DOCS : explain retries', GOOD],
    ['docs:ACME-7 explain retries', GOOD],
    ['docs ACME-7 explain retries', GOOD],
    ['chore tidy up', 'chore: ACME-7 tidy up'],
    [`  ${GOOD}`, GOOD],
    ['docs (api): ACME-7 explain', 'docs(api): ACME-7 explain'],
    ['docs: acme-7 explain retries', GOOD],
    ['docs: Émile the page', 'docs: ACME-7 émile the page'],
    ['docs: explain retries', 'docs: explain retries\n\nRefs: ACME-7', footer],
    [GOOD, 'docs: explain retries\n\nRefs: ACME-7', footer],
    [GOOD, 'docs(ACME-7): explain retries', scope],
    [
      'docs: explain\n\nSigned-off-by: T <t@example.com>',
      'docs: explain\n\nRefs: ACME-7\nSigned-off-by: T <t@example.com>',
      footer,
    ],
    [`${GOOD}\nThe page was thin.`, `${GOOD}\n\nThe page was thin.`],
    [`${GOOD}\n\nIt was thin.\nCloses #3`, `${GOOD}\n\nIt was thin.\n\nCloses #3`],
    [`${GOOD}\n\n${words(25)}`, `${GOOD}\n\n${words(20)}\n${words(5)}`],
    [`${GOOD}\n\n  - ${words(25)}`, `${GOOD}\n\n  - ${words(19)}\n    ${words(6)}`],
  ])('%j', async (typed, wanted, options = {}) => {
    expect(await fix(typed, options)).toBe(wanted);
  });

  test('the letter case that the team has set is used', async () => {
    const rules = { 'subject-case': [2, 'always', 'sentence-case'] };
    expect(await fix(GOOD, { rules })).toBe('docs: ACME-7 Explain retries');
  });
});

describe('a fix never guesses, and never changes the meaning', () => {
  test.each([
    'ACME-7 explain retries',
    'feature: ACME-7 add an export',
    'validRange: ACME-7 take a star',
    'docs & links, ACME-7',
    'fix! it works at last, ACME-7',
    '"docs:" > "Docs:"',
    'docs homepage for ACME-7',
    'docs: ACME-7 HTTP retries',
    'docs: ACME-7 GitHub retries',
    'docs: ACME-7 Map.get retries',
    'docs: ACME-7 Button is wider\n\nThe `Button` was thin.',
    'docs: ACME-7 explain git add .',
    'fixup! Docs: Explain it.',
    "Merge branch 'Docs.'",
    'Revert "Docs: Explain it."',
    `${GOOD}\n\n[skip verson]`,
    'docs(api):: ACME-7',
    `${GOOD}\n\nThis is not the change that\nfixes #12, which stays open.`,
    `${GOOD}\n\nChangelog: ${words(25)}`,
    `${GOOD}\n\nsudo apt install -y ${words(25)}`,
    `${GOOD}\n\nSELECT ${words(25)};`,
    `${GOOD}\n\n    ${words(25)}`,
    `${GOOD}\n\n\`\`\`\n${words(25)}\n\`\`\``,
    `${GOOD}\n\nCo-authored-by: ${words(25)} <t@example.com>`,
    `${GOOD}\n\nhttps://example.com/${'a'.repeat(100)}`,
  ])('%j', async (typed) => {
    expect(await fix(typed)).toBe(typed);
  });

  test.each(['main', 'node-20', 'ACME-7-and-ACME-8'])('the branch %s gives no ticket', async (branch) => {
    expect(await fix('docs: explain', {}, branch)).toBe('docs: explain');
  });

  test.each([
    ['docs: API 404 on an empty list', { projects: ['API'] }],
    ['docs: rename API_2', { projects: ['API'] }],
    ['docs: explain\n\nThis is not the cause of ACME-3.', { position: 'before-subject' }],
  ])('%j gets no ticket', async (typed, ticket) => {
    expect(await fix(typed, { ticket }, 'main')).toBe(typed);
  });

  test.each([
    ['#12 is it', 2],
    ['Closes #12', 1],
  ])('wrapping never starts a line with %j', async (rest, moved) => {
    expect(await fix(`${GOOD}\n\n${words(20)} ${rest}`)).toBe(
      `${GOOD}\n\n${words(20 - moved)}\n${words(moved)} ${rest}`,
    );
  });

  test('a misspelt keyword is left as it is', async () => {
    expect(await fix('docs: Explain [skip tickt]', {}, 'main')).toBe('docs: explain [skip tickt]');
  });
});

test.each([
  ['feature', 'feat'],
  ['bugfix', 'fix'],
  ['doc', 'docs'],
  ['faet', 'feat'],
])('the type %s gets a similar allowed type as a suggestion', async (written, meant) => {
  expect((await lintText(`${written}: ACME-7 do it`))['type-enum']).toContain(`Did you mean "${meant}"?`);
});

test('a scope gets a suggestion too, but a word that is like no allowed one gets none', async () => {
  const errors = await lintText('wip(apis,core): ACME-7 do it', { scopes: ['api', 'core'] });
  expect(errors['scope-enum']).toContain('Did you mean "api,core"?');
  expect(errors['type-enum']).not.toContain('Did you mean');
});

test.each([
  ['Faet: Explain retries.', 'feat: ACME-7 explain retries'],
  ['docs homepage', 'docs: ACME-7 homepage'],
  ['docs(apis): explain', 'docs(api): ACME-7 explain'],
])('with guesses, %j becomes a message that passes', async (typed, expected) => {
  const { linter, lint } = await createFixer({ scopes: ['api'] });
  const { text, result } = await fixMessage(linter, await lint(typed), { mayGuess: true });
  expect([text, result.errors]).toEqual([expected, []]);
});

test('a guess never makes up a type or a ticket', async () => {
  const { linter, lint } = await createFixer({}, 'main');
  expect(await fixMessage(linter, await lint('explain retries'), { mayGuess: true })).toBeUndefined();
});

test('a good message is never changed, a second fix changes nothing, and no word is lost', async () => {
  const one = fc.constantFrom;
  const word = one(
    'add',
    'Add',
    'HTTP',
    'iOS',
    'the',
    '`a b`',
    'x.',
    'ACME-7',
    'acme-7',
    '#12',
    'é',
    '日本',
    'BREAKING',
    '-',
    'Note:',
    'https://example.com/a',
    '[skip ticket]',
    '!',
  );
  const text = (most) =>
    fc.array(word, { minLength: 1, maxLength: most, size: 'max' }).map((all) => all.join(' '));
  const header = fc.tuple(
    one('docs', 'docs', 'Fix', 'FEAT', 'feature', ''),
    one('', '', '(api)', ' (api)', '(ACME-7)'),
    one('', '', '!'),
    one(': ', ': ', ':', ' : ', ' '),
    text(5),
    one('', '', '.'),
  );
  const line = fc.oneof(
    one('', '```', 'Refs: ACME-7', 'Closes #3', 'BREAKING CHANGE: gone', 'Acked-by: T'),
    fc.tuple(one('', '', '- ', '    ', '> '), text(40)).map((parts) => parts.join('')),
  );
  const message = fc
    .tuple(header, fc.array(line, { maxLength: 4 }))
    .map(([parts, lines]) => [parts.join(''), ...lines].join('\n').trim());
  const positions = ['anywhere', 'before-type', 'scope', 'before-subject', 'after-subject', 'footer'];
  const fixers = await Promise.all(positions.map((position) => createFixer({ ticket: { position } })));
  const listWords = (each) => each.toLowerCase().match(/\p{L}+|\d+|!/gu) ?? [];
  let changed = 0;

  await fc.assert(
    fc.asyncProperty(one(...fixers), message, async ({ lint, fix }, typed) => {
      const [before, once] = [await lint(typed), await fix(typed)];
      if (before.errors.length + before.warnings.length === 0) expect(once).toBe(typed);
      expect(await fix(once)).toBe(once);
      // A ticket may move, and a repeated one may be dropped. Every other word keeps its place.
      const plain = (each) =>
        listWords(each).filter((part) => !['acme', '7', '12', '3', 'refs'].includes(part));
      expect(plain(once)).toEqual(plain(typed));
      expect(listWords(once)).toEqual(expect.arrayContaining(listWords(typed)));
      if (before.valid) expect((await lint(once)).valid).toBe(true);
      if (once !== typed) changed++;
    }),
    { numRuns: Number(process.env.PROPERTY_RUNS ?? 300), seed: Number(process.env.PROPERTY_SEED ?? 1) },
  );
  expect(changed).toBeGreaterThan(50);
});
