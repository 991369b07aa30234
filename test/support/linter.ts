// Runs the linter from its source code, in the test's own process. That is much faster than starting the CLI.
import fs from 'node:fs';
import { isDeepStrictEqual } from 'node:util';
import { buildConfig } from '@commitpact/commitlint-adapter';
import { parseMessage } from '@commitpact/core';
import { getBundledParts, loadLinter } from '@commitpact/linter';
import {
  applyEdits,
  createChangeTarget,
  createTextTarget,
  openRepository,
  planBump,
  readHistoryFromFlags,
  readStagedChange,
} from '@commitpact/repo';
import { Repo, createScratchFolder } from './repo.ts';

/** Loads a new linter for the config `defineConfig(options)` in the folder `cwd`. */
export const loadTestLinter = (options = {}, cwd = createScratchFolder()) =>
  loadLinter({ cwd, seed: buildConfig(options, { cwd, commitlint: getBundledParts(undefined) }) });

const sharedLinters = [];

/**
 * Loading a linter takes much longer than checking a message, so tests with equal options share one linter.
 * A repository that has a config file, such as `.cz-config.js`, gets its own.
 */
function getLinter(options, repo = undefined) {
  const hasConfigFile = repo && fs.readdirSync(repo.dir).some((name) => /cz-config|commitlint/.test(name));
  if (hasConfigFile) return loadTestLinter(options, repo.dir);

  const shared = sharedLinters.find((entry) => isDeepStrictEqual(entry.options, options));
  if (shared) return shared.linter;
  const linter = loadTestLinter(options);
  sharedLinters.push({ options, linter });
  return linter;
}

/** Turns the result of `linter.lint` into an object such as `{ 'ticket-reference': 'The message has no ticket.' }`. */
export const getErrorsByRule = ({ errors }) =>
  Object.fromEntries(errors.map(({ name, message }) => [name, message]));

/** Returns the errors of a message that belongs to no commit, by rule. It does not run git. */
export async function lintText(message, options = {}) {
  const linter = await getLinter(options);
  return getErrorsByRule(await linter.lint(message, createTextTarget()));
}

/** Returns the errors of a message for the staged files, by rule. */
export async function lintStaged(repo, message, options = {}) {
  const linter = await getLinter(options, repo);
  const repository = await openRepository(repo.dir, repo.environment());
  const target = createChangeTarget(repository, () => readStagedChange(repository));
  return getErrorsByRule(await linter.lint(message, target));
}

/** Returns every error in a range of commits, as `header: error`. `flags` is `{ from: 'main' }`, for example. */
export async function lintRange(repo, flags, options = {}) {
  const linter = await getLinter(options, repo);
  const repository = await openRepository(repo.dir, repo.environment());
  const { commits, getTarget } = await readHistoryFromFlags(repository, flags);
  const results = await Promise.all(commits.map((commit) => linter.lint(commit.message, getTarget(commit))));
  return results.flatMap(({ errors, input }) =>
    errors.map(({ message }) => `${input.split('\n')[0]}: ${message}`),
  );
}

/** Sets and stages the version for a commit with `message`, as `commitpact bump` and the prompt do. */
export async function bumpVersion(repo, message, options = {}, request = {}) {
  const { settings } = await getLinter(options, repo);
  const change = await readStagedChange(await openRepository(repo.dir, repo.environment()));
  const plan = await planBump(change, settings, {
    message: message && parseMessage(message, settings),
    ...request,
  });
  await applyEdits(change, plan.edits);
  return plan;
}

/** Creates a repository with one commit. It has `files`, and a package.json at 1.2.3 unless `files` replaces it. */
export function createRepo(files = {}) {
  const repo = Repo.init(createScratchFolder()).save({
    'package.json': { name: 'app', version: '1.2.3' },
    ...files,
  });
  repo.git('add', '-A');
  return repo.record('chore: ACME-1 start');
}
