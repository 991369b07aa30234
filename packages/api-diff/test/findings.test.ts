import { describe, expect, test } from 'vitest';
import { splitVersions } from './pairs/pair.ts';
import { diffFiles, LIBRARY, MANIFEST } from './trees.ts';

async function getReasons(source) {
  const { before, after } = splitVersions(source, 'index.ts');
  const { breaking, unchecked } = await diffFiles({ ...LIBRARY, ...before }, after);
  return [...breaking, ...unchecked].map(({ reason }) => reason);
}

describe('one edit is reported as one finding', () => {
  test.each([
    [
      {
        'index.ts': "export const z = 1; ⟦export * from './a.js';⟧",
        'a.ts': 'export const a = 1, b = 1, c = 1, d = 1;',
      },
      'a was removed (the same applies to b, c, d)',
    ],
    [
      'class Base { a() {} b() {} c() {} d() {} } export class C ⟦extends Base⟧ {}',
      'C.a was removed (the same applies to C.b, C.c, C.d)',
    ],
    [
      'export class A { m(⟦⟹a: 1⟧) {} } export class B extends A {} export class C extends B {}',
      'parameter a of A.m is new and required',
    ],
    [
      'type Size = 1 | 2⟦ | 3⟧; export function f(a: Size | null) {} export interface O { all: Size[] } export function g(o: O) {}',
      'parameter a of f no longer accepts 3',
    ],
    [
      `export class C { ${['a', 'b', 'c', 'd'].map((name) => `⟦⟹readonly ⟧${name}: 1 = 1;`).join(' ')} }`,
      'C.a is now readonly (the same applies to C.b, C.c, C.d)',
    ],
    [
      'export interface O { z: 1; ⟦⟹a: 1; b: 1; c: 1; d: 1⟧ } export function f(o: O) {}',
      'O.a is new and required (the same applies to O.b, O.c, O.d)',
    ],
  ])('%j', async (source, reason) => expect(await getReasons(source)).toEqual([reason]));

  test('the same edit in two places is reported twice', async () => {
    const declareFunction = (name) => `export function ${name}(a: ⟦string⟹number⟧[]) {}`;
    expect(await getReasons(declareFunction('f') + declareFunction('g'))).toHaveLength(2);
  });
});

describe('names in `declare global` are part of the API', () => {
  test.each([
    ['function report(⟦⟹a: 1⟧): void', ['parameter a of report is new and required']],
    ['⟦var BUILD: string;⟧', ['BUILD was removed']],
    ['interface Array<T> { ⟦last(): T⟧ }', ['Array.last was removed']],
    ['namespace NodeJS { interface ProcessEnv { a: 1; ⟦b: 1⟧ } }', ['NodeJS.ProcessEnv.b was removed']],
    ['interface Shell { a: 1; ⟦⟹b: 1⟧ }', []],
  ])('%s', async (globals, reasons) => {
    const files = { 'index.ts': "import './env.js';", 'env.ts': `export {}; declare global { ${globals} }` };
    expect(await getReasons(files)).toEqual(reasons);
  });
});

describe('an entry point that moves', () => {
  const diffMovedEntry = (files, from, to, edits) =>
    diffFiles(
      { 'package.json': { ...MANIFEST, exports: from }, ...files },
      { 'package.json': { ...MANIFEST, exports: to }, ...edits },
    );
  const source = 'export const a = 1; export type T = 1;';

  test.each([
    [
      'together with its file',
      { 'a.ts': source },
      './a.ts',
      './b/a.ts',
      { 'a.ts': null, 'b/a.ts': source },
      0,
    ],
    [
      'to generated declarations',
      { 'a.d.ts': source, 'a.js': 'export const a = 1;' },
      './a.js',
      { types: './out/made.d.ts', default: './a.js' },
      { 'a.d.ts': null },
      1,
    ],
    [
      'to a bundle whose source is guessed',
      { 'src/main.ts': source, 'src/index.ts': 'export {};' },
      './dist/main.js',
      './dist/lib.bundle.js',
      {},
      2,
    ],
    [
      'from a bundle whose source is guessed',
      { 'src/index.ts': source, 'src/main.ts': 'export {};' },
      './lib/main.browser.mjs',
      './lib/main.mjs',
      {},
      2,
    ],
  ])('%s is not a breaking change', async (_, files, from, to, edits, uncheckedCount) => {
    const { breaking, unchecked } = await diffMovedEntry(files, from, to, edits);
    expect([breaking, unchecked.length]).toEqual([[], uncheckedCount]);
  });

  test('to another subpath is reported once, as a removed subpath', async () => {
    const { breaking } = await diffMovedEntry(
      { 'a.ts': source },
      { './old': './a.ts' },
      { './new': './a.ts' },
      {},
    );
    expect(breaking.map(({ reason }) => reason)).toEqual(['subpath ./old was removed']);
  });

  test('and loses an export is reported with its subpath', async () => {
    const { breaking } = await diffMovedEntry(
      { 'a.ts': source, 'b.ts': 'export type T = 1;' },
      { './x': './a.ts' },
      { './x': './b.ts' },
      {},
    );
    expect(breaking).toMatchObject([
      { reason: 'a was removed from ./x', consumer: 'import * as lib from "lib/x";\nlib.a;' },
    ]);
  });
});

test('a type with several names is reported under the shortest one', async () => {
  const source = `declare function make(): make.Codes;
    declare namespace make { export type Codes = { a: 1; ⟦b: 1⟧ }; export { make as default }; }
    export = make;`;
  expect(await getReasons(source)).toEqual(['Codes.b was removed']);
});

describe('an edit that changes only JSDoc', () => {
  const { before, after } = splitVersions(
    '/** @param {⟦string⟹number⟧} id */\nexport function load(id) {}',
    'index.js',
  );
  const getBreakingChanges = async (exports, edits = after) =>
    (await diffFiles({ 'package.json': { ...MANIFEST, exports }, ...before }, edits)).breaking;

  test('is not breaking if the package publishes no types', async () =>
    expect(await getBreakingChanges('./src/index.js')).toEqual([]));

  test('is breaking if the published types are generated from JSDoc', async () =>
    expect(await getBreakingChanges({ types: './types/index.d.ts', default: './src/index.js' })).toHaveLength(
      1,
    ));

  test('is breaking if the code changes too', async () =>
    expect(
      await getBreakingChanges('./src/index.js', {
        'src/index.js': after['src/index.js'].replace('{}', '{ id++; }'),
      }),
    ).toHaveLength(1));
});
