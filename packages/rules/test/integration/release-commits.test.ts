// How release commits and reverts are recognised, and which earlier commits count for a release.
import { describe, expect, test } from 'vitest';
import { lintRange, lintStaged, createRepo } from '../../../../test/support/linter.ts';

const RULE = 'version-bump-matches-type';
const RELEASE_STRATEGY = { version: { strategy: 'release' } };
const FIX = 'fix: ACME-7 retry';
const FEAT = 'feat: ACME-7 add it';
const BREAK = 'feat!: ACME-7 drop it';
const getHeadId = (repo) => repo.git('rev-parse', 'HEAD');
/** Stages `version`, and returns the errors of its release commit. */
const lintRelease = (repo, version, options = RELEASE_STRATEGY) =>
  lintStaged(repo.setVersion(version), `chore(release): ${version}`, options);
const versionErrorWith = (text) => ({ [RULE]: expect.stringContaining(text) });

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
  ])('%j is exempt from the format rules, but its bump is checked', async (format) => {
    const repo = createRepo().touch().record(FEAT);
    const lint = (to) => lintStaged(repo.setVersion(to), format.replace('%s', to), RELEASE_STRATEGY);
    expect(await lint('1.2.4')).toEqual(versionErrorWith('to 1.3.0.'));
    expect(await lint('1.3.0')).toEqual({});
  });

  test.each([
    ['Release the lock sooner', 'header-pattern'],
    ['fix: ACME-7 release the lock', RULE],
    ['chore!: ACME-7 publish as a module', RULE],
    ['chore: ACME-7 bump eslint', RULE],
    ['chore: ACME-7 name the publisher', RULE],
  ])('is not recognised in %j, although the version changes', async (message, rule) => {
    expect(await lintStaged(createRepo().setVersion('1.3.0'), message, RELEASE_STRATEGY)).toHaveProperty(
      rule,
    );
  });

  test.each([
    'ci: publish from a tag',
    'chore(release): repair the workflow',
    'docs: notes for release 1.3.0',
  ])('is not recognised in %j if no version changes', async (message) => {
    expect(Object.keys(await lintStaged(createRepo().touch(), message, RELEASE_STRATEGY))).toEqual([
      'ticket-reference',
    ]);
  });

  test('that announces a version must set it, unless the project has no version', async () => {
    const message = 'chore(release): prepare for v1.3.0';
    expect(await lintStaged(createRepo().touch(), message, RELEASE_STRATEGY)).toEqual(
      versionErrorWith('is still 1.2.3'),
    );
    expect(await lintStaged(createRepo({ 'package.json': null }).touch(), message, RELEASE_STRATEGY)).toEqual(
      {},
    );
  });

  test('is recognised by releasePattern, or by a header that is the tag', async () => {
    const options = { version: { strategy: 'release', releasePattern: /^ship /i, tagPrefix: 'app-' } };
    const repo = createRepo().record(FIX).setVersion('1.2.4');
    expect(await lintStaged(repo, 'Ship it', options)).toEqual({});
    expect(await lintStaged(repo, 'app-1.2.4', options)).toEqual({});
  });
});

describe('the footer Release-As', () => {
  test('needs no bump in its own commit, and the newest one sets the version of the release', async () => {
    const repo = createRepo().touch().record(BREAK);
    expect(await lintStaged(repo, 'chore: release 1.3.0\n\nRelease-As: 1.3.0', RELEASE_STRATEGY)).toEqual({});
    repo.record('chore: ACME-8 old\n\nRelease-As: 3.0.0').record('chore: ACME-8 keep\n\nrelease-as: v1.3.0');
    expect(await lintRelease(repo, '1.3.0')).toEqual({});
    expect(await lintRelease(repo, '2.0.0')).toEqual(
      versionErrorWith('"Release-As: 1.3.0" sets the version of this release.'),
    );
  });

  test('has no effect after its release', async () => {
    const repo = createRepo().record('chore: x\n\nRelease-As: 2.0.0').setVersion('2.0.0').record('2.0.0');
    expect(await lintRelease(repo.record(FIX), '2.0.1')).toEqual({});
  });
});

describe('a commit requires no bump', () => {
  test('if a later commit reverts it by its id', async () => {
    const repo = createRepo().touch().record(`${BREAK} (#20)`);
    repo.record(`revert: ACME-8 undo it\n\nThis reverts commit ${getHeadId(repo)}.`).record(FIX);
    expect(await lintRelease(repo, '1.2.4')).toEqual({});
  });

  test('if its merge is reverted, unless that revert is reverted too', async () => {
    const repo = createRepo();
    repo.git('switch', '-c', 'topic');
    repo.touch('a.js').record(BREAK).git('switch', 'main');
    repo.touch('b.js').record(FEAT).git('merge', '--no-edit', 'topic');
    repo.git('revert', '--no-edit', '-m', '1', 'HEAD');
    expect(await lintRelease(repo, '1.2.4')).toEqual(versionErrorWith('to 1.3.0.'));
    repo.git('reset', '--hard');
    repo.git('revert', '--no-edit', 'HEAD');
    expect(await lintRelease(repo, '1.3.0')).toEqual(versionErrorWith('to 2.0.0.'));
  });

  test('if a dependency bot wrote it, or the config ignores it', async () => {
    const notes = 'chore(deps): update left\n\nBREAKING CHANGE: needs a newer runtime';
    const repo = createRepo();
    repo.git('commit', '--allow-empty', '--author=renovate[bot] <bot@example.com>', '-m', notes);
    repo.record('feat: WIP');
    expect(await lintRelease(repo, '1.2.4')).toEqual(
      versionErrorWith('at least a minor version bump, because of "feat: WIP"'),
    );
    expect(
      await lintRelease(repo, '1.2.4', { ...RELEASE_STRATEGY, ignores: [(text) => text.includes('WIP')] }),
    ).toEqual({});
    repo.git('reset', '--hard');
    expect(await lintRelease(repo.record(notes), '1.3.0')).toEqual(
      versionErrorWith('the breaking change in "chore(deps): update left"'),
    );
  });
});

describe('a revert', () => {
  test.each(['commit', 'branch', 'release'])('may undo a bump with the %s strategy', async (strategy) => {
    const repo = createRepo().setVersion('1.3.0').record('1.3.0');
    const bumpId = getHeadId(repo);
    const otherId = getHeadId(repo.touch().record('docs: ACME-7 explain'));
    const lint = (to, text) =>
      lintStaged(repo.setVersion(to), `revert: ACME-8 undo it${text}`, { version: { strategy } });
    expect(await lint('1.2.3', '')).toEqual({});
    expect(await lint('1.2.3', `\n\nThis reverts commit ${bumpId}.`)).toEqual({});
    expect(await lint('1.2.3', `\n\nThis reverts commit ${otherId}.`)).toHaveProperty(RULE);
    expect(await lint('1.2.2', '')).toHaveProperty(RULE);
    expect(
      await lintStaged(repo.setVersion('1.2.3'), `${FIX} the rollback`, { version: { strategy } }),
    ).toHaveProperty(RULE);
  });

  test('may roll back a Maven release and the SNAPSHOT after it', async () => {
    const pom = (version) => ({ 'pom.xml': `<project><version>${version}</version></project>` });
    const repo = createRepo({ 'package.json': null, ...pom('1.3.0-SNAPSHOT') }).record(FEAT);
    for (const [version, header] of [
      ['1.3.0', 'prepare release app-1.3.0'],
      ['1.3.1-SNAPSHOT', 'prepare for next development iteration'],
      ['1.3.0-SNAPSHOT', 'rollback the release of app-1.3.0'],
    ])
      repo.stage(pom(version)).record(`[maven-release-plugin] ${header}`);
    expect(await lintRange(repo, { from: 'HEAD~3' }, RELEASE_STRATEGY)).toEqual([]);
  });
});

describe('a missing bump', () => {
  test.each([
    { '.releaserc.json': {} },
    { '.changeset/config.json': {} },
    { 'package.json': { version: '1.2.3', devDependencies: { 'semantic-release': '^24' } } },
    { '.github/workflows/release.yml': 'steps:\n  - uses: googleapis/release-please-action@v4\n' },
  ])('is not an error if a release tool sets the version: %j', async (files) => {
    const repo = createRepo(files).touch();
    expect(await lintStaged(repo, FIX)).toEqual({});
    expect(await lintStaged(repo, FIX, { version: { strategy: 'commit' } })).toEqual(
      versionErrorWith('1.2.4'),
    );
    expect(await lintStaged(repo.setVersion('1.2.2'), FIX)).toEqual(versionErrorWith('backwards'));
    repo.git('reset', '--hard');
    expect(await lintStaged(repo.record(FEAT).setVersion('1.2.4'), 'chore: release 1.2.4')).toEqual(
      versionErrorWith('1.3.0'),
    );
  });

  test('is an error if the project only has a tool that people run by hand', async () => {
    expect(
      await lintStaged(
        createRepo({
          '.release-it.json': {},
          'package.json': { version: '1.2.3', release: 'stable' },
        }).touch(),
        FIX,
      ),
    ).toEqual(versionErrorWith('1.2.4'));
  });

  test.each(['0.0.0-development', '0.0.0-semantically-released', '${VERSION}'])(
    'is not an error if the version is the placeholder %s',
    async (version) => {
      expect(await lintStaged(createRepo({ 'package.json': { version } }).touch(), FIX)).toEqual({});
    },
  );
});

test('tagPrefix says which tags on a maintenance branch are releases', async () => {
  const repo = createRepo();
  repo.git('switch', '-c', '1.x');
  repo.setVersion('1.2.4').record(FIX).git('tag', 'app/1.2.4');
  const lint = (version) => lintStaged(repo.touch(), FIX, { version: { strategy: 'branch', ...version } });
  expect(await lint({})).toEqual({});
  expect(await lint({ tagPrefix: 'app/' })).toEqual(versionErrorWith('compared with app/1.2.4'));
});

test('a moved package keeps its unreleased commits', async () => {
  const repo = createRepo({
    'package.json': { private: true, workspaces: ['packages/*'] },
    'packages/a/package.json': { name: 'a', version: '1.0.0' },
  });
  repo.touch('packages/a/x.js').record(FEAT).git('mv', 'packages/a', 'packages/b');
  repo.record('chore: ACME-7 move it').setVersion('1.0.1', 'packages/b/package.json');
  expect(await lintStaged(repo, 'Publish', RELEASE_STRATEGY)).toEqual(versionErrorWith('to 1.1.0.'));
});

test('a SNAPSHOT may have any bump, and its release may be lower than the SNAPSHOT', async () => {
  const pom = (version) => ({ 'pom.xml': `<project><version>${version}</version></project>` });
  const repo = createRepo({ 'package.json': null, ...pom('1.2.3') }).record(FEAT);
  const lint = (to) => lintStaged(repo.stage(pom(to)), `chore(main): release ${to}`, RELEASE_STRATEGY);
  expect(await lint('1.2.4-SNAPSHOT')).toEqual({});
  repo.stage(pom('2.0.0-SNAPSHOT')).record('chore(main): release 2.0.0-SNAPSHOT');
  expect(await lint('1.3.0')).toEqual({});
  expect(await lint('1.2.4')).toEqual(versionErrorWith('to 1.3.0.'));
});

test('a Bitbucket squash has the type of the title in its body, and a squash may contain a release', async () => {
  const repo = createRepo().record(`Merged in topic (pull request #12)\n\n${FEAT}`);
  expect(await lintRelease(repo, '1.2.4')).toEqual(versionErrorWith('to 1.3.0.'));
  expect(
    await lintStaged(
      repo.setVersion('1.3.0'),
      `${FIX} (#13)\n\n* ${FIX}\n\n* chore(release): 1.3.0`,
      RELEASE_STRATEGY,
    ),
  ).toEqual({});
});
