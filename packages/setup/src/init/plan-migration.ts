// Adds our rules to the commitlint config that a team has, in place where that is safe.
import path from 'node:path';
import { CONFIG_RULE } from '@commitpact/linter';
import type { AddonOptions } from '@commitpact/commitlint-adapter';
import { joinPath, getFileName, getParentFolder } from '@commitpact/core';
import { isPlainObject, toStrings, getNestedValue } from '@commitpact/release';
import type { PlainObject } from '@commitpact/release';
import { KEYED_RULES } from '@commitpact/rules';
import { tryParse } from '../project/data.ts';
import { PACKAGE_NAME } from '../project/project.ts';
import { isJsonText, appendJsonItem, setJsonValue } from '../edit/json.ts';
import { appendYamlItem, addYamlValue } from '../edit/yaml.ts';
import { formatLiteral } from './plan-config.ts';
import type { InitPlan } from './plan.ts';

const REASON = "commitpact's rules, beside yours";
const NAME = 'withCommitpact';

/** `isNamed` is whether a hook, a script or a CI job names the file, so that no other can take its place. */
export async function planMigration(
  plan: InitPlan,
  file: string,
  options: AddonOptions,
  isNamed: boolean,
): Promise<void> {
  if (!/\.[cm]?[jt]s$/.test(file)) return planForData(plan, file, options);
  const { wrapExport: withExportWrapped } = await import('../edit/code.ts');
  const argument = formatLiteral(options, '', Infinity);
  if (
    plan.edit(file, REASON, (text) => withExportWrapped(text, { name: NAME, from: PACKAGE_NAME, argument }))
  )
    return;

  const [folder, ending] = [getParentFolder(file), path.extname(file)];
  const text = plan.project.files.read(file)?.text ?? '';
  const isTyped = ending.endsWith('ts');
  const wrapper = (inner: string, isModule: boolean): string =>
    isModule
      ? `import { ${NAME} } from '${PACKAGE_NAME}';\nimport * as base from './${inner}';\n\nexport default ${NAME}(base.default ?? { ...base }, ${argument});\n`
      : `const { ${NAME} } = require('${PACKAGE_NAME}');\n\nmodule.exports = ${NAME}(require('./${inner}'), ${argument});\n`;
  // commitlint tries this name first, so the team's file can stay as it is.
  if (getFileName(file).startsWith('commitlint.config.') && !isNamed)
    return plan.write(
      joinPath(folder, `.commitlintrc.${isTyped ? 'ts' : 'mjs'}`),
      wrapper(getFileName(file), true),
      `${REASON} in ${getFileName(file)}`,
    );
  const moved = `commitlint.base${ending}`;
  if (plan.project.files.read(joinPath(folder, moved))) return refuse(plan, file, argument);
  plan.write(joinPath(folder, moved), text, `what ${getFileName(file)} held`);
  plan.write(file, wrapper(moved, isTyped || /^\s*(?:export\s|import[\s{*"'])/m.test(text)), REASON);
}

function refuse(plan: InitPlan, file: string, argument: string): void {
  plan.tasks.push({
    text: `${plan.explainFailedEdit(file)}. Move its keys into this call, in a commitlint.config.js that replaces it:`,
    snippet: `module.exports = require('${PACKAGE_NAME}').${NAME}({ /* your keys */ }, ${argument});`,
    isBlocking: true,
  });
}

function planForData(plan: InitPlan, file: string, options: AddonOptions): void {
  const text = plan.project.files.read(file)?.text ?? '';
  const keys = /^package\.\w+$/.test(getFileName(file)) ? ['commitlint'] : [];
  const found = getNestedValue(tryParse(plan.project.files, 'yaml', text), ...keys);
  const theirs: PlainObject = isPlainObject(found) ? found : {};
  const [withItem, withValue] = isJsonText(file, text)
    ? [appendJsonItem, setJsonValue]
    : [appendYamlItem, addYamlValue];

  // A shared config's plugins and ignores have to be merged with ours, which takes code.
  const needsCode =
    theirs.plugins !== undefined ||
    theirs.defaultIgnores === false ||
    toStrings(theirs.extends).some((name) => !name.startsWith('@commitlint/'));
  const code = 'commitpact.config.cjs';
  const entries = needsCode ? [] : Object.entries(rulesOf(options));
  const isAdded = plan.edit(file, REASON, (given) =>
    entries.reduce(
      (rest, [name, entry]) => rest && withValue(rest, [...keys, 'rules', name], entry),
      withItem(given, [...keys, 'extends'], needsCode ? `./${code}` : 'commitpact/addon'),
    ),
  );
  if (!isAdded) return refuse(plan, file, formatLiteral(options, '', Infinity));
  if (!needsCode) return;
  const shared = Object.fromEntries(
    Object.entries(theirs).filter(([key]) => ['extends', 'plugins', 'defaultIgnores'].includes(key)),
  );
  plan.write(
    joinPath(getParentFolder(file), code),
    `const { ${NAME} } = require('${PACKAGE_NAME}');\n\n// As in ${getFileName(file)}, so that their plugins and ignores stay in effect.\nconst base = ${formatLiteral(shared, '', 14)};\n\nmodule.exports = ${NAME}(base, ${formatLiteral(options, '', Infinity)});\n`,
    `commitpact's rules, which ${getFileName(file)} extends`,
  );
}

/** The options as entries of `rules`, which is how plain data has them. */
function rulesOf({ ignoreAuthors, rules = {}, ...options }: AddonOptions): Record<string, unknown> {
  const own = KEYED_RULES.flatMap(({ key, name }) => {
    const value = (options as Record<string, unknown>)[key];
    const [level] = (rules[name] ?? [2]) as [number];
    return value === undefined
      ? []
      : [[name, value ? [level, 'always', ...(value === true ? [] : [value])] : [0]] as const];
  });
  return {
    ...rules,
    ...Object.fromEntries(own),
    ...(ignoreAuthors && { [CONFIG_RULE]: [2, 'always', { ignoreAuthors }] }),
  };
}
