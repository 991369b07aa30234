// Detects types that may have members which the compiler cannot see.
//
// For example, `class Client extends Base` loses its method `close`, and `Base` comes from a dependency. `Client`
// may still inherit `close`, so the change is reported as unchecked and not as breaking. The same applies to a
// JavaScript object that gets members at run time, as in `Object.assign(Client.prototype, mixin)`.
import { memoize } from '@commitpact/core';
import * as ts from 'typescript';
import { getSymbolName, isInJavaScript } from '../program/declarations.ts';
import { splitDottedName } from '../program/file-facts.ts';
import { OPAQUE_MARKER } from '../program/stubs.ts';
import { getIntersectionMembers, getTypeSymbol, isStubSymbol } from '../program/type-queries.ts';

/**
 * The members of Node's EventEmitter, including symbol keys. So many classes extend it that it is worth
 * listing them.
 */
const EVENT_EMITTER_MEMBER = /^(?:on|once|off|emit|eventNames|\w*[lL]isteners?(?:Count)?|\[.*)$/;

/** The names of functions that usually add members to their first argument. */
const EXTENDING_FUNCTION_NAME = /assign|define|extend|mixin|inherits|setPrototypeOf/i;

const EXPORTS_OR_PROTOTYPE = /^(?:module\.)?exports$|\.prototype$/;

/** `Client#` means the instances of the class `Client`, and not the class itself. */
const INSTANCE_SUFFIX = '#';

/** With `wantedMember`, this asks only whether the type may have that one member. */
export function mayHaveUnknownMembers(
  checker: ts.TypeChecker,
  type: ts.Type,
  wantedMember?: ts.Symbol,
): boolean {
  // The stub for a type from a dependency has a marker member, which other types inherit or copy.
  const stubMarkers = checker
    .getPropertiesOfType(type)
    .map(getSymbolName)
    .filter((name) => name.startsWith(OPAQUE_MARKER));
  const externalBases = [...stubMarkers, ...listExternalBaseTypes(checker, type)];
  const mayProvideMember = (baseName: string): boolean =>
    !wantedMember ||
    !/\bEventEmitter$/.test(baseName) ||
    EVENT_EMITTER_MEMBER.test(getSymbolName(wantedMember));
  const isMethodWanted = !!wantedMember && !!(wantedMember.flags & ts.SymbolFlags.Method);
  return (
    externalBases.some(mayProvideMember) ||
    listTypeDeclarations(type).some((node) => isExtendedAtRunTime(node, isMethodWanted))
  );
}

/**
 * Detects a member such as the `a` in `Pick<External, 'a'>`. Its name is known, but its type and modifiers
 * are not.
 */
export function isPickedFromExternalType(checker: ts.TypeChecker, member: ts.Symbol): boolean {
  return !member.declarations?.length && !!(checker.getTypeOfSymbol(member).flags & ts.TypeFlags.Unknown);
}

/** Lists the names of the types from outside the repository that a type extends, directly or indirectly. */
export function listExternalBaseTypes(
  checker: ts.TypeChecker,
  type: ts.Type,
  visited = new Set<ts.Node>(),
): string[] {
  return listTypeDeclarations(type).flatMap((declaration) => {
    if (visited.has(declaration) || !(ts.isClassLike(declaration) || ts.isInterfaceDeclaration(declaration)))
      return [];
    visited.add(declaration);
    const extendsClause = declaration.heritageClauses?.find(
      ({ token }) => token === ts.SyntaxKind.ExtendsKeyword,
    );
    return (extendsClause?.types ?? []).flatMap((node) => {
      const baseType = checker.getTypeAtLocation(ts.isClassLike(declaration) ? node.expression : node);
      const isExternal = baseType.flags & ts.TypeFlags.Any || isStubSymbol(getTypeSymbol(baseType));
      return isExternal
        ? [splitDottedName(node.expression).join('.')]
        : listExternalBaseTypes(checker, baseType, visited);
    });
  });
}

function listTypeDeclarations(type: ts.Type): ts.Declaration[] {
  return getIntersectionMembers(type).flatMap((member) => getTypeSymbol(member)?.declarations ?? []);
}

/**
 * Whether a JavaScript file adds members to this object, function or class in a way that the compiler cannot
 * see.
 */
function isExtendedAtRunTime(declaration: ts.Declaration, isMethodWanted: boolean): boolean {
  if (!isInJavaScript(declaration)) return false;
  const file = declaration.getSourceFile();
  if (ts.isSourceFile(declaration)) return addsExportsAtRunTime(file);
  const [name] = splitDottedName(ts.getNameOfDeclaration(declaration));
  if (name === undefined) return false;
  const extendedNames = findNamesExtendedAtRunTime(file);
  // Code such as `Object.assign(this, options)` is assumed to copy only data, and no methods.
  return extendedNames.has(name) || (!isMethodWanted && extendedNames.has(name + INSTANCE_SUFFIX));
}

/** Detects code such as `exports[name] = value`. */
export function addsExportsAtRunTime(file: ts.SourceFile): boolean {
  return (
    isInJavaScript(file) && ['exports', 'module'].some((name) => findNamesExtendedAtRunTime(file).has(name))
  );
}

/** Finds the names of the objects to which a file adds members at run time. */
export const findNamesExtendedAtRunTime = memoize((file: ts.SourceFile): Set<string> => {
  const names = new Set<string>();
  const visit = (node: ts.Node): void => {
    for (const target of listExtendedObjects(node)) {
      const name = getExtendedName(target);
      if (name) names.add(name);
    }
    ts.forEachChild(node, visit);
  };
  visit(file);
  return names;
});

/** Lists the expressions to which this assignment or call may add members that the compiler cannot see. */
function listExtendedObjects(node: ts.Node): ts.Node[] {
  if (ts.isBinaryExpression(node) && node.operatorToken.kind === ts.SyntaxKind.EqualsToken) {
    const { left, right } = node;
    // For example `target[name] = value`.
    if (ts.isElementAccessExpression(left) && !ts.isStringLiteralLike(left.argumentExpression))
      return [left.expression];
    // For example `Client.prototype = Object.create(base)`.
    const isPrototypeReplaced =
      splitDottedName(left).at(-1) === 'prototype' && !ts.isObjectLiteralExpression(right);
    return isPrototypeReplaced ? [left] : [];
  }
  if (!ts.isCallExpression(node)) return [];
  const functionName = splitDottedName(node.expression).at(-1) ?? '';
  if (isUnderstoodByCompiler(node, functionName)) return [];
  return node.arguments.filter(
    (argument, index) =>
      (index === 0 && EXTENDING_FUNCTION_NAME.test(functionName)) ||
      // Any function that receives `exports` or a prototype may add to it.
      EXPORTS_OR_PROTOTYPE.test(splitDottedName(argument).join('.')),
  );
}

/**
 * The compiler knows which members these two calls add:
 * `Object.defineProperty(target, 'name', ...)` and `module.exports = Object.assign(main, { more })`.
 */
function isUnderstoodByCompiler(call: ts.CallExpression, functionName: string): boolean {
  if (functionName === 'defineProperty') {
    const key = call.arguments[1];
    return !!key && ts.isStringLiteralLike(key);
  }
  if (functionName !== 'assign') return false;
  const { parent } = call;
  const isExported =
    ts.isExportAssignment(parent) ||
    (ts.isBinaryExpression(parent) && splitDottedName(parent.left).join('.') === 'module.exports');
  return isExported && call.arguments.slice(1).every(ts.isObjectLiteralExpression);
}

/**
 * Returns `Client` for both `Client` and `Client.prototype`. Returns undefined for a nested object, such as
 * `Client.cache`.
 */
function getExtendedName(target: ts.Node): string | undefined {
  if (target.kind === ts.SyntaxKind.ThisKeyword)
    return ts.findAncestor(target, ts.isClassLike)?.name?.text.concat(INSTANCE_SUFFIX);
  const [name, ...properties] = splitDottedName(target);
  return properties.every((property) => property === 'prototype' || property === 'exports')
    ? name
    : undefined;
}
