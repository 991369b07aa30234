import { toJson } from '../output.ts';
import type { Work } from './items.ts';
import type { Result } from './results.ts';

export const toReportedProblems = (list: Result['errors']): object[] =>
  list.map(({ name, message }) => ({ name, message }));

export function formatJson(results: readonly Result[], { notes, about }: Work): string {
  const lines = results.map(
    ({ sha, header, valid, errors, warnings, skipped: waived, unchecked, isIgnored, isTitle, mended }) =>
      toJson({
        sha: sha ?? null,
        header,
        valid,
        errors: toReportedProblems(errors),
        warnings: toReportedProblems(warnings),
        waived,
        unchecked,
        ignored: isIgnored,
        title: isTitle,
        ...(mended && { fixed: mended.text, remaining: mended.remaining }),
      }),
  );
  return `{"commits":[\n${lines.join(',\n')}\n],"notes":${toJson(notes)}${about === undefined ? '' : `,"range":${toJson(about)}`}}`;
}
