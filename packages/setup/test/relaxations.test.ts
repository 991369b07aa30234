import { expect, test } from 'vitest';
import { describeRelaxedOptions, describeRelaxedRule } from '../src/init/describe-relaxations.ts';
import { describeSuccess } from '../src/init/describe.ts';

test('each relaxed option says what it lets through', () => {
  expect(
    describeRelaxedOptions({ ticket: { required: true }, version: { strategy: 'release' } }),
  ).toBeUndefined();
  const text = describeRelaxedOptions({
    ticket: { types: ['feat', 'fix'] },
    version: { strategy: 'changeset', required: false, bumps: { feat: 'patch' } },
  });
  expect(text).toMatch(/ticket.types +a commit without a ticket, unless its type is feat or fix/);
  expect(text).toMatch(/version.required +a fix or a feature without a changeset/);
  expect(text).toMatch(/version.bumps.feat +a feature in a patch release/);
});

test('a relaxed rule shows a commit that it lets through', () => {
  const rule = { name: 'header-pattern', commits: [{ header: 'update things' }], checkedCount: 9 };
  expect(describeRelaxedRule(rule)).toContain('lets through a commit such as "update things"');
});

test('a header format that the release tool cannot read is named as the problem', () => {
  const rule = { name: 'release-tool-agrees', commits: [{ header: '[ACME-7] fix: x' }], checkedCount: 9 };
  expect(describeRelaxedRule(rule, 'release-please')).toMatch(
    /release-please cannot read your usual header format[^]*cause no release/,
  );
});

test('the line of success names the rules that only warn', () => {
  const rules = { 'type-enum': [2], 'header-pattern': [1], 'release-tool-agrees': [1], 'type-empty': [0] };
  const describe = (tool) => describeSuccess({ config: { rules }, settings: { version: { tool } } });
  expect(describe(undefined)).toBe('✔ New commits will be checked. These rules only warn: header-pattern.');
  expect(describe({ name: 'lerna' })).toContain('header-pattern, release-tool-agrees.');
});
