// The rules from source, under the real commitlint, in this process: a verdict costs milliseconds.
import os from 'node:os';
import { buildConfig } from '@commitpact/commitlint-adapter';
import { getBundledParts, loadLinter } from '@commitpact/linter';
import { parseMessage } from '@commitpact/core';
import {
  applyEdits,
  createChangeTarget,
  readHistoryFromFlags,
  openRepository,
  planBump,
  readStagedChange,
  createTextTarget,
} from '@commitpact/repo';
import { Repo, scratchFolder } from './repo.ts';

export const linterFor = (options = {}, cwd = scratchFolder(os.tmpdir())) =>
  loadLinter({ cwd, seed: buildConfig(options, { cwd, commitlint: getBundledParts(undefined) }) });

/** The errors of a verdict, by rule. */
export const errorsOf = ({ errors }) =>
  Object.fromEntries(errors.map(({ name, message }) => [name, message]));

/** The errors of a message that belongs to no commit. */
export async function lintText(message, options = {}) {
  return errorsOf(await (await linterFor(options)).lint(message, createTextTarget()));
}

/** The errors of a message for what is staged. */
export async function lintStaged(repo, message, options = {}) {
  const repository = await openRepository(repo.dir, repo.environment());
  const target = createChangeTarget(repository, () => readStagedChange(repository));
  return errorsOf(await (await linterFor(options, repo.dir)).lint(message, target));
}

/** Sets and stages the version for a commit with `message`, as `commitpact bump` and the prompt do. */
export async function bumpFor(repo, message, options = {}, request = {}) {
  const { settings } = await linterFor(options, repo.dir);
  const change = await readStagedChange(await openRepository(repo.dir, repo.environment()));
  const plan = await planBump(change, settings, {
    message: message && parseMessage(message, settings),
    ...request,
  });
  await applyEdits(change, plan.edits);
  return plan;
}

/** Every error in a range, as `header: message`. */
export async function lintRange(repo, flags, options = {}) {
  const { commits, getTarget: targetOf } = await readHistoryFromFlags(
    await openRepository(repo.dir, repo.environment()),
    flags,
  );
  const linter = await linterFor(options, repo.dir);
  const verdicts = await Promise.all(commits.map((commit) => linter.lint(commit.message, targetOf(commit))));
  return verdicts.flatMap(({ errors, input }) =>
    errors.map(({ message }) => `${input.split('\n')[0]}: ${message}`),
  );
}

/** A repository whose first commit holds `files`, beside a package at 1.2.3 unless they say otherwise. */
export function repoWith(files = {}) {
  const repo = Repo.init(scratchFolder()).save({
    'package.json': { name: 'app', version: '1.2.3' },
    ...files,
  });
  repo.git('add', '-A');
  return repo.record('chore: ACME-1 start');
}
