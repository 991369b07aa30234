// The package's public entries, and the small files that make each of them available to `import`, `require` and TypeScript.
import fs from 'node:fs';
import path from 'node:path';
import ts from 'typescript';
import { readOptionTypes } from './option-types.mjs';

/** `names` are the named exports. An entry without them is a command. */
export const ENTRIES = {
  index: { source: 'packages/config/src/config.ts', names: ['defineConfig', 'withCommitpact'] },
  data: { source: 'packages/config/src/data.ts', names: [] },
  addon: { source: 'packages/config/src/addon.ts', names: [] },
  plugin: { source: 'packages/plugin/src/plugin.ts', names: ['rules'] },
  preset: { source: 'packages/changelog/src/preset.ts', names: ['parserOpts'] },
  cz: { source: 'packages/cz/src/prompter.ts', names: ['prompter'] },
  lint: { source: 'packages/cli/src/lint.ts', names: ['lintMessage', 'lintRange'] },
  cli: { source: 'packages/cli/src/start.ts' },
};

/** An entry's types may use only commitlint's types, the option types, and a file that it exports with `export type *`. */
function createDeclarations(source, root) {
  const text = transpileDeclarations(fs.readFileSync(path.join(root, source), 'utf8'), source);
  const [exportLine, typesFile] = /^export type \* from '(\.[^']+)';$/m.exec(text) ?? [];
  if (typesFile === undefined) return text.replaceAll('@commitpact/core/options', './options.mjs');
  const lines = text
    .split('\n')
    .filter((line) => line !== exportLine && !line.endsWith(`from '${typesFile}';`));
  return createDeclarations(path.join(path.dirname(source), typesFile), root) + lines.join('\n');
}

function transpileDeclarations(code, name) {
  const { outputText, diagnostics } = ts.transpileDeclaration(code, {});
  if (diagnostics.length > 0) throw new Error(`${name}: ${diagnostics[0].messageText}`);
  return outputText;
}

export const createOptionTypes = (root) => transpileDeclarations(readOptionTypes(root), 'The option types');

export function createEntryFiles(name, { source, names }, root) {
  if (!names) return { [`${name}.cjs`]: `#!/usr/bin/env node\nrequire('./lib/${name}.cjs');\n` };

  const types = createDeclarations(source, root);
  const declared =
    types + (types.includes("export type * from './options.mjs'") ? createOptionTypes(root) : '');
  const typeAliases = [...declared.matchAll(/^export (?:interface|type) (\w+)(<\w+>)?/gm)].map(
    ([, type, parameter = '']) => `  export type ${type}${parameter} = esm.${type}${parameter};\n`,
  );
  return {
    // commitlint copies each enumerable key of a config that it extends, so a named export must not be enumerable.
    [`${name}.cjs`]: `const entry = require('./lib/${name}.cjs');
for (const name of ${JSON.stringify(names)})
  if (!(name in entry.default)) Object.defineProperty(entry.default, name, { value: entry[name] });
module.exports = entry.default;
${names.map((exportName) => `0 && (exports.${exportName} = 0); // Lets Node see the name.\n`).join('')}`,
    [`${name}.mjs`]: `export { ${['default', ...names].join(', ')} } from './${name}.cjs';\n`,
    [`${name}.d.mts`]: types,
    [`${name}.d.cts`]: `import type * as esm from './${name}.mjs' with { 'resolution-mode': 'import' };

declare const entry: typeof esm.default & Pick<typeof esm, ${names.map((exportName) => `'${exportName}'`).join(' | ') || 'never'}>;
declare namespace entry {\n${typeAliases.join('')}}
export = entry;
`,
  };
}
