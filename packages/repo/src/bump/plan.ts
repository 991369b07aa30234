import { CommitpactError } from '@commitpact/core';
import type { Message, Settings, VersionOptions } from '@commitpact/core';
import { getReleaseRequirement, convertVersion, getStrategy, chooseVersion } from '@commitpact/release';
import type { Requirements, VersionRequest, VersionRequirement } from '@commitpact/release';
import type { When } from '@commitpact/rules';
import type { Change } from '../change/change.ts';
import { createChangeTarget } from '../change/target.ts';
import { readReleaseFacts, readUnreleasedHistory } from '../facts/versions.ts';
import { findProject } from '../project/project.ts';
import { readAllVersions, readTouchedVersions } from '../project/versions.ts';
import { planChangeset } from './changeset.ts';
import { planEdits } from './set-versions.ts';
import type { FileEdit, NewVersion } from './set-versions.ts';

export interface BumpRequest extends VersionRequest {
  /** The message of the commit to come. Without it, the level comes from the branch or the unreleased commits. */
  message?: Message | undefined;
  /** What a new changeset says. Default: the subjects of the commits that call for it. */
  summary?: string | undefined;
}

export interface BumpPlan {
  /** One for each version that the rule asks for, whether or not it is set already. */
  bumps: { file: string; from: string; to: string }[];
  /** One for each package that gets a changeset, or a larger one. */
  changesets: { file: string; name: string; level: string }[];
  edits: FileEdit[];
  /** Why there is nothing to write, if there is nothing. */
  reason?: string | undefined;
}

/** Works out the versions that the rule asks of the staged `change`. It writes nothing. */
export async function planBump(change: Change, settings: Settings, request: BumpRequest): Promise<BumpPlan> {
  const plan = await planBumpForRequirements(
    change,
    await demandsFor(change, settings, request),
    settings.version,
    request,
  );
  const isEmpty = plan.bumps.length + plan.changesets.length === 0;
  return isEmpty ? { ...plan, reason: await whyNoBump(change, settings, request) } : plan;
}

async function whyNoBump(
  change: Change,
  { version: options }: Settings,
  { message }: BumpRequest,
): Promise<string> {
  const project = await findProject(change.after, options);
  const all = await readAllVersions(change, project, options);
  if (all.length === 0)
    throw new CommitpactError(
      'No file that git tracks has a version. Add a version and stage the file, or name the file in the option "files".',
    );
  if (all.every(({ main }) => !main.before.version))
    return 'This commit adds the first version, so any version is accepted.';
  const strategy = getStrategy(options);
  if (strategy.usesChangesets)
    return 'No commit on the branch is missing a changeset. To write one for your next commit, stage its files and name its type.';
  if (strategy.checksBranch)
    return 'No commit on the branch requires a bump. To bump for your next commit, stage its files and name its type.';
  if (!message || strategy.bumpsOnRelease)
    return 'No commit since the last release requires a bump. Name a commit type, or use --release-as.';
  if ((await readTouchedVersions(change, project, options)).some(({ needsBump }) => needsBump))
    return `The type "${message.type}" does not require a bump.`;
  throw new CommitpactError(
    'No file of any package is staged, so the package to bump is unknown. Stage your changes first.',
  );
}

/** The versions and changesets that meet `requirements`, and the edits of the staged `change` that write them. */
export async function planBumpForRequirements(
  change: Change,
  requirements: Requirements,
  options: VersionOptions,
  request: BumpRequest,
): Promise<BumpPlan> {
  const plan: BumpPlan = { bumps: [], changesets: [], edits: [] };
  const versions: NewVersion[] = [];
  for (const requirement of requirements.versions) {
    const { main, others, followers } = requirement.pkg;
    const fault = [main, ...others].find(({ after }) => after.error)?.after.error;
    if (fault) throw new CommitpactError(fault);
    const to = chooseVersion(requirement, options, request);
    if (!to || (requirement.kind === 'frozen' && to.text === main.after.version?.text)) continue;
    plan.bumps.push({ file: main.path, from: main.before.version?.text ?? '', to: to.text });
    for (const file of [main, ...others]) {
      const version = file === main ? to.text : convertVersion(to, file.after.version ?? to);
      if (version === undefined)
        throw new CommitpactError(
          `The version ${to.text} cannot be written in the format that ${file.path} uses. Use the prerelease id alpha, beta or rc.`,
        );
      versions.push({ file, version });
    }
    versions.push(...followers.map((file) => ({ file, version: to.text })));
  }
  if (requirements.changesets)
    Object.assign(plan, await planChangeset(change, requirements.changesets, options, request.summary));
  return { ...plan, edits: [...plan.edits, ...(await planEdits(change, versions))] };
}

/** What the rule will ask of the staged `change`, once it is committed with `message`. */
export async function getStagedRequirements(
  change: Change,
  message: Message | undefined,
  settings: Settings,
  when?: When,
): Promise<Requirements> {
  const strategy = getStrategy(settings.version, when);
  const target = createChangeTarget(change.repository, () => Promise.resolve(change));
  return strategy.getRequirements(
    (await readReleaseFacts(change, target, message, settings, strategy)).facts,
    settings.version,
  );
}

async function demandsFor(change: Change, settings: Settings, request: BumpRequest): Promise<Requirements> {
  const { message, releaseAs, prerelease } = request;
  const strategy = getStrategy(settings.version);
  const project = await findProject(change.after, settings.version);
  if (project.error !== undefined) throw new CommitpactError(project.error);
  if (strategy.usesChangesets && (releaseAs ?? prerelease) !== undefined)
    throw new CommitpactError(
      'In this project, bump writes a changeset, and Changesets chooses the version. Remove --release-as and --prerelease.',
    );
  if (strategy.checksBranch || (message && !strategy.bumpsOnRelease))
    return getStagedRequirements(change, message, settings);

  // A release may take in any package, whether or not something of it is staged.
  const units = await readAllVersions(change, project, settings.version);
  const requirements: VersionRequirement[] = [];
  for (const pkg of units) {
    const past = await readUnreleasedHistory(pkg, change, project, settings, message);
    const requirement = getReleaseRequirement({ ...pkg, history: past }, settings.version);
    const isDue = requirement.minimum !== 'none' || requirement.exact || pkg.main.before.version?.prerelease;
    if (isDue || (units.length === 1 && releaseAs)) requirements.push(requirement);
  }
  return { versions: requirements };
}
