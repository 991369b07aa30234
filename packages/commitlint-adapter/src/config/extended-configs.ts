// Loads the shareable configs that a team lists in `extends`. Those configs may have inline plugins and `ignores`. Our
// config sets the same two keys, and commitlint keeps only the last value. So we copy their values into our config.
import { createRequire } from 'node:module';
import path from 'node:path';
import type { UserConfig } from '@commitlint/types';
import { listDiskFolderAndParents } from '@commitpact/repo';

/** This limit stops the recursion if two configs extend each other. */
const MAX_DEPTH = 20;
/** Matches commitlint's configs and commitpact's. We need not load them, because they have nothing to copy. */
const CONFIG_WITH_NOTHING_TO_COPY = /^(?:@commitlint\/|(?:commitlint-config-)?commitpact(?:\/|$))/;

/**
 * Returns every config that `config` extends, directly or indirectly, in the order in which commitlint merges them.
 * Returns undefined if one of them cannot be loaded synchronously. The callers then copy nothing, and set as few keys
 * as they can. For example, `planIgnores` usually leaves `ignores` unchanged.
 */
export function loadExtendedConfigs(config: UserConfig, folder: string, depth = 0): UserConfig[] | undefined {
  const configs: UserConfig[] = [];
  for (const name of [config.extends ?? []].flat()) {
    if (CONFIG_WITH_NOTHING_TO_COPY.test(name)) continue;
    const loaded = depth < MAX_DEPTH ? loadByName(name, folder) : undefined;
    const nestedConfigs = loaded && loadExtendedConfigs(loaded.config, path.dirname(loaded.file), depth + 1);
    if (!nestedConfigs) return undefined;
    configs.push(...nestedConfigs, loaded.config);
  }
  return configs;
}

/** Lists the modules that commitlint tries for an entry of `extends`, such as `commitlint-config-acme` for `acme`. */
function listModuleNames(name: string): string[] {
  if (name.startsWith('.') || path.isAbsolute(name)) return [name];
  if (name.startsWith('@')) return [name.includes('/') ? name : `${name}/commitlint-config`];
  return [`commitlint-config-${name}`, name];
}

/**
 * Loads one entry of `extends`. An entry such as `./base.js` is relative to the config file, which may be in
 * `startFolder` or in any folder above it. So each of these folders is tried.
 */
function loadByName(name: string, startFolder: string): { file: string; config: UserConfig } | undefined {
  for (const folder of listDiskFolderAndParents(startFolder))
    for (const moduleName of listModuleNames(name)) {
      try {
        const require = createRequire(path.join(folder, 'package.json'));
        const exported = require(moduleName) as UserConfig & { default?: UserConfig };
        return { file: require.resolve(moduleName), config: exported.default ?? exported };
      } catch {
        // Try the next place. If the config is missing or broken, commitlint reports that.
      }
    }
  return undefined;
}
