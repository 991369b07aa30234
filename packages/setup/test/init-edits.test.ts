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

const seeded = { seed: 5, numRuns: 60 };
const file = (text) => decodeTextFile(Buffer.from(text));

/** Whether `after` is `before` with characters added and none changed. */
function onlyAdds(before, after) {
  let at = 0;
  return before.split('').every((character) => (at = after.indexOf(character, at) + 1) > 0);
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

  test('any object gets the value and keeps all else', () => {
    const objects = fc.dictionary(fc.string({ maxLength: 3 }), fc.jsonValue({ maxDepth: 2 }), {
      noNullPrototype: true,
    });
    fc.assert(
      fc.property(objects, fc.constantFrom('', '  ', '\t'), fc.string(), (data, indent, value) => {
        const before = JSON.stringify(data, null, indent);
        const after = setJsonValue(before, ['scripts', 'prepare'], value);
        expect(JSON.parse(after)).toEqual({ ...JSON.parse(before), scripts: { prepare: value } });
        expect(onlyAdds(before, after)).toBe(true);
      }),
      seeded,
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
      'a:\n    y: |\n        text\n\n# On z.\nz: 1\n',
      'a:\n    y: |\n        text\n    b: [x]\n\n# On z.\nz: 1\n',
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

  test('a list gets its item in any style of indentation, and all else stays', () => {
    const item = fc.record(
      { repo: fc.string(), hooks: fc.array(fc.record({ id: fc.lorem() }), { minLength: 1 }) },
      { noNullPrototype: true },
    );
    const added = { repo: 'local', hooks: [{ id: 'ours' }] };
    fc.assert(
      fc.property(
        fc.array(item, { minLength: 1 }),
        fc.integer({ min: 2, max: 4 }),
        fc.boolean(),
        (repos, indent, indentSeq) => {
          const before = stringify({ repos, later: true }, { indent, indentSeq });
          const after = addYamlValue(before, ['repos'], [added]);
          expect(parse(after)).toEqual({ repos: [...repos, added], later: true });
          expect(onlyAdds(before, after)).toBe(true);
        },
      ),
      seeded,
    );
  });
});

describe("a user's hook", () => {
  test.each([
    ['own\n', 'ours\nown\n'],
    ['# On own.\nown\n', 'ours\n# On own.\nown\n'],
    ['#!/bin/bash', '#!/bin/bash\nours'],
    ['#!/bin/sh\r\nown\r\n', '#!/bin/sh\r\nours\r\nown\r\n'],
    [
      '#!/bin/sh\n. "$(dirname -- "$0")/_/husky.sh"\n\nown\n',
      '#!/bin/sh\n. "$(dirname -- "$0")/_/husky.sh"\nours\n\nown\n',
    ],
  ])('%j gets our lines before its own', (before, after) => {
    expect(explainUneditableHook(file(before), 'commit-msg')).toBeUndefined();
    expect(insertLinesAtTop(before, ['ours'])).toBe(after);
  });

  test.each([
    ['#!/usr/bin/env python3\n', 'is no shell script'],
    ['#!/usr/bin/fish\n', 'is no shell script'],

    ['\uFEFFown\n', 'plain UTF-8'],
    ['echo "Refs: $ticket" >> "$1"\n', 'change the message'],
    ['sed -i.bak "1s/^/$ticket /" "$1"\n', 'change the message'],
  ])('%j is left alone', (text, obstacle) => {
    expect(explainUneditableHook(file(text), 'commit-msg')).toContain(obstacle);
  });
});

test('any name is one word, and no option', () => {
  fc.assert(
    fc.property(fc.string({ minLength: 1 }), (name) => {
      expect(splitShellWords(`run ${quoteForShell(name)}; next`)).toEqual([
        'run',
        name.replace(/^-/, './-'),
        'next',
      ]);
    }),
    seeded,
  );
});

test('any scope stays text in the config', () => {
  fc.assert(
    fc.property(fc.array(fc.string({ pkg: 'binary-ascii' })), (scopes) => {
      const module = { exports: {} };
      new Function('require', 'module', formatConfigFile({ scopes }, false))(
        () => ({ defineConfig: (options) => options }),
        module,
      );
      expect(module.exports).toEqual({ scopes });
    }),
    seeded,
  );
});

test('a dry run shows a changed line both ways, and no line that only gains a comma', () => {
  expect(formatDiff({ before: file('{\na: 1,\nb: 2\n}\n'), after: file('{\na: 3,\nb: 2,\nc: 4\n}\n') })).toBe(
    '- a: 1,\n+ a: 3,\n  b: 2,\n+ c: 4',
  );
});
