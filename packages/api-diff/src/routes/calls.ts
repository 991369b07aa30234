import * as ts from 'typescript';
import { splitDottedName } from '../program/file-facts.ts';
import { call } from './closures.ts';
import { accessedName, evaluate, evaluateAll } from './expressions.ts';
import { callForeign, callRouter } from './frameworks.ts';
import { gap, memberOf, membersOf, textValue, UNKNOWN, UNKNOWN_LOCAL } from './values.ts';
import type { Reading, Scope, Value } from './values.ts';

export type Call = ts.CallExpression | ts.NewExpression;

/** Calls this deep that are given no router are not followed: they are the application's own work. */
const DEEPEST_PLAIN_CALL = 5;

export function evaluateCall(reading: Reading, node: Call, scope: Scope): Value {
  const target = node.expression;
  const isMethod = ts.isPropertyAccessExpression(target) || ts.isElementAccessExpression(target);
  const owner = evaluate(reading, isMethod ? target.expression : target, scope);
  const name = isMethod ? accessedName(reading, target, scope) : undefined;
  const values = evaluateAll(reading, node.arguments ?? [], scope);

  if (owner.kind === 'router' && isMethod) return callRouter(reading, owner, name, values, node);
  const builtIn = name === undefined ? undefined : callBuiltIn(reading, owner, name, values, node);
  if (builtIn) return builtIn;
  const callee = !isMethod ? owner : name === undefined ? UNKNOWN_LOCAL : memberOf(owner, name);
  const hasRouter = values.some(({ kind }) => kind === 'router');
  if (callee.kind === 'foreign') return callForeign(reading, callee, values, node);
  if (callee.kind === 'function' && (hasRouter || reading.stack.length < DEEPEST_PLAIN_CALL))
    return call(reading, callee, values);

  const isLocal = callee.kind === 'function' || (callee.kind === 'unknown' && callee.isLocal);
  // Code of this project that cannot be followed may add any route to a router that it is given.
  for (const value of isLocal ? values : [])
    if (value.kind === 'router') value.routes.push({ method: 'ALL', path: gap(target.getText()), node });
  return isLocal || /^(?:require|import)$/.test(target.getText()) ? UNKNOWN_LOCAL : UNKNOWN;
}

/** The few standard functions with which tables of routes are walked. */
function callBuiltIn(
  reading: Reading,
  owner: Value,
  name: string,
  values: Value[],
  node: Call,
): Value | undefined {
  const [first = UNKNOWN] = values;
  if (owner.kind === 'text' && name === 'toLowerCase') return textValue(owner.text.toLowerCase());
  if (owner.kind === 'text' && name === 'toUpperCase') return textValue(owner.text.toUpperCase());
  if (owner.kind === 'function' && name === 'bind') return owner;
  if (owner.kind === 'list' && name === 'filter') return owner;
  if (owner.kind === 'list' && name === 'push') return (owner.items.push(...values), UNKNOWN);
  if (first.kind === 'function' && name === 'then') return call(reading, first, [owner]);
  if (first.kind === 'function' && (name === 'forEach' || name === 'map')) {
    if (owner.kind !== 'list') return (call(reading, first, [UNKNOWN_LOCAL]), UNKNOWN_LOCAL);
    return { kind: 'list', items: owner.items.map((item) => call(reading, first, [item])) };
  }
  if (splitDottedName(node.expression)[0] !== 'Object') return undefined;
  if (name === 'freeze') return first;
  const members = membersOf(first);
  const view = VIEWS.get(name);
  return (
    members &&
    view && { kind: 'list', items: [...members].map(([key, value]) => view(textValue(key), value)) }
  );
}

const VIEWS = new Map<string, (key: Value, value: Value) => Value>([
  ['keys', (key) => key],
  ['values', (_, value) => value],
  ['entries', (key, value) => ({ kind: 'list', items: [key, value] })],
]);
