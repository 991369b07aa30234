// Which pipelines GitLab starts for a push to a branch that has a merge request.
import { isPlainObject, toStrings, getNestedValue } from '@commitpact/release';
import type { PlainObject } from '@commitpact/release';
import { MAYBE, NO, SOME_TEXT, YES, toChance, evaluateCondition } from './condition.ts';
import type { Chance, GitlabVariableValue } from './condition.ts';
import { resolveJobs, flattenRules } from './pipeline.ts';
import type { GitlabPipeline } from './pipeline.ts';

type PipelineKind = 'request' | 'branch';

export interface PipelineChances {
  /** Whether `workflow` lets such a pipeline start. */
  allowed: Chance;
  /** Whether it also has a job. */
  starts: Chance;
}

const SHARED = {
  CI_COMMIT_TAG: null,
  CI_COMMIT_REF_NAME: SOME_TEXT,
  CI_COMMIT_REF_SLUG: SOME_TEXT,
  CI_COMMIT_REF_PROTECTED: 'false',
  CI_OPEN_MERGE_REQUESTS: SOME_TEXT,
  // All that counts is that it is not the branch at hand.
  CI_DEFAULT_BRANCH: 'main',
} as const;

const VARIABLES: Record<PipelineKind, Record<string, GitlabVariableValue>> = {
  request: {
    ...SHARED,
    CI_PIPELINE_SOURCE: 'merge_request_event',
    CI_COMMIT_BRANCH: null,
    CI_MERGE_REQUEST_ID: SOME_TEXT,
    CI_MERGE_REQUEST_IID: SOME_TEXT,
  },
  branch: { ...SHARED, CI_PIPELINE_SOURCE: 'push', CI_COMMIT_BRANCH: SOME_TEXT },
};

/** The words of `only` and `except` for each kind. */
const REFS = { request: ['merge_requests'], branch: ['branches', 'pushes'] };

export function predictPipeline(pipeline: GitlabPipeline, kind: PipelineKind): PipelineChances {
  const { config, isComplete: isWhole } = pipeline;
  const workflow = getNestedValue(config, 'workflow', 'rules');
  const holds = (condition: unknown): Chance =>
    typeof condition === 'string'
      ? evaluateCondition(condition, (name) => variableOf(config, kind, name))
      : MAYBE;

  /** The first rule that matches decides. */
  const byRules = (rules: unknown): Chance =>
    flattenRules(config, rules).reduceRight((later: Chance, rule) => {
      if (!isPlainObject(rule)) return MAYBE;
      const looksAtFiles = 'changes' in rule || 'exists' in rule;
      const match = Math.min('if' in rule ? holds(rule.if) : YES, looksAtFiles ? MAYBE : YES);
      const own = toChance(rule.when !== 'never');
      if (match === MAYBE) return own === later ? own : MAYBE;
      return match === YES ? own : later;
    }, NO);

  /** One chance for each of the keys of an `only` or an `except`. */
  const byPolicy = (policy: PlainObject): Chance[] =>
    Object.entries(policy).map(([key, values]) => {
      const each =
        key === 'refs' ? (ref: string) => isRef(ref, kind) : key === 'variables' ? holds : undefined;
      return each ? Math.max(NO, ...toStrings(values).map(each)) : MAYBE;
    });

  const byJob = (job: PlainObject | undefined): Chance => {
    if (job === undefined) return MAYBE;
    // Jobs of these stages only join a pipeline that has others.
    if (job.stage === '.pre' || job.stage === '.post') return NO;
    if (job.rules != null) return byRules(job.rules);
    // Unless `workflow` has rules, a job that says nothing is not for merge requests.
    const only =
      job.only == null && workflow !== undefined ? {} : { refs: 'branches', ...policyOf(job.only) };
    return Math.min(YES, ...byPolicy(only), YES - Math.max(NO, ...byPolicy(policyOf(job.except))));
  };

  const unread = isWhole ? NO : MAYBE;
  const isAllowed = workflow === undefined ? YES - unread : byRules(workflow);
  return {
    allowed: isAllowed,
    starts: Math.min(isAllowed, Math.max(unread, ...resolveJobs(pipeline).map(byJob))),
  };
}

const policyOf = (given: unknown): PlainObject =>
  isPlainObject(given) ? given : given == null ? {} : { refs: given };

function isRef(ref: string, kind: PipelineKind): Chance {
  const [name = '', project] = ref.split('@');
  const isIt = kind === 'branch' && name.startsWith('/') ? MAYBE : toChance(REFS[kind].includes(name));
  return project === undefined ? isIt : Math.min(isIt, MAYBE);
}

function variableOf(config: PlainObject, kind: PipelineKind, name: string): GitlabVariableValue {
  if (Object.hasOwn(VARIABLES[kind], name)) return VARIABLES[kind][name];
  if (kind === 'branch' && name.startsWith('CI_MERGE_REQUEST_')) return null;
  const given = getNestedValue(config, 'variables', name);
  return toStrings(getNestedValue(given, 'value') ?? given).find((text) => !text.includes('$'));
}
