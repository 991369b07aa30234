/** Where in the tree something was found. */
export interface FileLocation {
  file: string;
  line: number | undefined;
}

/** What would settle a finding. Each part replaces that of the commit, or is added to it. */
export interface Fix {
  header?: string | undefined;
  footer?: string | undefined;
  /** A line of the body, and what takes its place. */
  line?: { old: string; now: string } | undefined;
  /** The ticket that the other parts add. */
  ticket?: string | undefined;
  /** Whether that is only the likeliest of several answers. It is then offered, and never applied unasked. */
  isGuess?: boolean | undefined;
  type?: string | undefined;
  isBreaking?: boolean | undefined;
  /** The versions that would do for the finding's file, smallest first. */
  versions?: readonly string[] | undefined;
}

/** One thing that a rule has found. Text, annotations, JSON and the prompt's remedies are made from it. */
export interface Finding {
  /** What the rule asks for, as a clause: `message needs a ticket of ACME`. */
  wanted?: string | undefined;
  /** What is there instead, as a clause: `has only #12`. */
  found?: string | undefined;
  /** Lines that bear it out. */
  evidence?: readonly string[] | undefined;
  places?: readonly FileLocation[] | undefined;
  /** What to do, in words. */
  advice?: string | undefined;
  fix?: Fix | undefined;
  /** How to waive the rule instead: `add [skip version]`. */
  waiver?: string | undefined;
  /** Whether `found` only says what the rule could not check. That fails no commit. */
  isUnchecked?: boolean | undefined;
}

/** The findings of one rule as one text, with the way out at its end. */
export function textOf(findings: readonly Finding[]): string {
  const sentences = findings.map(({ wanted, found, evidence, advice }) => {
    const problem = [wanted, found].filter(Boolean).join(', but ');
    if (!evidence) return [problem, advice].filter(Boolean).join('; ');
    return `${problem}:\n${evidence.join('\n').replace(/^/gm, '      ')}\n    ${advice}`;
  });
  const waiver = findings.at(-1)?.waiver;
  return sentences.join(';\n    ') + (waiver === undefined ? '' : `, or ${waiver}`);
}
