// A build script is a Groovy or Kotlin program. Its tokens and blocks are enough to tell the project's
// version from one in a comment, in a string, or of a plugin or dependency.
import { createVersionField } from './format.ts';
import type { VersionField, VersionFormat } from './format.ts';

const TOKEN =
  /\/\/.*|\/\*[^]*?(?:\*\/|$)|"""[^]*?(?:"""|$)|'''[^]*?(?:'''|$)|"(?:\\.|[^"\\\n])*"?|'(?:\\.|[^'\\\n])*'?|[\w.]+|\n|\S/g;

/** The assignments that set the version, each as its enclosing blocks and its name. */
const PLACES =
  /^(?:(?:allprojects |subprojects )?(?:project\.|rootProject\.)?(?:version|setVersion)|android defaultConfig versionName)$/;

export const gradle: VersionFormat = (text) => {
  const fields: VersionField[] = [];
  const blocks: string[] = [];
  let statement: RegExpExecArray[] = [];
  let opener = '';
  const endStatement = (): void => {
    const [name, value, ...rest] = statement.filter(([token]) => !/^[=()]$/.test(token));
    const isLiteral = value && rest.length === 0 && /^["'][^$]*$/.test(value[0]);
    if (isLiteral && PLACES.test([...blocks, name?.[0]].join(' ')))
      fields.push(createVersionField(text, value.index, value.index + value[0].length));
    statement = [];
  };
  for (const match of text.matchAll(TOKEN)) {
    const [token] = match;
    // A block's brace may stand on the next line.
    opener = statement[0]?.[0] ?? opener;
    if (/^[\n;{}]$/.test(token)) endStatement();
    else if (!/^\/[/*]/.test(token)) statement.push(match);
    if (token === '{') blocks.push(opener);
    if (token === '}') blocks.pop();
  }
  endStatement();
  return fields.filter(({ version }) => version === fields[0]?.version);
};
