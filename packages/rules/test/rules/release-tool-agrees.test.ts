import { getMessageText, renderText, splitMessage } from '@commitpact/core';
import { describe, expect, test } from 'vitest';
import { applyFix } from '../../src/fix/fixer.ts';
import { breakingChangeDeclared, releaseToolAgrees } from '../../src/rule-list.ts';
import { getError, getFindings } from '../support/check-rule.ts';
import { ANGULAR_TOOL, STRICT_TOOL } from '../support/release-tool.ts';

const withTool = (tool, { version = {}, ...settings } = {}) => ({
  settings: { ...settings, version: { strategy: 'release', tool, ...version } },
});
const check = (text, tool, settings) => getError(releaseToolAgrees, text, withTool(tool, settings));

/** Returns the fixed message, and expects that the rule accepts it. */
function getCure(text, tool, settings) {
  const [{ fix }] = getFindings(releaseToolAgrees, text, withTool(tool, settings));
  const fixed = getMessageText(applyFix(fix, splitMessage(text)));
  expect(check(fixed, tool, settings)).toBeUndefined();
  return { text: fixed, isGuess: fix.isGuess };
}

test.each([
  'feat: ACME-7 add an export',
  'feat!: drop it\n\nBREAKING CHANGE: use the new one',
  '[ACME-7] docs: explain retries',
  'fix(deps): update the parser',
  'feat: add an export\n\n[skip release]',
  'revert: feat: add an export\n\nThis reverts commit abc1234.',
  'update things',
])('accepts %j', (text) => {
  expect(check(text, ANGULAR_TOOL)).toBeUndefined();
});

test('passes without a tool that reads messages', () => {
  expect(getFindings(releaseToolAgrees, 'feat!: drop it')).toEqual([]);
  expect(check('feat!: drop it', { name: 'Changesets', folder: '' })).toBeUndefined();
});

test('names the tool, the release, the cause and the cure', () => {
  expect(check('feat!: drop it', ANGULAR_TOOL)).toBe(
    'semantic-release would release nothing for this commit, but the message means a major version. The tool does not know the "!" in a header.\n' +
      'Add the footer "BREAKING CHANGE: drop it".',
  );
});

describe('the fix', () => {
  test('removes a last line of hyphens on which the parser fails', () => {
    const readCommit = (text) =>
      /BREAKING CHANGE.*\n---$/.test(text)
        ? { level: 'none', isUnreadable: true }
        : ANGULAR_TOOL.readCommit(text);
    const text = 'fix: retry\n\nBREAKING CHANGE: use b';
    expect(getCure(`${text}\n---`, { ...ANGULAR_TOOL, readCommit })).toEqual({ text, isGuess: false });
  });

  test.each([
    ['feat!: drop it (#4) [skip ci]', 'feat!: drop it (#4) [skip ci]\n\nBREAKING CHANGE: drop it'],
    [
      'fix!: drop it\n\nWhy.\n\nCo-authored-by: A <a@example.com>',
      'fix!: drop it\n\nWhy.\n\nBREAKING CHANGE: drop it\n\nCo-authored-by: A <a@example.com>',
    ],
    ['fix: drop it\n\nBREAKING-CHANGE: it is gone', 'fix: drop it\n\nBREAKING CHANGE: it is gone'],
    ['[ACME-7] feat(api): add it (#4)', 'feat(api): ACME-7 add it (#4)'],
    ['ACME-7 Feat: add it', 'feat: ACME-7 add it'],
  ])('for %j is certain', (text, fixed) => {
    expect(getCure(text, ANGULAR_TOOL)).toEqual({ text: fixed, isGuess: false });
  });

  test.each([
    ['feat: x\n\nload(parse(a)) ran\nsave(b(c)) too', 'feat: x\n\n  load(parse(a)) ran\n  save(b(c)) too'],
    ['[ACME-7] fix!: drop it', 'fix!: ACME-7 drop it'],
    ['feat(): add it', 'feat: add it'],
  ])('for %j is certain under a strict parser', (text, fixed) => {
    expect(getCure(text, STRICT_TOOL)).toEqual({ text: fixed, isGuess: false });
  });

  test.each([
    ['fix: x\n\nThis is not a\nbreaking change at all.', 'fix: x\n\nThis is not\na breaking change at all.'],
    ['fix: x\n\n* Breaking change for tests only', 'fix: x\n\n- Breaking change for tests only'],
    ['update things\n\nIt is no\nbreaking change here', 'update things\n\nIt is\nno breaking change here'],
  ])('for %j is a guess, because the author may want the major', (text, fixed) => {
    expect(check(text, ANGULAR_TOOL)).toMatch(/release a major version[^]*write "BREAKING CHANGE:"/);
    expect(getCure(text, ANGULAR_TOOL)).toEqual({ text: fixed, isGuess: true });
  });

  test("adds the standard footer next to the team's own", () => {
    expect(getCure('fix: drop it\n\nBREAKS: x', ANGULAR_TOOL, { breakingPrefix: 'BREAKS:' }).text).toBe(
      'fix: drop it\n\nBREAKING CHANGE: drop it\n\nBREAKS: x',
    );
  });

  test('moves the ticket to the footer under another parser', () => {
    expect(getCure('[ACME-7] feat: add it', ANGULAR_TOOL, { parser: 'unknown' }).text).toBe(
      'feat: add it\n\nRefs: ACME-7',
    );
  });
});

describe('a problem that only the config can solve', () => {
  test.each([
    ['[ACME-7] feat: add it', { ticket: { position: 'before-type' } }],
    ['[feat] add it', { header: '[{type}] {subject}' }],
    ['✨ feat: add it', { types: ['✨ feat'], allowedTypes: ['✨ feat'] }],
    ['[REF-1] feat: add it', { parser: { headerPattern: /^\[REF-\d+\] (\w+)(?:\((.+)\))?: (.+)$/ } }],
  ])("names the tool's setting for %j", (text, settings) => {
    expect(check(text, ANGULAR_TOOL, settings)).toMatch(
      /cannot read the header format[^]*Set parserOpts.headerPattern in .releaserc.json.*"feat: add it"/,
    );
  });

  test('names no setting if the parser is fixed', () => {
    expect(check('[ACME-7] fix: x', STRICT_TOOL, { ticket: { position: 'before-type' } })).toContain(
      '\nChange the commitlint config so that it accepts a header such as "fix: x".',
    );
  });

  test('names the option bumps if it contradicts the tool', () => {
    expect(check('docs: x', ANGULAR_TOOL, { version: { bumps: { docs: 'patch' } } })).toMatch(
      /release nothing.*means a patch[^]*from version.bumps, or set the same level in .releaserc.json/,
    );
  });

  test('accepts bumps that repeat what the tool does below 1.0.0', () => {
    const tool = { ...STRICT_TOOL, options: { zeroMajor: 'shift' } };
    expect(check('feat: x', tool, { version: { bumps: { feat: 'patch' } } })).toBeUndefined();
  });
});

test('accepts a major for a breaking change, even if the settings give its type less', () => {
  const tool = { ...ANGULAR_TOOL, getLevel: () => 'patch' };
  expect(check('refactor!: x\n\nBREAKING CHANGE: y', tool)).toBeUndefined();
});

describe('a tool that always makes at least a patch', () => {
  const tool = { ...ANGULAR_TOOL, name: 'Lerna', smallestRelease: 'patch' };

  test('is said to release that patch', () => {
    expect(check('feat!: x', tool)).toContain('Lerna would release a patch version');
    expect(check('[ACME-7] fix: x', tool)).toContain('a ticket before the type');
    expect(check('docs: x', tool, { version: { bumps: { docs: 'patch' } } })).toBeUndefined();
    expect(check('fix: x [skip version]', tool)).toBeUndefined();
  });

  test("may need our preset for the team's format", () => {
    const withPreset = { ...tool, headerPatternSetting: undefined, presetSetting: 'changelogPreset' };
    expect(check('[ACME-7] feat: x', withPreset, { ticket: { position: 'before-type' } })).toMatch(
      /Set changelogPreset in .* to the changelog preset commitlint-config-commitpact\/preset/,
    );
  });
});

describe('a scope that names no project', () => {
  const readCommit = (text) =>
    /^feat\((?!api\))/.test(text) ? { level: 'patch', hasUnknownScope: true } : STRICT_TOOL.readCommit(text);
  const tool = { ...STRICT_TOOL, name: 'Nx', readCommit };

  test('is removed, but only as a guess', () => {
    expect(check('feat(ui): x', tool)).toMatch(/"ui" names none[^]*name of a project/);
    expect(getCure('feat(ui): x', tool)).toEqual({ text: 'feat: x', isGuess: true });
  });

  test('loses its ticket, unless the config requires the ticket there', () => {
    expect(getCure('feat(ACME-7): x', tool)).toEqual({ text: 'feat: ACME-7 x', isGuess: false });
    expect(check('feat(ACME-7): x', tool, { ticket: { position: 'scope' } })).toContain('header format');
  });
});

describe('[skip version]', () => {
  const text = 'fix: retry [skip version]';

  test('is not known to the tool', () => {
    expect(check(text, ANGULAR_TOOL)).toMatch(
      /release a patch.*not know \[skip version\][^]*\[skip release\]/,
    );
    expect(getCure(text, ANGULAR_TOOL)).toEqual({ text: `${text}\n\n[skip release]`, isGuess: true });
    expect(getCure(text, STRICT_TOOL)).toEqual({ text: 'chore: retry [skip version]', isGuess: true });
  });

  test('passes if nothing is released, or if the author cannot prevent the release', () => {
    expect(check('feat!: x [skip version]', ANGULAR_TOOL)).toBeUndefined();
    expect(check(text, { ...STRICT_TOOL, readCommit: () => ({ level: 'patch' }) })).toBeUndefined();
  });

  test('passes where the version rule needs it', () => {
    expect(check(text, ANGULAR_TOOL, { version: { strategy: 'commit' } })).toBeUndefined();
    const main = { before: { version: { raw: '1.0.0' } }, after: { version: { raw: '1.0.1' } } };
    const facts = { versions: { release: { packages: [{ main }] } } };
    expect(getError(releaseToolAgrees, text, { ...withTool(ANGULAR_TOOL), facts })).toBeUndefined();
  });
});

test('notes unsupported settings, but only for a commit that means a release', () => {
  const input = withTool({ name: 'semantic-release', folder: '', unsupported: 'It has a plugin.' });
  const [note] = getFindings(releaseToolAgrees, 'feat: x', input);
  expect(note.isUnchecked).toBe(true);
  expect(renderText(note.problem)).toMatch(/what semantic-release would release.* It has a plugin\./);
  expect(getFindings(releaseToolAgrees, 'docs: x', input)).toEqual([]);
});

test('throws the error of broken settings', () => {
  const tool = { name: 'semantic-release', folder: '', error: '.releaserc cannot be loaded.' };
  expect(() => check('docs: x', tool)).toThrow('.releaserc cannot be loaded.');
});

test('the API rule suggests the footer only if the tool needs it', () => {
  const api = { breaking: [{ text: 'load was removed' }], added: [], unchecked: [], messages: [] };
  const suggest = (tool) => getError(breakingChangeDeclared, 'fix: x', { ...withTool(tool), facts: { api } });
  expect(suggest(ANGULAR_TOOL)).toContain('"BREAKING CHANGE:", because semantic-release would not see a "!"');
  expect(suggest(STRICT_TOOL)).toContain('Add "!" before the colon');
});
