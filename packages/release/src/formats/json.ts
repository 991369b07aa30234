import { findNodeAtLocation, parseTree, printParseErrorCode } from 'jsonc-parser';
import type { ParseError } from 'jsonc-parser';
import { createVersionField, getLineNumber } from './format.ts';
import type { VersionField, VersionFormat } from './format.ts';

function fieldsAt(text: string, paths: readonly string[][]): VersionField[] {
  const errors: ParseError[] = [];
  const root = parseTree(text, errors, { allowTrailingComma: true });
  const [error] = errors;
  if (error) {
    const cause = printParseErrorCode(error.error)
      .replace(/\B[A-Z]/g, ' $&')
      .toLowerCase();
    throw new Error(`${cause} in line ${getLineNumber(text, error.offset)}`);
  }
  return paths.flatMap((path) => {
    const node = root && findNodeAtLocation(root, path);
    return node && node.type !== 'null'
      ? [createVersionField(text, node.offset, node.offset + node.length)]
      : [];
  });
}

export const json: VersionFormat = (text) => fieldsAt(text, [['version']]);

export const openApiJson: VersionFormat = (text) => fieldsAt(text, [['info', 'version']]);

/** npm's lock file repeats the version of the package in `folder`, which is '' for its own. */
export function npmLock(folder: string): VersionFormat {
  return (text) => fieldsAt(text, [...(folder === '' ? [['version']] : []), ['packages', folder, 'version']]);
}
