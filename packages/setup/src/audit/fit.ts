// The options that a history lives by, and what a config with them makes of that history.
import path from 'node:path';
import { buildDraftConfig } from '@commitpact/commitlint-adapter';
import { createLinter, readCzConfig } from '@commitpact/linter';
import type { Linter, LoadedConfig } from '@commitpact/linter';
import { formatCount, mapConcurrently, mergeOptions } from '@commitpact/core';
import type {
  CommitpactOptions,
  ParserOptions,
  Settings,
  TicketOptions,
  VersionOptions,
} from '@commitpact/core';
import { toStrings } from '@commitpact/release';
import type { ReleaseTool } from '@commitpact/release';
import type { Repository } from '@commitpact/repo';
import { RULE_NAMES } from '@commitpact/rules';
import { findBots, fitScopes, fitTypes } from './fit-names.ts';
import { fitTickets } from './fit-tickets.ts';
import { findReleasePattern, fitVersions, isByCalendar, moves } from './fit-versions.ts';
import { isRejectedBy, replay } from './replay.ts';
import type { Progress, Replayed } from './replay.ts';
import { read, readBranches } from './sample.ts';
import type { Recorded, Seen } from './sample.ts';
import { FEW, isLivedBy } from './weigh.ts';
import type { Proposed } from './weigh.ts';

export interface Options {
  types: string[];
  scopes: string[];
  ticket: TicketOptions | false;
  version: VersionOptions | false;
  ignoreAuthors: string[];
}

/** One that is left out does not arise in this project, or is already set by the team. */
export type Habits = { [Key in keyof Options]?: Proposed<Options[Key]> | undefined };

/** What is known of a project before its history is read. */
export interface Setting {
  repository: Repository;
  /** Where the config is, or will be. */
  folder: string;
  /** The commitlint config that the team has. */
  theirs: LoadedConfig | undefined;
  tools: readonly ReleaseTool[];
  /** The names of the workspace's packages. */
  members: readonly string[];
}

export interface Fit {
  habits: Habits;
  seen: Seen[];
  /** The version options, if the history is known to meet them. */
  fitting: Options['version'] | undefined;
  /** What the facts were read with. */
  settings: Settings;
}

/** The linter of the team's config, if there is one, with `options` added. */
export async function draftLinter(
  { repository, folder, theirs }: Setting,
  options: CommitpactOptions,
): Promise<Linter> {
  return createLinter(await buildDraftConfig(path.join(repository.root, folder), theirs, { ...options }));
}

/** `plain` is the linter without any fitted option. */
export async function fitHabits(
  setting: Setting,
  plain: Linter,
  recorded: readonly Recorded[],
  progress: Progress,
): Promise<Fit> {
  const { repository, theirs, tools, members } = setting;
  const parser = (plain.config.parserPreset?.parserOpts ?? {}) as ParserOptions;
  const base =
    plain.settings.parser === 'unknown' && parser.headerPattern
      ? { ...plain.settings, parser }
      : plain.settings;
  const readWith = (version: VersionOptions): Promise<Seen[]> => {
    settings = mergeOptions(base, { version: { strategy: 'release', ...version } });
    return mapConcurrently(
      recorded,
      (each) => read(each, repository, settings),
      (done) => progress(`reading ${done} of ${recorded.length} commits`),
    );
  };
  let settings: Settings = base;
  let seen = await readWith({});
  const dated = seen.flatMap(({ facts, commit }) =>
    facts ? [{ facts, year: new Date(commit.authorTime * 1000).getFullYear() }] : [],
  );
  const releasePattern = findReleasePattern(dated.map(({ facts }) => facts));
  // A date such as 2026.01.0 is no version at all until the scheme is known.
  const isCalendar =
    isByCalendar(dated) ||
    dated.some(({ facts }) =>
      facts.packages.some(({ main }) => /version "20\d\d[.-]/.test(main.after.error ?? '')),
    );
  const own: VersionOptions = {
    ...(isCalendar && { scheme: 'calver' }),
    ...(releasePattern !== undefined && { releasePattern }),
  };
  if (Object.keys(own).length > 0) seen = await readWith(own);

  const judged = seen.filter(({ isIgnored }) => !isIgnored);
  const bots = findBots(
    judged.map(({ commit: { author }, message, isRelease }) => ({ author, message, isRelease })),
  );
  const byPeople = judged.filter(({ commit }) => !bots.includes(commit.author.name));
  const written = byPeople.filter(({ isRelease }) => !isRelease).map(({ message }) => message);
  const commits = byPeople.flatMap(({ facts }) => facts ?? []);
  const bumpsInBranches =
    seen.some(({ commit }) => commit.parents.length > 1) &&
    commits.some((facts) => moves(facts) && !facts.isRelease);
  const wholes = tools.some(({ strategy }) => strategy === 'changeset')
    ? 'changeset'
    : bumpsInBranches && 'branch';
  const { fits, ...version } = fitVersions({
    commits,
    tools,
    branches: wholes ? await readBranches(seen, settings, wholes) : [],
  });

  const cz = readCzConfig(path.join(repository.root, setting.folder)) ?? {};
  const usualTypes = toStrings(plain.commitlint.conventional.rules['type-enum']?.[2]);
  const habits: Habits = {
    types: theirs || cz.types ? undefined : fitTypes(written, usualTypes),
    scopes: theirs || cz.scopes || cz.scopeOverrides ? undefined : fitScopes(written, members),
    ticket: Object.keys(cz).some((key) => /ticket/i.test(key))
      ? undefined
      : fitTickets(written, toStrings(parser.issuePrefixes)),
    version: { ...version, value: { ...version.value, ...own } },
  };

  // Only a bot whose commits the rules would reject needs an exception.
  const byBots = judged.filter((each) => !byPeople.includes(each));
  const replayed =
    byBots.length > 0
      ? await replay(await draftLinter(setting, optionsOf(valuesOf<Options>(habits))), byBots, progress)
      : [];
  const rejected = replayed.filter(({ errors }) => errors.length > 0);
  const value = bots.filter((name) => rejected.some(({ author }) => author === name));
  if (value.length > 0)
    habits.ignoreAuthors = {
      value,
      reason: `${formatCount(rejected.length, 'commit')} in a form of their own`,
    };
  return { seen, settings, habits, fitting: fits ? habits.version?.value : undefined };
}

export function optionsOf({
  types,
  scopes,
  ticket,
  version,
  ignoreAuthors,
}: Partial<Options>): CommitpactOptions {
  return {
    ...(types && { types }),
    ...(scopes?.length && { scopes }),
    // The default is written out, as an option that a team is likely to change.
    ...(ticket !== undefined && {
      ticket: ticket && Object.keys(ticket).length === 0 ? { required: true } : ticket,
    }),
    ...(version !== undefined && { version }),
    ...(ignoreAuthors && { ignoreAuthors }),
  };
}

export function valuesOf<Values>(proposal: {
  [Key in keyof Values]?: Proposed<Values[Key]> | undefined;
}): Partial<Values> {
  const entries = Object.entries<Proposed<unknown> | undefined>(proposal);
  return Object.fromEntries(
    entries.flatMap(([key, each]) => (each ? [[key, each.value]] : [])),
  ) as Partial<Values>;
}

export interface Trial {
  replayed: Replayed[];
  /** The rules that the history breaks too often for them to start as errors, each with how often. */
  warnings: Map<string, number>;
  linter: Linter;
}

/** Replays the history with `options`. The team's own rules stay as they are, whatever the history does. */
export async function tryOptions(
  setting: Setting,
  options: CommitpactOptions,
  { fitting }: Fit,
  recorded: readonly Recorded[],
  progress: Progress,
): Promise<Trial> {
  const linter = await draftLinter(setting, options);
  const replayed = await replay(linter, recorded, progress);
  const isTheirs = (name: string): boolean => Object.hasOwn(setting.theirs?.config.rules ?? {}, name);
  // What the team's own rules reject tells nothing against ours.
  const open = replayed.filter(
    ({ isIgnored, errors }) => !isIgnored && !errors.some(({ name }) => isTheirs(name)),
  );
  const warnings = new Map<string, number>();
  for (const name of new Set(open.flatMap(({ errors }) => errors.map((error) => error.name)))) {
    const broken = open.filter(isRejectedBy(name)).length;
    const isFitted = name === RULE_NAMES.version && options.version === fitting;
    // A team with a linter has shown what it accepts, however short its history.
    if (
      (open.length >= FEW || setting.theirs) &&
      !isFitted &&
      !isLivedBy(open, isRejectedBy(name), open.length)
    )
      warnings.set(name, broken);
  }
  return { replayed, warnings, linter };
}
