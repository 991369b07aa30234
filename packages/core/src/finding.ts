// A finding is one problem that a rule has found. Every output format, and the prompt, is built from findings.
import { renderText } from './report-text.ts';
import type { ReportText, Sentences } from './report-text.ts';

/** A file of the repository, and a line in it if the line is known. */
export interface FileLocation {
  file: string;
  line: number | undefined;
}

/** A change to the commit that would solve a problem. */
export interface Fix {
  /** The new header. */
  header?: string | undefined;
  /** A line to add to the footer, such as `Refs: ACME-7`. */
  footer?: string | undefined;
  /** A line of the body to replace. */
  line?: { from: string; to: string } | undefined;
  /** All the new lines below the header. */
  lines?: readonly string[] | undefined;
  /** The ticket that the new header adds. */
  ticket?: string | undefined;
  /** True if the author may have meant something else. A guess is suggested, but `--fix` never applies it. */
  isGuess?: boolean | undefined;
  /** The type that the commit should have. */
  type?: string | undefined;
  /** True if the commit should be marked as a breaking change. */
  isBreaking?: boolean | undefined;
  /** The versions that would be correct in the finding's file, smallest first. */
  versions?: readonly string[] | undefined;
}

export interface Finding {
  /** What is wrong: `The message has no ticket.` */
  problem: Sentences;
  /** Lines that show the problem in detail, such as one line for each removed export. */
  evidence?: readonly (string | ReportText)[] | undefined;
  locations?: readonly FileLocation[] | undefined;
  /** The name of the git tag that has the problem, if the commit itself is not at fault. */
  tag?: string | undefined;
  /** What to do: `Add ACME-7, the ticket of this branch.` */
  suggestion?: Sentences | undefined;
  fix?: Fix | undefined;
  /** How to skip the rule instead: `To skip this check, add [skip version].` */
  skipHint?: ReportText | undefined;
  /** True if `problem` only says what the rule could not check. Such a finding does not fail the commit. */
  isUnchecked?: boolean | undefined;
}

/** commitlint prints a sign and three spaces before a message, so later lines are indented by as much. */
export const NEXT_LINE = '\n    ';

/** The findings of one rule as one text. Each has a line for the problem and a line for the suggestion. */
export function renderFindings(findings: readonly Finding[]): string {
  const lines = findings.flatMap(({ problem, evidence = [], suggestion }) => [
    renderText(problem),
    ...evidence.flatMap((text) => renderText(text).split('\n')).map((line) => `  ${line}`),
    ...(suggestion ? [renderText(suggestion)] : []),
  ]);
  const skipHint = findings.at(-1)?.skipHint;
  return [...lines, ...(skipHint ? [renderText(skipHint)] : [])].join(NEXT_LINE);
}
