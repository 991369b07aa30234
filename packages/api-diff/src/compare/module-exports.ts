import * as ts from 'typescript';
import { splitDottedName } from '../program/file-facts.ts';
import { findAmbientModuleWrapper } from '../program/program.ts';
import { getBoundSymbol, resolveModuleExport } from '../program/internals.ts';
import {
  isInJavaScript,
  isInternal,
  getSymbolName,
  getVisibilityRank,
  getMainDeclaration,
} from '../program/declarations.ts';
import {
  isClassObject,
  isStandardLibSymbol,
  isStubSymbol,
  isStructured,
  getTypeSymbol,
} from '../program/type-queries.ts';
import { exportsAtRunTime, filledNamesOf, hasUnknownMembers } from './unknown-members.ts';

export interface Export {
  /** With every alias followed. */
  symbol: ts.Symbol;
  /** As it is exported. */
  alias: ts.Symbol;
  isValue: boolean;
  isType: boolean;
  isInternal: boolean;
  /** From a dependency or from a file that is not in the tree. */
  isForeign: boolean;
  /** The default import that a CommonJS module has without declaring it. */
  isImplied?: boolean;
  /** The module itself, which only a default import gives. */
  isWhole?: boolean;
}

/** What a module or a namespace exports. */
export interface Surface {
  exports: Map<string, Export>;
  /** Modules outside the tree whose exports it passes on. */
  foreignStars: string[];
  /** Whether it also exports names that are only known at run time. */
  isDynamic: boolean;
}

export function surfaceOfFile(checker: ts.TypeChecker, file: ts.SourceFile): Surface {
  const module = getBoundSymbol(findAmbientModuleWrapper(file) ?? file);
  if (module) return surfaceOf(checker, checker.getMergedSymbol(module));
  return { exports: new Map(), foreignStars: [], isDynamic: /\bexports\b|\bdefine\(/.test(file.text) };
}

/** The given global names, as far as this side declares them. */
export function globalSurfaceOf(checker: ts.TypeChecker, names: readonly string[]): Surface {
  const { Value, Type, Namespace } = ts.SymbolFlags;
  const exports = names.flatMap((name) => {
    const symbol = checker.resolveName(name, undefined, Value | Type | Namespace, false);
    return symbol ? [[name, exportOf(checker, symbol, !!(symbol.flags & Value))] as const] : [];
  });
  return { exports: new Map(exports), foreignStars: [], isDynamic: false };
}

export function surfaceOf(checker: ts.TypeChecker, module: ts.Symbol): Surface {
  const whole = resolveModuleExport(checker, module);
  const type = checker.getTypeOfSymbol(whole);
  const isAssigned = whole !== module;
  const isNamespace = !isAssigned || isPlainObject(checker, type);
  const members = [
    ...(isAssigned && isStructured(type) ? checker.getPropertiesOfType(type) : []),
    ...checker.getExportsOfModule(module),
  ].filter((member) => isExportable(member, module));

  const exports = new Map<string, Export>();
  for (const member of members) {
    // A type-only export is no property of the module object, whatever it names.
    const isAtRunTime = !!checker.getPropertyOfType(type, getSymbolName(member));
    exports.set(getSymbolName(member), exportOf(checker, member, isAtRunTime));
  }
  const file = module.declarations?.find(ts.isSourceFile);
  const isCommonJs = isAssigned || (isInJavaScript(file) && !!file && !ts.isExternalModule(file));
  if (isCommonJs && (!exports.has('default') || !isNamespace))
    exports.set('default', {
      ...exportOf(checker, whole, true),
      isType: false,
      isImplied: isNamespace,
      isWhole: isAssigned,
    });

  const wholeName =
    splitDottedName(whole.valueDeclaration && ts.getNameOfDeclaration(whole.valueDeclaration))[0] ?? '';
  const isDynamic =
    (!!file &&
      (exportsAtRunTime(file) ||
        (isAssigned && isInJavaScript(file) && filledNamesOf(file).has(wholeName)))) ||
    (isAssigned &&
      (!!(type.flags & ts.TypeFlags.Any) ||
        isStubSymbol(whole) ||
        hasUnknownMembers(checker, type) ||
        checker.getIndexInfosOfType(type).length > 0));
  return { exports, foreignStars: foreignStarsOf(checker, module, new Set()), isDynamic };
}

function isPlainObject(checker: ts.TypeChecker, type: ts.Type): boolean {
  const isCallable = checker.getSignaturesOfType(type, ts.SignatureKind.Call).length > 0;
  return (
    isStructured(type) && !isCallable && !isClassObject(type) && !isStandardLibSymbol(getTypeSymbol(type))
  );
}

function isExportable(member: ts.Symbol, module: ts.Symbol): boolean {
  const name = getSymbolName(member);
  // These are compared as parts of their enum or class.
  const isPart =
    member.flags & (ts.SymbolFlags.Prototype | ts.SymbolFlags.EnumMember) ||
    (module.flags & ts.SymbolFlags.Class && member.flags & ts.SymbolFlags.ClassMember);
  return (
    !isPart &&
    name !== '__esModule' &&
    name !== 'prototype' &&
    name !== 'export=' &&
    !isStandardLibSymbol(member) &&
    getVisibilityRank(getMainDeclaration(member)) === 0
  );
}

function exportOf(checker: ts.TypeChecker, alias: ts.Symbol, isAtRunTime: boolean): Export {
  const chain = [alias];
  for (const link of chain) {
    const next = link.flags & ts.SymbolFlags.Alias ? checker.getImmediateAliasedSymbol(link) : undefined;
    if (next && !chain.includes(next)) chain.push(next);
  }
  const symbol = alias.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(alias) : alias;
  const isTypeOnly = chain.some((link) => link.declarations?.every(ts.isTypeOnlyImportOrExportDeclaration));
  const isUnderscored =
    getSymbolName(alias).startsWith('_') &&
    getSymbolName(alias).length > 1 &&
    isInJavaScript(getMainDeclaration(alias));
  return {
    symbol,
    alias,
    isValue: isAtRunTime && !isTypeOnly,
    isType: !!(symbol.flags & ts.SymbolFlags.Type),
    isInternal: isUnderscored || [...chain, symbol].some(isInternal),
    isForeign: checker.isUnknownSymbol(symbol) || isStubSymbol(symbol),
  };
}

function foreignStarsOf(checker: ts.TypeChecker, module: ts.Symbol, seen: Set<ts.Symbol>): string[] {
  if (seen.has(module)) return [];
  seen.add(module);
  const stars = module.exports?.get(ts.InternalSymbolName.ExportStar)?.declarations ?? [];
  return stars.filter(ts.isExportDeclaration).flatMap(({ moduleSpecifier }) => {
    if (!moduleSpecifier || !ts.isStringLiteral(moduleSpecifier)) return [];
    const target = checker.getSymbolAtLocation(moduleSpecifier);
    return !target || isStubSymbol(target) ? [moduleSpecifier.text] : foreignStarsOf(checker, target, seen);
  });
}
