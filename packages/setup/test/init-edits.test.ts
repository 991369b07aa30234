// The edits that `init` makes to a user's files.
import fc from 'fast-check';
import { quoteForShell } from '@commitpact/core';
import { describe, expect, test } from 'vitest';
import { parse, stringify } from 'yaml';
import { setJsonValue } from '../src/edit/json.ts';
import { addYamlValue } from '../src/edit/yaml.ts';
import { explainUneditableHook, insertLinesAtTop } from '../src/init/hook-script.ts';
import { formatConfigFile } from '../src/init/plan-config.ts';
import { formatDiff } from '../src/init/report.ts';
import { decodeTextFile } from '../src/project/files.ts';
import { splitShellWords } from '../src/project/shell.ts';

const SEEDED_RUNS = { seed: 5, numRuns: 60 };
const toFile = (text) => decodeTextFile(Buffer.from(text));

/** True if `after` can be made from `before` by only inserting characters. */
function hasOnlyInsertions(before, after) {
  let position = 0;
  return before.split('').every((character) => (position = after.indexOf(character, position) + 1) > 0);
}

describe('JSON', () => {
  test.each([
    ['{}', '{\n  "a": {\n    "b": 1\n  }\n}'],
    ['{"x":[1,2]}', '{"x":[1,2],"a":{"b":1}}'],
    ['{\n    "a": {}\n}\n', '{\n    "a": {\n        "b": 1\n    }\n}\n'],
    ['{\n  "a": { "x": 0 }\n}', '{\n  "a": { "x": 0, "b": 1 }\n}'],
    ['{\n  "a": {\n    "b": 0\n  }\n}', '{\n  "a": {\n    "b": 1\n  }\n}'],
    ['{\n "a": {\n  "x": 0, // why\n }\n}', '{\n "a": {\n  "x": 0, // why\n  "b": 1,\n }\n}'],
    ['{ "a": "text" }', undefined],
    ['{ "a": ', undefined],
  ])('%j', (before, after) => {
    expect(setJsonValue(before, ['a', 'b'], 1)).toBe(after);
  });

  test('setting a value in any object keeps all existing text', () => {
    const objects = fc.dictionary(fc.string({ maxLength: 3 }), fc.jsonValue({ maxDepth: 2 }), {
      noNullPrototype: true,
    });
    fc.assert(
      fc.property(objects, fc.constantFrom('', '  ', '\t'), fc.string(), (data, indent, value) => {
        const before = JSON.stringify(data, null, indent);
        const after = setJsonValue(before, ['scripts', 'prepare'], value);
        expect(JSON.parse(after)).toEqual({ ...JSON.parse(before), scripts: { prepare: value } });
        expect(hasOnlyInsertions(before, after)).toBe(true);
      }),
      SEEDED_RUNS,
    );
  });
});

describe('YAML', () => {
  test.each([
    ['', 'a:\n  b: [x]\n'],
    ['# Only a comment.', '# Only a comment.\na:\n  b: [x]'],
    ['z: 1\r\n', 'z: 1\r\n\r\na:\r\n  b: [x]\r\n'],
    ['a: {} # none yet\n', 'a: # none yet\n  b: [x]\n'],
    ['a:\n  b: []\n', 'a:\n  b:\n    - x\n'],
    ['a:\nz: 1\n', 'a:\n  b: [x]\nz: 1\n'],
    [
      'a:\n    y: |\n        text\n\n# About z.\nz: 1\n',
      'a:\n    y: |\n        text\n    b: [x]\n\n# About z.\nz: 1\n',
    ],
    ['a:\n  b: [w] # why\n', 'a:\n  b: [w, x] # why\n'],
    ['a:\n  b:\n  - w\nz: 1\n', 'a:\n  b:\n  - w\n  - x\nz: 1\n'],
    ['z: !reference [y, script]\n', 'z: !reference [y, script]\n\na:\n  b: [x]\n'],
    ['a: &shared\n  y: 1\nz: *shared\n', undefined],
    ['a: { y: 1 }\n', 'a: { y: 1, b: [ x ] }\n'],
    ['z: 1\n---\ny: 2\n', undefined],
    ['z: [\n', undefined],
  ])('%j', (before, after) => {
    expect(addYamlValue(before, ['a', 'b'], ['x'])).toBe(after);
  });

  test('adding an item to a list keeps all existing text, with any indentation', () => {
    const item = fc.record(
      { repo: fc.string(), hooks: fc.array(fc.record({ id: fc.lorem() }), { minLength: 1 }) },
      { noNullPrototype: true },
    );
    const added = { repo: 'local', hooks: [{ id: 'check' }] };
    fc.assert(
      fc.property(
        fc.array(item, { minLength: 1 }),
        fc.integer({ min: 2, max: 4 }),
        fc.boolean(),
        (repos, indent, indentSeq) => {
          const before = stringify({ repos, later: true }, { indent, indentSeq });
          const after = addYamlValue(before, ['repos'], [added]);
          expect(parse(after)).toEqual({ repos: [...repos, added], later: true });
          expect(hasOnlyInsertions(before, after)).toBe(true);
        },
      ),
      SEEDED_RUNS,
    );
  });
});

describe("a user's hook", () => {
  test.each([
    ['own\n', 'check\nown\n'],
    ['# About own.\nown\n', 'check\n# About own.\nown\n'],
    ['#!/bin/bash', '#!/bin/bash\ncheck'],
    ['#!/bin/sh\r\nown\r\n', '#!/bin/sh\r\ncheck\r\nown\r\n'],
    [
      '#!/bin/sh\n. "$(dirname -- "$0")/_/husky.sh"\n\nown\n',
      '#!/bin/sh\n. "$(dirname -- "$0")/_/husky.sh"\ncheck\n\nown\n',
    ],
  ])('%j gets the new lines before its first command', (before, after) => {
    expect(explainUneditableHook(toFile(before), 'commit-msg')).toBeUndefined();
    expect(insertLinesAtTop(before, ['check'])).toBe(after);
  });

  test.each([
    ['#!/usr/bin/env python3\n', 'is not a shell script'],
    ['#!/usr/bin/fish\n', 'is not a shell script'],
    ['\uFEFFown\n', 'plain UTF-8'],
    ['echo "Refs: $ticket" >> "$1"\n', 'change the message'],
    ['sed -i.bak "1s/^/$ticket /" "$1"\n', 'change the message'],
  ])('%j is not edited, and the reason is given', (text, reason) => {
    expect(explainUneditableHook(toFile(text), 'commit-msg')).toContain(reason);
  });
});

test('a quoted name is one shell word, and cannot be read as a flag', () => {
  fc.assert(
    fc.property(fc.string({ minLength: 1 }), (name) => {
      expect(splitShellWords(`run ${quoteForShell(name)}; next`)).toEqual([
        'run',
        name.replace(/^-/, './-'),
        'next',
      ]);
    }),
    SEEDED_RUNS,
  );
});

test('any scope name is written to the config as a valid string', () => {
  fc.assert(
    fc.property(fc.array(fc.string({ unit: 'binary-ascii' })), (scopes) => {
      const module = { exports: {} };
      new Function('require', 'module', formatConfigFile({ scopes }, false))(
        () => ({ defineConfig: (options) => options }),
        module,
      );
      expect(module.exports).toEqual({ scopes });
    }),
    SEEDED_RUNS,
  );
});

test('a dry run shows the old and the new form of a changed line, but ignores an added comma', () => {
  expect(
    formatDiff({ before: toFile('{\na: 1,\nb: 2\n}\n'), after: toFile('{\na: 3,\nb: 2,\nc: 4\n}\n') }),
  ).toBe('- a: 1,\n+ a: 3,\n  b: 2,\n+ c: 4');
});
