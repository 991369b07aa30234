import { describe, expect, test } from 'vitest';
import { bumpFor, lintRange, lintStaged, repoWith } from '../../../test/support/linter.ts';

const options = { ticket: false, version: { strategy: 'changeset' } };
const FILE = '.changeset/calm-owls.md';
const note = (releases, file = FILE) => ({ [file]: `---\n${releases}\n---\n\nSay what changed.\n` });
const hook = async (repo, message) => (await lintStaged(repo, message, options))['version-bump-matches-type'];
const range = async (repo, from = 'main') => (await lintRange(repo, { from }, options)).join('\n');

function topic(config = {}, files = {}) {
  const repo = repoWith({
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

describe('the hook', () => {
  test('judges the changesets that are there', async () => {
    const repo = topic().touch('packages/a/x.js');
    expect(await hook(repo, 'feat: x')).toBeUndefined();
    expect(await hook(repo.stage(note('"@acme/a": patch')), 'feat: x')).toContain(
      `for "feat: x" @acme/a needs a minor changeset, but ${FILE} has patch; set it to minor (commitpact bump feat)`,
    );
    expect(await hook(repo.stage(note('"@acme/a": major')), 'feat: x')).toBeUndefined();
    expect(await hook(repo.record('feat: x').touch('packages/b/x.js'), 'fix: y')).toBeUndefined();
  });

  test.each([
    ['b: patch', 'no changeset of the branch names it'],
    ['a: patch', `${FILE} names a, which is no package here`],
    ['"@acme/a": tiny', `${FILE} cannot be read: @acme/a: Invalid change type`],
    ['@acme/a: patch', `${FILE} cannot be read: invalid YAML`],
  ])('refuses %j for a fix of another', async (releases, error) => {
    expect(await hook(topic().touch('packages/a/x.js').stage(note(releases)), 'fix: x')).toContain(error);
  });

  test('lets only a release move a version', async () => {
    const repo = topic().touch('packages/a/x.js').stage(note('"@acme/a": minor')).record('feat: x');
    repo.setVersion('1.1.0', 'packages/a/package.json');
    expect(await hook(repo, 'chore: tidy')).toContain('only a release commit may change the version');
    expect(await hook(repo.stage({ [FILE]: null }), 'chore: tidy')).toBeUndefined();
    expect(await range(repo.record('Version Packages'))).toBe('');
    expect(await range(repo.touch('packages/a/x.js').record('fix: y'))).toContain('needs a patch changeset');
  });
});

describe('the tip of a range', () => {
  test('must have them all, and none from the base counts', async () => {
    const repo = topic({}, note('b: major', '.changeset/older.md'))
      .touch('packages/a/x.js')
      .record('feat: x');
    repo.touch('packages/b/x.js').record('fix: y').touch('packages/b/README.md').record('feat: z');
    expect(await range(repo)).toMatch(
      /a needs a minor changeset, but the branch has none.*\n.*b needs a patch/,
    );
    expect(
      await range(repo.stage(note('"@acme/a": minor\nb: patch')).record('docs(changeset): Add it.')),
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
  ])('needs none for b with %j %j', async (config, files) => {
    const repo = topic(config, files).touch('packages/a/x.js').touch('packages/b/x.js');
    expect(await range(repo.stage(note('"@acme/a": patch')).record('fix: x'))).toBe('');
  });

  test('of a single package goes by its name, and by baseBranch', async () => {
    const repo = repoWith({ '.changeset/config.json': { baseBranch: 'next' } });
    repo.git('switch', '-c', 'next');
    repo.stage(note('app: minor')).record('feat: x').git('switch', '-c', 'topic');
    expect(await range(repo.touch().record('fix: y'), 'HEAD~1')).toContain('app needs a patch changeset');
  });
});

describe('bump', () => {
  test('writes one changeset, and raises it while it is only staged', async () => {
    const repo = topic().touch('packages/a/x.js').touch('packages/b/x.js');
    const [{ file }] = (await bumpFor(repo, 'fix: retry once', options)).changesets;
    expect(file).toMatch(/^\.changeset\/retry-once-\w{6}\.md$/);
    expect(repo.read(file)).toBe('---\n"@acme/a": patch\n"b": patch\n---\n\nretry once\n');
    expect((await bumpFor(repo, 'fix: retry once', options)).edits).toEqual([]);
    await bumpFor(repo, 'feat: retry once', options);
    expect(repo.git('show', `:${file}`)).toContain('"@acme/a": minor\n"b": minor');
    expect(await range(repo.record('feat: retry once'))).toBe('');
    expect(repo.git('status', '--short')).toBe('');
  });

  test("follows the branch's commits, and leaves a committed changeset as it is", async () => {
    const repo = topic().touch('packages/a/x.js').stage(note('"@acme/a": patch')).record('fix: retry');
    const [{ file }] = (
      await bumpFor(repo.touch('packages/a/x.js').record('feat: add it'), undefined, options)
    ).changesets;
    expect(repo.read(file)).toBe('---\n"@acme/a": minor\n---\n\nadd it\n');
    expect(repo.git('status', '--short')).toBe(`A  ${file}`);
  });
});
