import type { Finding } from '@commitpact/core';
import { RULE_NAMES } from '../options.ts';
import type { Rule } from '../rule.ts';

export const skipKeyword: Rule = {
  name: RULE_NAMES.skip,
  key: 'skip',
  judges: 'keywords',
  reads: (_message, { keywords }, { settings }) =>
    keywords.requests.length > 0 && settings.skip.forbidOnBranches?.length ? ['branchWithoutWaivers'] : [],
  judge(
    message,
    { keywords: { requests: waivers, mistyped: nearMisses }, branchWithoutWaivers },
    { settings: { skip }, when },
  ) {
    const [[first], [slip]] = [waivers, nearMisses];
    if (slip && when === 'always')
      return [
        { found: `${slip.written} is no skip keyword and waives nothing`, advice: `write ${slip.keyword}` },
      ];
    if (!first) return [];

    const forbid = (where: string): Finding[] => [
      { found: `${first.keyword} is not allowed ${where}`, advice: 'remove it and do what the rule asks' },
    ];
    if (when === 'never') return forbid('in this project');
    if (skip.forbidOnBreaking && message.isBreaking) return forbid('in a breaking change');
    if (branchWithoutWaivers !== undefined) return forbid(`on the branch ${branchWithoutWaivers}`);

    const bare = waivers.find(
      ({ topic }) => !waivers.some((other) => other.topic === topic && other.reason !== ''),
    );
    if (!skip.requireReason || !bare) return [];
    const advice = `start a line of the body with it, as in "${bare.keyword} not released yet"`;
    return [{ wanted: `${bare.keyword} needs a reason`, advice }];
  },
};
