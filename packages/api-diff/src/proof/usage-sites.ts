// A usage site is a point in a consumer's code where a value passes between the consumer and the library.
// A consumer is a program that imports the library.
//
// For `export function load(id: string): { name: string }`, there are three sites:
//
//   lib.load(HERE)          an input: the consumer supplies the value
//   lib.load("text")        an output: the consumer receives the value
//   lib.load("text").name   an output inside the previous one
//
// A site holds a function and not a text, because its code is only needed when a possible break must be proven.
import { PLACEHOLDER_VALUE, type ConsumerCodeWriter } from './consumer-code-writer.ts';

/** The consumer receives a value here. `use` turns the expression for that value into a statement. */
export interface OutputSite {
  direction: 'output';
  write: (writer: ConsumerCodeWriter, use: (value: string) => string) => string;
}

/** The consumer supplies a value here. `value` is the expression to supply. */
export interface InputSite {
  direction: 'input';
  write: (writer: ConsumerCodeWriter, value: string) => string;
}

export type UsageSite = OutputSite | InputSite;
export type UsageDirection = UsageSite['direction'];

export function createOutputSite(write: OutputSite['write']): OutputSite {
  return { direction: 'output', write };
}

export function createInputSite(write: InputSite['write']): InputSite {
  return { direction: 'input', write };
}

/** For checks that write all of their code themselves, such as the check for a removed export. */
export const EMPTY_SITE = createOutputSite(() => '');

/** How consumer code reaches a value inside another value, such as a property or an array item. */
export interface NestedValueAccess {
  /** Reads the inner value and passes it to `use`. For a property, this is `outer.name`. */
  read: (outer: string, use: (inner: string) => string, writer: ConsumerCodeWriter) => string;
  /** Builds an outer value around the inner one. For a property, this is `{ name: inner }`. */
  wrap: (inner: string, writer: ConsumerCodeWriter) => string;
}

/** The site of a value inside the value at `site`. It has the same direction. */
export function createNestedSite(site: UsageSite, { read, wrap }: NestedValueAccess): UsageSite {
  return site.direction === 'output'
    ? createOutputSite((writer, use) => site.write(writer, (outer) => read(outer, use, writer)))
    : createInputSite((writer, inner) => site.write(writer, wrap(inner, writer)));
}

/** Writes code that only reaches the site. It compiles whatever type the value has there. */
export function writeMinimalUsage(site: UsageSite, writer: ConsumerCodeWriter): string {
  return site.direction === 'output'
    ? site.write(writer, (value) => `${value};`)
    : site.write(writer, PLACEHOLDER_VALUE);
}
