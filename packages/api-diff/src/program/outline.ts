// Creates the outline of a file: what each statement declares, and which names it depends on.
// Comparing two outlines shows which declarations were edited, without a type checker.
import * as ts from 'typescript';
import { isJavaScript } from '../files/paths.ts';
import { getDeclaredNames, getImportBindings, getModuleSpecifier, isGlobalBlock } from './file-facts.ts';

/** Used in place of a name to mean every name of a module. */
export const ALL_NAMES = '*';

/** The JSDoc tags that change what counts as a breaking change. */
const API_TAG = /@(?:internal|private|api private|experimental|alpha|beta|sealed)\b/g;

/** One statement, or one name in an import or export list. */
export interface OutlineItem {
  /** Holds `ALL_NAMES` if the syntax does not show the individual names. */
  declaredNames: string[];
  /**
   * The source text without the parts that cannot affect a type. These are the `export` keyword, the bodies of
   * functions that declare a return type, and comments. Tags such as `@internal` are kept.
   */
  text: string;
  mentionedNames: Set<string>;
  imports: [specifier: string, name: string][];
  isExported: boolean;
  /** True for `export * from '...'`. */
  isExportStar?: boolean;
}

export function createOutline(file: ts.SourceFile, importSpecifiers: Iterable<string>): OutlineItem[] {
  const isScript = isJavaScript(file.fileName);
  if (!isScript && !file.statements.some(canAffectOtherNames)) return file.statements.flatMap(createItems);
  // Here any statement may affect any name, so the whole file is one item.
  const wholeFile: OutlineItem = {
    declaredNames: [ALL_NAMES],
    // In JavaScript, comments can hold types.
    text: isScript ? file.text : stripComments(file.text),
    mentionedNames: new Set(),
    imports: [...importSpecifiers].map((specifier) => [specifier, ALL_NAMES]),
    isExported: true,
  };
  return [wholeFile];
}

/** True for `export =`, `declare module '...'` and `declare global`. */
function canAffectOtherNames(statement: ts.Statement): boolean {
  if (ts.isExportAssignment(statement)) return !!statement.isExportEquals;
  return (
    ts.isModuleDeclaration(statement) && (ts.isStringLiteral(statement.name) || isGlobalBlock(statement))
  );
}

function createItems(statement: ts.Statement): OutlineItem[] {
  const specifier = getModuleSpecifier(statement);
  /** In `export { a as b }`, `name` is b and `originalName` is a. */
  const createAliasItem = (name: string, originalName: string, text: string): OutlineItem => ({
    declaredNames: [name],
    text,
    mentionedNames: new Set(specifier === undefined ? [originalName] : []),
    imports: specifier === undefined ? [] : [[specifier, originalName]],
    isExported: !ts.isImportDeclaration(statement),
  });
  if (ts.isImportDeclaration(statement))
    return getImportBindings(statement).map(([localName = '', [importedName = ALL_NAMES]]) =>
      createAliasItem(localName, importedName, getTextWithTags(statement)),
    );
  if (!ts.isExportDeclaration(statement)) return [createDeclarationItem(statement)];

  const { exportClause } = statement;
  const text = getTextWithTags(statement);
  if (!exportClause) return [{ ...createAliasItem(ALL_NAMES, ALL_NAMES, text), isExportStar: true }];
  if (ts.isNamespaceExport(exportClause)) return [createAliasItem(exportClause.name.text, ALL_NAMES, text)];
  const textBeforeList = text.slice(0, text.length - (statement.end - exportClause.pos));
  return exportClause.elements.map((element) =>
    createAliasItem(
      element.name.text,
      (element.propertyName ?? element.name).text,
      textBeforeList + getTextWithTags(element) + specifier,
    ),
  );
}

function createDeclarationItem(statement: ts.Statement): OutlineItem {
  const { text: fileText, isDeclarationFile } = statement.getSourceFile();
  const modifiers = new Set((statement as ts.HasModifiers).modifiers?.map(({ kind }) => kind));
  const isDefault = modifiers.has(ts.SyntaxKind.DefaultKeyword) || ts.isExportAssignment(statement);
  const item: OutlineItem = {
    declaredNames: [...getDeclaredNames(statement), ...(isDefault ? ['default'] : [])],
    text: '',
    mentionedNames: new Set(),
    imports: [],
    isExported: isDefault || isDeclarationFile || modifiers.has(ts.SyntaxKind.ExportKeyword),
  };
  // The text before this position is already copied to `item.text`.
  let copyStart = statement.end - getTextWithTags(statement).length;
  const visit = (node: ts.Node): void => {
    const parent = node.parent as Partial<ts.FunctionLikeDeclaration>;
    const isBodyOfTypedFunction = parent.body === node && parent.type;
    if (isBodyOfTypedFunction) {
      item.text += `${fileText.slice(copyStart, node.pos)}{}`;
      copyStart = node.end;
      return;
    }
    if (ts.isIdentifier(node)) item.mentionedNames.add(node.text);
    const specifier = getModuleSpecifier(node);
    if (specifier !== undefined) item.imports.push([specifier, ALL_NAMES]);
    ts.forEachChild(node, visit);
  };
  visit(statement);
  const textWithoutBodies = item.text + fileText.slice(copyStart, statement.end);
  item.text = stripComments(textWithoutBodies).replace(/^export\s+(?!default)/m, '');
  return item;
}

/** Returns the node's text. The comments before it are included if they may hold a tag such as `@internal`. */
function getTextWithTags(node: ts.Node): string {
  const { text } = node.getSourceFile();
  const start = node.getStart();
  const canHaveTag = text.slice(node.pos, start).includes('@');
  return text.slice(canHaveTag ? node.pos : start, node.end);
}

/**
 * Removes comments and indentation, but keeps tags such as `@internal`. Only a comment at the start of a line
 * is removed. Elsewhere, `//` may be part of a string.
 */
export function stripComments(text: string): string {
  return text
    .replace(
      /^[ \t]*(?:\/\*[\s\S]*?\*\/|\/\/.*)\s*/gm,
      (comment) => `${comment.match(API_TAG)?.join() ?? ''}\n`,
    )
    .replace(/^\s+/gm, '');
}
