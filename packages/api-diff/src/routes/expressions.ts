import * as ts from 'typescript';
import { getModuleSpecifier } from '../program/file-facts.ts';
import { evaluateCall } from './calls.ts';
import { closureOf } from './closures.ts';
import {
  gap,
  memberOf,
  membersOf,
  NOTHING,
  objectValue,
  textValue,
  UNKNOWN,
  UNKNOWN_LOCAL,
} from './values.ts';
import type { Reading, Scope, Value } from './values.ts';

export function evaluate(reading: Reading, node: ts.Node | undefined, scope: Scope): Value {
  if (!node) return NOTHING;
  reading.spend();
  const of = (inner: ts.Node | undefined): Value => evaluate(reading, inner, scope);

  if (ts.isStringLiteralLike(node) || ts.isNumericLiteral(node)) return textValue(node.text);
  if (ts.isIdentifier(node)) return scope.get(node.text) ?? (node.text === 'undefined' ? NOTHING : UNKNOWN);
  if (node.kind === ts.SyntaxKind.ThisKeyword) return scope.get('this') ?? UNKNOWN;
  if (isWrapper(node)) return of(node.expression);
  if (ts.isArrowFunction(node) || ts.isFunctionExpression(node) || ts.isClassExpression(node))
    return closureOf(reading, node, scope);
  if (ts.isTemplateExpression(node)) {
    const spans = node.templateSpans.map(
      ({ expression, literal }) => spelled(of(expression), expression) + literal.text,
    );
    return textValue(node.head.text + spans.join(''));
  }
  if (ts.isArrayLiteralExpression(node))
    return { kind: 'list', items: evaluateAll(reading, node.elements, scope) };
  if (ts.isObjectLiteralExpression(node)) return evaluateObject(reading, node, scope);
  if (ts.isPropertyAccessExpression(node) || ts.isElementAccessExpression(node)) {
    const [owner, name] = [of(node.expression), accessedName(reading, node, scope)];
    return name === undefined ? UNKNOWN_LOCAL : memberOf(owner, name);
  }
  if (ts.isCallExpression(node) || ts.isNewExpression(node)) {
    const specifier = getModuleSpecifier(node);
    return specifier === undefined ? evaluateCall(reading, node, scope) : reading.load(node, specifier);
  }
  if (ts.isBinaryExpression(node)) return evaluateBinary(reading, node, scope);
  if (ts.isConditionalExpression(node)) return eitherOf(of(node.whenTrue), of(node.whenFalse));
  ts.forEachChild(node, (child) => void of(child));
  return UNKNOWN;
}

function isWrapper(node: ts.Node): node is ts.Node & { expression: ts.Expression } {
  return (
    ts.isParenthesizedExpression(node) ||
    ts.isAwaitExpression(node) ||
    ts.isAssertionExpression(node) ||
    ts.isSatisfiesExpression(node) ||
    ts.isNonNullExpression(node) ||
    ts.isVoidExpression(node) ||
    ts.isExpressionWithTypeArguments(node)
  );
}

export function evaluateAll(reading: Reading, nodes: readonly ts.Expression[], scope: Scope): Value[] {
  return nodes.flatMap((node) => {
    if (!ts.isSpreadElement(node)) return [evaluate(reading, node, scope)];
    const spread = evaluate(reading, node.expression, scope);
    return spread.kind === 'list' ? spread.items : [spread];
  });
}

/** A value as a part of a path. */
export function spelled(value: Value, node: ts.Node): string {
  return value.kind === 'text' ? value.text : gap(node.getText());
}

export function accessedName(reading: Reading, node: ts.AccessExpression, scope: Scope): string | undefined {
  if (ts.isPropertyAccessExpression(node)) return node.name.text;
  const key = evaluate(reading, node.argumentExpression, scope);
  return key.kind === 'text' ? key.text : undefined;
}

export function keyOf(reading: Reading, name: ts.Node | undefined, scope: Scope): string {
  if (name && ts.isMemberName(name)) return name.text;
  const key = evaluate(reading, name && ts.isComputedPropertyName(name) ? name.expression : name, scope);
  return key.kind === 'text' ? key.text : '';
}

function evaluateObject(reading: Reading, node: ts.ObjectLiteralExpression, scope: Scope): Value {
  const object = objectValue();
  for (const property of node.properties) {
    if (ts.isSpreadAssignment(property)) {
      const spread = membersOf(evaluate(reading, property.expression, scope));
      for (const [name, value] of spread ?? []) object.members.set(name, value);
      continue;
    }
    const written = ts.isPropertyAssignment(property) ? property.initializer : property.name;
    const value = ts.isFunctionLike(property)
      ? closureOf(reading, property, scope)
      : evaluate(reading, written, scope);
    object.members.set(keyOf(reading, property.name, scope), value);
  }
  return object;
}

function evaluateBinary(reading: Reading, node: ts.BinaryExpression, scope: Scope): Value {
  const { left, right, operatorToken } = node;
  if (operatorToken.kind === ts.SyntaxKind.EqualsToken) {
    const value = evaluate(reading, right, scope);
    if (ts.isIdentifier(left)) scope.assign(left.text, value);
    else if (ts.isPropertyAccessExpression(left) || ts.isElementAccessExpression(left))
      membersOf(evaluate(reading, left.expression, scope))?.set(
        accessedName(reading, left, scope) ?? '',
        value,
      );
    return value;
  }
  const [first, second] = [evaluate(reading, left, scope), evaluate(reading, right, scope)];
  switch (operatorToken.kind) {
    case ts.SyntaxKind.PlusToken:
      return first.kind === 'text' || second.kind === 'text'
        ? textValue(spelled(first, left) + spelled(second, right))
        : UNKNOWN;
    case ts.SyntaxKind.BarBarToken:
    case ts.SyntaxKind.QuestionQuestionToken:
      // `process.env.PREFIX ?? '/api'` is `/api` unless someone says otherwise.
      return first.kind === 'unknown' || first.kind === 'nothing' ? second : first;
    case ts.SyntaxKind.CommaToken:
      return second;
    default:
      return UNKNOWN;
  }
}

/** A value that is one of two, of which only a router is worth keeping. */
export function eitherOf(one: Value, other: Value): Value {
  return [one, other].find(({ kind }) => kind === 'router') ?? UNKNOWN;
}
