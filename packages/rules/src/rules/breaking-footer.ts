import { getBreakingPrefix } from '@commitpact/core';
import type { Rule } from '../rule.ts';

/** What people write for the footer. A sentence that is wrapped before "breaking change" has no colon there. */
const ATTEMPT = /^(?:breaking(?:[ _-]?changes?)? ?[:：]|breaking[ _-]changes?$)/i;

export const breakingFooter: Rule = {
  name: 'breaking-footer',
  judges: 'form',
  judge({ isBreaking, lines }, _facts, { settings }) {
    const [written] = isBreaking ? [] : lines.flatMap((line) => ATTEMPT.exec(line.trimEnd()) ?? []);
    if (written === undefined) return [];
    const advice = `if this is one, write "${getBreakingPrefix(settings)}"`;
    return [{ found: `"${written}" does not mark a breaking change`, advice }];
  },
};
