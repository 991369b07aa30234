import { CommitpactError, formatList, normalizeType } from '@commitpact/core';
import type { Rule } from '../rule.ts';

/** The lint meaning of cz-customizable's `allowBreakingChanges`. */
export const breakingTypeEnum: Rule = {
  name: 'breaking-type-enum',
  judges: 'message',
  judge({ type, isBreaking }, _facts, { when, value: types }) {
    if (!Array.isArray(types) || !types.every((each) => typeof each === 'string'))
      throw new CommitpactError(
        'rules.breaking-type-enum needs a list of types, as in [2, "always", ["feat", "fix"]]',
      );
    if (!isBreaking || type === undefined || isListedType(type, types) === (when === 'always')) return [];
    const other = when === 'always' && types.length > 0 ? `use the type ${formatList(types, 'or')}, or ` : '';
    return [
      {
        found: `${type} may not be a breaking change`,
        advice: `${other}remove the ! and the breaking-change footer`,
      },
    ];
  },
};

export function isListedType(type: string, types: readonly string[]): boolean {
  return types.some((listed) => normalizeType(listed) === normalizeType(type));
}
