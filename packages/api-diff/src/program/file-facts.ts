// Collects what a file imports and which globals it uses. These facts are needed to create a compiler program,
// so they come from the file's syntax alone.
import * as ts from 'typescript';
import { hasSyntaxErrors, getJsDocs } from './internals.ts';
import { isTooLarge } from './parse.ts';

export interface FileSyntaxFacts {
  /** True if the file has syntax errors or is too large. */
  isUnreadable: boolean;
  /** Maps each import specifier to the names that the file uses from that module, such as `promises.FileHandle`. */
  imports: Map<string, Set<string>>;
  /** The modules that the file extends with `declare module`. */
  augmentedModules: string[];
  /** The types that the file uses but does not declare or import, such as `NodeJS.Timeout`. */
  usedGlobals: Set<string>;
  /** The names that the file declares in `declare global`, such as `NodeJS` and `NodeJS.ProcessEnv`. */
  declaredGlobals: string[];
}

export function collectFileFacts(file: ts.SourceFile): FileSyntaxFacts {
  const facts: FileSyntaxFacts = {
    isUnreadable: hasSyntaxErrors(file) || isTooLarge(file),
    imports: new Map(),
    augmentedModules: [],
    usedGlobals: new Set(),
    declaredGlobals: file.statements.filter(isGlobalBlock).flatMap(listNestedNames),
  };
  const bindings = new Map<string, { specifier: string; path: string[] }>();
  const declaredTypes = new Set<string>();
  const typeReferences: string[][] = [];

  const recordImport = (specifier: string, path: string[]): void => {
    const names = facts.imports.get(specifier) ?? new Set();
    facts.imports.set(specifier, path.length > 0 ? names.add(path.join('.')) : names);
  };
  const visit = (node: ts.Node): void => {
    const specifier = getModuleSpecifier(node);
    if (specifier !== undefined) {
      recordImport(
        specifier,
        ts.isImportTypeNode(node) && node.qualifier ? splitDottedName(node.qualifier) : [],
      );
      for (const [localName, path] of getImportBindings(node)) {
        recordImport(specifier, path);
        if (localName) bindings.set(localName, { specifier, path });
      }
    } else if (ts.isTypeReferenceNode(node)) typeReferences.push(splitDottedName(node.typeName));
    else if (ts.isExpressionWithTypeArguments(node) || ts.isNewExpression(node))
      typeReferences.push(splitDottedName(node.expression));
    else if (ts.isModuleDeclaration(node) && ts.isStringLiteral(node.name))
      facts.augmentedModules.push(node.name.text);
    // `fetch` returns a `Response`, so the DOM library is needed even if the code never names that type.
    else if (ts.isCallExpression(node) && splitDottedName(node.expression).at(-1) === 'fetch')
      typeReferences.push(['Response']);
    else if (TYPE_DECLARATION_KINDS.has(node.kind))
      declaredTypes.add(splitDottedName((node as ts.NamedDeclaration).name)[0] ?? '');
    getJsDocs(node).forEach(visit);
    ts.forEachChild(node, visit);
  };
  visit(file);

  for (const [first, ...rest] of typeReferences) {
    // `as const` is parsed as a reference to a type named `const`.
    if (first === undefined || first === 'const') continue;
    const binding = bindings.get(first);
    if (binding) recordImport(binding.specifier, [...binding.path, ...rest]);
    else if (!declaredTypes.has(first)) facts.usedGlobals.add([first, ...rest].join('.'));
  }
  return facts;
}

export function isGlobalBlock(node: ts.Node): boolean {
  return !!(node.flags & ts.NodeFlags.GlobalAugmentation);
}

/** Lists the names that are declared inside a namespace or a `declare global` block, at any depth. */
function listNestedNames(node: ts.Node): string[] {
  const body = ts.isModuleDeclaration(node) ? node.body : undefined;
  const statements = body && ts.isModuleBlock(body) ? body.statements : [];
  return statements.flatMap((statement) =>
    getDeclaredNames(statement).flatMap((name) => [
      name,
      ...listNestedNames(statement).map((nestedName) => `${name}.${nestedName}`),
    ]),
  );
}

const TYPE_DECLARATION_KINDS = new Set([
  ts.SyntaxKind.InterfaceDeclaration,
  ts.SyntaxKind.TypeAliasDeclaration,
  ts.SyntaxKind.ClassDeclaration,
  ts.SyntaxKind.EnumDeclaration,
  ts.SyntaxKind.ModuleDeclaration,
  ts.SyntaxKind.TypeParameter,
  ts.SyntaxKind.JSDocTypedefTag,
  ts.SyntaxKind.JSDocCallbackTag,
]);

/** Returns the module that a node imports, requires or re-exports, such as './a.js'. */
export function getModuleSpecifier(node: ts.Node): string | undefined {
  const literal = getSpecifierNode(node);
  return literal && ts.isStringLiteralLike(literal) ? literal.text : undefined;
}

function getSpecifierNode(node: ts.Node): ts.Node | undefined {
  if (ts.isImportDeclaration(node) || ts.isExportDeclaration(node) || ts.isJSDocImportTag(node))
    return node.moduleSpecifier;
  if (ts.isImportEqualsDeclaration(node) && ts.isExternalModuleReference(node.moduleReference))
    return node.moduleReference.expression;
  if (ts.isImportTypeNode(node) && ts.isLiteralTypeNode(node.argument)) return node.argument.literal;
  if (!ts.isCallExpression(node)) return undefined;
  const callee = node.expression;
  const isImportCall =
    callee.kind === ts.SyntaxKind.ImportKeyword || (ts.isIdentifier(callee) && callee.text === 'require');
  return isImportCall ? node.arguments[0] : undefined;
}

/**
 * Lists the local names that an import creates, each with its path in the imported module.
 * `import { a as b }` gives `['b', ['a']]`, and `import * as all` gives `['all', []]`. A re-export has no local name.
 */
export function getImportBindings(node: ts.Node): [localName: string | undefined, path: string[]][] {
  if (ts.isImportEqualsDeclaration(node)) return [[node.name.text, []]];
  if (ts.isExportDeclaration(node) && node.exportClause && ts.isNamedExports(node.exportClause))
    return node.exportClause.elements.map((element) => [
      undefined,
      [(element.propertyName ?? element.name).text],
    ]);
  if (!ts.isImportDeclaration(node) && !ts.isJSDocImportTag(node)) return [];
  const { name, namedBindings } = node.importClause ?? {};
  const bindings: [string, string[]][] = name ? [[name.text, ['default']]] : [];
  if (namedBindings && ts.isNamespaceImport(namedBindings)) bindings.push([namedBindings.name.text, []]);
  else
    for (const element of namedBindings?.elements ?? [])
      bindings.push([element.name.text, [(element.propertyName ?? element.name).text]]);
  return bindings;
}

/** Splits `a.b.c` into its three names. Returns an empty list for any other kind of expression. */
export function splitDottedName(node: ts.Node | undefined): string[] {
  if (!node) return [];
  if (ts.isIdentifier(node)) return [node.text];
  if (ts.isQualifiedName(node)) return [...splitDottedName(node.left), node.right.text];
  if (!ts.isPropertyAccessExpression(node)) return [];
  const leftParts = splitDottedName(node.expression);
  return leftParts.length > 0 ? [...leftParts, node.name.text] : [];
}

/** Lists the names that a statement declares. `const { a, b } = c` gives `a` and `b`. */
export function getDeclaredNames(node: ts.Node): string[] {
  if (ts.isIdentifier(node)) return [node.text];
  if (ts.isVariableStatement(node)) return node.declarationList.declarations.flatMap(getDeclaredNames);
  if (ts.isObjectBindingPattern(node) || ts.isArrayBindingPattern(node))
    return (node.elements as readonly ts.Node[]).flatMap(getDeclaredNames);
  // `run.sync = ...` adds a property to `run`, so it counts as a declaration of `run`.
  if (ts.isExpressionStatement(node) && ts.isBinaryExpression(node.expression)) {
    const { left } = node.expression;
    return splitDottedName(ts.isElementAccessExpression(left) ? left.expression : left).slice(0, 1);
  }
  const { name } = node as { name?: ts.Node };
  return name ? getDeclaredNames(name) : [];
}
