// Finds the version in JSON files. They may contain comments and trailing commas.
import { findNodeAtLocation, parseTree, printParseErrorCode } from 'jsonc-parser';
import type { ParseError } from 'jsonc-parser';
import { createVersionField, getLineNumber } from './format.ts';
import type { VersionField, VersionFormat } from './format.ts';

function findFields(text: string, paths: readonly string[][]): VersionField[] {
  const errors: ParseError[] = [];
  const root = parseTree(text, errors, { allowTrailingComma: true });
  const [error] = errors;
  if (error) {
    // Turn a code such as `ValueExpected` into "value expected".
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

export const json: VersionFormat = (text) => findFields(text, [['version']]);

export const openApiJson: VersionFormat = (text) => findFields(text, [['info', 'version']]);

/** npm's lock file repeats the version of each package. `folder` selects the package, and is '' for the root. */
export function createNpmLockFormat(folder: string): VersionFormat {
  const packagePath = ['packages', folder, 'version'];
  return (text) => findFields(text, folder === '' ? [['version'], packagePath] : [packagePath]);
}
