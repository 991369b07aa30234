// What a file declares and what each declaration depends on, from its syntax alone.
import * as ts from 'typescript';
import { isJavaScript } from '../files/paths.ts';
import { getImportBindings, isGlobalBlock, getDeclaredNames, getModuleSpecifier } from './file-facts.ts';

/** Stands for every name of a module. */
export const ALL_NAMES = '*';

const POLICY_TAG = /@(?:internal|private|api private|experimental|alpha|beta|sealed)\b/g;

/** A statement, or one name of an import or export. */
export interface OutlineItem {
  /** `EVERYTHING` where no name can be told apart. */
  declaredNames: string[];
  /** Without what cannot show in any type: `export`, most bodies, and comments that have no tag of ours. */
  text: string;
  mentionedNames: Set<string>;
  imports: [specifier: string, name: string][];
  isExported: boolean;
  /** An `export *`. */
  isExportStar?: boolean;
}

export function createOutline(file: ts.SourceFile, specifiers: Iterable<string>): OutlineItem[] {
  if (!isJavaScript(file.fileName) && !file.statements.some(reachesFar))
    return file.statements.flatMap(itemsOf);
  const imports = [...specifiers].map((specifier): OutlineItem['imports'][0] => [specifier, ALL_NAMES]);
  return [
    {
      declaredNames: [ALL_NAMES],
      text: isJavaScript(file.fileName) ? file.text : stripComments(file.text),
      mentionedNames: new Set(),
      imports,
      isExported: true,
    },
  ];
}

/** `export =`, `declare module` and `declare global`. */
function reachesFar(node: ts.Statement): boolean {
  if (ts.isExportAssignment(node)) return !!node.isExportEquals;
  return ts.isModuleDeclaration(node) && (ts.isStringLiteral(node.name) || isGlobalBlock(node));
}

function itemsOf(node: ts.Statement): OutlineItem[] {
  const specifier = getModuleSpecifier(node);
  const linked = (name: string, source: string, text: string): OutlineItem => ({
    declaredNames: [name],
    text,
    mentionedNames: new Set(specifier === undefined ? [source] : []),
    imports: specifier === undefined ? [] : [[specifier, source]],
    isExported: !ts.isImportDeclaration(node),
  });
  if (ts.isImportDeclaration(node))
    return getImportBindings(node).map(([local = '', [source = ALL_NAMES]]) =>
      linked(local, source, taggedText(node)),
    );
  if (!ts.isExportDeclaration(node)) return [declaredItem(node)];

  const { exportClause: clause } = node;
  const text = taggedText(node);
  if (!clause) return [{ ...linked(ALL_NAMES, ALL_NAMES, text), isExportStar: true }];
  if (ts.isNamespaceExport(clause)) return [linked(clause.name.text, ALL_NAMES, text)];
  const head = text.slice(0, text.length - (node.end - clause.pos));
  return clause.elements.map((element) =>
    linked(
      element.name.text,
      (element.propertyName ?? element.name).text,
      head + taggedText(element) + specifier,
    ),
  );
}

function declaredItem(statement: ts.Statement): OutlineItem {
  const { text, isDeclarationFile } = statement.getSourceFile();
  const modifiers = new Set((statement as ts.HasModifiers).modifiers?.map(({ kind }) => kind));
  const isDefault = modifiers.has(ts.SyntaxKind.DefaultKeyword) || ts.isExportAssignment(statement);
  const item: OutlineItem = {
    declaredNames: [...getDeclaredNames(statement), ...(isDefault ? ['default'] : [])],
    text: '',
    mentionedNames: new Set(),
    imports: [],
    isExported: isDefault || isDeclarationFile || modifiers.has(ts.SyntaxKind.ExportKeyword),
  };
  let from = statement.end - taggedText(statement).length;
  const visit = (node: ts.Node): void => {
    const owner = node.parent as Partial<ts.FunctionLikeDeclaration>;
    if (owner.body === node && owner.type) {
      item.text += `${text.slice(from, node.pos)}{}`;
      from = node.end;
      return;
    }
    if (ts.isIdentifier(node)) item.mentionedNames.add(node.text);
    const specifier = getModuleSpecifier(node);
    if (specifier !== undefined) item.imports.push([specifier, ALL_NAMES]);
    ts.forEachChild(node, visit);
  };
  visit(statement);
  item.text = stripComments(item.text + text.slice(from, statement.end)).replace(
    /^export\s+(?!default)/m,
    '',
  );
  return item;
}

/** With the comments before it, where they may hold a tag such as `@internal`. */
function taggedText(node: ts.Node): string {
  const { text } = node.getSourceFile();
  const start = node.getStart();
  return text.slice(text.slice(node.pos, start).includes('@') ? node.pos : start, node.end);
}

/** Only comments that start a line are dropped: what looks like one elsewhere may be inside a string. */
export function stripComments(text: string): string {
  return text
    .replace(
      /^[ \t]*(?:\/\*[\s\S]*?\*\/|\/\/.*)\s*/gm,
      (comment) => `${comment.match(POLICY_TAG)?.join() ?? ''}\n`,
    )
    .replace(/^\s+/gm, '');
}
