import { expect, test } from 'vitest';
import { lintStaged, lintText, createRepo } from '../../../../test/support/linter.ts';

test.each([
  [{ tickets: {} }, 'defineConfig: tickets is an unknown option. Did you mean "ticket"?'],
  [{ ticket: { projcts: [] } }, 'ticket.projcts is an unknown option. Did you mean "projects"?'],
  [{ ticket: { projects: 'ACME' } }, 'ticket.projects must be a list, not "ACME"'],
  [{ ticket: { pattern: '(' } }, 'ticket.pattern cannot be used. Invalid regular expression'],
  [{ ticket: { pattern: '\\d*' } }, 'It matches empty text, so every message would pass'],
  [{ skip: { colour: 1 } }, 'skip.colour is an unknown option. The options are keywords, requireReason,'],
  [{ ticket: ['ACME'] }, 'ticket must be an object, not a list'],
  [
    { version: { strategy: 'pr' } },
    'version.strategy must be "commit", "branch", "release" or "changeset", not "pr"',
  ],
  [{ version: { bumps: { feat: 'big' } } }, 'version.bumps.feat must be'],
  [{ version: { files: [{ type: 'json' }] } }, 'version.files[0] needs a filename'],
  [
    { skip: { keywords: { verison: 'x' } } },
    'skip.keywords.verison is an unknown option. Did you mean "version"?',
  ],
  [
    { rules: { 'skip-keyword': [2, 'always', { requireReasons: true }] } },
    'rules.skip-keyword.requireReasons is an unknown option. Did you mean "requireReason"?',
  ],
])('%j is an error that names the option', async (options, error) => {
  await expect(lintText('docs: ACME-7 explain', options)).rejects.toThrow(error);
});

test('options in rules are merged over those of defineConfig', async () => {
  const options = {
    ticket: { projects: ['ACME'] },
    rules: { 'ticket-reference': [2, 'always', { position: 'scope' }] },
  };
  expect(await lintText('docs(ACME-7): explain', options)).toEqual({});
  expect(await lintText('docs(OTHER-7): explain', options)).toHaveProperty('ticket-reference');
  expect(await lintText('docs: ACME-7 explain', options)).toHaveProperty('ticket-reference');
});

test('defineConfig wins over .cz-config.js, and rules over both', async () => {
  const repo = createRepo({ '.cz-config.js': "module.exports = { types: ['one'] };" });
  const allowed = async (options) => (await lintStaged(repo, 'docs: ACME-7 explain', options))['type-enum'];
  expect(await allowed({})).toContain('[one]');
  expect(await allowed({ types: ['two'] })).toContain('[two]');
  expect(await allowed({ types: ['two'], rules: { 'type-enum': [2, 'always', ['three']] } })).toContain(
    '[three]',
  );
});

test('false turns a rule off', async () => {
  expect(await lintStaged(createRepo().touch(), 'fix: retry', { ticket: false, version: false })).toEqual({});
});

test("a team's inline plugins all run, together with our rules", async () => {
  const plugin = (name) => ({ rules: { [name]: () => [false, 'no'] } });
  const options = {
    plugins: [plugin('one'), plugin('two')],
    rules: { one: [2, 'always'], two: [2, 'always'] },
  };
  expect(Object.keys(await lintText('docs: explain', options))).toEqual(['ticket-reference', 'one', 'two']);
});
