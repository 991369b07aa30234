// Reads a message as the parser of a conventional-changelog preset does. Several release tools use these presets.
import { CommitpactError, getErrorSummary } from '@commitpact/core';
import { CommitParser as CommitParser7 } from 'conventional-commits-parser';
import { CommitParser as CommitParser6 } from 'conventional-commits-parser-6';
import type { PlainObject } from '../formats/data.ts';

/** A parsed message. It has `type`, `scope` and `subject` only if the header matches a pattern that names them. */
export interface PresetCommit {
  header: string | null;
  body: string | null;
  footer: string | null;
  type?: string | null;
  scope?: string | null;
  subject?: string | null;
  /** A commit with a note is a breaking change. */
  notes: readonly { title: string; text: string }[];
  /** The `header` and the `hash` of the commit that this one reverts. */
  revert: Readonly<Record<string, string | null>> | null;
  /** True if the header does not match the pattern, and the commit is not a revert. */
  isUnreadable: boolean;
  /** True if the tool's parser throws an error. Version 6 does if a line such as `---` ends a breaking change. */
  crashesParser?: boolean;
  /** Some presets have other fields, such as `tag` or `emoji`. */
  [field: string]: unknown;
}

export interface PresetParserSettings {
  /** Without a preset, the parser uses its own defaults. */
  preset: PresetName | undefined;
  /** These options replace those of the preset. A pattern may be a string. */
  parserOpts?: PlainObject | undefined;
  /** The major version of conventional-commits-parser that the tool uses. Default: 6. */
  parserMajor?: number | undefined;
  /** The search for references such as `#12` is slow on long lines, and changes no level. So it is off by default. */
  readsReferences?: boolean | undefined;
  /** The file that an error in `parserOpts` names. */
  settingsFile?: string | undefined;
}

export type PresetParser = (text: string) => PresetCommit;

const CONVENTIONAL_FIELDS = ['type', 'scope', 'subject'];
const REVERT_START = String.raw`^(?:Revert|revert:)\s"?([\s\S]+?)"?\s*This reverts commit `;
/** Newer versions of the angular preset do not need the full stop after the commit id. */
const REVERT_WITH_FULL_STOP = new RegExp(String.raw`${REVERT_START}(\w*)\.`, 'i');
const COMPONENT_HEADER = { headerPattern: /^(\w*): (.*)$/, headerCorrespondence: ['component', 'shortDesc'] };

const PRESETS = {
  angular: {
    headerPattern: /^(\w*)(?:\((.*)\))?: (.*)$/,
    noteKeywords: ['BREAKING CHANGE'],
    revertPattern: new RegExp(String.raw`${REVERT_START}(\w{7,40})\b`, 'i'),
  },
  conventionalcommits: {
    headerPattern: /^(\w*)(?:\((.*)\))?!?: (.*)$/,
    breakingHeaderPattern: /^(\w*)(?:\((.*)\))?!: (.*)$/,
    revertPattern: REVERT_WITH_FULL_STOP,
  },
  atom: { headerPattern: /^(:.*?:) (.*)$/, headerCorrespondence: ['emoji', 'shortDesc'] },
  codemirror: {
    headerPattern: /^\[(.*?)(?: (.*))?] (.*)$/,
    headerCorrespondence: ['language', 'type', 'message'],
  },
  ember: {
    mergePattern: /^Merge pull request #(.*) from .*$/,
    mergeCorrespondence: ['pr'],
    headerPattern: /^\[(.*) (.*)] (.*)$/,
    headerCorrespondence: ['tag', 'taggedAs', 'message'],
  },
  eslint: { headerPattern: /^(\w*):\s*(.*)$/, headerCorrespondence: ['tag', 'message'] },
  express: COMPONENT_HEADER,
  jquery: COMPONENT_HEADER,
  jshint: {
    headerPattern: /^\[\[(.*)]] (.*)$/,
    headerCorrespondence: ['type', 'shortDesc'],
    noteKeywords: ['BREAKING CHANGE'],
  },
} satisfies Record<string, PlainObject>;

export type PresetName = keyof typeof PRESETS;

/** Both `Angular` and `conventional-changelog-angular` give `angular`. A preset that is not official gives undefined. */
export function findPresetName(name: string): PresetName | undefined {
  const shortName = name.toLowerCase().replace(/^conventional-changelog-/, '');
  return Object.hasOwn(PRESETS, shortName) ? (shortName as PresetName) : undefined;
}

/** Throws a `CommitpactError` if the parser cannot work with `parserOpts`. The returned function never throws. */
export function createPresetParser(settings: PresetParserSettings): PresetParser {
  const { parserMajor = 6, settingsFile = 'the settings of the release tool' } = settings;
  try {
    const options = getParserOptions(settings);
    // The versions before 6 find the same header fields and notes as version 6.
    const parser = new (parserMajor > 6 ? CommitParser7 : CommitParser6)(options);
    const [firstField = ''] = (options.headerCorrespondence ?? []) as string[];
    const parseSafely = (text: string): PresetCommit => {
      try {
        return parser.parse(text) as unknown as PresetCommit;
      } catch {
        // With one more line, the parser does not read past the end of the message.
        return {
          ...(parser.parse(`${text}\n `) as unknown as PresetCommit),
          crashesParser: parserMajor >= 6,
        };
      }
    };
    return (text) => {
      if (text.trim() === '')
        return { header: null, body: null, footer: null, notes: [], revert: null, isUnreadable: true };
      const commit = parseSafely(text);
      return Object.assign(commit, { isUnreadable: !(firstField in commit) && !commit.revert });
    };
  } catch (error) {
    throw new CommitpactError(
      `The option parserOpts in ${settingsFile} is not valid: ${getErrorSummary(error)}. Fix the option.`,
    );
  }
}

const PATTERN_OPTIONS = /^(?:header|breakingHeader|merge|revert|field)Pattern$/;
const LIST_OPTIONS = /Correspondence$|^(?:noteKeywords|issuePrefixes|referenceActions)$/;

function getParserOptions(settings: PresetParserSettings): PlainObject {
  const { preset, parserOpts = {}, parserMajor = 6, readsReferences } = settings;
  const teamOptions = Object.entries(parserOpts).map(([key, value]): [string, unknown] => {
    if (value && PATTERN_OPTIONS.test(key)) return [key, new RegExp(value as string)];
    if (!value || Array.isArray(value) || !LIST_OPTIONS.test(key)) return [key, value];
    if (typeof value !== 'string') throw new Error(`${key} must be a list`);
    return [key, value.split(',').map((item) => item.trim())];
  });
  return {
    headerCorrespondence: CONVENTIONAL_FIELDS,
    ...(preset && PRESETS[preset]),
    ...(preset === 'angular' && parserMajor < 6 && { revertPattern: REVERT_WITH_FULL_STOP }),
    ...Object.fromEntries(teamOptions),
    ...(!readsReferences && { issuePrefixes: undefined, referenceActions: undefined }),
  };
}

const trimText = (value: unknown): unknown => (typeof value === 'string' ? value.trim() : value);

/**
 * Removes each revert together with the commit that it names, as conventional-commits-filter does. The revert must
 * quote the exact header and the whole commit id. `commits` must have the newest commit first.
 */
export function dropRevertedCommits<Parsed extends PresetCommit & { hash: string }>(
  commits: readonly Parsed[],
): Parsed[] {
  const openReverts = new Set<Parsed>();
  const dropped = new Set<Parsed>();
  for (const commit of commits) {
    const revertCommit = [...openReverts].find(({ revert }) =>
      Object.entries(revert ?? {}).every(([field, value]) => trimText(commit[field]) === trimText(value)),
    );
    if (revertCommit) {
      openReverts.delete(revertCommit);
      dropped.add(revertCommit).add(commit);
    } else if (commit.revert) openReverts.add(commit);
  }
  return commits.filter((commit) => !dropped.has(commit));
}
