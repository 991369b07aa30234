// Joins a header and the answers into the text of a commit message. The parts are in the same order as in
// cz-customizable. Unlike there, no character is escaped and no text is cut off.
import {
  getBreakingPrefix,
  getFooterPrefix,
  getGrammar,
  getSkipKeywords,
  wrap,
  wrapProse,
} from '@commitpact/core';
import type { SkipTopic } from '@commitpact/core';
import { getActiveRule, getLengthLimit } from '../form/config.ts';
import type { PromptConfig } from '../form/config.ts';
import type { Answers } from './answers.ts';
import type { HeaderWriter } from './layouts.ts';
import { cleanWhitespace } from './text.ts';

export function composeMessage(
  config: PromptConfig,
  answers: Answers,
  { header, footerTickets }: HeaderWriter,
): string {
  const additionalLines = (config.cz.additionalQuestions ?? []).map(({ name, mapping }) =>
    addPrefix(mapping ?? '', formatAdditionalAnswer(answers.additional[name])),
  );
  const body = [answers.body, ...additionalLines].filter(Boolean).join('\n');
  const skipLines = Object.entries(answers.skipReasons).map(([topic, reason]) =>
    formatSkipLine(config, topic as SkipTopic, reason),
  );
  const footers = [
    skipLines.join('\n'),
    formatBreakingFooter(config, answers, header),
    addPrefix(getFooterPrefix(config.settings), answers.footer),
  ];
  const trailers = [addPrefix('Refs:', footerTickets.join(', ')), ...answers.trailers].join('\n');

  // Footers are wrapped like prose, although they look like trailers. Real trailers are never wrapped.
  const footerLines = new Set(footers.flatMap((footer) => footer.split('\n')));
  const trailerLines = new Set(trailers.split('\n'));
  const wrappedLines = wrapProse(
    cleanWhitespace([body, ...footers, trailers].join('\n\n')).split('\n'),
    (line) => (trailerLines.has(line) ? Infinity : getMaxLineLength(config)),
    (line) => footerLines.has(line),
  );
  return cleanWhitespace([header, '', ...wrappedLines].join('\n'));
}

/** For example: `[skip version] not released yet`. */
export function formatSkipLine(config: PromptConfig, topic: SkipTopic, reason: string): string {
  return wrap(`${getSkipKeywords(config.settings.skip)[topic]} ${reason}`.trim(), getMaxLineLength(config));
}

function formatBreakingFooter(config: PromptConfig, { breaking, subject }: Answers, header: string): string {
  // If the header has a `!`, a footer that only repeats the subject is left out, unless a rule requires both.
  const isRedundant = breaking === subject && getGrammar(config.settings).parse(header)?.isBreaking;
  if (isRedundant && !getActiveRule(config, 'breaking-change-exclamation-mark')) return '';
  const prefix = getBreakingPrefix(config.settings);
  // The parser recognises a prefix without a colon only if the prefix is alone on its line.
  return addPrefix(prefix, breaking, prefix.endsWith(':') ? ' ' : '\n');
}

/** The parser decides where the body ends and the footer starts, so every line must satisfy both limits. */
const getMaxLineLength = (config: PromptConfig): number =>
  Math.min(getLengthLimit(config, 'body-max-line-length'), getLengthLimit(config, 'footer-max-line-length'));

/** An empty text gets no prefix. */
const addPrefix = (prefix: string, text: string, separator = ' '): string =>
  text === '' || prefix === '' ? text : prefix + separator + text;

/** Returns an empty string for `false` or no answer, so that the question adds no line. */
function formatAdditionalAnswer(answer: unknown): string {
  if (Array.isArray(answer)) return answer.map(formatAdditionalAnswer).join(', ');
  if (typeof answer === 'string') return answer.trim();
  return answer || answer === 0 ? JSON.stringify(answer) : '';
}
