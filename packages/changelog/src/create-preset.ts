// Builds commitpact's conventional-changelog preset on top of the conventionalcommits preset. It loads
// the copy that the release tool has installed, because each generation of those tools expects its
// templates in a different format.
import fs from 'node:fs';
import path from 'node:path';
import { loadConfig, resolveConfigSettings, resolveThrough } from '@commitpact/linter';
import { CommitpactError, DEFAULT_GRAMMAR, createParserOptions, normalizeType } from '@commitpact/core';
import type { ParserOptions, Settings } from '@commitpact/core';
import { importDefault, readStandardVersionSettings } from '@commitpact/repo';
import { addTicketLinks } from './ticket-links.ts';
import type { ChangelogCommit, CommitTransform, TicketLinkOptions } from './ticket-links.ts';

type WhatBump = (commits: ChangelogCommit[], ...rest: unknown[]) => unknown;

/** Newer tools read `parser`, `writer` and `whatBump`. Older tools read the other keys. */
interface ChangelogPreset {
  parser?: ParserOptions;
  parserOpts?: ParserOptions;
  writer?: { transform: CommitTransform };
  writerOpts?: { transform: CommitTransform };
  whatBump?: WhatBump;
  recommendedBumpOpts?: { parserOpts?: ParserOptions; whatBump: WhatBump };
  conventionalChangelog?: object;
}

const BASE_PRESET = 'conventional-changelog-conventionalcommits';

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
  const options: TicketLinkOptions = { ...Object.fromEntries(toolSettings), ...presetOptions };
  const [base, project] = await Promise.all([loadBasePreset(cwd, { ...options }), loadProjectParser(cwd)]);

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
  const baseWhatBump = base.whatBump ?? base.recommendedBumpOpts?.whatBump;
  // The base preset knows `feat`, but not `✨ feat` or `Feat`.
  const whatBump: WhatBump = (commits, ...rest) =>
    baseWhatBump?.(
      commits.map((commit) => ({ ...commit, type: commit.type && normalizeType(commit.type) })),
      ...rest,
    );
  const keysForNewerTools = { parser: parserOpts, writer: writerOpts, whatBump };
  const keysForOlderTools = {
    parserOpts,
    writerOpts,
    recommendedBumpOpts: { parserOpts, whatBump },
    conventionalChangelog: { parserOpts, writerOpts },
  };
  return { ...base, ...keysForNewerTools, ...keysForOlderTools };
}

/** Looks for the base preset from the running release tool first, and then from the project. */
async function loadBasePreset(cwd: string, options: object): Promise<ChangelogPreset> {
  const toolScript = process.argv[1];
  const startFiles = [path.join(cwd, 'package.json')];
  if (toolScript && fs.existsSync(toolScript)) startFiles.unshift(fs.realpathSync(toolScript));
  for (const startFile of startFiles) {
    let presetFile: string;
    try {
      presetFile = resolveThrough(startFile, BASE_PRESET);
    } catch {
      continue;
    }
    const createBasePreset = await importDefault<(options: object) => ChangelogPreset>(presetFile);
    return createBasePreset(options);
  }
  throw new CommitpactError(
    `The commitpact preset needs the package ${BASE_PRESET}, but neither the release tool nor the project has it. ` +
      'Install it in the project.',
  );
}

/** The changelog must read headers in the same way as the project's commitlint config. */
async function loadProjectParser(cwd: string): Promise<{ settings: Settings; parserOpts: ParserOptions }> {
  const { config } = await loadConfig({ cwd });
  const { settings } = resolveConfigSettings(config);
  if (settings.parser === 'unknown') return { settings, parserOpts: createParserOptions(DEFAULT_GRAMMAR) };
  return { settings, parserOpts: config.parserPreset?.parserOpts as ParserOptions };
}
