import { describe, expect, test } from 'vitest';
import FRAMEWORKS from './pairs/routes.ts';
import { diffOf, reasonsOf, selfDiffOf } from './trees.ts';

const SERVICE = { 'package.json': { name: 'service', private: true, dependencies: { express: '5' } } };
const server = (code) => ({ 'app.js': `const app = require('express')();\n${code}` });

describe.each(Object.entries(FRAMEWORKS))('%s', (_, pairs) => {
  test.each(pairs)('$name', async ({ before, after, reasons }) => {
    expect(await reasonsOf({ ...SERVICE, ...before }, after)).toEqual(reasons);
  });

  test('no side differs from itself', async () => {
    expect(await selfDiffOf(pairs, SERVICE)).toEqual({ breaking: [], added: [], unchecked: [] });
  });
});

describe('a route', () => {
  const before = { ...SERVICE, ...server("app.get('/a', h);") };

  test('is shown at its line, before and after', async () => {
    const { breaking, added } = await diffOf(before, server("app.post('/a', h);"));
    expect(breaking).toMatchObject([{ file: 'app.js', line: 2, before: 'GET /a', after: 'POST /a' }]);
    expect(added).toMatchObject([{ reason: 'route POST /a is new' }]);
  });

  test('whose path is no longer literal is unchecked', async () => {
    expect(await diffOf(before, server('app.get(pathOf(1), h);'))).toMatchObject({
      breaking: [],
      unchecked: [
        { reason: 'route GET /a was not found, but a route with a computed path may still serve it' },
      ],
    });
  });

  test('in a file with syntax errors is unchecked', async () => {
    expect(await diffOf(before, server('app.get(('))).toMatchObject({
      breaking: [],
      unchecked: [
        {
          file: 'app.js',
          reason: 'the routes could not be read, because the code has syntax errors or is too large',
        },
      ],
    });
  });

  test.each([{ routes: false }, { ignore: ['GET /a'] }, { ignore: ['/*'] }, { ignore: ['app.js'] }])(
    'is left out by %j',
    async (options) => expect(await reasonsOf(before, server(''), { options })).toEqual([]),
  );

  test('is found where only the source names the framework', async () => {
    expect(await reasonsOf({ ...before, 'package.json': {} }, server(''))).toEqual([
      'route GET /a was removed',
    ]);
  });
});
