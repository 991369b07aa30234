import { describe, expect, test } from 'vitest';
import { parse } from 'yaml';
import { planCi } from '../src/init/plan-ci.ts';
import { InitPlan } from '../src/init/plan.ts';
import { MAYBE, NO, YES, evaluateCondition } from '../src/project/gitlab/condition.ts';
import { projectOf } from './init-support.ts';

const REQUEST = '$CI_PIPELINE_SOURCE == "merge_request_event"';
const UNIT = 'pkg:\n  script: make\n';
const workflow = (...rules) => `workflow:\n  rules:\n${rules.map((rule) => `    - ${rule}\n`).join('')}`;
const [IF_REQUEST, NO_REQUEST] = [`if: ${REQUEST}`, `{ if: '${REQUEST}', when: never }`];
const ALWAYS = 'when: always';

function planned(text, files = {}) {
  const plan = new InitPlan(projectOf({ '.gitlab-ci.yml': text, ...files }));
  planCi(plan, 'gitlab', 'main', false);
  const written = plan.writes.get('.gitlab-ci.yml')?.after.text;
  const { stage, rules = [] } = (written && parse(written, { logLevel: 'error' }).commitpact) ?? {};
  return {
    isWritten: written !== undefined,
    stage,
    conditions: rules.map((rule) => rule.if),
    tasks: plan.tasks.map(({ text }) => text).join('\n'),
  };
}

describe('the job runs for merge requests with', () => {
  test.each([
    ['no pipeline yet', ''],
    [
      'the template for them',
      `include:\n  - template: Workflows/MergeRequest-Pipelines.gitlab-ci.yml\n${UNIT}`,
    ],
    ['a workflow in an include', `include: /ci/when.yml\n${UNIT}`, { 'ci/when.yml': workflow(IF_REQUEST) }],
    [
      'a workflow in a glob of an include, below a header',
      `include: { local: ci/all.yml }\n${UNIT}`,
      {
        'ci/all.yml': "include: ['ci/**.yml']\n",
        'ci/deep/when.yml': `spec:\n  inputs: {}\n---\n${workflow('if: $CI_MERGE_REQUEST_IID')}`,
      },
    ],
    [
      'a workflow that drops the branch once one is open',
      workflow('{ if: $CI_COMMIT_BRANCH && $CI_OPEN_MERGE_REQUESTS, when: never }', ALWAYS) + UNIT,
    ],
    ['a job only for them', `${UNIT}  only: [merge_requests]\n`],
    ['rules that a job extends', `.base:\n  rules:\n    - ${IF_REQUEST}\n${UNIT}  extends: .base\n`],
    [
      'rules that a job refers to',
      `.base:\n  rules:\n    - ${IF_REQUEST}\n${UNIT}  rules:\n    - !reference [.base, rules]\n`,
    ],
    ['jobs only for the default branch', `${UNIT}  only: [main]\n`],
  ])('%s', (_, text, files = {}) => {
    expect(planned(text, files)).toMatchObject({
      conditions: [REQUEST, '$CI_COMMIT_BRANCH == $CI_DEFAULT_BRANCH'],
      stage: 'test',
      tasks: '',
    });
  });
});

describe('the job runs for branches with', () => {
  test.each([
    ['a plain job', UNIT],
    ['the template for them', `include:\n  template: Workflows/Branch-Pipelines.gitlab-ci.yml\n${UNIT}`],
    ['a workflow that says never to merge requests', workflow(NO_REQUEST, ALWAYS) + UNIT],
    ['a workflow for all other sources', workflow(`if: ${REQUEST.replace('==', '!=')}`) + UNIT],
    ['a job that says never to them', `${UNIT}  rules:\n    - ${NO_REQUEST}\n    - ${ALWAYS}\n`],
    ['a job that excepts them', `${workflow(ALWAYS)}${UNIT}  except: [merge_requests]\n`],
    ['an except with refs', `${UNIT}  except:\n    refs: [merge_requests]\n`],
    ['rules for them that no job uses', `.unused:\n  rules:\n    - ${IF_REQUEST}\n${UNIT}`],
    ['a script that mentions them', 'pkg:\n  script: echo $CI_MERGE_REQUEST_IID\n'],
    [
      'a workflow of its own, over that of an include',
      `include: ci.yml\n${workflow('if: $CI_COMMIT_BRANCH')}${UNIT}`,
      { 'ci.yml': workflow(IF_REQUEST) },
    ],
  ])('%s', (_, text, files = {}) => {
    expect(planned(text, files)).toMatchObject({
      conditions: ['$CI_COMMIT_BRANCH'],
      stage: 'test',
      tasks: '',
    });
  });
});

describe("the job joins the team's pipelines and starts none with", () => {
  test.each([
    [
      'a file of another project',
      `stages: [test]\ninclude:\n  - { project: team/ci, file: all.yml }\n${UNIT}`,
    ],
    ['a component', 'include:\n  - component: $CI_SERVER_FQDN/team/ci/all@1\n'],
    ['an include with rules', `include:\n  - { local: ci.yml, rules: [{ if: $X }] }\n${UNIT}`],
    ['a variable from the settings', workflow(`if: ${REQUEST} && $FULL`, 'if: $CI_COMMIT_BRANCH') + UNIT],
  ])('%s', (_, text) => {
    expect(planned(text)).toMatchObject({
      conditions: [REQUEST, '$CI_COMMIT_BRANCH'],
      stage: '.post',
      tasks: expect.stringContaining('see that a merge request shows it'),
    });
  });
});

test('a workflow that lets nothing run before the merge is named, with the rule to add', () => {
  expect(planned(workflow('if: $CI_COMMIT_BRANCH == $CI_DEFAULT_BRANCH') + UNIT).tasks).toContain(
    `nothing is checked before the merge; add the rule "if: ${REQUEST}"`,
  );
});

test('the stages and the check of an included file count', () => {
  expect(planned('include: ci.yml\n', { 'ci.yml': 'stages: [verify]\n' }).stage).toBe('verify');
  const included = { 'ci.yml': 'lint:\n  script: node_modules/.bin/commitpact check --ci\n' };
  expect(planned('include: ci.yml\n', included)).toMatchObject({ isWritten: false, tasks: '' });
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
])('the condition %s', (expression, chance) => {
  expect(evaluateCondition(expression, (name) => ({ A: 'a', EMPTY: '', UNSET: null })[name])).toBe(chance);
});
