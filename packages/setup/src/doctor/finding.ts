export interface Finding {
  cause: string;
  remedy: string;
  /** Commits are checked all the same, though by less than they could be. */
  isAdvice?: boolean;
}

export const describeFindings = (findings: readonly Finding[]): string =>
  findings.map(({ cause, remedy }) => `✖ ${cause}\n  ${remedy}`).join('\n\n');
