export interface Finding {
  cause: string;
  suggestion: string;
  /** Commits are checked all the same, though by less than they could be. */
  isAdvice?: boolean;
}

export const describeFindings = (findings: readonly Finding[]): string =>
  findings.map(({ cause, suggestion }) => `✖ ${cause}\n  ${suggestion}`).join('\n\n');
