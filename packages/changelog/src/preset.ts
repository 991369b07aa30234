// The published entry `commitlint-config-commitpact/preset`, for tools that are
// built on conventional-changelog.
import { DEFAULT_GRAMMAR, createParserOptions } from '@commitpact/core';
import { createPreset } from './create-preset.ts';

export interface PresetOptions {
  /**
   * For example `https://tracker.example.com/browse/{{ticket}}`. It may also use `{{prefix}}` and `{{id}}`.
   */
  ticketUrlFormat?: string;
  /** All other options are passed on to the conventionalcommits preset. */
  [option: string]: unknown;
}

interface PresetParserOptions {
  headerPattern: RegExp;
  breakingHeaderPattern: RegExp;
  headerCorrespondence: string[];
  noteKeywords: string[];
}

/** The options with which conventional-commits-parser reads commitpact's default header format. */
export const parserOpts: PresetParserOptions = createParserOptions(
  DEFAULT_GRAMMAR,
) as object as PresetParserOptions;

/**
 * A tool calls this with the preset's options. An older tool passes a callback instead if it has no options.
 */
function loadPreset(
  optionsOrCallback: PresetOptions | ((error: unknown, preset?: object) => void) = {},
): unknown {
  if (typeof optionsOrCallback !== 'function') return createPreset(optionsOrCallback);
  const callback = optionsOrCallback;
  createPreset({}).then((result) => callback(null, result), callback);
  return undefined;
}

type PresetFactory = (options?: PresetOptions) => Promise<Record<string, unknown>>;

/** A conventional-changelog preset that reads headers in the same way as the project's commitlint config. */
const preset: PresetFactory = Object.assign(loadPreset as PresetFactory, { parserOpts });
export default preset;
