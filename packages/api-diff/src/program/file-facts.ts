import * as ts from 'typescript';
import { hasSyntaxErrors, getJsDocs } from './internals.ts';
import { isTooLarge } from './parse.ts';

/** What must be known of a file before there is a program. It depends on the file's text alone. */
export interface FileSyntaxFacts {
  isUnreadable: boolean;
  /** For each module that it imports, the dotted names that it uses from there. */
  imports: Map<string, Set<string>>;
  /** The modules that it extends with `declare module`. */
  augmentedModules: string[];
  /** The dotted names of the types that it uses but neither declares nor imports. */
  usedGlobals: Set<string>;
  /** The dotted names that it declares in `declare global`, and the namespaces that hold them. */
  declaredGlobals: string[];
}

export function collectFileFacts(file: ts.SourceFile): FileSyntaxFacts {
  const facts: FileSyntaxFacts = {
    isUnreadable: hasSyntaxErrors(file) || isTooLarge(file),
    imports: new Map(),
    augmentedModules: [],
    usedGlobals: new Set(),
    declaredGlobals: file.statements.filter(isGlobalBlock).flatMap(namesWithin),
  };
  const bindings = new Map<string, { specifier: string; path: string[] }>();
  const declared = new Set<string>();
  const references: string[][] = [];

  const use = (specifier: string, path: string[]): void => {
    const names = facts.imports.get(specifier) ?? new Set();
    facts.imports.set(specifier, path.length > 0 ? names.add(path.join('.')) : names);
  };
  const visit = (node: ts.Node): void => {
    const specifier = getModuleSpecifier(node);
    if (specifier !== undefined) {
      use(specifier, ts.isImportTypeNode(node) && node.qualifier ? splitDottedName(node.qualifier) : []);
      for (const [local, path] of getImportBindings(node)) {
        use(specifier, path);
        if (local) bindings.set(local, { specifier, path });
      }
    } else if (ts.isTypeReferenceNode(node)) references.push(splitDottedName(node.typeName));
    else if (ts.isExpressionWithTypeArguments(node) || ts.isNewExpression(node))
      references.push(splitDottedName(node.expression));
    else if (ts.isModuleDeclaration(node) && ts.isStringLiteral(node.name))
      facts.augmentedModules.push(node.name.text);
    // What `fetch` gives has a type that the code need not name.
    else if (ts.isCallExpression(node) && splitDottedName(node.expression).at(-1) === 'fetch')
      references.push(['Response']);
    else if (DECLARING_KINDS.has(node.kind))
      declared.add(splitDottedName((node as ts.NamedDeclaration).name)[0] ?? '');
    getJsDocs(node).forEach(visit);
    ts.forEachChild(node, visit);
  };
  visit(file);

  for (const [first, ...rest] of references) {
    if (first === undefined || first === 'const') continue;
    const binding = bindings.get(first);
    if (binding) use(binding.specifier, [...binding.path, ...rest]);
    else if (!declared.has(first)) facts.usedGlobals.add([first, ...rest].join('.'));
  }
  return facts;
}

export function isGlobalBlock(node: ts.Node): boolean {
  return !!(node.flags & ts.NodeFlags.GlobalAugmentation);
}

function namesWithin(node: ts.Node): string[] {
  const body = ts.isModuleDeclaration(node) ? node.body : undefined;
  const statements = body && ts.isModuleBlock(body) ? body.statements : [];
  return statements.flatMap((statement) =>
    getDeclaredNames(statement).flatMap((name) => [
      name,
      ...namesWithin(statement).map((inner) => `${name}.${inner}`),
    ]),
  );
}

const DECLARING_KINDS = new Set([
  ts.SyntaxKind.InterfaceDeclaration,
  ts.SyntaxKind.TypeAliasDeclaration,
  ts.SyntaxKind.ClassDeclaration,
  ts.SyntaxKind.EnumDeclaration,
  ts.SyntaxKind.ModuleDeclaration,
  ts.SyntaxKind.TypeParameter,
  ts.SyntaxKind.JSDocTypedefTag,
  ts.SyntaxKind.JSDocCallbackTag,
]);

/** The module that a node imports, requires or re-exports. */
export function getModuleSpecifier(node: ts.Node): string | undefined {
  const literal = specifierNodeOf(node);
  return literal && ts.isStringLiteralLike(literal) ? literal.text : undefined;
}

function specifierNodeOf(node: ts.Node): ts.Node | undefined {
  if (ts.isImportDeclaration(node) || ts.isExportDeclaration(node) || ts.isJSDocImportTag(node))
    return node.moduleSpecifier;
  if (ts.isImportEqualsDeclaration(node) && ts.isExternalModuleReference(node.moduleReference))
    return node.moduleReference.expression;
  if (ts.isImportTypeNode(node) && ts.isLiteralTypeNode(node.argument)) return node.argument.literal;
  if (!ts.isCallExpression(node)) return undefined;
  const callee = node.expression;
  const loads =
    callee.kind === ts.SyntaxKind.ImportKeyword || (ts.isIdentifier(callee) && callee.text === 'require');
  return loads ? node.arguments[0] : undefined;
}

/** The local names that an import makes, each with its path in the module. A re-export has no local name. */
export function getImportBindings(node: ts.Node): [local: string | undefined, path: string[]][] {
  if (ts.isImportEqualsDeclaration(node)) return [[node.name.text, []]];
  if (ts.isExportDeclaration(node) && node.exportClause && ts.isNamedExports(node.exportClause))
    return node.exportClause.elements.map((item) => [undefined, [(item.propertyName ?? item.name).text]]);
  if (!ts.isImportDeclaration(node) && !ts.isJSDocImportTag(node)) return [];
  const { name, namedBindings: named } = node.importClause ?? {};
  const bindings: [string, string[]][] = name ? [[name.text, ['default']]] : [];
  if (named && ts.isNamespaceImport(named)) bindings.push([named.name.text, []]);
  else
    for (const item of named?.elements ?? [])
      bindings.push([item.name.text, [(item.propertyName ?? item.name).text]]);
  return bindings;
}

/** The names in `a.b.c`. Empty for anything that is not such a chain. */
export function splitDottedName(node: ts.Node | undefined): string[] {
  if (!node) return [];
  if (ts.isIdentifier(node)) return [node.text];
  if (ts.isQualifiedName(node)) return [...splitDottedName(node.left), node.right.text];
  if (!ts.isPropertyAccessExpression(node)) return [];
  const owner = splitDottedName(node.expression);
  return owner.length > 0 ? [...owner, node.name.text] : [];
}

/** The names that a statement declares. */
export function getDeclaredNames(node: ts.Node): string[] {
  if (ts.isIdentifier(node)) return [node.text];
  if (ts.isVariableStatement(node)) return node.declarationList.declarations.flatMap(getDeclaredNames);
  if (ts.isObjectBindingPattern(node) || ts.isArrayBindingPattern(node))
    return (node.elements as readonly ts.Node[]).flatMap(getDeclaredNames);
  // `run.sync = ...` declares a part of `run`.
  if (ts.isExpressionStatement(node) && ts.isBinaryExpression(node.expression)) {
    const { left } = node.expression;
    return splitDottedName(ts.isElementAccessExpression(left) ? left.expression : left).slice(0, 1);
  }
  const { name } = node as { name?: ts.Node };
  return name ? getDeclaredNames(name) : [];
}
