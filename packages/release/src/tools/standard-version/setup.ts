// What the forecast needs to know of the project's settings for standard-version.
import type { StandardVersionSettings } from '@commitpact/core';
import type { PlainObject } from '../../formats/data.ts';
import type { PresetRules } from '../preset-levels.ts';

export interface StandardVersionSetup {
  settings: StandardVersionSettings & PlainObject;
  rules: PresetRules;
  /** True if the tool lowers each level by one while the version is below 1.0.0. */
  lowersBelowOne: boolean;
  /** True if the tool makes a patch release although no commit asks for one. */
  alwaysReleases: boolean;
  /** Since version 13, the tool skips merges, and also counts the commits that only a prerelease has shipped. */
  isVersion13OrLater: boolean;
}
