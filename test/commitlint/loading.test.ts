// `commitpact check` loads a config by itself where it can, and keeps its own compiled code.
import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { project } from '../support/project.ts';
import { scratchFolder } from '../support/repo.ts';
import { accepted, rejected } from '../support/verdicts.ts';

const RULES = { 'header-max-length': [2, 'always', 12] };
const CONFIG = JSON.stringify({ rules: RULES });
const SPY = `process.on('exit', () => Object.keys(require.cache).some((file) => /cosmiconfig/.test(file)) && console.error('slow way'));`;

function checkWith(files, env = {}) {
  const repo = project({ files: { 'commitlint.config.cjs': null, 'spy.cjs': SPY, ...files } });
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
    const check = checkWith(files);
    expect(check('fix: short')).toEqual(accepted());
    expect(check('fix: a long header').output).toMatch(/^(?![^]*slow way)[^]*longer than 12/);
  });

  test.each([
    { 'commitlint.config.mjs': `export default await Promise.resolve(${CONFIG});` },
    { 'commitlint.config.ts': `const url: string = import.meta.url;\nexport default url && ${CONFIG};` },
    { '.commitlintrc.json': { $import: './a.json' }, 'a.json': { rules: RULES } },
  ])("in %j is left to the project's commitlint", (files) => {
    expect(checkWith(files)('fix: a long header').output).toMatch(/(?=[^]*slow way)[^]*longer than 12/);
  });
});

test('a broken, stale or unwritable code cache changes no verdict', () => {
  const cache = scratchFolder();
  const store = path.join(cache, 'commitpact');
  const check = checkWith({ '.commitlintrc.json': { rules: RULES } }, { XDG_CACHE_HOME: cache });
  const entries = () => fs.readdirSync(store).map((name) => path.join(store, name));
  const spoil = [
    () => {},
    () => expect(entries().length).toBeGreaterThan(2),
    () => entries().forEach((file) => fs.writeFileSync(file, fs.readFileSync(file).fill(7, 200))),
    () => entries().forEach((file) => fs.copyFileSync(entries()[0], file)),
    () => entries().forEach((file) => fs.writeFileSync(file, '')),
    () => (fs.rmSync(store, { recursive: true }), fs.writeFileSync(store, '')),
  ];
  for (const step of spoil) {
    step();
    expect(check('fix: a long header')).toEqual(rejected('longer than 12'));
  }
});
