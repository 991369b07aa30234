// Works out the version bumps or changesets that the prompt can offer for a message.
// Nothing here writes a file.
import { formatList, isCommitpactError } from '@commitpact/core';
import { findVersionsInHeader } from '@commitpact/release';
import type { Requirements } from '@commitpact/release';
import { getStagedRequirements, planBumpForRequirements } from '@commitpact/repo';
import type { BumpPlan, BumpRequest, Change } from '@commitpact/repo';
import { RULE_NAMES } from '@commitpact/rules';
import { getActiveRule } from '../form/config.ts';
import type { CheckedMessage } from './checker.ts';
import type { PromptSession } from './session.ts';

/** Returns each distinct way to give `change` the versions that the message requires. */
export async function planBumps(
  { config }: PromptSession,
  { context }: CheckedMessage,
  change: Change,
): Promise<BumpPlan[]> {
  if (!context) return [];
  const { message, settings } = context;
  const when = getActiveRule(config, RULE_NAMES.version)?.when === 'never' ? 'never' : 'always';
  try {
    const requirements = await getStagedRequirements(change, message, settings, when);
    const plans = await Promise.all(
      listBumpRequests(requirements, message.header).map((request) =>
        planBumpForRequirements(change, requirements, settings.version, request),
      ),
    );
    const plansWithEdits = plans.filter(({ edits }) => edits.some(({ staged }) => staged));
    const plansByDescription = new Map(plansWithEdits.map((plan) => [describeBump(plan), plan]));
    return [...plansByDescription.values()];
  } catch (error) {
    // The version rule reports the same error, such as a package.json that cannot be read.
    if (isCommitpactError(error)) return [];
    throw error;
  }
}

function listBumpRequests({ versions, changesets }: Requirements, header: string): BumpRequest[] {
  // `chore(release): 1.5.0` gets the version that it names.
  const isSingleRelease = versions.length === 1 && versions[0]?.kind === 'release' && !changesets;
  const versionInHeader = isSingleRelease ? findVersionsInHeader(header).at(-1) : undefined;
  if (versionInHeader !== undefined) return [{ releaseAs: versionInHeader }];
  // After 1.3.0-rc.1, the user can choose between 1.3.0-rc.2 and 1.3.0.
  const isPrerelease = versions.some(({ pkg }) => pkg.main.before.version?.prerelease);
  return isPrerelease ? [{ prerelease: '' }, {}] : [{}];
}

/** For example: `Set package.json to 1.3.0`. */
export function describeBump({ bumps, changesets }: BumpPlan): string {
  const newVersions = formatList(
    bumps.map(({ file, to }) => `${file} to ${to}`),
    'and',
  );
  if (changesets.length === 0) return `Set ${newVersions}`;
  const packages = formatList(
    changesets.map(({ name, level }) => `${name} (${level})`),
    'and',
  );
  return bumps.length === 0
    ? `Write a changeset for ${packages}`
    : `Write a changeset for ${packages}, set ${newVersions}`;
}
