// Collects the fixers of all rules, and turns their proposals into whole messages.
import { RULES } from '../registry.ts';
import { COMMITLINT_FIXERS } from './commitlint-fixers.ts';
import { FIX_STAGES } from './fixer.ts';
import type { Fixer, FixerInput, MessageEdit } from './fixer.ts';

const ownFixers = RULES.flatMap(({ name, fixer }): [string, Fixer][] => (fixer ? [[name, fixer]] : []));

/** The fixer of each rule that has one, in the order in which the fixers run. */
export const FIXERS: ReadonlyMap<string, Fixer> = new Map(
  [...Object.entries(COMMITLINT_FIXERS), ...ownFixers].sort(
    ([, first], [, second]) => FIX_STAGES.indexOf(first.stage) - FIX_STAGES.indexOf(second.stage),
  ),
);

/** The messages that `fixer` proposes, without those that are the same as the current message. */
export function proposeFixes(fixer: Fixer, input: FixerInput): string[] {
  const { header, lines: allLines } = input.message;
  const lines = allLines.slice(0, allLines.findLastIndex((line) => line.trim() !== '') + 1);
  const toText = (edit: MessageEdit): string => [edit.header ?? header, ...(edit.lines ?? lines)].join('\n');
  const edits = fixer.propose({ ...input, message: { ...input.message, lines } });
  return edits.map(toText).filter((text) => text !== toText({}));
}
