// Reads package.json and tsconfig.json files, in which any field may have an unexpected type.
import { parse, type ParseError } from 'jsonc-parser';

export type JsonObject = Readonly<Record<string, unknown>>;

/** Accepts comments and trailing commas. Returns undefined if the text is not a valid JSON object. */
export function parseJsonObject(text: string | undefined): JsonObject | undefined {
  const errors: ParseError[] = [];
  const value: unknown = parse(text ?? '', errors, { allowTrailingComma: true });
  return errors.length === 0 ? asObject(value) : undefined;
}

export function asObject(value: unknown): JsonObject | undefined {
  return typeof value === 'object' && value && !Array.isArray(value) ? (value as JsonObject) : undefined;
}

/** Reads a field that holds a string or a list of strings. Values of other types are left out. */
export function asStrings(value: unknown): string[] {
  return [value].flat().filter((item) => typeof item === 'string');
}
