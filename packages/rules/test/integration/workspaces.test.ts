// Which packages of a workspace need a bump.
import { describe, expect, test } from 'vitest';
import { lintRange, lintStaged, createRepo } from '../../../../test/support/linter.ts';

const A = 'packages/a/package.json';
const B = 'packages/b/package.json';
const members = {
  [A]: { name: 'a', version: '1.0.0' },
  [B]: { name: 'b', version: '2.0.0' },
  'packages/b/x.js': '',
};
const root = { private: true, version: '0.0.0' };
const LAYOUTS = {
  pnpm: {
    'package.json': root,
    'pnpm-workspace.yaml': "packages:\n  - 'packages/**'\n  - '!**/fixtures/**'\n",
  },
  npm: { 'package.json': { ...root, workspaces: ['./packages/*/'] } },
  yarn: { 'package.json': { ...root, workspaces: { packages: ['packages/*'] } } },
  lerna: { 'package.json': root, 'lerna.json': { version: 'independent' } },
};
const createWorkspace = (files = {}) => createRepo({ ...LAYOUTS.pnpm, ...members, ...files });
const getVersionError = async (repo, message = 'fix: x', version = {}) =>
  (await lintStaged(repo, message, { ticket: false, version }))['version-bump-matches-type'];

test.each(Object.entries(LAYOUTS))(
  'with %s, each changed package needs its own bump',
  async (_tool, layout) => {
    const repo = createRepo({ ...layout, ...members })
      .touch('packages/a/größe 1.js')
      .touch('packages/b/x.js')
      .touch('scripts/x.js');
    expect(await getVersionError(repo)).toMatch(
      /packages\/a\/package.json is still 1.0.0.*\n.*\n.*packages\/b\/package.json is still 2.0.0/,
    );
    expect(await getVersionError(repo.setVersion('1.0.1', A))).not.toContain(A);
    expect(await getVersionError(repo.setVersion('2.0.1', B))).toBeUndefined();
  },
);

test("in lerna's fixed mode, the version is in lerna.json", async () => {
  const repo = createRepo({ 'package.json': root, 'lerna.json': { version: '3.0.0' }, ...members }).touch(
    'packages/a/x.js',
  );
  expect(await getVersionError(repo)).toContain('The version in lerna.json is still 3.0.0.');
  expect(
    await getVersionError(repo.setVersion('3.0.1', 'lerna.json').setVersion('3.0.1', A)),
  ).toBeUndefined();
});

test('a root that is published is a package too, but a changed lock file needs no bump', async () => {
  const repo = createWorkspace({ 'package.json': { name: 'root', version: '5.0.0' } });
  expect(
    await getVersionError(repo.touch('pnpm-lock.yaml').touch('packages/a/x.js').setVersion('1.0.1', A)),
  ).toBeUndefined();
  expect(await getVersionError(repo.touch('src/x.js'))).toContain('5.0.1');
});

test('a bump that is too small is an error, even if the commit also changes the private root', async () => {
  expect(
    await getVersionError(createWorkspace().touch('tsconfig.json').setVersion('1.0.1', A), 'feat: x'),
  ).toContain('1.1.0');
});

test('tests and Markdown files need no bump, unless ignorePaths says otherwise', async () => {
  const repo = createWorkspace()
    .touch('packages/b/x.test.js')
    .touch('packages/b/test/x.js')
    .touch('packages/b/README.md');
  expect(await getVersionError(repo)).toBeUndefined();
  expect(await getVersionError(repo, 'fix: x', { ignorePaths: ['test', '*.test.js'] })).toContain('2.0.1');
  expect(await getVersionError(repo, 'fix: x', { ignorePaths: ['packages/b'] })).toBeUndefined();
});

test('a package.json that is not a workspace member belongs to the package around it', async () => {
  const repo = createWorkspace({ 'packages/a/fixtures/f/package.json': { name: 'f', version: '9.0.0' } });
  expect(await getVersionError(repo.touch('packages/a/fixtures/f/x.js'))).toContain('to 1.0.1.');
  expect(await getVersionError(repo.setVersion('1.0.1', A))).toBeUndefined();
});

describe('no error is reported for', () => {
  const published = { 'package.json': { name: 'root', version: '5.0.0' } };

  test('a new package', async () => {
    expect(
      await getVersionError(
        createWorkspace(published).stage({ 'packages/c/package.json': { name: 'c', version: '0.1.0' } }),
        'feat: x',
      ),
    ).toBeUndefined();
  });

  test.each([
    ['mv', 'packages/b', 'packages/c'],
    ['rm', '-r', 'packages/b'],
  ])('git %s', async (...args) => {
    const repo = createWorkspace(published);
    repo.git(...args);
    expect(await getVersionError(repo, 'feat!: x')).toBeUndefined();
  });

  test('a package that only updates its dependency on another member', async () => {
    const b = (version, range) => ({ [B]: { name: 'b', version, dependencies: { a: range } } });
    const repo = createWorkspace(b('2.0.0', '1.0.0')).touch('packages/a/x.js').setVersion('1.1.0', A);
    expect(await getVersionError(repo.stage(b('2.0.1', '1.1.0')), 'feat: x')).toBeUndefined();
  });
});

test('each commit is checked with the workspace layout that it has', async () => {
  const repo = createRepo().touch('packages/a/x.js').setVersion('1.2.4').record('fix: before the split');
  repo
    .stage({ 'pnpm-workspace.yaml': LAYOUTS.pnpm['pnpm-workspace.yaml'], ...members })
    .record('chore: split');
  repo.touch('packages/a/x.js').record('fix: after the split');
  expect(await lintRange(repo, { from: 'HEAD~3' }, { ticket: false })).toEqual([
    expect.stringMatching(/^fix: after the split: .*to 1\.0\.1\./s),
  ]);
});

test('the result is the same in the folder of a member as in the root', async () => {
  expect(await getVersionError(createWorkspace().touch('packages/b/x.js').at('packages/a'))).toContain(
    '2.0.1',
  );
});

test('a project in a subfolder needs a bump only for its own files', async () => {
  const repo = createRepo({
    'package.json': null,
    'web/package.json': { version: '1.0.0' },
    'web/.commitlintrc.json': {},
  });
  expect(await getVersionError(repo.touch('server/x.go').at('web'))).toBeUndefined();
  expect(await getVersionError(repo.touch('web/x.js').at('web'))).toContain(
    'The version in web/package.json is still 1.0.0.',
  );
});

test('with the branch strategy, the bump of a package depends on the commits that changed it', async () => {
  const repo = createWorkspace();
  repo.git('switch', '-c', 'topic');
  repo.touch('packages/a/x.js').setVersion('1.1.0', A).record('feat: in a').touch('packages/b/x.js');
  expect(await getVersionError(repo, 'fix: in b', { strategy: 'branch' })).toContain('to 2.0.1.');
  expect(
    await getVersionError(repo.setVersion('2.0.1', B), 'fix: in b', { strategy: 'branch' }),
  ).toBeUndefined();
});

test('with the release strategy, the bump of a package depends on its own unreleased commits', async () => {
  const repo = createWorkspace()
    .touch('packages/a/x.js')
    .record('feat: in a')
    .touch('packages/b/x.js')
    .record('fix: in b');
  const publish = (a) =>
    getVersionError(repo.setVersion(a, A).setVersion('2.0.1', B), `Publish\n\n - a@${a}\n - b@2.0.1`, {
      strategy: 'release',
    });
  expect(await publish('1.0.1')).toContain('to 1.1.0.');
  expect(await publish('1.1.0')).toBeUndefined();
});

test('a syntax error in the workspace file is reported', async () => {
  expect(await getVersionError(createWorkspace().stage({ 'pnpm-workspace.yaml': 'packages: [' }))).toContain(
    'pnpm-workspace.yaml cannot be read',
  );
});

describe.each([
  ['Cargo.toml', '[workspace]', '[package]', 'Cargo.lock', (range) => `[dependencies]\na = "${range}"\n`],
  [
    'pyproject.toml',
    '[tool.uv.workspace]',
    '[project]',
    'uv.lock',
    (range) => `dependencies = ["a>=${range}"]\n`,
  ],
])('a workspace in %s', (file, workspaceTable, packageTable, lockFile, dependOnA) => {
  const member = (name, version, rest = '') => ({
    [`libs/${name}/${file}`]: `${packageTable}\nname = "${name}"\nversion = "${version}"\n${rest}`,
  });
  const createMembers = () =>
    createRepo({
      'package.json': null,
      [file]: `${workspaceTable}\nmembers = ["libs/*"]\nexclude = ["libs/old"]\n`,
      ...member('a', '1.0.0'),
      ...member('b', '2.0.0', dependOnA('1.0.0')),
      ...member('old', '0.1.0'),
    });

  test('needs a bump in each changed member', async () => {
    const repo = createMembers()
      .touch('libs/a/x')
      .touch('libs/old/x')
      .touch('libs/b/tests/x')
      .touch(lockFile);
    const error = await getVersionError(repo, 'feat: x');
    expect(error.match(/The version in \S+ is still [\d.]+/g)).toEqual([
      `The version in libs/a/${file} is still 1.0.0.`,
    ]);
    expect(error.match(/requires/g)).toHaveLength(1);
    repo.stage({ ...member('a', '1.1.0'), ...member('b', '2.0.1', dependOnA('1.1.0')) });
    expect(await getVersionError(repo, 'feat: x')).toBeUndefined();
  });
});

describe('a Cargo workspace', () => {
  const files = (version) => ({
    'package.json': null,
    'Cargo.toml': `[workspace]\nmembers = ["a", "xtask"]\n[workspace.package]\nversion = "${version}"\n`,
    'a/Cargo.toml': '[package]\nname = "a"\nversion.workspace = true\n',
    'xtask/Cargo.toml': '[package]\nname = "xtask"\nversion = "0.1.0"\npublish = false\n',
  });

  test('holds the version that its crates inherit', async () => {
    const repo = createRepo(files('1.0.0')).touch('a/src/lib.rs');
    expect(await getVersionError(repo)).toContain('The version in Cargo.toml is still 1.0.0.');
    expect(await getVersionError(repo.stage({ 'Cargo.toml': files('1.0.1')['Cargo.toml'] }))).toBeUndefined();
  });

  test("has the root's path dependencies as members", async () => {
    const repo = createRepo({
      'package.json': null,
      'Cargo.toml': '[workspace]\n[package]\nversion = "1.0.0"\n[dependencies]\ncore = { path = "core" }\n',
      'core/Cargo.toml': '[package]\nname = "core"\nversion = "2.0.0"\n',
    });
    expect(await getVersionError(repo.touch('core/lib.rs'))).toContain('to 2.0.1.');
  });

  test('requires no bump in a crate that is not published', async () => {
    expect(await getVersionError(createRepo(files('1.0.0')).touch('xtask/main.rs'))).toBeUndefined();
  });

  test('inside a published npm package is a part of that package', async () => {
    const repo = createRepo({ ...files('0.1.0'), 'package.json': { version: '1.2.3' } }).touch(
      'a/src/lib.rs',
    );
    expect(await getVersionError(repo)).toContain('The version in package.json is still 1.2.3.');
  });
});

test('an Nx project is a package, although no file lists it', async () => {
  const repo = createRepo({ 'package.json': root, 'nx.json': {}, ...members, 'packages/a/project.json': {} });
  expect(await getVersionError(repo.touch('packages/a/x.js'))).toContain('to 1.0.1.');
});
