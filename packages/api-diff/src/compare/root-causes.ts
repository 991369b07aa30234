import * as ts from 'typescript';
import { isInJavaScript } from '../program/declarations.ts';
import { stripComments } from '../program/outline.ts';
import { getRepoPath } from '../program/parse.ts';
import { sidesDiffer, mapSides, requireBothSides, zipSides } from '../sides.ts';
import type { BeforeAfter } from '../types.ts';
import { referentOf } from './type-references.ts';
import { isEdited, isTextEdited } from './change-detection.ts';
import type { Trail, Walk } from './comparison.ts';

const MOST_FOLLOWED = 30;

/** Where a type is written as it was, the edited alias or table of keys behind it. All its uses are one finding. */
export function editedMentionOf({ checkers }: Walk, { written }: Trail): BeforeAfter<ts.Symbol> | undefined {
  const start = written && requireBothSides(written);
  const pending = start && !isTextEdited(start) ? [start] : [];
  for (const [index, nodes] of pending.entries())
    for (const symbols of zipSides(mapSides(nodes, (node, side) => namesIn(checkers[side], node, false)))) {
      if (isEdited(symbols)) return symbols;
      const aliases = requireBothSides(
        mapSides(symbols, ({ declarations }) => declarations?.find(ts.isTypeAliasDeclaration)?.type),
      );
      if (aliases && index < MOST_FOLLOWED) pending.push(aliases);
    }
  return undefined;
}

/** A member of an object type is a cause of its own, so only the keys of such a type count. */
function namesIn(checker: ts.TypeChecker, node: ts.Node, isKeys: boolean): ts.Symbol[] {
  if (ts.isTypeLiteralNode(node) || ts.isFunctionTypeNode(node)) return [];
  const symbol = referentOf(checker, node);
  const bound = symbol?.declarations?.find(ts.isTypeParameterDeclaration)?.constraint;
  if (bound && ts.isTypeOperatorNode(bound)) return [referentOf(checker, bound.type) ?? []].flat();
  const alias = symbol?.declarations?.find(ts.isTypeAliasDeclaration)?.type;
  const names = symbol && (isKeys || (alias && !ts.isTypeLiteralNode(alias))) ? [symbol] : [];
  const isKeyOf = ts.isTypeOperatorNode(node) && node.operator === ts.SyntaxKind.KeyOfKeyword;
  ts.forEachChild(node, (child) => void names.push(...namesIn(checker, child, isKeyOf)));
  return names;
}

/** Whether the node is in a script whose edits are all in comments. Unless types are made of those, they break nothing. */
export function isOnlyCommented({ graphs }: Walk, node: ts.Node): boolean {
  const texts =
    isInJavaScript(node) &&
    requireBothSides(mapSides(graphs, (graph) => graph.get(getRepoPath(node) ?? '')?.file.text));
  return !!texts && sidesDiffer(texts, String) && !sidesDiffer(texts, stripComments);
}
