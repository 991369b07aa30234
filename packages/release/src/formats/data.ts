import { getErrorSummary } from '@commitpact/core';
import { getLineNumber } from './format.ts';

/** A settings file as plain data. Users may have put anything there. */
export type PlainObject = Readonly<Record<string, unknown>>;

export const isPlainObject = (value: unknown): value is PlainObject =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

export function getNestedValue(data: unknown, ...keys: readonly string[]): unknown {
  return keys.reduce((at, key) => (isPlainObject(at) && Object.hasOwn(at, key) ? at[key] : undefined), data);
}

export const toStrings = (value: unknown): string[] =>
  [value].flat().filter((each) => typeof each === 'string');

/** Parses JSON, YAML or TOML, by the file's name. It throws on text that it cannot parse. */
export async function parseData(text: string, file: string): Promise<PlainObject> {
  if (file.endsWith('.toml')) return (await import('./toml.ts')).tomlData(text) as PlainObject;
  if (/\.ya?ml$/.test(file))
    return { ...((await import('./yaml.ts')).parseYaml(text).toJS() as PlainObject | null) };
  const data = parseJson(text);
  if (!isPlainObject(data)) throw new Error('it holds no JSON object');
  return data;
}

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    const offset = /position (\d+)/.exec(getErrorSummary(error))?.[1];
    const line = offset === undefined ? '' : ` in line ${getLineNumber(text, Number(offset))}`;
    throw new Error(
      `it is not valid JSON${line} (${getErrorSummary(error).replace(/ in JSON at position.*|, (?:\.\.\.)?".*/, '')})`,
      { cause: error },
    );
  }
}
