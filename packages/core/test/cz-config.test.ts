import { expect, test } from 'vitest';
import { getChoiceValues, validateCzConfig } from '../src/cz-config.ts';

function collectWarnings(config) {
  const warnings = [];
  validateCzConfig(config, '.cz-config.js', (text) => warnings.push(text));
  return warnings;
}

test.each([
  ['tpyes', 'types'],
  ['scope', 'scopes'],
  ['allowcustomscopes', 'allowCustomScopes'],
  ['subjectLimt', 'subjectLimit'],
])('the misspelt key %s gets the suggestion %s', (key, option) => {
  expect(collectWarnings({ [key]: 1 })).toEqual([
    `.cz-config.js: ${key} is an unknown option. Did you mean "${option}"?`,
  ]);
});

test.each(['types', 'typesAppend', 'scopeFilters', 'useEmoji', 'alias'])(
  'the key %s gets no warning',
  (key) => {
    expect(collectWarnings({ [key]: [] })).toEqual([]);
  },
);

test.each([
  [{}, '.cz-config.js exports no settings. Export an object'],
  [{ types: [{ alue: 'fix', name: 'fix' }] }, 'types[0] has no "value". Its keys are ["name","alue"].'],
  [{ subjectLimit: 0 }, 'subjectLimit must be at least 1.'],
  [{ subjectSeparator: '' }, 'subjectSeparator may not be empty. Use a separator such as ": ".'],
])('the config %j is rejected', (config, error) => {
  expect(() => collectWarnings(config)).toThrow(error);
});

test('an entry without a value uses its name, and an entry with the value false is left out', () => {
  const choices = ['api', { name: 'web' }, { name: 'The CLI', value: 'cli' }, { name: 'none', value: false }];
  expect(getChoiceValues(choices)).toEqual(['api', 'web', 'cli']);
});
