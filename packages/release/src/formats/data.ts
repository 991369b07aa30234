import { getErrorSummary } from '@commitpact/core';
import { lineAt } from './format.ts';

/** A settings file as plain data. Users may have put anything there. */
export type Data = Readonly<Record<string, unknown>>;

export const isData = (value: unknown): value is Data =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

export function valueAt(data: unknown, ...keys: readonly string[]): unknown {
  return keys.reduce((at, key) => (isData(at) && Object.hasOwn(at, key) ? at[key] : undefined), data);
}

export const stringsOf = (value: unknown): string[] =>
  [value].flat().filter((each) => typeof each === 'string');

/** Parses JSON, YAML or TOML, by the file's name. It throws on text that it cannot parse. */
export async function parseData(text: string, file: string): Promise<Data> {
  if (file.endsWith('.toml')) return (await import('./toml.ts')).tomlData(text) as Data;
  if (/\.ya?ml$/.test(file))
    return { ...((await import('./yaml.ts')).parseYaml(text).toJS() as Data | null) };
  const data = parseJson(text);
  if (!isData(data)) throw new Error('it holds no JSON object');
  return data;
}

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    const offset = /position (\d+)/.exec(getErrorSummary(error))?.[1];
    const line = offset === undefined ? '' : ` in line ${lineAt(text, Number(offset))}`;
    throw new Error(
      `it is not valid JSON${line} (${getErrorSummary(error).replace(/ in JSON at position.*|, (?:\.\.\.)?".*/, '')})`,
      { cause: error },
    );
  }
}
