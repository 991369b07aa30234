import { CommitpactError, formatList, normalizeType } from '@commitpact/core';
import type { Finding, Message } from '@commitpact/core';
import { checkRequirement, getBumpLevel, needsVersion, getStrategy } from '@commitpact/release';
import type { VersionProblem } from '@commitpact/release';
import type { ChangeState, MendingFacts } from '../facts.ts';
import { RULE_NAMES } from '../options.ts';
import { unchecked, waiverOf } from '../rule.ts';
import type { Rule } from '../rule.ts';

/** A change to a large workspace can miss hundreds of bumps, which nobody reads. */
export const MOST_FAULTS_SHOWN = 10;

export const versionBumpMatchesType: Rule = {
  name: RULE_NAMES.version,
  key: 'version',
  judges: 'change',
  reads: () => ['versions'],
  explainedBy: ['mending'],
  judge(message, { versions, mending }, { settings, when, hasCommand }) {
    const { release, trouble } = versions ?? {};
    const callsForBump = (): boolean => getBumpLevel(message, settings.version) !== 'none';
    if (!release) return trouble && callsForBump() ? [unchecked(trouble)] : [];

    const requirements = getStrategy(settings.version, when).getRequirements(release, settings.version);
    if (trouble !== undefined && (requirements.length > 0 ? requirements.some(needsVersion) : callsForBump()))
      throw new CommitpactError(trouble);
    const faults = requirements.flatMap((requirement) => checkRequirement(requirement, settings.version));
    const findings = faults.slice(0, MOST_FAULTS_SHOWN).map((fault, index): Finding => ({
      wanted: fault.wanted,
      found: fault.found,
      advice: mending && adviceFor(fault, index, mending, hasCommand ? message : undefined),
      places: fault.path === undefined ? [] : [{ file: fault.path, line: mending?.files[index]?.line }],
      fix: fault.fix && { versions: fault.fix.versions.map(({ text }) => text) },
    }));
    if (faults.length > MOST_FAULTS_SHOWN)
      findings.push({ advice: `do the same for ${faults.length - MOST_FAULTS_SHOWN} more packages` });
    return [
      ...(trouble === undefined ? [] : [unchecked(trouble)]),
      ...findings.map((finding) => ({ ...finding, waiver: waiverOf(message, settings, 'version') })),
    ];
  },
};

/** With `message`, the advice names the command that does it. */
function adviceFor(
  fault: VersionProblem,
  index: number,
  mending: MendingFacts,
  message: Message | undefined,
): string | undefined {
  const { requirement, advice, fix } = fault;
  const change = ['branch', 'changeset'].includes(requirement.kind) ? mending.branch : mending.commit;
  const command = message && commandFor(message, change, fault);
  const way = command ? ` (${command})` : '';
  if (!fix) return fault.isGap ? advice + way : advice;

  const { path } = fix.file;
  const versions = fix.versions.map(({ text }) => text);
  const onDisk = mending.files[index]?.onDisk;
  if (onDisk !== undefined && versions.includes(onDisk))
    return mending.isOfPaths
      ? `${onDisk} is not staged for this commit, which takes only the paths that it names: name ${path} too`
      : `${onDisk} is in the working tree but not staged: run git add ${path}`;
  const also = fix.alsoIn.length > 0 ? `, also in ${formatList(fix.alsoIn, 'and')}` : '';
  if (requirement.kind === 'frozen') return `set it back to ${versions[0]}${also}`;
  const where = change.isBelowHead ? ' in that commit, with git rebase --interactive' : '';
  return `set it to ${formatList(versions, 'or')}${also}${where}${way}`;
}

function commandFor(
  message: Message,
  change: ChangeState,
  { requirement, fix }: VersionProblem,
): string | undefined {
  const { kind } = requirement;
  const isForBranch = kind === 'branch' || kind === 'changeset';
  if ((kind !== 'changeset' && requirement.minimum === 'none') || (change.spansCommits && !isForBranch))
    return undefined;
  const namesType = kind === 'commit' || (isForBranch && change.isStaged);
  return [
    'commitpact bump',
    namesType && message.type !== undefined && normalizeType(message.type),
    namesType && message.isBreaking && '--breaking',
    fix?.versions[0]?.prerelease && '--prerelease',
    (change.isAmend || (!change.isStaged && !isForBranch)) && '--amend',
  ]
    .filter(Boolean)
    .join(' ');
}
