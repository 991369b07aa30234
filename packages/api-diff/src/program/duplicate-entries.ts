import { createHash } from 'node:crypto';
import { memoize } from '@commitpact/core';
import type * as ts from 'typescript';
import type { EntryPointPair } from '../manifest/entries.ts';
import { mapSides } from '../sides.ts';
import type { BeforeAfter } from '../types.ts';
import type { ModuleGraph } from './graph.ts';

/** Committed declarations often come once for each module format. The first of such copies stands for all. */
export function removeDuplicateEntries(
  graphs: BeforeAfter<ModuleGraph>,
  entries: readonly EntryPointPair[],
): EntryPointPair[] {
  const nameOf = ({ packageFolder, specifier }: EntryPointPair): string => `${packageFolder} ${specifier}`;
  const seen = new Set<string>();
  return entries.filter((entry) => {
    if (entries.every((other) => other === entry || nameOf(other) !== nameOf(entry))) return true;
    const texts = mapSides(graphs, (graph, side) => hashOf(graph, entry[side]));
    const key = JSON.stringify([nameOf(entry), texts]);
    return !seen.has(key) && seen.add(key);
  });
}

/** Of a file and all that it imports, whatever the extensions in their imports. */
function hashOf(graph: ModuleGraph, entry: string): string {
  const hash = createHash('sha1');
  const paths = new Set([entry]);
  for (const path of paths) {
    const module = graph.get(path);
    if (module) hash.update(hashOfFile(module.file));
    for (const specifier of module?.facts.imports.keys() ?? [])
      paths.add(module?.resolvedImports.get(specifier) ?? '');
  }
  return hash.digest('hex');
}

const hashOfFile = memoize(({ text }: ts.SourceFile): Buffer =>
  createHash('sha1')
    .update(text.replace(/\.[cm]?js(?=['"])|^\/\/# sourceMappingURL.*/gm, ''))
    .digest(),
);
