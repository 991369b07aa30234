// The strictest options of the version rule that a history meets.
import { formatCount, escapeRegExp } from '@commitpact/core';
import type { Message, VersionOptions } from '@commitpact/core';
import {
  SQUASH_MARK,
  STRATEGIES,
  hasVersionChanged,
  checkRequirements,
  getBumpLevel,
  findVersionsInHeader,
} from '@commitpact/release';
import type { ReleaseFacts, ReleaseTool, StrategyName } from '@commitpact/release';
import { commonest, isLivedBy, recentShare } from './weigh.ts';
import type { Proposed } from './weigh.ts';

export interface VersionHistory {
  /** Of each commit that is judged, newest first. */
  commits: readonly ReleaseFacts[];
  /** Of each change that landed on the main line, where a strategy for branches may fit. */
  branches: readonly ReleaseFacts[];
  tools: readonly ReleaseTool[];
}

export const moves = ({ packages: units }: ReleaseFacts): boolean =>
  units.some(({ main }) => hasVersionChanged(main) && main.after.version);
const callsForBump = ({ commit: step }: ReleaseFacts): boolean =>
  step !== undefined && getBumpLevel(step.message, {}) !== 'none';

/** Each is looser than the one before. A team that ships features in patches has chosen to. */
const SMALL_FEATURES = { bumps: { feat: 'patch' } } as const;
const SIZES: readonly VersionOptions[] = [
  {},
  { allowLarger: true },
  { ...SMALL_FEATURES, allowLarger: true },
];
const sized = (options: VersionOptions): VersionOptions[] => SIZES.map((size) => ({ ...options, ...size }));

/** `fits` is false where even the loosest options are often broken. */
export function fitVersions(whole: VersionHistory): Proposed<VersionOptions> & { fits: boolean } {
  const history = { ...whole, commits: sinceLastSwitch(whole.commits) };
  const proposed = strictest(history);
  return { ...proposed, fits: fits(history, proposed.value) };
}

const isByRelease = (facts: ReleaseFacts): boolean => facts.isRelease || facts.consumesChangesets === true;

/** A team that has gone from bumps by hand to a release tool, or back, is held to what it does now. */
function sinceLastSwitch(commits: readonly ReleaseFacts[]): readonly ReleaseFacts[] {
  const moving = commits.filter(moves);
  const isLikeNow = (facts: ReleaseFacts): boolean => isByRelease(facts) === isByRelease(moving[0] ?? facts);
  const older = moving.slice(
    Math.max(
      0,
      moving.findIndex((facts) => !isLikeNow(facts)),
    ),
  );
  const streak = moving.length - older.length;
  const hasSwitched = streak >= 3 && older.length >= 3 && recentShare(older, isLikeNow) < 0.25;
  return hasSwitched ? commits.slice(0, commits.indexOf(moving[streak - 1] as ReleaseFacts) + 1) : commits;
}

function strictest(history: VersionHistory): Proposed<VersionOptions> {
  const { commits, tools } = history;
  const moving = commits.filter(moves);
  const calling = commits.filter(callsForBump);
  const [tool] = tools.toSorted((a, b) => Number(b.ownsVersion ?? false) - Number(a.ownsVersion ?? false));
  const changesets: VersionOptions[] = tools.some(({ strategy }) => strategy === 'changeset')
    ? [{ strategy: 'changeset' }, { strategy: 'changeset', required: false }]
    : [];
  const byRelease: VersionOptions[] = [
    ...changesets,
    { strategy: 'release' },
    { strategy: 'release', ...SMALL_FEATURES },
  ];
  const optional = sized({ strategy: 'commit', required: false });
  const firstThatFits = (ladder: readonly VersionOptions[]): VersionOptions =>
    ladder.find((options) => fits(history, options)) ?? { ...ladder.at(-1) };

  if (moving.length === 0) {
    if (tool) return { value: firstThatFits(byRelease), reason: `${tool.name} makes the releases` };
    if (commits.some(({ isRelease }) => isRelease))
      return { value: { strategy: 'release' }, reason: 'the history has release commits' };
    return calling.length < 3 && commits.length < 20
      ? { value: { strategy: 'commit' }, reason: 'the default, with so little history and no release tool' }
      : {
          value: { strategy: 'commit', required: false },
          reason: `no version moved in ${formatCount(commits.length, 'commit')}`,
        };
  }

  const hasReleases = recentShare(moving, isByRelease) >= 0.5;
  const byHand = [
    ...sized({ strategy: 'commit' }),
    ...(history.branches.length > 0 ? sized({ strategy: 'branch' }) : []),
  ];
  const value = firstThatFits([...(hasReleases ? byRelease : byHand), ...optional]);
  const releases = moving.filter(({ isRelease }) => isRelease);
  const evidence = hasReleases
    ? `${releases.length} of the ${formatCount(moving.length, 'commit')} that moved it ${releases.length === 1 ? 'is a release' : 'are releases'}${tool ? `, by ${tool.name}` : ''}`
    : `${calling.filter(moves).length} of ${calling.length} fixes and features moved it`;
  return { value, reason: evidence };
}

function fits({ commits, branches }: VersionHistory, options: VersionOptions): boolean {
  const name: StrategyName = options.strategy ?? 'commit';
  const strategy = STRATEGIES[name];
  const isBroken = (facts: ReleaseFacts): boolean =>
    checkRequirements(
      strategy.getRequirements(name === 'commit' ? withoutPasts(facts) : facts, options),
      options,
    ).length > 0;
  const mustBump = name === 'commit' && options.required !== false;
  const bound = strategy.reads.includes('commit')
    ? commits.filter((facts) => moves(facts) || (mustBump && callsForBump(facts)))
    : [];
  const wholes = strategy.checksBranch ? branches : [];
  const isOneSmallRelease = (items: readonly ReleaseFacts[]): boolean =>
    name === 'release' && items.filter(isBroken).length === 1 && items.every(({ isRelease }) => isRelease);
  return [bound, wholes].every(
    (items) => isLivedBy(items, isBroken, commits.length) || isOneSmallRelease(items),
  );
}

/** The facts were read for the release strategy. Under `commit`, a release only has to move up. */
const withoutPasts = (facts: ReleaseFacts): ReleaseFacts =>
  facts.isRelease
    ? { ...facts, packages: facts.packages.map((pkg) => ({ ...pkg, history: { commits: [] } })) }
    : facts;

/** The header of the team's own releases, from the commits that moved the version and were not known for releases. */
export function findReleasePattern(commits: readonly ReleaseFacts[]): string | undefined {
  const messageOf = ({ commit: step }: ReleaseFacts): Message[] => (step ? [step.message] : []);
  const unknown = commits
    .filter((facts) => moves(facts) && !facts.isRelease && !callsForBump(facts))
    .flatMap(messageOf);
  const forms = commonest(unknown.map(formsOf), 2).filter((form) => {
    const matching = commits.filter((facts) =>
      messageOf(facts).some(({ header }) => new RegExp(form).test(header)),
    );
    return matching.filter(moves).length >= 0.9 * matching.length;
  });
  // A wider form comes first where it covers more, and then makes the narrower one needless.
  const chosen = forms.filter((form, index) =>
    unknown.some(({ header }) => forms.findIndex((each) => new RegExp(each).test(header)) === index && form),
  );
  return chosen.length > 0 ? chosen.slice(0, 3).join('|') : undefined;
}

/** From the narrowest to the widest: up to the version, or the whole header, and its first word. */
function formsOf({ header, type }: Message): string[] {
  const title = header.replace(SQUASH_MARK, '');
  const [version] = findVersionsInHeader(title);
  const lead = version === undefined ? title : title.slice(0, title.indexOf(version));
  const [word = ''] = title.split(' ', 1);
  return [
    `^${escapeRegExp(lead)}${version === undefined ? String.raw`( \(#\d+\))?$` : String.raw`\d`}`,
    ...(type === undefined && word !== title ? [`^${escapeRegExp(word)} `] : []),
  ];
}

/** Whether the versions are dates: their first number is the year in which they were set. */
export function isByCalendar(dated: readonly { facts: ReleaseFacts; year: number }[]): boolean {
  const moving = dated.filter(({ facts }) => moves(facts));
  const isDate = ({ facts, year }: (typeof dated)[number]): boolean =>
    facts.packages.some(({ main }) => {
      const [first = 0, second = 0] = main.after.version?.numbers ?? [];
      return (
        /^20[12]\d(?:\d\d){0,2}$/.test(String(first)) ||
        (first === year % 100 && second <= 12 && second > 0 && moving.length > 2)
      );
    });
  return moving.length > 0 && moving.every(isDate);
}
