// Decides which members of a type consumers may use. Removing a `private` or `@internal` member breaks nothing.
import type * as ts from 'typescript';
import {
  getMainDeclaration,
  getSymbolName,
  getVisibilityRank,
  isInJavaScript,
  isInternal,
  VISIBILITIES,
} from '../program/declarations.ts';

// The values that `getVisibilityRank` returns. A higher rank means that less code can use the member.
export const PUBLIC_RANK = VISIBILITIES.indexOf('public');
export const PROTECTED_RANK = VISIBILITIES.indexOf('protected');
export const PRIVATE_RANK = VISIBILITIES.indexOf('private');

export function getMemberVisibility(member: ts.Symbol): number {
  return getVisibilityRank(getMainDeclaration(member));
}

/** Whether a member has exactly the given visibility, and is not marked as internal. */
export function isApiMember(member: ts.Symbol, visibility: number): boolean {
  // In JavaScript, a leading underscore is the usual way to mark a member as private.
  const isPrivateByName = getSymbolName(member).startsWith('_') && isInJavaScript(getMainDeclaration(member));
  return getMemberVisibility(member) === visibility && !isPrivateByName && !isInternal(member);
}
