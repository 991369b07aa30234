// Predicts which pipelines GitLab starts when someone pushes to a branch that has a merge request.
import { isPlainObject, toStrings, getNestedValue } from '@commitpact/release';
import type { PlainObject } from '@commitpact/release';
import { MAYBE, NO, SOME_TEXT, YES, toChance, evaluateCondition } from './condition.ts';
import type { Chance, GitlabVariableValue } from './condition.ts';
import { resolveJobs, flattenRules } from './pipeline.ts';
import type { GitlabPipeline } from './pipeline.ts';

/** A merge request pipeline, or a branch pipeline. One push can start both. */
type PipelineKind = 'request' | 'branch';

export interface PipelineChances {
  /** Whether the `workflow` rules allow this kind of pipeline. */
  allowed: Chance;
  /** Whether the pipeline really starts. For that, it must be allowed and must have a job. */
  starts: Chance;
}

const COMMON_VARIABLES = {
  CI_COMMIT_TAG: null,
  CI_COMMIT_REF_NAME: SOME_TEXT,
  CI_COMMIT_REF_SLUG: SOME_TEXT,
  CI_COMMIT_REF_PROTECTED: 'false',
  CI_OPEN_MERGE_REQUESTS: SOME_TEXT,
  // The name does not matter. It only has to differ from the branch that is pushed.
  CI_DEFAULT_BRANCH: 'main',
} as const;

const VARIABLES: Record<PipelineKind, Record<string, GitlabVariableValue>> = {
  request: {
    ...COMMON_VARIABLES,
    CI_PIPELINE_SOURCE: 'merge_request_event',
    CI_COMMIT_BRANCH: null,
    CI_MERGE_REQUEST_ID: SOME_TEXT,
    CI_MERGE_REQUEST_IID: SOME_TEXT,
  },
  branch: { ...COMMON_VARIABLES, CI_PIPELINE_SOURCE: 'push', CI_COMMIT_BRANCH: SOME_TEXT },
};

/** The keywords in `only` and `except` that select each kind of pipeline. */
const REF_KEYWORDS = { request: ['merge_requests'], branch: ['branches', 'pushes'] };

interface PipelineContext {
  config: PlainObject;
  kind: PipelineKind;
}

export function predictPipeline(pipeline: GitlabPipeline, kind: PipelineKind): PipelineChances {
  const context = { config: pipeline.config, kind };
  const workflowRules = getWorkflowRules(context);
  // An include that we could not read may have workflow rules or jobs.
  const unknownPart = pipeline.isComplete ? NO : MAYBE;
  const allowed = workflowRules === undefined ? YES - unknownPart : evaluateRules(context, workflowRules);
  const anyJobRuns = Math.max(unknownPart, ...resolveJobs(pipeline).map((job) => evaluateJob(context, job)));
  return { allowed, starts: Math.min(allowed, anyJobRuns) };
}

const getWorkflowRules = ({ config }: PipelineContext): unknown =>
  getNestedValue(config, 'workflow', 'rules');

function evaluateJob(context: PipelineContext, job: PlainObject | undefined): Chance {
  if (job === undefined) return MAYBE;
  // GitLab does not start a pipeline that has only jobs of these stages.
  if (job.stage === '.pre' || job.stage === '.post') return NO;
  if (job.rules != null) return evaluateRules(context, job.rules);
  // By default, a job does not run for merge requests. That default does not apply if `workflow` has rules.
  const isUnrestricted = job.only == null && getWorkflowRules(context) !== undefined;
  const only = isUnrestricted ? {} : { refs: 'branches', ...toPolicy(job.only) };
  const included = Math.min(YES, ...evaluatePolicy(context, only));
  const excluded = Math.max(NO, ...evaluatePolicy(context, toPolicy(job.except)));
  return Math.min(included, YES - excluded);
}

/** The first rule that matches decides. If a rule only may match, the later rules matter too. */
function evaluateRules(context: PipelineContext, rules: unknown): Chance {
  return flattenRules(context.config, rules).reduceRight((laterResult: Chance, rule) => {
    if (!isPlainObject(rule)) return MAYBE;
    const condition = 'if' in rule ? evaluateIf(context, rule.if) : YES;
    const dependsOnFiles = 'changes' in rule || 'exists' in rule;
    const match = Math.min(condition, dependsOnFiles ? MAYBE : YES);
    const ruleResult = toChance(rule.when !== 'never');
    if (match === MAYBE) return ruleResult === laterResult ? ruleResult : MAYBE;
    return match === YES ? ruleResult : laterResult;
  }, NO);
}

const evaluateIf = (context: PipelineContext, condition: unknown): Chance =>
  typeof condition === 'string' ? evaluateCondition(condition, (name) => getVariable(context, name)) : MAYBE;

/** Reads the value of `only` or `except`. The list `[main]` is short for `{ refs: [main] }`. */
function toPolicy(value: unknown): PlainObject {
  if (isPlainObject(value)) return value;
  return value == null ? {} : { refs: value };
}

/** Returns one chance for each key of an `only` or an `except`. */
function evaluatePolicy(context: PipelineContext, policy: PlainObject): Chance[] {
  return Object.entries(policy).map(([key, values]) => {
    if (key === 'refs') return Math.max(NO, ...toStrings(values).map((ref) => matchRef(context, ref)));
    if (key === 'variables')
      return Math.max(NO, ...toStrings(values).map((condition) => evaluateIf(context, condition)));
    return MAYBE;
  });
}

/** `ref` is a keyword, a branch name or a `/pattern/`. It may end in `@group/project`, which we cannot check. */
function matchRef({ kind }: PipelineContext, ref: string): Chance {
  const [name = '', project] = ref.split('@');
  const match =
    kind === 'branch' && name.startsWith('/') ? MAYBE : toChance(REF_KEYWORDS[kind].includes(name));
  return project === undefined ? match : Math.min(match, MAYBE);
}

function getVariable({ config, kind }: PipelineContext, name: string): GitlabVariableValue {
  if (Object.hasOwn(VARIABLES[kind], name)) return VARIABLES[kind][name];
  if (kind === 'branch' && name.startsWith('CI_MERGE_REQUEST_')) return null;
  const declaration = getNestedValue(config, 'variables', name);
  // A value that refers to another variable counts as unknown.
  return toStrings(getNestedValue(declaration, 'value') ?? declaration).find((text) => !text.includes('$'));
}
