import picomatch from 'picomatch';
import { getOrCreate } from './files/snapshot.ts';
import type { ApiDiff, ApiFinding, Observation } from './types.ts';

const LARGEST_BATCH = 3;
const MOST_NAMED = 8;
const VERBS = [
  [' was removed', 'were'],
  [' changed from', 'did'],
] as const;

/** Drops what is ignored or said twice, and sorts the rest by place. */
export function summarizeObservations(
  observations: readonly Observation[],
  ignore: readonly string[],
): ApiDiff {
  const isIgnored = createIgnoreMatcher(ignore);
  const distinct = new Map<string, Observation>();
  for (const observation of observations) {
    const { kind, file, line, reason, cause } = observation;
    // What is unchecked is shown without a line.
    const key = [
      kind,
      ...(kind === 'unchecked' ? [file, reason] : cause ? [cause] : [file, line, reason]),
    ].join('\0');
    if (!isIgnored(observation) && !distinct.has(key)) distinct.set(key, observation);
  }
  const sorted = [...distinct.values()].sort((a, b) => a.file.localeCompare(b.file, 'en') || a.line - b.line);
  const ofKind = (wanted: Observation['kind']): ApiFinding[] =>
    batched(sorted.filter(({ kind }) => kind === wanted)).map(
      ({ file, line, name, reason, before, after, consumer }) => ({
        file,
        line,
        name,
        reason,
        before,
        after,
        consumer,
      }),
    );
  return {
    breaking: ofKind('breaking'),
    added: ofKind('added'),
    unchecked: ofKind('unchecked').map(({ file, reason }) => ({ file, reason })),
  };
}

function batched(observations: readonly Observation[]): Observation[] {
  const batches = new Map<string | Observation, Observation[]>();
  for (const each of observations)
    getOrCreate(batches, each.batch ?? each, (): Observation[] => []).push(each);
  return [...batches.values()].flatMap((batch) => {
    const [first, ...others] = batch;
    if (!first || batch.length <= LARGEST_BATCH) return batch;
    const names = others.map(({ name }) => name).filter((name) => name !== first.name);
    const verb = VERBS.find(([said]) => first.reason.includes(said))?.[1] ?? 'are';
    return {
      ...first,
      reason: `${first.reason}, as ${verb} ${names.length > 0 ? formatNameList(names) : `${others.length} more`}`,
    };
  });
}

export function formatNameList(names: readonly string[]): string {
  const all = [...new Set(names)];
  return (
    all.slice(0, MOST_NAMED).join(', ') +
    (all.length > MOST_NAMED ? ` and ${all.length - MOST_NAMED} more` : '')
  );
}

export function createIgnoreMatcher(
  globs: readonly string[],
): (seen: Pick<Observation, 'file' | 'name' | 'aliases'>) => boolean {
  const isMatch = matcherOf(globs);
  return ({ file, name, aliases = [] }) => [file, ...withOwners(name), ...aliases].some(isMatch);
}

function matcherOf(globs: readonly string[]): (text: string) => boolean {
  const isMatch = picomatch(globs.filter(Boolean), { dot: true });
  return (text) => globs.includes(text) || isMatch(text.replace(/^\.\//, ''));
}

/** `a.b.c` gives `a`, `a.b` and `a.b.c`: to ignore an export is to ignore its members. */
function withOwners(name: string): string[] {
  if (name.includes('/')) return [name];
  return name.split('.').map((_, index, parts) => parts.slice(0, index + 1).join('.'));
}
