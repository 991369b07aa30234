import { globMatcher } from '@commitpact/core';
import type { Waiver } from '@commitpact/core';
import type { RuleDefinition } from '../rule.ts';
import type { Context } from '../session.ts';
import { RULE_NAMES } from '../settings.ts';

export const skipKeyword: RuleDefinition = {
  name: RULE_NAMES.skip,
  key: 'skip',
  judge(context, when) {
    const {
      waivers: [waiver],
      nearMisses: [slip],
    } = context.scan;
    if (when === 'never') return waiver && forbid(waiver, 'in this project');
    if (slip) return `${slip.written} is no skip keyword and waives nothing; write ${slip.keyword}`;
    return waiver && judgeWaivers(context, waiver);
  },
};

const forbid = ({ keyword }: Waiver, where: string): string =>
  `${keyword} is not allowed ${where}; remove it and do what the rule asks`;

async function judgeWaivers(
  { scan: { waivers }, settings, message, target }: Context,
  first: Waiver,
): Promise<string | undefined> {
  const { requireReason, forbidOnBranches, forbidOnBreaking } = settings.skip;
  if (forbidOnBreaking && message.isBreaking) return forbid(first, 'in a breaking change');
  const branch = forbidOnBranches?.length ? await target.branch() : undefined;
  if (branch !== undefined && (await globMatcher(forbidOnBranches ?? []))(branch))
    return forbid(first, `on the branch ${branch}`);

  const bare = waivers.find(
    ({ topic }) => !waivers.some((other) => other.topic === topic && other.reason !== ''),
  );
  return requireReason && bare
    ? `${bare.keyword} needs a reason; start a line of the body with it, as in "${bare.keyword} not released yet"`
    : undefined;
}
