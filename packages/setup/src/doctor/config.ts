// Loads the config as a commit would, and hands what comes out to the checks.
import path from 'node:path';
import { loadInstalledParts, loadLinter, getCommitlintMajor } from '@commitpact/linter';
import type { Linter } from '@commitpact/linter';
import {
  getGrammar,
  isCommitpactError,
  formatList,
  createParserOptions,
  findEncodingProblem,
} from '@commitpact/core';
import type { ParserOptions } from '@commitpact/core';
import { toStrings } from '@commitpact/release';
import { createChangeTarget, readStagedChange, createTextTarget } from '@commitpact/repo';
import type { Repository } from '@commitpact/repo';
import { findAdapter } from '../project/commitizen.ts';
import { readConfigText } from '../project/commitlint-config.ts';
import { getCommitpactCommand, getManifestFile } from '../project/project.ts';
import type { Project } from '../project/project.ts';
import type { HookTrace } from '../project/trace.ts';
import { explainLoadFailure } from './config-file.ts';
import { checkExtends, checkPlugins, checkReleases } from './config-rules.ts';
import type { Resolved } from './config-rules.ts';
import type { Finding } from './finding.ts';
import { checkParser } from './parser.ts';
import { checkPrompt } from './prompt.ts';

export interface ConfigReport {
  findings: Finding[];
  /** Undefined unless the config can be linted with. */
  linter?: Linter;
}

export interface ConfigPlace {
  file: string | undefined;
  /** Whether commitlint is told of the file, and does not search for it. */
  isNamed: boolean;
  edited: Linter | undefined;
}

export async function checkConfig(
  repository: Repository,
  project: Project,
  { file, isNamed, edited }: ConfigPlace,
  trace: HookTrace | undefined,
): Promise<ConfigReport> {
  const { root: top } = repository;
  // commitlint reads package.json first, in its search for a config.
  const unreadable = [...new Set([getManifestFile(project), file ?? []].flat())].flatMap((each) => {
    const saved = project.files.read(each);
    return (saved && findEncodingProblem(each, saved)) ?? [];
  });
  if (unreadable.length > 0) return { findings: unreadable };
  let linter: Linter;
  try {
    linter =
      edited ??
      (await loadLinter({
        cwd: path.join(top, project.folder),
        configFile: isNamed ? path.resolve(top, file ?? '') : undefined,
      }));
  } catch (error) {
    if (!isCommitpactError(error)) throw error;
    const missing = {
      cause: 'there is no commitlint config',
      suggestion: `run ${getCommitpactCommand(project, 'init')}`,
    };
    return {
      findings: [file === undefined ? missing : explainLoadFailure(project.files, file, error.message)],
    };
  }

  const resolved = resolvedOf(
    linter,
    file ?? 'the commitlint config',
    file === undefined ? '' : readConfigText(project.files, file),
  );
  const fatal = [...checkPlugins(resolved), ...checkTeamPatterns(linter)];
  const others = [
    ...checkExtends(resolved),
    ...(trace?.linter === 'commitlint'
      ? checkReleases(resolved, linter.settings, `${getCommitpactCommand(project, 'check')} --edit "$1"`)
      : []),
  ];
  if (fatal.length > 0) return { findings: [...fatal, ...others] };
  try {
    return { findings: [...others, ...(await tryOut(repository, project, linter))], linter };
  } catch (error) {
    if (!isCommitpactError(error)) throw error;
    return {
      findings: [
        ...others,
        { cause: error.message.replace(/ Mend the config;.*/, ''), suggestion: `mend ${resolved.file}` },
      ],
    };
  }
}

/** The patterns of our grammar need no check, and are slow to compile. */
function checkTeamPatterns({ config, settings }: Linter): Finding[] {
  const options = (config.parserPreset?.parserOpts ?? {}) as ParserOptions;
  const ours = createParserOptions(getGrammar(settings));
  const keys = ['headerPattern', 'breakingHeaderPattern', 'headerCorrespondence'] as const;
  return keys.every((key) => String(options[key]) === String(ours[key])) ? [] : checkParser(options);
}

function resolvedOf(
  { config, commitlint: upstream, installed }: Linter,
  file: string,
  text: string,
): Resolved {
  const major = getCommitlintMajor(installed);
  // What stock commitlint has: its own release's rules and, before 21, only the last inline plugin.
  const lastInline = Object.keys(config.plugins).findLast((key) => key.startsWith('local'));
  const plugins = Object.entries(config.plugins).flatMap(([key, plugin]) =>
    major < 21 && key.startsWith('local') && key !== lastInline ? [] : plugin,
  );
  return {
    file,
    text,
    extends: config.extends,
    rules: config.rules,
    implemented: [(installed && loadInstalledParts(installed)) ?? upstream, ...plugins].flatMap(({ rules }) =>
      Object.keys(rules ?? {}),
    ),
    presetName: config.parserPreset?.name,
    usesDefaultIgnores: config.defaultIgnores !== false,
    major,
  };
}

/** Lints as the next commit would be linted, which brings out a version file or a base branch that is missing. */
async function tryOut(repository: Repository, project: Project, linter: Linter): Promise<Finding[]> {
  const { errors } = await linter.lint(
    'fix: try the rules',
    createChangeTarget(repository, () => readStagedChange(repository)),
  );
  const faults = errors.filter(({ isSetupError: isTroubled }) => isTroubled);
  if (faults.length > 0)
    return [
      {
        cause: `${formatList(
          faults.map(({ name }) => name),
          'and',
        )} cannot judge a commit`,
        suggestion: [...new Set(faults.map(({ message }) => message))].join('\n  '),
      },
    ];

  const adapter = findAdapter(project);
  if (!adapter) return [];
  const listed = (name: string): string[] => {
    const [level, when, values] = (linter.config.rules[name] ?? []) as readonly unknown[];
    return level && when === 'always' ? toStrings(values) : [];
  };
  const types = listed('type-enum');
  const allowed = {
    type: types.includes('fix') ? 'fix' : (types[0] ?? 'fix'),
    scope: listed('scope-enum')[0],
  };
  return checkPrompt(
    project,
    adapter,
    linter.settings,
    allowed,
    async (message) => (await linter.lint(message, createTextTarget())).errors,
  );
}
