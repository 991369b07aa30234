// Traces the project's own functions and classes, because routes are often declared inside them.
import * as ts from 'typescript';
import { evaluate, evaluatePropertyName } from './expressions.ts';
import { applyDefault, bindVariables, RETURN_VARIABLE, traceStatement } from './statements.ts';
import { createObject, UNDEFINED, UNKNOWN, UNKNOWN_LOCAL, VariableScope } from './values.ts';
import type { RouteTrace, TracedFunction, TracedValue } from './values.ts';

const MAX_CALL_DEPTH = 12;

export function createFunction(
  trace: RouteTrace,
  node: TracedFunction['node'],
  scope: VariableScope,
): TracedFunction {
  const func: TracedFunction = { kind: 'function', node, scope, statics: new Map() };
  trace.declaredFunctions.push(func);
  if (ts.isClassLike(node)) addClassMembers(trace, func, func, func.statics);
  return func;
}

/** Traces the body of a function, or the constructor of a class, with the given arguments. */
export function callFunction(
  trace: RouteTrace,
  func: TracedFunction,
  args: readonly TracedValue[],
): TracedValue {
  const { node } = func;
  if (trace.callStack.includes(node) || trace.callStack.length >= MAX_CALL_DEPTH) return UNKNOWN_LOCAL;
  trace.calledNodes.add(node);
  trace.callStack.push(node);
  const result = ts.isClassLike(node)
    ? constructInstance(trace, func, args)
    : traceFunctionBody(trace, node, func.scope, args);
  trace.callStack.pop();
  return result;
}

function traceFunctionBody(
  trace: RouteTrace,
  node: ts.FunctionLikeDeclaration,
  parentScope: VariableScope,
  args: readonly TracedValue[],
): TracedValue {
  const scope = new VariableScope(parentScope);
  const parameters = node.parameters.filter(({ name }) => !ts.isIdentifier(name) || name.text !== 'this');
  parameters.forEach((parameter, index) => {
    const argument: TracedValue = parameter.dotDotDotToken
      ? { kind: 'list', items: args.slice(index) }
      : (args[index] ?? UNDEFINED);
    const value = applyDefault(trace, argument, parameter.initializer, scope);
    bindVariables(trace, parameter.name, value, scope);
    // `constructor(private app)` also sets `this.app`.
    const thisValue = scope.get('this');
    if (thisValue?.kind === 'object' && ts.isParameterPropertyDeclaration(parameter, node))
      thisValue.members.set(parameter.name.text, value);
  });
  if (!node.body || !ts.isBlock(node.body)) return evaluate(trace, node.body, scope);
  scope.declare(RETURN_VARIABLE, UNDEFINED);
  traceStatement(trace, node.body, scope);
  return scope.get(RETURN_VARIABLE) ?? UNDEFINED;
}

function constructInstance(
  trace: RouteTrace,
  classValue: TracedFunction,
  args: readonly TracedValue[],
): TracedValue {
  const instance = createObject();
  // Start with the topmost base class, so that a subclass overrides its members.
  const classes = listClassAndBases(trace, classValue)
    .toReversed()
    .map((owner) => ({ node: owner.node, scope: addClassMembers(trace, owner, instance, instance.members) }));
  // Every constructor gets the same arguments, because `super(...)` usually passes them on unchanged.
  for (const { node, scope } of classes) {
    trace.calledNodes.add(node);
    const constructor = (node as ts.ClassLikeDeclaration).members.findLast(ts.isConstructorDeclaration);
    if (constructor) traceFunctionBody(trace, constructor, scope, args);
  }
  return instance;
}

function listClassAndBases(trace: RouteTrace, classValue: TracedFunction): TracedFunction[] {
  const classes = [classValue];
  for (const { node, scope } of classes) {
    const extendsClause = (node as ts.ClassLikeDeclaration).heritageClauses?.find(
      ({ token }) => token === ts.SyntaxKind.ExtendsKeyword,
    );
    const base = extendsClause ? evaluate(trace, extendsClause.types[0], scope) : UNKNOWN;
    if (base.kind === 'function' && ts.isClassLike(base.node) && !classes.includes(base)) classes.push(base);
  }
  return classes;
}

/**
 * Adds the static members to `members` if `thisValue` is the class itself. Otherwise adds the instance members.
 * Returns the scope of these members, in which `this` is `thisValue`.
 */
function addClassMembers(
  trace: RouteTrace,
  classValue: TracedFunction,
  thisValue: TracedValue,
  members: Map<string, TracedValue>,
): VariableScope {
  const scope = new VariableScope(classValue.scope);
  scope.declare('this', thisValue);
  const shouldBeStatic = thisValue === classValue;
  const declarations = (classValue.node as ts.ClassLikeDeclaration).members.filter(
    (member) => !!(ts.getCombinedModifierFlags(member) & ts.ModifierFlags.Static) === shouldBeStatic,
  );
  const getName = ({ name }: ts.ClassElement): string => evaluatePropertyName(trace, name, scope);

  for (const method of declarations.filter(ts.isMethodDeclaration))
    members.set(getName(method), createFunction(trace, method, scope));
  for (const field of declarations.filter(ts.isPropertyDeclaration))
    members.set(getName(field), field.initializer ? evaluate(trace, field.initializer, scope) : UNKNOWN);
  // Only a simple getter is traced, such as `get router() { return this.#router; }`.
  for (const getter of declarations.filter(ts.isGetAccessor))
    if (getter.body?.statements.length === 1)
      members.set(getName(getter), traceFunctionBody(trace, getter, scope, []));
  return scope;
}

/** Returns the parameters of a function, or of the constructor of a class. */
export function getParameters(node: TracedFunction['node']): readonly ts.ParameterDeclaration[] {
  const declaration = ts.isClassLike(node) ? node.members.findLast(ts.isConstructorDeclaration) : node;
  return declaration?.parameters ?? [];
}
