/** Imports point one way: a package may use only those in the layers after its own. */
const LAYERS = [
  ['cli'],
  ['setup', 'cz', 'changelog', 'config', 'plugin'],
  ['commitlint-adapter'],
  ['linter'],
  ['repo'],
  ['rules'],
  ['api-diff', 'release'],
  ['core'],
];
/** Types hold types, and expressions hold expressions. */
const RECURSIVE = '^(packages/api-diff/src/(?:compare|routes)/)';
const sourceOf = (folders) => `^packages/(${folders.join('|')})/src/`;
const forbid = (name, from, to) => ({ name, severity: 'error', from, to });

module.exports = {
  forbidden: [
    ...LAYERS.map((layer, depth) =>
      forbid(
        'layers',
        { path: sourceOf(layer) },
        { path: sourceOf(LAYERS.slice(0, depth + 1).flat()), pathNot: '^packages/$1/' },
      ),
    ),
    forbid(
      'by-package-name',
      { path: '^packages/([^/]+)/' },
      { path: '^packages/', pathNot: ['^packages/$1/', '/src/(index|options)[.]ts$'] },
    ),
    forbid('pure', { path: sourceOf(['rules', 'release', 'core']) }, { dependencyTypes: ['core'] }),
    // `init` also starts the hook managers' installers.
    forbid(
      'git-runs-in-repo',
      { path: '^packages/', pathNot: [sourceOf(['repo']), 'setup/src/init/apply'] },
      { path: '^child_process$' },
    ),
    forbid(
      'commitlint-in-linter',
      { path: '^packages/', pathNot: sourceOf(['linter']) },
      { path: '/@commitlint/(?!types/)' },
    ),
    forbid('no-circle', { path: '^packages/', pathNot: RECURSIVE }, { circular: true }),
    forbid('no-circle-between-folders', { path: RECURSIVE }, { circular: true, pathNot: '^$1' }),
  ],
  options: {
    doNotFollow: { path: 'node_modules' },
    tsConfig: { fileName: 'tsconfig.json' },
    tsPreCompilationDeps: true,
    enhancedResolveOptions: { exportsFields: ['exports'], conditionNames: ['import', 'node', 'default'] },
  },
};
