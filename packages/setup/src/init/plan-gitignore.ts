import { insertLinesAfter } from '../edit/text.ts';
import type { InitPlan } from './plan.ts';

/** Adds a line to the end of a `.gitignore` file, unless the file already has that line. */
export function planIgnoreLine(plan: InitPlan, file: string, line: string, reason: string): void {
  if (plan.project.files.read(file)?.encoding.startsWith('utf-16'))
    plan.saveAsUtf8(file, 'converts it from UTF-16, which git cannot read');
  plan.edit(file, reason, (text) =>
    text.split(/\r?\n/).includes(line) ? text : insertLinesAfter(text, text.length, [line]),
  );
}
