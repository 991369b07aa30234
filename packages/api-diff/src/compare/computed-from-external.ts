import * as ts from 'typescript';
import { getJsDocs } from '../program/internals.ts';
import { getSymbolName } from '../program/declarations.ts';
import { isStubSymbol } from '../program/type-queries.ts';
import { referentOf } from './type-references.ts';

/** The standard aliases that carry a stand-in through unharmed. */
const TRANSPARENT = /^(?:Partial|Required|Readonly|Omit|NonNullable|NoInfer)$/;

/**
 * Whether a declaration's type is computed from one outside the tree, as `keyof Foreign` is.
 * The checker computes with the stand-in, so its result says nothing about the real type.
 */
export function isComputedFromForeign(checker: ts.TypeChecker, declaration: ts.Node): boolean {
  const seen = { plain: new Set<ts.Symbol>(), computed: new Set<ts.Symbol>() };
  const visit = (node: ts.Node, isComputed: boolean): boolean => {
    if (ts.isBlock(node)) return false;
    // Members are sites of their own.
    if (node !== declaration && (ts.isTypeElement(node) || ts.isClassElement(node)) && !isComputed)
      return false;
    const referent = referentOf(checker, node);
    if (referent && isComputed && isStubSymbol(referent)) return true;
    const visited = isComputed ? seen.computed : seen.plain;
    if (referent && !visited.has(referent) && referent.flags & ts.SymbolFlags.TypeAlias) {
      visited.add(referent);
      if (referent.declarations?.some((alias) => visit(alias, isComputed))) return true;
    }
    if (isComputed && referent?.declarations?.some((inner) => extendsForeign(checker, inner))) return true;
    const inner = (child: ts.Node): boolean =>
      visit(child, isComputed || computesWith(node, child, referent));
    return getJsDocs(node).some(inner) || !!ts.forEachChild(node, (child) => inner(child) || undefined);
  };
  return visit(declaration, false);
}

function extendsForeign(checker: ts.TypeChecker, node: ts.Node): boolean {
  const bases = ts.isInterfaceDeclaration(node) || ts.isClassLike(node) ? node.heritageClauses : undefined;
  return !!bases?.some(({ types }) => types.some((base) => isStubSymbol(referentOf(checker, base))));
}

function computesWith(node: ts.Node, child: ts.Node, referent: ts.Symbol | undefined): boolean {
  if (ts.isConditionalTypeNode(node)) return child === node.checkType || child === node.extendsType;
  if (ts.isMappedTypeNode(node)) return child === node.typeParameter;
  if (ts.isTypeOperatorNode(node)) return node.operator === ts.SyntaxKind.KeyOfKeyword;
  if (ts.isIndexedAccessTypeNode(node) || ts.isTemplateLiteralTypeNode(node)) return true;
  const alias = referent?.declarations?.find(ts.isTypeAliasDeclaration);
  if (!referent || !alias || TRANSPARENT.test(getSymbolName(referent))) return false;
  const index = (node as ts.NodeWithTypeArguments).typeArguments?.indexOf(child as ts.TypeNode) ?? -1;
  return index >= 0 && (getSymbolName(referent) === 'Record' ? index === 0 : hasComputation(alias.type));
}

function hasComputation(node: ts.Node): boolean {
  if (ts.isTypeLiteralNode(node) || ts.isFunctionTypeNode(node)) return false;
  const isComputation =
    ts.isConditionalTypeNode(node) || ts.isMappedTypeNode(node) || ts.isIndexedAccessTypeNode(node);
  return isComputation || !!ts.forEachChild(node, (child) => hasComputation(child) || undefined);
}
