import { describe, expect, test } from 'vitest';
import { diffFiles, LIBRARY, MANIFEST, getBreakingReasons } from './trees.ts';

const OLD_LOAD = 'export function load(id: string) {}';
const NEW_LOAD = 'export function load(id: string, depth: number) {}';
const DEPTH_REASON = 'parameter depth of load is new and required';
const tsconfig = (compilerOptions, overrides) => ({ compilerOptions, ...overrides });

describe('the source file of an entry point', () => {
  test.each([
    [
      'rootDir and outDir',
      { exports: './out/a.js' },
      'code/a.ts',
      { 'tsconfig.json': tsconfig({ rootDir: 'code', outDir: 'out' }) },
    ],
    [
      'include',
      { main: 'out/a.js' },
      'code/a.ts',
      { 'tsconfig.json': tsconfig({ outDir: 'out' }, { include: ['code/**/*'] }) },
    ],
    [
      'declarationDir',
      { types: 't/a.d.ts' },
      'code/a.tsx',
      { 'tsconfig.json': tsconfig({ rootDir: 'code', declarationDir: 't' }) },
    ],
    [
      'a separate tsconfig for the build',
      { main: 'x/a.js' },
      'code/a.ts',
      {
        'tsconfig.json': {},
        'tsconfig.build.json': '{ // build\n"extends": "./c/base", }',
        'c/base.json': tsconfig({ rootDir: '../code', outDir: '../x' }),
      },
    ],
    [
      'a folder for each format',
      { exports: { import: './dist/esm/a.mjs', require: './dist/cjs/a.cjs' } },
      'src/a.ts',
    ],
    ['the usual source of a bundle', { main: 'dist/lib.umd.min.js' }, 'src/index.ts'],
    ['the source field', { main: 'dist/lib.js', source: 'code/main.ts' }, 'code/main.ts'],
    ['publishConfig', { main: 'dev.ts', publishConfig: { main: 'dist/a.js' } }, 'src/a.ts'],
    ['a pattern', { exports: { './*': './dist/parts/*.js' } }, 'src/parts/deep/a.ts'],
    [
      'a custom condition',
      { exports: { browser: './dist/web.js', default: './dist/a.js' } },
      'src/web.ts',
      { 'src/a.ts': OLD_LOAD },
    ],
    [
      'the tsconfig, even if the build output is committed',
      { main: 'dist/a.js' },
      'src/a.ts',
      { 'tsconfig.json': LIBRARY['tsconfig.json'], 'dist/a.js': 'exports.load = () => {};' },
    ],
    [
      'an alias',
      { main: 'dist/index.js' },
      'src/a.ts',
      {
        'src/index.ts': "export * from '@/a';",
        'tsconfig.json': tsconfig({ paths: { '@/*': ['./src/*'] } }),
      },
    ],
    [
      'a subpath import',
      { main: 'dist/index.js', imports: { '#*': './dist/*.js' } },
      'src/a.ts',
      { 'src/index.ts': "export * from '#a';" },
    ],
  ])('is found through %s', async (_, manifest, source, overrides = {}) => {
    const { breaking } = await diffFiles(
      { 'package.json': manifest, [source]: OLD_LOAD, ...overrides },
      { [source]: NEW_LOAD },
    );
    expect(breaking).toMatchObject([{ file: source, reason: DEPTH_REASON }]);
  });

  test('is never a file that package.json blocks or does not export', async () => {
    const exports = { './parts/*': './dist/parts/*.js', './parts/own/*': null };
    const files = (text) => ({ 'src/parts/own/a.ts': text, 'src/b.ts': text, 'src/parts/a.test.ts': text });
    expect(
      await getBreakingReasons({ 'package.json': { exports }, ...files(OLD_LOAD) }, files(NEW_LOAD)),
    ).toEqual([]);
  });

  test('may move if package.json is updated too', async () => {
    const before = { 'package.json': { main: 'dist/a.js' }, 'src/a.ts': OLD_LOAD };
    const edits = (text) => ({
      'package.json': { exports: './lib/b.js' },
      'src/a.ts': null,
      'src/b.ts': text,
    });
    expect(await getBreakingReasons(before, edits(OLD_LOAD))).toEqual([]);
    expect(await getBreakingReasons(before, edits(NEW_LOAD))).toEqual([DEPTH_REASON]);
  });
});

describe('removing something from package.json is a breaking change', () => {
  const files = { 'src/a.ts': OLD_LOAD, 'src/b.ts': OLD_LOAD };
  const a = './dist/a.js';
  test.each([
    [{ exports: { '.': a, './b': './dist/b.js' } }, { exports: a }, 'subpath ./b was removed'],
    [{ exports: { './*': './dist/*.js' } }, { exports: { './a': a } }, 'subpath ./b was removed'],
    [
      { exports: { import: a, require: a } },
      { exports: { import: a } },
      'the main entry point no longer has the "require" condition',
    ],
    [{ bin: { tool: a } }, { bin: { other: a } }, 'command tool was removed'],
    [{ name: 'lib', main: a }, null, 'package lib was removed'],
  ])('%j', async (before, after, reason) => {
    expect(await getBreakingReasons({ ...files, 'package.json': before }, { 'package.json': after })).toEqual(
      [reason],
    );
  });
});

describe('workspaces', () => {
  const files = {
    'package.json': { private: true },
    'a/package.json': { ...MANIFEST, name: '@acme/a' },
    'a/src/index.ts': "import type { Id } from '@acme/b'; export function find(id: Id) {}",
    'b/package.json': { ...MANIFEST, name: '@acme/b' },
    'b/src/index.ts': `export type Id = string | number; ${OLD_LOAD}`,
  };
  const withChangedPackages = (...folders) => ({
    packages: folders.map((folder) => ({ before: folder, after: folder })),
    workspaceFolders: ['a', 'b'],
  });

  test('a type from another workspace package is resolved', async () => {
    const edits = { 'a/src/index.ts': 'export function find(id: string) {}' };
    expect(await getBreakingReasons(files, edits, withChangedPackages('a'))).toEqual([
      'parameter id of find no longer accepts number',
    ]);
  });

  test('only the changed packages are checked', async () => {
    const edits = { 'a/src/index.ts': '', 'b/src/index.ts': `export type Id = string | number; ${NEW_LOAD}` };
    expect(await getBreakingReasons(files, edits, withChangedPackages('a', 'b'))).toEqual([
      'find was removed',
      DEPTH_REASON,
    ]);
    expect(await getBreakingReasons(files, edits, withChangedPackages('b'))).toEqual([DEPTH_REASON]);
  });
});

describe('options', () => {
  const files = { ...LIBRARY, 'src/index.ts': OLD_LOAD, 'src/extra/a.ts': 'export const a = 1;' };

  test('`entries` replaces the entry points in package.json', async () => {
    const overrides = { options: { entries: ['./src/extra/*.ts'] } };
    expect(
      await getBreakingReasons(files, { 'src/index.ts': NEW_LOAD, 'src/extra/a.ts': '' }, overrides),
    ).toEqual(['a was removed']);
    expect(await getBreakingReasons(files, { 'src/extra/a.ts': null }, overrides)).toEqual([
      'entry point src/extra/a.ts was removed',
    ]);
  });

  const store = (members) => ({ 'src/index.ts': `export class Store { ${members} }` });
  test.each([
    ['Store', []],
    ['Store.p*', ['Store.get was removed']],
    ['src/**', []],
    ['.', []],
    ['Other', ['Store.get was removed', 'Store.put was removed']],
  ])('ignore %s', async (glob, reasons) => {
    const before = { ...LIBRARY, ...store('get() {} put() {}') };
    expect(await getBreakingReasons(before, store(''), { options: { ignore: [glob] } })).toEqual(reasons);
  });
});

test('new exports, members, parameters and subpaths are reported as additions', async () => {
  const { breaking, added } = await diffFiles(
    { ...LIBRARY, 'src/index.ts': 'export class A { m() {} }' },
    {
      'package.json': { exports: { ...MANIFEST.exports, './b': './dist/b.js' } },
      'src/b.ts': OLD_LOAD,
      'src/index.ts': [
        'export class A { m(a?: 1) {}',
        'n() {} private o() {} }',
        'export const b = 1;',
        '/** @internal */',
        'export const c = 1;',
      ].join('\n'),
    },
  );
  expect(breaking).toEqual([]);
  expect(added.map(({ reason }) => reason)).toEqual([
    'subpath ./b is new',
    'parameter a of A.m is new',
    'A.n is new',
    'b is new',
  ]);
});
