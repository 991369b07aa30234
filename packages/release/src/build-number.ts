// An app store accepts a new build of a version that it already has, if the build number is higher.
import type { VersionedPackage } from './facts.ts';

/** True for a change from `1.2.3+41` to `1.2.3+42` in pubspec.yaml, and for a build counter that goes up. */
export function hasNewBuildNumber({ main, others, buildCounters = [] }: VersionedPackage): boolean {
  return (
    [main, ...others].some(({ before, after }) => isHigher(after.buildNumber, before.buildNumber)) ||
    buildCounters.some(({ before, after }) => isHigher(after.version?.raw, before.version?.raw))
  );
}

const isHigher = (later = '0', earlier = '0'): boolean => Number(later) > Number(earlier);
