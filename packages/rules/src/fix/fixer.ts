// A fixer proposes messages that may solve a rule's problem. It does not decide: the linter checks each proposal,
// and keeps the first one that passes the rule and still has the same meaning.
import { TRAILER } from '@commitpact/core';
import type { Finding, Fix, Message, Settings } from '@commitpact/core';
import type { ParsedCommit } from '../facts.ts';

/**
 * Fixers run in this order. The header must parse before its parts can be fixed. A full stop must be removed before a
 * ticket is put after it. A ticket must be in its place before the subject is fixed, or it would count as the first word.
 * The release tool is asked last, because the other fixes may already solve its problem, and a footer repeats the subject.
 */
export const FIX_STAGES = [
  'whitespace',
  'header',
  'type',
  'full-stop',
  'ticket',
  'subject',
  'body',
  'release',
] as const;

export interface Fixer {
  stage: (typeof FIX_STAGES)[number];
  /** True if the fixer needs `nameHints`. Reading them runs git. */
  needsNameHints?: boolean;
  /** Returns the proposals, best first. */
  propose(input: FixerInput): MessageEdit[];
}

/** The parts of a message that a proposal replaces. */
export type MessageEdit = Partial<Pick<Message, 'header' | 'lines'>>;

export interface FixerInput {
  message: Message;
  parsed: ParsedCommit;
  settings: Settings;
  /** The second and third item of the rule's entry in the config. */
  when: unknown;
  value: unknown;
  /** What the rule has found. */
  findings: readonly Finding[];
  /** The names of all rules that fail. */
  failingRules: readonly string[];
  nameHints: NameHints;
  /** True if the result is only shown as a suggestion. `--fix` writes the message, so it never guesses. */
  mayGuess: boolean;
}

/** Text that helps to tell a name, such as `Windows`, from an ordinary word. */
export interface NameHints {
  /** The files that the commit changes. */
  paths: readonly string[];
  /** The team's recent commit messages, as one text. */
  history: string;
}

/** The usual `propose`: it applies the `fix` that the rule has put into each finding. */
export function applyFindingFixes({ message, findings, mayGuess }: FixerInput): MessageEdit[] {
  return findings.flatMap(({ fix }) => (fix && (mayGuess || !fix.isGuess) ? [applyFix(fix, message)] : []));
}

export function applyFix({ header, footer, line, lines: newLines }: Fix, message: Message): MessageEdit {
  const lines = newLines ?? message.lines.map((text) => (text === line?.from ? line.to : text));
  return {
    header: header ?? message.header,
    lines: footer === undefined ? lines : addTrailer(lines, footer),
  };
}

/** The new trailer goes before the existing ones, because `Signed-off-by` must stay last. */
function addTrailer(lines: readonly string[], trailer: string): string[] {
  const start = lines.findLastIndex((line) => !TRAILER.test(line)) + 1;
  const hasTrailers = start < lines.length && lines[start - 1] === '';
  return hasTrailers ? lines.toSpliced(start, 0, trailer) : [...lines, '', trailer];
}
