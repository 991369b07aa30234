// Collects the public option types. They are in core's options.ts, or in the file of the only rule that uses them.
import fs from 'node:fs';
import path from 'node:path';
import ts from 'typescript';

const RULES_FOLDER = 'packages/rules/src/rules';

/** The rule with the key `draft` declares its options as `DraftOptions`. */
export const getOptionsTypeName = (key) => `${key[0].toUpperCase()}${key.slice(1)}Options`;

/** TypeScript source with every option type. A type from a rule's file is also added to the options of `defineConfig`. */
export function readOptionTypes(root) {
  const read = (file) => fs.readFileSync(path.join(root, file), 'utf8');
  const fromRules = fs.readdirSync(path.join(root, RULES_FOLDER)).flatMap((file) => {
    const code = read(path.join(RULES_FOLDER, file));
    const [, key] = /^ {2}key: '(\w+)',$/m.exec(code) ?? [];
    const type = key && listInterfaces(code).find(({ name }) => name.text === getOptionsTypeName(key));
    if (!type) return [];
    return `${type.getFullText()}\nexport interface CommitpactOptions { ${key}?: ${type.name.text} | boolean }`;
  });
  return [read('packages/core/src/options.ts'), ...fromRules].join('\n');
}

/** The comment of each option: `{ TicketOptions: { projects: 'The allowed project keys...' } }`. */
export function readOptionComments(root) {
  const comments = {};
  for (const { name, members } of listInterfaces(readOptionTypes(root)))
    for (const member of members)
      (comments[name.text] ??= {})[member.name.text] = ts.getJSDocCommentsAndTags(member)[0]?.comment;
  return comments;
}

const listInterfaces = (code) =>
  ts
    .createSourceFile('options.ts', code, ts.ScriptTarget.Latest, true)
    .statements.filter(ts.isInterfaceDeclaration);
