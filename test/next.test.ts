// `commitpact next` and the forecast of `check --ci`. Each release tool's own forecast is tested with that tool's model.
import { expect, test } from 'vitest';
import { accepted, stoppedWithError } from './support/command-results.ts';
import { cloneRepo, createProject } from './support/project.ts';

const NO_CONFIG = { 'commitlint.config.cjs': null };
const GO_MODULE = { ...NO_CONFIG, 'package.json': null, 'go.mod': 'module example.com/app\n' };
const readForecast = (repo) => JSON.parse(repo.commitpact('next', '--format', 'json').stdout);
const listVersions = (repo) =>
  readForecast(repo).releases.map(({ path, from, to }) => `${path} ${from} ${to}`);

test('without a config or a tool, it shows the smallest release and the commits that require it', () => {
  const repo = createProject({ files: NO_CONFIG }).touch().record('fix: retry').record('docs: explain');
  const fix = repo.git('rev-parse', 'HEAD^');
  const feat = repo.touch().record('feat: add an export').git('rev-parse', 'HEAD');
  const commits = [
    { sha: feat, header: 'feat: add an export', level: 'minor' },
    { sha: fix, header: 'fix: retry', level: 'patch' },
  ];
  expect(readForecast(repo)).toEqual({
    tool: null,
    misread: [],
    releases: [{ name: 'app', path: '.', from: '1.2.3', to: '1.3.0', level: 'minor', commits }],
  });
  expect(repo.commitpact('next')).toEqual(
    accepted(`app 1.2.3 -> 1.3.0 (minor)\n  ${feat.slice(0, 7)} minor feat: add an export`),
  );
  expect(repo.git('status', '--porcelain')).toBe('');
});

test('the options of the version rule count', () => {
  const repo = createProject({
    options: { version: { bumps: { breaking: 'minor' }, ignorePaths: ['site'] } },
  });
  repo.touch('site/page.js').record('feat: add a page');
  expect(repo.commitpact('next')).toEqual(accepted('There is nothing to release.'));
  expect(listVersions(repo.touch().record('fix!: drop it'))).toEqual(['. 1.2.3 1.3.0']);
});

test('a version that is only in tags starts from the highest release tag', () => {
  const repo = createProject({ files: GO_MODULE });
  repo.touch('a.go').record('feat: add it').git('tag', 'v1.10.0');
  repo.touch('a.go').record('fix: retry').git('tag', 'v1.10.1-rc.1');
  expect(listVersions(repo)).toEqual(['. 1.10.0 1.10.1']);
  expect(cloneRepo(repo, '--depth=1').commitpact('next')).toEqual(stoppedWithError('shallow'));
});

test('a version that a commit has bumped is the next release until it has a tag', () => {
  const repo = createProject().touch().setVersion('1.3.0').record('feat: add an export');
  expect(repo.commitpact('next')).toEqual(
    accepted('1.2.3 -> 1.3.0 (minor)\n  The version file already has this version'),
  );
  repo.git('tag', 'v1.3.0');
  expect(listVersions(repo)).toEqual([]);
});

test('each folder of the option packages has its own release', () => {
  const files = {
    'package.json': { private: true },
    'charts/api/Chart.yaml': 'version: 1.0.0\n',
    'charts/web/Chart.yaml': 'version: 3.1.0\n',
  };
  const repo = createProject({ options: { version: { packages: ['charts/*'] } }, files });
  expect(readForecast(repo.touch('charts/web/x.yaml').record('feat: add a port')).releases).toMatchObject([
    { name: 'web', path: 'charts/web', to: '3.2.0' },
  ]);
});

test('it warns of a breaking change that the release tool does not see', () => {
  const repo = createProject({ files: { '.releaserc.json': { branches: ['main'] } } });
  const sha = repo.touch().record('feat!: drop it').git('rev-parse', 'HEAD');
  repo.touch().record('fix: retry');
  expect(readForecast(repo)).toMatchObject({
    releases: [{ to: '1.2.4' }],
    misread: [{ sha, meant: 'major', read: 'none' }],
  });
  expect(repo.commitpact('next')).toEqual(accepted('feat!: drop it (meant as major, read as none)'));
});

test('it says what is missing or wrong', () => {
  const repo = createProject({ files: GO_MODULE });
  repo.git('tag', '-d', 'v1.2.3');
  expect(repo.commitpact('next')).toEqual(accepted('This project has no version yet.'));
  expect(repo.commitpact('next', '--format', 'xml')).toEqual(stoppedWithError('Use text or json.'));
  expect(repo.commitpact('next', '--config', 'missing.js')).toEqual(
    stoppedWithError('missing.js does not exist'),
  );
});

test('check --ci ends with what the merge releases, also when the target branch has released since', () => {
  const repo = createProject({ options: { version: { strategy: 'release' } } });
  repo.git('switch', '-c', 'topic');
  const head = repo.touch('src/new.js').record('fix: ACME-7 retry').git('rev-parse', 'HEAD');
  repo.git('switch', 'main');
  const base = repo
    .touch()
    .record('feat: ACME-8 add it')
    .setVersion('1.3.0')
    .record('chore(release): 1.3.0')
    .git('rev-parse', 'HEAD');
  repo.git('switch', 'topic');
  const request = {
    number: 12,
    title: 'fix: ACME-7 retry',
    base: { ref: 'main', sha: base },
    head: { ref: 'topic', sha: head },
  };
  repo.save({ '.git/event.json': { pull_request: request }, '.git/summary.md': '' });
  const env = {
    GITHUB_ACTIONS: 'true',
    GITHUB_EVENT_NAME: 'pull_request',
    GITHUB_EVENT_PATH: repo.path('.git/event.json'),
    GITHUB_STEP_SUMMARY: repo.path('.git/summary.md'),
  };
  const { code, stdout } = repo.run('commitpact', ['check', '--ci', '--format', 'github'], { env });
  expect({ code, stdout }).toEqual({
    code: 0,
    stdout: 'checked 1 commit\nMerging this releases app 1.3.1.\n',
  });
  expect(repo.read('.git/summary.md')).toContain('### Next release\n\nMerging this releases app 1.3.1.');
});
