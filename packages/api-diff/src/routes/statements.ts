import * as ts from 'typescript';
import { getImportBindings, getModuleSpecifier } from '../program/file-facts.ts';
import { closureOf } from './closures.ts';
import { eitherOf, evaluate, keyOf } from './expressions.ts';
import { memberOf, membersOf, objectValue, Scope, UNKNOWN, UNKNOWN_LOCAL } from './values.ts';
import type { Reading, Value } from './values.ts';

/** The name under which a function's scope keeps what it returns. No identifier can clash with it. */
export const RESULT = 'return';
/** The same for the exports of an ES module. */
export const EXPORTS = 'export';

/** Goes through every branch once, and through a loop once for each item that is known. */
export function follow(reading: Reading, node: ts.Node, scope: Scope): void {
  const of = (expression: ts.Node | undefined): Value => evaluate(reading, expression, scope);
  if (ts.isSourceFile(node) || ts.isBlock(node)) {
    const inner = ts.isBlock(node) ? new Scope(scope) : scope;
    const isHoisted = (statement: ts.Node): boolean =>
      ts.isFunctionDeclaration(statement) || ts.isImportDeclaration(statement);
    for (const statement of node.statements) if (isHoisted(statement)) follow(reading, statement, inner);
    for (const statement of node.statements) if (!isHoisted(statement)) follow(reading, statement, inner);
  } else if (ts.isVariableDeclaration(node)) {
    const value = of(node.initializer);
    bind(reading, node.name, node.initializer ? value : UNKNOWN, scope);
    if (ts.isIdentifier(node.name)) exportIfMarked(node, node.name.text, value, scope);
  } else if (ts.isFunctionDeclaration(node) || ts.isClassDeclaration(node) || ts.isEnumDeclaration(node)) {
    const value = ts.isEnumDeclaration(node)
      ? objectValue(
          new Map(
            node.members.map(({ name, initializer }) => [keyOf(reading, name, scope), of(initializer)]),
          ),
        )
      : closureOf(reading, node, scope);
    scope.declare(node.name?.text ?? '', value);
    exportIfMarked(node, node.name?.text ?? '', value, scope);
  } else if (ts.isReturnStatement(node)) {
    const [earlier, value] = [scope.get(RESULT), of(node.expression)];
    scope.assign(RESULT, earlier && earlier.kind !== 'nothing' ? eitherOf(earlier, value) : value);
  } else if (ts.isForOfStatement(node)) {
    const list = of(node.expression);
    const [variable] = ts.isVariableDeclarationList(node.initializer) ? node.initializer.declarations : [];
    for (const item of list.kind === 'list' ? list.items : [UNKNOWN_LOCAL]) {
      const inner = new Scope(scope);
      if (variable) bind(reading, variable.name, item, inner);
      follow(reading, node.statement, inner);
    }
  } else if (ts.isExportAssignment(node)) exportsOf(scope)?.set('default', of(node.expression));
  else if (ts.isExportDeclaration(node)) followExport(reading, node, scope);
  else if (ts.isImportDeclaration(node) || ts.isImportEqualsDeclaration(node)) {
    const specifier = getModuleSpecifier(node);
    const module = specifier === undefined ? UNKNOWN : reading.load(node, specifier);
    for (const [local = '', path] of getImportBindings(node))
      scope.declare(local, path.reduce(memberOf, module));
  } else if (ts.isExpression(node)) of(node);
  else if (!ts.isInterfaceDeclaration(node) && !ts.isTypeAliasDeclaration(node))
    ts.forEachChild(node, (child) => follow(reading, child, scope));
}

export function bind(reading: Reading, name: ts.BindingName, value: Value, scope: Scope): void {
  if (ts.isIdentifier(name)) return scope.declare(name.text, value);
  name.elements.forEach((element, index) => {
    if (!ts.isBindingElement(element)) return;
    const key = ts.isArrayBindingPattern(name)
      ? String(index)
      : keyOf(reading, element.propertyName ?? element.name, scope);
    const member = element.dotDotDotToken ? value : memberOf(value, key);
    bind(reading, element.name, orDefault(reading, member, element.initializer, scope), scope);
  });
}

export function orDefault(
  reading: Reading,
  value: Value,
  initializer: ts.Node | undefined,
  scope: Scope,
): Value {
  const isMissing = value.kind === 'nothing' || value === UNKNOWN;
  return isMissing && initializer ? evaluate(reading, initializer, scope) : value;
}

function exportsOf(scope: Scope): Map<string, Value> | undefined {
  return membersOf(scope.get(EXPORTS) ?? UNKNOWN);
}

function exportIfMarked(node: ts.Declaration, name: string, value: Value, scope: Scope): void {
  const modifiers = ts.getCombinedModifierFlags(node);
  if (modifiers & ts.ModifierFlags.Export)
    exportsOf(scope)?.set(modifiers & ts.ModifierFlags.Default ? 'default' : name, value);
}

function followExport(reading: Reading, node: ts.ExportDeclaration, scope: Scope): void {
  const specifier = getModuleSpecifier(node);
  const module = specifier === undefined ? undefined : reading.load(node, specifier);
  const { exportClause: clause } = node;
  const exports = exportsOf(scope);
  if (!clause) {
    for (const [name, value] of membersOf(module ?? UNKNOWN) ?? [])
      if (name !== 'default') exports?.set(name, value);
  } else if (ts.isNamespaceExport(clause)) exports?.set(clause.name.text, module ?? UNKNOWN);
  else
    for (const { name, propertyName: { text } = name } of clause.elements)
      exports?.set(name.text, module ? memberOf(module, text) : (scope.get(text) ?? UNKNOWN));
}
