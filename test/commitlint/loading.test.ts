// To start quickly, `commitpact check` loads most configs without commitlint, and caches its own compiled code.
import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { createProject } from '../support/project.ts';
import { createScratchFolder } from '../support/repo.ts';
import { accepted, rejected } from '../support/command-results.ts';

const RULES = { 'header-max-length': [2, 'always', 12] };
const CONFIG = JSON.stringify({ rules: RULES });
/** Prints "used commitlint" if commitlint's loader was used. Only that loader needs cosmiconfig. */
const SPY = `process.on('exit', () => Object.keys(require.cache).some((file) => /cosmiconfig/.test(file)) && console.error('used commitlint'));`;

function createChecker(files, env = {}) {
  const repo = createProject({ files: { 'commitlint.config.cjs': null, 'spy.cjs': SPY, ...files } });
  const options = { env: { NODE_OPTIONS: '--require ./spy.cjs', ...env } };
  return (input) => repo.run('commitpact', ['check'], { ...options, input });
}

describe('a config', () => {
  test.each([
    { 'package.json': { version: '1.2.3', commitlint: { rules: RULES } } },
    {
      '.commitlintrc': 'rules:\n  header-max-length: [2, always, 12]\n',
      '.commitlintrc.json': { rules: {} },
    },
    { '.commitlintrc.json': '', 'commitlint.config.mjs': `export default async () => (${CONFIG});` },
    { '.commitlintrc.json': { extends: './a.json' }, 'a.json': { rules: RULES } },
    {
      '.commitlintrc.json': { extends: './a.mjs' },
      'a.mjs': `export const rules = ${JSON.stringify(RULES)};`,
    },
    {
      'commitlint.config.ts': `import type { A } from 'absent';\nimport { Level } from './level.js';\nexport default { rules: { 'header-max-length': () => [Level.Error, 'always', 12] } } satisfies A;`,
      'level.ts': 'export enum Level { Error = 2 }',
    },
  ])('in %j is read without commitlint', (files) => {
    const check = createChecker(files);
    expect(check('fix: short')).toEqual(accepted());
    expect(check('fix: a long header').output).toMatch(/^(?![^]*used commitlint)[^]*longer than 12/);
  });

  test.each([
    { 'commitlint.config.mjs': `export default await Promise.resolve(${CONFIG});` },
    { 'commitlint.config.ts': `const url: string = import.meta.url;\nexport default url && ${CONFIG};` },
    { '.commitlintrc.json': { $import: './a.json' }, 'a.json': { rules: RULES } },
  ])("in %j is loaded by the project's commitlint", (files) => {
    expect(createChecker(files)('fix: a long header').output).toMatch(
      /(?=[^]*used commitlint)[^]*longer than 12/,
    );
  });
});

test('a code cache that is damaged, outdated or not writable does not change the result', () => {
  const cache = createScratchFolder();
  const cacheFolder = path.join(cache, 'commitpact');
  const check = createChecker({ '.commitlintrc.json': { rules: RULES } }, { XDG_CACHE_HOME: cache });
  const listCacheFiles = () => fs.readdirSync(cacheFolder).map((name) => path.join(cacheFolder, name));
  const expectSameResult = () => expect(check('fix: a long header')).toEqual(rejected('longer than 12'));

  // The first run fills the cache, and the second one reads it.
  expectSameResult();
  expect(listCacheFiles().length).toBeGreaterThan(2);
  expectSameResult();

  const corruptFile = (file) => fs.writeFileSync(file, fs.readFileSync(file).fill(7, 200));
  const replaceWithOtherCode = (file) => fs.copyFileSync(listCacheFiles()[0], file);
  const emptyFile = (file) => fs.writeFileSync(file, '');
  for (const damageFile of [corruptFile, replaceWithOtherCode, emptyFile]) {
    listCacheFiles().forEach(damageFile);
    expectSameResult();
  }

  // The cache cannot be written if a file has the name of its folder.
  fs.rmSync(cacheFolder, { recursive: true });
  fs.writeFileSync(cacheFolder, '');
  expectSameResult();
});
