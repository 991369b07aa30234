// Which pipelines the GitLab job of `init` runs in, for the ways in which teams write `.gitlab-ci.yml`.
import { describe, expect, test } from 'vitest';
import { parse } from 'yaml';
import { planCi } from '../src/init/plan-ci.ts';
import { InitPlan } from '../src/init/plan.ts';
import { MAYBE, NO, YES, evaluateCondition } from '../src/project/gitlab/condition.ts';
import { createProject } from './init-support.ts';

const REQUEST = '$CI_PIPELINE_SOURCE == "merge_request_event"';
const UNIT_JOB = 'unit:\n  script: make\n';
const workflow = (...rules) => `workflow:\n  rules:\n${rules.map((rule) => `    - ${rule}\n`).join('')}`;
const IF_REQUEST = `if: ${REQUEST}`;
const NO_REQUEST = `{ if: '${REQUEST}', when: never }`;
const ALWAYS = 'when: always';

function planGitlabJob(text, files = {}) {
  const plan = new InitPlan(createProject({ '.gitlab-ci.yml': text, ...files }));
  planCi(plan, 'gitlab', 'main', false);
  const newText = plan.writes.get('.gitlab-ci.yml')?.after.text;
  const { stage, rules = [] } = (newText && parse(newText, { logLevel: 'error' }).commitpact) ?? {};
  return {
    isWritten: newText !== undefined,
    stage,
    conditions: rules.map((rule) => rule.if),
    tasks: plan.tasks.map(({ text }) => text).join('\n'),
  };
}

describe('the job runs in merge request pipelines if the config has', () => {
  test.each([
    ['no jobs yet', ''],
    [
      'the template for merge request pipelines',
      `include:\n  - template: Workflows/MergeRequest-Pipelines.gitlab-ci.yml\n${UNIT_JOB}`,
    ],
    [
      'a workflow in an include',
      `include: /ci/when.yml\n${UNIT_JOB}`,
      { 'ci/when.yml': workflow(IF_REQUEST) },
    ],
    [
      'a workflow in a file that a glob includes, below a spec header',
      `include: { local: ci/all.yml }\n${UNIT_JOB}`,
      {
        'ci/all.yml': "include: ['ci/**.yml']\n",
        'ci/deep/when.yml': `spec:\n  inputs: {}\n---\n${workflow('if: $CI_MERGE_REQUEST_IID')}`,
      },
    ],
    [
      'a workflow that skips the branch pipeline once a merge request is open',
      workflow('{ if: $CI_COMMIT_BRANCH && $CI_OPEN_MERGE_REQUESTS, when: never }', ALWAYS) + UNIT_JOB,
    ],
    ['a job only for merge requests', `${UNIT_JOB}  only: [merge_requests]\n`],
    ['rules that a job extends', `.base:\n  rules:\n    - ${IF_REQUEST}\n${UNIT_JOB}  extends: .base\n`],
    [
      'rules that a job refers to',
      `.base:\n  rules:\n    - ${IF_REQUEST}\n${UNIT_JOB}  rules:\n    - !reference [.base, rules]\n`,
    ],
    ['jobs only for the default branch', `${UNIT_JOB}  only: [main]\n`],
  ])('%s', (_, text, files = {}) => {
    expect(planGitlabJob(text, files)).toMatchObject({
      conditions: [REQUEST, '$CI_COMMIT_BRANCH == $CI_DEFAULT_BRANCH'],
      stage: 'test',
      tasks: '',
    });
  });
});

describe('the job runs in branch pipelines if the config has', () => {
  test.each([
    ['a plain job', UNIT_JOB],
    [
      'the template for branch pipelines',
      `include:\n  template: Workflows/Branch-Pipelines.gitlab-ci.yml\n${UNIT_JOB}`,
    ],
    ['a workflow that excludes merge requests', workflow(NO_REQUEST, ALWAYS) + UNIT_JOB],
    ['a workflow for all other sources', workflow(`if: ${REQUEST.replace('==', '!=')}`) + UNIT_JOB],
    [
      'a job whose rules exclude merge requests',
      `${UNIT_JOB}  rules:\n    - ${NO_REQUEST}\n    - ${ALWAYS}\n`,
    ],
    ['a job with merge requests in except', `${workflow(ALWAYS)}${UNIT_JOB}  except: [merge_requests]\n`],
    ['an except with refs', `${UNIT_JOB}  except:\n    refs: [merge_requests]\n`],
    ['merge request rules that no job uses', `.unused:\n  rules:\n    - ${IF_REQUEST}\n${UNIT_JOB}`],
    ['a script that only mentions merge requests', 'unit:\n  script: echo $CI_MERGE_REQUEST_IID\n'],
    [
      'a workflow that overrides an included one',
      `include: ci.yml\n${workflow('if: $CI_COMMIT_BRANCH')}${UNIT_JOB}`,
      { 'ci.yml': workflow(IF_REQUEST) },
    ],
  ])('%s', (_, text, files = {}) => {
    expect(planGitlabJob(text, files)).toMatchObject({
      conditions: ['$CI_COMMIT_BRANCH'],
      stage: 'test',
      tasks: '',
    });
  });
});

describe('the job runs only in pipelines that have other jobs if the config has', () => {
  test.each([
    [
      'a file of another project',
      `stages: [test]\ninclude:\n  - { project: team/ci, file: all.yml }\n${UNIT_JOB}`,
    ],
    ['a component', 'include:\n  - component: $CI_SERVER_FQDN/team/ci/all@1\n'],
    ['an include with rules', `include:\n  - { local: ci.yml, rules: [{ if: $X }] }\n${UNIT_JOB}`],
    [
      'a variable that is set outside the file',
      workflow(`if: ${REQUEST} && $FULL`, 'if: $CI_COMMIT_BRANCH') + UNIT_JOB,
    ],
  ])('%s', (_, text) => {
    expect(planGitlabJob(text)).toMatchObject({
      conditions: [REQUEST, '$CI_COMMIT_BRANCH'],
      stage: '.post',
      tasks: expect.stringContaining('Check that the job appears in your next merge request.'),
    });
  });
});

test('if the workflow runs nothing before the merge, init warns and names the rule to add', () => {
  expect(planGitlabJob(workflow('if: $CI_COMMIT_BRANCH == $CI_DEFAULT_BRANCH') + UNIT_JOB).tasks).toContain(
    `commits are not checked before the merge. Add the rule "if: ${REQUEST}"`,
  );
});

test('init reads the stages and an existing check from an included file', () => {
  expect(planGitlabJob('include: ci.yml\n', { 'ci.yml': 'stages: [verify]\n' }).stage).toBe('verify');
  const included = { 'ci.yml': 'lint:\n  script: node_modules/.bin/commitpact check --ci\n' };
  expect(planGitlabJob('include: ci.yml\n', included)).toMatchObject({ isWritten: false, tasks: '' });
});

test.each([
  ['$A == "a" || $UNSET && $UNSET', YES],
  ['($A == "a" || $UNSET) && $UNSET', NO],
  ["'a' == ${A} && $UNSET == null && !$EMPTY", YES],
  ['$A =~ /^(?:A|b)$/i && $A !~ /\\//', YES],
  ['$OTHER || $A', YES],
  ['$OTHER && $UNSET', NO],
  ['$OTHER != "a"', MAYBE],
  ['$A == "a" and more', MAYBE],
  ['($A', MAYBE],
])('evaluates the condition %s', (expression, chance) => {
  expect(evaluateCondition(expression, (name) => ({ A: 'a', EMPTY: '', UNSET: null })[name])).toBe(chance);
});
