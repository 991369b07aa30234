import { CHANGESETS_CONFIG_FILE, parseChangesetsSettings } from './changesets/settings.ts';
import { createHeaderPattern } from './tool.ts';
import type { ReleaseTool } from './tool.ts';

// In prerelease mode, the GitHub action adds a tag such as `(beta)` to the header, even to a custom one.
const PRE_TAG = String.raw`(?: \([\w.-]+\))?`;

export const changesets: ReleaseTool = {
  name: 'Changesets',
  headers: [
    createHeaderPattern(String.raw`RELEASING: Releasing \d+ package\(s\)`),
    createHeaderPattern(`Version Packages${PRE_TAG}`),
    // This is not a default, but projects that use Conventional Commits usually configure it.
    createHeaderPattern(String.raw`(?:chore|ci)(?:\([\w./-]+\))?: version packages${PRE_TAG}`),
  ],
  otherHeaders: [createHeaderPattern(String.raw`docs\(changeset\): .+`)],
  files: /^\.changeset$/,
  commands: ['@changesets/cli', 'changesets/action'],
  ownsVersion: true,
  strategy: 'changeset',

  async loadBehaviour(files) {
    // Without this folder, Changesets is installed but not set up.
    if (!files.names.has('.changeset')) return undefined;
    const getMajorVersion = (): number => files.getMajorVersion('@changesets/cli') ?? 2;
    const settingsFile = files.exists(CHANGESETS_CONFIG_FILE) ? CHANGESETS_CONFIG_FILE : undefined;
    // This only reports broken settings. The forecast and the version rule read those of the commit that they check.
    if (settingsFile) parseChangesetsSettings(await files.load(settingsFile), getMajorVersion());
    return {
      settingsFile,
      forecast: async (history) =>
        (await import('./changesets/forecast.ts')).forecastChangesets(history, getMajorVersion()),
    };
  },
};
