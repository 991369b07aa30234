// Each test passes facts to a strategy's `getRequirements`, and passes the result to `checkRequirements`.
import { describe, expect, test } from 'vitest';
import {
  createCommit,
  createFacts,
  createFile,
  createHistory,
  createPackage,
  findProblems,
  summarize,
  toVersion,
} from './support.ts';

const FIX = 'fix: retry once';
const FEAT = 'feat: add an export';
const BREAKING = 'feat!: drop the export';
const DOCS = 'docs: explain retries';
const REVERT_FEAT = `Revert "${FEAT}"`;

describe('the strategy commit', () => {
  const check = (text, pkg, facts = {}) => summarize(findProblems(createFacts(text, [pkg], facts)));

  test.each([
    [FIX, '1.2.3', '1.2.4', 'ok'],
    [DOCS, '1.2.3', '1.2.3', 'ok'],
    [FIX, '1.2.3', '1.2.3', 'missing 1.2.4'],
    [FIX, '1.2.3', '1.2.2', 'backwards 1.2.4'],
    [FEAT, '1.2.3', '1.2.4', 'too-small 1.3.0'],
    [FEAT, '1.2.3', '1.2.4-beta.0', 'too-small 1.3.0-beta.0'],
    [FEAT, '1.2.3', '1.3.3', 'not-reset 1.3.0'],
    [DOCS, '1.2.3', '2.0.0', 'too-large 1.2.3 1.2.4'],
    [BREAKING, '0.4.2', '0.4.3', 'too-small 0.5.0 1.0.0'],
    [FEAT, '1.3.0-SNAPSHOT', '1.3.0-SNAPSHOT', 'ok'],
    [FEAT, undefined, '0.1.0', 'ok'],
    [FEAT, '1.2.3', undefined, 'ok'],
  ])('"%s" from %s to %s gives: %s', (text, from, to, result) => {
    expect(check(text, createPackage(from, to))).toBe(result);
  });

  test('a problem names the message that requires the bump, and the file to change', () => {
    expect(findProblems(createFacts(FEAT, [createPackage('1.2.3', '1.2.3')]))).toMatchObject([
      {
        kind: 'wrong-version',
        requirement: { kind: 'commit', minimum: 'minor', cause: { header: FEAT } },
        fix: { file: { path: 'package.json' }, alsoIn: [] },
      },
    ]);
  });

  test('each package is checked on its own', () => {
    const packages = [createPackage('1.0.0', '1.0.1'), createPackage('2.0.0', '2.0.0')];
    expect(summarize(findProblems(createFacts(FIX, packages)))).toBe('missing 2.0.1');
  });

  test.each([
    ['the package needs no bump', { needsBump: false }, {}],
    ['a release tool sets the version', {}, { toolOwnsVersion: true }],
    ['the commit skips the rule', {}, { commit: createCommit(FEAT, { isExempt: true }) }],
  ])('if %s, the bump is optional, but it may not be too large', (_name, pkg, facts) => {
    expect(check(FEAT, createPackage('1.2.3', '1.2.3', pkg), facts)).toBe('ok');
    expect(check(FEAT, createPackage('1.2.3', '1.3.0', pkg), facts)).toBe('ok');
    expect(check(FEAT, createPackage('1.2.3', '2.0.0', pkg), facts)).toMatch(/^too-large/);
  });

  test('a squash commit may contain the bumps of all its commits', () => {
    const commit = createCommit(FIX, { squashed: [createCommit(FEAT).message] });
    expect(check(FIX, createPackage('1.2.3', '1.3.1'), { commit })).toBe('ok');
  });

  test('a revert may restore only the earlier version', () => {
    const revertTargets = [toVersion('1.2.3')];
    expect(check(REVERT_FEAT, createPackage('1.3.0', '1.2.3', { revertTargets }))).toBe('ok');
    expect(check(REVERT_FEAT, createPackage('1.3.0', '1.2.0', { revertTargets }))).toMatch(/^backwards/);
  });

  test('a release commit may make a bump of any size', () => {
    expect(check('chore(release): 2.0.0', createPackage('1.2.3', '2.0.0'), { isRelease: true })).toBe('ok');
  });
});

describe('version files', () => {
  const findWithOtherFile = (text, to, otherFrom, otherTo) =>
    findProblems(
      createFacts(text, [
        createPackage('1.2.3', to, { others: [createFile('VERSION', otherFrom, otherTo)] }),
      ]),
    );

  test('a second file must get the same version', () => {
    expect(findWithOtherFile(FIX, '1.2.4', '1.2.3', '1.2.4')).toEqual([]);
    expect(findWithOtherFile(FIX, '1.2.4', '1.2.3', '1.2.3')).toMatchObject([
      { kind: 'files-disagree', fix: { file: { path: 'VERSION' }, versions: [{ text: '1.2.4' }] } },
    ]);
  });

  test('a missing bump lists the other files that need it', () => {
    expect(findWithOtherFile(FIX, '1.2.3', '1.2.3', '1.2.3')).toMatchObject([
      { fix: { alsoIn: ['VERSION'] } },
    ]);
  });

  test('files that already disagreed are not reported if the commit changes neither version', () => {
    expect(findWithOtherFile(DOCS, '1.2.3', '1.0.0', '1.0.0')).toEqual([]);
  });

  const error = 'package.json cannot be read.';
  test.each([
    [DOCS, 'valid', [{ kind: 'invalid-file', path: 'package.json', error }]],
    [FIX, 'invalid', [{ kind: 'invalid-file', path: 'package.json', error }]],
    [DOCS, 'invalid', []],
  ])('"%s" with an invalid file that was %s before gives %j', (text, state, problems) => {
    const before = state === 'valid' ? { version: toVersion('1.2.3') } : { error };
    const main = { path: 'package.json', format: 'json', before, after: { error } };
    expect(findProblems(createFacts(text, [createPackage(undefined, undefined, { main })]))).toEqual(
      problems,
    );
  });
});

describe('the strategy branch', () => {
  const options = { strategy: 'branch' };
  function findOnBranch(to, history, overrides = {}) {
    const packages = [createPackage('1.2.3', to, { history })];
    const branch = { base: 'main', spansCommits: false, hasRelease: false, packages, ...overrides };
    return findProblems(createFacts(DOCS, [], { branch }), options);
  }

  test.each([
    [[FIX, FEAT], '1.3.0', 'ok'],
    [[DOCS], '1.2.3', 'ok'],
    [[DOCS, FIX], '1.2.3', 'missing 1.2.4'],
    [[FEAT, FIX], '1.2.4', 'too-small 1.3.0'],
    [[FIX, FIX], '1.3.0', 'too-large 1.2.4'],
    [[FIX, FEAT], '1.3.1', 'not-reset 1.3.0'],
    [[REVERT_FEAT, FEAT, FIX], '1.2.4', 'ok'],
    [[REVERT_FEAT, FEAT, FIX], '1.3.0', 'ok'],
    [[`Revert "${REVERT_FEAT}"`, REVERT_FEAT, FEAT], '1.2.4', 'too-small 1.3.0'],
  ])('the commits %j from 1.2.3 to %s give: %s', (commits, to, result) => {
    expect(summarize(findOnBranch(to, createHistory(commits)))).toBe(result);
  });

  test('a problem names the base branch and the commit that requires the bump', () => {
    expect(findOnBranch('1.2.3', createHistory([FIX, FEAT]))).toMatchObject([
      { requirement: { kind: 'branch', base: 'main', cause: { header: FEAT } } },
    ]);
  });

  test.each([{ isIgnored: true }, { isExempt: true }, { touchesPackage: false }])(
    'a commit with %j requires no bump',
    (overrides) => {
      expect(findOnBranch('1.2.3', createHistory([createCommit(FEAT, overrides)]))).toEqual([]);
    },
  );

  test('reverting a merge also reverts the commits of the merged branch', () => {
    const history = createHistory([
      createCommit('Revert "Merge topic"\n\nThis reverts commit ccccccc.', {
        sha: 'ddddddd',
        parents: ['ccccccc'],
      }),
      createCommit('Merge topic', { sha: 'ccccccc', parents: ['aaaaaaa', 'bbbbbbb'] }),
      createCommit(FEAT, { sha: 'bbbbbbb', parents: ['aaaaaaa'] }),
      createCommit(FIX, { sha: 'aaaaaaa' }),
    ]);
    expect(summarize(findOnBranch('1.2.3', history))).toBe('missing 1.2.4');
  });

  test('1.3.1 is correct if the branch had the version 1.3.0 before', () => {
    expect(findOnBranch('1.3.1', createHistory([FIX, FEAT], { versions: [toVersion('1.3.0')] }))).toEqual([]);
  });

  test('a release commit on the branch allows a bump of any size', () => {
    expect(findOnBranch('2.0.0', createHistory([FIX]), { hasRelease: true })).toEqual([]);
  });

  test('a commit that is not the newest of its branch is not checked', () => {
    expect(findProblems(createFacts(FEAT, [createPackage('1.2.3', '1.2.3')]), options)).toEqual([]);
  });
});

describe('the strategy release', () => {
  const options = { strategy: 'release' };
  function checkRelease(from, to, history, overrides = {}) {
    const packages = [createPackage(from, to, { history })];
    return summarize(
      findProblems(
        createFacts(`chore(release): ${to}`, packages, { isRelease: true, ...overrides }),
        options,
      ),
    );
  }

  test.each([
    ['1.2.3', 'ok'],
    ['1.3.0', 'too-large 1.2.3'],
  ])('an ordinary commit from 1.2.3 to %s gives: %s', (to, result) => {
    expect(summarize(findProblems(createFacts(FEAT, [createPackage('1.2.3', to)]), options))).toBe(result);
  });

  const RELEASE_AS = 'chore: prepare the launch\n\nRelease-As: 2.0.0';
  test.each([
    [[FIX, FEAT], '1.3.0', 'ok'],
    [[FIX], '2.0.0', 'ok'],
    [[FIX, FEAT], '1.2.4', 'too-small 1.3.0'],
    [[FIX], '1.2.3', 'missing 1.2.4'],
    [[DOCS], '1.2.3', 'missing 1.2.4'],
    [[RELEASE_AS, FIX], '2.0.0', 'ok'],
    [[RELEASE_AS, FIX], '2.0.0-rc.0', 'ok'],
    [[RELEASE_AS, FIX], '1.2.4', 'too-small 2.0.0'],
  ])('a release of the commits %j from 1.2.3 to %s gives: %s', (commits, to, result) => {
    expect(checkRelease('1.2.3', to, createHistory(commits))).toBe(result);
  });

  test('a Release-As footer has no effect once that version is reached', () => {
    expect(checkRelease('2.0.0', '2.0.1', createHistory([FIX, RELEASE_AS]))).toBe('ok');
  });

  test('the version may stay for a first release, or if it is kept only in tags', () => {
    expect(checkRelease('1.0.0', '1.0.0', createHistory([FEAT], { isTagged: false }))).toBe('ok');
    expect(checkRelease('0.0.0', '0.0.0', createHistory([FEAT]))).toBe('ok');
    expect(checkRelease('1.0.0', '1.0.0', createHistory([FEAT]), { toolOwnsVersion: true })).toBe('ok');
  });

  test('a release below its SNAPSHOT is measured from the last release', () => {
    const released = toVersion('1.2.3');
    expect(checkRelease('1.3.0-SNAPSHOT', '1.2.4', createHistory([FIX], { released }))).toBe('ok');
    expect(checkRelease('1.3.0-SNAPSHOT', '1.2.4', createHistory([FEAT], { released }))).toBe(
      'too-small 1.3.0',
    );
  });

  test('a release may change only some of the packages', () => {
    const history = createHistory([FIX]);
    const packages = [
      createPackage('1.0.0', '1.0.1', { history }),
      createPackage('2.0.0', '2.0.0', { history }),
    ];
    expect(
      findProblems(createFacts('chore(release): publish', packages, { isRelease: true }), options),
    ).toEqual([]);
  });
});

describe('the strategy changeset', () => {
  const path = '.changeset/calm-owls.md';
  const createChangeset = (levels, overrides = {}) => ({
    path,
    releases: new Map(Object.entries(levels)),
    isNew: true,
    ...overrides,
  });

  /** The branch has a `feat` that touches the package `cart`. */
  function findWithChangesets(files, { isStaged = false, pkg = {}, options = {} } = {}) {
    const packages = [{ name: 'cart', major: 1, group: ['cart'], commits: [createCommit(FEAT)], ...pkg }];
    const changesets = { folder: '.changeset', files, packages };
    return findProblems(createFacts(FEAT, [], { isStaged, changesets }), {
      strategy: 'changeset',
      ...options,
    });
  }

  test.each([
    ['a changeset has the required level', { cart: 'minor' }, {}],
    ['a changeset has a larger level', { cart: 'major' }, {}],
    ['the version is below 1.0.0 and the level is one smaller', { cart: 'patch' }, { major: 0 }],
    ['a changeset names another package of the same group', { money: 'minor' }, { group: ['cart', 'money'] }],
    ['a linked package raises the level', { cart: 'patch' }, { plannedLevel: 'minor' }],
    ['the commits require no bump', {}, { commits: [createCommit(DOCS)] }],
  ])('the branch passes if %s', (_name, levels, pkg) => {
    expect(findWithChangesets([createChangeset(levels)], { pkg })).toEqual([]);
  });

  test('a committed branch needs a changeset', () => {
    expect(findWithChangesets([])).toMatchObject([
      {
        kind: 'missing-changeset',
        name: 'cart',
        levels: ['minor'],
        existing: undefined,
        hasOtherChangesets: false,
      },
    ]);
  });

  test('a changeset may be missing in the hook, or with the option required: false', () => {
    expect(findWithChangesets([], { isStaged: true })).toEqual([]);
    expect(findWithChangesets([], { options: { required: false } })).toEqual([]);
  });

  test('the hook reports a changeset that is too small', () => {
    expect(findWithChangesets([createChangeset({ cart: 'patch' })], { isStaged: true })).toMatchObject([
      { kind: 'missing-changeset', levels: ['minor'], existing: { changeset: { path }, level: 'patch' } },
    ]);
  });

  test('the hook reports a new changeset that names only an untouched package', () => {
    expect(findWithChangesets([createChangeset({ money: 'minor' })], { isStaged: true })).toMatchObject([
      { kind: 'missing-changeset', name: 'cart', hasOtherChangesets: true },
    ]);
  });

  test('an invalid changeset is reported instead of a missing one', () => {
    const error = `${path} cannot be read.`;
    expect(findWithChangesets([createChangeset({}, { error })])).toEqual([
      { kind: 'invalid-file', path, error },
    ]);
  });

  test.each([
    [{}, 'too-large 1.2.3'],
    [{ isRelease: true }, 'ok'],
    [{ consumesChangesets: true }, 'ok'],
  ])('a commit with %j that changes the version gives: %s', (overrides, result) => {
    const facts = createFacts('chore: update', [createPackage('1.2.3', '1.3.0')], overrides);
    expect(summarize(findProblems(facts, { strategy: 'changeset' }))).toBe(result);
  });
});

test.each([
  ['1.2.3', 'ok'],
  ['1.2.4', 'too-large 1.2.3'],
])('with "never", a fix from 1.2.3 to %s gives: %s', (to, result) => {
  expect(summarize(findProblems(createFacts(FIX, [createPackage('1.2.3', to)]), {}, 'never'))).toBe(result);
});

describe('a release of a new build number alone', () => {
  const release = (main, commits, overrides = {}) => {
    const pkg = createPackage('1.2.3', '1.2.3', { main, history: createHistory(commits), ...overrides });
    const facts = createFacts('chore(release): 1.2.3', [pkg], { isRelease: true });
    return summarize(findProblems(facts, { strategy: 'release' }));
  };

  test.each([
    ['42', DOCS, 'ok'],
    ['40', DOCS, 'missing 1.2.4'],
    ['42', FIX, 'missing 1.2.4'],
  ])('the build number goes from 41 to %s after "%s"', (buildNumber, commit, expected) => {
    const version = toVersion('1.2.3');
    const main = {
      path: 'pubspec.yaml',
      before: { version, buildNumber: '41' },
      after: { version, buildNumber },
    };
    expect(release(main, [commit])).toBe(expected);
  });

  test('a build counter that goes up is a new build too', () => {
    const main = createFile('package.json', '1.2.3', '1.2.3');
    const countTo = (raw) => ({
      buildCounters: [{ path: 'app.json', before: { version: { raw: '41' } }, after: { version: { raw } } }],
    });
    expect(release(main, [DOCS], countTo('42'))).toBe('ok');
    expect(release(main, [DOCS], countTo('41'))).toBe('missing 1.2.4');
  });
});
