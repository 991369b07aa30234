// The build edits the text of typescript.js. These tests check that it stops when an edit does not apply.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { expect, test } from 'vitest';
import { createCompilerModule } from '../../scripts/bundle-plugin.mjs';

const require = createRequire(import.meta.url);
const source = readFileSync(require.resolve('typescript'), 'utf8');
const pinnedVersion = require('../../package.json').dependencies.typescript;

test('the root manifest pins the same exact version, because an install from git reads only that one', () => {
  expect(pinnedVersion).toMatch(/^\d+\.\d+\.\d+$/);
  expect(require('../../../../package.json').devDependencies.typescript).toBe(pinnedVersion);
});

test('the build rejects another version of TypeScript', () => {
  expect(() => createCompilerModule(source, '6.99.0')).toThrow(
    `It needs TypeScript ${pinnedVersion}, but 6.99.0 is installed.`,
  );
});

test.each([
  ['// src/jsTyping/', 'does not contain "// src/jsTyping/"'],
  ['emitFiles', 'does not declare "emitFiles"'],
  ['Node4', 'does not declare "Node4"'],
  ['BuilderState2', 'has no statement that starts with "((BuilderState2)"'],
  ['  Identifier_expected: ', 'The message "Identifier_expected" was not found'],
])('the build stops when "%s" changes in typescript.js', (text, error) => {
  const changedSource = source.replaceAll(text, text.replace(/[a-z]{3}/, 'xyz'));
  expect(() => createCompilerModule(changedSource, pinnedVersion)).toThrow(error);
});
