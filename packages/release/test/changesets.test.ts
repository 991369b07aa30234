// The forecast of Changesets: its commits, its notes and its errors. The matrix compares its versions with the real tool.
import { expect, test } from 'vitest';
import { forecastFromFiles, formatLevels } from './changesets-support.ts';

const CONFIG = '.changeset/config.json';
const createRoot = (fields = {}) => ({
  'package.json': { private: true, workspaces: ['packages/*'], ...fields },
});
const createB = (fields = {}) => ({ 'packages/b/package.json': { name: 'b', version: '2.0.0', ...fields } });
const PROJECT = {
  ...createRoot(),
  'packages/a/package.json': { name: 'a', version: '1.0.0' },
  ...createB(),
  '.changeset/README.md': '# Changesets\n',
  '.changeset/one.md': formatLevels({ a: 'minor' }),
};
const forecast = async (files) =>
  (await forecastFromFiles({ ...PROJECT, ...files })).map(({ name, to, note = '' }) =>
    `${name} ${to} ${note}`.trim(),
  );

test('a release lists the commits that added its changesets, with their levels', async () => {
  const files = { ...PROJECT, '.changeset/two.md': formatLevels({ a: 'patch', b: 'none' }) };
  const commits: [string, string[]][] = [
    ['fix: y', ['two.md']],
    ['docs: z', []],
    ['feat: x', ['one.md']],
    ['feat: an older changeset with the same name', ['one.md']],
  ];
  expect(await forecastFromFiles(files, commits)).toEqual([
    {
      name: 'a',
      folder: 'packages/a',
      from: '1.0.0',
      to: '1.1.0',
      level: 'minor',
      commits: [
        { sha: 'fix: y', header: 'fix: y', level: 'patch' },
        { sha: 'feat: x', header: 'feat: x', level: 'minor' },
      ],
    },
  ]);
});

test.each([
  [
    createB({ dependencies: { a: 'workspace:*' } }),
    ['a 1.1.0', 'b 2.0.1 It is released because it depends on a.'],
  ],
  [createB({ dependencies: { a: 'workspace:^' } }), ['a 1.1.0']],
  [createB({ devDependencies: { a: '1.0.0' } }), ['a 1.1.0']],
  [
    createB({ peerDependencies: { a: '^1.0.0' } }),
    ['a 1.1.0', 'b 3.0.0 It gets a major bump, because its peer dependency a gets a minor bump.'],
  ],
  [
    { [CONFIG]: { fixed: [['*']] } },
    [
      'a 2.1.0 It is in a fixed group with b, so its bump starts from 2.0.0.',
      'b 2.1.0 It is in a fixed group with a, so it gets the same version.',
    ],
  ],
  [
    { '.changeset/pre.json': { mode: 'exit', tag: 'rc' }, ...createB({ version: '2.0.1-rc.0' }) },
    ['a 1.1.0', 'b 2.0.1 It is released because pre mode ends.'],
  ],
])('with %j, the releases are %j', async (files, releases) => {
  expect(await forecast(files)).toEqual(releases);
});

test('the version of Changesets can come from a catalog', async () => {
  const files = {
    ...createRoot({ devDependencies: { '@changesets/cli': 'catalog:' } }),
    'pnpm-workspace.yaml': "packages: ['packages/*']\ncatalog:\n  '@changesets/cli': ^3.0.0\n",
    ...createB({ peerDependencies: { a: '^1.0.0' } }),
  };
  expect(await forecast(files)).toEqual(['a 1.1.0']);
});

test.each([
  [{ [CONFIG]: '{' }, `${CONFIG} cannot be read: It is not valid JSON`],
  [{ [CONFIG]: { linked: ['a', 'b'] } }, `In ${CONFIG}, "linked" must be a list of groups`],
  [{ [CONFIG]: { privatePackages: { version: 'yes' } } }, '"privatePackages.version" must be true or false'],
  [{ [CONFIG]: { ignore: ['c'] } }, `${CONFIG} names c, but no package has that name.`],
  [
    { [CONFIG]: { ignore: ['a'] }, ...createB({ dependencies: { a: '*' } }) },
    'ignores a, but b depends on it.',
  ],
  [{ '.changeset/pre.json': { mode: 'rc' } }, '.changeset/pre.json needs a "tag"'],
  [{ '.changeset/two.md': 'a: patch' }, '.changeset/two.md cannot be read'],
  [{ '.changeset/two.md': formatLevels({ c: 'patch' }) }, '.changeset/two.md names c, but no package'],
])('%j is an error', async (files, error) => {
  await expect(forecast(files)).rejects.toThrow(error);
});
