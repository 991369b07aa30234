// The last step of a comparison: turns the raw observations of all checks into the report.
import picomatch from 'picomatch';
import { getOrCreate } from './files/snapshot.ts';
import type { ApiDiff, ApiFinding, Observation } from './types.ts';

/** A batch with more observations than this is reported as one finding. */
const MAX_SEPARATE_FINDINGS = 3;
const MAX_LISTED_NAMES = 8;

/** Removes ignored and duplicate observations, and sorts the others by file and line. */
export function summarizeObservations(
  observations: readonly Observation[],
  ignoreGlobs: readonly string[],
): ApiDiff {
  const isIgnored = createIgnoreMatcher(ignoreGlobs);
  const unique = new Map<string, Observation>();
  for (const observation of observations) {
    const key = getDuplicateKey(observation);
    if (!isIgnored(observation) && !unique.has(key)) unique.set(key, observation);
  }
  const sorted = [...unique.values()].sort((a, b) => a.file.localeCompare(b.file, 'en') || a.line - b.line);
  const getFindings = (kind: Observation['kind']): ApiFinding[] =>
    mergeLargeBatches(sorted.filter((observation) => observation.kind === kind)).map(toFinding);
  return {
    breaking: getFindings('breaking'),
    added: getFindings('added'),
    unchecked: getFindings('unchecked').map(({ file, reason }) => ({ file, reason })),
  };
}

/** Observations with the same key are duplicates. */
function getDuplicateKey({ kind, file, line, reason, cause }: Observation): string {
  // The report shows no line for an unchecked item, so two that differ only in their line would look the same.
  if (kind === 'unchecked') return [kind, file, reason].join('\0');
  return (cause ? [kind, cause] : [kind, file, line, reason]).join('\0');
}

function toFinding({ file, line, name, reason, before, after, consumer }: Observation): ApiFinding {
  return { file, line, name, reason, before, after, consumer };
}

/** For example, four removed exports become "a was removed (the same applies to b, c, d)". */
function mergeLargeBatches(observations: readonly Observation[]): Observation[] {
  const batches = new Map<string | Observation, Observation[]>();
  for (const observation of observations)
    getOrCreate(batches, observation.batch ?? observation, (): Observation[] => []).push(observation);
  return [...batches.values()].flatMap((batch) => {
    const [first, ...others] = batch;
    if (!first || batch.length <= MAX_SEPARATE_FINDINGS) return batch;
    const otherNames = others.map(({ name }) => name).filter((name) => name !== first.name);
    const list = otherNames.length > 0 ? formatNameList(otherNames) : `${others.length} more`;
    return { ...first, reason: `${first.reason} (the same applies to ${list})` };
  });
}

/** Joins names with commas. A long list is cut, and ends with a count such as "and 31 more". */
export function formatNameList(names: readonly string[]): string {
  const uniqueNames = [...new Set(names)];
  const list = uniqueNames.slice(0, MAX_LISTED_NAMES).join(', ');
  const omittedCount = uniqueNames.length - MAX_LISTED_NAMES;
  return omittedCount > 0 ? `${list} and ${omittedCount} more` : list;
}

/** Creates a function that tells whether the `ignore` option matches an observation's file, name or aliases. */
export function createIgnoreMatcher(
  globs: readonly string[],
): (observation: Pick<Observation, 'file' | 'name' | 'aliases'>) => boolean {
  const matchesGlob = picomatch(globs.filter(Boolean), { dot: true });
  const isMatch = (text: string): boolean => globs.includes(text) || matchesGlob(text.replace(/^\.\//, ''));
  return ({ file, name, aliases = [] }) => [file, ...listNameAndParents(name), ...aliases].some(isMatch);
}

/** For `a.b.c`, returns `a`, `a.b` and `a.b.c`. This way, ignoring an export also ignores its members. */
function listNameAndParents(name: string): string[] {
  // A name with a slash is a subpath or a route. Its dots do not separate members.
  if (name.includes('/')) return [name];
  return name.split('.').map((_, index, parts) => parts.slice(0, index + 1).join('.'));
}
