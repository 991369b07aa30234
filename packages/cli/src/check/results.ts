import type { Linter, Verdict } from '@commitpact/bridge';
import { mapInTurn, headerOf } from '@commitpact/core';
import type { Item, Work } from './items.ts';

export interface Result extends Omit<Verdict, 'context'> {
  sha: string | undefined;
  header: string;
  isTitle: boolean;
  isIgnored: boolean;
}

export interface LintSettings {
  rejectsFixups: boolean;
  /** Warnings count as findings. */
  isStrict: boolean;
  onProgress: (done: number) => void;
}

const NONE: never[] = [];

export const lintAll = (linter: Linter, work: Work, settings: LintSettings): Promise<Result[]> =>
  mapInTurn(
    work.items,
    async (item) => resultOf(item, await linter.lint(item.text, item.target, item.commentMark), settings),
    settings.onProgress,
  );

function resultOf(
  { text, target, sha, isTitle = false }: Item,
  verdict: Verdict,
  { rejectsFixups, isStrict }: LintSettings,
): Result {
  const header = headerOf(target.message ?? text);
  const mark = rejectsFixups && sha !== undefined ? /^(?:fixup|squash|amend)!/.exec(header)?.[0] : undefined;
  if (mark !== undefined)
    verdict.errors.push({
      level: 2,
      valid: false,
      name: 'no-fixup',
      message: `a ${mark} commit would be merged as it is; fold it in with git rebase --interactive --autosquash`,
    });
  // A long range keeps all its results, and most of their lists are empty.
  const shared = <Entry>(list: Entry[]): Entry[] => (list.length > 0 ? list : NONE);
  return {
    sha,
    header,
    isTitle,
    isIgnored: verdict.context === undefined && verdict.errors.length === 0,
    valid: verdict.errors.length === 0 && !(isStrict && verdict.warnings.length > 0),
    input: verdict.errors.length + verdict.warnings.length > 0 ? verdict.input : header,
    errors: shared(verdict.errors),
    warnings: shared(verdict.warnings),
    waived: shared(verdict.waived),
    unchecked: shared(verdict.unchecked),
  };
}

/** What stands before a header in a report. */
export const labelOf = ({ sha, isTitle }: Result): string => (isTitle ? 'title' : (sha?.slice(0, 7) ?? ''));

export const headlineOf = (result: Result): string => `${labelOf(result)} ${result.header}`.trim();
