// The JSON Schema of a config in JSON or YAML: commitlint's own, with the options of our rules.
import fs from 'node:fs';
import path from 'node:path';
import { toJsonSchema } from '@valibot/to-json-schema';
import { build } from 'rolldown';
import ts from 'typescript';
import { folderOf } from './packages.mjs';

const NOTHING = { not: {} };

export async function configSchema(root, alias) {
  const { CONFIG_RULE_SCHEMA, KEYED_RULES } = await loadSources(root, alias);
  const comments = commentsOfOptions(root);
  // An editor takes one schema for a file, so ours must also say what commitlint's does.
  const base = commitlintSchema(root);
  const [entry] = base.definitions.rule.oneOf;
  const ruleWith = (schema, type) => {
    const options = converted(schema);
    for (const [key, property] of Object.entries(options.properties))
      property.description = comments[type][key];
    return { ...entry, items: [...entry.items.slice(0, 2), options] };
  };
  const rules = KEYED_RULES.map(({ key, name, schema }) => [
    name,
    ruleWith(schema, `${key[0].toUpperCase()}${key.slice(1)}Options`),
  ]);
  base.properties.rules.properties = {
    ...Object.fromEntries(rules),
    'commitpact-config': ruleWith(CONFIG_RULE_SCHEMA, 'CommitpactOptions'),
  };
  return { ...base, title: 'A commitlint config with the rules of commitpact' };
}

async function loadSources(root, alias) {
  const { output } = await build({
    cwd: root,
    input: 'scripts/build/schema-sources.mjs',
    platform: 'neutral',
    resolve: { alias, mainFields: ['module', 'main'] },
    treeshake: { moduleSideEffects: false },
    write: false,
  });
  return import(`data:text/javascript;base64,${Buffer.from(output[0].code).toString('base64')}`);
}

function converted(schema) {
  const json = toJsonSchema(schema, {
    typeMode: 'output',
    // These run code, which a schema cannot. The options' own check still does.
    ignoreActions: ['check', 'raw_check'],
    overrideAction: ({ valibotAction, jsonSchema }) =>
      valibotAction.type === 'metadata' ? { ...jsonSchema, ...valibotAction.metadata } : undefined,
    overrideSchema({ valibotSchema: { type, forms } }) {
      if (forms) return { anyOf: forms.map(converted) };
      // JSON holds neither a RegExp nor a function.
      return type === 'instance' || type === 'function' ? NOTHING : undefined;
    },
  });
  delete json.$schema;
  delete json.$defs;
  return json;
}

/** Without the forms that are functions, which it marks by a keyword of its own that editors would pass over. */
function commitlintSchema(root) {
  const file = path.join(folderOf('@commitlint/config-validator', root), 'lib/commitlint.schema.json');
  return JSON.parse(fs.readFileSync(file, 'utf8'), (_key, value) =>
    Array.isArray(value) ? value.filter((form) => form !== NOTHING) : value?.typeof ? NOTHING : value,
  );
}

/** The comment of each option, by the name of its interface. */
function commentsOfOptions(root) {
  const text = fs.readFileSync(path.join(root, 'packages/core/src/options.ts'), 'utf8');
  const { statements } = ts.createSourceFile('options.ts', text, ts.ScriptTarget.Latest, true);
  const commentsOf = ({ members }) =>
    members.map((member) => [member.name.text, ts.getJSDocCommentsAndTags(member)[0]?.comment]);
  return Object.fromEntries(
    statements
      .filter(ts.isInterfaceDeclaration)
      .map((each) => [each.name.text, Object.fromEntries(commentsOf(each))]),
  );
}
