// What the configs in a team's `extends` bring, as far as ours could put it out of effect.
import { createRequire } from 'node:module';
import path from 'node:path';
import type { UserConfig } from '@commitlint/types';
import { listDiskFolderAndParents } from '@commitpact/repo';

/** As commitlint reads an entry of `extends`. It also tries the name as it stands. */
function idsOf(name: string): string[] {
  if (name.startsWith('.') || path.isAbsolute(name)) return [name];
  return name.startsWith('@')
    ? [name.includes('/') ? name : `${name}/commitlint-config`]
    : [`commitlint-config-${name}`, name];
}

/**
 * The configs that `config` extends, in the order in which commitlint merges them. Undefined if one cannot be
 * loaded at once. commitlint's own and ours are left out: they have neither plugins nor ignores of a team's.
 */
export function extendedBy(config: UserConfig, folder: string, depth = 0): UserConfig[] | undefined {
  const found: UserConfig[] = [];
  for (const name of [config.extends ?? []].flat()) {
    if (/^(?:@commitlint\/|(?:commitlint-config-)?commitpact(?:\/|$))/.test(name)) continue;
    const loaded = depth < 20 ? load(name, folder) : undefined;
    const above = loaded && extendedBy(loaded.config, path.dirname(loaded.file), depth + 1);
    if (!above) return undefined;
    found.push(...above, loaded.config);
  }
  return found;
}

/** A config may lie above the folder that commitlint runs in. */
function load(name: string, from: string): { file: string; config: UserConfig } | undefined {
  for (const folder of listDiskFolderAndParents(from))
    for (const id of idsOf(name)) {
      try {
        const require = createRequire(path.join(folder, 'package.json'));
        const exported = require(id) as UserConfig & { default?: UserConfig };
        return { file: require.resolve(id), config: exported.default ?? exported };
      } catch {
        // commitlint will say what is wrong with it, if it is anywhere.
      }
    }
  return undefined;
}
