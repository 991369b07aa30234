import { describe, expect, it } from 'vitest';
import { isDependencyBot } from '../src/commits/bots.ts';
import { TOOLS } from '../src/tools/index.ts';

const RELEASE_HEADERS: Record<string, string[]> = {
  Changesets: [
    'RELEASING: Releasing 1 package(s)',
    'RELEASING: Releasing 12 package(s)',
    'Version Packages',
    'Version Packages (beta)',
    'chore: version packages (beta)',
    'chore(release): version packages',
    'ci: version packages',
  ],
  'release-please': [
    'chore(main): release 1.2.3',
    'chore(main): release kettle 1.2.3',
    'chore(release/1.x): release @kettle/core 1.2.3-rc.1',
    'chore(main): release 1.2.4-SNAPSHOT',
    'chore(main): release kettle libraries',
    'chore: release 1.2.3',
    'chore: release main',
    'chore: release master',
    'chore: release 1.x',
    'chore: release release/v2.1.x',
  ],
  'semantic-release': ['chore(release): 1.2.3', 'chore(release): 2.0.0-beta.1'],
  'standard-version': ['chore(release): 1.2.3', 'chore(release): 1.2.4-0'],
  'release-it': ['Release 1.2.3', 'Release 2.0.0-alpha.0'],
  bumpp: ['chore: release v1.2.3', 'release v1.2.3'],
  'npm version': ['1.2.3', '1.2.4-0', 'v1.2.3'],
  np: ['1.2.3', 'v1.2.3'],
  Lerna: ['v1.2.3', 'v2.0.0-alpha.0', 'Publish'],
  Nx: ['chore(release): publish 1.2.3', 'chore(release): publish'],
  Commitizen: ['bump: version 1.2.3 → 1.3.0', 'bump: version 1.3.0a0 → 1.3.0rc1.dev2'],
  'bump-my-version': ['Bump version: 1.2.3 → 1.3.0', 'Bump version: 2024.1 → 2024.2'],
  'cargo-release': [
    'chore: Release',
    'chore: Release kettle_core version 1.2.3',
    '(cargo-release) version 1.2.3',
  ],
  'release-plz': ['chore: release', 'chore: release v1.2.3', 'chore(kettle_core): release v1.2.3'],
  Cocogitto: [
    'chore(version): 1.2.3',
    'chore(version): v1.2.3',
    'chore(version): kettle-core-1.2.3',
    'chore(version): kettle-v1.2.3-rc.1',
    'chore(version): bump packages',
  ],
  'Maven Release Plugin': [
    '[maven-release-plugin] prepare release kettle-1.2.3',
    '[maven-release-plugin] prepare release kettle-parent-7',
  ],
};

const OTHER_TOOL_HEADERS: Record<string, string[]> = {
  Changesets: ['docs(changeset): Boil the water sooner'],
  'release-please': ['chore: bootstrap releases for path: packages/kettle'],
  'cargo-release': [
    'chore: Start development',
    'chore: Start development of 1.2.4-alpha.0',
    '(cargo-release) start next development iteration 1.2.4-alpha.0',
  ],
  'Maven Release Plugin': [
    '[maven-release-plugin] prepare for next development iteration',
    '[maven-release-plugin] prepare branch kettle-1.x',
    '[maven-release-plugin] rollback the release of kettle-1.2.3',
    '[maven-release-plugin] rollback changes from release preparation of kettle-1.2.3',
  ],
};

/** People write these headers. They only look like the headers of a tool. */
const SIMILAR_HEADERS = [
  '',
  'Release',
  'Release the lock sooner',
  'Release 1.2.3 notes',
  'fix: release the lock',
  'fix: release 1.2.3',
  'chore: release the lock',
  'chore: release lock',
  'chore: release notes',
  'chore: release notes v1.2.3',
  'chore: release notes for 1.2.3',
  'chore: release main lock',
  'chore: release unused libraries',
  'chore(deps): release unused libraries',
  'chore(main): release workflow',
  'chore(release): fix the script',
  'chore(release): publish the docs',
  'chore(version): read it from the manifest',
  'chore(version): bump packages by hand',
  'chore: start development server',
  'Publish the docs',
  'build: publish v1.2.3',
  'Version packages by their folder',
  'feat: version packages',
  'docs(changesets): explain pre mode',
  'bump: version of the parser',
  'Bump version: kettle',
  'Bump kettle from 1.2.3 to 1.3.0',
  '1.2.3 is broken',
  '123',
  'prepare release kettle-1.2.3',
  '[maven-release-plugin] upgrade the plugin',
  'Revert "chore(release): 1.2.3"',
  'fixup! chore(release): 1.2.3',
];

const toRows = (table: Record<string, string[]>) =>
  Object.entries(table).flatMap(([name, texts]) => texts.map((text) => [name, text] as const));

const findMatchingTools = (text: string, kind: 'headers' | 'otherHeaders') =>
  TOOLS.filter((tool) => tool[kind]?.some((pattern) => pattern.test(text))).map(({ name }) => name);

describe('release tools', () => {
  it('has examples of every tool', () => {
    expect(TOOLS.map(({ name }) => name).sort()).toEqual(Object.keys(RELEASE_HEADERS).sort());
  });

  it.each(toRows(RELEASE_HEADERS))('%s releases with "%s"', (name, text) => {
    expect(findMatchingTools(text, 'headers')).toContain(name);
  });

  it.each(toRows(OTHER_TOOL_HEADERS))('%s writes "%s", which is not a release', (name, text) => {
    expect(findMatchingTools(text, 'otherHeaders')).toContain(name);
    expect(findMatchingTools(text, 'headers')).toEqual([]);
  });

  it.each(SIMILAR_HEADERS)('no tool writes "%s"', (text) => {
    expect(findMatchingTools(text, 'headers')).toEqual([]);
    expect(findMatchingTools(text, 'otherHeaders')).toEqual([]);
  });

  it.each([
    ['.changeset', ['Changesets']],
    ['.release-please-manifest.json', ['release-please']],
    ['.releaserc', ['semantic-release']],
    ['release.config.mjs', ['semantic-release']],
    ['.release-it.json', ['release-it']],
    ['release.toml', ['cargo-release']],
    ['release-plz.toml', ['release-plz']],
    ['.cz.toml', ['Commitizen']],
    ['.cz.json', []],
    ['nx.json', []],
  ])('the file %s shows that the project uses %j', (file, names) => {
    expect(TOOLS.filter(({ files }) => files?.test(file)).map(({ name }) => name)).toEqual(names);
  });

  it('knows which tools compute the version themselves', () => {
    const owners = TOOLS.filter(({ ownsVersion }) => ownsVersion).map(({ name }) => name);
    expect(owners.sort()).toEqual(['Changesets', 'release-please', 'semantic-release']);
  });
});

describe('isDependencyBot', () => {
  it.each([
    ['dependabot[bot]', '49699333+dependabot[bot]@users.noreply.github.com'],
    ['dependabot[bot]', 'anything@example.com'],
    ['dependabot-preview[bot]', '27856297+dependabot-preview[bot]@users.noreply.github.com'],
    ['dependabot-bot', 'bot@example.com'],
    ['renovate[bot]', 'bot@example.com'],
    ['Renovate Bot', 'bot@example.com'],
    ['Updates', 'renovate@whitesourcesoftware.com'],
    ['Updates', 'Bot@RenovateApp.com'],
    ['snyk-bot', 'snyk-bot@snyk.io'],
    ['greenkeeper[bot]', 'greenkeeper[bot]@users.noreply.github.com'],
    ['greenkeeperio-bot', 'support@greenkeeper.io'],
    ['depfu[bot]', '23717796+depfu[bot]@users.noreply.github.com'],
    ['pre-commit-ci[bot]', '66853113+pre-commit-ci[bot]@users.noreply.github.com'],
    ['pyup.io bot', 'github-bot@pyup.io'],
    ['Scala Steward', 'bot@example.com'],
  ])('%s <%s> is a dependency bot', (name, email) => {
    expect(isDependencyBot({ name, email })).toBe(true);
  });

  it.each([
    ['github-actions[bot]', '41898282+github-actions[bot]@users.noreply.github.com'],
    ['copilot-swe-agent[bot]', '198982749+Copilot@users.noreply.github.com'],
    ['Copilot', '198982749+Copilot@users.noreply.github.com'],
    ['Cursor Agent', 'cursoragent@cursor.com'],
    ['coding-helper[bot]', 'coding-helper[bot]@users.noreply.github.com'],
    ['semantic-release-bot', 'bot@example.com'],
    ['Ada Talbot', 'ada@example.com'],
    ['Sam Steward', 'renovate@example.com'],
    ['dependabot-fan', 'fan@example.com'],
    ['', ''],
  ])('%s <%s> is not a dependency bot', (name, email) => {
    expect(isDependencyBot({ name, email })).toBe(false);
  });
});
