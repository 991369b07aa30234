// Finds the packages of a workspace that depend on a package, as far as Changesets follows their ranges.
import satisfies from 'semver/functions/satisfies.js';
import validRange from 'semver/ranges/valid.js';
import { listDependencyRanges } from './workspace.ts';
import type { ChangesetsPackage, ChangesetsWorkspace, DependencyRange } from './workspace.ts';

export interface DependentPackage {
  pkg: ChangesetsPackage;
  ranges: readonly DependencyRange[];
}

/** A package does not count if its range names a tag or a protocol, or if it does not allow the current version. */
export function listDependents(
  { packages, settings }: ChangesetsWorkspace,
  dependency: ChangesetsPackage,
  { skipsDevDependencies = false } = {},
): DependentPackage[] {
  const { name, version = '' } = dependency;
  return [...packages.values()].flatMap((pkg) => {
    const ranges = listDependencyRanges(pkg.manifest, name).filter(
      ({ field }) => !skipsDevDependencies || field !== 'devDependencies',
    );
    const range = ranges.findLast(
      (entry) => entry.field !== 'devDependencies' || !/^(?:link|file):/.test(entry.range),
    )?.range;
    if (range === undefined || (settings.followsOnlyWorkspaceRanges && !range.startsWith('workspace:')))
      return [];
    const isFollowed =
      getImplicitOperator(range, dependency) !== undefined ||
      satisfies(version, range.replace(/^workspace:/, ''));
    return isFollowed ? [{ pkg, ranges }] : [];
  });
}

/** For `workspace:^`, it returns `^`. `workspace:*` and `workspace:packages/a` mean the exact version, and give ''. */
function getImplicitOperator(range: string, { folder }: ChangesetsPackage): string | undefined {
  const target = /^workspace:(.*)/.exec(range)?.[1];
  if (target === '^' || target === '~') return target;
  return target === '*' || target?.replace(/^\.\//, '') === folder ? '' : undefined;
}

/** The semver range that `range` stands for while the dependency has `version`. Undefined if Changesets ignores it. */
export function resolveRange(
  range: string,
  dependency: ChangesetsPackage,
  version: string,
): string | undefined {
  if (!range.startsWith('workspace:')) return range || undefined;
  const operator = getImplicitOperator(range, dependency);
  return operator === undefined
    ? (validRange(range.replace('workspace:', '')) ?? undefined)
    : `${operator}${version}`;
}
