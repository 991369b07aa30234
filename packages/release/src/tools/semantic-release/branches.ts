// Reads the option `branches`, which says whether a branch releases, and which versions it may release.
import { CommitpactError } from '@commitpact/core';
import { isPlainObject } from '../../formats/data.ts';
import type { PlainObject } from '../../formats/data.ts';
import { createSettingsError } from './problems.ts';
import type { SemanticReleaseSettings } from './read-settings.ts';

/** `name` is a glob. */
export type BranchEntry = PlainObject & { name: string };

export interface ReleaseBranch {
  /** For a prerelease branch: `beta` gives versions such as 2.0.0-beta.1. */
  prereleaseId?: string | undefined;
  /** For a maintenance branch: the versions that it may release, such as `1.x` or `1.2.x`. */
  range?: string | undefined;
}

const DEFAULT_BRANCHES = [
  '+([0-9])?(.{+([0-9]),x}).x',
  'master',
  'main',
  'next',
  'next-major',
  { name: 'beta', prerelease: true },
  { name: 'alpha', prerelease: true },
];
const MAINTENANCE_RANGE = /^\d+(?:\.(?:\d+|x))?\.x$/i;

export function readBranches({ file, options }: SemanticReleaseSettings): BranchEntry[] {
  return [options.branches ?? DEFAULT_BRANCHES].flat().map((branch) => {
    const entry = isPlainObject(branch) ? branch : { name: branch };
    if (typeof entry.name !== 'string' || entry.name.trim() === '')
      throw createSettingsError(file, 'Each entry of branches must be a name, or an object with a name.');
    return entry as BranchEntry;
  });
}

/** Returns undefined if semantic-release does not release from the branch. */
export async function findReleaseBranch(
  entries: readonly BranchEntry[],
  name: string,
): Promise<ReleaseBranch | undefined> {
  const { default: picomatch } = await import('picomatch');
  const entry = entries.find((candidate) => picomatch(candidate.name, { windows: false })(name));
  if (!entry) return undefined;
  const range = typeof entry.range === 'string' ? fillBranchName(entry.range, name) : name;
  if (MAINTENANCE_RANGE.test(range)) return { range };
  if (typeof entry.prerelease === 'string') return { prereleaseId: fillBranchName(entry.prerelease, name) };
  return entry.prerelease ? { prereleaseId: name } : {};
}

export async function explainUnlistedBranch(
  entries: readonly BranchEntry[],
  name: string | undefined,
): Promise<string | undefined> {
  if (name === undefined || (await findReleaseBranch(entries, name))) return undefined;
  return `It does not release from the branch ${name}, because its option branches does not list that branch.`;
}

const REPLACE_CALL =
  /\.replace(All)?\(\s*(?:\/((?:\\.|[^/\\])+)\/([gi]*)|(["'])([^"'\\]*)\4)\s*,\s*(["'])([^"'\\]*)\6\s*\)/g;

/** semantic-release runs any code in `${...}`. We read `${name}`, and calls such as `${name.replace(/^pre\//, '')}`. */
function fillBranchName(template: string, name: string): string {
  return template.replace(/\$\{\s*(.*?)\s*\}/g, (_text, code: string) => {
    if (code.replace(REPLACE_CALL, '') !== 'name')
      throw new CommitpactError(
        `The version cannot be predicted, because the option branches of semantic-release contains the code ${template}.`,
      );
    return [...code.matchAll(REPLACE_CALL)].reduce(
      (result, [, all, source, flags, , text = '', , replacement = '']) => {
        const search = source === undefined ? text : new RegExp(source, flags);
        return all ? result.replaceAll(search, replacement) : result.replace(search, replacement);
      },
      name,
    );
  });
}
