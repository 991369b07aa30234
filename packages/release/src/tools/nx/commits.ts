// Reads a commit message as Nx does. Nx has its own parser, and no presets.
import type { BumpLevel } from '@commitpact/core';
import type { NxReleaseSettings } from './settings.ts';

export interface NxCommit {
  type: string;
  scope: string | undefined;
  isBreaking: boolean;
}

/** Nx gives this type to a header that it cannot read. The settings may give it a level. */
export const UNREADABLE_TYPE = '__INVALID__';

const HEADER = /^([^\s():!]+)(?:\s*\((.+)\))?(!)?: ./;
/** Before Nx 23, the type could be anywhere in the header, so a ticket before it did no harm. */
const OLD_HEADER = /(?<![a-z])([a-z]+)(?:\((.+)\))?(!)?: ./i;

export function parseNxCommit(text: string, major: number): NxCommit {
  // Nx asks git for the subject, which is the whole first paragraph on one line.
  const [firstParagraph = '', body = ''] = text.trim().split(/\n\s*\n(.*)/s, 2);
  const header = firstParagraph.replace(/\s*\n/g, ' ');
  const [, type = UNREADABLE_TYPE, scope, mark] = (major < 23 ? OLD_HEADER : HEADER).exec(header) ?? [];
  return {
    type: /This reverts commit [\da-f]{40}./.test(body) ? 'revert' : type,
    scope,
    isBreaking: mark !== undefined || body.includes('BREAKING CHANGE:'),
  };
}

export const splitScope = (scope: string): string[] => scope.split(',').map((part) => part.trim());

/** The level of a commit for a project that it affects. `isNamed` says whether a scope names that project. */
export function getNxLevel(
  { type, scope, isBreaking }: NxCommit,
  { types, usesScope }: NxReleaseSettings,
  isNamed: (scope: string) => boolean,
): BumpLevel {
  const level = isBreaking ? 'major' : types.get(type);
  if (!usesScope || !scope || level === 'none' || level === 'patch') return level ?? 'none';
  // A project that the scope does not name gets a patch, even for a type that Nx does not know.
  return isNamed(scope) ? (level ?? 'none') : 'patch';
}
