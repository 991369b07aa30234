// Runs the steps of action.yml as a GitHub runner would. Steps that use another action are not really run:
// actions/checkout is imitated, and the others are only recorded.
import fs from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { parse } from 'yaml';

const root = path.resolve(import.meta.dirname, '../..');
export const ACTION = parse(fs.readFileSync(path.join(root, 'action.yml'), 'utf8'));

/** Like actions/checkout with its default settings, it fetches one commit, and no branches or tags. */
export function checkOut(runner, origin, ref) {
  runner.git('init', '--template=');
  runner.git('remote', 'add', 'origin', pathToFileURL(origin.dir).href);
  runner.git('fetch', '--no-tags', '--depth=1', 'origin', ref);
  runner.git('checkout', '--detach', 'FETCH_HEAD');
}

/** Writes the event file, and returns the variables with which GitHub describes the event. */
export function createGithubEnv(runner, name, event) {
  const file = `${runner.dir}.json`;
  fs.writeFileSync(file, JSON.stringify({ repository: { default_branch: 'main' }, ...event }));
  return { GITHUB_ACTIONS: 'true', GITHUB_EVENT_NAME: name, GITHUB_EVENT_PATH: file };
}

/** Returns the result of the last step that ran. Its key `used` lists the other actions that the steps used. */
export function runAction(runner, { origin, ref, name, event, inputs = {} }) {
  const outputFile = `${runner.dir}.outputs`;
  const context = { github: { event, token: 'not-a-token' }, inputs: {}, steps: {} };
  const lookUp = (keys) => keys.split('.').reduce((parent, key) => parent?.[key], context);
  // Replaces an expression such as `${{ inputs.a || inputs.b }}` with its value.
  const expand = (text) =>
    text.replace(/\$\{\{ (.*?) \}\}/g, (_, names) => names.split(' || ').map(lookUp).find(Boolean) ?? '');
  for (const [key, input] of Object.entries(ACTION.inputs))
    context.inputs[key] = inputs[key] ?? expand(input['default']);

  const used = [];
  let result;
  for (const step of ACTION.runs.steps) {
    if (step.if && lookUp(/^(\S+) != 'true'$/.exec(step.if)[1]) === 'true') continue;
    if (step.uses) {
      used.push(step.uses.split('@')[0]);
      if (used.at(-1) === 'actions/checkout') checkOut(runner, origin, ref);
      continue;
    }
    fs.writeFileSync(outputFile, '');
    const env = {
      ...createGithubEnv(runner, name, event),
      ...Object.fromEntries(Object.entries(step.env).map(([key, value]) => [key, expand(value)])),
      GITHUB_ACTION_PATH: root,
      GITHUB_OUTPUT: outputFile,
      GITHUB_SERVER_URL: 'https://git.example.com',
      GITHUB_WORKSPACE: runner.dir,
    };
    result = runner.run('bash', ['-eo', 'pipefail', '-c', step.run], { env });
    if (result.code !== 0) break;
    const lines = fs.readFileSync(outputFile, 'utf8').split('\n');
    context.steps[step.id] = { outputs: Object.fromEntries(lines.map((line) => line.split('='))) };
  }
  return { ...result, used };
}
