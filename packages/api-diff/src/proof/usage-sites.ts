// Where in a consumer's code a value crosses the API. The code is written only when there is something to prove.
import { ANYTHING, type Pen } from './consumer-code-writer.ts';

/** Users receive the value. `use` makes a statement of the expression that gives it. */
export interface Source {
  flow: 'out';
  write: (pen: Pen, use: (value: string) => string) => string;
}

/** Users supply the value. */
export interface Sink {
  flow: 'in';
  write: (pen: Pen, value: string) => string;
}

export type Place = Source | Sink;
export type Flow = Place['flow'];

export const source = (write: Source['write']): Source => ({ flow: 'out', write });
export const sink = (write: Sink['write']): Sink => ({ flow: 'in', write });

/** How to get a part out of a value, and how to make a value around a part. */
export interface Part {
  take: (whole: string, use: (part: string) => string, pen: Pen) => string;
  wrap: (part: string, pen: Pen) => string;
}

export function placeOfPart(place: Place, { take, wrap }: Part): Place {
  return place.flow === 'out'
    ? source((pen, use) => place.write(pen, (whole) => take(whole, use, pen)))
    : sink((pen, part) => place.write(pen, wrap(part, pen)));
}

/** The code that gets to a place, and asks nothing of it. */
export function controlOf(place: Place, pen: Pen): string {
  return place.flow === 'out' ? place.write(pen, (value) => `${value};`) : place.write(pen, ANYTHING);
}
