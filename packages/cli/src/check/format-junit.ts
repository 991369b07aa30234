// The JUnit XML report, with one test case for each commit.
import { escapeForLog } from '@commitpact/core';
import { listFailures } from '@commitpact/linter';
import { getHeadline } from './check-messages.ts';
import type { MessageResult } from './check-messages.ts';
import { formatSuggestedMessage, formatWrittenFix, getSuggestedMessage } from './corrections.ts';
import { listSummaryLines } from './summary.ts';
import type { CheckSummary } from './summary.ts';

const ENTITIES: Record<string, string> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  '\n': '&#10;',
};

/** Also replaces control characters and unpaired surrogates, because XML cannot hold them even as entities. */
const escapeXml = (text: string): string =>
  escapeForLog(text)
    .replace(/[\uFFFE\uFFFF]|\p{Surrogate}/gu, '\uFFFD')
    .replace(/[&<>"\n]/g, (character) => ENTITIES[character] ?? character);

export function formatJunit(results: readonly MessageResult[], summary: CheckSummary): string {
  const failures = results.filter(({ valid }) => !valid).length;
  const skipped = results.filter(({ isIgnored }) => isIgnored).length;
  const attributes = `name="commitpact" tests="${results.length}" failures="${failures}" errors="0"`;
  return [
    '<?xml version="1.0" encoding="UTF-8"?>',
    `<testsuites ${attributes}>`,
    `  <testsuite ${attributes} skipped="${skipped}">`,
    ...results.map(
      (result) =>
        `    <testcase classname="commitpact" name="${escapeXml(getHeadline(result))}">${formatOutcome(result)}</testcase>`,
    ),
    `    <system-out>${escapeXml(listSummaryLines(summary).join('\n'))}</system-out>`,
    '  </testsuite>',
    '</testsuites>',
  ].join('\n');
}

function formatOutcome(result: MessageResult): string {
  if (result.isIgnored) return '<skipped/>';
  const failures = listFailures(result);
  const correction = formatWrittenFix(result) + formatSuggestedMessage(getSuggestedMessage(result));
  const text = escapeXml(
    [...failures.map(({ name, message }) => `${message} [${name}]`), correction].join('\n').trimEnd(),
  );
  if (result.valid) return text && `<system-out>${text}</system-out>`;
  const { name = '', message = '' } = failures[0] ?? {};
  return `<failure type="${escapeXml(name)}" message="${escapeXml(message)}">${text}</failure>`;
}
