// Helpers that inspect how a symbol is declared: its modifiers, JSDoc tags, type annotation and name.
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

/** Returns an index into `VISIBILITIES`: 0 for public, 1 for protected and 2 for private. */
export function getVisibilityRank(declaration: ts.Declaration | undefined): number {
  const name = declaration && ts.getNameOfDeclaration(declaration);
  const modifiers = getModifierFlags(declaration);
  if (modifiers & ts.ModifierFlags.Private || (name && ts.isPrivateIdentifier(name))) return 2;
  return modifiers & ts.ModifierFlags.Protected ? 1 : 0;
}

/** Tells whether the comment before a declaration, or before the statement that contains it, has this tag. */
export function hasTag(declaration: ts.Node, tag: RegExp): boolean {
  const { text } = declaration.getSourceFile();
  if (ts.isSourceFile(declaration)) return false;
  // The compiler calls a comment "trailing" if it is on the line of the previous token. Such a comment belongs
  // to this declaration only if the declaration follows on the same line.
  const comments = [
    ...(ts.getTrailingCommentRanges(text, declaration.pos) ?? []).filter(
      ({ hasTrailingNewLine, end }) => !hasTrailingNewLine && !/[\r\n]/.test(text.charAt(end)),
    ),
    ...(ts.getLeadingCommentRanges(text, declaration.pos) ?? []),
  ];
  // Use only the nearest comment. An earlier one, such as a file header, describes something else.
  const nearest = comments.findLast(({ pos }) => text.startsWith('/**', pos)) ?? comments.at(-1);
  if (nearest && tag.test(text.slice(nearest.pos, nearest.end))) return true;
  const { parent } = declaration;
  return COMMENT_OWNER_KINDS.has(parent.kind) && hasTag(parent, tag);
}

/** A comment on one of these nodes also applies to the declarations inside it. */
const COMMENT_OWNER_KINDS = new Set([
  ts.SyntaxKind.VariableDeclarationList,
  ts.SyntaxKind.VariableStatement,
  ts.SyntaxKind.NamedExports,
  ts.SyntaxKind.ExportDeclaration,
  ts.SyntaxKind.BinaryExpression,
  ts.SyntaxKind.ExpressionStatement,
]);

/** `@experimental`, `@alpha` and `@beta` count as internal too, because they also allow any change. */
export function isMarkedInternal(declaration: ts.Node): boolean {
  return hasTag(
    declaration,
    /(?:^|[\s*/])@(?:internal|private|api private|experimental|alpha|beta)(?![\w/-])/,
  );
}

/** A function with overloads is internal only if all of its overloads are. */
export function isInternal(symbol: ts.Symbol): boolean {
  const { declarations = [] } = symbol;
  const isImplementation = (node: ts.Node): boolean =>
    (ts.isFunctionDeclaration(node) || ts.isMethodDeclaration(node)) && !!node.body;
  const visibleDeclarations =
    declarations.length > 1 ? declarations.filter((node) => !isImplementation(node)) : declarations;
  if (isInJavaScript(declarations[0])) return declarations.some(isMarkedInternal);
  return visibleDeclarations.length > 0 && visibleDeclarations.every(isMarkedInternal);
}

export function isOptional(symbol: ts.Symbol): boolean {
  return !!(symbol.flags & ts.SymbolFlags.Optional);
}

export function isAbstract(declaration: ts.Declaration | undefined): boolean {
  return !!(getModifierFlags(declaration) & ts.ModifierFlags.Abstract);
}

/** True for a property with the `readonly` modifier, and for a getter without a setter. */
export function isDeclaredReadonly(symbol: ts.Symbol): boolean {
  const isGetterOnly = (symbol.flags & ts.SymbolFlags.Accessor) === (ts.SymbolFlags.GetAccessor as number);
  return isGetterOnly || !!(getModifierFlags(getMainDeclaration(symbol)) & ts.ModifierFlags.Readonly);
}

export function isReadonly(symbol: ts.Symbol): boolean {
  return isDeclaredReadonly(symbol) || isComputedReadonly(symbol);
}

/** Returns the type that is written on a declaration, in TypeScript or JSDoc. For a function, this is the return type. */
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

/**
 * Returns a name that is the same in both trees. The compiler gives a member such as `[Symbol.iterator]` a name
 * like `__@iterator@12`, and the number differs between programs. This function returns `[iterator]`.
 */
export function getSymbolName(symbol: ts.Symbol): string {
  return ts.symbolName(symbol).replace(/^__@(.*?)@\d+$/, '[$1]');
}

/** Returns the name with its namespaces, so that `Alias.Parsed` and `Scalar.Parsed` are different names. */
export function getQualifiedName(symbol: ts.Symbol): string {
  const names = [getSymbolName(symbol)];
  for (let node = symbol.declarations?.[0]?.parent; node; node = node.parent)
    if (ts.isModuleDeclaration(node)) names.unshift(node.name.text);
  return names.join('.');
}

/** Returns a string that identifies a node by its file and position. */
export function getNodeKey(node: ts.Node | undefined): string {
  return `${node?.getSourceFile().fileName} ${node?.pos}`;
}
