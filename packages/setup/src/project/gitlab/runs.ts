// Which pipelines GitLab starts for a push to a branch that has a merge request.
import { isPlainObject, toStrings, getNestedValue } from '@commitpact/release';
import type { PlainObject } from '@commitpact/release';
import { MAYBE, NO, SOME_TEXT, YES, chanceOf, evaluate } from './condition.ts';
import type { Chance, Value } from './condition.ts';
import { jobsOf, rulesIn } from './pipeline.ts';
import type { Pipeline } from './pipeline.ts';

type Kind = 'request' | 'branch';

export interface Runs {
  /** Whether `workflow` lets such a pipeline start. */
  isAllowed: Chance;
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

const VARIABLES: Record<Kind, Record<string, Value>> = {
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

export function runsOf(pipeline: Pipeline, kind: Kind): Runs {
  const { config, isWhole } = pipeline;
  const workflow = getNestedValue(config, 'workflow', 'rules');
  const holds = (condition: unknown): Chance =>
    typeof condition === 'string' ? evaluate(condition, (name) => variableOf(config, kind, name)) : MAYBE;

  /** The first rule that matches decides. */
  const byRules = (rules: unknown): Chance =>
    rulesIn(config, rules).reduceRight((later: Chance, rule) => {
      if (!isPlainObject(rule)) return MAYBE;
      const looksAtFiles = 'changes' in rule || 'exists' in rule;
      const match = Math.min('if' in rule ? holds(rule.if) : YES, looksAtFiles ? MAYBE : YES);
      const own = chanceOf(rule.when !== 'never');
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
  return { isAllowed, starts: Math.min(isAllowed, Math.max(unread, ...jobsOf(pipeline).map(byJob))) };
}

const policyOf = (given: unknown): PlainObject =>
  isPlainObject(given) ? given : given == null ? {} : { refs: given };

function isRef(ref: string, kind: Kind): Chance {
  const [name = '', project] = ref.split('@');
  const isIt = kind === 'branch' && name.startsWith('/') ? MAYBE : chanceOf(REFS[kind].includes(name));
  return project === undefined ? isIt : Math.min(isIt, MAYBE);
}

function variableOf(config: PlainObject, kind: Kind, name: string): Value {
  if (Object.hasOwn(VARIABLES[kind], name)) return VARIABLES[kind][name];
  if (kind === 'branch' && name.startsWith('CI_MERGE_REQUEST_')) return null;
  const given = getNestedValue(config, 'variables', name);
  return toStrings(getNestedValue(given, 'value') ?? given).find((text) => !text.includes('$'));
}
