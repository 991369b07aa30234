// Finds the declarations that a change can affect: the edited ones, and all that depend on them.
// Only these are compared. This step uses syntax alone, so it is much cheaper than the type checker.
import { getOrCreate } from '../files/snapshot.ts';
import type { BeforeAfter } from '../types.ts';
import type { ModuleGraph, ParsedModule } from './graph.ts';
import { ALL_NAMES, type OutlineItem } from './outline.ts';

/** Maps a path to the affected names in that file. A file is listed only if its exports or globals are affected. */
export type ChangeImpact = ReadonlyMap<string, ReadonlySet<string>>;

export function isNameAffected(affectedNames: ReadonlySet<string> | undefined, name: string): boolean {
  return !!affectedNames && (name === ALL_NAMES || affectedNames.has(ALL_NAMES) || affectedNames.has(name));
}

export function computeImpact(graphs: BeforeAfter<ModuleGraph>): ChangeImpact {
  const { dependents, augmenters } = indexDependencies(graphs);
  const impact = new Map<string, Set<string>>();
  // When a file gets new affected names, the files that depend on it are checked again.
  const pendingPaths = new Set([...graphs.before.keys(), ...graphs.after.keys()]);
  for (const path of pendingPaths) {
    pendingPaths.delete(path);
    const before = graphs.before.get(path);
    const after = graphs.after.get(path);
    const hasAffectedAugmenter = augmenters.get(path)?.some((augmenter) => impact.has(augmenter));
    const names =
      before && after && !hasAffectedAugmenter
        ? findAffectedNames({ before, after }, impact)
        : new Set([ALL_NAMES]);
    const knownNames = impact.get(path) ?? new Set();
    if ([...names].every((name) => knownNames.has(name))) continue;
    impact.set(path, new Set([...knownNames, ...names]));
    for (const dependent of dependents.get(path) ?? []) pendingPaths.add(dependent);
  }
  return impact;
}

interface DependencyIndex {
  /** For each file, the files whose types depend on it. */
  dependents: Map<string, Set<string>>;
  /** For each file, the files that add to it with `declare module`. */
  augmenters: Map<string, string[]>;
}

function indexDependencies({ before, after }: BeforeAfter<ModuleGraph>): DependencyIndex {
  const dependents = new Map<string, Set<string>>();
  const augmenters = new Map<string, string[]>();
  for (const [path, { facts, resolvedImports }] of [...before, ...after])
    for (const [specifier, importedPath] of resolvedImports) {
      if (!importedPath) continue;
      getOrCreate(dependents, importedPath, () => new Set<string>()).add(path);
      if (!facts.augmentedModules.includes(specifier)) continue;
      getOrCreate(dependents, path, () => new Set<string>()).add(importedPath);
      getOrCreate(augmenters, importedPath, (): string[] => []).push(path);
    }
  return { dependents, augmenters };
}

/** Returns the affected names of one file. If none of them is exported, returns an empty set. */
function findAffectedNames({ before, after }: BeforeAfter<ParsedModule>, impact: ChangeImpact): Set<string> {
  const isEdited = before.contentId !== after.contentId;
  if (isEdited && (before.facts.isUnreadable || after.facts.isUnreadable)) return new Set([ALL_NAMES]);
  const items = isEdited ? [...before.outline, ...after.outline] : after.outline;
  const names = new Set(isEdited ? findEditedNames(before.outline, after.outline) : []);

  for (const { imports, declaredNames, isExportStar } of items)
    for (const [specifier, importedName] of imports) {
      const importedPaths = [before, after].flatMap(({ resolvedImports }) =>
        resolvedImports.has(specifier) ? [resolvedImports.get(specifier)] : [],
      );
      const hasTargetChanged = importedPaths.some((path) => path !== importedPaths[0]);
      const affectedImports = impact.get(importedPaths[0] ?? '');
      if (!hasTargetChanged && !isNameAffected(affectedImports, importedName)) continue;
      // `export *` re-exports the affected names unchanged. Any other item is affected as a whole.
      const newNames = isExportStar && !hasTargetChanged ? (affectedImports ?? []) : declaredNames;
      for (const name of newNames) names.add(name);
    }
  addDependentNames(names, items);
  // Adding or removing `export` affects only other files, so these names are added after the local dependents.
  if (isEdited) for (const name of findChangedExports(before.outline, after.outline)) names.add(name);

  const isAffectedExport = ({ isExported, declaredNames }: OutlineItem): boolean =>
    isExported && declaredNames.some((name) => names.has(name) || (name === ALL_NAMES && names.size > 0));
  return items.some(isAffectedExport) ? names : new Set();
}

/** Returns the names that only one of the two versions exports. */
function findChangedExports(before: readonly OutlineItem[], after: readonly OutlineItem[]): string[] {
  const getExportedNames = (items: readonly OutlineItem[]): Set<string> =>
    new Set(items.flatMap(({ isExported, declaredNames }) => (isExported ? declaredNames : [])));
  const oldNames = getExportedNames(before);
  const newNames = getExportedNames(after);
  return [...oldNames, ...newNames].filter((name) => oldNames.has(name) !== newNames.has(name));
}

function findEditedNames(before: readonly OutlineItem[], after: readonly OutlineItem[]): string[] {
  const oldTexts = getTextsByName(before);
  const newTexts = getTextsByName(after);
  return [...oldTexts.keys(), ...newTexts.keys()].filter((name) => oldTexts.get(name) !== newTexts.get(name));
}

/** A name can have several declarations, such as overloads. Their texts are joined. */
function getTextsByName(items: readonly OutlineItem[]): Map<string, string> {
  const texts = new Map<string, string>();
  for (const { declaredNames, text } of items)
    for (const name of declaredNames) texts.set(name, (texts.get(name) ?? '') + text);
  return texts;
}

/** Adds to `names` every declaration in the file that uses one of them, directly or indirectly. */
function addDependentNames(names: Set<string>, items: readonly OutlineItem[]): void {
  if (names.size === 0) return;
  const itemsByName = new Map<string, OutlineItem[]>();
  for (const item of items)
    for (const name of [...item.mentionedNames, ...item.declaredNames])
      getOrCreate(itemsByName, name, (): OutlineItem[] => []).push(item);
  // The loop also visits the names that it adds.
  for (const name of names)
    for (const { declaredNames } of itemsByName.get(name) ?? [])
      for (const dependentName of declaredNames) names.add(dependentName);
}
