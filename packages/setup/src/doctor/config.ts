// Loads the config in the same way as the hook does, and runs the checks that need the loaded config.
import path from 'node:path';
import {
  getGrammar,
  isCommitpactError,
  formatList,
  createParserOptions,
  findEncodingProblem,
} from '@commitpact/core';
import type { ParserOptions } from '@commitpact/core';
import { loadInstalledParts, loadLinter, getCommitlintMajor } from '@commitpact/linter';
import type { Linter } from '@commitpact/linter';
import { toStrings } from '@commitpact/release';
import { createChangeTarget, readStagedChange, createTextTarget } from '@commitpact/repo';
import type { Repository } from '@commitpact/repo';
import { findAdapter } from '../project/commitizen.ts';
import { getCommitpactCommand, getManifestFile } from '../project/project.ts';
import type { Project } from '../project/project.ts';
import type { HookTrace } from '../project/trace.ts';
import { describeConfigError, explainLoadFailure } from './config-file.ts';
import {
  checkExtends,
  checkIgnoredReleases,
  checkPlugins,
  keepsOnlyLastInlinePlugin,
} from './config-rules.ts';
import type { MergedConfig } from './config-rules.ts';
import type { SetupProblem } from './problem.ts';
import { checkParser } from './parser.ts';
import { checkPrompt } from './prompt.ts';

interface ConfigReport {
  problems: SetupProblem[];
  /** Undefined if the config cannot be used for linting. */
  linter?: Linter;
}

interface ConfigToCheck {
  /** Undefined if the repository has no config file. commitlint may still find one outside the repository. */
  file: string | undefined;
  text: string;
  /** True if `--config` names the file, so that commitlint does not search for it. */
  isExplicit: boolean;
  /** If this is set, it is used instead of loading the file. */
  linter: Linter | undefined;
}

export async function checkConfig(
  repository: Repository,
  project: Project,
  source: ConfigToCheck,
  trace: HookTrace | undefined,
): Promise<ConfigReport> {
  const { file, text, isExplicit } = source;
  const encodingProblems = checkEncodings(project, file);
  if (encodingProblems.length > 0) return { problems: encodingProblems };

  let linter: Linter;
  try {
    const cwd = path.join(repository.root, project.folder);
    const configFile = isExplicit ? path.resolve(repository.root, file ?? '') : undefined;
    linter = source.linter ?? (await loadLinter({ cwd, configFile }));
  } catch (error) {
    if (!isCommitpactError(error)) throw error;
    if (file !== undefined) return { problems: [explainLoadFailure(project.files, file, error.message)] };
    const suggestion = `Run ${getCommitpactCommand(project, 'init')} to create one.`;
    return { problems: [{ cause: 'There is no commitlint config.', suggestion }] };
  }

  const merged = getMergedConfig(linter, file ?? 'your commitlint config', text);
  const problems = checkExtends(merged);
  if (trace?.linter === 'commitlint') {
    const checkCommand = `${getCommitpactCommand(project, 'check')} --edit "$1"`;
    problems.push(...checkIgnoredReleases(merged, linter.settings, checkCommand));
  }
  const fatalProblems = [...checkPlugins(merged), ...checkCustomPatterns(linter)];
  if (fatalProblems.length > 0) return { problems: [...fatalProblems, ...problems] };
  try {
    const ruleProblems = await tryRules(repository, linter);
    const promptProblems = ruleProblems.length === 0 ? await tryPrompt(project, linter) : [];
    return { problems: [...problems, ...ruleProblems, ...promptProblems], linter };
  } catch (error) {
    if (!isCommitpactError(error)) throw error;
    return { problems: [...problems, describeConfigError(merged.file, error.message)] };
  }
}

/** package.json is checked too, because commitlint reads it first when it searches for a config. */
function checkEncodings(project: Project, configFile: string | undefined): SetupProblem[] {
  const files = new Set([getManifestFile(project)]);
  if (configFile !== undefined) files.add(configFile);
  return [...files].flatMap((file) => {
    const content = project.files.read(file);
    return (content && findEncodingProblem(file, content)) ?? [];
  });
}

/** The patterns that commitpact's grammar generates need no check, and they are slow to compile. */
function checkCustomPatterns({ config, settings }: Linter): SetupProblem[] {
  const options = (config.parserPreset?.parserOpts ?? {}) as ParserOptions;
  const generated = createParserOptions(getGrammar(settings));
  const keys = ['headerPattern', 'breakingHeaderPattern', 'headerCorrespondence'] as const;
  const isGenerated = keys.every((key) => String(options[key]) === String(generated[key]));
  return isGenerated ? [] : checkParser(options);
}

/** Describes the config as the project's installed commitlint CLI would see it. */
function getMergedConfig(
  { config, commitlint, installed }: Linter,
  file: string,
  text: string,
): MergedConfig {
  const commitlintMajor = getCommitlintMajor(installed);
  const inlineKeys = Object.keys(config.plugins).filter((key) => key.startsWith('local'));
  const overwrittenKeys = keepsOnlyLastInlinePlugin(commitlintMajor) ? inlineKeys.slice(0, -1) : [];
  const plugins = Object.entries(config.plugins)
    .filter(([key]) => !overwrittenKeys.includes(key))
    .map(([, plugin]) => plugin);
  const builtIn = (installed && loadInstalledParts(installed)) ?? commitlint;
  return {
    file,
    text,
    extends: config.extends,
    rules: config.rules,
    implementedRules: [builtIn, ...plugins].flatMap(({ rules }) => Object.keys(rules ?? {})),
    presetName: config.parserPreset?.name,
    usesDefaultIgnores: config.defaultIgnores !== false,
    commitlintMajor,
  };
}

/** Lints a message together with the staged files. This reveals errors such as a missing version file or base branch. */
async function tryRules(repository: Repository, linter: Linter): Promise<SetupProblem[]> {
  const target = createChangeTarget(repository, () => readStagedChange(repository));
  const { errors } = await linter.lint('fix: try the rules', target);
  const setupErrors = errors.filter(({ isSetupError }) => isSetupError);
  if (setupErrors.length === 0) return [];
  const names = setupErrors.map(({ name }) => name);
  const messages = new Set(setupErrors.map(({ message }) => message));
  return [
    {
      cause: `The ${names.length === 1 ? 'rule' : 'rules'} ${formatList(names, 'and')} cannot check a commit.`,
      suggestion: [...messages].join('\n'),
    },
  ];
}

async function tryPrompt(project: Project, linter: Linter): Promise<SetupProblem[]> {
  const adapter = findAdapter(project);
  if (!adapter) return [];
  const getAllowedValues = (rule: string): string[] => {
    const [level, when, values] = (linter.config.rules[rule] ?? []) as readonly unknown[];
    return level && when === 'always' ? toStrings(values) : [];
  };
  const types = getAllowedValues('type-enum');
  const validChoice = {
    type: types.includes('fix') ? 'fix' : (types[0] ?? 'fix'),
    scope: getAllowedValues('scope-enum')[0],
  };
  return checkPrompt(
    project,
    adapter,
    linter.settings,
    validChoice,
    async (message) => (await linter.lint(message, createTextTarget())).errors,
  );
}
