// A conventional-changelog preset. It wraps the conventionalcommits preset that the release tool has
// installed, because each generation of those tools wants its templates in another form.
import fs from 'node:fs';
import path from 'node:path';
import { loadConfig, resolveThrough, resolveConfigSettings } from '@commitpact/linter';
import { importDefault } from '@commitpact/repo';
import { CommitpactError, DEFAULT_GRAMMAR, createParserOptions, normalizeType } from '@commitpact/core';
import type { ParserOptions, Settings } from '@commitpact/core';
import { readStandardVersionSettings } from '@commitpact/repo';
import { withLinkedTickets } from './entry.ts';
import type { ChangelogCommit, LinkOptions, Transform } from './entry.ts';

type WhatBump = (commits: ChangelogCommit[], ...rest: unknown[]) => unknown;

/** The older tools read the names that end in `Opts`. */
interface Preset {
  parser?: ParserOptions;
  parserOpts?: ParserOptions;
  writer?: { transform: Transform };
  writerOpts?: { transform: Transform };
  whatBump?: WhatBump;
  recommendedBumpOpts?: { parserOpts?: ParserOptions; whatBump: WhatBump };
  conventionalChangelog?: object;
}

const BASE = 'conventional-changelog-conventionalcommits';
/** The keys that the release tools pass on only to their own default preset. */
const SHARED_KEYS = [
  'types',
  'preMajor',
  'commitUrlFormat',
  'compareUrlFormat',
  'issueUrlFormat',
  'userUrlFormat',
  'issuePrefixes',
  'ticketUrlFormat',
];

export async function createPreset(given: LinkOptions): Promise<Preset> {
  const cwd = process.cwd();
  const fromFile = Object.entries(readStandardVersionSettings(cwd, '')).filter(([key]) =>
    SHARED_KEYS.includes(key),
  );
  const options: LinkOptions = { ...Object.fromEntries(fromFile), ...given };
  const [base, { settings, parserOpts: own }] = await Promise.all([
    loadBase(cwd, { ...options }),
    projectGrammar(cwd),
  ]);

  const baseParser = base.parser ?? base.parserOpts;
  const { headerPattern, breakingHeaderPattern, headerCorrespondence, noteKeywords, notesPattern } = own;
  const parserOpts = {
    ...baseParser,
    headerPattern,
    breakingHeaderPattern,
    headerCorrespondence,
    noteKeywords,
    notesPattern,
  };
  const baseWriter = base.writer ?? base.writerOpts;
  const writerOpts = baseWriter && {
    ...baseWriter,
    transform: withLinkedTickets(baseWriter.transform, settings, options),
  };
  const whatBump: WhatBump = (commits, ...rest) =>
    (base.whatBump ?? base.recommendedBumpOpts?.whatBump)?.(
      commits.map((commit) => ({ ...commit, type: commit.type && normalizeType(commit.type) })),
      ...rest,
    );
  return {
    ...base,
    ...{ parser: parserOpts, parserOpts, writer: writerOpts, writerOpts, whatBump },
    recommendedBumpOpts: { parserOpts, whatBump },
    conventionalChangelog: { parserOpts, writerOpts },
  };
}

async function loadBase(cwd: string, options: object): Promise<Preset> {
  const script = process.argv[1];
  for (const from of [
    ...(script && fs.existsSync(script) ? [fs.realpathSync(script)] : []),
    path.join(cwd, 'package.json'),
  ]) {
    let file: string;
    try {
      file = resolveThrough(from, BASE);
    } catch {
      continue;
    }
    return (await importDefault<(options: object) => Preset>(file))(options);
  }
  throw new CommitpactError(
    `the commitpact preset builds on ${BASE}, which neither the release tool nor the project has; install it`,
  );
}

/** The changelog reads headers as the project's commitlint config does. */
async function projectGrammar(cwd: string): Promise<{ settings: Settings; parserOpts: ParserOptions }> {
  const { config } = await loadConfig({ cwd });
  const { settings } = resolveConfigSettings(config);
  if (settings.parser === 'unknown') return { settings, parserOpts: createParserOptions(DEFAULT_GRAMMAR) };
  return { settings, parserOpts: config.parserPreset?.parserOpts as ParserOptions };
}
