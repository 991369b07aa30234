import type { Linter } from '@commitpact/linter';
import { joinPath } from '@commitpact/core';
import type { Repository } from '@commitpact/repo';
import { findAdapter } from '../project/commitizen.ts';
import { readConfigText, findConfigs } from '../project/commitlint-config.ts';
import { toRelativePath } from '../project/files.ts';
import { readFlagsFromTrace, hasCheckHook } from '../project/hook-flags.ts';
import { findHooksFolder } from '../project/hooks-folder.ts';
import type { HooksFolder } from '../project/hooks-folder.ts';
import { openProject } from '../project/project.ts';
import type { Project } from '../project/project.ts';
import type { HookTrace } from '../project/trace.ts';
import { checkRivals } from './config-file.ts';
import { checkConfig } from './config.ts';
import type { Finding } from './finding.ts';
import { checkHook } from './hook.ts';
import type { HookReport } from './hook.ts';
import { checkLeftovers } from './leftovers.ts';
import { checkPackages } from './packages.ts';
import { checkAdapterPath } from './prompt.ts';
import { checkProof } from './proof.ts';
import { noteOnVersion } from './version.ts';

export interface Examined {
  /** A path on the disk. */
  configFile?: string | undefined;
  /** Stands in for a config that was edited after this process had loaded it, which Node does only once. */
  edited?: Linter | undefined;
}

export interface Examination {
  findings: Finding[];
  /** What was found to be in order. */
  sound: (readonly [part: string, state: string])[];
  linter: Linter | undefined;
  /** What is in order, but may surprise. */
  note: string | undefined;
}

const wayOf = ({ steps: hops, linter }: HookTrace): string =>
  `${[...new Set(hops.map((hop) => hop.file))].join(' → ')} runs ${linter === 'commitpact' ? 'commitpact check' : 'commitlint'}`;

async function examineHook(
  repository: Repository,
  project: Project,
  hooks: HooksFolder,
): Promise<HookReport> {
  const stored =
    hooks.location === 'working-tree'
      ? await repository.tryGit(['ls-files', '--stage', '--', joinPath(hooks.path, hooks.event)])
      : undefined;
  return checkHook(project, hooks, process.env, stored?.split(' ', 1)[0]);
}

/** That hook is optional, and is only read: a team's own lines in it may run tests or upload files. */
async function examinePush(repository: Repository, project: Project): Promise<HookReport | undefined> {
  const hooks = await findHooksFolder(repository, 'pre-push');
  if (!hasCheckHook(project, hooks)) return undefined;
  const { trace, findings } = await examineHook(repository, project, hooks);
  return {
    trace,
    findings: findings.map(({ cause, suggestion }) => ({
      cause: `pre-push: ${cause}`,
      suggestion,
      isAdvice: true,
    })),
  };
}

/** It changes nothing, but runs the hook on a trial message. */
export async function examine(
  repository: Repository,
  { configFile, edited }: Examined = {},
): Promise<Examination> {
  const project = await openProject(repository);
  const hooks = await findHooksFolder(repository);
  const { trace, findings: hookFindings } = await examineHook(repository, project, hooks);
  const named =
    configFile === undefined
      ? readFlagsFromTrace(project, trace).config
      : toRelativePath(repository.root, configFile);
  const configs = named === undefined ? findConfigs(project.files, project.folder) : [named];
  const [file] = configs;
  const { linter, findings: configFindings } = await checkConfig(
    repository,
    project,
    { file, isNamed: named !== undefined, edited },
    trace,
  );
  const adapter = findAdapter(project);
  const packageFindings = checkPackages(
    project,
    file === undefined ? '' : readConfigText(project.files, file),
    trace,
  );
  const isInOrder = [...hookFindings, ...configFindings, ...packageFindings].every(
    ({ isAdvice }) => isAdvice,
  );
  const firstHook = (trace?.gitConfigHook && trace.steps[0]?.file) ?? joinPath(hooks.path, 'commit-msg');
  const disproof = linter && isInOrder ? await checkProof(repository, firstHook, linter) : undefined;

  const push = await examinePush(repository, project);

  const parts = [
    [
      'hook',
      trace && wayOf(trace),
      [...hookFindings, ...checkLeftovers(project, hooks), ...(disproof ? [disproof] : [])],
    ],
    [
      'push',
      push?.trace && `${wayOf(push.trace)} --pre-push`,
      // What is wrong with a manager is wrong with both its hooks.
      (push?.findings ?? []).filter(
        ({ suggestion }) => !hookFindings.some((each) => each.suggestion === suggestion),
      ),
    ],
    ['packages', linter?.installed && `commitlint ${linter.installed.version}`, packageFindings],
    [
      'config',
      file ?? 'from outside the repository',
      [...checkRivals(configs, readConfigText(project.files, file ?? '')), ...configFindings],
    ],
    [
      'prompt',
      linter && configFindings.length === 0 ? adapter?.path : undefined,
      adapter ? checkAdapterPath(project, adapter) : [],
    ],
  ] as const;
  return {
    findings: parts.flatMap(([, , findings]) => findings),
    sound: parts.flatMap(([part, state, findings]) =>
      state !== undefined && findings.length === 0 ? [[part, state] as const] : [],
    ),
    linter,
    note:
      linter && configFindings.every(({ isAdvice }) => isAdvice)
        ? await noteOnVersion(repository, linter)
        : undefined,
  };
}
