// Traces a call or a `new` expression. What happens depends on the callee: it may be a method of a router,
// a built-in function, something from a dependency, or a function of the project.
import * as ts from 'typescript';
import { splitDottedName } from '../program/file-facts.ts';
import { evaluate, evaluateAccessedName, evaluateAll } from './expressions.ts';
import { callDependency, callRouterMethod } from './frameworks.ts';
import { callFunction } from './functions.ts';
import { createGap } from './patterns.ts';
import { createText, getMember, getMembers, UNKNOWN, UNKNOWN_LOCAL } from './values.ts';
import type { CallNode, RouteTrace, TracedValue, VariableScope } from './values.ts';

/** From this depth, a call is traced only if it gets a router. Other calls are probably application logic. */
const MAX_DEPTH_WITHOUT_ROUTER = 5;

export function evaluateCall(trace: RouteTrace, node: CallNode, scope: VariableScope): TracedValue {
  const calleeNode = node.expression;
  const isMethodCall = ts.isPropertyAccessExpression(calleeNode) || ts.isElementAccessExpression(calleeNode);
  // In `a.b()` this is `a`. In `f()` it is `f`.
  const target = evaluate(trace, isMethodCall ? calleeNode.expression : calleeNode, scope);
  const methodName = isMethodCall ? evaluateAccessedName(trace, calleeNode, scope) : undefined;
  const args = evaluateAll(trace, node.arguments ?? [], scope);

  if (!isMethodCall) return callValue(trace, target, args, node);
  if (target.kind === 'router') return callRouterMethod(trace, target, methodName, args, node);
  if (methodName === undefined) return callValue(trace, UNKNOWN_LOCAL, args, node);
  return (
    callBuiltInMethod(trace, target, methodName, args, node) ??
    callValue(trace, getMember(target, methodName), args, node)
  );
}

function callValue(trace: RouteTrace, callee: TracedValue, args: TracedValue[], node: CallNode): TracedValue {
  if (callee.kind === 'dependency') return callDependency(trace, callee, args, node);
  const routers = args.filter((value) => value.kind === 'router');
  if (callee.kind === 'function' && (routers.length > 0 || trace.callStack.length < MAX_DEPTH_WITHOUT_ROUTER))
    return callFunction(trace, callee, args);

  const calleeText = node.expression.getText();
  const isProjectCode = callee.kind === 'function' || (callee.kind === 'unknown' && callee.isLocal);
  if (isProjectCode) {
    // This code cannot be traced, so it may add any route to the routers that it gets.
    for (const router of routers) router.routes.push({ method: 'ALL', path: createGap(calleeText), node });
    return UNKNOWN_LOCAL;
  }
  // An import with a computed path may load one of the project's routers.
  return calleeText === 'require' || calleeText === 'import' ? UNKNOWN_LOCAL : UNKNOWN;
}

/** Supports the few built-in methods that code uses to loop over a table of routes. Returns undefined for others. */
function callBuiltInMethod(
  trace: RouteTrace,
  target: TracedValue,
  methodName: string,
  args: TracedValue[],
  node: CallNode,
): TracedValue | undefined {
  const [firstArg = UNKNOWN] = args;
  if (target.kind === 'text' && methodName === 'toLowerCase') return createText(target.text.toLowerCase());
  if (target.kind === 'text' && methodName === 'toUpperCase') return createText(target.text.toUpperCase());
  if (target.kind === 'function' && methodName === 'bind') return target;
  if (target.kind === 'list' && methodName === 'filter') return target;
  if (target.kind === 'list' && methodName === 'push') {
    target.items.push(...args);
    return UNKNOWN;
  }
  if (firstArg.kind === 'function' && methodName === 'then') return callFunction(trace, firstArg, [target]);
  if (firstArg.kind === 'function' && (methodName === 'forEach' || methodName === 'map')) {
    if (target.kind === 'list')
      return { kind: 'list', items: target.items.map((item) => callFunction(trace, firstArg, [item])) };
    callFunction(trace, firstArg, [UNKNOWN_LOCAL]);
    return UNKNOWN_LOCAL;
  }
  const isObjectMethod = splitDottedName(node.expression)[0] === 'Object';
  return isObjectMethod ? callObjectMethod(methodName, firstArg) : undefined;
}

/** Supports `Object.freeze`, `Object.keys`, `Object.values` and `Object.entries`. */
function callObjectMethod(methodName: string, object: TracedValue): TracedValue | undefined {
  if (methodName === 'freeze') return object;
  const members = getMembers(object);
  if (!members) return undefined;
  switch (methodName) {
    case 'keys':
      return { kind: 'list', items: [...members.keys()].map(createText) };
    case 'values':
      return { kind: 'list', items: [...members.values()] };
    case 'entries':
      return {
        kind: 'list',
        items: [...members].map(([key, value]) => ({ kind: 'list', items: [createText(key), value] })),
      };
    default:
      return undefined;
  }
}
