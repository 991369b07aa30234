// Loads the files that a comparison needs: the entry files and everything that they import.
import { memoize } from '@commitpact/core';
import type * as ts from 'typescript';
import type { TreeSnapshot } from '../files/snapshot.ts';
import { resolveImport } from '../manifest/resolve-import.ts';
import type { TreeWorkspace } from '../manifest/workspace.ts';
import type { DiffSide } from '../types.ts';
import { collectFileFacts, type FileSyntaxFacts } from './file-facts.ts';
import { createOutline, type OutlineItem } from './outline.ts';
import { parseFile } from './parse.ts';

export interface ParsedModule {
  /** The same for files with the same content. Undefined if the file does not exist. */
  contentId: string | undefined;
  file: ts.SourceFile;
  facts: FileSyntaxFacts;
  outline: OutlineItem[];
  /** Maps each import specifier to a path in the tree, or to undefined if the module is not in the tree. */
  resolvedImports: Map<string, string | undefined>;
}

/** The loaded modules by their paths. */
export type ModuleGraph = ReadonlyMap<string, ParsedModule>;

const analyzeSyntax = memoize((file: ts.SourceFile): Pick<ParsedModule, 'facts' | 'outline'> => {
  const facts = collectFileFacts(file);
  return { facts, outline: createOutline(file, facts.imports.keys()) };
});

export async function loadModuleGraph(
  workspace: TreeWorkspace,
  side: DiffSide,
  entryFiles: readonly string[],
): Promise<ModuleGraph> {
  const graph = new Map<string, ParsedModule>();
  const startedPaths = new Set<string>();
  const loadWithImports = async (path: string): Promise<void> => {
    if (startedPaths.has(path)) return;
    startedPaths.add(path);
    const module = await loadModule(workspace.snapshot, side, path);
    const { facts, resolvedImports } = module;
    graph.set(path, module);
    await Promise.all(
      [...facts.imports.keys(), ...facts.augmentedModules].map(async (specifier) => {
        const importedPath = await resolveImport(workspace, path, specifier);
        resolvedImports.set(specifier, importedPath);
        if (importedPath) await loadWithImports(importedPath);
      }),
    );
  };
  await Promise.all(entryFiles.map(loadWithImports));
  // The reads finish in any order, but the order of the files affects the checker's results. So sort them.
  return new Map([...graph].sort(([a], [b]) => (a < b ? -1 : 1)));
}

/** Loads one file and does not resolve its imports. */
export async function loadModule(
  snapshot: TreeSnapshot,
  side: DiffSide,
  path: string,
): Promise<ParsedModule> {
  const file = await parseFile(snapshot, side, path);
  const contentId = await snapshot.getContentId(path);
  return { contentId, file, ...analyzeSyntax(file), resolvedImports: new Map() };
}
