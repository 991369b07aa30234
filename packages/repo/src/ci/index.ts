import type { CiEvent, CiService, Env } from './service.ts';
import { azure } from './services/azure.ts';
import { bitbucket } from './services/bitbucket.ts';
import { circleci } from './services/circleci.ts';
import { github } from './services/github.ts';
import { gitlab } from './services/gitlab.ts';
import { jenkins } from './services/jenkins.ts';

const SERVICES: readonly CiService[] = [github, gitlab, bitbucket, azure, jenkins, circleci];

const serviceOf = (env: Env): CiService | undefined => SERVICES.find((service) => service.isUsed(env));

export const getCiBranch = (env: Env): string | undefined =>
  SERVICES.map((service) => service.branch(env)).find(Boolean);

/** The branch that a pull request is to be merged into. */
export const getCiTargetBranch = (env: Env): string | undefined =>
  SERVICES.map((service) => service.target(env)).find(Boolean);

export function getDeepCloneSuggestion(env: Env): string {
  const service = serviceOf(env);
  if (service) return `To get the full history, ${service.deepClone}.`;
  return `To get the full history, run git fetch --unshallow. On GitHub Actions, ${github.deepClone}. On GitLab, ${gitlab.deepClone}.`;
}

const eventOn = (service: string, branch: string | undefined, target: string | undefined): CiEvent => ({
  name: `${target ? 'pull request' : 'run'} on ${service}`,
  kind: target ? 'request' : 'other',
  head: 'HEAD',
  branch: branch || undefined,
  baseBranch: target || undefined,
});

/** Undefined outside the services of the list. */
export function readCiEvent(env: Env): CiEvent | undefined {
  const service = serviceOf(env);
  return (
    service && { ...eventOn(service.name, service.branch(env), service.target(env)), ...service.event(env) }
  );
}

/** env-ci knows the branches on some twenty more services, but none of the commits that the list needs. */
export async function readAnyCiEvent(env: Env, cwd: string): Promise<CiEvent> {
  const known = readCiEvent(env);
  if (known) return known;
  const { default: envCi } = await import('env-ci');
  const found: { name?: string; isPr?: boolean; branch?: string; prBranch?: string } = envCi({ env, cwd });
  const { name = 'this machine', isPr, branch, prBranch } = found;
  // For a pull request, its `branch` is the target.
  return eventOn(name, prBranch || branch, isPr && prBranch ? branch : undefined);
}
