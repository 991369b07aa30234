// Finds the edit that caused a breaking change, so that one edit is reported once.
//
// For example, `type Size = 1 | 2 | 3` loses the `3`. Ten functions take a `Size`, and none of them was edited.
// The report shows the declaration of `Size` once, instead of ten functions that look the same before and after.
import * as ts from 'typescript';
import { isInJavaScript } from '../program/declarations.ts';
import { stripComments } from '../program/outline.ts';
import { getRepoPath } from '../program/parse.ts';
import { mapSides, requireBothSides, sidesDiffer, zipSides } from '../sides.ts';
import { isDeclarationEdited, isTextEdited } from './change-detection.ts';
import type { ApiComparison, ComparisonPosition, SymbolPair } from './comparison.ts';
import { resolveTypeReference } from './type-references.ts';

const MAX_FOLLOWED_ALIASES = 30;

/**
 * If the annotation at this position is unchanged, finds the edited declaration that it refers to. That is a type
 * alias, or a type whose keys are used, as in `keyof Events`. The search also goes through unedited aliases.
 */
export function findEditedReference(
  { checkers }: ApiComparison,
  position: ComparisonPosition,
): SymbolPair | undefined {
  const annotations = position.annotations && requireBothSides(position.annotations);
  if (!annotations || isTextEdited(annotations)) return undefined;
  const pendingNodes = [annotations];
  for (const [index, nodes] of pendingNodes.entries()) {
    const references = mapSides(nodes, (node, side) => listPossibleCauses(checkers[side], node, false));
    for (const symbols of zipSides(references)) {
      if (isDeclarationEdited(symbols)) return symbols;
      const aliasedTypes = requireBothSides(
        mapSides(symbols, ({ declarations }) => declarations?.find(ts.isTypeAliasDeclaration)?.type),
      );
      if (aliasedTypes && index < MAX_FOLLOWED_ALIASES) pendingNodes.push(aliasedTypes);
    }
  }
  return undefined;
}

/**
 * An object type is listed only after `keyof`, because a change to one of its members is reported at that
 * member.
 */
function listPossibleCauses(checker: ts.TypeChecker, node: ts.Node, isKeyOfOperand: boolean): ts.Symbol[] {
  if (ts.isTypeLiteralNode(node) || ts.isFunctionTypeNode(node)) return [];
  const symbol = resolveTypeReference(checker, node);

  // A use of `Name` in `<Name extends keyof Events>` leads to `Events`.
  const constraint = symbol?.declarations?.find(ts.isTypeParameterDeclaration)?.constraint;
  if (constraint && ts.isTypeOperatorNode(constraint)) {
    const operand = resolveTypeReference(checker, constraint.type);
    return operand ? [operand] : [];
  }

  const aliasedType = symbol?.declarations?.find(ts.isTypeAliasDeclaration)?.type;
  const isPossibleCause = isKeyOfOperand || (aliasedType && !ts.isTypeLiteralNode(aliasedType));
  const causes = symbol && isPossibleCause ? [symbol] : [];
  const isKeyOf = ts.isTypeOperatorNode(node) && node.operator === ts.SyntaxKind.KeyOfKeyword;
  ts.forEachChild(node, (child) => {
    causes.push(...listPossibleCauses(checker, child, isKeyOf));
  });
  return causes;
}

/** Whether the node is in a JavaScript file in which only comments were edited. */
export function hasOnlyCommentEdits({ graphs }: ApiComparison, node: ts.Node): boolean {
  if (!isInJavaScript(node)) return false;
  const path = getRepoPath(node) ?? '';
  const texts = requireBothSides(mapSides(graphs, (graph) => graph.get(path)?.file.text));
  return !!texts && texts.before !== texts.after && !sidesDiffer(texts, stripComments);
}
