// An app store accepts a new build of a version that it already has, if the build number is higher.
import { getFileName } from '@commitpact/core';
import type { FileVersions, VersionedPackage } from './facts.ts';

/** The registries of npm and Cargo ignore the `+42` in `1.2.3+42`, so a new one cannot be published there. */
const FILES_WITHOUT_BUILD_NUMBER = ['package.json', 'lerna.json', 'Cargo.toml'];

/** True for a change from `1.2.3+41` to `1.2.3+42`, and for a build counter that goes up. */
export function hasNewBuildNumber({ main, others, buildCounters = [] }: VersionedPackage): boolean {
  const appFiles = [main, ...others].filter(
    ({ path }) => !FILES_WITHOUT_BUILD_NUMBER.includes(getFileName(path)),
  );
  return [...appFiles, ...buildCounters].some(hasHigherBuildNumber);
}

function hasHigherBuildNumber({ before, after }: FileVersions): boolean {
  const [from = '0', to = '0'] = [before, after].map(
    ({ version }) => /(?:^|\+)(\d+)$/.exec(version?.raw ?? '')?.[1],
  );
  return Number(to) > Number(from);
}
