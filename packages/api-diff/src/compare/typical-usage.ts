// Many types are both supplied and received, though users usually do only one of the two. The other is unusual use.
import * as ts from 'typescript';
import { getMainDeclaration, hasTag, isOptional, getVisibilityRank } from '../program/declarations.ts';
import {
  getCallSignatures,
  isClassInstance,
  isClassObject,
  getNamedSymbol,
  getTypeSymbol,
} from '../program/type-queries.ts';
import type { Flow } from '../proof/usage-sites.ts';
import type { Stage } from './work-queue.ts';
import type { Trail, Walk } from './comparison.ts';

const OPTIONS_NAME = /(?:Options|Opts|Config|Configuration|Settings|Props)$/;
const HANDLE_NAME = /(?:Context|Ctx)$/;

/** When to compare an object type. Undefined for a function that has no role but that of its owner. */
export function stageOf(checker: ts.TypeChecker, type: ts.Type, { place, steps }: Trail): Stage | undefined {
  const isFunction =
    getCallSignatures(checker, type).length > 0 && checker.getPropertiesOfType(type).length === 0;
  if (isFunction && !getNamedSymbol(type)) return undefined;
  if (isHandle(checker, type)) return place.flow === 'out' ? 'values' : 'handles';
  if (place.flow === 'in' || (steps.length === 0 && !getNamedSymbol(type))) return 'values';
  return isFunction || homesOf(checker, type).some(isOptions) ? 'options' : 'results';
}

/** Notes that users supply or receive a type here, unless that is unusual, in which case the trail says so. */
export function noteUse(walk: Walk, type: ts.Type, trail: Trail): Trail {
  const { checkers, uses } = walk;
  const home = (getNamedSymbol(type) ?? getTypeSymbol(type))?.declarations?.[0];
  const isExportedValue = trail.steps.length === 0 && trail.root.symbols.before !== getNamedSymbol(type);
  const isUnusual =
    trail.place.flow === 'in'
      ? isClassInstance(type) ||
        (home && hasTag(home, /@sealed\b/)) ||
        (mayBeUsed(walk, 'out', home) && isHandle(checkers.before, type))
      : !isExportedValue &&
        mayBeUsed(walk, 'in', home) &&
        checkers.before.getPropertiesOfType(type).length === 0 &&
        getCallSignatures(checkers.before, type).length > 0;
  if (trail.isUnusual || isUnusual) return { ...trail, isUnusual: true };
  for (const node of [home, ...(trail.place.flow === 'in' ? homesOf(checkers.before, type) : [])])
    uses[trail.place.flow].add(node);
  return trail;
}

/** Once the walk has left something out, it no longer knows all the uses. */
function mayBeUsed({ uses, unfinished }: Walk, flow: Flow, home: ts.Node | undefined): boolean {
  return uses[flow].has(home) || unfinished.size > 0;
}

/** Writing a class's member oneself, reading back one's options, or calling a callback that one supplied. */
export function isUnusualMember(walk: Walk, member: ts.Symbol, { place }: Trail): boolean {
  const home = getMainDeclaration(member)?.parent;
  if (place.flow === 'in') return !!home && ts.isClassLike(home);
  return mayBeUsed(walk, 'in', home) && (isOptions(home) || (isOptional(member) && isMethod(member)));
}

/** Where the library hands one out, users do not make their own. */
export function isHandle(checker: ts.TypeChecker, type: ts.Type): boolean {
  if (isClassInstance(type) || isClassObject(type) || HANDLE_NAME.test(getNamedSymbol(type)?.name ?? ''))
    return true;
  const members = checker.getPropertiesOfType(type);
  const methods = members.filter((member) => isMethod(member) && !isOptional(member));
  return methods.length >= Math.max(5, members.length / 3);
}

/** Nobody can make a value of a class with private or protected members, except by its constructor. */
export function hasSecrets(checker: ts.TypeChecker, type: ts.Type): boolean {
  return (
    isClassInstance(type) &&
    checker.getPropertiesOfType(type).some((member) => getVisibilityRank(getMainDeclaration(member)) > 0)
  );
}

/** `node` declares an object type. */
export function isOptions(node: ts.Node | undefined): boolean {
  if (node && ts.isTypeAliasDeclaration(node)) return isOptions(node.type);
  if (!node || !(ts.isInterfaceDeclaration(node) || ts.isTypeLiteralNode(node))) return false;
  const owner = ts.findAncestor(node, (each) => !ts.isTypeNode(each));
  const isNamed = owner && (ts.isInterfaceDeclaration(owner) || ts.isTypeAliasDeclaration(owner));
  if (isNamed && OPTIONS_NAME.test(owner.name.text)) return true;
  return (
    node.members.some(({ questionToken }) => questionToken) &&
    node.members.every(({ questionToken, name }) => questionToken ?? !name)
  );
}

/** The declarations that a type has its members from. */
function homesOf(checker: ts.TypeChecker, type: ts.Type): (ts.Node | undefined)[] {
  return [
    ...new Set(
      checker.getPropertiesOfType(type).flatMap((member) => getMainDeclaration(member)?.parent ?? []),
    ),
  ];
}

function isMethod(member: ts.Symbol): boolean {
  const { type: written } = (getMainDeclaration(member) ?? {}) as { type?: ts.Node };
  return !!(member.flags & ts.SymbolFlags.Method) || (!!written && ts.isFunctionTypeNode(written));
}
