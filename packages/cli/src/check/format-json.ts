import { toJson } from '../output.ts';
import type { Result } from './results.ts';

export function formatJson(results: readonly Result[], notes: readonly string[]): string {
  const problems = (list: Result['errors']): object[] => list.map(({ name, message }) => ({ name, message }));
  const lines = results.map(
    ({ sha, header, valid, errors, warnings, waived, unchecked, isIgnored, isTitle }) =>
      toJson({
        sha: sha ?? null,
        header,
        valid,
        errors: problems(errors),
        warnings: problems(warnings),
        waived,
        unchecked,
        ignored: isIgnored,
        title: isTitle,
      }),
  );
  return `{"commits":[\n${lines.join(',\n')}\n],"notes":${toJson(notes)}}`;
}
