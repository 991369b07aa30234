// commitlint's default ignores let too much through: in 19 and 20, any body line that starts with "Merge", and in
// all, a header that is only a version. So where we can, we apply them ourselves.
import type { UserConfig } from '@commitlint/types';
import { HOST_PREFIX, reachOf, splitMessage } from '@commitpact/core';
import type { Ignores, Settings } from '@commitpact/core';
import { strategyOf } from '@commitpact/release';
import type { Upstream } from './upstream.ts';

/** Marks the function that stands in for the default ignores, which `commitpact check` applies by itself. */
const STAND_IN = 'standsForDefaultIgnores';

/** `own` is undefined for a config that is extended, whose `ignores` a team's would replace. */
export function ignoresOf(
  own: UserConfig | undefined,
  settings: Settings,
  upstream: Upstream,
): { ignores: Ignores; keys: Pick<UserConfig, 'ignores' | 'defaultIgnores'> } {
  // Our list would replace that of a config which the team extends. commitlint's own configs have none.
  const hidesNone =
    own?.ignores !== undefined ||
    [own?.extends ?? []].flat().every((name) => name === 'commitpact' || name.startsWith('@commitlint/'));
  const takesOver =
    own !== undefined && (hidesNone || strategyOf(settings.version).reads.includes('unreleased'));
  const ignores: Ignores = {
    isDefault: (header) => upstream.isIgnored(header),
    appliedBy: own?.defaultIgnores === false ? 'nobody' : takesOver ? 'us' : 'commitlint',
    own: own?.ignores ?? [],
  };
  if (ignores.appliedBy !== 'us') return { ignores, keys: {} };

  // The rules of a plugin that is named by a string cannot be told to spare Azure's titles.
  const hasForeignRules = own?.plugins?.some((plugin) => typeof plugin === 'string') === true;
  const withIgnores = { ...settings, ignores };
  const standIn = (message: string): boolean => {
    const { header } = splitMessage(message);
    return reachOf(header, withIgnores) === 'none' || (hasForeignRules && HOST_PREFIX.test(header));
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
