import fs from 'node:fs';
import { CommitpactError } from '@commitpact/core';
import { getErrorReason } from '../../error-reason.ts';
import { toBranchName, toCommitId } from '../service.ts';
import type { CiEvent, CiService, Env } from '../service.ts';

interface Side {
  ref?: string;
  sha?: string;
  repo?: { id?: number };
}

interface Request {
  number?: number;
  title?: string;
  commits?: number;
  base?: Side;
  head?: Side;
}

interface Payload {
  pull_request?: Request;
  merge_group?: { base_sha?: string; head_sha?: string; base_ref?: string };
  workflow_run?: { event?: string; head_sha?: string; head_branch?: string; pull_requests?: Request[] };
  ref?: string;
  before?: string;
  after?: string;
  commits?: { id?: string }[];
  repository?: { id?: number; default_branch?: string };
}

export const github: CiService = {
  name: 'GitHub Actions',
  isUsed: (env) => Boolean(env.GITHUB_EVENT_PATH || env.GITHUB_ACTIONS),
  deepClone: 'set "fetch-depth: 0" on actions/checkout',
  branch: (env) => env.GITHUB_HEAD_REF || toBranchName(env.GITHUB_REF),
  target: (env) =>
    env.GITHUB_BASE_REF || /^refs\/heads\/gh-readonly-queue\/(.+)\/pr-\d+-/.exec(env.GITHUB_REF ?? '')?.[1],
  event: (env) => ({
    name: `${env.GITHUB_EVENT_NAME ?? 'run'} on GitHub Actions`,
    ...(env.GITHUB_EVENT_PATH && eventOf(readPayload(env.GITHUB_EVENT_PATH), env)),
  }),
};

function readPayload(file: string): Payload {
  try {
    return { ...(JSON.parse(fs.readFileSync(file, 'utf8')) as Payload) };
  } catch (error) {
    throw new CommitpactError(
      `The event file ${file} (GITHUB_EVENT_PATH) cannot be read: ${getErrorReason(error)} Name the range with --from and --to.`,
    );
  }
}

function eventOf(payload: Payload, env: Env): Partial<CiEvent> {
  const { pull_request: request, merge_group: group, workflow_run: run, repository } = payload;
  if (request) return requestEvent(request);
  if (group)
    return requestEvent({
      base: { ref: toBranchName(group.base_ref) ?? '', sha: group.base_sha ?? '' },
      head: { sha: group.head_sha ?? '' },
    });
  const baseBranch = repository?.default_branch;
  if (run) {
    // The variables speak of the default branch here. The list lacks a fork's request, and has those made to forks.
    const own = { head: run.head_sha ?? 'HEAD', branch: run.head_branch ?? undefined };
    const { base } = run.pull_requests?.find(({ base }) => base?.repo?.id === repository?.id) ?? {};
    return run.event?.startsWith('pull_request')
      ? { ...own, kind: 'request', before: base?.sha, baseBranch: base?.ref ?? baseBranch }
      : { ...own, kind: 'other', baseBranch };
  }
  return {
    kind: payload.after === undefined ? 'other' : 'push',
    head: toCommitId(payload.after ?? env.GITHUB_SHA ?? 'HEAD'),
    before: toCommitId(payload.before),
    oldest: payload.commits?.[0]?.id,
    branch: toBranchName(payload.ref) ?? github.branch(env),
    baseBranch,
    isProtected: env.GITHUB_REF_PROTECTED === 'true',
  };
}

const requestEvent = ({ number, base, head, title, commits }: Request): Partial<CiEvent> => ({
  kind: 'request',
  head: head?.sha || 'HEAD',
  before: toCommitId(base?.sha),
  branch: head?.ref,
  baseBranch: base?.ref || undefined,
  title,
  titleSuffix: number === undefined ? undefined : ` (#${number})`,
  commitCount: commits,
});
