// In a close-knit library one edit reaches nearly everything, but mostly through exported types, which are compared
// on their own. Of a declaration that it reaches only so, all that matters is which way those types flow.
import { memoize } from '@commitpact/core';
import * as ts from 'typescript';
import { isInJavaScript, getNodeKey, getVisibilityRank } from '../program/declarations.ts';
import { getRepoPath } from '../program/parse.ts';
import type { Flow } from '../proof/usage-sites.ts';
import { sidesDiffer, someSide, mapSides, zipSides } from '../sides.ts';
import type { BeforeAfter } from '../types.ts';
import { visitExportedType } from './exported-types.ts';
import { mentionsIn } from './type-references.ts';
import { isHandle } from './typical-usage.ts';
import { isEdited, isUntouched } from './change-detection.ts';
import { exportedTypeOf, isFirstVisit, type Subject, type Trail, type Walk } from './comparison.ts';

type Symbols = BeforeAfter<ts.Symbol>;

/** Says whether these declarations need no comparing. If so, the walk goes on at the exported types in them. */
export function takeShortcut(walk: Walk, symbols: Symbols, trail: Trail): boolean {
  if (isAffected(walk, symbols)) return false;
  const follow = (owner: Symbols, flow: Flow): void => {
    for (const { symbols: inner, signs } of mentionsOf(walk, owner))
      for (const sign of signs) {
        const way = sign > 0 ? flow : flow === 'in' ? 'out' : 'in';
        const subject = boundaryAt(walk, inner);
        if (subject) visitExportedType(walk, subject, way, trail.isUnusual);
        else if (
          isFirstVisit(
            walk,
            { ...trail, place: { flow: way } },
            'via',
            getNodeKey(inner.before.declarations?.[0]),
          )
        )
          follow(inner, way);
      }
  };
  follow(symbols, trail.place.flow);
  return true;
}

/** An exported object type that shows its changes when it is compared itself. Much can be computed from edited data. */
export function boundaryAt(walk: Walk, symbols: Symbols): Subject | undefined {
  const subject = exportedTypeOf(walk, symbols);
  if (!subject) return undefined;
  const { before: checker } = walk.checkers;
  const alias = symbols.before.declarations?.find(ts.isTypeAliasDeclaration);
  if (symbols.before.flags & ts.SymbolFlags.Enum || (alias && !ts.isTypeLiteralNode(alias.type)))
    return undefined;
  return !isEdited(symbols) || isHandle(checker, checker.getDeclaredTypeOfSymbol(symbols.before))
    ? subject
    : undefined;
}

const verdictsOf = memoize<Walk, Map<ts.Symbol, { after: ts.Symbol; isAffected: boolean }>>(() => new Map());

/** Whether it was edited, or mentions something that was, short of a boundary. */
function isAffected(walk: Walk, start: Symbols): boolean {
  const verdicts = verdictsOf(walk);
  const open = new Map<ts.Symbol, ts.Symbol>();
  const visit = (symbols: Symbols): boolean => {
    const { before, after } = symbols;
    const known = verdicts.get(before);
    if (known?.after === after) return known.isAffected;
    if (open.get(before) === after) return false;
    open.set(before, after);
    walk.budget.spend(1);
    const isFound =
      isEdited(symbols) ||
      someSide(
        symbols,
        ({ declarations = [] }) => declarations.length === 0 || declarations.some(hasInference),
      ) ||
      sidesDiffer(
        symbols,
        ({ declarations = [] }, side) =>
          declarations.flatMap((node) => mentionsIn(walk.checkers[side], node)).length,
      ) ||
      mentionsOf(walk, symbols).some((inner) => !boundaryAt(walk, inner.symbols) && visit(inner.symbols));
    if (isFound) verdicts.set(before, { after, isAffected: true });
    return isFound;
  };
  if (visit(start)) return true;
  // Within a cycle, only the end of the search shows that nothing is affected.
  for (const [before, after] of open) verdicts.set(before, { after, isAffected: false });
  return false;
}

/** What two declarations that read the same mention, but for what the change does not reach. */
function mentionsOf(walk: Walk, symbols: Symbols): { symbols: Symbols; signs: readonly number[] }[] {
  const lists = mapSides(symbols, ({ declarations = [] }, side) =>
    declarations.filter(getRepoPath).flatMap((node) => mentionsIn(walk.checkers[side], node)),
  );
  walk.budget.spend(lists.before.length);
  return zipSides(lists)
    .map((pair) => ({ symbols: mapSides(pair, ({ symbol }) => symbol), signs: pair.before.signs }))
    .filter(
      ({ symbols: inner }) =>
        !(inner.before.flags & ts.SymbolFlags.TypeParameter) && !isUntouched(walk, inner),
    );
}

/** Whether its type may depend on more than it mentions. */
const hasInference = memoize((node: ts.Node): boolean => {
  if (isInJavaScript(node) || ts.isSourceFile(node) || ts.isModuleDeclaration(node)) return true;
  if (ts.isClassLike(node))
    return node.members.some((member) => getVisibilityRank(member) < 2 && hasInference(member));
  if (ts.isTypeElement(node) && !ts.isAccessor(node)) return false;
  if (ts.isInterfaceDeclaration(node) || ts.isTypeAliasDeclaration(node) || ts.isEnumDeclaration(node))
    return false;
  const { type, parameters = [] } = node as Partial<ts.SignatureDeclaration>;
  const needsType = !ts.isConstructorDeclaration(node) && !ts.isSetAccessor(node);
  return (needsType && !type) || parameters.some((each) => !each.type);
});
