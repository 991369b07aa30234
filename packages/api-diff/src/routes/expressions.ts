// Computes the value of an expression as far as the route reader needs it: strings, lists, objects, functions and
// routers. Every other value is unknown.
import * as ts from 'typescript';
import { getModuleSpecifier } from '../program/file-facts.ts';
import { evaluateCall } from './calls.ts';
import { createFunction } from './functions.ts';
import { createGap } from './patterns.ts';
import {
  createObject,
  createText,
  getMember,
  getMembers,
  UNDEFINED,
  UNKNOWN,
  UNKNOWN_LOCAL,
} from './values.ts';
import type { RouteTrace, TracedValue, VariableScope } from './values.ts';

export function evaluate(trace: RouteTrace, node: ts.Node | undefined, scope: VariableScope): TracedValue {
  if (!node) return UNDEFINED;
  trace.countExpression();
  const evaluateChild = (child: ts.Node): TracedValue => evaluate(trace, child, scope);

  if (ts.isStringLiteralLike(node) || ts.isNumericLiteral(node)) return createText(node.text);
  if (ts.isIdentifier(node)) return scope.get(node.text) ?? (node.text === 'undefined' ? UNDEFINED : UNKNOWN);
  if (node.kind === ts.SyntaxKind.ThisKeyword) return scope.get('this') ?? UNKNOWN;
  if (isWrapper(node)) return evaluateChild(node.expression);
  if (ts.isArrowFunction(node) || ts.isFunctionExpression(node) || ts.isClassExpression(node))
    return createFunction(trace, node, scope);
  if (ts.isTemplateExpression(node)) {
    const spans = node.templateSpans.map(
      ({ expression, literal }) => toPathText(evaluateChild(expression), expression) + literal.text,
    );
    return createText(node.head.text + spans.join(''));
  }
  if (ts.isArrayLiteralExpression(node))
    return { kind: 'list', items: evaluateAll(trace, node.elements, scope) };
  if (ts.isObjectLiteralExpression(node)) return evaluateObject(trace, node, scope);
  if (ts.isPropertyAccessExpression(node) || ts.isElementAccessExpression(node)) {
    const owner = evaluateChild(node.expression);
    const name = evaluateAccessedName(trace, node, scope);
    return name === undefined ? UNKNOWN_LOCAL : getMember(owner, name);
  }
  if (ts.isCallExpression(node) || ts.isNewExpression(node)) {
    const specifier = getModuleSpecifier(node);
    return specifier === undefined ? evaluateCall(trace, node, scope) : trace.loadModule(node, specifier);
  }
  if (ts.isBinaryExpression(node)) return evaluateBinary(trace, node, scope);
  if (ts.isConditionalExpression(node))
    return mergeBranchValues(evaluateChild(node.whenTrue), evaluateChild(node.whenFalse));
  // The value is unknown, but a part of the expression may still declare a route.
  ts.forEachChild(node, (child) => void evaluateChild(child));
  return UNKNOWN;
}

/** True for syntax that is treated like the expression inside it, such as `(a)`, `await a` or `a as T`. */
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

/** Evaluates the arguments of a call or the items of an array, and expands each `...list` among them. */
export function evaluateAll(
  trace: RouteTrace,
  nodes: readonly ts.Expression[],
  scope: VariableScope,
): TracedValue[] {
  return nodes.flatMap((node) => {
    if (!ts.isSpreadElement(node)) return [evaluate(trace, node, scope)];
    const spread = evaluate(trace, node.expression, scope);
    return spread.kind === 'list' ? spread.items : [spread];
  });
}

/** Returns a value as a part of a route path. If the value is not a known string, returns a gap for `node`. */
export function toPathText(value: TracedValue, node: ts.Node): string {
  return value.kind === 'text' ? value.text : createGap(node.getText());
}

/** Returns `b` for `a.b` and for `a['b']`. Returns undefined if the name is unknown. */
export function evaluateAccessedName(
  trace: RouteTrace,
  node: ts.AccessExpression,
  scope: VariableScope,
): string | undefined {
  if (ts.isPropertyAccessExpression(node)) return node.name.text;
  const key = evaluate(trace, node.argumentExpression, scope);
  return key.kind === 'text' ? key.text : undefined;
}

/** Returns the name of a declared property, which may be computed. Returns '' if the name is unknown. */
export function evaluatePropertyName(
  trace: RouteTrace,
  name: ts.Node | undefined,
  scope: VariableScope,
): string {
  if (name && ts.isMemberName(name)) return name.text;
  const key = evaluate(trace, name && ts.isComputedPropertyName(name) ? name.expression : name, scope);
  return key.kind === 'text' ? key.text : '';
}

function evaluateObject(
  trace: RouteTrace,
  node: ts.ObjectLiteralExpression,
  scope: VariableScope,
): TracedValue {
  const object = createObject();
  for (const property of node.properties) {
    if (ts.isSpreadAssignment(property)) {
      const spreadMembers = getMembers(evaluate(trace, property.expression, scope));
      for (const [name, value] of spreadMembers ?? []) object.members.set(name, value);
      continue;
    }
    // In the shorthand `{ a }`, the name is also the value.
    const valueNode = ts.isPropertyAssignment(property) ? property.initializer : property.name;
    const value = ts.isFunctionLike(property)
      ? createFunction(trace, property, scope)
      : evaluate(trace, valueNode, scope);
    object.members.set(evaluatePropertyName(trace, property.name, scope), value);
  }
  return object;
}

function evaluateBinary(trace: RouteTrace, node: ts.BinaryExpression, scope: VariableScope): TracedValue {
  if (node.operatorToken.kind === ts.SyntaxKind.EqualsToken) return evaluateAssignment(trace, node, scope);
  const left = evaluate(trace, node.left, scope);
  const right = evaluate(trace, node.right, scope);
  switch (node.operatorToken.kind) {
    case ts.SyntaxKind.PlusToken:
      return left.kind === 'text' || right.kind === 'text'
        ? createText(toPathText(left, node.left) + toPathText(right, node.right))
        : UNKNOWN;
    case ts.SyntaxKind.BarBarToken:
    case ts.SyntaxKind.QuestionQuestionToken:
      // For `process.env.PREFIX ?? '/api'`, assume that the default is used.
      return left.kind === 'unknown' || left.kind === 'undefined' ? right : left;
    case ts.SyntaxKind.CommaToken:
      return right;
    default:
      return UNKNOWN;
  }
}

function evaluateAssignment(
  trace: RouteTrace,
  { left, right }: ts.BinaryExpression,
  scope: VariableScope,
): TracedValue {
  const value = evaluate(trace, right, scope);
  if (ts.isIdentifier(left)) scope.assign(left.text, value);
  else if (ts.isPropertyAccessExpression(left) || ts.isElementAccessExpression(left)) {
    const members = getMembers(evaluate(trace, left.expression, scope));
    members?.set(evaluateAccessedName(trace, left, scope) ?? '', value);
  }
  return value;
}

/** Combines the values of two branches. If one of them is a router, it is kept. Otherwise the result is unknown. */
export function mergeBranchValues(first: TracedValue, second: TracedValue): TracedValue {
  return [first, second].find(({ kind }) => kind === 'router') ?? UNKNOWN;
}
