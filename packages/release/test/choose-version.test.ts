import { expect, test } from 'vitest';
import { chooseVersion, getStrategy } from '../src/index.ts';
import { createFacts, createPackage } from './support.ts';

function choose(type, from, staged, request) {
  const facts = createFacts(`${type}: change it`, [createPackage(from, staged)]);
  const [requirement] = getStrategy({}).getRequirements(facts, {}).versions;
  return chooseVersion(requirement, {}, request)?.text;
}

test.each([
  ['feat', '1.2.3', '1.2.3', {}, '1.3.0'],
  ['feat', '1.2.3', '1.2.4', {}, '1.3.0'],
  ['fix', '1.2.3', '1.2.6', {}, '1.2.6'],
  ['docs', '1.2.3', '1.2.3', {}, undefined],
  ['docs', '1.2.3', '2.0.0', {}, '1.2.3'],
  ['feat', '1.2.3', '1.3.0', { prerelease: 'rc' }, '1.3.0-rc.0'],
  ['fix', '1.3.0-rc.0', '1.3.0-rc.0', { prerelease: '' }, '1.3.0-rc.1'],
  ['feat', '1.2.4-SNAPSHOT', '1.2.4-SNAPSHOT', {}, '1.3.0-SNAPSHOT'],
  ['feat', '0.4.2', '0.4.2', { releaseAs: 'minor' }, '0.5.0'],
  ['fix', '1.2.3', '1.2.3', { releaseAs: '1.2.9' }, '1.2.9'],
])('a %s at %s, with %s staged and the request %j, gets %s', (type, from, staged, request, version) => {
  expect(choose(type, from, staged, request)).toBe(version);
});

test.each([
  [{ releaseAs: 'huge' }, '--release-as huge is not a valid version.'],
  [{ prerelease: 'a b' }, '"a b" is not a valid prerelease id for package.json.'],
  [
    { releaseAs: 'patch' },
    'The version rule would reject the change from 1.2.3 to 1.2.4 in package.json. Choose a version that it accepts, such as 1.3.0.',
  ],
])('the request %j is rejected for a feat', (request, error) => {
  expect(() => choose('feat', '1.2.3', '1.2.3', request)).toThrow(error);
});
