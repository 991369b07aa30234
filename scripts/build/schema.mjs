// The JSON Schema of a config in JSON or YAML: commitlint's own schema, plus the options of our rules.
import fs from 'node:fs';
import path from 'node:path';
import { toJsonSchema } from '@valibot/to-json-schema';
import { build } from 'rolldown';
import { getOptionsTypeName, readOptionComments } from './option-types.mjs';
import { findPackageFolder } from './packages.mjs';

const MATCHES_NOTHING = { not: {} };

export async function createConfigSchema(root, alias) {
  const { CONFIG_RULE_SCHEMA, KEYED_RULES } = await loadSources(root, alias);
  const comments = readOptionComments(root);
  // An editor uses only one schema for a file, so ours must include commitlint's.
  const base = readCommitlintSchema(root);
  const [entry] = base.definitions.rule.oneOf;
  const describeRuleEntry = (schema, type) => {
    const options = convertSchema(schema);
    for (const [key, property] of Object.entries(options.properties))
      property.description = comments[type]?.[key];
    return { ...entry, items: [...entry.items.slice(0, 2), options] };
  };
  const rules = KEYED_RULES.map(({ key, name, schema }) => [
    name,
    describeRuleEntry(schema, getOptionsTypeName(key)),
  ]);
  base.properties.rules.properties = {
    ...Object.fromEntries(rules),
    'commitpact-config': describeRuleEntry(CONFIG_RULE_SCHEMA, 'CommitpactOptions'),
  };
  return { ...base, title: 'A commitlint config with the rules of commitpact' };
}

async function loadSources(root, alias) {
  const { output } = await build({
    cwd: root,
    input: 'scripts/build/schema-sources.mjs',
    platform: 'neutral',
    resolve: { alias, mainFields: ['module', 'main'] },
    // The result must be one file. The schemas need none of the code that loads later, such as the release tools' models.
    plugins: [
      {
        name: 'skip-dynamic-imports',
        resolveId: (id, _importer, { kind }) => (kind === 'dynamic-import' ? { id, external: true } : null),
      },
    ],
    treeshake: { moduleSideEffects: false },
    write: false,
  });
  return import(`data:text/javascript;base64,${Buffer.from(output[0].code).toString('base64')}`);
}

function convertSchema(schema) {
  const json = toJsonSchema(schema, {
    typeMode: 'output',
    // A JSON Schema cannot run code. These checks still run when the config is loaded.
    ignoreActions: ['check', 'raw_check'],
    overrideAction: ({ valibotAction, jsonSchema }) =>
      valibotAction.type === 'metadata' ? { ...jsonSchema, ...valibotAction.metadata } : undefined,
    overrideSchema({ valibotSchema: { type, forms } }) {
      if (forms) return { anyOf: forms.map(convertSchema) };
      // A JSON file cannot hold a RegExp or a function.
      return type === 'instance' || type === 'function' ? MATCHES_NOTHING : undefined;
    },
  });
  delete json.$schema;
  delete json.$defs;
  return json;
}

/** commitlint allows a function in some places, with its own keyword `typeof`. Editors do not know it, so those places are removed. */
function readCommitlintSchema(root) {
  const file = path.join(
    findPackageFolder('@commitlint/config-validator', root),
    'lib/commitlint.schema.json',
  );
  return JSON.parse(fs.readFileSync(file, 'utf8'), (_key, value) =>
    Array.isArray(value)
      ? value.filter((form) => form !== MATCHES_NOTHING)
      : value?.typeof
        ? MATCHES_NOTHING
        : value,
  );
}
