// A config is built while commitlint, or our own linter, loads it. This file finds out which of them is running,
// and in which folder.
import fs from 'node:fs';
import type { UserConfig } from '@commitlint/types';
import { isCommitpactError } from '@commitpact/core';
import {
  CONFIG_RULE,
  REBUILD_CONFIG,
  findCommitlint,
  findProjectCommitlint,
  getBundledParts,
  getLoadingFolder,
  loadInstalledParts,
} from '@commitpact/linter';
import type { CommitlintParts, ConfigRuleValue } from '@commitpact/linter';
import { getInvocation } from '../plugin/invocation.ts';
import { plugin } from '../plugin/plugin.ts';

export interface ConfigHost {
  /** The folder in which the search for `.cz-config.js` starts. */
  cwd: string;
  commitlint: CommitlintParts;
}

type BuildConfig = (host: ConfigHost) => UserConfig;

const getHostFolder = (): string => getLoadingFolder()?.cwd ?? getInvocation().cwd;

/** Under the commitlint CLI we use that CLI's own rules. Anywhere else we use the bundled copy. */
function getHost(): ConfigHost {
  const cwd = getHostFolder();
  const cli =
    getInvocation().mode === 'api' ? undefined : findCommitlint(fs.realpathSync(process.argv[1] ?? ''));
  return { cwd, commitlint: (cli && loadInstalledParts(cli)) ?? getBundledParts(findProjectCommitlint(cwd)) };
}

/** Builds the config. If the options are invalid, it returns a config whose only rule reports the error. */
function buildOrReportError(build: BuildConfig): UserConfig {
  try {
    return build(getHost());
  } catch (error) {
    if (!isCommitpactError(error)) throw error;
    const value: ConfigRuleValue = { fault: error.message };
    return { plugins: [plugin], rules: { [CONFIG_RULE]: [2, 'always', value] } };
  }
}

/**
 * Builds the config for `defineConfig` and `withCommitpact`, and throws if the options are invalid. The commitlint CLI
 * would print a stack trace for that, so there the error is reported by a rule instead.
 */
export const buildForHost = (build: BuildConfig): UserConfig =>
  getInvocation().mode === 'api' ? build(getHost()) : buildOrReportError(build);

/**
 * Builds a config that users name in `extends`. Invalid settings are reported by a rule and are not thrown, because an
 * exception would end a program that only imports the config.
 */
export function createShareableConfig(build: BuildConfig): UserConfig {
  const folder = getHostFolder();
  const config = buildOrReportError(build);
  const rebuild = (): UserConfig => (getHostFolder() === folder ? config : buildOrReportError(build));
  return Object.defineProperty(config, REBUILD_CONFIG, { value: rebuild });
}
