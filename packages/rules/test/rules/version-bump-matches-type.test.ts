import { describe, expect, test } from 'vitest';
import { lintRange, lintStaged, repoWith } from '../../../../test/support/linter.ts';

const RULE = 'version-bump-matches-type';
const at = (version) => repoWith({ 'package.json': { name: 'app', version } });
const errorOf = async (repo, message, version = {}) =>
  (await lintStaged(repo, message, { ticket: false, version }))[RULE];

test.each([
  ['fix: x', '1.2.3', '1.2.4'],
  ['fix: x', '1.2.3', '1.2.6'],
  ['perf: x', '1.2.3', '1.2.4+build.5'],
  ['feat: x', '1.9.3', '1.10.0'],
  ['feat!: x', '1.2.3', '2.0.0'],
  ['[ACME-7] docs(api)!: x', '1.2.3', '2.0.0'],
  ['fix: x\n\nBREAKING CHANGE: y', '1.2.3', '2.0.0'],
  ['fix: x\n\nBREAKING-CHANGE: y', '1.2.3', '2.0.0'],
  ['fix: x\n\nThis is not a\nbreaking change: it is safe.', '1.2.3', '1.2.4'],
  ['fix: x!: y', '1.2.3', '1.2.4'],
  ['docs: x', '1.2.3', '1.2.3'],
  ['docs: x', '1.2.3', '1.2.4'],
  ['chore(release): publish', '1.2.3', '3.0.0'],
  ['feat: x', '0.4.2', '0.4.3'],
  ['feat: x', '0.4.2', '0.5.0'],
  ['feat!: x', '0.4.2', '0.5.0'],
  ['feat!: x', '0.4.2', '1.0.0'],
  ['feat: x', '1.2.3', '1.3.0-beta.0'],
  ['fix: x', '1.3.0-beta.9', '1.3.0-beta.10'],
  ['feat: x', '1.3.0-beta.1', '1.3.0-rc.0'],
  ['fix: x', '1.3.0-beta.1', '1.3.0'],
  ['docs: x', '2.0.0-rc.1', '2.0.0'],
  ['fix: x', '1.2.3', '1.3.0', { allowLarger: true }],
  ['fix: x', '1.2.3', '1.2.3', { required: false }],
  ['perf: x', '1.2.3', '1.2.3', { bumps: { perf: 'none' } }],
])('accepts %j for %s -> %s', async (message, from, to, options = {}) => {
  expect(await errorOf(at(from).setVersion(to), message, options)).toBeUndefined();
});

test.each([
  ['fix: x', '1.2.3', '1.2.3', 'fix needs a patch bump, but package.json stays at 1.2.3; set it to 1.2.4'],
  [
    'feat: x',
    '1.2.3',
    '1.2.4',
    'feat needs a minor bump, but package.json goes 1.2.3 -> 1.2.4; set it to 1.3.0 (commitpact bump feat), or add [skip version]',
  ],
  ['feat: x', '1.2.3', '1.3.3', 'without resetting the lower parts; set it to 1.3.0'],
  ['fix: x', '1.2.3', '2.0.0', 'set it to 1.2.4'],
  ['fix: x', '1.2.3', '1.2.2', 'which is backwards'],
  ['fix: x', '1.2.3', '1.2.3+b5', 'changes only build metadata'],
  ['fix: x', '1.2.3', '1.2.4.1', 'package.json has the version "1.2.4.1", which is not semver'],
  ['[ACME-7] feat!: x', '1.2.3', '1.3.0', 'a breaking change needs a major bump'],
  ['docs: x', '1.2.3', '2.0.0', 'allows at most a patch bump'],
  ['chore(release): publish', '1.2.3', '1.2.2', 'a release must move the version up'],
  ['feat!: x', '0.4.2', '0.4.3', 'set it to 0.5.0 or 1.0.0'],
  ['feat: x', '0.4.2', '0.5.0', 'set it to 0.4.3', { zeroMajor: 'shift' }],
  ['feat: x', '0.4.2', '0.4.3', 'set it to 0.5.0', { zeroMajor: 'strict' }],
  ['feat: x', '1.2.4-beta.0', '1.2.4-beta.1', 'set it to 1.3.0-beta.0'],
  ['feat!: x', '1.3.0-beta.0', '1.3.0-beta.1', 'set it to 2.0.0-beta.0'],
  ['feat: x', '1.2.3', '1.2.4', 'set it to 1.3.0', { required: false }],
  ['refactor: x', '1.2.3', '1.2.3', 'set it to 1.2.4', { bumps: { refactor: 'patch' } }],
  ['feat: x', '1.2.3', '1.2.3', 'set it to 1.3.0', { bumps: { refactor: 'patch' } }],
])('rejects %j for %s -> %s', async (message, from, to, error, options = {}) => {
  expect(await errorOf(at(from).setVersion(to), message, options)).toContain(error);
});

test('never forbids any bump', async () => {
  const options = { ticket: false, rules: { [RULE]: [2, 'never'] } };
  expect(await lintStaged(repoWith().touch(), 'feat: x', options)).toEqual({});
  expect((await lintStaged(repoWith().setVersion('1.3.0'), 'feat: x', options))[RULE]).toContain(
    'the version may not change',
  );
});

test("of the parser's note keywords, only a spelling of the breaking change is one", async () => {
  const options = {
    ticket: false,
    parserPreset: { parserOpts: { noteKeywords: ['BREAKING', 'DEPRECATED'] } },
  };
  const repo = repoWith().setVersion('1.3.0');
  expect(await lintStaged(repo, 'feat: x\n\nDEPRECATED: y', options)).toEqual({});
  expect((await lintStaged(repo, 'feat: x\n\nBREAKING: y', options))[RULE]).toContain('2.0.0');
});

test('points out a bump that is not staged', async () => {
  const repo = repoWith()
    .touch()
    .save({ 'package.json': { version: '1.2.4' } });
  expect(await errorOf(repo, 'fix: x')).toContain(
    '1.2.4 is in the working tree but not staged: run git add package.json',
  );
});

test('has nothing to judge without an earlier version', async () => {
  const repo = repoWith({ 'package.json': null }).touch();
  expect(await errorOf(repo, 'fix: x')).toBeUndefined();
  expect(await errorOf(repo.stage({ 'package.json': { version: '5.0.0' } }), 'fix: x')).toBeUndefined();
  expect(
    await errorOf(repoWith({ 'package.json': { scripts: { version: 'true' } } }).touch(), 'fix: x'),
  ).toBeUndefined();
});

test.each([
  ['{ "version": "1.2.3",\n}', 'package.json cannot be read: it is not valid JSON in line 2'],
  ['[]', 'it holds no JSON object'],
  ['{ "version": "next" }', 'which is not semver'],
  ['{ "version": 1.2 }', 'has the version 1.2, which is not semver'],
])('a manifest broken as %j is named, and may be mended', async (broken, error) => {
  // commitlint itself stops at a package.json on the disk that is no JSON.
  const repo = repoWith().stage({ 'package.json': broken }).save({ 'package.json': {} });
  expect(await errorOf(repo, 'docs: x')).toContain(error);
  expect(await errorOf(repo.record('chore: break it').touch(), 'fix: x')).toContain(error);
  expect(await errorOf(repo.stage({ 'package.json': { version: '1.2.3' } }), 'fix: x')).toBeUndefined();
});

describe('the branch strategy', () => {
  const version = { strategy: 'branch' };
  const topic = () => {
    const repo = repoWith();
    repo.git('switch', '-c', 'topic');
    return repo;
  };
  const range = (repo, from = 'main') => lintRange(repo, { from }, { ticket: false, version });

  test('one bump serves the branch, until a commit outgrows it', async () => {
    const repo = topic().setVersion('1.2.4').record('fix: one').touch();
    expect(await errorOf(repo, 'fix: two', version)).toBeUndefined();
    expect(await errorOf(repo, 'feat: three', version)).toContain(
      'for "feat: three" the branch needs a minor bump over main, but package.json goes 1.2.3 -> 1.2.4; set it to 1.3.0',
    );
    expect(await errorOf(repo.setVersion('1.3.0'), 'feat: three', version)).toBeUndefined();
  });

  test('a range is judged once, at its tip', async () => {
    const repo = topic().touch().record('feat: one').touch().record('docs: two');
    expect(await range(repo)).toEqual([
      expect.stringMatching(/^docs: two: for "feat: one" the branch needs a minor/),
    ]);
    expect(await range(repo.setVersion('1.3.0').record('chore: set the version'))).toEqual([]);
  });

  test("a bump merged in from the base is not the branch's", async () => {
    const repo = topic().touch('src/own.js').record('fix: own');
    repo.git('switch', 'main');
    repo.setVersion('1.3.0').record('feat: other').git('switch', 'topic');
    repo.git('merge', '--no-edit', 'main');
    expect(await range(repo)).toEqual([expect.stringContaining('set it to 1.3.1')]);
    expect(await range(repo.setVersion('1.3.1').record('chore: set the version'))).toEqual([]);
  });

  test('a patch may follow the minor, but not stand in for its reset', async () => {
    expect(
      await range(topic().setVersion('1.3.0').record('feat: one').setVersion('1.3.1').record('fix: two')),
    ).toEqual([]);
    expect(
      await range(topic().setVersion('1.2.4').record('fix: one').setVersion('1.3.4').record('feat: two')),
    ).toEqual([expect.stringContaining('without resetting')]);
  });

  test('what a maintenance branch has released does not cover its next fix', async () => {
    const repo = topic().setVersion('1.2.4').record('fix: one');
    repo.git('tag', 'v1.2.4');
    expect(await range(repo)).toEqual([]);
    expect(await errorOf(repo.touch(), 'fix: two', version)).toContain(
      'over v1.2.4, but package.json stays at 1.2.4',
    );
  });

  test("a user's init.defaultBranch does not choose the base", async () => {
    const repo = topic().touch();
    repo.git('branch', 'master');
    repo.git('config', 'init.defaultBranch', 'master');
    expect(await errorOf(repo, 'fix: x', version)).toContain('over main');
  });

  test('a base that has moved on does not count against the branch', async () => {
    const repo = topic().setVersion('1.2.4').record('fix: own');
    repo.git('switch', 'main');
    repo.setVersion('2.0.0').record('feat!: other').git('switch', 'topic');
    expect(await range(repo)).toEqual([]);
  });

  test('a reverted or waived commit calls for nothing', async () => {
    const repo = topic().touch().record('feat: one');
    repo.git('revert', '--no-edit', 'HEAD');
    expect(await range(repo.touch().record('fix: two [skip version]').record('docs: three'))).toEqual([]);
  });

  test('finds the base in a detached clone that has only origin/main', async () => {
    const repo = topic().touch().record('feat: one');
    repo.git('update-ref', 'refs/remotes/origin/main', 'main');
    repo.git('switch', '--detach');
    repo.git('branch', '-D', 'main', 'topic');
    expect(await range(repo.record('docs: two'), 'HEAD~1')).toEqual([expect.stringContaining('over main')]);
  });

  test('says how to name a base that it cannot find', async () => {
    const repo = topic().touch();
    repo.git('branch', '-m', 'main', 'stable');
    expect(await errorOf(repo, 'fix: x', version)).toContain('name it in the option base');
    expect(await errorOf(repo, 'fix: x', { ...version, base: 'stabel' })).toContain(
      'run git fetch origin stabel, or correct the option base',
    );
    expect(await errorOf(repo, 'fix: x', { ...version, base: 'stable' })).toContain('over stable');
  });

  test('on the base itself, each commit stands alone', async () => {
    const repo = repoWith().setVersion('1.3.0').record('feat: one').touch();
    expect(await errorOf(repo, 'fix: two', version)).toContain('set it to 1.3.1');
    expect(await errorOf(repo, 'docs: two', version)).toBeUndefined();
  });
});

describe('the release strategy', () => {
  const version = { strategy: 'release' };
  const released = (files = {}, tag = 'v1.2.3') => {
    const repo = repoWith(files).touch().record('feat!: long ago');
    repo.git('tag', '-a', '-m', tag, tag);
    return repo;
  };

  test('other commits need no bump and may carry none', async () => {
    expect(await errorOf(released().touch(), 'feat: x', version)).toBeUndefined();
    expect(await errorOf(released().setVersion('1.3.0'), 'feat: x', version)).toContain(
      'only a release commit may change the version',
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
  ])('judges the release commit %j', async (form) => {
    const repo = released().touch().record('feat: one').touch().record('fix: two');
    const lint = (to) => lintStaged(repo.setVersion(to), form.replace('%s', to), { version });
    expect(await lint('1.2.4')).toEqual({
      [RULE]: expect.stringContaining('for "feat: one" the release needs at least a minor bump'),
    });
    expect(await lint('1.3.0')).toEqual({});
    expect(await lint('2.0.0')).toEqual({});
  });

  test('follows prereleases to the final one', async () => {
    const repo = released().touch().record('feat: one').setVersion('1.3.0-rc.0').record('1.3.0-rc.0');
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
  ])('a feature is still unreleased after %s', async (_, step) => {
    const repo = released().touch().record('feat: one');
    step(repo);
    expect(await errorOf(repo.setVersion('1.2.4'), '1.2.4', version)).toContain('set it to 1.3.0');
  });

  test('a first release may keep its version, and a later one may not', async () => {
    expect(
      await errorOf(
        repoWith().touch().record('feat: one').touch('CHANGELOG.md'),
        'chore(release): 1.2.3',
        version,
      ),
    ).toBeUndefined();
    expect(
      await errorOf(
        released().touch().record('fix: one').touch('CHANGELOG.md'),
        'chore(release): 1.2.3',
        version,
      ),
    ).toContain('set it to 1.2.4');
  });

  test('takes the tag prefix and the message format from .versionrc', async () => {
    const files = { '.versionrc': { tagPrefix: 'app-', releaseCommitMessageFormat: 'Ship {{currentTag}}' } };
    const repo = released(files, 'app-1.2.3').touch().record('feat: one');
    expect(await lintStaged(repo.setVersion('1.3.0'), 'Ship 1.3.0', { version })).toEqual({});
    expect(await errorOf(repo.setVersion('1.2.4'), 'Ship 1.2.4', version)).toContain('set it to 1.3.0');
  });

  test("merges, reverts, fixups and a team's own ignores stay ignored", async () => {
    const repo = released().setVersion('9.0.0');
    const options = { version, ignores: [(message) => message.startsWith('WIP')] };
    for (const message of ["Merge branch 'x'", 'Revert "feat: x"', 'fixup! feat: x', 'WIP'])
      expect(await lintStaged(repo, message, options)).toEqual({});
  });
});
