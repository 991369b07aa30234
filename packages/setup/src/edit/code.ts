// magicast prints a module back in its own style, so we take only the places from it, and add to the text itself.
import { parseModule } from 'magicast';
import { detectLineEnding } from './text.ts';

/** The little that we read of Babel's nodes. */
interface Node {
  type: string;
  start: number;
  end: number;
  body?: Node[];
  declaration?: Node;
  expression?: Node;
  left?: Node;
  right?: Node;
}

export interface Wrapping {
  /** The function, and the package that exports it. */
  name: string;
  from: string;
  /** The source of its second argument, with `'` for quotes and two spaces for an indent. */
  argument: string;
}

/** `text` with what it exports handed to a function. Undefined unless it plainly exports one thing, in one place. */
export function wrapExport(text: string, { name, from, argument }: Wrapping): string | undefined {
  // magicast widens tabs and drops the ends of lines before it parses, so it gets a text that has neither.
  const plain = text.replaceAll('\t', ' ').replace(/[^\S\n]+$/gm, '');
  let statements: Node[];
  try {
    statements = (parseModule(plain).$ast as unknown as Node).body ?? [];
  } catch {
    return undefined;
  }
  const lineStarts = [0, ...[...text.matchAll(/\n/g)].map(({ index }) => index + 1)];
  const linesUpTo = (offset: number): string[] => plain.slice(0, offset).split('\n');
  const offsetOf = (offset: number): number =>
    (lineStarts[linesUpTo(offset).length - 1] ?? 0) + (linesUpTo(offset).at(-1)?.length ?? 0);
  const sourceOf = (node: Node | undefined): string => plain.slice(node?.start ?? 0, node?.end ?? 0);

  const exported = statements.flatMap((statement) => {
    const { type, declaration, expression } = statement;
    if (
      type === 'ExportDefaultDeclaration' &&
      declaration &&
      !/^Class|^TS\w+Declaration/.test(declaration.type)
    )
      return [{ node: declaration, isModule: true }];
    if (type === 'TSExportAssignment' && expression) return [{ node: expression, isModule: true }];
    return sourceOf(expression?.left) === 'module.exports' && expression?.right
      ? [{ node: expression.right, isModule: false }]
      : [];
  });
  const [{ node, isModule } = {}] = exported;
  // What is added to the export later would go to our copy of it, or not reach that.
  const uses =
    text.replace(/\/\*[^]*?\*\/|\/\/.*/g, '').match(/\bmodule\.exports\b|(?<![\w.])exports\./g) ?? [];
  const isLast =
    node &&
    (node.type !== 'Identifier' ||
      !new RegExp(`\\b${sourceOf(node)}\\b`).test(text.slice(offsetOf(node.end))));
  if (
    !node ||
    exported.length > 1 ||
    uses.length > Number(!isModule) ||
    !isLast ||
    new RegExp(`\\b${name}\\b`).test(text)
  )
    return undefined;

  const style = styleOf(text);
  const line =
    style(isModule ? `import { ${name} } from '${from}'` : `const { ${name} } = require('${from}')`) +
    (/;\s*$/m.test(text) ? ';' : '');
  const eol = detectLineEnding(text);
  const lastImport = statements.findLast(
    (each) => each.type === 'ImportDeclaration' && offsetOf(each.end) < offsetOf(node.start),
  );
  const top = lastImport ? (lineStarts[linesUpTo(lastImport.end).length] ?? 0) : headOf(text);
  const [start, end] = [offsetOf(node.start), offsetOf(node.end)];
  if (top > start) return undefined;
  const added = line + eol + (lastImport ? '' : eol);
  return `${text.slice(0, top)}${added}${text.slice(top, start)}${name}(${text.slice(start, end)}, ${style(argument).replaceAll('\n', eol)})${text.slice(end)}`;
}

/** Past what only counts at the top: `#!`, `'use strict'`, `// @ts-check` and a linter's switch. */
const headOf = (text: string): number =>
  /^(?:#!.*\r?\n)?(?:(?:\/\/ *@ts-|\/\* *eslint|\/\/\/).*\r?\n)*(?:(?:\s*(?:\/\/.*|\/\*[^]*?\*\/))*\s*['"]use strict['"];?[ \t]*\r?\n(?:\r?\n)?)?/.exec(
    text,
  )?.[0].length ?? 0;

/** Turns our source into the file's own quotes and indent. */
function styleOf(text: string): (source: string) => string {
  const isDouble = (text.match(/"/g)?.length ?? 0) > (text.match(/'/g)?.length ?? 0);
  const pkg = /^(?:\t| {2,8})(?=[^\s*])/m.exec(text)?.[0] ?? '  ';
  return (source) =>
    source
      .replace(/^(?: {2})+/gm, (indent) => pkg.repeat(indent.length / 2))
      .replace(/'((?:\\.|[^'\\])*)'/g, (quoted, inner: string) =>
        isDouble ? `"${inner.replaceAll("\\'", "'")}"` : quoted,
      );
}
