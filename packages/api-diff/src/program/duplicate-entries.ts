// A package often has the same declarations once for each module format, such as index.d.mts and index.d.cts.
// It is enough to compare one of these copies.
import { createHash } from 'node:crypto';
import { memoize } from '@commitpact/core';
import type * as ts from 'typescript';
import type { EntryPointPair } from '../manifest/entries.ts';
import { mapSides } from '../sides.ts';
import type { BeforeAfter } from '../types.ts';
import type { ModuleGraph } from './graph.ts';

/** Copies may differ in the extensions of their imports ('./a.mjs', './a.cjs') and in their source map comments. */
const FORMAT_SPECIFIC_TEXT = /\.[cm]?js(?=['"])|^\/\/# sourceMappingURL.*/gm;

/** Keeps only the first of the entry points that have the same import specifier and the same content. */
export function removeDuplicateEntries(
  graphs: BeforeAfter<ModuleGraph>,
  entries: readonly EntryPointPair[],
): EntryPointPair[] {
  const getName = ({ packageFolder, specifier }: EntryPointPair): string => `${packageFolder} ${specifier}`;
  const seenKeys = new Set<string>();
  return entries.filter((entry) => {
    const hasUniqueName = entries.every((other) => other === entry || getName(other) !== getName(entry));
    if (hasUniqueName) return true;
    const hashes = mapSides(graphs, (graph, side) => hashWithImports(graph, entry[side]));
    const key = JSON.stringify([getName(entry), hashes]);
    if (seenKeys.has(key)) return false;
    seenKeys.add(key);
    return true;
  });
}

/** Hashes a file and every file that it imports, directly or indirectly. */
function hashWithImports(graph: ModuleGraph, entryFile: string): string {
  const hash = createHash('sha1');
  const paths = new Set([entryFile]);
  for (const path of paths) {
    const module = graph.get(path);
    if (!module) continue;
    hash.update(hashFile(module.file));
    for (const specifier of module.facts.imports.keys())
      paths.add(module.resolvedImports.get(specifier) ?? '');
  }
  return hash.digest('hex');
}

const hashFile = memoize(({ text }: ts.SourceFile): Buffer =>
  createHash('sha1').update(text.replace(FORMAT_SPECIFIC_TEXT, '')).digest(),
);
