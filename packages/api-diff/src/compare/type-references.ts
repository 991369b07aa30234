// What declarations mention, read from their syntax. That costs little, where resolving a generic type may not.
import { memoize } from '@commitpact/core';
import * as ts from 'typescript';
import { getOrCreate } from '../files/snapshot.ts';
import { getTypeAnnotation, getVisibilityRank } from '../program/declarations.ts';
import { getJsDocs } from '../program/internals.ts';
import { getTypeParameters } from '../program/type-queries.ts';
import { getRepoPath } from '../program/parse.ts';

/** Values of what is mentioned flow with those of the declaration (1) or against them (-1). */
type Sign = 1 | -1;

export interface Mention {
  symbol: ts.Symbol;
  /** None where only its keys or its shape matter. */
  signs: readonly Sign[];
}

const knownMentions = memoize<ts.TypeChecker, Map<ts.Node, Mention[]>>(() => new Map());

/** In the order in which they are written, as far as they can show in the declaration's type. */
export function mentionsIn(checker: ts.TypeChecker, declaration: ts.Node): Mention[] {
  const known = knownMentions(checker).get(declaration);
  if (known) return known;
  const mentions: Mention[] = [];
  // A generic type that mentions itself goes by what is known so far.
  knownMentions(checker).set(declaration, mentions);
  const visit = (node: ts.Node, signs: readonly Sign[]): void => {
    const isHidden = ts.isClassElement(node) && getVisibilityRank(node) === 2;
    if (isHidden || (ts.isBlock(node) && ts.isFunctionLike(node.parent) && getTypeAnnotation(node.parent)))
      return;
    const symbol = referentOf(checker, node);
    if (symbol) mentions.push({ symbol, signs });
    for (const doc of getJsDocs(node)) visit(doc, signs);
    ts.forEachChild(node, (child) => {
      const own = signsOfChild(checker, node, child, symbol);
      visit(
        child,
        own ? [...new Set(signs.flatMap((outer) => own.map((inner) => (outer * inner) as Sign)))] : signs,
      );
    });
  };
  if (!ts.isSourceFile(declaration) && !ts.isModuleDeclaration(declaration)) visit(declaration, [1]);
  return mentions;
}

/** Undefined where a child flows as its parent does. */
function signsOfChild(
  checker: ts.TypeChecker,
  node: ts.Node,
  child: ts.Node,
  referent: ts.Symbol | undefined,
): readonly Sign[] | undefined {
  const { type: result } = node as Partial<ts.SignatureDeclaration>;
  if (
    ts.isParameter(child) &&
    result &&
    ts.isTypePredicateNode(result) &&
    result.parameterName.getText() === child.name.getText()
  )
    return [];
  if (ts.isParameter(child)) return ts.isParameterPropertyDeclaration(child, node) ? [1, -1] : [-1];
  if (ts.isTypeParameterDeclaration(child)) return ts.isFunctionLike(node) ? [-1] : [];
  if (ts.isConditionalTypeNode(node))
    return child === node.checkType || child === node.extendsType ? [] : undefined;
  if (ts.isTypeOperatorNode(node)) return node.operator === ts.SyntaxKind.KeyOfKeyword ? [] : undefined;
  const index = (node as ts.NodeWithTypeArguments).typeArguments?.indexOf(child as ts.TypeNode) ?? -1;
  if (!referent || index < 0 || !referent.declarations?.some(getRepoPath)) return undefined;
  const name = getTypeParameters(checker, referent)[index]?.symbol;
  const signs = new Set<Sign>();
  for (const declaration of referent.declarations.filter(getRepoPath))
    for (const mention of mentionsIn(checker, declaration))
      if (mention.symbol === name) for (const sign of mention.signs) signs.add(sign);
  return [...signs];
}

/** All that the given symbols mention, directly or through others. */
export function reachableFrom(checker: ts.TypeChecker, starts: readonly ts.Symbol[]): Set<ts.Symbol> {
  const visited = new Set(starts);
  const reached = new Set<ts.Symbol>();
  for (const owner of visited)
    for (const declaration of owner.declarations?.filter(getRepoPath) ?? [])
      for (const { symbol } of mentionsIn(checker, declaration))
        if (symbol !== owner && !(symbol.flags & ts.SymbolFlags.TypeParameter)) {
          visited.add(symbol);
          reached.add(symbol);
        }
  return reached;
}

const knownReferents = memoize<ts.TypeChecker, Map<ts.Node, ts.Symbol | undefined>>(() => new Map());

/** What a type reference, a `typeof` or an `extends` refers to. */
export function referentOf(checker: ts.TypeChecker, node: ts.Node): ts.Symbol | undefined {
  const name = referenceNameOf(node);
  return (
    name &&
    getOrCreate(knownReferents(checker), name, () => {
      const symbol = checker.getSymbolAtLocation(name);
      return symbol && symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
    })
  );
}

function referenceNameOf(node: ts.Node): ts.Node | undefined {
  if (ts.isTypeReferenceNode(node)) return node.typeName;
  if (ts.isExpressionWithTypeArguments(node)) return node.expression;
  if (ts.isTypeQueryNode(node)) return node.exprName;
  return ts.isImportTypeNode(node) ? node.qualifier : undefined;
}
