// Finds the version in a Gradle build script, which is a Groovy or Kotlin program. We only split it into tokens and
// blocks. That is enough to skip the versions in comments and strings, and those of plugins and dependencies.
import { createVersionField } from './format.ts';
import type { VersionField, VersionFormat } from './format.ts';

/** A comment, a string, a name, a line break or any other single character. */
const TOKEN =
  /\/\/.*|\/\*[^]*?(?:\*\/|$)|"""[^]*?(?:"""|$)|'''[^]*?(?:'''|$)|"(?:\\.|[^"\\\n])*"?|'(?:\\.|[^'\\\n])*'?|[\w.]+|\n|\S/g;

/** The statements that set the version. Each is written as the names of the blocks around it, then its own name. */
const VERSION_STATEMENT =
  /^(?:(?:allprojects |subprojects )?(?:project\.|rootProject\.)?(?:version|setVersion)|android defaultConfig versionName)$/;

const isComment = (token: string): boolean => /^\/[/*]/.test(token);

export const gradle: VersionFormat = (text) => {
  const fields: VersionField[] = [];
  const blocks: string[] = [];
  let statement: RegExpExecArray[] = [];
  let blockName = '';
  const endStatement = (): void => {
    const [name, value, ...rest] = statement.filter(([token]) => !/^[=()]$/.test(token));
    const isLiteral = value && rest.length === 0 && /^["'][^$]*$/.test(value[0]);
    if (isLiteral && VERSION_STATEMENT.test([...blocks, name?.[0]].join(' ')))
      fields.push(createVersionField(text, value.index, value.index + value[0].length));
    statement = [];
  };
  for (const match of text.matchAll(TOKEN)) {
    const [token] = match;
    // Remember the name after the statement ends, because the brace of a block may be on the next line.
    blockName = statement[0]?.[0] ?? blockName;
    if (/^[\n;{}]$/.test(token)) endStatement();
    else if (!isComment(token)) statement.push(match);
    if (token === '{') blocks.push(blockName);
    if (token === '}') blocks.pop();
  }
  endStatement();
  return fields.filter(({ version }) => version === fields[0]?.version);
};
