// Chooses the release tool of a project, and loads its model.
import { isCommitpactError } from '@commitpact/core';
import type { VersionOptions } from '@commitpact/core';
import type { EffectiveVersionOptions } from '../levels.ts';
import { detectReleaseTools } from './detect.ts';
import { TOOLS } from './index.ts';
import type { ReleaseModel, SettingsFiles } from './model.ts';

/** If the project has several tools, the first one in `TOOLS` that computes versions is used. */
export async function loadReleaseModel(
  files: SettingsFiles,
  folder: string,
): Promise<ReleaseModel | undefined> {
  const { names, manifest } = files;
  const detected = detectReleaseTools({ names, manifest, ciText: files.readCiText() });
  for (const tool of TOOLS) {
    const isCandidate =
      detected.includes(tool) ||
      (tool.optionalSettingsFile !== undefined && names.has(tool.optionalSettingsFile));
    if (!isCandidate || !tool.loadBehaviour) continue;
    try {
      const behaviour = await tool.loadBehaviour(files);
      if (behaviour) return { name: tool.name, folder, ...behaviour };
    } catch (error) {
      if (!isCommitpactError(error)) throw error;
      return { name: tool.name, folder, error: error.message };
    }
  }
  return undefined;
}

/** The team's own options win over those that follow from the tool's settings. */
export function addReleaseModel(
  options: VersionOptions,
  tool: ReleaseModel | undefined,
): EffectiveVersionOptions {
  return tool ? { ...tool.options, ...options, tool } : options;
}
