import {
  getBreakingPrefix,
  getFooterPrefix,
  getGrammar,
  getSkipKeywords,
  wrap,
  wrapProse,
} from '@commitpact/core';
import type { SkipTopic } from '@commitpact/core';
import { limitOf, ruleOf } from '../form/form.ts';
import type { Form } from '../form/form.ts';
import type { Answers } from './answers.ts';
import type { Layout } from './layouts.ts';
import { tidy } from './text.ts';

/** The message, laid out as cz-customizable does it, but with nothing escaped and nothing cut. */
export function compose(form: Form, answers: Answers, { header, references }: Layout): string {
  const { cz, settings } = form;
  const extraLines = (cz.additionalQuestions ?? []).map(({ name, mapping }) =>
    prefixed(mapping ?? '', textOf(answers.extra[name])),
  );
  const breakingPrefix = getBreakingPrefix(settings);
  const body = [answers.body, ...extraLines].filter(Boolean).join('\n');
  // After a `!`, a footer that only repeats the subject is there just for a rule that wants one.
  const wantsFooter = ruleOf(form, 'breaking-change-exclamation-mark') !== undefined;
  const isSaid =
    answers.breaking === answers.subject && getGrammar(settings).parse(header)?.isBreaking && !wantsFooter;
  const paragraphs = [
    Object.entries(answers.waivers)
      .map(([topic, reason]) => waiverLine(form, topic as SkipTopic, reason))
      .join('\n'),
    // Without a colon, the parser knows the prefix only on a line of its own.
    prefixed(breakingPrefix, isSaid ? '' : answers.breaking, breakingPrefix.endsWith(':') ? ' ' : '\n'),
    prefixed(getFooterPrefix(settings), answers.footer),
  ];
  const trailers = [prefixed('Refs:', references.join(', ')), ...answers.trailers].join('\n');
  const answerLines = new Set(paragraphs.flatMap((paragraph) => paragraph.split('\n')));
  const trailerLines = new Set(trailers.split('\n'));
  const wrapped = wrapProse(
    tidy([body, ...paragraphs, trailers].join('\n\n')).split('\n'),
    (line) => (trailerLines.has(line) ? Infinity : widthOf(form)),
    (line) => answerLines.has(line),
  );
  return tidy([header, '', ...wrapped].join('\n'));
}

export function waiverLine(form: Form, topic: SkipTopic, reason: string): string {
  return wrap(`${getSkipKeywords(form.settings.skip)[topic]} ${reason}`.trim(), widthOf(form));
}

/** Where the footer starts is the parser's decision, so every line keeps to both limits. */
const widthOf = (form: Form): number =>
  Math.min(limitOf(form, 'body-max-line-length'), limitOf(form, 'footer-max-line-length'));

const prefixed = (prefix: string, text: string, gap = ' '): string =>
  text === '' || prefix === '' ? text : prefix + gap + text;

function textOf(answer: unknown): string {
  if (Array.isArray(answer)) return answer.map(textOf).join(', ');
  return typeof answer === 'string' ? answer.trim() : answer || answer === 0 ? JSON.stringify(answer) : '';
}
