// The package's public entries, and the small files that present each to `import`, `require` and TypeScript.
import fs from 'node:fs';
import path from 'node:path';
import ts from 'typescript';

/** `names` are the exports beside the default one. An entry without them is a command. */
export const ENTRIES = {
  index: { source: 'packages/config/src/config.ts', names: ['defineConfig', 'withCommitpact'] },
  data: { source: 'packages/config/src/data.ts', names: [] },
  addon: { source: 'packages/config/src/addon.ts', names: [] },
  plugin: { source: 'packages/plugin/src/plugin.ts', names: ['rules'] },
  preset: { source: 'packages/changelog/src/preset.ts', names: ['parserOpts'] },
  cz: { source: 'packages/cz/src/prompter.ts', names: ['prompter'] },
  cli: { source: 'packages/cli/src/start.ts' },
};

/** An entry may name only commitlint's types and those of the options, which are all that users can import. */
function declarationsOf(source, root) {
  const { outputText, diagnostics } = ts.transpileDeclaration(
    fs.readFileSync(path.join(root, source), 'utf8'),
    {},
  );
  if (diagnostics.length > 0) throw new Error(`${source}: ${diagnostics[0].messageText}`);
  return outputText.replaceAll('@commitpact/core/options', './options.mjs');
}

export const optionTypes = (root) => declarationsOf('packages/core/src/options.ts', root);

export function facadesOf(name, { source, names }, root) {
  if (!names) return { [`${name}.cjs`]: `#!/usr/bin/env node\nrequire('./lib/${name}.cjs');\n` };

  const types = declarationsOf(source, root);
  const declared = types + (types.includes("export type * from './options.mjs'") ? optionTypes(root) : '');
  const typeAliases = [...declared.matchAll(/^export (?:interface|type) (\w+)(<\w+>)?/gm)].map(
    ([, type, parameter = '']) => `  export type ${type}${parameter} = esm.${type}${parameter};\n`,
  );
  return {
    // commitlint copies each enumerable key of a config that it extends, so a named export is not one.
    [`${name}.cjs`]: `const entry = require('./lib/${name}.cjs');
for (const name of ${JSON.stringify(names)})
  if (!(name in entry.default)) Object.defineProperty(entry.default, name, { value: entry[name] });
module.exports = entry.default;
${names.map((each) => `0 && (exports.${each} = 0); // Lets Node see the name.\n`).join('')}`,
    [`${name}.mjs`]: `export { ${['default', ...names].join(', ')} } from './${name}.cjs';\n`,
    [`${name}.d.mts`]: types,
    [`${name}.d.cts`]: `import type * as esm from './${name}.mjs' with { 'resolution-mode': 'import' };

declare const entry: typeof esm.default & Pick<typeof esm, ${names.map((each) => `'${each}'`).join(' | ') || 'never'}>;
declare namespace entry {\n${typeAliases.join('')}}
export = entry;
`,
  };
}
