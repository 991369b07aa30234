import { ignoreCommitpactError } from '@commitpact/core';
import { diffPublicApi } from '@commitpact/repo';
import { RULE_NAMES } from '@commitpact/rules';
import { ruleOf } from '../form/form.ts';
import type { Session } from './session.ts';

/** More than this would bury the question, and make a footer that nobody reads. */
const MOST_SHOWN = 10;

/** Shows what the change breaks in the public API, and gives that as the text of a breaking change. */
export async function showApiBreaks({ ui, form, pending }: Session): Promise<string | undefined> {
  if (!ruleOf(form, RULE_NAMES.api)) return undefined;
  const change = await pending.change();
  if (change.parents.length !== 1) return undefined;
  // The rule will report the same trouble, where the user can act on it.
  const diff = await diffPublicApi(change, form.settings).catch(ignoreCommitpactError);
  if (!diff?.breaking.length) return undefined;

  const { describeFinding } = await import('@commitpact/api-diff');
  const shown = diff.breaking.slice(0, MOST_SHOWN);
  const more = diff.breaking.length > MOST_SHOWN ? [`and ${diff.breaking.length - MOST_SHOWN} more`] : [];
  ui.say(
    'warning',
    ['this change breaks the public API:', ...shown.map(describeFinding), ...more].join('\n'),
  );
  return [...new Set(shown.map(({ reason }) => reason)), ...more].join('; ');
}
