import { parse, type ParseError } from 'jsonc-parser';

export type JsonObject = Readonly<Record<string, unknown>>;

/** Allows comments and trailing commas. Undefined when the text is not an object. */
export function parseJsonObject(text: string | undefined): JsonObject | undefined {
  const errors: ParseError[] = [];
  const value: unknown = parse(text ?? '', errors, { allowTrailingComma: true });
  return errors.length === 0 ? asObject(value) : undefined;
}

export function asObject(value: unknown): JsonObject | undefined {
  return typeof value === 'object' && value && !Array.isArray(value) ? (value as JsonObject) : undefined;
}

/** The strings in a value that should be a string or a list of them. */
export function asStrings(value: unknown): string[] {
  return [value].flat().filter((item) => typeof item === 'string');
}
