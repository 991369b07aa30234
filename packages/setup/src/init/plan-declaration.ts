// Tells each hook manager, in its own settings, to run the check.
import { quoteForShell } from '@commitpact/core';
import { toStrings, getNestedValue } from '@commitpact/release';
import { itemsOf, readData } from '../project/data.ts';
import { hookFileOf } from '../project/hooks-folder.ts';
import type { Manager } from '../project/managers/index.ts';
import { withJsonValue } from './edit-json.ts';
import { lineEndOf, nested, withLinesAfter } from './edit-text.ts';
import { withYamlValue, yamlText } from './edit-yaml.ts';
import { callLines, lefthookCommand, versionedCall } from './hook-script.ts';
import { planCheck, planHookFile } from './plan-script.ts';
import type { Plan } from './plan.ts';

/** `call` runs the versioned hook, and still needs its arguments. It gives what to paste if it cannot edit. */
type Declare = (plan: Plan, manager: Manager, call: string) => string | undefined;

const REASON = 'runs the hook';

export function planDeclaration(plan: Plan, manager: Manager): void {
  const { name, event, file } = manager;
  if (name === 'husky' || name === 'core.hooksPath') return planCheck(plan, event, file);
  if (name !== 'lefthook') planHookFile(plan, event);
  const snippet = DECLARE[name](plan, manager, `sh ${quoteForShell(hookFileOf(plan.project, event))}`);
  if (snippet !== undefined)
    plan.tasks.push({
      text: `${plan.refusal(file)}. Add this to the settings of ${name}, and run init again:`,
      snippet,
      isBlocking: true,
    });
}

const lefthook: Declare = (plan, { event, file }) => {
  const command = lefthookCommand(plan, event, file);
  const hook = readData(plan.project.files, file)[event];
  const hasJobs = getNestedValue(hook, 'jobs') !== undefined && /\.ya?ml$/.test(file);
  const [keys, value] = hasJobs
    ? [[event, 'jobs'], [{ name: 'commitpact', ...command }]]
    : [[event, 'commands', 'commitpact'], command];
  const toml = [
    '',
    `[${event}.commands.commitpact]`,
    ...Object.entries(command).map(([key, each]) => `${key} = ${JSON.stringify(each)}`),
  ];
  const isAdded = plan.edit(file, REASON, (text) => {
    if (getNestedValue(hook, 'commands', 'commitpact') !== undefined) return undefined;
    if (!file.endsWith('.toml'))
      return (/\.jsonc?$/.test(file) ? withJsonValue : withYamlValue)(text, keys, value);
    // A table that is written inline cannot be continued.
    return new RegExp(`^\\s*(?:"?${event}|commands\\s*=)|${event}"?\\.commands\\.commitpact`, 'm').test(text)
      ? undefined
      : withLinesAfter(text, text.length, toml);
  });
  if (isAdded) return undefined;
  return file.endsWith('.toml')
    ? toml.join('\n')
    : file.endsWith('ml')
      ? yamlText(nested(keys, value))
      : JSON.stringify(nested(keys, value), null, 2);
};

const simpleGitHooks: Declare = (plan, { event, file, script }) => {
  const call = versionedCall(plan.project, event);
  const command =
    script.trim() === ''
      ? call
      : [...callLines(event, call), script].join(event === 'pre-push' ? '\n' : '; ');
  const keys = [...(file.endsWith('package.json') ? ['simple-git-hooks'] : []), event];
  const isAdded = plan.edit(file, REASON, (text) =>
    file.endsWith('.json') ? withJsonValue(text, keys, command) : withEntryInCode(text, event, command),
  );
  return isAdded ? undefined : `"${event}": ${JSON.stringify(command)}`;
};

/** Only into an object that is exported as it stands. */
function withEntryInCode(text: string, event: string, command: string): string | undefined {
  const opening = /^(?:module\.exports =|export default) \{[ \t]*\r?\n(?=([ \t]*))/m.exec(text);
  if (!opening || text.includes(event) || /\.\.\.\w/.test(text)) return undefined;
  const end = opening.index + opening[0].length;
  const isSingle = text.includes("'") && !/['\\]/.test(command);
  const entry = isSingle ? `'${event}': '${command}'` : `"${event}": ${JSON.stringify(command)}`;
  return `${text.slice(0, end)}${opening[1] || '  '}${entry},${lineEndOf(text)}${text.slice(end)}`;
}

const preCommit: Declare = (plan, { event, file }, entry) => {
  const {
    repos,
    default_stages: stages,
    default_install_hook_types: types,
  } = readData(plan.project.files, file);
  // Without always_run, a top-level `files` that leaves out the message file would skip the check.
  const isPush = event === 'pre-push';
  const hook = {
    id: isPush ? 'commitpact-push' : 'commitpact',
    name: 'commitpact',
    entry,
    language: 'system',
    stages: [event],
    always_run: true,
    ...(isPush && { pass_filenames: false }),
  };
  const added = [{ repo: 'local', hooks: [hook] }];
  const missing =
    types === undefined ? ['pre-commit', event] : toStrings(types).includes(event) ? [] : [event];
  const isAdded = plan.edit(file, REASON, (text) => {
    const withHook = withYamlValue(text, ['repos'], added);
    return withHook && missing.length > 0
      ? withYamlValue(withHook, ['default_install_hook_types'], missing)
      : withHook;
  });
  const runsTwice =
    stages === undefined &&
    itemsOf(repos).some((repo) =>
      itemsOf(getNestedValue(repo, 'hooks')).some((each) => getNestedValue(each, 'stages') === undefined),
    );
  if (isAdded && runsTwice)
    plan.tasks.push({
      text: `pre-commit runs a hook that names no stages for ${event} too. To spare that, add this to ${file} (before pre-commit 3.2, the stage is called commit):`,
      snippet: 'default_stages: [pre-commit]',
    });
  return isAdded
    ? undefined
    : yamlText({ default_install_hook_types: [...toStrings(types), ...missing], repos: added });
};

const husky4: Declare = (plan, { event, file, script }, call) => {
  const command = event === 'pre-push' ? `echo "$HUSKY_GIT_STDIN" | ${call}` : `${call} "$HUSKY_GIT_PARAMS"`;
  const isAdded =
    script === '' &&
    file.endsWith('package.json') &&
    plan.edit(file, REASON, (text) => withJsonValue(text, ['husky', 'hooks', event], command));
  return isAdded
    ? undefined
    : `"${event}": ${JSON.stringify([script, command].filter(Boolean).join(' && '))}`;
};

const DECLARE = { lefthook, 'simple-git-hooks': simpleGitHooks, 'pre-commit': preCommit, 'husky 4': husky4 };
