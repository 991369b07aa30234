// Loads the configs in a team's `extends`. Our config would replace their inline plugins and their `ignores`,
// so it has to know them and keep them.
import { createRequire } from 'node:module';
import path from 'node:path';
import type { UserConfig } from '@commitlint/types';
import { listDiskFolderAndParents } from '@commitpact/repo';

/** Configs that extend each other in a circle would never end. */
const MAX_DEPTH = 20;
/** commitlint's own configs and ours have no plugins or ignores of a team. */
const KNOWN_CONFIG = /^(?:@commitlint\/|(?:commitlint-config-)?commitpact(?:\/|$))/;

/** In the order in which commitlint merges them. Returns undefined if one of them cannot be loaded synchronously. */
export function loadExtendedConfigs(config: UserConfig, folder: string, depth = 0): UserConfig[] | undefined {
  const configs: UserConfig[] = [];
  for (const name of [config.extends ?? []].flat()) {
    if (KNOWN_CONFIG.test(name)) continue;
    const loaded = depth < MAX_DEPTH ? loadByName(name, folder) : undefined;
    const itsParents = loaded && loadExtendedConfigs(loaded.config, path.dirname(loaded.file), depth + 1);
    if (!itsParents) return undefined;
    configs.push(...itsParents, loaded.config);
  }
  return configs;
}

/** The modules that commitlint tries for an entry of `extends`. */
function listModuleNames(name: string): string[] {
  if (name.startsWith('.') || path.isAbsolute(name)) return [name];
  if (name.startsWith('@')) return [name.includes('/') ? name : `${name}/commitlint-config`];
  return [`commitlint-config-${name}`, name];
}

/** The config file may be in a folder above `startFolder`, and a relative name starts from there. */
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
