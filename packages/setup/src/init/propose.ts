import type { Options } from '../audit/fit.ts';
import type { Proposed } from '../audit/weigh.ts';
import { GITLAB_FILE, CI_CHECK_PATTERN, ciTextOf } from '../project/ci.ts';
import { findAdapter } from '../project/commitizen.ts';
import { hasCheckHook, traceExpectedHook } from '../project/hook-flags.ts';
import type { Project } from '../project/project.ts';
import type { GitFacts } from './git-facts.ts';

export const CI_SERVICES = ['github', 'gitlab', 'none'] as const;

export interface Choices extends Options {
  api: boolean;
  fix: boolean;
  prePush: boolean;
  prompt: boolean;
  ci: (typeof CI_SERVICES)[number];
}

/** A choice that is left out does not arise in this project, or is already made. */
export type Proposal = { [Key in keyof Choices]?: Proposed<Choices[Key]> | undefined };

export function proposeTools(project: Project, { remote, hooks, pushHooks }: GitFacts): Proposal {
  const adapter = findAdapter(project);
  const ciText = ciTextOf(project.files);
  return {
    ...(!traceExpectedHook(project, hooks) && { fix: { value: true, reason: 'the hook is new' } }),
    ...(!hasCheckHook(project, pushHooks) && {
      prePush: { value: false, reason: '--pre-push adds a hook for that' },
    }),
    ...(adapter?.kind !== 'commitpact' && {
      prompt: { value: true, reason: 'it asks for a message by the rules that will judge it' },
    }),
    ...(!CI_CHECK_PATTERN.test(ciText) &&
      !/\bcommitlint\b/.test(ciText) && {
        ci: proposeService(project, remote),
      }),
  };
}

function proposeService({ files }: Project, remote: string): Proposed<Choices['ci']> {
  if (files.read(GITLAB_FILE)) return { value: 'gitlab', reason: `there is a ${GITLAB_FILE}` };
  if (files.list('.github/workflows').length > 0) return { value: 'github', reason: 'there are workflows' };
  const host = /^(?:\w+:\/\/)?(?:[^@/]+@)?([^:/]+)[:/]/.exec(remote)?.[1] ?? '';
  if (host.includes('gitlab')) return { value: 'gitlab', reason: 'origin is on GitLab' };
  if (host.includes('github')) return { value: 'github', reason: 'origin is on GitHub' };
  if (files.list('.github').length > 0) return { value: 'github', reason: 'there is a .github folder' };
  return { value: 'none', reason: 'neither GitHub nor GitLab was found; --ci names one' };
}
