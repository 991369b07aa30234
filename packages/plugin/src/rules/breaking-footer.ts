import type { RuleDefinition } from '../rule.ts';

/** What people write for the footer. A sentence that is wrapped before "breaking change" has no colon there. */
const ATTEMPT = /^(?:breaking(?:[ _-]?changes?)? ?[:：]|breaking[ _-]changes?$)/i;

export const breakingFooter: RuleDefinition = {
  name: 'breaking-footer',
  judgesForm: true,
  judge({ message, settings }) {
    const [written] = message.isBreaking
      ? []
      : message.lines.flatMap((line) => ATTEMPT.exec(line.trimEnd()) ?? []);
    const right = settings.breakingPrefix?.trim() ?? 'BREAKING CHANGE:';
    return written && `"${written}" does not mark a breaking change; if this is one, write "${right}"`;
  },
};
