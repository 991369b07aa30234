// The check of release tags in a range.
import { describe, expect, test } from 'vitest';
import { openRepository, readHistoryFromFlags } from '@commitpact/repo';
import { createRepo, lintRange, lintStaged, loadTestLinter } from '../../../../test/support/linter.ts';
import { Repo, createScratchFolder } from '../../../../test/support/repo.ts';

const FIX = 'fix: ACME-7 retry';
const FEAT = 'feat: ACME-7 add it';
const BREAK = 'feat!: ACME-7 drop it';
const DOCS = 'docs: ACME-7 explain';
const RELEASE_STRATEGY = { version: { strategy: 'release' } };
const GO = { 'package.json': null, 'go.mod': 'module example.com/app\n' };

function tag(repo, ...names) {
  for (const name of names) repo.git('tag', name);
  return repo;
}

/** The first commit has the tag `start`, and the release tags `names`. */
const createReleasedRepo = (files: object = GO, names = ['v1.2.3']) =>
  tag(createRepo(files), 'start', ...names);
const check = (repo, options = {}) => lintRange(repo, { from: 'start' }, options);
const oneError = (...texts) => [
  expect.stringMatching(texts.map((text) => text.replace(/\W/g, '\\$&')).join('[^]*')),
];

/** A step is a commit message, or the names of the tags for the last commit. */
function addSteps(repo, steps) {
  for (const step of steps) {
    if (step.includes(' ')) repo.touch().record(step);
    else tag(repo, ...step.split(','));
  }
  return repo;
}

describe('a version that is only in tags', () => {
  test('the error names the tag, the commit that requires more, and the command that replaces the tag', async () => {
    const repo = addSteps(createReleasedRepo(), [FEAT, FIX, 'v1.2.4']);
    const [cause, tagged] = ['HEAD~', 'HEAD'].map((name) => repo.git('rev-parse', '--short=7', name));
    expect(await check(repo)).toEqual([
      `${FIX}: The tag v1.2.4 is too small. After v1.2.3, the release requires at least a minor version bump, because of the commit ${cause} "${FEAT}".\n` +
        `    Release 1.3.0 instead. If the tag is published already, keep it and add the new one. Otherwise replace it: git tag -d v1.2.4 && git tag v1.3.0 ${tagged}`,
    ]);
  });

  test.each([
    ['the right size', [FEAT, 'v1.3.0', FIX, 'v1.3.1']],
    ['a larger release', [DOCS, 'v2.0.0', FEAT, 'v2.1.1']],
    ['prereleases and the final release', [FEAT, 'v1.2.4-rc.1', BREAK, 'v2.0.0rc1', FIX, 'v2.0.0']],
    ['floating tags', [FEAT, 'v1.3.0', BREAK, 'v1,v1.3,v1.2']],
    ['several tags on one commit', [FEAT, 'v1.2.4,v1.3.0,1.3.0', FIX, 'v1.3.1']],
    ['tags that are not versions of the project', [BREAK, 'nightly,backup-1.2.4,docs/v1.2.4,v1.2.4.tar']],
    ['a new build', [FIX, 'v1.2.3+5', FIX, 'v1.2.3.post1']],
    ['calendar versions, and a return from them', [FIX, '2024.1.0', BREAK, '2024.1.1', FIX, 'v3.0.0']],
    ['calendar versions with a short year', [FIX, 'v24.5.0', FEAT, 'v24.5.1']],
    ['a commit that skips the rule', [`${FEAT} [skip version]`, FIX, 'v1.2.4']],
    ['a reverted feature', [FEAT, `Revert "${FEAT}"`, 'v1.2.4']],
    ['the version of a footer', [BREAK, `${FIX}\n\nRelease-As: 1.2.4`, 'v1.2.4']],
  ])('accepts %s', async (_, steps) => {
    expect(await check(addSteps(createReleasedRepo(), steps))).toEqual([]);
  });

  test.each([
    [[FEAT, 'v1.3.0-rc.1', FIX, 'v1.2.4'], 'git tag v1.3.0'],
    [
      [`${FIX}\n\nBREAKING CHANGE: it is gone`, 'v1.3.0'],
      'major version bump, because of the breaking change in',
    ],
    [[FIX, 'v1.2.2', FIX, 'v1.2.4'], 'The tag v1.2.2 goes backwards. Its commit comes after v1.2.3.'],
    [[FIX, '2024.2.0', FIX, '2024.1.0'], 'The tag 2024.1.0 goes backwards.'],
    [[`${FIX}\n\nRelease-As: 2.0.0`, 'v1.2.4'], 'The footer "Release-As: 2.0.0" sets the version'],
    [[FEAT, '1.3', BREAK, '1.4'], 'git tag 2.0 '],
  ])('rejects %j', async (steps, text) => {
    expect(await check(addSteps(createReleasedRepo(), steps))).toEqual(oneError(text));
  });

  test('the first tag may have any version', async () => {
    expect(await check(addSteps(createReleasedRepo(GO, []), [BREAK, 'v0.0.1']))).toEqual([]);
  });

  test('the options bumps, zeroMajor and tagPrefix count', async () => {
    const repo = addSteps(createReleasedRepo(GO, ['rel/0.2.3']), [FEAT, 'rel/0.2.4']);
    const options = { tagPrefix: 'rel/', zeroMajor: 'strict' };
    expect(await check(repo, { version: options })).toEqual(oneError('git tag rel/0.3.0'));
    expect(await check(repo, { version: { ...options, bumps: { feat: 'patch' } } })).toEqual([]);
    expect(await check(repo, { version: { tagPrefix: 'rel/' } })).toEqual([]);
  });

  test('a maintenance branch has its own releases, and its commits are not released again after a merge', async () => {
    const repo = addSteps(createReleasedRepo(), [BREAK, 'v2.0.0']);
    repo.git('switch', '-c', '1.x', 'start');
    tag(repo.touch('old.js').record(FEAT), 'v1.3.0');
    expect(await check(repo)).toEqual([]);
    repo.git('switch', 'main');
    repo.git('merge', '--no-edit', '1.x');
    expect(await check(tag(repo, 'v2.0.1'))).toEqual([]);
  });

  test("a tag is checked on a merge, on a bot's commit and on an ignored commit", async () => {
    const repo = createReleasedRepo();
    repo.git('switch', '-c', 'topic');
    repo.touch().record(FEAT).git('switch', 'main');
    repo.git('merge', '--no-ff', '--no-edit', 'topic');
    addSteps(repo, ['v1.2.4', FEAT, 'fixup! x', 'v1.2.5', FEAT, 'WIP on it', 'v1.2.6', FEAT]);
    repo.git('commit', '--allow-empty', '-m', 'Bump x', '--author', 'dependabot[bot] <a@example.com>');
    const errors = await check(tag(repo, 'v1.2.7'), { ignores: [(text) => text.startsWith('WIP')] });
    expect(errors.map((error) => /^(.*): The tag (\S+) is too small/.exec(error)?.slice(1))).toEqual([
      ['Bump x', 'v1.2.7'],
      ['WIP on it', 'v1.2.6'],
      ['fixup! x', 'v1.2.5'],
      ["Merge branch 'topic'", 'v1.2.4'],
    ]);
  });

  test("the release tool's settings decide the size, and nothing is guessed for a tool that cannot be modelled", async () => {
    const lintTag = async (analyzer) => {
      const repo = createReleasedRepo({ ...GO, '.releaserc.json': { plugins: [analyzer] } });
      addSteps(repo, [FEAT, DOCS, 'v1.2.4']);
      const { commits, getTarget } = await readHistoryFromFlags(await openRepository(repo.dir), {
        last: true,
      });
      const { errors, unchecked } = await (
        await loadTestLinter({}, repo.dir)
      ).lint(DOCS, getTarget(commits[0]));
      return [...errors, ...unchecked]
        .map(({ message }) => message)
        .filter((text) => text.startsWith('The tag'));
    };
    const withRule = (type, release) => [
      '@semantic-release/commit-analyzer',
      { releaseRules: [{ type, release }] },
    ];
    expect(await lintTag(withRule('feat', 'patch'))).toEqual([]);
    expect(await lintTag(withRule('docs', 'major'))).toEqual(oneError('is too small', 'git tag v2.0.0'));
    expect(await lintTag('./analyzer.js')).toEqual(oneError('The tag v1.2.4 cannot be checked.'));
  });

  test('the hook does not look at tags', async () => {
    expect(await lintStaged(addSteps(createReleasedRepo(), [FEAT, 'v1.2.4']).touch(), FIX)).toEqual({});
  });

  test('a shallow clone without the previous tag says that the tag is not checked', async () => {
    const origin = addSteps(createReleasedRepo(), [FEAT, DOCS, DOCS, 'v1.2.4']);
    const clone = new Repo(createScratchFolder());
    clone.git('clone', '--template=', '--depth=2', `file://${origin.dir}`, '.');
    const { commits, getTarget } = await readHistoryFromFlags(await openRepository(clone.dir), {
      last: true,
    });
    const { valid, unchecked } = await (await loadTestLinter()).lint(DOCS, getTarget(commits[0]));
    expect(valid).toBe(true);
    expect(unchecked.map(({ message }) => message)).toEqual(
      oneError(
        'The tag v1.2.4 cannot be checked. This clone is shallow and does not have the previous release tag.',
      ),
    );
  });
});

describe('a project with a version file', () => {
  const release = (repo, version, suffix = '') =>
    repo.setVersion(version).record(`chore(release): ${version}${suffix}`);

  test('a tag must have the version of the file', async () => {
    const repo = tag(release(createReleasedRepo({}).touch().record(FIX), '1.2.4'), 'v1.2.5');
    expect(await check(repo, RELEASE_STRATEGY)).toEqual(
      oneError('The tag v1.2.5 disagrees with package.json, which has the version 1.2.4', 'git tag v1.2.4'),
    );
  });

  test('if the file was forgotten, the tag must move to a new commit', async () => {
    expect(await check(addSteps(createReleasedRepo({}), [FEAT, 'v1.2.4']), RELEASE_STRATEGY)).toEqual(
      oneError('is too small', 'disagrees', 'Set the version in package.json to 1.3.0, and commit that.'),
    );
  });

  test.each([
    ['a placeholder', { version: '0.0.0-development' }],
    ['a version that disagreed with the previous tag', { version: '1.0.0' }],
    ['a version that semantic-release does not read', { version: '1.2.3', release: {} }],
  ])('a file with %s is not compared, but the size is checked', async (_, manifest) => {
    const repo = addSteps(createReleasedRepo({ 'package.json': manifest }), [FIX, 'v1.2.4', FEAT, 'v1.2.5']);
    expect(await check(repo, RELEASE_STRATEGY)).toEqual(
      oneError('v1.2.5 is too small', 'Release 1.3.0 instead.'),
    );
  });

  test('a file that never changes may agree with one tag by chance', async () => {
    const repo = addSteps(createReleasedRepo({}, ['v1.2.2']), [FIX, 'v1.2.3', FIX, 'v1.2.4']);
    expect(await check(repo, RELEASE_STRATEGY)).toEqual([]);
  });

  test('a release is reported once: by its commit, or by its tag if the range does not have that commit', async () => {
    const repo = addSteps(release(createReleasedRepo({}).touch().record(FEAT), '1.2.4'), [DOCS, 'v1.2.4']);
    expect(await check(repo, RELEASE_STRATEGY)).toEqual(oneError('The release requires at least a minor'));
    expect(await lintRange(repo, { last: true }, RELEASE_STRATEGY)).toEqual(
      oneError('The tag v1.2.4 is too small'),
    );
  });

  test('a release commit that skips the rule also exempts its tag', async () => {
    const repo = release(createReleasedRepo({}).touch().record(FEAT), '1.2.4', ' [skip version]');
    expect(await check(addSteps(repo, [DOCS, 'v1.2.4']), RELEASE_STRATEGY)).toEqual([]);
  });

  test('a feature between the release commit and the tag is part of the release', async () => {
    const repo = addSteps(release(createReleasedRepo({}), '1.2.4'), [FEAT, 'v1.2.4']);
    expect(await check(repo, RELEASE_STRATEGY)).toEqual(oneError('The tag v1.2.4 is too small'));
  });

  test('if each commit has its own bump, only the commits are checked', async () => {
    const repo = createReleasedRepo({}).touch().record(FEAT);
    expect(await check(tag(repo.setVersion('1.2.4').record(FIX), 'v1.2.4'))).toEqual(
      oneError('A commit of type feat requires'),
    );
  });
});

describe('the tags of one package', () => {
  const createWorkspace = (version) => ({
    'package.json': { private: true, workspaces: ['packages/*'] },
    'packages/a/package.json': { name: '@acme/one', version },
    'packages/b/package.json': { name: '@acme/two', version },
  });

  test.each(['@acme/one@', 'one-v', 'a/v'])(
    '%s1.2.4 covers only the commits that touch the package',
    async (prefix) => {
      const repo = createReleasedRepo(createWorkspace('0.0.0-development'), [`${prefix}1.2.3`]);
      tag(repo.touch('packages/b/x.js').record(BREAK).touch('packages/a/x.js').record(FIX), `${prefix}1.2.4`);
      tag(repo.touch('packages/a/x.js').record(FEAT), `${prefix}1.2.5`);
      expect(await check(repo, RELEASE_STRATEGY)).toEqual(
        oneError(`git tag -d ${prefix}1.2.5 && git tag ${prefix}1.3.0`),
      );
    },
  );

  test('a tag without a name belongs to the package that has its version', async () => {
    const repo = createReleasedRepo(createWorkspace('1.2.3')).touch('packages/b/x.js').record(FEAT);
    tag(repo.setVersion('1.2.4', 'packages/a/package.json').record('chore(release): 1.2.4'), 'v1.2.4');
    expect(await check(repo, RELEASE_STRATEGY)).toEqual([]);
  });

  test('each Go module has its own tags and its own commits', async () => {
    const repo = createReleasedRepo({ ...GO, 'sub/go.mod': 'module example.com/app/sub\n' }, [
      'v1.2.3',
      'sub/v1.0.0',
    ]);
    tag(repo.touch('sub/pkg/a.go').record(FEAT).touch('a.go').record(FIX), 'v1.2.4', 'sub/v1.0.1');
    tag(repo.touch('a.go').record(FEAT).touch('sub/a.go').record(FIX), 'v1.3.0', 'sub/v1.0.2');
    expect(await check(repo)).toEqual(oneError('git tag -d sub/v1.0.1 && git tag sub/v1.1.0'));
  });
});
