import { memoize } from '@commitpact/core';
import type * as ts from 'typescript';
import type { TreeSnapshot } from '../files/snapshot.ts';
import { resolveImport } from '../manifest/resolve.ts';
import type { TreeWorkspace } from '../manifest/workspace.ts';
import type { DiffSide } from '../types.ts';
import { collectFileFacts, type FileSyntaxFacts } from './file-facts.ts';
import { createOutline, type OutlineItem } from './outline.ts';
import { parseFile } from './parse.ts';

export interface ParsedModule {
  contentId: string | undefined;
  file: ts.SourceFile;
  facts: FileSyntaxFacts;
  outline: OutlineItem[];
  /** The file behind each specifier, where it is in the tree. */
  resolvedImports: Map<string, string | undefined>;
}

export type ModuleGraph = ReadonlyMap<string, ParsedModule>;

const syntaxOf = memoize((file: ts.SourceFile): Pick<ParsedModule, 'facts' | 'outline'> => {
  const facts = collectFileFacts(file);
  return { facts, outline: createOutline(file, facts.imports.keys()) };
});

/** The entry files and all that they import, by path. */
export async function loadModuleGraph(
  workspace: TreeWorkspace,
  side: DiffSide,
  entries: readonly string[],
): Promise<ModuleGraph> {
  const graph = new Map<string, ParsedModule>();
  const started = new Set<string>();
  const load = async (path: string): Promise<void> => {
    if (started.has(path)) return;
    started.add(path);
    const module = await loadModule(workspace.snapshot, side, path);
    const { facts, resolvedImports: resolved } = module;
    graph.set(path, module);
    await Promise.all(
      [...facts.imports.keys(), ...facts.augmentedModules].map(async (specifier) => {
        const target = await resolveImport(workspace, path, specifier);
        resolved.set(specifier, target);
        if (target) await load(target);
      }),
    );
  };
  await Promise.all(entries.map(load));
  // Reads finish in any order, and the order of files shows in the checker's results.
  return new Map([...graph].sort(([a], [b]) => (a < b ? -1 : 1)));
}

/** One file, with none of its imports resolved. */
export async function loadModule(
  snapshot: TreeSnapshot,
  side: DiffSide,
  path: string,
): Promise<ParsedModule> {
  const file = await parseFile(snapshot, side, path);
  return {
    contentId: await snapshot.getContentId(path),
    file,
    ...syntaxOf(file),
    resolvedImports: new Map(),
  };
}
