import type { QualifiedConfig } from '@commitlint/types';
import { findProjectCommitlint, getBundledParts, resolveConfig } from '@commitpact/linter';
import type { LoadedConfig } from '@commitpact/linter';
import { findReleaseModel } from '@commitpact/repo';
import { buildAddon } from './addon.ts';
import { buildConfig } from './define-config.ts';
import type { ConfigOptions } from './define-config.ts';

/** Builds in memory the config that `init` would write with these options, so that it can be tried on the history. */
export async function buildDraftConfig(
  cwd: string,
  existing: LoadedConfig | undefined,
  options: ConfigOptions,
): Promise<LoadedConfig> {
  const installed = existing?.installed ?? findProjectCommitlint(cwd);
  const host = { cwd, commitlint: getBundledParts(installed) };
  const seed = existing ? buildAddon({}, options, host) : buildConfig(options, host);
  const draft = await resolveConfig(undefined, seed, cwd, installed);
  if (!existing)
    return {
      config: draft,
      commitlint: host.commitlint,
      installed,
      releaseModel: await findReleaseModel(cwd),
    };

  const [ownPlugin] = Object.values(draft.plugins);
  const plugins = { commitpact: ownPlugin, ...existing.config.plugins } as QualifiedConfig['plugins'];
  const rules = { ...draft.rules, ...existing.config.rules };
  return { ...existing, config: { ...existing.config, plugins, rules } };
}
