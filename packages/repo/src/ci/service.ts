export type Env = NodeJS.ProcessEnv;

/** What a CI service says about the event that it runs for. */
export interface CiEvent {
  /** Such as `pull_request on GitHub Actions`. */
  name: string;
  /** `other` does not tell what it brings: a run by hand, on a schedule, or on a service that names no earlier tip. */
  kind: 'request' | 'push' | 'other';
  /** The newest commit. Undefined when a branch was deleted. */
  head: string | undefined;
  /** The target's commit for a request; the branch's earlier tip for a push, unless the branch is new. */
  before?: string | undefined;
  /** The oldest pushed commit, for when a force push has made `before` unreachable. */
  oldest?: string | undefined;
  branch: string | undefined;
  /** The target of a request; the default branch for a push. */
  baseBranch: string | undefined;
  /** Its history cannot be rewritten, so only what a push adds to it is judged. */
  isProtected?: boolean;
  /** The clone is a fork's, whose branch of the target's name is not the target. */
  isInFork?: boolean;
  title?: string | undefined;
  /** What the service adds to the title in a squash merge. */
  titleSuffix?: string | undefined;
  commitCount?: number | undefined;
}

export interface CiService {
  name: string;
  isUsed(env: Env): boolean;
  /** How a job gets the whole history. */
  deepClone: string;
  /** The branch under test, and the one that it is to be merged into. A container may get only these variables. */
  branch(env: Env): string | undefined;
  target(env: Env): string | undefined;
  /** What it says beyond those. */
  event(env: Env): Partial<CiEvent>;
}

/** git and the services write zeros for "no commit". */
export const toCommitId = (sha: string | undefined): string | undefined =>
  sha && !/^0+$/.test(sha) ? sha : undefined;

/** `main` for `refs/heads/main` and for `main`. Undefined for any other ref, such as a tag. */
export const toBranchName = (ref: string | undefined): string | undefined =>
  /^(?:refs\/heads\/|(?!refs\/))(.+)/.exec(ref ?? '')?.[1];
