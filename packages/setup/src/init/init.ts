import path from 'node:path';
import type { Linter } from '@commitpact/linter';
import { getHeader, getFileName } from '@commitpact/core';
import { SQUASH_MARK } from '@commitpact/release';
import { openRepository } from '@commitpact/repo';
import type { Repository } from '@commitpact/repo';
import { draftLinter, fitHabits, valuesOf } from '../audit/fit.ts';
import type { Setting } from '../audit/fit.ts';
import type { Progress } from '../audit/replay.ts';
import { recordedIn } from '../audit/sample.ts';
import { findTeamConfig, isLibrary, settingOf } from '../audit/setting.ts';
import { examine } from '../doctor/examine.ts';
import { describeFindings } from '../doctor/finding.ts';
import { ciTextOf } from '../project/ci.ts';
import { readConfigText } from '../project/commitlint-config.ts';
import { readHookFlags } from '../project/hook-flags.ts';
import { openProject, listScripts } from '../project/project.ts';
import { usesCommitpact } from '../project/rules.ts';
import { applyPlan } from './apply.ts';
import { describeProposal } from './describe.ts';
import { suggestFirstCommit } from './first-commit.ts';
import { planTools } from './plan-tools.ts';
import { reportIgnoredFiles } from './plan-install-source.ts';
import { planRules } from './plan-rules.ts';
import { planSchema } from './plan-schema.ts';
import { InitPlan } from './plan.ts';
import { assertReady } from './preflight.ts';
import { proposeTools } from './propose.ts';
import type { Choices, Proposal } from './propose.ts';
import { describeChanges, describeTasks } from './report.ts';
import { filterIgnored, readGitFacts } from './git-facts.ts';

export interface InitRequest {
  cwd: string;
  ci: Choices['ci'] | undefined;
  prePush: boolean | undefined;
  asks: boolean;
  isDryRun: boolean;
  say: (text: string) => void;
  progress: Progress;
}

/** Says whether commits are checked now or, for a dry run, that nothing stood in the way of it. */
export async function init({
  cwd,
  ci,
  prePush,
  asks,
  isDryRun,
  say,
  progress,
}: InitRequest): Promise<boolean> {
  const repository = await openRepository(cwd);
  const project = await openProject(repository);
  assertReady(project);
  const [survey, recorded] = await Promise.all([
    readGitFacts(repository, project),
    recordedIn(repository, {}),
  ]);
  const { config: named, extends: extended, isStrict } = readHookFlags(project, survey.hooks);
  const config = await findTeamConfig(repository, project, named, extended);
  // A shared config may bring commitpact in without the project's own file naming it.
  const isSetUp =
    config &&
    (config.loaded
      ? usesCommitpact(config.loaded.config.rules)
      : /commitpact/i.test(readConfigText(project.files, config.file)));
  const theirs = config && (config.loaded ?? (await standInFor(repository, project.folder)));
  const setting = isSetUp ? undefined : await settingOf(repository, project, theirs);
  const fit = setting && (await fitHabits(setting, await draftLinter(setting, {}), recorded, progress));

  const proposal: Proposal = {
    ...fit?.habits,
    ...(fit &&
      isLibrary(project) && { api: { value: true, reason: 'package.json is that of a published library' } }),
    ...proposeTools(project, survey),
    ...(ci && { ci: { value: ci, reason: '--ci' } }),
  };
  if (prePush && proposal.prePush) proposal.prePush = { value: true, reason: '--pre-push' };
  // With everything in place, only a CI job or a pre-push hook that is not wanted would be left to ask about.
  const isOpen = !!fit || Object.values(proposal).some((each) => each?.value && each.value !== 'none');
  if (fit && repository.isShallow)
    say(
      '⚠ This clone is shallow, so the options rest on part of the history; git fetch --unshallow brings the rest.\n',
    );
  if (isOpen) say(`${describeProposal(proposal)}\n`);
  const proposed = valuesOf<Choices>(proposal);
  const choices = isOpen && asks ? await (await import('./questions.ts')).askChoices(proposed) : proposed;

  const plan = new InitPlan(project);
  plan.hookConfigFile = named;
  const isNamed =
    named !== undefined ||
    [ciTextOf(project.files), ...listScripts(project)].some(
      (text) => config && text.includes(getFileName(config.file)),
    );
  const ruled =
    setting &&
    fit &&
    (await planRules(plan, { setting, fit, recorded, config, isNamed, isStrict }, choices, progress));
  if (config) planSchema(plan, config.file);
  const written = recorded.filter(({ commit }) => commit.parents.length < 2);
  const isSquashed =
    written.filter(({ commit }) => SQUASH_MARK.test(getHeader(commit.message))).length > written.length / 2;
  planTools(plan, survey, choices, isSquashed);
  reportIgnoredFiles(plan, await filterIgnored(repository, plan.versionedFiles));
  if (!isDryRun) await applyPlan(plan, repository);
  say(describeChanges(plan, isDryRun));
  if (plan.tasks.length > 0) say(`\nLeft for you:\n\n${describeTasks(plan.tasks)}`);
  const isDone =
    isDryRun ||
    (!plan.tasks.some(({ isBlocking }) => isBlocking) &&
      (await conclude(plan, repository, config?.loaded && ruled?.linter, say)));
  if (ruled?.outlook) say(`\n${ruled.outlook}`);
  return isDone;
}

/** A config that cannot be loaded is taken to have no rules. It is still the team's to say what types there are. */
async function standInFor(repository: Repository, folder: string): Promise<Setting['theirs']> {
  const linter = await draftLinter({ repository, folder, theirs: undefined, tools: [], members: [] }, {});
  return { ...linter, config: { ...linter.config, plugins: {}, rules: {} } };
}

/** Says that commits are checked only once `doctor` has seen the hook refuse one. */
async function conclude(
  plan: InitPlan,
  repository: Repository,
  edited: Linter | undefined,
  say: InitRequest['say'],
): Promise<boolean> {
  // The repository is opened again, since it keeps the git settings that it has read.
  const { findings, linter, note } = await examine(
    await openRepository(path.join(repository.root, plan.project.folder)),
    { edited },
  );
  const faults = findings.filter(({ isAdvice }) => !isAdvice);
  if (faults.length > 0 || !linter) {
    say(`\nThis still needs mending:\n\n${describeFindings(faults)}`);
    return false;
  }
  if (note !== undefined) say(`\n${note}`);
  const commands = await suggestFirstCommit(plan, linter, repository);
  say(`\n✔ Commits are checked.${commands === undefined ? '' : ` To keep the set-up:\n\n${commands}`}`);
  return true;
}
