// Which commits the rules leave alone.
import { memoize } from './memoize.ts';
import { AZURE_MERGE_PREFIX } from './message.ts';
import type { VersionOptions } from './options.ts';
import { escapeRegExp } from './text.ts';

export interface Ignores {
  /** commitlint's default ignores. We show them the header alone, where 19 and 20 would take any line. */
  isDefault: (header: string) => boolean;
  /** Who applies those. Where it is `commitlint`, a rule never sees what they match. */
  appliedBy: 'commitlint' | 'us' | 'nobody';
  /** The team's `ignores`, as far as we get to see them. */
  own: readonly ((message: string) => boolean)[];
}

/** The part of the settings that bears on this. */
interface Settings {
  ignores?: Ignores | undefined;
  ignoreAuthors?: readonly string[] | undefined;
  version: VersionOptions;
}

/** `change`: commitlint would ignore it, but it says something of the version, so the rules on the change apply. */
export type Reach = 'all' | 'change' | 'none';

/** No default ignore matches this, and asking them costs a thrown error for each commit. */
const PLAINLY_TYPED = /^[a-z]+(?:\([^()]*\))?: (?![v=\s]*[\d[(])/;
const ONLY_A_VERSION = /^(?:chore(?:\([^)]+\))?:)?\s*v?\d/;

/** What is left of the rules for a header, by the default ignores. */
export function reachOf(header: string, settings: Settings): Reach {
  const { ignores, version } = settings;
  if (ignores?.appliedBy !== 'us' || PLAINLY_TYPED.test(header) || !ignores.isDefault(header)) return 'all';
  const judgesReleases = version.strategy === 'release' || version.strategy === 'changeset';
  const title = header.replace(AZURE_MERGE_PREFIX, '');
  if (title === header) return judgesReleases && ONLY_A_VERSION.test(header) ? 'change' : 'none';
  return (judgesReleases || title.includes(': ')) && reachOf(title, settings) !== 'none' ? 'change' : 'none';
}

/** Whether a commit with two parents is left alone. With `defaultIgnores: false`, a team wants them linted. */
export function sparesMerge(header: string, { ignores }: Settings): boolean {
  return ignores?.appliedBy === 'commitlint' ? !ignores.isDefault(header) : ignores?.appliedBy !== 'nobody';
}

/** In a glob library `[bot]` is one letter, so that `*[bot]` would match Robert. */
const authorPattern = memoize((globs: readonly string[]) => {
  const sources = globs.map((glob) =>
    escapeRegExp(glob.replace(/\\(?=[[\]])/g, ''))
      .replace(/(?:\\\*)+/g, '.*')
      .replaceAll('\\?', '.')
      .replace(/\\\{([^{}]*)\\\}/g, (_, choices: string) => `(?:${choices.replaceAll(',', '|')})`),
  );
  return new RegExp(`^(?:${sources.join('|')})$`, 'i');
});

export interface Author {
  name: string;
  email: string;
}

export function isIgnoredAuthor({ name, email }: Author, { ignoreAuthors }: Settings): boolean {
  if (!ignoreAuthors?.length) return false;
  return [name, email, `${name} <${email}>`].some(
    (text) => text !== '' && authorPattern(ignoreAuthors).test(text),
  );
}
