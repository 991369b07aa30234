// Tests the JSON Schema with which an editor validates a JSON or YAML config.
import fs from 'node:fs';
import path from 'node:path';
import Ajv from 'ajv';
import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { KEYED_RULES, validateRuleOptions } from '../../packages/rules/src/registry.ts';
import { getInstallPaths } from '../support/project.ts';
import { PACKAGE, expectBadCommitRejected, createFreshProject, init } from './support.ts';

const compileSchema = (file) =>
  new Ajv({ strictTuples: false }).compile(JSON.parse(fs.readFileSync(file, 'utf8')));
const validate = compileSchema(path.join(getInstallPaths().modules, PACKAGE, 'dist/schema.json'));
const RULES = { ticket: 'ticket-reference', version: 'version-bump-matches-type', skip: 'skip-keyword' };

test.each([
  ['ticket', { projects: ['ACME'], pattern: 'A-\\d+', position: 'scope' }, true],
  ['ticket', { projcts: ['ACME'] }, false],
  ['ticket', { projects: [' '] }, false],
  ['ticket', { pattern: {} }, false],
  [
    'version',
    { files: ['VERSION', { filename: 'a.txt', updater: './u.cjs' }], bumps: { docs: 'patch' } },
    true,
  ],
  ['version', { files: [{ type: 'json' }] }, false],
  ['version', { strategy: 'tag' }, false],
  ['skip', { keywords: { api: 'NO_API' } }, true],
  ['skip', [], false],
])("the schema and the rule's own validation agree on %s %j", (key, options, isValid) => {
  expect(validate({ extends: ['commitpact'], rules: { [RULES[key]]: [2, 'always', options] } })).toBe(
    isValid,
  );
  const validation = expect(() =>
    validateRuleOptions(
      KEYED_RULES.find((rule) => rule.key === key),
      options,
    ),
  );
  if (isValid) validation.not.toThrow();
  else validation.toThrow(RULES[key]);
});

test("the schema accepts commitlint's own keys, and has a description for each option", () => {
  expect(
    validate({ parserPreset: 'x', rules: { 'type-enum': [2, 'always', ['fix']], 'skip-keyword': [0] } }),
  ).toBe(true);
  expect(validate({ rules: { 'type-enum': [3] } })).toBe(false);
  const options = Object.values(validate.schema['properties'].rules.properties).flatMap((rule) =>
    Object.entries(rule['items'][2].properties),
  );
  expect(options.map(([name]) => name)).toEqual(expect.arrayContaining(['header', 'routes']));
  expect(options.filter(([, option]) => !option['description'])).toEqual([]);
});

test.each([
  [
    '.commitlintrc.json',
    '{\r\n\t"extends": ["commitpact"]\r\n}\r\n',
    /^\{\r\n\t"\$schema": "(.*)",\r\n\t"extends"/,
  ],
  [
    '.commitlintrc.yml',
    '---\nrules:\n  type-empty: [2, never]\n',
    /^# yaml-language-server: \$schema=(.*)\n---\n/,
  ],
])(
  'init adds the path of the schema to %s, and that file is valid under the schema',
  (file, text, schemaLine) => {
    const repo = createFreshProject({ files: { [file]: text } });
    init(repo);
    const [, schemaPath] = schemaLine.exec(repo.read(file));
    expect(compileSchema(repo.path(schemaPath))(parse(repo.read(file)))).toBe(true);
    expectBadCommitRejected(repo);
  },
);
