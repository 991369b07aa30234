import js from '@eslint/js';
import globals from 'globals';
import tseslint from 'typescript-eslint';

/** Imports point one way: a package may use only those in the layers after its own. */
const LAYERS = [
  ['cli'],
  ['setup', 'cz'],
  ['engine'],
  ['config'],
  ['plugin'],
  ['api-diff', 'repo'],
  ['release'],
  ['core'],
];
const nameOf = (folder) => (folder === 'plugin' ? 'commitlint-plugin-commitpact' : `@commitpact/${folder}`);

const importRules = LAYERS.flatMap((layer, depth) =>
  layer.map((folder) => ({
    files: [`packages/${folder}/src/**`],
    rules: {
      'no-restricted-imports': [
        'error',
        {
          patterns: [
            {
              group: LAYERS.slice(0, depth + 1)
                .flat()
                .map(nameOf),
              message: 'Imports point one way: see docs/architecture.md.',
            },
            {
              regex: `^(\\.\\./)+(${LAYERS.flat().join('|')})/src/`,
              message: 'Import another package by its name.',
            },
            ...(['core', 'release'].includes(folder)
              ? [{ regex: '^node:', message: `${folder} does no I/O.` }]
              : []),
          ],
        },
      ],
    },
  })),
);

export default tseslint.config(
  { ignores: ['**/dist'] },
  js.configs.recommended,
  tseslint.configs.recommended,
  { languageOptions: { globals: globals.node } },
  {
    files: ['**/*.cjs', '**/*.cts', 'examples/**'],
    rules: { '@typescript-eslint/no-require-imports': 'off' },
  },
  {
    files: ['packages/*/src/**/*.ts'],
    extends: [tseslint.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { project: 'tsconfig.json', tsconfigRootDir: import.meta.dirname } },
    rules: { '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }] },
  },
  importRules,
);
