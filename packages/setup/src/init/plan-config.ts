import { joinPath } from '@commitpact/core';
import type { CommitpactOptions } from '@commitpact/core';
import { PACKAGE_NAME, manifestOf } from '../project/project.ts';
import { insertLinesAfter } from '../edit/text.ts';
import type { InitPlan } from './plan.ts';

/** Prettier's default. */
const WIDTH = 80;

export function planConfig(plan: InitPlan, options: CommitpactOptions): void {
  const { project } = plan;
  const text = formatConfigFile(options, manifestOf(project).type === 'module');
  plan.write(joinPath(project.folder, 'commitlint.config.js'), text, 'the rules');
}

export function planIgnoreLine(plan: InitPlan, file: string, line: string, reason: string): void {
  if (plan.project.files.read(file)?.encoding.startsWith('utf-16'))
    plan.saveAsUtf8(file, 'git cannot read it in UTF-16');
  plan.edit(file, reason, (text) =>
    text.split(/\r?\n/).includes(line) ? text : insertLinesAfter(text, text.length, [line]),
  );
}

export function formatConfigFile(options: CommitpactOptions, isModule: boolean): string {
  const body = Object.entries(options).map(
    ([key, value]) => `  ${key}: ${formatLiteral(value, '  ', key.length + 5)},\n`,
  );
  return isModule
    ? `import { defineConfig } from '${PACKAGE_NAME}';\n\nexport default defineConfig({\n${body.join('')}});\n`
    : `const { defineConfig } = require('${PACKAGE_NAME}');\n\nmodule.exports = defineConfig({\n${body.join('')}});\n`;
}

/** `taken` is the room that the rest of the line needs. */
export function formatLiteral(value: unknown, indent: string, taken: number): string {
  if (typeof value === 'string') return `'${JSON.stringify(value).slice(1, -1).replaceAll("'", "\\'")}'`;
  if (typeof value !== 'object' || value === null) return String(value);
  const isList = Array.isArray(value);
  const inner = `${indent}  `;
  const parts = Object.entries(value).map(
    ([key, each]) =>
      (isList ? '' : `${/^\w+$/.test(key) ? key : `'${key}'`}: `) +
      formatLiteral(each, inner, inner.length + key.length + 3),
  );
  const line = isList ? `[${parts.join(', ')}]` : `{ ${parts.join(', ')} }`;
  if (parts.length === 0) return line.replace(/ /g, '');
  if (taken + line.length <= WIDTH) return line;
  return `${line.at(0)}\n${parts.map((part) => `${inner}${part},\n`).join('')}${indent}${line.at(-1)}`;
}
