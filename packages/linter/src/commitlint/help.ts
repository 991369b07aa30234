/** What a report shows after "Get help:", unless the team has set `helpUrl`. `check` fills in the rule's name. */
export const HELP_COMMAND = 'commitpact explain RULE';

/** commitlint's own default for `helpUrl`. */
export const COMMITLINT_HELP = 'https://github.com/conventional-changelog/commitlint/#what-is-commitlint';

export const isDefaultHelpUrl = (helpUrl: string): boolean =>
  [HELP_COMMAND, COMMITLINT_HELP].includes(helpUrl);
