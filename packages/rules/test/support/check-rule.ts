// Calls a rule's `check` with plain data. It needs no config file and no git repository.
import {
  DEFAULT_SETTINGS,
  NEXT_LINE,
  getRuleOptions,
  getSkipKeywords,
  mergeOptions,
  parseMessage,
  renderFindings,
  scanSkipKeywords,
} from '@commitpact/core';

/** The settings of a project that uses our config. `overrides` is `{ ticket: { projects: ['ACME'] } }`, for example. */
export const createSettings = (overrides = {}) =>
  mergeOptions({ ...DEFAULT_SETTINGS, parser: 'grammar', hasCommand: true }, overrides);

/**
 * Returns the findings of `rule` for the message `text`.
 * `facts` replaces what would be read from the repository, as in `{ branch: 'ACME-7-login' }`.
 * `when` and `value` are the second and third item of the rule's entry in a commitlint config.
 */
export function getFindings(rule, text, { settings: overrides, facts, when = 'always', value } = {}) {
  const settings = createSettings(overrides);
  const message = parseMessage(text, settings);
  const keywords = scanSkipKeywords(message, getSkipKeywords(settings.skip));
  const options = getRuleOptions(settings, rule.key);
  return rule.check(message, { parsed: {}, keywords, ...facts }, { settings, options, when, value });
}

/** The error that the user sees, without the indentation. Undefined if the rule passes. */
export function renderError(findings) {
  const problems = findings.filter(({ isUnchecked }) => !isUnchecked);
  return problems.length === 0 ? undefined : renderFindings(problems).replaceAll(NEXT_LINE, '\n');
}

/** Like `getFindings`, but it returns the text of the error, or undefined if the rule passes. */
export const getError = (rule, text, input = {}) => renderError(getFindings(rule, text, input));
