// Checks that the team's config and its release tool fit together. The tool must be able to read the headers that the
// config asks for, and the config must not ignore the commits that make or cause a release.
import {
  AZURE_MERGE_PREFIX,
  formatList,
  getGrammar,
  getHeader,
  isIgnoredAuthor,
  matchHeader,
  parseMessage,
  renderText,
} from '@commitpact/core';
import type { Author, Finding, Settings } from '@commitpact/core';
import { classifyReleaseMessage, findToolByName, getLevelRank, getStrategy } from '@commitpact/release';
import type { ReleaseModel } from '@commitpact/release';
import {
  compareLevels,
  findDisagreement,
  getLevelWithoutBumps,
  getReadingTool,
  getReleaseTool,
  getTicketPosition,
  isBot,
} from '@commitpact/rules';
import type { ReadingTool } from '@commitpact/rules';
import type { SetupProblem } from './problem.ts';
import { findSampleTicket } from './sample-ticket.ts';

export interface RecentCommit {
  message: string;
  author: Author;
}

export interface ReleaseToolReport {
  /** The tool and its settings file. Undefined if there is no tool, or if we cannot tell what it will do. */
  description: string | undefined;
  problems: SetupProblem[];
  notes: string[];
}

/** `recentCommits` has the newest commit first, and no merges. */
export function checkReleaseTool(
  settings: Settings,
  recentCommits: readonly RecentCommit[],
  isVersionRuleOn: boolean,
): ReleaseToolReport {
  const tool = getReleaseTool(settings);
  const problems = isVersionRuleOn ? checkIgnoredReleaseCommits(settings, recentCommits) : [];
  if (!tool) return { description: undefined, problems, notes: [] };
  if (tool.error !== undefined) {
    const cause = `The settings of ${tool.name} cannot be read.`;
    const problem = { cause, suggestion: tool.error, isMinor: true };
    return { description: undefined, problems: [problem, ...problems], notes: [] };
  }
  const description = tool.settingsFile ? `${tool.name}, set up in ${tool.settingsFile}` : tool.name;
  if (tool.unsupported !== undefined)
    return {
      description: undefined,
      problems,
      notes: [`The release tool is ${description}. What it will release is not checked. ${tool.unsupported}`],
    };

  const readingTool = getReadingTool(settings);
  if (readingTool)
    problems.push(
      ...checkAcceptedHeaders(settings, readingTool),
      ...checkAzureHeaders(settings, readingTool, recentCommits),
      ...checkIgnoredChanges(settings, readingTool, recentCommits),
    );
  return { description, problems, notes: describeSmallBreakingReleases(settings, tool) };
}

const listTypes = ({ allowedTypes, types }: Settings): readonly string[] =>
  allowedTypes ?? types ?? ['feat', 'fix'];

/** Reports the types for which no header is both accepted by the config and read correctly by the tool. */
function checkAcceptedHeaders(settings: Settings, tool: ReadingTool): SetupProblem[] {
  const problemsByKind = new Map<string, SetupProblem>();
  for (const type of listTypes(settings)) {
    const headers = listAcceptedHeaders(type, settings);
    const findings = headers.map((header) =>
      findDisagreement(parseMessage(header, settings), settings, tool),
    );
    // A finding with a fix is a problem of one message, and not of the config.
    if (findings.length === 0 || findings.some((finding) => !finding || finding.fix)) continue;
    const { problem, suggestion = [] } = findings[0] as Finding;
    const kind = [problem].flat().at(-1)?.id ?? '';
    if (problemsByKind.has(kind)) continue;
    problemsByKind.set(kind, {
      cause: `The commitlint config and ${tool.name} disagree about a commit such as "${headers[0]}".\n${renderText(problem)}`,
      suggestion: renderText(suggestion),
      isMinor: true,
    });
  }
  return [...problemsByKind.values()];
}

/** A team's own pattern can only be tested, so the usual ways to write a header are tried. */
function listAcceptedHeaders(type: string, settings: Settings): string[] {
  const { parser } = settings;
  const ticket = findSampleTicket(settings);
  const position = getTicketPosition(settings);
  const format = (scope: string | undefined, tickets: readonly string[]): string =>
    getGrammar(settings).format({ type, scope, isBreaking: false, tickets, subject: 'change it' }, position);
  const preferred = format(undefined, ticket === undefined || position === 'anywhere' ? [] : [ticket]);
  if (typeof parser !== 'object') return [preferred];

  const spellings = ticket === undefined ? [] : [ticket, `[${ticket}]`, `(${ticket})`, `${ticket}:`];
  const others = [format(undefined, []), format('api', [])].flatMap((header) => [
    ...(position === 'before-type' ? [] : [header]),
    ...spellings.flatMap((text) => [
      `${text} ${header}`,
      ...(position === 'before-type' ? [] : [header.replace(': ', () => `: ${text} `), `${header} ${text}`]),
    ]),
  ]);
  return [preferred, ...others].filter((header) => matchHeader(header, parser)?.type === type);
}

/** No hook sees these headers, because Azure DevOps writes them when it merges a pull request. */
function checkAzureHeaders(
  settings: Settings,
  tool: ReadingTool,
  commits: readonly RecentCommit[],
): SetupProblem[] {
  const agrees = (text: string): boolean =>
    compareLevels(parseMessage(text, settings), settings, tool).agrees;
  const hidden = commits.find(
    ({ message }) =>
      AZURE_MERGE_PREFIX.test(message) && !agrees(message) && agrees(message.replace(AZURE_MERGE_PREFIX, '')),
  );
  if (!hidden) return [];
  const { name, headerPatternSetting } = tool;
  const teachTool = headerPatternSetting
    ? ` Or set ${headerPatternSetting} so that it accepts that text.`
    : '';
  return [
    {
      cause: `${name} cannot read the header "${getHeader(hidden.message)}", so it misses that commit.`,
      suggestion: `When you complete a pull request, remove "Merged PR" and the number from the commit message.${teachTool}`,
      isMinor: true,
    },
  ];
}

/** A function in `ignores` is the team's code. If it throws, the linter reports that. */
function matchesIgnores(text: string, { ignores }: Settings): boolean {
  try {
    return ignores?.own.some((isIgnored) => isIgnored(text.trimEnd())) === true;
  } catch {
    return false;
  }
}

/** A dependency bot is left out, because no rule checks its commits anyway. */
function checkIgnoredChanges(
  settings: Settings,
  tool: ReadingTool,
  commits: readonly RecentCommit[],
): SetupProblem[] {
  const hidden = commits.find(
    ({ message, author }) =>
      matchesIgnores(message, settings) &&
      !isBot(author, settings) &&
      !isReleaseMessage(message, settings) &&
      tool.readCommit(message).level !== 'none',
  );
  if (!hidden) return [];
  const { level } = tool.readCommit(hidden.message);
  return [
    {
      cause: `A function in ignores matches "${getHeader(hidden.message)}", so no rule checks that commit. But ${tool.name} releases a ${level} version for it.`,
      suggestion: 'Change the function so that it matches only commits that cause no release.',
      isMinor: true,
    },
  ];
}

const isReleaseMessage = (text: string, settings: Settings): boolean =>
  classifyReleaseMessage(parseMessage(text, settings), settings.version) === 'release';

/** For a project that has made no release yet. Only the headers of the project's own tool are used. */
const SAMPLE_RELEASE_HEADERS = [
  'chore(release): 1.2.3',
  'chore(main): release 1.2.3',
  'Version Packages',
  'chore(release): publish',
  'v1.2.3',
];

function checkIgnoredReleaseCommits(settings: Settings, commits: readonly RecentCommit[]): SetupProblem[] {
  if (!getStrategy(settings.version).bumpsOnRelease) return [];
  const release = commits.find(({ message }) => isReleaseMessage(message, settings));
  const toolHeaders = findToolByName(getReleaseTool(settings)?.name)?.headers ?? [];
  const text =
    release?.message ??
    SAMPLE_RELEASE_HEADERS.find((header) => toolHeaders.some((pattern) => pattern.test(header)));
  if (text === undefined) return [];

  const effect = `the release commit "${getHeader(text)}", so the size of a release is not checked.`;
  const reason = 'commitpact recognises a release commit, and does not require a type or a ticket in it.';
  if (matchesIgnores(text, settings))
    return [
      {
        cause: `A function in ignores matches ${effect}`,
        suggestion: `Remove that function, or change it so that it does not match release commits. ${reason}`,
        isMinor: true,
      },
    ];
  if (!release || !isIgnoredAuthor(release.author, settings.ignoreAuthors)) return [];
  return [
    {
      cause: `ignoreAuthors matches the author of ${effect}`,
      suggestion: `Change ignoreAuthors so that it does not match ${release.author.name}. ${reason}`,
      isMinor: true,
    },
  ];
}

/** In semantic-release, a rule such as `{ type: 'refactor', release: 'patch' }` also lowers a breaking change. */
function describeSmallBreakingReleases(settings: Settings, tool: ReleaseModel): string[] {
  const levels = listTypes(settings).map((type) => ({
    type,
    rank: getLevelRank(getLevelWithoutBumps({ type, isBreaking: true }, tool)),
  }));
  const highest = Math.max(...levels.map(({ rank }) => rank));
  const types = levels.filter(({ rank }) => rank > 0 && rank < highest).map(({ type }) => type);
  if (types.length === 0) return [];
  return [
    `${tool.name} releases a breaking change of the type ${formatList(types, 'or')} as a smaller version than other breaking changes. If you do not want that, add a rule for breaking changes to ${tool.settingsFile ?? 'its settings'}.`,
  ];
}
