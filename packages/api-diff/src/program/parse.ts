import { RecentCache } from '@commitpact/core';
import * as ts from 'typescript';
import { isJavaScript } from '../files/paths.ts';
import type { TreeSnapshot } from '../files/snapshot.ts';
import type { BeforeAfter, DiffSide } from '../types.ts';

/** The last version of a file on each side, and no more, so that a long range does not grow. */
const parsed = new RecentCache<Partial<BeforeAfter<{ id: string | undefined; file: ts.SourceFile }>>>(2000);

/** A script of this size is a bundle or data. */
const LONGEST_SCRIPT = 400_000;
const tooLarge = new WeakSet<ts.SourceFile>();

const TREE_ROOT = '/tree/';

/** The path in the repository, or undefined for a library or a stub. */
export function getRepoPath(node: ts.Node): string | undefined {
  const { fileName } = node.getSourceFile();
  return fileName.startsWith(TREE_ROOT) ? fileName.slice(TREE_ROOT.length) : undefined;
}

export function isTooLarge(file: ts.SourceFile): boolean {
  return tooLarge.has(file);
}

export function getLineNumber(node: ts.Node): number {
  const file = node.getSourceFile();
  return ts.getLineAndCharacterOfPosition(file, node.getStart(file)).line + 1;
}

/** A file that is the same on both sides is one object, which both programs share. */
export async function parseFile(
  snapshot: TreeSnapshot,
  side: DiffSide,
  path: string,
): Promise<ts.SourceFile> {
  const id = await snapshot.getContentId(path);
  const versions = parsed.get(path, () => ({}));
  const parse = async (): Promise<ts.SourceFile> => {
    const options = {
      languageVersion: ts.ScriptTarget.Latest,
      jsDocParsingMode: ts.JSDocParsingMode.ParseForTypeInfo,
    };
    const text = (await snapshot.readText(path)) ?? '';
    const isLeftOut = isJavaScript(path) && text.length > LONGEST_SCRIPT;
    const file = ts.createSourceFile(TREE_ROOT + path, isLeftOut ? '' : text, options, true);
    if (isLeftOut) tooLarge.add(file);
    return file;
  };
  const file = Object.values(versions).find((version) => version.id === id)?.file ?? (await parse());
  versions[side] = { id, file };
  return file;
}
