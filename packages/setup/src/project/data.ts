// Settings files as plain data. Users may have put anything there, so each step checks what it gets.
import { getErrorSummary } from '@commitpact/core';
import { isPlainObject } from '@commitpact/release';
import type { PlainObject } from '@commitpact/release';
import { parse as parseJsonc } from 'jsonc-parser';
import { parseDocument } from 'yaml';
import type { Files } from './files.ts';

export const itemsOf = (value: unknown): unknown[] => (Array.isArray(value) ? value : []);

/** Undefined for text that is not one YAML document. */
export function yamlData(text: string): unknown {
  try {
    const document = parseDocument(text, { merge: true });
    return document.errors.length === 0 ? document.toJS({ maxAliasCount: 10_000 }) : undefined;
  } catch {
    return undefined;
  }
}

/** What keeps a YAML file from being read, in words that follow its name. */
export function yamlFault(files: Files, file: string): string | undefined {
  const [error] = /\.ya?ml$/.test(file) ? parseDocument(files.read(file)?.text ?? '').errors : [];
  if (error?.code === 'MULTIPLE_DOCS') return 'holds several YAML documents';
  return error && `is not valid YAML (${getErrorSummary(error).replace(/:$/, '')})`;
}

/** A YAML or JSON file, by its name. Empty if it is missing or holds no object. */
export function readData(files: Files, file: string): PlainObject {
  const text = files.read(file)?.text ?? '';
  const data: unknown = /\.ya?ml$/.test(file) ? yamlData(text) : parseJsonc(text);
  return isPlainObject(data) ? data : {};
}
