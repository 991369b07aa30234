// Our forecast must give the versions that the planning libraries of Changesets 2 and 3 give, in random workspaces.
import { parse as parseConfig2 } from 'changesets-2-config';
import assemblePlan2 from 'changesets-2-plan';
import { validateConfig as validateConfig3 } from 'changesets-3-config';
import { assembleReleasePlan as assemblePlan3 } from 'changesets-3-plan';
import fc from 'fast-check';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { forecastFromFiles, formatLevels } from '../../packages/release/test/changesets-support.ts';

const NAMES = ['@x/a', '@x/b', '@x/c', 'd', 'e'];
const FIELDS = [
  'dependencies',
  'dependencies',
  'devDependencies',
  'peerDependencies',
  'optionalDependencies',
];
/** V stands for the dependency's version, and F for its folder. */
const RANGES = [
  ...['V', '^V', '~V', '>=V', '*', '^9.0.0', 'latest', 'link:../x', 'npm:other@1'],
  ...['*', '^', '~', 'V', '^V', 'F'].map((range) => `workspace:${range}`),
];
const getFolder = (name) => `packages/${name.replace('@x/', '')}`;

const rarely = (value) => fc.constantFrom(value, undefined, undefined, undefined, undefined);
const name = fc.constantFrom(...NAMES);
const groups = fc.constantFrom([], [], [], [['@x/*']], [['@x/*', '!@x/b']], [['d', 'e']], [['@x/b', 'd']]);
const anyProject = fc.record({
  packages: fc.array(
    fc.record({
      version: fc.constantFrom('0.0.3', '0.4.1', '1.0.0', '1.2.3', '2.5.0', '1.3.0-rc.1', '2.0.0-beta.4'),
      isPrivate: rarely(true),
      dependencies: fc.array(fc.tuple(fc.constantFrom(...FIELDS), name, fc.constantFrom(...RANGES)), {
        maxLength: 4,
      }),
    }),
    { minLength: NAMES.length, maxLength: NAMES.length },
  ),
  config: fc.record({
    fixed: groups,
    linked: groups,
    ignore: rarely(['e']),
    privatePackages: fc.constantFrom(undefined, false, { version: true }, { version: true }),
    updateInternalDependencies: rarely('minor'),
    bumpVersionsWithWorkspaceProtocolOnly: rarely(true),
    ___experimentalUnsafeOptions_WILL_CHANGE_IN_PATCH: fc.record({
      onlyUpdatePeerDependentsWhenOutOfRange: fc.boolean(),
      updateInternalDependents: rarely('always'),
    }),
  }),
  changesets: fc.array(
    fc.record({
      levels: fc.dictionary(name, fc.constantFrom('none', 'patch', 'minor', 'major'), {
        minKeys: 1,
        maxKeys: 2,
      }),
      isUsed: rarely(true),
    }),
    { minLength: 1, maxLength: 3 },
  ),
  mode: fc.constantFrom(undefined, undefined, 'pre', 'exit'),
});

/** Writes the random choices in the form that this major version of Changesets has on disk. */
function createProject({ packages, config, changesets, mode }, major) {
  const manifests = packages.map(({ version, isPrivate, dependencies }, index) => {
    const manifest = { name: NAMES[index], version, private: isPrivate };
    for (const [field, dependency, range] of dependencies.filter(([, other]) => other !== manifest.name)) {
      const { version: current } = packages[NAMES.indexOf(dependency)];
      manifest[field] = {
        ...manifest[field],
        [dependency]: range.replace('V', current).replace('F', getFolder(dependency)),
      };
    }
    return manifest;
  });
  const entries = changesets.map(({ levels, isUsed }, index) => ({
    id: `${mode && isUsed && major === 3 ? 'pre/' : ''}change-${index}`,
    levels,
    isUsed,
  }));
  const usedIds = entries.filter(({ isUsed }) => isUsed).map(({ id }) => id);
  return {
    root: {
      name: 'root',
      private: true,
      workspaces: ['packages/*'],
      devDependencies: { '@changesets/cli': `^${major}` },
    },
    manifests,
    config: JSON.parse(JSON.stringify(config)),
    changesets: entries,
    pre: mode && { mode, tag: 'rc', ...(major === 2 && { initialVersions: {}, changesets: usedIds }) },
  };
}

function planWithLibrary({ root, manifests, config, changesets, pre }, major) {
  const rootPackage = { dir: '/repo', packageJson: root };
  const packages = {
    ...(major === 2 ? { root: rootPackage } : { rootDir: '/repo', rootPackage }),
    packages: manifests.map((packageJson) => ({ dir: `/repo/${getFolder(packageJson.name)}`, packageJson })),
  } as never;
  const parsedChangesets = changesets.map(({ id, levels }) => ({
    id,
    summary: '',
    releases: Object.entries(levels).map(([name, type]) => ({ name, type })),
  }));
  if (major === 2)
    return assemblePlan2(parsedChangesets, packages, parseConfig2(config, packages), pre).releases;
  const result = validateConfig3(config, packages);
  if (!result.config) throw new Error(result.errors.join('\n'));
  return assemblePlan3(parsedChangesets, packages, result.config, pre).releases;
}

const planWithForecast = ({ root, manifests, config, changesets, pre }) =>
  forecastFromFiles({
    'package.json': root,
    '.changeset/config.json': config,
    ...(pre && { '.changeset/pre.json': pre }),
    ...Object.fromEntries(
      manifests.map((manifest) => [`${getFolder(manifest.name)}/package.json`, manifest]),
    ),
    ...Object.fromEntries(changesets.map(({ id, levels }) => [`.changeset/${id}.md`, formatLevels(levels)])),
  });

/** When pre mode ends, Changesets 2 may bump a package that it should skip. Version 3 has fixed that. */
const isBumpedByMistake = ({ manifests, config, pre }, major, name) =>
  major === 2 &&
  pre?.mode === 'exit' &&
  (config.ignore?.includes(name) ||
    (config.privatePackages === false && manifests[NAMES.indexOf(name)].private));

// The libraries print a line for each range that they do not follow.
const printError = console.error;
beforeAll(() => void (console.error = () => undefined));
afterAll(() => void (console.error = printError));

test.each([2, 3])('the forecast equals the plan of Changesets %i', async (major) => {
  let comparedCount = 0;
  const property = fc.asyncProperty(anyProject, async (choices) => {
    const project = createProject(choices, major);
    let releases;
    try {
      releases = planWithLibrary(project, major);
    } catch (error) {
      // Only the newer releases of Changesets 2 reject a dependency on a private package that is not versioned.
      if (
        major === 2 &&
        project.config.privatePackages === false &&
        /depends on the skipped/.test(String(error))
      )
        return;
      await expect(planWithForecast(project)).rejects.toThrow('.changeset/');
      return;
    }
    const expected = releases
      .filter(({ name, type }) => type !== 'none' && !isBumpedByMistake(project, major, name))
      .map(({ name, newVersion }) => `${name} ${newVersion}`);
    const actual = (await planWithForecast(project)).map(({ name, to }) => `${name} ${to}`);
    expect(actual.sort()).toEqual(expected.sort());
    comparedCount++;
  });
  await fc.assert(property, { seed: 20, numRuns: 2000 });
  // Many projects must be valid, or the test would compare only errors.
  expect(comparedCount).toBeGreaterThan(900);
});
