// Builds commitpact's conventional-changelog preset on top of the conventionalcommits preset.
import { loadConfig, resolveConfigSettings } from '@commitpact/linter';
import { DEFAULT_GRAMMAR, createParserOptions, normalizeType } from '@commitpact/core';
import type { ParserOptions, Settings } from '@commitpact/core';
import { readStandardVersionSettings, readStandardVersionStart } from '@commitpact/repo';
import { addNewOptionNames } from './base-options.ts';
import { findToolScript, loadBasePreset } from './base-preset.ts';
import type { BumpRecommendation, ChangelogPreset, WhatBump } from './base-preset.ts';
import { addTicketLinks } from './ticket-links.ts';
import type { TicketLinkOptions } from './ticket-links.ts';

const STANDARD_VERSION_SCRIPT = /[\\/](?:standard-version|commit-and-tag-version)[\\/]bin[\\/][^\\/]+$/;

/** Both tools make at least a patch release. Since version 10, the base preset makes none for chores. */
const SMALLEST_BUMP: BumpRecommendation = { level: 2, reason: 'No commit is a feature or a breaking change' };

/**
 * standard-version and commit-and-tag-version pass these settings only to their default preset.
 * So this preset reads them from the tool's config file itself.
 */
const KEYS_FROM_TOOL_CONFIG = [
  'types',
  'preMajor',
  'commitUrlFormat',
  'compareUrlFormat',
  'issueUrlFormat',
  'userUrlFormat',
  'issuePrefixes',
  'ticketUrlFormat',
];

export async function createPreset(presetOptions: TicketLinkOptions): Promise<ChangelogPreset> {
  const cwd = process.cwd();
  const toolSettings = Object.entries(readStandardVersionSettings(cwd, '')).filter(([key]) =>
    KEYS_FROM_TOOL_CONFIG.includes(key),
  );
  const isStandardVersion = STANDARD_VERSION_SCRIPT.test(findToolScript() ?? '');
  // Below 1.0.0, both tools turn `preMajor` on, but not for a preset that is given as a path.
  const isPreMajor =
    isStandardVersion && /^v?0\./.test(await readStandardVersionStart(cwd, process.argv.slice(2)));
  const options = {
    ...Object.fromEntries(toolSettings),
    ...presetOptions,
    ...(isPreMajor && { preMajor: true }),
  };
  const [base, project] = await Promise.all([
    loadBasePreset(cwd, addNewOptionNames(options)),
    loadProjectParser(cwd),
  ]);

  const { headerPattern, breakingHeaderPattern, headerCorrespondence, noteKeywords, notesPattern } =
    project.parserOpts;
  const parserOpts = {
    ...(base.parser ?? base.parserOpts),
    headerPattern,
    breakingHeaderPattern,
    headerCorrespondence,
    noteKeywords,
    notesPattern,
  };
  const baseWriter = base.writer ?? base.writerOpts;
  const writerOpts = baseWriter && {
    ...baseWriter,
    transform: addTicketLinks(baseWriter.transform, project.settings, options),
  };
  // In these two tools, `types` only arranges the changelog. Version 10 of the base preset would take the bump from it.
  const bumpBase = isStandardVersion ? await loadBasePreset(cwd, { preMajor: options.preMajor }) : base;
  const baseWhatBump = bumpBase.whatBump ?? bumpBase.recommendedBumpOpts?.whatBump;
  // The base preset knows `feat`, but not `✨ feat` or `Feat`.
  const whatBump: WhatBump = (commits, ...rest) =>
    baseWhatBump?.(
      commits.map((commit) => ({ ...commit, type: commit.type && normalizeType(commit.type) })),
      ...rest,
    ) ?? (isStandardVersion ? SMALLEST_BUMP : null);
  const keysForNewerTools = { parser: parserOpts, writer: writerOpts, whatBump };
  const keysForOlderTools = {
    parserOpts,
    writerOpts,
    recommendedBumpOpts: { parserOpts, whatBump },
    conventionalChangelog: { parserOpts, writerOpts },
  };
  return { ...base, ...keysForNewerTools, ...keysForOlderTools };
}

/** The changelog must read headers in the same way as the project's commitlint config. */
async function loadProjectParser(cwd: string): Promise<{ settings: Settings; parserOpts: ParserOptions }> {
  const { config } = await loadConfig({ cwd });
  const { settings } = resolveConfigSettings(config);
  if (settings.parser === 'unknown') return { settings, parserOpts: createParserOptions(DEFAULT_GRAMMAR) };
  return { settings, parserOpts: config.parserPreset?.parserOpts as ParserOptions };
}
