import { once } from '@commitpact/core';
import { dotted } from './dotted.ts';
import type { VersionScheme, Version } from './scheme.ts';
import { semver } from './semver.ts';

/** Those that few projects need load when their file is met. */
const SCHEMES = {
  semver: () => semver,
  dotted: () => dotted,
  pep440: once(async () => (await import('./pep440.ts')).pep440),
  maven: once(async () => (await import('./maven.ts')).maven),
  calver: once(async () => (await import('./calver.ts')).calver(new Date())),
} satisfies Record<string, () => VersionScheme | Promise<VersionScheme>>;

export type SchemeName = keyof typeof SCHEMES;

/** What a release tool or a build replaces: `0.0.0-development`, `${version}`, `%VERSION%`. */
const PLACEHOLDER = /^0\.0\.0[-+.]?[a-z][^1-9]*$|^(?:\$\{?\w+\}?|\{\{.+\}\}|([%@]|__)\w+\1)$/i;

export const isPlaceholder = (text: string): boolean => PLACEHOLDER.test(text);

/** `text` in the first of the schemes that reads it, or else what the first of them wants. */
export async function parseVersion(text: string, names: readonly SchemeName[]): Promise<Version | string> {
  let wanted: string | undefined;
  for (const name of names) {
    const loading = SCHEMES[name]();
    const scheme = loading instanceof Promise ? await loading : loading;
    const version = scheme.parse(text);
    if (version) return version;
    wanted ??= scheme.description;
  }
  return wanted ?? 'a version';
}
