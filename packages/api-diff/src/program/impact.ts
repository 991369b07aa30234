// How far a change can reach. What it cannot reach is not compared.
import { getOrCreate } from '../files/snapshot.ts';
import type { BeforeAfter } from '../types.ts';
import type { ModuleGraph, ParsedModule } from './graph.ts';
import { ALL_NAMES, type OutlineItem } from './outline.ts';

/** For each file whose exports or globals may differ between the trees, the names in it that may. */
export type ChangeImpact = ReadonlyMap<string, ReadonlySet<string>>;

export function isNameAffected(names: ReadonlySet<string> | undefined, name: string): boolean {
  return !!names && (name === ALL_NAMES || names.has(ALL_NAMES) || names.has(name));
}

export function computeImpact({ before, after }: BeforeAfter<ModuleGraph>): ChangeImpact {
  const impact = new Map<string, Set<string>>();
  const dependents = new Map<string, Set<string>>();
  const depend = (path: string, on: string): void =>
    void getOrCreate(dependents, on, () => new Set<string>()).add(path);
  const augmenters = new Map<string, string[]>();
  for (const [path, { facts, resolvedImports: resolved }] of [...before, ...after])
    for (const [specifier, target] of resolved) {
      if (target) depend(path, target);
      if (!target || !facts.augmentedModules.includes(specifier)) continue;
      depend(target, path);
      augmenters.set(target, [...(augmenters.get(target) ?? []), path]);
    }

  const pending = new Set([...before.keys(), ...after.keys()]);
  for (const path of pending) {
    pending.delete(path);
    const [old, current] = [before.get(path), after.get(path)];
    const isAugmented = augmenters.get(path)?.some((other) => impact.has(other));
    const names =
      old && current && !isAugmented
        ? reachedIn({ before: old, after: current }, impact)
        : new Set([ALL_NAMES]);
    const known = impact.get(path) ?? new Set();
    if ([...names].every((name) => known.has(name))) continue;
    impact.set(path, new Set([...known, ...names]));
    for (const dependent of dependents.get(path) ?? []) pending.add(dependent);
  }
  return impact;
}

/** Empty when no export is among them. */
function reachedIn({ before, after }: BeforeAfter<ParsedModule>, impact: ChangeImpact): Set<string> {
  const isEdited = before.contentId !== after.contentId;
  if (isEdited && (before.facts.isUnreadable || after.facts.isUnreadable)) return new Set([ALL_NAMES]);
  const items = isEdited ? [...before.outline, ...after.outline] : after.outline;
  const names = new Set(isEdited ? editedNames(before.outline, after.outline) : []);
  for (const { imports, declaredNames: declares, isExportStar: passesOn } of items)
    for (const [specifier, name] of imports) {
      const targets = [before, after].flatMap(({ resolvedImports: resolved }) =>
        resolved.has(specifier) ? [resolved.get(specifier)] : [],
      );
      const isMoved = targets.some((target) => target !== targets[0]);
      const reached = impact.get(targets[0] ?? '');
      if (isMoved || isNameAffected(reached, name))
        for (const own of passesOn && !isMoved ? (reached ?? []) : declares) names.add(own);
    }
  spread(names, items);
  // To be exported, or no longer, means something only to other files.
  if (isEdited) for (const name of newlyExposed(before.outline, after.outline)) names.add(name);
  const isExported = ({ isExported, declaredNames: declares }: OutlineItem): boolean =>
    isExported && declares.some((name) => names.has(name) || (name === ALL_NAMES && names.size > 0));
  return items.some(isExported) ? names : new Set();
}

/** The names that only one of the two exports. */
function newlyExposed(...outlines: (readonly OutlineItem[])[]): string[] {
  const [one = new Set<string>(), other = new Set<string>()] = outlines.map(
    (items) =>
      new Set(items.flatMap(({ isExported, declaredNames: declares }) => (isExported ? declares : []))),
  );
  return [...one, ...other].filter((name) => one.has(name) !== other.has(name));
}

function editedNames(before: readonly OutlineItem[], after: readonly OutlineItem[]): string[] {
  const textsOf = (items: readonly OutlineItem[]): Map<string, string> => {
    const texts = new Map<string, string>();
    for (const { declaredNames: declares, text } of items)
      for (const name of declares) texts.set(name, (texts.get(name) ?? '') + text);
    return texts;
  };
  const [old, current] = [textsOf(before), textsOf(after)];
  return [...old.keys(), ...current.keys()].filter((name) => old.get(name) !== current.get(name));
}

/** Adds all that mentions one of the names, directly or not. */
function spread(names: Set<string>, items: readonly OutlineItem[]): void {
  if (names.size === 0) return;
  const followers = new Map<string, OutlineItem[]>();
  for (const item of items)
    for (const name of [...item.mentionedNames, ...item.declaredNames])
      getOrCreate(followers, name, (): OutlineItem[] => []).push(item);
  for (const name of names)
    for (const { declaredNames: declares } of followers.get(name) ?? [])
      for (const own of declares) names.add(own);
}
