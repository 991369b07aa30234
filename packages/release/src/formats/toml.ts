import { ParseError, getStaticTOMLValue, parseTOML } from 'toml-eslint-parser';
import type { AST } from 'toml-eslint-parser';
import { createVersionField } from './format.ts';
import type { VersionField, VersionFormat } from './format.ts';

function parseToml(text: string): AST.TOMLProgram {
  try {
    return parseTOML(text);
  } catch (error) {
    throw error instanceof ParseError ? new Error(`${error.message} in line ${error.lineNumber}`) : error;
  }
}

export const tomlData = (text: string): unknown => getStaticTOMLValue(parseToml(text));

/** `paths` are dotted keys, which TOML may write as tables, dotted keys or inline tables. */
function fieldsAt(text: string, paths: readonly string[]): VersionField[] {
  const fields = new Map<string, VersionField>();
  const visit = (node: AST.TOMLKeyValue | AST.TOMLTable, above: readonly string[]): void => {
    const path = [...above, ...node.key.keys.map((key) => (key.type === 'TOMLBare' ? key.name : key.value))];
    const value = node.type === 'TOMLTable' ? node : node.value;
    if (value.type === 'TOMLValue') fields.set(path.join('.'), createVersionField(text, ...value.range));
    else if (value.type !== 'TOMLArray') for (const child of value.body) visit(child, path);
  };
  for (const node of parseToml(text).body[0].body) visit(node, []);
  return paths.flatMap((path) => fields.get(path) ?? []);
}

export const cargo: VersionFormat = (text) =>
  fieldsAt(text, ['package.version', 'workspace.package.version']).slice(0, 1);

export const toml: VersionFormat = (text) => fieldsAt(text, ['version']);

export const python: VersionFormat = (text) => {
  const [first, second] = fieldsAt(text, ['project.version', 'tool.poetry.version']);
  return first ? [first, ...(second?.version === first.version ? [second] : [])] : [];
};
