import { describe, expect, test } from 'vitest';
import { lintRange, lintStaged, repoWith } from '../../../test/support/linter.ts';

const [A, B] = ['packages/a/package.json', 'packages/b/package.json'];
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
const workspace = (files = {}) => repoWith({ ...LAYOUTS.pnpm, ...members, ...files });
const errorOf = async (repo, message = 'fix: x', version = {}) =>
  (await lintStaged(repo, message, { ticket: false, version }))['version-bump-matches-type'];

test.each(Object.entries(LAYOUTS))(
  '%s: each touched package is judged by its own version',
  async (_, layout) => {
    const repo = repoWith({ ...layout, ...members })
      .touch('packages/a/größe 1.js')
      .touch('packages/b/x.js')
      .touch('scripts/x.js');
    expect(await errorOf(repo)).toMatch(
      /packages\/a\/package.json stays at 1.0.0.*\n.*packages\/b\/package.json stays at 2.0.0/,
    );
    expect(await errorOf(repo.setVersion('1.0.1', A))).not.toContain(A);
    expect(await errorOf(repo.setVersion('2.0.1', B))).toBeUndefined();
  },
);

test("lerna's fixed mode is judged by lerna.json", async () => {
  const repo = repoWith({ 'package.json': root, 'lerna.json': { version: '3.0.0' }, ...members }).touch(
    'packages/a/x.js',
  );
  expect(await errorOf(repo)).toContain('lerna.json stays at 3.0.0');
  expect(await errorOf(repo.setVersion('3.0.1', 'lerna.json').setVersion('3.0.1', A))).toBeUndefined();
});

test('a root that is published is a package too, but lock files do not touch it', async () => {
  const repo = workspace({ 'package.json': { name: 'root', version: '5.0.0' } });
  expect(
    await errorOf(repo.touch('pnpm-lock.yaml').touch('packages/a/x.js').setVersion('1.0.1', A)),
  ).toBeUndefined();
  expect(await errorOf(repo.touch('src/x.js'))).toContain('5.0.1');
});

test("a private root's files do not excuse a small bump", async () => {
  expect(await errorOf(workspace().touch('tsconfig.json').setVersion('1.0.1', A), 'feat: x')).toContain(
    '1.1.0',
  );
});

test('tests and Markdown touch nothing, unless ignorePaths says otherwise', async () => {
  const repo = workspace()
    .touch('packages/b/x.test.js')
    .touch('packages/b/test/x.js')
    .touch('packages/b/README.md');
  expect(await errorOf(repo)).toBeUndefined();
  expect(await errorOf(repo, 'fix: x', { ignorePaths: ['test', '*.test.js'] })).toContain('2.0.1');
  expect(await errorOf(repo, 'fix: x', { ignorePaths: ['packages/b'] })).toBeUndefined();
});

test('a manifest that is no member belongs to the package around it', async () => {
  const repo = workspace({ 'packages/a/fixtures/f/package.json': { name: 'f', version: '9.0.0' } });
  expect(await errorOf(repo.touch('packages/a/fixtures/f/x.js'))).toContain('set it to 1.0.1');
  expect(await errorOf(repo.setVersion('1.0.1', A))).toBeUndefined();
});

describe('no false alarm for', () => {
  const published = { 'package.json': { name: 'root', version: '5.0.0' } };

  test('a new package', async () => {
    expect(
      await errorOf(
        workspace(published).stage({ 'packages/c/package.json': { name: 'c', version: '0.1.0' } }),
        'feat: x',
      ),
    ).toBeUndefined();
  });

  test.each([
    ['mv', 'packages/b', 'packages/c'],
    ['rm', '-r', 'packages/b'],
  ])('git %s', async (...args) => {
    const repo = workspace(published);
    repo.git(...args);
    expect(await errorOf(repo, 'feat!: x')).toBeUndefined();
  });

  test("a package that only follows its sibling's new version", async () => {
    const b = (version, range) => ({ [B]: { name: 'b', version, dependencies: { a: range } } });
    const repo = workspace(b('2.0.0', '1.0.0')).touch('packages/a/x.js').setVersion('1.1.0', A);
    expect(await errorOf(repo.stage(b('2.0.1', '1.1.0')), 'feat: x')).toBeUndefined();
  });
});

test('the layout is that of the commit being judged', async () => {
  const repo = repoWith().touch('packages/a/x.js').setVersion('1.2.4').record('fix: before the split');
  repo
    .stage({ 'pnpm-workspace.yaml': LAYOUTS.pnpm['pnpm-workspace.yaml'], ...members })
    .record('chore: split');
  repo.touch('packages/a/x.js').record('fix: after the split');
  expect(await lintRange(repo, { from: 'HEAD~3' }, { ticket: false })).toEqual([
    expect.stringMatching(/^fix: after the split: .*1\.0\.1/),
  ]);
});

test('a run from inside a member gives the verdict of the root', async () => {
  expect(await errorOf(workspace().touch('packages/b/x.js').at('packages/a'))).toContain('2.0.1');
});

test('a project in a subfolder is judged only for its own files', async () => {
  const repo = repoWith({
    'package.json': null,
    'web/package.json': { version: '1.0.0' },
    'web/.commitlintrc.json': {},
  });
  expect(await errorOf(repo.touch('server/x.go').at('web'))).toBeUndefined();
  expect(await errorOf(repo.touch('web/x.js').at('web'))).toContain('web/package.json stays at 1.0.0');
});

test('under the branch strategy each package follows the commits that touched it', async () => {
  const repo = workspace();
  repo.git('switch', '-c', 'topic');
  repo.touch('packages/a/x.js').setVersion('1.1.0', A).record('feat: in a').touch('packages/b/x.js');
  expect(await errorOf(repo, 'fix: in b', { strategy: 'branch' })).toContain('set it to 2.0.1');
  expect(await errorOf(repo.setVersion('2.0.1', B), 'fix: in b', { strategy: 'branch' })).toBeUndefined();
});

test('under the release strategy each package follows its own unreleased commits', async () => {
  const repo = workspace()
    .touch('packages/a/x.js')
    .record('feat: in a')
    .touch('packages/b/x.js')
    .record('fix: in b');
  const publish = (a) =>
    errorOf(repo.setVersion(a, A).setVersion('2.0.1', B), `Publish\n\n - a@${a}\n - b@2.0.1`, {
      strategy: 'release',
    });
  expect(await publish('1.0.1')).toContain('set it to 1.1.0');
  expect(await publish('1.1.0')).toBeUndefined();
});

test('a broken workspace file is named', async () => {
  expect(await errorOf(workspace().stage({ 'pnpm-workspace.yaml': 'packages: [' }))).toContain(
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
])('a workspace in %s', (file, table, own, lock, needs) => {
  const member = (name, version, rest = '') => ({
    [`libs/${name}/${file}`]: `${own}\nname = "${name}"\nversion = "${version}"\n${rest}`,
  });
  const start = () =>
    repoWith({
      'package.json': null,
      [file]: `${table}\nmembers = ["libs/*"]\nexclude = ["libs/old"]\n`,
      ...member('a', '1.0.0'),
      ...member('b', '2.0.0', needs('1.0.0')),
      ...member('old', '0.1.0'),
    });

  test('has each touched member judged by its own version', async () => {
    const repo = start().touch('libs/a/x').touch('libs/old/x').touch('libs/b/tests/x').touch(lock);
    expect(await errorOf(repo, 'feat: x')).toMatch(new RegExp(`^[^\n]*libs/a/${file} stays at 1.0.0[^\n]*$`));
    repo.stage({ ...member('a', '1.1.0'), ...member('b', '2.0.1', needs('1.1.0')) });
    expect(await errorOf(repo, 'feat: x')).toBeUndefined();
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
    const repo = repoWith(files('1.0.0')).touch('a/src/lib.rs');
    expect(await errorOf(repo)).toContain('but Cargo.toml stays at 1.0.0');
    expect(await errorOf(repo.stage({ 'Cargo.toml': files('1.0.1')['Cargo.toml'] }))).toBeUndefined();
  });

  test("has the root's path dependencies as members", async () => {
    const repo = repoWith({
      'package.json': null,
      'Cargo.toml': '[workspace]\n[package]\nversion = "1.0.0"\n[dependencies]\ncore = { path = "core" }\n',
      'core/Cargo.toml': '[package]\nname = "core"\nversion = "2.0.0"\n',
    });
    expect(await errorOf(repo.touch('core/lib.rs'))).toContain('set it to 2.0.1');
  });

  test('asks nothing of a crate that is not published', async () => {
    expect(await errorOf(repoWith(files('1.0.0')).touch('xtask/main.rs'))).toBeUndefined();
  });

  test('below a published npm package is a part of that', async () => {
    const repo = repoWith({ ...files('0.1.0'), 'package.json': { version: '1.2.3' } }).touch('a/src/lib.rs');
    expect(await errorOf(repo)).toContain('package.json stays at 1.2.3');
  });
});

test('an Nx project is a package without being listed', async () => {
  const repo = repoWith({ 'package.json': root, 'nx.json': {}, ...members, 'packages/a/project.json': {} });
  expect(await errorOf(repo.touch('packages/a/x.js'))).toContain('set it to 1.0.1');
});
