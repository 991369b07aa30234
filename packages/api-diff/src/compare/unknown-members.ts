// Whether something may have members that the checker cannot list.
import { memoize } from '@commitpact/core';
import * as ts from 'typescript';
import { splitDottedName } from '../program/file-facts.ts';
import { OPAQUE_MARKER } from '../program/stubs.ts';
import { isInJavaScript, getSymbolName } from '../program/declarations.ts';
import { isStubSymbol, getIntersectionMembers, getTypeSymbol } from '../program/type-queries.ts';

/** Node's EventEmitter is the base of so many classes that it pays to know what it has. */
const EMITTER_MEMBER = /^(?:on|once|off|emit|eventNames|\w*[lL]isteners?(?:Count)?|\[.*)$/;

/** With `wanted`: whether that member in particular may be there unseen. */
export function hasUnknownMembers(checker: ts.TypeChecker, type: ts.Type, wanted?: ts.Symbol): boolean {
  const markers = checker
    .getPropertiesOfType(type)
    .map(getSymbolName)
    .filter((member) => member.startsWith(OPAQUE_MARKER));
  const declarations = getIntersectionMembers(type).flatMap(
    (part) => getTypeSymbol(part)?.declarations ?? [],
  );
  const bases = [...markers, ...unknownBasesOf(checker, type)];
  const mayHave = (base: string): boolean =>
    !wanted || !/\bEventEmitter$/.test(base) || EMITTER_MEMBER.test(getSymbolName(wanted));
  const isMethod = !!wanted && !!(wanted.flags & ts.SymbolFlags.Method);
  return bases.some(mayHave) || declarations.some((node) => isFilledAtRunTime(node, isMethod));
}

/** `Pick<Foreign, 'a'>` has the member, but says nothing else about it. */
export function isPicked(checker: ts.TypeChecker, member: ts.Symbol): boolean {
  return !member.declarations?.length && !!(checker.getTypeOfSymbol(member).flags & ts.TypeFlags.Unknown);
}

/** The names of the classes from outside the tree that a type extends, directly or not. */
export function unknownBasesOf(checker: ts.TypeChecker, type: ts.Type, seen = new Set<ts.Node>()): string[] {
  const declarations = getIntersectionMembers(type).flatMap(
    (part) => getTypeSymbol(part)?.declarations ?? [],
  );
  return declarations.flatMap((declaration) => {
    if (seen.has(declaration) || !(ts.isClassLike(declaration) || ts.isInterfaceDeclaration(declaration)))
      return [];
    seen.add(declaration);
    const clause = declaration.heritageClauses?.find(({ token }) => token === ts.SyntaxKind.ExtendsKeyword);
    return (clause?.types ?? []).flatMap((node) => {
      const base = checker.getTypeAtLocation(ts.isClassLike(declaration) ? node.expression : node);
      const isUnknown = base.flags & ts.TypeFlags.Any || isStubSymbol(getTypeSymbol(base));
      return isUnknown ? [splitDottedName(node.expression).join('.')] : unknownBasesOf(checker, base, seen);
    });
  });
}

/** An object, function or class in JavaScript that its file extends with computed names, a copy or a mixin. */
function isFilledAtRunTime(declaration: ts.Declaration, isMethod: boolean): boolean {
  if (!isInJavaScript(declaration)) return false;
  const file = declaration.getSourceFile();
  if (ts.isSourceFile(declaration)) return exportsAtRunTime(file);
  const [name] = splitDottedName(ts.getNameOfDeclaration(declaration));
  // What is copied onto `this` is data.
  const filled = filledNamesOf(file);
  return name !== undefined && (filled.has(name) || (!isMethod && filled.has(`${name}#`)));
}

export function exportsAtRunTime(file: ts.SourceFile): boolean {
  return isInJavaScript(file) && ['exports', 'module'].some((name) => filledNamesOf(file).has(name));
}

/** `module.exports = Object.assign(main, { more })` has a type that lists everything. */
function isExportedMerge({ parent, arguments: [, ...sources] }: ts.CallExpression): boolean {
  const isExported =
    ts.isExportAssignment(parent) ||
    (ts.isBinaryExpression(parent) && splitDottedName(parent.left).join('.') === 'module.exports');
  return isExported && sources.every(ts.isObjectLiteralExpression);
}

/** The names of what a file fills at run time. `Name#` stands for the instances of a class. */
export const filledNamesOf = memoize((file: ts.SourceFile): Set<string> => {
  const names = new Set<string>();
  const add = (target: ts.Node | undefined, from: ts.Node): void => {
    const [first, ...rest] = splitDottedName(target);
    const owner =
      target?.kind === ts.SyntaxKind.ThisKeyword
        ? ts.findAncestor(from, ts.isClassLike)?.name?.text.concat('#')
        : first;
    if (owner && rest.every((part) => part === 'prototype' || part === 'exports')) names.add(owner);
  };
  const visit = (node: ts.Node): void => {
    if (ts.isBinaryExpression(node) && node.operatorToken.kind === ts.SyntaxKind.EqualsToken) {
      if (ts.isElementAccessExpression(node.left) && !ts.isStringLiteralLike(node.left.argumentExpression))
        add(node.left.expression, node);
      if (splitDottedName(node.left).at(-1) === 'prototype' && !ts.isObjectLiteralExpression(node.right))
        add(node.left, node);
    } else if (ts.isCallExpression(node)) {
      const callee = splitDottedName(node.expression).at(-1) ?? '';
      const [target, key] = node.arguments;
      const isSeen =
        callee === 'assign'
          ? isExportedMerge(node)
          : callee === 'defineProperty' && key && ts.isStringLiteralLike(key);
      if (/assign|define|extend|mixin|inherits|setPrototypeOf/i.test(callee) && !isSeen) add(target, node);
      for (const argument of isSeen ? [] : node.arguments)
        if (/^(?:module\.)?exports$|\.prototype$/.test(splitDottedName(argument).join('.')))
          add(argument, node);
    }
    ts.forEachChild(node, visit);
  };
  visit(file);
  return names;
});
