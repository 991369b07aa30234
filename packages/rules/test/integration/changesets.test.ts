// The version rule and `commitpact bump` with the changeset strategy.
import { describe, expect, test } from 'vitest';
import { bumpVersion, lintRange, lintStaged, createRepo } from '../../../../test/support/linter.ts';

const options = { ticket: false, version: { strategy: 'changeset' } };
const FILE = '.changeset/calm-owls.md';
const createChangeset = (releases, file = FILE) => ({
  [file]: `---\n${releases}\n---\n\nSay what changed.\n`,
});
const lintInHook = async (repo, message) =>
  (await lintStaged(repo, message, options))['version-bump-matches-type'];
const lintBranch = async (repo, from = 'main') => (await lintRange(repo, { from }, options)).join('\n');

function createTopicBranch(config = {}, files = {}) {
  const repo = createRepo({
    'package.json': { private: true, workspaces: ['packages/*'] },
    'packages/a/package.json': { name: '@acme/a', version: '1.0.0' },
    'packages/b/package.json': { name: 'b', version: '2.0.0', private: true },
    '.changeset/config.json': config,
    '.changeset/README.md': '# Changesets\n',
    ...files,
  });
  repo.git('switch', '-c', 'topic');
  return repo;
}

describe('in the hook', () => {
  test('a changeset must be large enough, but it may still be missing', async () => {
    const repo = createTopicBranch().touch('packages/a/x.js');
    expect(await lintInHook(repo, 'feat: x')).toBeUndefined();
    expect(await lintInHook(repo.stage(createChangeset('"@acme/a": patch')), 'feat: x')).toContain(
      `The package @acme/a requires a minor changeset, because of "feat: x". The changeset ${FILE} has only patch.\n    Change it to minor. To do this, run: commitpact bump feat`,
    );
    expect(await lintInHook(repo.stage(createChangeset('"@acme/a": major')), 'feat: x')).toBeUndefined();
    expect(await lintInHook(repo.record('feat: x').touch('packages/b/x.js'), 'fix: y')).toBeUndefined();
  });

  test.each([
    ['b: patch', 'No changeset on the branch names this package.'],
    ['a: patch', `${FILE} names a, but no package has that name.`],
    ['"@acme/a": tiny', `${FILE} cannot be read: @acme/a: Invalid change type`],
    ['@acme/a: patch', `${FILE} cannot be read: invalid YAML`],
  ])('the changeset %j is rejected for a fix in @acme/a', async (releases, error) => {
    expect(
      await lintInHook(
        createTopicBranch().touch('packages/a/x.js').stage(createChangeset(releases)),
        'fix: x',
      ),
    ).toContain(error);
  });

  test('only a release may change a version', async () => {
    const repo = createTopicBranch()
      .touch('packages/a/x.js')
      .stage(createChangeset('"@acme/a": minor'))
      .record('feat: x');
    repo.setVersion('1.1.0', 'packages/a/package.json');
    expect(await lintInHook(repo, 'chore: tidy')).toContain('Only a release commit may change the version.');
    expect(await lintInHook(repo.stage({ [FILE]: null }), 'chore: tidy')).toBeUndefined();
    expect(await lintBranch(repo.record('Version Packages'))).toBe('');
    expect(await lintBranch(repo.touch('packages/a/x.js').record('fix: y'))).toContain(
      'requires a patch changeset',
    );
  });
});

describe('at the end of a range', () => {
  test('every changed package needs a changeset, and those from the base branch do not count', async () => {
    const repo = createTopicBranch({}, createChangeset('b: major', '.changeset/older.md'))
      .touch('packages/a/x.js')
      .record('feat: x');
    repo.touch('packages/b/x.js').record('fix: y').touch('packages/b/README.md').record('feat: z');
    expect(await lintBranch(repo)).toMatch(
      /a requires a minor changeset.*The branch has no changeset\.\n.*Add a changeset\..*\n.*b requires a patch/,
    );
    expect(
      await lintBranch(
        repo.stage(createChangeset('"@acme/a": minor\nb: patch')).record('docs(changeset): Add it.'),
      ),
    ).toBe('');
  });

  test.each([
    [{ ignore: ['b'] }, {}],
    [{ fixed: [['@acme/*', 'b']] }, {}],
    [{ privatePackages: { version: false } }, {}],
    [
      {},
      {
        'package.json': {
          private: true,
          workspaces: ['packages/*'],
          devDependencies: { '@changesets/cli': '^3.0.0' },
        },
      },
    ],
  ])('the package b needs no changeset with the config %j and the files %j', async (config, files) => {
    const repo = createTopicBranch(config, files).touch('packages/a/x.js').touch('packages/b/x.js');
    expect(await lintBranch(repo.stage(createChangeset('"@acme/a": patch')).record('fix: x'))).toBe('');
  });

  test('a single package needs a changeset with its name, and baseBranch sets the base', async () => {
    const repo = createRepo({ '.changeset/config.json': { baseBranch: 'next' } });
    repo.git('switch', '-c', 'next');
    repo.stage(createChangeset('app: minor')).record('feat: x').git('switch', '-c', 'topic');
    expect(await lintBranch(repo.touch().record('fix: y'), 'HEAD~1')).toContain(
      'app requires a patch changeset',
    );
  });
});

describe('the settings', () => {
  test.each([
    [['src/**'], 'stories/x.js', false],
    [['src/**'], 'src/x.js', true],
    [['**', '!stories/**'], 'stories/x.js', false],
    [['**', '!stories/**', 'stories/shared/**'], 'stories/shared/x.js', true],
  ])(
    'with changedFilePatterns %j, a fix in %s needs a changeset: %s',
    async (changedFilePatterns, file, isNeeded) => {
      const repo = createTopicBranch({ changedFilePatterns }).touch(`packages/a/${file}`).record('fix: x');
      expect((await lintBranch(repo)).includes('requires a patch changeset')).toBe(isNeeded);
    },
  );

  test('changedFilePatterns also applies to a single package', async () => {
    const repo = createRepo({ '.changeset/config.json': { changedFilePatterns: ['src/**'] } });
    repo.git('switch', '-c', 'topic');
    expect(await lintBranch(repo.touch('scripts/x.js').record('fix: x'))).toBe('');
    expect(await lintBranch(repo.touch('src/x.js').record('fix: y'))).toContain('because of "fix: y"');
  });

  test('a changeset may not name both an ignored and another package', async () => {
    const repo = createTopicBranch({ ignore: ['b'] }).touch('packages/a/x.js');
    expect(await lintInHook(repo.stage(createChangeset('"@acme/a": patch\nb: patch')), 'fix: x')).toContain(
      `${FILE} names both @acme/a and b, but Changesets ignores b.`,
    );
  });

  test('a package needs no changeset of its own if its dependency or its group gives it the bump', async () => {
    const dependent = { name: 'b', version: '2.0.0', dependencies: { '@acme/a': 'workspace:*' } };
    const lint = (config, message, releases) => {
      const repo = createTopicBranch(config, { 'packages/b/package.json': dependent });
      return lintBranch(
        repo
          .touch('packages/a/x.js')
          .touch('packages/b/x.js')
          .stage(createChangeset(releases))
          .record(message),
      );
    };
    expect(await lint({}, 'fix: x', '"@acme/a": patch')).toBe('');
    expect(await lint({}, 'feat: x', '"@acme/a": minor')).toContain('b requires a minor changeset');
    expect(await lint({ linked: [['@acme/a', 'b']] }, 'feat: x', '"@acme/a": minor\nb: patch')).toBe('');
  });

  test('the root needs a changeset if the workspace lists it', async () => {
    const root = { name: 'app', version: '1.0.0', workspaces: ['.', 'packages/*'] };
    const repo = createTopicBranch({}, { 'package.json': root }).touch('src/x.js').record('fix: x');
    expect(await lintBranch(repo)).toContain('app requires a patch changeset');
  });

  test('a branch may not put a package into two groups', async () => {
    const config = { fixed: [['@acme/a', 'b']], linked: [['b']] };
    expect(
      await lintInHook(createTopicBranch().stage({ '.changeset/config.json': config }), 'chore: x'),
    ).toContain('In .changeset/config.json, b is in two groups');
  });
});

describe('a release', () => {
  const [A, B, PRE] = ['packages/a/package.json', 'packages/b/package.json', '.changeset/pre.json'];
  const GROUP = [['@acme/a', 'b']];
  const createB = (fields) => ({ [B]: { name: 'b', version: '2.0.0', ...fields } });
  const createRoot = (fields) => ({
    'package.json': { private: true, workspaces: ['packages/*'], ...fields },
  });
  const withCli = (range) => createRoot({ devDependencies: { '@changesets/cli': range } });

  /** The project has a feature in @acme/a, with a changeset of `level`. */
  const createFeature = (config, files, level = 'minor') =>
    createTopicBranch(config, { ...createB(), ...files })
      .touch('packages/a/x.js')
      .stage(createChangeset(`"@acme/a": ${level}`))
      .record('feat: x');
  function lintRelease(repo, a, b, files = { [FILE]: null }) {
    // A test may try several releases in one repository.
    repo.git('reset', '--hard');
    return lintInHook(repo.stage(files).setVersion(a, A).setVersion(b, B), 'Version Packages');
  }

  test('a linked package jumps to the highest version of its group', async () => {
    const repo = createFeature({ linked: GROUP }, createB({ version: '2.3.4' }), 'patch');
    expect(await lintRelease(repo, '2.3.5', '2.3.4')).toBeUndefined();
    expect(await lintRelease(repo, '1.1.0', '2.3.4')).toContain(
      'Changesets releases this package as 2.3.5. It is in a linked group with b, so its bump starts from 2.3.4.',
    );
  });

  test('a package outside a group may not jump', async () => {
    expect(await lintRelease(createFeature({}, {}, 'patch'), '2.3.5', '2.0.0')).toContain(
      `Set the version in ${A} to 1.0.1.`,
    );
  });

  test('every package of a fixed group is released', async () => {
    const repo = createFeature({ fixed: GROUP });
    expect(await lintRelease(repo, '2.1.0', '2.0.0')).toContain(`The version in ${B} is still 2.0.0.`);
    expect(await lintRelease(repo, '2.1.0', '2.1.0')).toBeUndefined();
  });

  test('a dependent is released if the new version leaves its range, unless the team uses --ignore', async () => {
    const dependent = createB({ dependencies: { '@acme/a': '~1.0.0' } });
    const repo = createFeature({}, dependent);
    expect(await lintRelease(repo, '1.1.0', '2.0.0')).toContain(
      'as 2.0.1. It is released because it depends on @acme/a.',
    );
    expect(await lintRelease(repo, '1.1.0', '2.0.1')).toBeUndefined();
    const root = createRoot({ scripts: { release: 'changeset version --ignore b' } });
    expect(await lintRelease(createFeature({}, { ...dependent, ...root }), '1.1.0', '2.0.0')).toBeUndefined();
  });

  test('only Changesets 2 gives a peer dependent a major bump', async () => {
    const peer = createB({ peerDependencies: { '@acme/a': '^1.0.0' } });
    const lint = (files) => lintRelease(createFeature({}, { ...peer, ...files }), '1.1.0', '2.0.0');
    expect(await lint(withCli('^2.29.0'))).toContain('as 3.0.0. It gets a major bump');
    expect(await lint(withCli('^3.0.0'))).toBeUndefined();
    expect(await lint({})).toBeUndefined();
  });

  test('the changesets that it consumes decide its size, and not the types of the commits', async () => {
    expect(await lintRelease(createFeature({}, {}, 'patch'), '1.0.1', '2.0.0')).toBeUndefined();
    expect(await lintRelease(createFeature({}, {}, 'major'), '1.1.0', '2.0.0')).toContain('as 2.0.0.');
    const repo = createFeature().stage(createChangeset('b: major', '.changeset/later.md')).record('chore: y');
    expect(await lintRelease(repo, '1.1.0', '2.0.0')).toBeUndefined();
  });

  test('a breaking change without a changeset still requires a major bump', async () => {
    const repo = createFeature().touch('packages/a/x.js').record('feat!: drop it');
    expect(await lintRelease(repo, '1.1.0', '2.0.0')).toMatch(
      /a major version bump, because of "feat!: drop it".*\n.*That commit has no changeset\./,
    );
  });

  test('pre mode of Changesets 2 lists the used changesets, and counts them again at its end', async () => {
    const pre = { mode: 'pre', tag: 'rc', changesets: [] };
    const used = { ...pre, changesets: ['calm-owls'] };
    const repo = createFeature({}, { [PRE]: pre, ...createB({ version: '2.0.1-rc.0' }) });
    expect(await lintRelease(repo, '1.1.0', '2.0.1-rc.0', { [PRE]: used })).toContain('as 1.1.0-rc.0.');
    expect(await lintRelease(repo, '1.1.0-rc.0', '2.0.1-rc.0', { [PRE]: used })).toBeUndefined();

    repo
      .record('Version Packages (rc)')
      .stage({ [PRE]: { ...used, mode: 'exit' } })
      .record('chore: leave pre mode');
    const deleted = { [PRE]: null, [FILE]: null };
    expect(await lintRelease(repo, '1.1.0', '2.0.1-rc.0', deleted)).toContain(
      'as 2.0.1. It is released because pre mode ends.',
    );
    expect(await lintRelease(repo, '1.1.0', '2.0.1', deleted)).toBeUndefined();
  });

  test('the tag of a release follows the changesets too', async () => {
    const repo = createFeature({}, {}, 'patch');
    repo.git('tag', '@acme/a@1.0.0', 'main');
    repo
      .stage({ [FILE]: null })
      .setVersion('1.0.1', A)
      .record('Version Packages')
      .git('tag', '@acme/a@1.0.1');
    expect(await lintBranch(repo, 'HEAD~1')).toBe('');
  });

  test('a prerelease may leave out a dependent', async () => {
    const files = {
      [PRE]: { mode: 'pre', tag: 'rc' },
      ...createB({ dependencies: { '@acme/a': '^1.0.0' } }),
    };
    expect(await lintRelease(createFeature({}, files), '1.1.0-rc.0', '2.0.0')).toBeUndefined();
  });

  test('a new prerelease tag may sort below the old one', async () => {
    const files = { [A]: { name: '@acme/a', version: '1.1.0-rc.0' }, [PRE]: { mode: 'pre', tag: 'beta' } };
    expect(await lintRelease(createFeature({}, files), '1.1.0-beta.1', '2.0.0')).toBeUndefined();
  });
});

describe('bump', () => {
  test('writes one changeset, and raises its level as long as it is not committed', async () => {
    const repo = createTopicBranch().touch('packages/a/x.js').touch('packages/b/x.js');
    const [{ file }] = (await bumpVersion(repo, 'fix: retry once', options)).changesets;
    expect(file).toMatch(/^\.changeset\/retry-once-\w{6}\.md$/);
    expect(repo.read(file)).toBe('---\n"@acme/a": patch\n"b": patch\n---\n\nretry once\n');
    expect((await bumpVersion(repo, 'fix: retry once', options)).edits).toEqual([]);
    await bumpVersion(repo, 'feat: retry once', options);
    expect(repo.git('show', `:${file}`)).toContain('"@acme/a": minor\n"b": minor');
    expect(await lintBranch(repo.record('feat: retry once'))).toBe('');
    expect(repo.git('status', '--short')).toBe('');
  });

  test("takes the level from the branch's commits, and does not edit a committed changeset", async () => {
    const repo = createTopicBranch()
      .touch('packages/a/x.js')
      .stage(createChangeset('"@acme/a": patch'))
      .record('fix: retry');
    const [{ file }] = (
      await bumpVersion(repo.touch('packages/a/x.js').record('feat: add it'), undefined, options)
    ).changesets;
    expect(repo.read(file)).toBe('---\n"@acme/a": minor\n---\n\nadd it\n');
    expect(repo.git('status', '--short')).toBe(`A  ${file}`);
  });
});
