// The settings of commit-and-tag-version, lerna and Nx. test/matrix/preset-tools.test.ts runs the real tools.
import { describe, expect, test } from 'vitest';
import { Repo, createScratchFolder } from '../../../../test/support/repo.ts';
import { findReleaseModel } from '../../src/index.ts';

const loadModel = (files) => findReleaseModel(new Repo(createScratchFolder()).save(files).dir);
const withScript = (release) => ({ 'package.json': { scripts: { release } } });

describe('commit-and-tag-version', () => {
  test('a flag wins over package.json, and package.json wins over .versionrc', async () => {
    const getPrefix = async (manifest) =>
      (await loadModel({ '.versionrc': { tagPrefix: 'file-' }, 'package.json': manifest })).options.tagPrefix;
    const key = { 'standard-version': { 'tag-prefix': 'key-' } };
    expect(await getPrefix({})).toBe('file-');
    expect(await getPrefix(key)).toBe('key-');
    expect(await getPrefix({ ...key, scripts: { release: 'standard-version -t flag-' } })).toBe('flag-');
  });

  test('a chore has no level, although the tool would make a patch', async () => {
    const model = await loadModel(withScript('commit-and-tag-version'));
    expect(model.getLevel({ type: 'chore', isBreaking: false })).toBe('none');
    expect(model.readCommit('[ACME-7] feat: x')).toEqual({ level: 'none', isUnreadable: true });
  });

  test('with our preset, the tool reads a message as we do', async () => {
    const preset = '/app/node_modules/commitlint-config-commitpact/dist/preset.cjs';
    const model = await loadModel({ '.versionrc': { preset } });
    expect([model.unsupported, model.readCommit]).toEqual([undefined, undefined]);
  });

  test('an unknown preset is not checked', async () => {
    expect((await loadModel({ '.versionrc': { preset: 'acme' } })).unsupported).toContain(
      'The preset "acme"',
    );
  });
});

describe('lerna', () => {
  test.each([
    [{}, 'lerna version', undefined],
    [{}, 'lerna version minor --conventional-commits', undefined],
    [{}, 'lerna publish --yes --conventional-commits', 'none'],
    [{}, 'lerna version --conventional-commits --changelog-preset conventionalcommits', 'major'],
    [{ command: { publish: { conventionalCommits: true } } }, 'lerna version', 'none'],
  ])('with %j and "%s", feat! gives %s', async (settings, script, level) => {
    const model = await loadModel({ 'lerna.json': settings, ...withScript(script) });
    expect(model?.readCommit('feat!: x').level).toBe(level);
  });
});

describe('Nx', () => {
  const loadNx = (conventionalCommits = {}) =>
    loadModel({
      'nx.json': `// A comment is allowed.\n${JSON.stringify({ release: { version: { conventionalCommits: true }, conventionalCommits } })}`,
      'libs/a/package.json': { name: '@acme/a' },
      'libs/b/project.json': { name: 'b' },
    });

  test('a commit gives its level only to the project that its scope names', async () => {
    const feature = { type: 'feat', scope: 'a', isBreaking: false };
    const model = await loadNx();
    expect([model.getLevel(feature, 'libs/a'), model.getLevel(feature, 'libs/b')]).toEqual([
      'minor',
      'patch',
    ]);
    expect((await loadNx({ useCommitScope: false })).getLevel(feature, 'libs/b')).toBe('minor');
  });

  test('a scope that names no project is misread', async () => {
    const model = await loadNx();
    expect(model.getLevel({ type: 'feat', scope: 'api', isBreaking: false })).toBe('minor');
    expect(model.readCommit('feat(api): x')).toMatchObject({ level: 'patch', hasUnknownScope: true });
    expect(model.readCommit('feat(b): x').level).toBe('minor');
  });

  test('there is no model if Nx only runs tasks, or if a person chooses the version', async () => {
    expect(await loadModel({ 'nx.json': '{ broken' })).toBeUndefined();
    expect(await loadModel({ 'nx.json': { release: { projects: ['*'] } } })).toBeUndefined();
  });

  test('a level that Nx does not know is an error', async () => {
    expect((await loadNx({ types: { docs: { semverBump: 'big' } } })).error).toContain(
      'In nx.json, the type "docs" has the semverBump "big".',
    );
  });
});

test.each([
  ['.versionrc', '{'],
  ['lerna.json', '{ "conventionalCommits": true'],
  ['nx.json', '{ "release": {'],
])('a broken %s is an error that names the file', async (file, text) => {
  expect((await loadModel({ [file]: text })).error).toContain(`${file} cannot be loaded`);
});
