import { toJson } from '../output.ts';
import type { LintReport } from './report-types.ts';

/** Each commit is on its own line, so that a long report can be searched with grep. */
export function formatJson({ commits, ...rest }: LintReport): string {
  const otherKeys = toJson(rest).slice(1, -1);
  return `{"commits":[\n${commits.map((commit) => toJson(commit)).join(',\n')}\n],${otherKeys}}`;
}
