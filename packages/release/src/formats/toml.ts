// Finds the version in TOML files, such as Cargo.toml and pyproject.toml.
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

export const parseTomlData = (text: string): unknown => getStaticTOMLValue(parseToml(text));

/** A path looks like `package.version`. The file may write it with a table, a dotted key or an inline table. */
function findFields(text: string, paths: readonly string[]): VersionField[] {
  const fields = new Map<string, VersionField>();
  const visit = (node: AST.TOMLKeyValue | AST.TOMLTable, parentPath: readonly string[]): void => {
    const path = [
      ...parentPath,
      ...node.key.keys.map((key) => (key.type === 'TOMLBare' ? key.name : key.value)),
    ];
    const value = node.type === 'TOMLTable' ? node : node.value;
    if (value.type === 'TOMLValue') fields.set(path.join('.'), createVersionField(text, ...value.range));
    else if (value.type !== 'TOMLArray') for (const child of value.body) visit(child, path);
  };
  for (const node of parseToml(text).body[0].body) visit(node, []);
  return paths.flatMap((path) => fields.get(path) ?? []);
}

export const cargo: VersionFormat = (text) =>
  findFields(text, ['package.version', 'workspace.package.version']).slice(0, 1);

export const toml: VersionFormat = (text) => findFields(text, ['version']);

/** A project can declare its version twice. The second field is included only if it has the same version. */
export const python: VersionFormat = (text) => {
  const fields = findFields(text, ['project.version', 'tool.poetry.version']);
  return fields.filter(({ version }) => version === fields[0]?.version);
};
