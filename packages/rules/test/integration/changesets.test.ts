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
