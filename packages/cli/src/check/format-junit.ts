import { escapeForLog } from '@commitpact/core';
import { mendedText } from './format-text.ts';
import { headlineOf } from './results.ts';
import type { Result } from './results.ts';
import { summaryLines } from './summary.ts';
import type { Summary } from './summary.ts';

const ENTITIES: Record<string, string> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  '\n': '&#10;',
};

/** XML has no way at all to write control characters or half a surrogate pair. */
const xml = (text: string): string =>
  escapeForLog(text)
    .replace(/[\uFFFE\uFFFF]|\p{Surrogate}/gu, '\uFFFD')
    .replace(/[&<>"\n]/g, (character) => ENTITIES[character] ?? character);

/** One test case for each commit. */
export function formatJunit(results: readonly Result[], summary: Summary): string {
  const failures = results.filter(({ valid }) => !valid).length;
  const skipped = results.filter(({ isIgnored }) => isIgnored).length;
  const counts = `name="commitpact" tests="${results.length}" failures="${failures}" errors="0"`;
  return [
    '<?xml version="1.0" encoding="UTF-8"?>',
    `<testsuites ${counts}>`,
    `  <testsuite ${counts} skipped="${skipped}">`,
    ...results.map(
      (result) =>
        `    <testcase classname="commitpact" name="${xml(headlineOf(result))}">${bodyOf(result)}</testcase>`,
    ),
    `    <system-out>${xml(summaryLines(summary).join('\n'))}</system-out>`,
    '  </testsuite>',
    '</testsuites>',
  ].join('\n');
}

function bodyOf(result: Result): string {
  const { valid, isIgnored, errors, warnings } = result;
  if (isIgnored) return '<skipped/>';
  const problems = [...errors, ...warnings];
  const text = xml(
    [...problems.map(({ name, message }) => `${message} [${name}]`), mendedText(result)].join('\n').trimEnd(),
  );
  if (valid) return text && `<system-out>${text}</system-out>`;
  return `<failure type="${xml(problems[0]?.name ?? '')}" message="${xml(problems[0]?.message ?? '')}">${text}</failure>`;
}
