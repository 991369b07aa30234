// Runs the part of a rule that checks the release tags of a commit. It needs no parsed message, because the tags of a
// merge or of an ignored commit are checked too.
import {
  escapeControlCharacters,
  getRuleOptions,
  getSkipKeywords,
  renderFindings,
  scanSkipKeywords,
} from '@commitpact/core';
import type { Settings } from '@commitpact/core';
import { getMessageParser, readTagFacts } from '@commitpact/repo';
import type { LintTarget } from '@commitpact/repo';
import type { Rule, When } from '@commitpact/rules';
import { PASSED } from './result.ts';
import type { RuleResult } from './result.ts';

export type TagCheckRunner = (
  target: LintTarget,
  settings: Settings,
  when: When,
  value: unknown,
) => Promise<RuleResult>;

/** Returns undefined if the rule does not check tags. */
export function createTagCheckRunner(rule: Rule): TagCheckRunner | undefined {
  if (!rule.checkTags) return undefined;
  return async ({ repository, commit, tags }, settings, when, value) => {
    if (!repository || !commit || !tags || when === 'never') return PASSED;
    const { requests } = scanSkipKeywords(getMessageParser(settings)(commit), getSkipKeywords(settings.skip));
    const skippedBy = requests.find(({ topic }) => topic === rule.key);
    if (skippedBy) return { valid: true, skippedBy };

    const config = { settings, options: getRuleOptions(settings, rule.key ?? ''), when, value };
    const findings = rule.checkTags?.(await readTagFacts(repository, commit, tags, settings), config) ?? [];
    const problems = findings.filter(({ isUnchecked }) => !isUnchecked);
    if (problems.length === 0) return findings.length === 0 ? PASSED : { valid: true, findings };
    return { valid: false, message: escapeControlCharacters(renderFindings(problems)), findings };
  };
}
