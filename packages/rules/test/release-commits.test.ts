import { describe, expect, test } from 'vitest';
import { lintRange, lintStaged, lintText, repoWith } from '../../../test/support/linter.ts';

const RULE = 'version-bump-matches-type';
const release = { version: { strategy: 'release' } };
const [FIX, FEAT, BREAK] = ['fix: ACME-7 retry', 'feat: ACME-7 add it', 'feat!: ACME-7 drop it'];
const head = (repo) => repo.git('rev-parse', 'HEAD');
/** The errors of a release to `version`. */
const ship = (repo, version, options = release) =>
  lintStaged(repo.setVersion(version), `chore(release): ${version}`, options);
const asking = (text) => ({ [RULE]: expect.stringContaining(text) });
const recordBy = (repo, author, message) => (
  repo.git('commit', '--allow-empty', `--author=${author}`, '-m', message),
  repo
);

describe('a release commit', () => {
  test.each([
    'Version Packages (#45)',
    'Release %s',
    'Bump version: 1.2.3 → %s',
    '[maven-release-plugin] prepare release app-%s',
    'v%s (#45)',
    'Merged PR 12: Release %s',
    'chore(changeset): release',
    'build: publish v%s',
    'release: %s',
    'chore: prepare %s',
    'Bump version to %s',
  ])('%j is free of form, and judged by its size', async (form) => {
    const repo = repoWith().touch().record(FEAT);
    const lint = (to) => lintStaged(repo.setVersion(to), form.replace('%s', to), release);
    expect(await lint('1.2.4')).toEqual(asking('set it to 1.3.0'));
    expect(await lint('1.3.0')).toEqual({});
  });

  test.each([
    ['Release the lock sooner', 'header-pattern'],
    ['fix: ACME-7 release the lock', RULE],
    ['chore!: ACME-7 publish as a module', RULE],
    ['chore: ACME-7 bump eslint', RULE],
    ['chore: ACME-7 name the publisher', RULE],
  ])('%j is none, though it moves the version', async (message, rule) => {
    expect(await lintStaged(repoWith().setVersion('1.3.0'), message, release)).toHaveProperty(rule);
  });

  test.each(['ci: publish from a tag', 'chore(release): mend the workflow', 'docs: notes for release 1.3.0'])(
    '%j is none where no version moves',
    async (message) => {
      expect(Object.keys(await lintStaged(repoWith().touch(), message, release))).toEqual([
        'ticket-reference',
      ]);
    },
  );

  test('that announces a version must set it, unless the project has none', async () => {
    const message = 'chore(release): prepare for v1.3.0';
    expect(await lintStaged(repoWith().touch(), message, release)).toEqual(asking('stays at 1.2.3'));
    expect(await lintStaged(repoWith({ 'package.json': null }).touch(), message, release)).toEqual({});
  });

  test("may have a team's own header, or its tag's", async () => {
    const options = { version: { strategy: 'release', releasePattern: /^ship /i, tagPrefix: 'app-' } };
    const repo = repoWith().record(FIX).setVersion('1.2.4');
    expect(await lintStaged(repo, 'Ship it', options)).toEqual({});
    expect(await lintStaged(repo, 'app-1.2.4', options)).toEqual({});
    await expect(lintText('x', { version: { releasePattern: '(' } })).rejects.toThrow(
      'version.releasePattern cannot be used',
    );
  });
});

describe('Release-As', () => {
  test('needs no version of its own, and decides the release either way', async () => {
    const repo = repoWith().touch().record(BREAK);
    expect(await lintStaged(repo, 'chore: release 1.3.0\n\nRelease-As: 1.3.0', release)).toEqual({});
    repo.record('chore: ACME-8 old\n\nRelease-As: 3.0.0').record('chore: ACME-8 keep\n\nrelease-as: v1.3.0');
    expect(await ship(repo, '1.3.0')).toEqual({});
    expect(await ship(repo, '2.0.0')).toEqual(asking('"Release-As: 1.3.0" decides the release'));
  });

  test('is spent with its release', async () => {
    const repo = repoWith().record('chore: x\n\nRelease-As: 2.0.0').setVersion('2.0.0').record('2.0.0');
    expect(await ship(repo.record(FIX), '2.0.1')).toEqual({});
  });
});

describe('a commit calls for nothing', () => {
  test.each([
    (sha) => `revert: ACME-8 undo it\n\nThis reverts commit ${sha}.`,
    (sha) => `revert: keep the export\n\nRefs: 1234567, ${sha.slice(0, 7)}`,
    () => `Revert "${BREAK} (#20)" (#21)`,
    () => 'Revert "Drop it" (#21)\n\nReverts example/app#20',
    () => `revert: ${BREAK}`,
  ])('once it is reverted: %#', async (revert) => {
    const repo = repoWith().touch().record(`${BREAK} (#20)`);
    repo.record(revert(head(repo))).record(FIX);
    expect(await ship(repo, '1.2.4')).toEqual({});
  });

  test('once its merge is reverted, until that is reverted too', async () => {
    const repo = repoWith();
    repo.git('switch', '-c', 'topic');
    repo.touch('a.js').record(BREAK).git('switch', 'main');
    repo.touch('b.js').record(FEAT).git('merge', '--no-edit', 'topic');
    repo.git('revert', '--no-edit', '-m', '1', 'HEAD');
    expect(await ship(repo, '1.2.4')).toEqual(asking('set it to 1.3.0'));
    repo.git('reset', '--hard');
    repo.git('revert', '--no-edit', 'HEAD');
    expect(await ship(repo, '1.3.0')).toEqual(asking('set it to 2.0.0'));
  });

  test('but not when another is reverted', async () => {
    const repo = repoWith()
      .record(`${BREAK} (#20)`)
      .record('Revert "fix: other (#2)" (#21)\n\nReverts example/app#2');
    expect(await ship(repo, '1.2.4')).toEqual(asking('set it to 2.0.0'));
  });

  test('if a dependency bot wrote it, or it is ignored', async () => {
    const notes = 'chore(deps): update left\n\nBREAKING CHANGE: needs a newer runtime';
    const repo = recordBy(repoWith(), 'renovate[bot] <bot@example.com>', notes).record('feat: WIP');
    expect(await ship(repo, '1.2.4')).toEqual(asking('for "feat: WIP" the release needs at least a minor'));
    expect(await ship(repo, '1.2.4', { ...release, ignores: [(text) => text.includes('WIP')] })).toEqual({});
    repo.git('reset', '--hard');
    expect(await ship(repo.record(notes), '1.3.0')).toEqual(
      asking('the breaking change in "chore(deps): update left"'),
    );
  });
});

describe('a revert', () => {
  test.each(['commit', 'branch', 'release'])(
    'may take a bump back under the %s strategy',
    async (strategy) => {
      const repo = repoWith().setVersion('1.3.0').record('1.3.0');
      const bump = head(repo);
      const other = head(repo.touch().record('docs: ACME-7 explain'));
      const lint = (to, text) =>
        lintStaged(repo.setVersion(to), `revert: ACME-8 undo it${text}`, { version: { strategy } });
      expect(await lint('1.2.3', '')).toEqual({});
      expect(await lint('1.2.3', `\n\nThis reverts commit ${bump}.`)).toEqual({});
      expect(await lint('1.2.3', `\n\nThis reverts commit ${other}.`)).toHaveProperty(RULE);
      expect(await lint('1.2.2', '')).toHaveProperty(RULE);
      expect(
        await lintStaged(repo.setVersion('1.2.3'), `${FIX} the rollback`, { version: { strategy } }),
      ).toHaveProperty(RULE);
    },
  );

  test("Maven's release is prepared, followed by a SNAPSHOT, and rolled back", async () => {
    const pom = (version) => ({ 'pom.xml': `<project><version>${version}</version></project>` });
    const repo = repoWith({ 'package.json': null, ...pom('1.3.0-SNAPSHOT') }).record(FEAT);
    for (const [version, header] of [
      ['1.3.0', 'prepare release app-1.3.0'],
      ['1.3.1-SNAPSHOT', 'prepare for next development iteration'],
      ['1.3.0-SNAPSHOT', 'rollback the release of app-1.3.0'],
    ])
      repo.stage(pom(version)).record(`[maven-release-plugin] ${header}`);
    expect(await lintRange(repo, { from: 'HEAD~3' }, release)).toEqual([]);
  });
});

describe('a missing bump', () => {
  test.each([
    { '.releaserc.json': {} },
    { '.changeset/config.json': {} },
    { 'package.json': { version: '1.2.3', devDependencies: { 'semantic-release': '^24' } } },
    { '.github/workflows/release.yml': 'steps:\n  - uses: googleapis/release-please-action@v4\n' },
  ])('is no error where a tool owns the version: %j', async (files) => {
    const repo = repoWith(files).touch();
    expect(await lintStaged(repo, FIX)).toEqual({});
    expect(await lintStaged(repo, FIX, { version: { strategy: 'commit' } })).toEqual(asking('1.2.4'));
    expect(await lintStaged(repo.setVersion('1.2.2'), FIX)).toEqual(asking('backwards'));
    repo.git('reset', '--hard');
    expect(await lintStaged(repo.record(FEAT).setVersion('1.2.4'), 'chore: release 1.2.4')).toEqual(
      asking('1.3.0'),
    );
  });

  test('is one beside a tool that people run themselves', async () => {
    expect(
      await lintStaged(
        repoWith({ '.release-it.json': {}, 'package.json': { version: '1.2.3', release: 'stable' } }).touch(),
        FIX,
      ),
    ).toEqual(asking('1.2.4'));
  });

  test.each(['0.0.0-development', '0.0.0-semantically-released', '${VERSION}'])(
    'is none at %s',
    async (version) => {
      expect(await lintStaged(repoWith({ 'package.json': { version } }).touch(), FIX)).toEqual({});
    },
  );
});

test("a maintenance branch's tag is known by tagPrefix", async () => {
  const repo = repoWith();
  repo.git('switch', '-c', '1.x');
  repo.setVersion('1.2.4').record(FIX).git('tag', 'app/1.2.4');
  const lint = (version) => lintStaged(repo.touch(), FIX, { version: { strategy: 'branch', ...version } });
  expect(await lint({})).toEqual({});
  expect(await lint({ tagPrefix: 'app/' })).toEqual(asking('over app/1.2.4'));
});

test('a moved package keeps its unreleased commits', async () => {
  const repo = repoWith({
    'package.json': { private: true, workspaces: ['packages/*'] },
    'packages/a/package.json': { name: 'a', version: '1.0.0' },
  });
  repo.touch('packages/a/x.js').record(FEAT).git('mv', 'packages/a', 'packages/b');
  repo.record('chore: ACME-7 move it').setVersion('1.0.1', 'packages/b/package.json');
  expect(await lintStaged(repo, 'Publish', release)).toEqual(asking('set it to 1.1.0'));
});

test('a SNAPSHOT is opened at any size, and may be released below itself', async () => {
  const pom = (version) => ({ 'pom.xml': `<project><version>${version}</version></project>` });
  const repo = repoWith({ 'package.json': null, ...pom('1.2.3') }).record(FEAT);
  const lint = (to) => lintStaged(repo.stage(pom(to)), `chore(main): release ${to}`, release);
  expect(await lint('1.2.4-SNAPSHOT')).toEqual({});
  repo.stage(pom('2.0.0-SNAPSHOT')).record('chore(main): release 2.0.0-SNAPSHOT');
  expect(await lint('1.3.0')).toEqual({});
  expect(await lint('1.2.4')).toEqual(asking('set it to 1.3.0'));
});

test("a squash counts by the title that Bitbucket puts in its body, and may hold its branch's release", async () => {
  const repo = repoWith().record(`Merged in topic (pull request #12)\n\n${FEAT}`);
  expect(await ship(repo, '1.2.4')).toEqual(asking('set it to 1.3.0'));
  expect(
    await lintStaged(
      repo.setVersion('1.3.0'),
      `${FIX} (#13)\n\n* ${FIX}\n\n* chore(release): 1.3.0`,
      release,
    ),
  ).toEqual({});
});
