// commitlint's default ignores let too much through: in 19 and 20, any body line that starts with "Merge", and in
// all, a header that is only a version. So where we can, we apply them ourselves.
import type { UserConfig } from '@commitlint/types';
import { AZURE_MERGE_PREFIX, reachOf, getHeader } from '@commitpact/core';
import type { Ignores, Settings } from '@commitpact/core';
import { getStrategy } from '@commitpact/release';
import type { Upstream } from '../upstream.ts';

/**
 * How a config of ours is used. One that is `extended` cannot take the ignores over, since a team's list would
 * replace its own. A config that is plain `data` has no such list, and keeps its options in `rules`.
 */
export type Use = 'extended' | 'data' | 'defined' | 'addon';

/** Marks the function that stands in for the default ignores, which `commitpact check` applies by itself. */
const STAND_IN = 'standsForDefaultIgnores';

/** `extended` is undefined where those configs cannot be seen. */
export function ignoresOf(
  use: Use,
  own: UserConfig,
  extended: readonly UserConfig[] | undefined,
  settings: Settings,
  upstream: Upstream,
): { ignores: Ignores; keys: Pick<UserConfig, 'ignores' | 'defaultIgnores'> } {
  const configs = [...(extended ?? []), own];
  const last = configs.findLast(({ ignores }) => ignores !== undefined)?.ignores ?? [];
  const switched = configs.findLast(({ defaultIgnores }) => defaultIgnores !== undefined);
  const isOff = switched?.defaultIgnores === false && !switched.ignores?.some((ignore) => STAND_IN in ignore);
  const judgesReleases = use === 'defined' && getStrategy(settings.version).reads.includes('unreleased');
  const takesOver = use !== 'extended' && (extended !== undefined || judgesReleases);
  const ignores: Ignores = {
    isDefault: (header) => upstream.isIgnored(header),
    appliedBy: isOff ? 'nobody' : takesOver ? 'us' : 'commitlint',
    own: last.filter((ignore) => !(STAND_IN in ignore)),
  };
  if (ignores.appliedBy !== 'us') return { ignores, keys: {} };

  // The rules of a plugin that is named by a string cannot be told to spare what commitlint would have ignored.
  const hasForeignRules = configs.some(({ plugins }) =>
    plugins?.some((plugin) => typeof plugin === 'string'),
  );
  const seen = { ignores, version: use === 'data' ? { strategy: 'release' as const } : settings.version };
  const standIn = (message: string): boolean => {
    const header = getHeader(message);
    const reach = reachOf(header, seen);
    return (
      reach === 'none' ||
      (reach === 'change' && hasForeignRules && (!judgesReleases || AZURE_MERGE_PREFIX.test(header)))
    );
  };
  return {
    ignores,
    keys: { defaultIgnores: false, ignores: [Object.assign(standIn, { [STAND_IN]: true }), ...ignores.own] },
  };
}

/** The ignores of a loaded config, for our own commands, which see all of it. */
export function ignoresOfLoaded(
  { ignores = [], defaultIgnores }: Pick<UserConfig, 'ignores' | 'defaultIgnores'>,
  given: Ignores | undefined,
  upstream: Upstream,
): Ignores {
  const own = ignores.filter((ignore) => !(STAND_IN in ignore));
  const usesDefaults = defaultIgnores !== false || given?.appliedBy === 'us';
  return {
    isDefault: (header) => upstream.isIgnored(header),
    appliedBy: usesDefaults ? 'us' : 'nobody',
    own,
  };
}
