// What the forecast needs to know of the project's settings for lerna.
import type { PlainObject } from '../../formats/data.ts';
import type { PresetRules } from '../preset-levels.ts';

export interface LernaSetup {
  /** The flags of the command, on top of the settings in lerna.json. */
  settings: PlainObject;
  rules: PresetRules;
  tagPrefix: string;
}
