// Resolves `extends`, `plugins` and `parserPreset` of a config file. The merging is done by commitlint's own code.
import path from 'node:path';
import { validateConfig } from '@commitlint/config-validator';
import resolveExtends, { resolveFrom } from '@commitlint/resolve-extends';
import type { ParserPreset, QualifiedConfig, UserConfig } from '@commitlint/types';
import { requireDefaultOrAll } from '@commitpact/repo';
import { COMMITLINT_HELP } from '../commitlint/help.ts';
import type { InstalledCommitlint } from '../commitlint/installed.ts';
import { REBUILD_CONFIG } from './loading-folder.ts';
import type { FoundConfig } from './read-config.ts';

/** commitlint accepts a function in place of a config, a rule's entry or a parser preset. */
const callIfFunction = (value: unknown): unknown =>
  typeof value === 'function' ? (value as () => unknown)() : value;

/**
 * Throws for a config that it cannot resolve, such as one that extends a globally installed package. The caller can
 * then let the project's commitlint load the config.
 */
export async function resolveConfig(
  found: FoundConfig | undefined,
  seed: UserConfig,
  cwd: string,
  installed: InstalledCommitlint | undefined,
): Promise<QualifiedConfig> {
  const folder = found ? path.dirname(found.file) : cwd;
  const fromFile = (await callIfFunction(found?.config ?? {})) as UserConfig;
  if (found) validateConfig(found.file, fromFile);
  const config = { plugins: [], ...fromFile, ...seed, rules: { ...fromFile.rules, ...seed.rules } };
  const merged = await resolveExtends(loadNamedPreset(config, folder), {
    prefix: 'commitlint-config',
    cwd: folder,
    // Finding a globally installed config runs npm, which is slow. commitlint's loader does that if it is needed.
    resolveGlobal: () => undefined as never,
    dynamicImport: <Config>(file: string) => loadSharedConfig(file) as Config,
  });

  const rules = Object.entries(merged.rules ?? {}).map(async ([name, entry]) => [
    name,
    await callIfFunction(entry),
  ]);
  const plugins = [...new Set(merged.plugins)].map((plugin, index) =>
    typeof plugin === 'string'
      ? [plugin, loadNamedPlugin(plugin, folder, installed)]
      : [`local:${index}`, plugin],
  );
  const { formatter = '@commitlint/format', ignores, defaultIgnores, prompt = {} } = merged;
  return {
    extends: [merged.extends ?? []].flat(),
    formatter: formatter.startsWith('.') ? resolveFrom(formatter, folder) : formatter,
    parserPreset: await resolveParserPreset(merged.parserPreset),
    plugins: Object.fromEntries(plugins) as QualifiedConfig['plugins'],
    rules: Object.fromEntries(await Promise.all(rules)) as QualifiedConfig['rules'],
    helpUrl: merged.helpUrl ?? COMMITLINT_HELP,
    ignores,
    defaultIgnores,
    prompt,
  };
}

function loadSharedConfig(file: string): UserConfig {
  const config = requireDefaultOrAll(file) as UserConfig & { [REBUILD_CONFIG]?: () => UserConfig };
  return loadNamedPreset({ ...(config[REBUILD_CONFIG]?.() ?? config) }, path.dirname(file));
}

function loadNamedPreset(config: UserConfig, folder: string): UserConfig {
  const { parserPreset: name } = config;
  if (typeof name !== 'string') return config;
  const file = resolveFrom(name, folder);
  return { ...config, parserPreset: { name, path: file, parserOpts: requireDefaultOrAll(file) } };
}

/** commitlint looks for a plugin from the folder that it is installed in. `jira` means `commitlint-plugin-jira`. */
function loadNamedPlugin(name: string, folder: string, installed: InstalledCommitlint | undefined): unknown {
  const [, scope = '', shortName = ''] = /^(@[^/]+\/?)?(.*)$/.exec(name) ?? [];
  const hasPrefix = /^commitlint-plugin(?:-|$)/.test(shortName);
  const fullName = hasPrefix ? shortName : `commitlint-plugin${shortName && `-${shortName}`}`;
  const packageName = scope ? `${scope.replace(/\/$/, '')}/${fullName}` : fullName;
  // Unlike `require.resolve`, commitlint's resolver also finds a package that exports only `import`.
  return requireDefaultOrAll(resolveFrom(packageName, installed?.resolve('@commitlint/load') ?? folder));
}

interface LoadedParserOptions {
  parserOpts?: object;
  parser?: object;
  /** `defineConfig` adds this, to correct the options after they are merged with the team's. */
  then?: { settle?: (merged: LoadedParserOptions) => LoadedParserOptions };
}

type PresetFunction = (
  callback: (error: unknown, options: LoadedParserOptions) => void,
) => LoadedParserOptions | undefined;

async function resolveParserPreset(value: unknown): Promise<ParserPreset | undefined> {
  const preset = (await callIfFunction(value)) as ParserPreset | undefined;
  if (!preset?.parserOpts) return preset;
  if (typeof preset.parserOpts !== 'function') {
    const merged = preset.parserOpts as LoadedParserOptions;
    const { parserOpts: nested, ...rest } = merged.then?.settle?.(merged) ?? (await Promise.resolve(merged));
    return { ...preset, parserOpts: { ...nested, ...rest } };
  }
  // A conventional-changelog preset is a function. A new one returns its options, and an old one takes a callback.
  if (!/^(?:@[^/]+\/)?conventional-changelog-/.test(preset.name ?? '')) return preset;
  const createOptions = preset.parserOpts as PresetFunction;
  const created = await new Promise<LoadedParserOptions | undefined>((resolve) => {
    const returned = createOptions((_error, options) => resolve(options));
    if (returned) resolve(returned);
  });
  return { ...preset, parserOpts: created?.parserOpts ?? created?.parser };
}
