import { expect, test } from 'vitest';
import { scopeSpelling } from '../../src/rule-list.ts';
import { getError, getFindings } from '../support/check-rule.ts';

const value = ['api', 'parser', 'react', 'hook', 'log', 'login', 'node18', 'deps-dev', 'ci', 'getter'];
const check = (scope, facts = {}) => getError(scopeSpelling, `fix(${scope}): retry`, { value, facts });

test.each([
  ['aip', 'api'],
  ['apii', 'api'],
  ['API', 'api'],
  ['parsr', 'parser'],
  ['parcer', 'parser'],
  ['deps_dev', 'deps-dev'],
  ['api,pasrer', 'parser'],
])('the scope %s is a typo of %s', (scope, known) => {
  expect(check(scope)).toContain(`looks like a typo of "${known}".\nWrite "${known}".`);
});

test.each('api files app cli cd preact hooks parse logo logic node16 setter api/auth ACME-7'.split(' '))(
  'the scope %s passes',
  (scope) => {
    expect(check(scope)).toBeUndefined();
  },
);

test('a name from the project passes', () => {
  expect(check('parsr', { projectNames: ['parsr'] })).toBeUndefined();
});

test('only a change of the letter case is a certain fix', () => {
  const getFix = (header) => getFindings(scopeSpelling, header, { value })[0].fix;
  expect(getFix('fix(API): retry')).toEqual({ header: 'fix(api): retry', isGuess: false });
  expect(getFix('fix(log,aip): retry')).toEqual({ header: 'fix(log,api): retry', isGuess: true });
});

test('throws if the value is not a list', () => {
  expect(() => getError(scopeSpelling, 'fix: x', { value: 'api' })).toThrow('a list of scopes');
});
