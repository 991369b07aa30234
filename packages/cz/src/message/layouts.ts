import { getGrammar } from '@commitpact/core';
import type { TicketPosition } from '@commitpact/core';
import { getTicketPosition } from '@commitpact/rules';
import { ruleOf } from '../form/form.ts';
import type { Form } from '../form/form.ts';
import type { Answers } from './answers.ts';

/** A header, and the tickets that are left for the footer. */
export interface Layout {
  header: string;
  references: readonly string[];
}

/** No parser minds a footer, so it comes first. */
const PLACES = ['footer', 'before-subject', 'before-type', 'scope', 'after-subject'] as const;

/**
 * The ways to write the header, best first, in one group for each place of the ticket. Our own grammar
 * has just one. Of a team's own `headerPattern` nothing is known but what it accepts.
 */
export function layoutsOf(form: Form, answers: Answers): [[Layout, ...Layout[]], ...Layout[][]] {
  const { settings } = form;
  const { type, scope, tickets, subject, header } = answers;
  const position = getTicketPosition(settings);
  if (header !== '') {
    const references = tickets.filter((ticket) => position === 'footer' || !header.includes(ticket));
    return [[{ header, references }]];
  }

  const mayMark = ruleOf(form, 'subject-exclamation-mark')?.when !== 'never';
  const hasMark = answers.breaking !== '' && mayMark;
  const write = (place: TicketPosition, written = tickets, isBreaking = hasMark): Layout => ({
    header: getGrammar(settings).format(
      { type, scope, isBreaking, subject, tickets: place === 'footer' ? [] : written },
      place,
    ),
    references: place === 'footer' ? tickets : [],
  });
  if (settings.parser === 'grammar') return [[write(position)]];

  const spellings = (place: TicketPosition, isBreaking: boolean): Layout[] => {
    const bare = write('footer', [], isBreaking);
    if (place === 'footer' || tickets.length === 0) return [bare];
    const rows = ['%', '[%]', '(%)', '%:', '% -', '% |'].map((shape) =>
      shape.split('%').join(tickets.join(', ')),
    );
    const around = (row: string): Layout =>
      place === 'before-type' || place === 'after-subject'
        ? {
            header: place === 'before-type' ? `${row} ${bare.header}` : `${bare.header} ${row}`,
            references: [],
          }
        : write(place, [row], isBreaking);
    return [write(place, tickets, isBreaking), ...rows.map(around)];
  };
  const places = position === 'anywhere' ? PLACES : [position];
  // The footer alone says that a change is breaking, so a pattern without `!` loses nothing.
  const marks = hasMark ? [true, false] : [false];
  return [[write(places[0])], ...places.flatMap((place) => marks.map((mark) => spellings(place, mark)))];
}
