import { joinPath } from '@commitpact/core';
import type { CommitpactOptions } from '@commitpact/core';
import { PACKAGE, manifestOf } from '../project/project.ts';
import { withLinesAfter } from '../edit/text.ts';
import type { Plan } from './plan.ts';

/** Prettier's default. */
const WIDTH = 80;

export function planConfig(plan: Plan, options: CommitpactOptions): void {
  const { project } = plan;
  const text = configText(options, manifestOf(project).type === 'module');
  plan.write(joinPath(project.folder, 'commitlint.config.js'), text, 'the rules');
}

export function planIgnoreLine(plan: Plan, file: string, line: string, reason: string): void {
  if (plan.project.files.read(file)?.encoding.startsWith('utf-16'))
    plan.savePlainly(file, 'git cannot read it in UTF-16');
  plan.edit(file, reason, (text) =>
    text.split(/\r?\n/).includes(line) ? text : withLinesAfter(text, text.length, [line]),
  );
}

export function configText(options: CommitpactOptions, isModule: boolean): string {
  const body = Object.entries(options).map(
    ([key, value]) => `  ${key}: ${literalOf(value, '  ', key.length + 5)},\n`,
  );
  return isModule
    ? `import { defineConfig } from '${PACKAGE}';\n\nexport default defineConfig({\n${body.join('')}});\n`
    : `const { defineConfig } = require('${PACKAGE}');\n\nmodule.exports = defineConfig({\n${body.join('')}});\n`;
}

/** `taken` is the room that the rest of the line needs. */
export function literalOf(value: unknown, indent: string, taken: number): string {
  if (typeof value === 'string') return `'${JSON.stringify(value).slice(1, -1).replaceAll("'", "\\'")}'`;
  if (typeof value !== 'object' || value === null) return String(value);
  const isList = Array.isArray(value);
  const inner = `${indent}  `;
  const parts = Object.entries(value).map(
    ([key, each]) =>
      (isList ? '' : `${/^\w+$/.test(key) ? key : `'${key}'`}: `) +
      literalOf(each, inner, inner.length + key.length + 3),
  );
  const line = isList ? `[${parts.join(', ')}]` : `{ ${parts.join(', ')} }`;
  if (parts.length === 0) return line.replace(/ /g, '');
  if (taken + line.length <= WIDTH) return line;
  return `${line.at(0)}\n${parts.map((part) => `${inner}${part},\n`).join('')}${indent}${line.at(-1)}`;
}
