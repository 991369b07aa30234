// Traces statements for the route reader. Conditions do not decide anything: every branch is traced once.
// The body of a `for...of` loop is traced once for each known item.
import * as ts from 'typescript';
import { getImportBindings, getModuleSpecifier } from '../program/file-facts.ts';
import { evaluate, evaluatePropertyName, mergeBranchValues } from './expressions.ts';
import { createFunction } from './functions.ts';
import { createObject, getMember, getMembers, UNKNOWN, UNKNOWN_LOCAL, VariableScope } from './values.ts';
import type { RouteTrace, TracedValue } from './values.ts';

// A scope stores these two values like variables. Their names are keywords, so no real variable can clash with them.
/** Holds the return value of a function. */
export const RETURN_VARIABLE = 'return';
/** Holds the exports of an ES module. */
export const EXPORTS_VARIABLE = 'export';

export function traceStatement(trace: RouteTrace, node: ts.Node, scope: VariableScope): void {
  if (ts.isSourceFile(node)) traceBlock(trace, node.statements, scope);
  else if (ts.isBlock(node)) traceBlock(trace, node.statements, new VariableScope(scope));
  else if (ts.isVariableDeclaration(node)) traceVariable(trace, node, scope);
  else if (ts.isFunctionDeclaration(node) || ts.isClassDeclaration(node))
    declareNamedValue(node, createFunction(trace, node, scope), scope);
  else if (ts.isEnumDeclaration(node)) declareNamedValue(node, evaluateEnum(trace, node, scope), scope);
  else if (ts.isReturnStatement(node)) traceReturn(trace, node, scope);
  else if (ts.isForOfStatement(node)) traceForOf(trace, node, scope);
  else if (ts.isExportAssignment(node))
    getExports(scope)?.set('default', evaluate(trace, node.expression, scope));
  else if (ts.isExportDeclaration(node)) traceExport(trace, node, scope);
  else if (ts.isImportDeclaration(node) || ts.isImportEqualsDeclaration(node))
    traceImport(trace, node, scope);
  else if (ts.isExpression(node)) evaluate(trace, node, scope);
  else if (!ts.isInterfaceDeclaration(node) && !ts.isTypeAliasDeclaration(node))
    ts.forEachChild(node, (child) => traceStatement(trace, child, scope));
}

function traceBlock(trace: RouteTrace, statements: readonly ts.Statement[], scope: VariableScope): void {
  const isHoisted = (statement: ts.Node): boolean =>
    ts.isFunctionDeclaration(statement) || ts.isImportDeclaration(statement);
  for (const statement of statements) if (isHoisted(statement)) traceStatement(trace, statement, scope);
  for (const statement of statements) if (!isHoisted(statement)) traceStatement(trace, statement, scope);
}

function traceVariable(trace: RouteTrace, node: ts.VariableDeclaration, scope: VariableScope): void {
  const value = evaluate(trace, node.initializer, scope);
  bindVariables(trace, node.name, node.initializer ? value : UNKNOWN, scope);
  if (ts.isIdentifier(node.name)) exportIfMarked(node, node.name.text, value, scope);
}

function declareNamedValue(
  node: ts.FunctionDeclaration | ts.ClassDeclaration | ts.EnumDeclaration,
  value: TracedValue,
  scope: VariableScope,
): void {
  const name = node.name?.text ?? '';
  scope.declare(name, value);
  exportIfMarked(node, name, value, scope);
}

function evaluateEnum(trace: RouteTrace, node: ts.EnumDeclaration, scope: VariableScope): TracedValue {
  const object = createObject();
  for (const { name, initializer } of node.members)
    object.members.set(evaluatePropertyName(trace, name, scope), evaluate(trace, initializer, scope));
  return object;
}

/** A function can have several `return` statements. All of them are traced, and their values are merged. */
function traceReturn(trace: RouteTrace, node: ts.ReturnStatement, scope: VariableScope): void {
  const earlierValue = scope.get(RETURN_VARIABLE);
  const value = evaluate(trace, node.expression, scope);
  const hasEarlierValue = earlierValue && earlierValue.kind !== 'undefined';
  scope.assign(RETURN_VARIABLE, hasEarlierValue ? mergeBranchValues(earlierValue, value) : value);
}

function traceForOf(trace: RouteTrace, node: ts.ForOfStatement, scope: VariableScope): void {
  const list = evaluate(trace, node.expression, scope);
  const [variable] = ts.isVariableDeclarationList(node.initializer) ? node.initializer.declarations : [];
  for (const item of list.kind === 'list' ? list.items : [UNKNOWN_LOCAL]) {
    const loopScope = new VariableScope(scope);
    if (variable) bindVariables(trace, variable.name, item, loopScope);
    traceStatement(trace, node.statement, loopScope);
  }
}

/** Declares one variable, or all variables of a destructuring pattern such as `{ path, route }`. */
export function bindVariables(
  trace: RouteTrace,
  name: ts.BindingName,
  value: TracedValue,
  scope: VariableScope,
): void {
  if (ts.isIdentifier(name)) return scope.declare(name.text, value);
  name.elements.forEach((element, index) => {
    if (!ts.isBindingElement(element)) return;
    const key = ts.isArrayBindingPattern(name)
      ? String(index)
      : evaluatePropertyName(trace, element.propertyName ?? element.name, scope);
    const member = element.dotDotDotToken ? value : getMember(value, key);
    bindVariables(trace, element.name, applyDefault(trace, member, element.initializer, scope), scope);
  });
}

/** Uses the default of a parameter or a destructured variable if the value is missing or unknown. */
export function applyDefault(
  trace: RouteTrace,
  value: TracedValue,
  defaultNode: ts.Node | undefined,
  scope: VariableScope,
): TracedValue {
  const isMissing = value.kind === 'undefined' || value === UNKNOWN;
  return isMissing && defaultNode ? evaluate(trace, defaultNode, scope) : value;
}

function traceImport(trace: RouteTrace, node: ts.Node, scope: VariableScope): void {
  const specifier = getModuleSpecifier(node);
  const module = specifier === undefined ? UNKNOWN : trace.loadModule(node, specifier);
  for (const [localName = '', path] of getImportBindings(node))
    scope.declare(localName, path.reduce(getMember, module));
}

function getExports(scope: VariableScope): Map<string, TracedValue> | undefined {
  return getMembers(scope.get(EXPORTS_VARIABLE) ?? UNKNOWN);
}

function exportIfMarked(node: ts.Declaration, name: string, value: TracedValue, scope: VariableScope): void {
  const modifiers = ts.getCombinedModifierFlags(node);
  if (modifiers & ts.ModifierFlags.Export)
    getExports(scope)?.set(modifiers & ts.ModifierFlags.Default ? 'default' : name, value);
}

function traceExport(trace: RouteTrace, node: ts.ExportDeclaration, scope: VariableScope): void {
  const specifier = getModuleSpecifier(node);
  const module = specifier === undefined ? undefined : trace.loadModule(node, specifier);
  const { exportClause } = node;
  const exports = getExports(scope);
  if (!exportClause) {
    // export * from './a.js'
    for (const [name, value] of getMembers(module ?? UNKNOWN) ?? [])
      if (name !== 'default') exports?.set(name, value);
  } else if (ts.isNamespaceExport(exportClause)) {
    // export * as a from './a.js'
    exports?.set(exportClause.name.text, module ?? UNKNOWN);
  } else {
    // export { a, b as c }, with or without `from`
    for (const { name, propertyName } of exportClause.elements) {
      const originalName = (propertyName ?? name).text;
      exports?.set(
        name.text,
        module ? getMember(module, originalName) : (scope.get(originalName) ?? UNKNOWN),
      );
    }
  }
}
