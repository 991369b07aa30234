// Parses the source files of the two trees, and caches the results.
import { RecentCache } from '@commitpact/core';
import * as ts from 'typescript';
import { isJavaScript } from '../files/paths.ts';
import type { TreeSnapshot } from '../files/snapshot.ts';
import type { BeforeAfter, DiffSide } from '../types.ts';

interface ParsedFileVersion {
  contentId: string | undefined;
  file: ts.SourceFile;
}

/** Keeps only the latest version of each path on each side, so a long range of commits does not fill the memory. */
const parsedFiles = new RecentCache<Partial<BeforeAfter<ParsedFileVersion>>>(2000);

/** A longer JavaScript file is a bundle or data. It is parsed as an empty file. */
const MAX_SCRIPT_LENGTH = 400_000;
const oversizedFiles = new WeakSet<ts.SourceFile>();

/** The virtual folder that holds the repository's files in a compiler program. */
const TREE_ROOT = '/tree/';

/** Returns the repository path of the node's file. Returns undefined for a standard library or a generated file. */
export function getRepoPath(node: ts.Node): string | undefined {
  const { fileName } = node.getSourceFile();
  return fileName.startsWith(TREE_ROOT) ? fileName.slice(TREE_ROOT.length) : undefined;
}

export function isTooLarge(file: ts.SourceFile): boolean {
  return oversizedFiles.has(file);
}

/** The first line has the number 1. */
export function getLineNumber(node: ts.Node): number {
  const file = node.getSourceFile();
  return ts.getLineAndCharacterOfPosition(file, node.getStart(file)).line + 1;
}

/** If a file has the same content on both sides, both get the same object. The two programs then share it. */
export async function parseFile(
  snapshot: TreeSnapshot,
  side: DiffSide,
  path: string,
): Promise<ts.SourceFile> {
  const contentId = await snapshot.getContentId(path);
  const versions = parsedFiles.get(path, () => ({}));
  const cachedFile = Object.values(versions).find((version) => version.contentId === contentId)?.file;
  const file = cachedFile ?? parseText(path, (await snapshot.readText(path)) ?? '');
  versions[side] = { contentId, file };
  return file;
}

function parseText(path: string, text: string): ts.SourceFile {
  const options = {
    languageVersion: ts.ScriptTarget.Latest,
    jsDocParsingMode: ts.JSDocParsingMode.ParseForTypeInfo,
  };
  const isOversized = isJavaScript(path) && text.length > MAX_SCRIPT_LENGTH;
  const file = ts.createSourceFile(TREE_ROOT + path, isOversized ? '' : text, options, true);
  if (isOversized) oversizedFiles.add(file);
  return file;
}
