import {
  BREAKING_PREFIXES,
  findTickets,
  getFooterPrefix,
  getGrammar,
  removeTicketsFromScope,
  splitMessage,
} from '@commitpact/core';
import type { Form } from '../form/form.ts';
import { NO_ANSWERS } from './answers.ts';
import type { Answers } from './answers.ts';
import { tidy } from './text.ts';

/** An earlier message as answers to propose. A header that cannot be read is proposed as the subject. */
export function answersIn(form: Form, text: string): Answers {
  const { settings } = form;
  const { header, lines } = splitMessage(text);
  const fields = getGrammar(settings).parse(header);
  const paragraphs = tidy(lines.join('\n')).split('\n\n');
  const take = (...prefixes: string[]): string => {
    const startOf = (paragraph: string): string | undefined =>
      prefixes.find((prefix) => prefix !== '' && paragraph.startsWith(prefix));
    const index = paragraphs.findIndex(startOf);
    const [paragraph = ''] = index < 0 ? [] : paragraphs.splice(index, 1);
    return paragraph.slice(startOf(paragraph)?.length).trim();
  };
  const ticketsIn = (part = ''): string[] => findTickets(part, settings.ticket).map((found) => found.text);

  const breaking = take(settings.breakingPrefix ?? '', ...BREAKING_PREFIXES).replaceAll('\n', ' ');
  const footer = take(getFooterPrefix(form.settings));
  const hasTrailers = paragraphs
    .at(-1)
    ?.split('\n')
    .every((line) => /^[\w-]+: /.test(line));
  const trailers = (hasTrailers && paragraphs.pop()?.split('\n')) || [];
  const references = trailers.find((line) => line === `Refs: ${ticketsIn(line).join(', ')}`);
  const subject = fields?.subject ?? header;
  return {
    ...NO_ANSWERS,
    type: fields?.type ?? '',
    scope: removeTicketsFromScope(fields?.scope, settings.ticket) ?? '',
    tickets: [...(fields?.tickets ?? []), ...ticketsIn(fields?.scope), ...ticketsIn(references)],
    subject,
    body: paragraphs.join('\n\n'),
    // With `!` alone, the subject is what describes the break.
    breaking: breaking || (fields?.isBreaking ? subject : ''),
    footer,
    trailers: trailers.filter((line) => line !== references),
  };
}
