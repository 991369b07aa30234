// The version rule with the strategies commit, branch and release, in real repositories.
import { describe, expect, test } from 'vitest';
import { lintRange, lintStaged, createRepo } from '../../../../test/support/linter.ts';

const RULE = 'version-bump-matches-type';
const getVersionError = async (repo, message, version = {}) =>
  (await lintStaged(repo, message, { ticket: false, version }))[RULE];

test('the commit strategy compares the staged version with the committed one', async () => {
  const repo = createRepo();
  expect(await getVersionError(repo.setVersion('1.2.4'), 'feat: x')).toContain(
    'The version in package.json changes from 1.2.3 to 1.2.4.\n    Set the version in package.json to 1.3.0. To do this, run: commitpact bump feat',
  );
  expect(await getVersionError(repo.setVersion('1.3.0'), 'feat: x')).toBeUndefined();
  expect(await getVersionError(repo.setVersion('1.2.4.1'), 'fix: x')).toContain(
    'package.json has the version "1.2.4.1", which is not a semver version such as 1.2.3 or 1.2.3-rc.1',
  );
});

test('with the commit strategy, a release commit must only raise the version', async () => {
  const repo = createRepo();
  expect(await getVersionError(repo.setVersion('3.0.0'), 'chore(release): publish')).toBeUndefined();
  expect(await getVersionError(repo.setVersion('1.2.2'), 'chore(release): publish')).toContain(
    'A release must raise the version.',
  );
});

test('[skip version] skips the version rule, and no other rule', async () => {
  const errors = await lintStaged(createRepo().touch(), 'fix: retry [skip version]');
  expect(Object.keys(errors)).toEqual(['ticket-reference']);
});

test('with "never", the version may not change', async () => {
  const options = { ticket: false, rules: { [RULE]: [2, 'never'] } };
  expect(await lintStaged(createRepo().touch(), 'feat: x', options)).toEqual({});
  expect((await lintStaged(createRepo().setVersion('1.3.0'), 'feat: x', options))[RULE]).toContain(
    'The version may not change.',
  );
});

test('the error says so if the new version is not staged', async () => {
  const repo = createRepo()
    .touch()
    .save({ 'package.json': { version: '1.2.4' } });
  expect(await getVersionError(repo, 'fix: x')).toContain(
    'The version 1.2.4 is in your working tree, but it is not staged. Run: git add package.json',
  );
});

test('a project without an earlier version passes', async () => {
  const repo = createRepo({ 'package.json': null }).touch();
  expect(await getVersionError(repo, 'fix: x')).toBeUndefined();
  expect(
    await getVersionError(repo.stage({ 'package.json': { version: '5.0.0' } }), 'fix: x'),
  ).toBeUndefined();
  expect(
    await getVersionError(createRepo({ 'package.json': { scripts: { version: 'true' } } }).touch(), 'fix: x'),
  ).toBeUndefined();
});

test.each([
  ['{ "version": "1.2.3",\n}', 'package.json cannot be read: It is not valid JSON in line 2'],
  ['[]', 'JSON object'],
  ['{ "version": "next" }', 'which is not a semver version such as 1.2.3 or 1.2.3-rc.1'],
  ['{ "version": 1.2 }', 'has the version 1.2, which is not a semver version such as 1.2.3 or 1.2.3-rc.1'],
])('the invalid package.json %j is reported, and a commit may repair it', async (broken, error) => {
  // The file on disk stays valid, because commitlint cannot load its config if package.json is not JSON.
  const repo = createRepo().stage({ 'package.json': broken }).save({ 'package.json': {} });
  expect(await getVersionError(repo, 'docs: x')).toContain(error);
  expect(await getVersionError(repo.record('chore: break it').touch(), 'fix: x')).toContain(error);
  expect(
    await getVersionError(repo.stage({ 'package.json': { version: '1.2.3' } }), 'fix: x'),
  ).toBeUndefined();
});

describe('the branch strategy', () => {
  const version = { strategy: 'branch' };
  const createTopicBranch = () => {
    const repo = createRepo();
    repo.git('switch', '-c', 'topic');
    return repo;
  };
  const lintBranch = (repo, from = 'main') => lintRange(repo, { from }, { ticket: false, version });

  test('one bump is enough for the branch, until a commit requires a larger one', async () => {
    const repo = createTopicBranch().setVersion('1.2.4').record('fix: one').touch();
    expect(await getVersionError(repo, 'fix: two', version)).toBeUndefined();
    expect(await getVersionError(repo, 'feat: three', version)).toContain(
      'The branch requires a minor version bump compared with main, because of "feat: three". The version in package.json changes from 1.2.3 to 1.2.4.\n    Set the version in package.json to 1.3.0.',
    );
    expect(await getVersionError(repo.setVersion('1.3.0'), 'feat: three', version)).toBeUndefined();
  });

  test('a range is checked once, at its newest commit', async () => {
    const repo = createTopicBranch().touch().record('feat: one').touch().record('docs: two');
    expect(await lintBranch(repo)).toEqual([
      expect.stringMatching(/^docs: two: The branch requires a minor .* because of "feat: one"/),
    ]);
    expect(await lintBranch(repo.setVersion('1.3.0').record('chore: set the version'))).toEqual([]);
  });

  test('a bump that is merged in from the base branch does not count', async () => {
    const repo = createTopicBranch().touch('src/own.js').record('fix: own');
    repo.git('switch', 'main');
    repo.setVersion('1.3.0').record('feat: other').git('switch', 'topic');
    repo.git('merge', '--no-edit', 'main');
    expect(await lintBranch(repo)).toEqual([expect.stringContaining('to 1.3.1.')]);
    expect(await lintBranch(repo.setVersion('1.3.1').record('chore: set the version'))).toEqual([]);
  });

  test('a patch bump may follow a minor bump, but a minor bump must reset the patch number', async () => {
    expect(
      await lintBranch(
        createTopicBranch().setVersion('1.3.0').record('feat: one').setVersion('1.3.1').record('fix: two'),
      ),
    ).toEqual([]);
    expect(
      await lintBranch(
        createTopicBranch().setVersion('1.2.4').record('fix: one').setVersion('1.3.4').record('feat: two'),
      ),
    ).toEqual([expect.stringContaining('must reset the numbers after it')]);
  });

  test('after a release on a maintenance branch, the next fix needs a new bump', async () => {
    const repo = createTopicBranch().setVersion('1.2.4').record('fix: one');
    repo.git('tag', 'v1.2.4');
    expect(await lintBranch(repo)).toEqual([]);
    expect(await getVersionError(repo.touch(), 'fix: two', version)).toMatch(
      /compared with v1\.2\.4, .* is still 1\.2\.4\./,
    );
  });

  test("a user's init.defaultBranch does not decide which branch is the base", async () => {
    const repo = createTopicBranch().touch();
    repo.git('branch', 'master');
    repo.git('config', 'init.defaultBranch', 'master');
    expect(await getVersionError(repo, 'fix: x', version)).toContain('compared with main');
  });

  test('new commits on the base branch do not affect the branch', async () => {
    const repo = createTopicBranch().setVersion('1.2.4').record('fix: own');
    repo.git('switch', 'main');
    repo.setVersion('2.0.0').record('feat!: other').git('switch', 'topic');
    expect(await lintBranch(repo)).toEqual([]);
  });

  test('a commit that is reverted or has [skip version] requires no bump', async () => {
    const repo = createTopicBranch().touch().record('feat: one');
    repo.git('revert', '--no-edit', 'HEAD');
    expect(await lintBranch(repo.touch().record('fix: two [skip version]').record('docs: three'))).toEqual(
      [],
    );
  });

  test('finds the base in a detached clone that has only origin/main', async () => {
    const repo = createTopicBranch().touch().record('feat: one');
    repo.git('update-ref', 'refs/remotes/origin/main', 'main');
    repo.git('switch', '--detach');
    repo.git('branch', '-D', 'main', 'topic');
    expect(await lintBranch(repo.record('docs: two'), 'HEAD~1')).toEqual([
      expect.stringContaining('compared with main'),
    ]);
  });

  test('if the base branch is not found, the error says how to name it', async () => {
    const repo = createTopicBranch().touch();
    repo.git('branch', '-m', 'main', 'stable');
    expect(await getVersionError(repo, 'fix: x', version)).toContain('Name it in the option "base"');
    expect(await getVersionError(repo, 'fix: x', { ...version, base: 'stabel' })).toContain(
      'Run git fetch origin stabel, or correct the option "base".',
    );
    expect(await getVersionError(repo, 'fix: x', { ...version, base: 'stable' })).toContain(
      'compared with stable',
    );
  });

  test('on the base branch itself, each commit needs its own bump', async () => {
    const repo = createRepo().setVersion('1.3.0').record('feat: one').touch();
    expect(await getVersionError(repo, 'fix: two', version)).toContain('to 1.3.1.');
    expect(await getVersionError(repo, 'docs: two', version)).toBeUndefined();
  });
});

describe('the release strategy', () => {
  const version = { strategy: 'release' };
  const createReleasedRepo = (files = {}, tag = 'v1.2.3') => {
    const repo = createRepo(files).touch().record('feat!: long ago');
    repo.git('tag', '-a', '-m', tag, tag);
    return repo;
  };

  test('an ordinary commit needs no bump, and may not have one', async () => {
    const repo = createReleasedRepo();
    expect(await getVersionError(repo.touch(), 'feat: x', version)).toBeUndefined();
    expect(await getVersionError(repo.setVersion('1.3.0'), 'feat: x', version)).toContain(
      'Only a release commit may change the version.',
    );
  });

  test.each([
    'chore(release): %s',
    'chore(release): %s [skip ci]\n\n## Notes',
    'chore(release): publish v%s',
    'chore(main): release %s',
    'chore(main): release app %s (#12)',
    'chore: release main',
    'chore: release 1.x',
    'chore: version packages',
    'v%s',
    '%s',
    'Publish\n\n - app@%s',
  ])('recognises the release commit %j and checks its bump', async (format) => {
    const repo = createReleasedRepo().touch().record('feat: one').touch().record('fix: two');
    const lint = (to) => lintStaged(repo.setVersion(to), format.replace('%s', to), { version });
    expect(await lint('1.2.4')).toEqual({
      [RULE]: expect.stringContaining(
        'The release requires at least a minor version bump, because of "feat: one".',
      ),
    });
    expect(await lint('1.3.0')).toEqual({});
    expect(await lint('2.0.0')).toEqual({});
  });

  test('accepts a series of prereleases and then the final release', async () => {
    const repo = createReleasedRepo()
      .touch()
      .record('feat: one')
      .setVersion('1.3.0-rc.0')
      .record('1.3.0-rc.0');
    repo
      .touch()
      .record('fix: two')
      .setVersion('1.3.0-rc.1')
      .record('1.3.0-rc.1')
      .setVersion('1.3.0')
      .record('1.3.0');
    expect(await lintRange(repo, { from: 'v1.2.3' }, { ticket: false, version })).toEqual([]);
  });

  test.each([
    [
      'a release that was reverted',
      (repo) => repo.setVersion('1.3.0').record('1.3.0').git('revert', '--no-edit', 'HEAD'),
    ],
    ['a prerelease tag', (repo) => repo.git('tag', 'v1.3.0-beta.1')],
    ['a development version', (repo) => repo.setVersion('1.2.4-dev.0').record('chore: go on [skip version]')],
  ])('a feature is still unreleased after %s', async (_name, addToHistory) => {
    const repo = createReleasedRepo().touch().record('feat: one');
    addToHistory(repo);
    expect(await getVersionError(repo.setVersion('1.2.4'), '1.2.4', version)).toContain('to 1.3.0.');
  });

  test('a first release may keep its version, but a later release may not', async () => {
    expect(
      await getVersionError(
        createRepo().touch().record('feat: one').touch('CHANGELOG.md'),
        'chore(release): 1.2.3',
        version,
      ),
    ).toBeUndefined();
    expect(
      await getVersionError(
        createReleasedRepo().touch().record('fix: one').touch('CHANGELOG.md'),
        'chore(release): 1.2.3',
        version,
      ),
    ).toContain('to 1.2.4.');
  });

  test('takes the tag prefix and the message format from .versionrc', async () => {
    const files = { '.versionrc': { tagPrefix: 'app-', releaseCommitMessageFormat: 'Ship {{currentTag}}' } };
    const repo = createReleasedRepo(files, 'app-1.2.3').touch().record('feat: one');
    expect(await lintStaged(repo.setVersion('1.3.0'), 'Ship 1.3.0', { version })).toEqual({});
    expect(await getVersionError(repo.setVersion('1.2.4'), 'Ship 1.2.4', version)).toContain('to 1.3.0.');
  });

  test("merges, reverts, fixups and a team's own ignores stay ignored", async () => {
    const repo = createReleasedRepo().setVersion('9.0.0');
    const options = { version, ignores: [(message) => message.startsWith('WIP')] };
    for (const message of ["Merge branch 'x'", 'Revert "feat: x"', 'fixup! feat: x', 'WIP'])
      expect(await lintStaged(repo, message, options)).toEqual({});
  });
});
