// Version arithmetic with semver. The other schemes are tested in schemes.test.ts.
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import {
  compareVersions,
  findBumpProblem,
  getAcceptedLevels,
  getBumpBetween,
  getBumpLevel,
  getNextVersions,
} from '../src/index.ts';
import { parseInScheme, toVersion } from './support.ts';

test.each([
  ['feat', false, {}, 'minor'],
  ['fix', false, {}, 'patch'],
  ['perf', false, {}, 'patch'],
  ['docs', false, {}, 'none'],
  ['docs', true, {}, 'major'],
  ['✨ Feat', false, {}, 'minor'],
  ['constructor', false, {}, 'none'],
  [undefined, false, {}, 'none'],
  ['refactor', false, { refactor: 'patch' }, 'patch'],
  ['feat', false, { refactor: 'patch' }, 'minor'],
  ['✨ feat', false, { feat: 'patch' }, 'patch'],
])('the type %s (breaking: %s) with the bumps %j requires %s', (type, isBreaking, bumps, level) => {
  expect(getBumpLevel({ type, isBreaking }, { bumps })).toBe(level);
});

test.each([
  ['major', 1, 'shift', ['major']],
  ['major', 0, 'strict', ['major']],
  ['major', 0, 'shift', ['minor']],
  ['major', 0, undefined, ['minor', 'major']],
  ['minor', 0, undefined, ['patch', 'minor']],
  ['patch', 0, 'shift', ['patch']],
])('a %s change at %i.x with zeroMajor %s accepts %j', (level, major, zeroMajor, levels) => {
  expect(getAcceptedLevels(level, major, { zeroMajor })).toEqual(levels);
});

test.each([
  ['1.2.3', '1.2.3', 'none'],
  ['1.3.0-rc.1', '1.3.0', 'none'],
  ['1.2.3', '1.2.6', 'patch'],
  ['1.9.3', '1.10.0', 'minor'],
  ['1.2.3', '2.2.3', 'major'],
])('the bump from %s to %s is %s', (from, to, level) => {
  expect(getBumpBetween(toVersion(from), toVersion(to))).toBe(level);
});

describe('findBumpProblem', () => {
  const check = (from, to, level, options) => findBumpProblem(toVersion(from), toVersion(to), level, options);

  test.each([
    ['1.2.3', '1.2.4', 'patch', {}],
    ['1.2.3', '1.2.6', 'patch', {}],
    ['1.9.3', '1.10.0', 'minor', {}],
    ['1.2.3', '2.0.0', 'major', {}],
    ['1.2.3', '1.2.3', 'none', {}],
    ['1.2.3', '1.2.4', 'none', {}],
    ['0.4.2', '0.4.3', 'minor', {}],
    ['0.4.2', '1.0.0', 'major', {}],
    ['1.2.3', '1.3.0-beta.0', 'minor', {}],
    ['1.3.0-beta.1', '1.3.0-rc.0', 'minor', {}],
    ['1.3.0-beta.1', '1.3.0', 'patch', {}],
    ['1.2.3', '1.3.0', 'patch', { allowLarger: true }],
    ['1.2.3', '1.2.3', 'patch', { required: false }],
  ])('%s to %s is correct for the level %s with %j', (from, to, level, options) => {
    expect(check(from, to, level, options)).toBeUndefined();
  });

  test.each([
    ['1.2.3', '1.2.3', 'patch', {}, 'missing'],
    ['1.2.3', '1.2.3+build.5', 'patch', {}, 'missing'],
    ['1.2.3', '1.2.2', 'none', {}, 'backwards'],
    ['1.3.0', '1.3.0-rc.1', 'patch', {}, 'backwards'],
    ['1.2.3', '1.2.4', 'minor', {}, 'too-small'],
    ['1.2.3', '1.2.4', 'minor', { required: false }, 'too-small'],
    ['0.4.2', '0.4.3', 'major', {}, 'too-small'],
    ['0.4.2', '0.4.3', 'minor', { zeroMajor: 'strict' }, 'too-small'],
    ['1.2.4-beta.0', '1.2.4-beta.1', 'minor', {}, 'too-small'],
    ['1.2.3', '1.3.0', 'none', {}, 'too-large'],
    ['1.2.3', '2.0.0', 'patch', {}, 'too-large'],
    ['0.4.2', '0.5.0', 'minor', { zeroMajor: 'shift' }, 'too-large'],
    ['1.2.3', '1.3.3', 'minor', {}, 'not-reset'],
    ['1.2.3', '2.1.0', 'patch', { allowLarger: true }, 'not-reset'],
  ])('%s to %s for the level %s with %j is %s', (from, to, level, options, problem) => {
    expect(check(from, to, level, options)).toBe(problem);
  });
});

test.each([
  ['1.2.3', 'none', undefined, ['1.2.4']],
  ['1.2.3', 'minor', undefined, ['1.3.0']],
  ['0.4.2', 'major', undefined, ['0.5.0', '1.0.0']],
  ['1.2.3', 'minor', 'beta', ['1.3.0-beta.0']],
  ['1.2.3', 'patch', '', ['1.2.4-0']],
  ['1.3.0-beta.9', 'patch', '', ['1.3.0-beta.10']],
  ['1.3.0-beta.9', 'minor', undefined, ['1.3.0']],
  ['1.3.0-beta.9', 'major', '', ['2.0.0-beta.0']],
  ['1.3.0-rc01', 'patch', '', ['1.3.0-rc02']],
  ['1.2.3', 'patch', 'not valid', []],
])('from %s, a %s bump with the prerelease id %j gives %j', (from, level, id, versions) => {
  expect(getNextVersions(toVersion(from), level, {}, id).map(({ text }) => text)).toEqual(versions);
});

test('versions from two different schemes can be compared', async () => {
  const python = await parseInScheme('pep440', '1.3.0rc1');
  expect(compareVersions(await parseInScheme('dotted', '1.3.0'), python)).toBeGreaterThan(0);
  expect(compareVersions(await parseInScheme('dotted', '1.2.9'), python)).toBeLessThan(0);
});

test('every next version is higher, and is a correct bump', () => {
  const version = fc
    .tuple(fc.nat(2), fc.nat(2), fc.nat(2), fc.constantFrom('', '-0', '-beta.9', '-rc1'))
    .map(([major, minor, patch, suffix]) => toVersion(`${major}.${minor}.${patch}${suffix}`));
  const levels = fc.constantFrom('patch', 'minor', 'major');
  const optionSets = fc.record({ zeroMajor: fc.constantFrom('shift', 'strict', 'either') });
  fc.assert(
    fc.property(version, levels, optionSets, fc.constantFrom(undefined, ''), (from, level, options, id) => {
      const nextVersions = getNextVersions(from, level, options, id);
      expect(nextVersions).not.toEqual([]);
      for (const next of nextVersions) {
        expect(compareVersions(next, from)).toBeGreaterThan(0);
        expect(findBumpProblem(from, next, level, options)).toBeUndefined();
      }
    }),
    { seed: 19, numRuns: 1000 },
  );
});
