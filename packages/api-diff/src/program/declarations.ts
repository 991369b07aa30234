// Questions about how a symbol is declared.
import * as ts from 'typescript';
import { isJavaScript } from '../files/paths.ts';
import { isComputedReadonly } from './internals.ts';

export function getModifierFlags(declaration: ts.Declaration | undefined): ts.ModifierFlags {
  return declaration ? ts.getCombinedModifierFlags(declaration) : ts.ModifierFlags.None;
}

export function getMainDeclaration(symbol: ts.Symbol): ts.Declaration | undefined {
  return symbol.valueDeclaration ?? symbol.declarations?.[0];
}

export function isInJavaScript(node: ts.Node | undefined): boolean {
  return !!node && isJavaScript(node.getSourceFile().fileName);
}

export const VISIBILITIES = ['public', 'protected', 'private'] as const;

/** An index into `VISIBILITIES`: the higher, the fewer can use it. */
export function getVisibilityRank(declaration: ts.Declaration | undefined): number {
  const name = declaration && ts.getNameOfDeclaration(declaration);
  const modifiers = getModifierFlags(declaration);
  if (modifiers & ts.ModifierFlags.Private || (name && ts.isPrivateIdentifier(name))) return 2;
  return modifiers & ts.ModifierFlags.Protected ? 1 : 0;
}

/** Whether the comment before a declaration, or before the statement that holds it, has this tag. */
export function hasTag(declaration: ts.Node, tag: RegExp): boolean {
  const { text } = declaration.getSourceFile();
  if (ts.isSourceFile(declaration)) return false;
  const comments = [
    ...(ts.getTrailingCommentRanges(text, declaration.pos) ?? []).filter(
      ({ hasTrailingNewLine, end }) => !hasTrailingNewLine && !/[\r\n]/.test(text.charAt(end)),
    ),
    ...(ts.getLeadingCommentRanges(text, declaration.pos) ?? []),
  ];
  // An earlier comment, such as a file's heading, is about something else.
  const last = comments.findLast(({ pos }) => text.startsWith('/**', pos)) ?? comments.at(-1);
  if (last && tag.test(text.slice(last.pos, last.end))) return true;
  const { parent } = declaration;
  return HOLDERS.has(parent.kind) && hasTag(parent, tag);
}

const HOLDERS = new Set([
  ts.SyntaxKind.VariableDeclarationList,
  ts.SyntaxKind.VariableStatement,
  ts.SyntaxKind.NamedExports,
  ts.SyntaxKind.ExportDeclaration,
  ts.SyntaxKind.BinaryExpression,
  ts.SyntaxKind.ExpressionStatement,
]);

/** Or marked as not yet stable, which promises as little. */
export function isMarkedInternal(declaration: ts.Node): boolean {
  return hasTag(
    declaration,
    /(?:^|[\s*/])@(?:internal|private|api private|experimental|alpha|beta)(?![\w/-])/,
  );
}

/** One internal overload does not make a function internal. */
export function isInternal(symbol: ts.Symbol): boolean {
  const { declarations = [] } = symbol;
  const isImplementation = (node: ts.Node): boolean =>
    (ts.isFunctionDeclaration(node) || ts.isMethodDeclaration(node)) && !!node.body;
  const visible =
    declarations.length > 1 ? declarations.filter((node) => !isImplementation(node)) : declarations;
  if (isInJavaScript(declarations[0])) return declarations.some(isMarkedInternal);
  return visible.length > 0 && visible.every(isMarkedInternal);
}

export function isOptional(symbol: ts.Symbol): boolean {
  return !!(symbol.flags & ts.SymbolFlags.Optional);
}

export function isAbstract(declaration: ts.Declaration | undefined): boolean {
  return !!(getModifierFlags(declaration) & ts.ModifierFlags.Abstract);
}

export function isDeclaredReadonly(symbol: ts.Symbol): boolean {
  const isGetterOnly = (symbol.flags & ts.SymbolFlags.Accessor) === (ts.SymbolFlags.GetAccessor as number);
  return isGetterOnly || !!(getModifierFlags(getMainDeclaration(symbol)) & ts.ModifierFlags.Readonly);
}

export function isReadonly(symbol: ts.Symbol): boolean {
  return isDeclaredReadonly(symbol) || isComputedReadonly(symbol);
}

/** The type written on a declaration, in TypeScript or JSDoc. For a function, that of its result. */
export function getTypeAnnotation(declaration: ts.Declaration | undefined): ts.Node | undefined {
  if (!declaration) return undefined;
  if (ts.isJSDocPropertyLikeTag(declaration)) return declaration.typeExpression;
  const { type } = declaration as { type?: ts.Node };
  if (type || !isInJavaScript(declaration)) return type;
  if (ts.isParameter(declaration)) return ts.getJSDocType(declaration) ?? ts.getJSDocType(declaration.parent);
  return (
    (ts.isFunctionLike(declaration) && ts.getJSDocReturnType(declaration)) || ts.getJSDocType(declaration)
  );
}

/** The name as users write it. The compiler's own name for a symbol-keyed member differs between the trees. */
export function getSymbolName(symbol: ts.Symbol): string {
  return ts.symbolName(symbol).replace(/^__@(.*?)@\d+$/, '[$1]');
}

/** With its namespaces, since `Alias.Parsed` and `Scalar.Parsed` are not namesakes. */
export function getQualifiedName(symbol: ts.Symbol): string {
  const names = [getSymbolName(symbol)];
  for (let node = symbol.declarations?.[0]?.parent; node; node = node.parent)
    if (ts.isModuleDeclaration(node)) names.unshift(node.name.text);
  return names.join('.');
}

export function getNodeKey(node: ts.Node | undefined): string {
  return `${node?.getSourceFile().fileName} ${node?.pos}`;
}
