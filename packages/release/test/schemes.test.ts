import { expect, test } from 'vitest';
import { isSameVersion, findBumpProblem, getNextVersions, convertVersion } from '../src/index.ts';
import { createCalendarScheme } from '../src/schemes/calver.ts';
import { parseInScheme } from './support.ts';

test.each([
  ['semver', '2.0.0-beta3', '2.0.0-beta4', 'minor', undefined],
  ['semver', '2.0.0-beta9', '2.0.0-beta10', 'patch', undefined],
  ['semver', '2.0.0-beta10', '2.0.0-beta9', 'patch', 'backwards'],
  ['pep440', '1.2.3', '1.2.3.post1', 'none', undefined],
  ['pep440', '1.2.3', '1.2.3.post1', 'patch', 'too-small'],
  ['pep440', '1.2.3.post1', '1.2.3', 'none', 'backwards'],
  ['pep440', '1.3.0.dev2', '1.3.0a1', 'minor', undefined],
  ['pep440', '1.3.0rc1', '1.3.0.dev3', 'minor', 'backwards'],
  ['pep440', '1.3.0rc1', '1.3.0rc2.dev0', 'patch', undefined],
  ['pep440', '2024.1', '1!1.0.0', 'patch', undefined],
  ['pep440', '1!1.0.0', '2.0.0', 'major', 'backwards'],
  ['pep440', '1.2.3', '1.2.3+local.1', 'patch', 'missing'],
  ['pep440', '1.2', '1.2.0', 'patch', 'missing'],
  ['maven', '1.3.0-SNAPSHOT', '1.3.0-RC1', 'minor', undefined],
  ['maven', '1.3.0-SNAPSHOT', '1.3.0.Final', 'minor', undefined],
  ['maven', '1.3.0-RC1', '1.3.0-SNAPSHOT', 'none', undefined],
  ['maven', '1.3.0-RC1', '1.3.0-RC2-SNAPSHOT', 'none', undefined],
  ['maven', '1.3.0-M2', '1.3.0-RC1', 'none', undefined],
  ['maven', '1.3.0-RC1', '1.3.0-M2', 'none', 'backwards'],
  ['maven', '1.3.0', '1.3.0-SNAPSHOT', 'none', 'backwards'],
  ['maven', '1.3.0-SNAPSHOT', '1.3.0-SNAPSHOT', 'minor', undefined],
  ['maven', '1.2.4-SNAPSHOT', '1.2.4-SNAPSHOT', 'minor', 'missing'],
  ['maven', '1.0-SNAPSHOT', '1.0', 'major', undefined],
  ['dotted', '1.2.3.4', '1.2.4.0', 'patch', undefined],
  ['dotted', '1.2.3.4', '1.2.3.5', 'patch', undefined],
  ['dotted', '1.2.3.4', '1.2.3.5', 'minor', 'too-small'],
  ['dotted', '1.2.3.4', '1.3.0.5', 'minor', undefined],
  ['dotted', '1.2', '1.3', 'patch', undefined],
  ['dotted', '1.2', '2.0', 'patch', 'too-large'],
  ['dotted', '1.2', '1.2.1', 'minor', 'too-small'],
  ['dotted', '41', '42', 'patch', undefined],
  ['calver', '2026.12.2', '2027.01.0', 'patch', undefined],
  ['calver', '2026.12.2', '2026.12.3', 'major', undefined],
  ['calver', '2026-12-02', '2026-11-30', 'patch', 'backwards'],
  ['calver', '2026.12.2', '2026.12.2', 'patch', 'missing'],
])(
  '%s: the change from %s to %s, where the level %s is required, has the problem %s',
  async (scheme, from, to, level, problem) => {
    expect(
      findBumpProblem(await parseInScheme(scheme, from), await parseInScheme(scheme, to), level, {}),
    ).toBe(problem);
  },
);

test.each([
  ['semver', '2.0.0-beta3', 'minor', '', '2.0.0-beta4'],
  ['semver', '1.2.4-beta3', 'minor', '', '1.3.0-beta0'],
  ['semver', '1.3.0-beta.3', 'patch', 'rc', '1.3.0-rc.0'],
  ['pep440', '1.2.3', 'patch', '', '1.2.4.dev0'],
  ['pep440', '1.2.3.post1', 'minor', 'beta', '1.3.0b0'],
  ['pep440', '2!1.3.0rc1', 'patch', '', '2!1.3.0rc2'],
  ['pep440', '1.2.3', 'patch', 'canary', ''],
  ['maven', '1.2.4-SNAPSHOT', 'minor', '', '1.3.0-SNAPSHOT'],
  ['maven', '1.3.0-RC1', 'patch', '', '1.3.0-RC2'],
  ['maven', '1.2.3.Final', 'patch', undefined, '1.2.4.Final'],
  ['dotted', '1.2.3.4', 'minor', undefined, '1.3.0.0'],
  ['dotted', '1.2', 'patch', undefined, '1.2.1 1.3'],
  ['dotted', '41', 'patch', undefined, '42'],
])('%s: from %s, a %s bump with the prerelease id %j gives %j', async (scheme, from, level, id, next) => {
  const versions = getNextVersions(await parseInScheme(scheme, from), level, {}, id);
  expect(versions.map(({ text }) => text).join(' ')).toBe(next);
});

test.each([
  ['2026.03.2', '2026.03.3'],
  ['2026.02.7', '2026.03.0'],
  ['25.12.1', '26.3.0'],
  ['2025-11-30', '2026-03-09'],
  ['2026.01.05', '2026.03.09'],
  ['24.04', '26.03'],
  ['2025.4', '2026.1'],
  ['20260301', '20260309'],
  ['20260309', '20260309.1'],
])('on 9 March 2026, the calendar version after %s is %s', (from, next) => {
  const scheme = createCalendarScheme(new Date(2026, 2, 9));
  expect(getNextVersions(scheme.parse(from), 'major', {})[0].text).toBe(next);
});

test.each([
  ['1.3.0-rc.1', 'pep440', '1.2.3', '1.3.0rc1'],
  ['1.3.0-0', 'pep440', '1.2.3', '1.3.0.dev0'],
  ['1.3.0', 'dotted', '1.2.3.0', '1.3.0.0'],
])('%s from package.json can be converted for a %s file', async (text, scheme, model, converted) => {
  const version = await parseInScheme('semver', text);
  expect(convertVersion(version, await parseInScheme(scheme, model))).toBe(converted);
  expect(isSameVersion(version, await parseInScheme(scheme, converted))).toBe(true);
  expect(isSameVersion(version, await parseInScheme(scheme, model))).toBe(false);
});
