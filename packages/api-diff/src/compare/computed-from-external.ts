// Detects types that are computed from an external type, which is a type from outside the repository.
//
// For example, `f(key: 'a')` becomes `f(key: keyof Theme)`, and `Theme` comes from a dependency. Dependencies are
// not read, so the compiler sees a stub without the real keys, and it rejects `f('a')`. That proves nothing about
// the real `Theme`. Such a change is reported as unchecked and not as breaking.
import * as ts from 'typescript';
import { getSymbolName } from '../program/declarations.ts';
import { getJsDocs } from '../program/internals.ts';
import { isStubSymbol } from '../program/type-queries.ts';
import { getTypeArgumentIndex, resolveTypeReference } from './type-references.ts';

/** The standard utility types that give a usable result for a stub. */
const STUB_SAFE_UTILITY_TYPES = /^(?:Partial|Required|Readonly|Omit|NonNullable|NoInfer)$/;

export function isComputedFromExternalType(checker: ts.TypeChecker, declaration: ts.Node): boolean {
  const visitedAliases = { asOperand: new Set<ts.Symbol>(), asPlainType: new Set<ts.Symbol>() };

  // `isOperand` is true inside the input of a type computation, such as the `T` in `keyof T`.
  const visit = (node: ts.Node, isOperand: boolean): boolean => {
    if (ts.isBlock(node)) return false;
    // The members of a type are checked separately, when the comparison reaches them.
    const isNestedMember = node !== declaration && (ts.isTypeElement(node) || ts.isClassElement(node));
    if (isNestedMember && !isOperand) return false;

    const referenced = resolveTypeReference(checker, node);
    if (referenced && isOperand && isStubSymbol(referenced)) return true;
    const visited = isOperand ? visitedAliases.asOperand : visitedAliases.asPlainType;
    if (referenced && !visited.has(referenced) && referenced.flags & ts.SymbolFlags.TypeAlias) {
      visited.add(referenced);
      if (referenced.declarations?.some((alias) => visit(alias, isOperand))) return true;
    }
    if (isOperand && referenced?.declarations?.some((target) => extendsExternalType(checker, target)))
      return true;

    const visitChild = (child: ts.Node): boolean =>
      visit(child, isOperand || isOperandOf(node, child, referenced));
    return getJsDocs(node).some(visitChild) || !!ts.forEachChild(node, visitChild);
  };
  return visit(declaration, false);
}

function extendsExternalType(checker: ts.TypeChecker, node: ts.Node): boolean {
  const clauses = ts.isInterfaceDeclaration(node) || ts.isClassLike(node) ? node.heritageClauses : undefined;
  return !!clauses?.some(({ types }) =>
    types.some((base) => isStubSymbol(resolveTypeReference(checker, base))),
  );
}

/** Whether `node` computes a type from `child`. If `node` is a type reference, `referenced` is its target. */
function isOperandOf(node: ts.Node, child: ts.Node, referenced: ts.Symbol | undefined): boolean {
  if (ts.isConditionalTypeNode(node)) return child === node.checkType || child === node.extendsType;
  if (ts.isMappedTypeNode(node)) return child === node.typeParameter;
  if (ts.isTypeOperatorNode(node)) return node.operator === ts.SyntaxKind.KeyOfKeyword;
  if (ts.isIndexedAccessTypeNode(node) || ts.isTemplateLiteralTypeNode(node)) return true;

  const alias = referenced?.declarations?.find(ts.isTypeAliasDeclaration);
  if (!referenced || !alias || STUB_SAFE_UTILITY_TYPES.test(getSymbolName(referenced))) return false;
  const argumentIndex = getTypeArgumentIndex(node, child);
  if (argumentIndex < 0) return false;
  // `Record<Key, Value>` computes its members from the key, and uses the value as it is.
  return getSymbolName(referenced) === 'Record' ? argumentIndex === 0 : containsTypeComputation(alias.type);
}

function containsTypeComputation(node: ts.Node): boolean {
  if (ts.isTypeLiteralNode(node) || ts.isFunctionTypeNode(node)) return false;
  const isComputation =
    ts.isConditionalTypeNode(node) || ts.isMappedTypeNode(node) || ts.isIndexedAccessTypeNode(node);
  return isComputation || !!ts.forEachChild(node, containsTypeComputation);
}
