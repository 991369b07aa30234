// `next` needs the commitlint config only if no release tool computes the versions, so this file is loaded lazily.
import type { Settings } from '@commitpact/core';
import { createLinter, loadConfig } from '@commitpact/linter';

export async function loadSettings(cwd: string, configFile: string | undefined): Promise<Settings> {
  // With `rules` in the seed, a project without a config does not wait for commitlint to search the user's own settings.
  return createLinter(await loadConfig({ cwd, configFile, seed: { rules: {} } })).settings;
}
