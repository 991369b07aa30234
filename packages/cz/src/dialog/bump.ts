import { isCommitpactError, formatList } from '@commitpact/core';
import { findVersionsInHeader } from '@commitpact/release';
import { planBumpForRequirements, getStagedRequirements } from '@commitpact/repo';
import type { BumpPlan, BumpRequest, Change } from '@commitpact/repo';
import { RULE_NAMES } from '@commitpact/rules';
import { ruleOf } from '../form/form.ts';
import type { Judgement } from './judge.ts';
import type { Session } from './session.ts';

/** The ways to give `change` the versions that the message asks for. It writes nothing. */
export async function bumpsFor(
  { form }: Session,
  { context }: Judgement,
  change: Change,
): Promise<BumpPlan[]> {
  if (!context) return [];
  const { message, settings } = context;
  const when = ruleOf(form, RULE_NAMES.version)?.when === 'never' ? 'never' : 'always';
  try {
    const requirements = await getStagedRequirements(change, message, settings, when);
    const { versions, changesets } = requirements;
    const named = versions[0]?.kind === 'release' ? findVersionsInHeader(message.header).at(-1) : undefined;
    const isInPrerelease = versions.some(({ pkg }) => pkg.main.before.version?.prerelease);
    const requests: BumpRequest[] =
      named !== undefined && versions.length === 1 && !changesets
        ? [{ releaseAs: named }]
        : isInPrerelease
          ? [{ prerelease: '' }, {}]
          : [{}];
    const plans = await Promise.all(
      requests.map((request) => planBumpForRequirements(change, requirements, settings.version, request)),
    );
    const useful = plans.filter(({ edits }) => edits.some(({ staged }) => staged));
    return [...new Map(useful.map((plan) => [describeBump(plan), plan])).values()];
  } catch (error) {
    // The rule's own error already says what stands in the way.
    if (isCommitpactError(error)) return [];
    throw error;
  }
}

/** `Set package.json to 1.3.0` */
export function describeBump({ bumps, changesets }: BumpPlan): string {
  const [versions, levels] = [
    bumps.map(({ file, to }) => `${file} to ${to}`),
    changesets.map(({ name, level }) => `${name} (${level})`),
  ].map((parts) => formatList(parts, 'and'));
  if (!levels) return `Set ${versions}`;
  return `Write a changeset for ${levels}${versions ? `, set ${versions}` : ''}`;
}
