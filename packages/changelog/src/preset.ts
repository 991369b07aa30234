import { DEFAULT_GRAMMAR, createParserOptions } from '@commitpact/core';
import { createPreset } from './create-preset.ts';

export interface PresetOptions {
  /** Such as `https://tracker.example.com/browse/{{ticket}}`. It may also use `{{prefix}}` and `{{id}}`. */
  ticketUrlFormat?: string;
  /** The options of the conventionalcommits preset. */
  [option: string]: unknown;
}

interface ParserOptions {
  headerPattern: RegExp;
  breakingHeaderPattern: RegExp;
  headerCorrespondence: string[];
  noteKeywords: string[];
}

/** The default header grammar, as options of conventional-commits-parser. */
export const parserOpts: ParserOptions = createParserOptions(DEFAULT_GRAMMAR) as object as ParserOptions;

/** A tool calls this with the preset's options or, if it is an older one and has none, with a callback. */
function create(options: PresetOptions | ((error: unknown, preset?: object) => void) = {}): unknown {
  if (typeof options !== 'function') return createPreset(options);
  return void createPreset({}).then((created) => options(null, created), options);
}

type Preset = (options?: PresetOptions) => Promise<Record<string, unknown>>;

/** A conventional-changelog preset that reads headers as the project's commitlint config does. */
const preset: Preset = Object.assign(create as Preset, { parserOpts });
export default preset;
