import { openRepository } from '@commitpact/repo';
import { describe, expect, test } from 'vitest';
import { createRepo } from '../../../../test/support/linter.ts';
import { auditHistory } from '../../src/index.ts';

const runAudit = async (repo) =>
  auditHistory(await openRepository(repo.dir, repo.environment()), { shouldCompareApi: true }, () => {});
const inferVersionOptions = async (repo) => (await runAudit(repo)).conventions.version.value;
const formatTooSmallReleases = ({ tooSmallReleases }) =>
  tooSmallReleases.map(({ to, requiredVersion }) => `${to.text} instead of ${requiredVersion.text}`);

function repeat(repo, count, step) {
  for (let number = 1; number <= count; number++) step(repo, number);
  return repo;
}

/** A step for `repeat`: one commit, and then a patch release. `%` in the header is replaced by the version. */
const makeReleaseStep =
  (header, type = 'fix') =>
  (repo, number) =>
    repo
      .record(`${type}: x`)
      .setVersion(`1.2.${3 + number}`)
      .record(header.replace('%', `1.2.${3 + number}`));

/** A step for `repeat`: one commit that makes a patch bump itself. */
const makeBumpStep = (type) => (repo, number) => repo.setVersion(`1.2.${3 + number}`).record(`${type}: x`);

describe('the version options', () => {
  test.each([
    ['releases by a script', makeReleaseStep('build: publish v%'), { strategy: 'release' }],
    [
      'releases with their own header',
      makeReleaseStep('Ship it'),
      { strategy: 'release', releasePattern: '^Ship it( \\(#\\d+\\))?$' },
    ],
    [
      'features that ship in patches',
      makeReleaseStep('%', 'feat'),
      { strategy: 'release', bumps: { feat: 'patch' } },
    ],
    ['releases with only an emoji and the version', makeReleaseStep('🔖 %'), { strategy: 'release' }],
    ['a bump in each fix', makeBumpStep('fix'), { strategy: 'commit' }],
    [
      'a bump in some fixes',
      (repo, number) => makeBumpStep('fix')(repo.record('fix: y'), number),
      { strategy: 'commit', required: false },
    ],
    ['a history without any bump', (repo) => repo.record('fix: x'), { strategy: 'commit', required: false }],
    [
      'versions that are dates',
      (repo, number) => repo.setVersion(`2024.${number}.0`).record('fix: x'),
      { strategy: 'commit', scheme: 'calver' },
    ],
  ])('are inferred from %s', async (_, step, options) => {
    expect(await inferVersionOptions(repeat(createRepo(), 4, step))).toEqual(options);
  });

  test('follow the history rather than an installed tool, and recent commits rather than old ones', async () => {
    const repo = repeat(createRepo({ '.release-it.json': {} }), 8, makeBumpStep('fix'));
    expect(await inferVersionOptions(repo)).toEqual({ strategy: 'commit' });
    repeat(repo, 6, (_, number) => makeReleaseStep('Release %')(repo, 8 + number));
    expect(await inferVersionOptions(repo)).toEqual({ strategy: 'release' });
  });

  test('are inferred from a bump in each pull request', async () => {
    const repo = repeat(createRepo(), 4, (repo, number) => {
      repo.git('switch', '-C', 'topic');
      makeBumpStep('fix')(repo, number).touch().record('fix: more').git('switch', 'main');
      repo.git('merge', '--no-ff', '--no-edit', 'topic');
    });
    expect(await inferVersionOptions(repo)).toEqual({ strategy: 'branch' });
  });

  test.each([
    [{ '.releaserc.yml': '' }, 'release'],
    [{ '.changeset/config.json': {} }, 'changeset'],
    [{ '.gitlab-ci.yml': '# Some day: semantic-release' }, 'commit'],
  ])('are inferred from the files %j if the version has never changed', async (files, strategy) => {
    expect(await inferVersionOptions(createRepo(files))).toEqual({ strategy });
  });

  test('stay strict if the only release was too small', async () => {
    expect(await inferVersionOptions(repeat(createRepo(), 1, makeReleaseStep('%', 'feat')))).toEqual({
      strategy: 'release',
    });
  });

  test('stay strict if one release was too small, and the audit names that release', async () => {
    const repo = repeat(createRepo(), 4, makeReleaseStep('%'))
      .record('feat!: drop it')
      .setVersion('1.3.0')
      .record('1.3.0');
    const report = await runAudit(repo);
    expect(report.conventions.version.value).toEqual({ strategy: 'release' });
    expect(report.releaseCount).toBe(5);
    expect(formatTooSmallReleases(report)).toEqual(['1.3.0 instead of 2.0.0']);
  });
});

describe('a rule is relaxed only for a current, regular practice', () => {
  const semanticRelease = { '.releaserc.json': { branches: ['main'] } };

  test("the tool's settings outweigh releases that were too small", async () => {
    const repo = repeat(createRepo(semanticRelease), 4, makeReleaseStep('chore(release): %', 'feat'));
    const { conventions, warningRules } = await runAudit(repo);
    expect([conventions.version.value, warningRules]).toEqual([{ strategy: 'release' }, []]);
  });

  test('old prereleases do not turn off the check of releases', async () => {
    const repo = repeat(createRepo(), 6, (repo, number) =>
      repo
        .record('feat: x')
        .setVersion(`1.2.4-beta.${number}`)
        .record(`chore(release): 1.2.4-beta.${number}`),
    );
    const { conventions, warningRules } = await runAudit(
      repeat(repo, 3, makeReleaseStep('chore(release): %')),
    );
    expect([conventions.version.value, warningRules]).toEqual([{ strategy: 'release' }, []]);
  });

  test.each([
    ['minor', { strategy: 'changeset' }],
    ['patch', { strategy: 'changeset', bumps: { feat: 'patch' } }],
    [undefined, { strategy: 'changeset', required: false }],
  ])('half of the features have the changeset %s', async (level, options) => {
    const repo = repeat(createRepo({ '.changeset/config.json': {} }), 6, (repo, number) => {
      const usedLevel = number % 2 === 0 ? level : 'minor';
      if (usedLevel) repo.stage({ [`.changeset/${number}.md`]: `---\napp: ${usedLevel}\n---\n\nText.\n` });
      repo.touch().record(`feat: add it (#${number})`);
    });
    expect(await inferVersionOptions(repo)).toEqual(options);
  });

  test.each([
    ['some', 3, { feat: 'patch' }],
    ['all', 1, undefined],
  ])('before 1.0.0, %s features had a patch changeset', async (_, step, bumps) => {
    const start = createRepo({
      'package.json': { name: 'app', version: '0.3.0' },
      '.changeset/config.json': {},
    });
    const repo = repeat(start, 9, (repo, number) => {
      const level = number % step === 0 ? 'patch' : 'minor';
      repo.stage({ [`.changeset/${number}.md`]: `---\napp: ${level}\n---\n\nText.\n` });
      repo.touch().record(`feat: add it (#${number})`);
    });
    repo.setVersion('1.0.0').record('Version Packages');
    expect((await inferVersionOptions(repo)).bumps).toEqual(bumps);
  });

  test('a ticket position that the tool cannot read is reported, even in a short history', async () => {
    const repo = createRepo(semanticRelease).record('[ACME-1] docs: x').record('[ACME-2] docs: x');
    expect((await runAudit(repo)).warningRules).toEqual(['release-tool-agrees']);
  });

  test('a few bad headers leave the format rules errors', async () => {
    const headers = ['update things', 'fxi: x'];
    const repo = repeat(createRepo(), 65, (repo, number) => repo.record(headers[number % 20] ?? 'docs: x'));
    expect((await runAudit(repo)).warningRules).toEqual([]);
  });

  test.each([
    ['fix!: drop it', []],
    ['[ACME-7] fix: retry once', ['release-tool-agrees']],
  ])('if the team always writes "%s", the relaxed rules are %j', async (header, warningRules) => {
    const repo = repeat(createRepo(semanticRelease), 6, (repo) => repo.record(header));
    const report = await runAudit(repo);
    expect(report.warningRules).toEqual(warningRules);
    const rejected = report.commits.filter(({ errors }) => errors.some(({ name }) => /agrees/.test(name)));
    expect(rejected).toHaveLength(warningRules.length > 0 ? 0 : 6);
  });
});

test('if no file has a version, the tags are the releases', async () => {
  const repo = createRepo({ 'package.json': null });
  repo.git('tag', 'v1.0.0');
  repo.record('feat: add it').git('tag', 'v1.0.1');
  repo.record('fix: retry once').git('tag', 'v1.0.2');
  const report = await runAudit(repo);
  expect(formatTooSmallReleases(report)).toEqual(['1.0.1 instead of 1.1.0']);
  expect(report.conventions.version.value).toEqual({ strategy: 'release' });
});

test('the API is compared from release to release', async () => {
  const exportConstant = (name) => ({ 'index.d.ts': `export declare const ${name}: 1;\n` });
  const repo = createRepo({
    'package.json': { name: 'lib', version: '1.2.3', types: 'index.d.ts' },
    ...exportConstant('a'),
  });
  repo
    .stage(exportConstant('b'))
    .record('fix: one')
    .stage(exportConstant('a'))
    .record('fix: back')
    .setVersion('1.2.4')
    .record('1.2.4');
  repo.stage(exportConstant('c')).record('fix: two').setVersion('1.2.5').record('1.2.5');
  repo.stage(exportConstant('e: 1, c')).record('fix: more').setVersion('1.2.6').record('1.2.6');
  repo.stage(exportConstant('f: 1, e: 1, c')).record('feat: more').setVersion('1.3.0').record('1.3.0');
  repo.stage(exportConstant('d')).record('feat!: three').setVersion('2.0.0').record('2.0.0');
  const { withBreaks, withAdditions, comparedCount, skipped } = (await runAudit(repo)).api;
  expect(withBreaks.map(({ to, breaks }) => `${to.text} ${breaks[0].name}`)).toEqual(['1.2.5 a']);
  expect(withAdditions.map(({ to, additions }) => `${to.text} ${additions[0].name}`)).toEqual(['1.2.6 e']);
  expect(comparedCount).toBe(4);
  expect(skipped).toEqual([
    expect.stringContaining('skipped 1 release in which breaking changes are allowed'),
  ]);
});

test('a bot is exempt only if the rules would reject it, and a rule that is often broken becomes a warning', async () => {
  const repo = repeat(createRepo(), 6, (repo) => {
    repo
      .record('fix: Retry once')
      .git('commit', '--allow-empty', '--author=l10n-bot <a@example.com>', '-m', 'New translations');
    repo.git(
      'commit',
      '--allow-empty',
      '--author=docs-bot <b@example.com>',
      '-m',
      'docs: update the pictures',
    );
  });
  const { conventions, warningRules } = await runAudit(repo);
  expect(conventions.ignoreAuthors.value).toEqual(['l10n-bot']);
  expect(warningRules).toEqual(['subject-case']);
});

test('an option that .cz-config.js already sets is not inferred', async () => {
  const repo = createRepo({
    '.cz-config.js': "module.exports = { types: ['own'], allowTicketNumber: true };",
  });
  const { types, ticket } = (await runAudit(repeat(repo, 3, () => repo.record('other: x')))).conventions;
  expect([types, ticket]).toEqual([undefined, undefined]);
});
