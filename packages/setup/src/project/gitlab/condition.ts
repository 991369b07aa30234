// GitLab's `if` expressions, for a pipeline of which we know only some variables.

/** As numbers, "and" is the least, "or" the greatest, and "not" what is left to `YES`. */
export type Chance = number;
export const [NO, MAYBE, YES] = [0, 0.5, 1];

export const toChance = (isSo: boolean): Chance => (isSo ? YES : NO);

/** A text that is not empty, and is none that the config spells out, such as the name of a topic branch. */
export const SOME_TEXT = Symbol('some text');

/** Null if it is not set, and undefined if we cannot know. */
export type GitlabVariableValue = string | typeof SOME_TEXT | null | undefined;

const TOKEN = /\$\{?\w+\}?|"[^"]*"|'[^']*'|\/(?:\\.|[^\\/])*\/[a-z]*|[=!][=~]|&&|\|\||\w+|\S/g;

export function evaluateCondition(
  expression: string,
  variable: (name: string) => GitlabVariableValue,
): Chance {
  const tokens: string[] = expression.match(TOKEN) ?? [];
  let isUnderstood = true;
  const take = (token: string): boolean => tokens[0] === token && tokens.shift() !== undefined;

  const operand = (): GitlabVariableValue => {
    const token = tokens.shift() ?? '';
    if (/^\$\{?\w/.test(token)) return variable(token.replace(/\W/g, ''));
    if (/^["']./s.test(token)) return token.slice(1, -1);
    if (/^\/./.test(token)) return token;
    isUnderstood &&= token === 'null';
    return null;
  };
  const comparison = (): Chance => {
    if (take('!')) return YES - comparison();
    if (take('(')) {
      const inner = either();
      isUnderstood &&= take(')');
      return inner;
    }
    const left = operand();
    if (take('==')) return equals(left, operand());
    if (take('!=')) return YES - equals(left, operand());
    if (take('=~')) return matches(left, operand());
    if (take('!~')) return YES - matches(left, operand());
    return left === undefined ? MAYBE : toChance(Boolean(left));
  };
  const both = (): Chance => Math.min(comparison(), take('&&') ? both() : YES);
  const either = (): Chance => Math.max(both(), take('||') ? either() : NO);

  const result = either();
  return isUnderstood && tokens.length === 0 ? result : MAYBE;
}

const equals = (left: GitlabVariableValue, right: GitlabVariableValue): Chance =>
  left === undefined || right === undefined ? MAYBE : toChance(left === right);

function matches(text: GitlabVariableValue, pattern: GitlabVariableValue): Chance {
  const [, source, flags] = (typeof pattern === 'string' && /^\/(.*)\/(\w*)$/.exec(pattern)) || [];
  if (source === undefined || text === undefined || text === SOME_TEXT) return MAYBE;
  try {
    return toChance(new RegExp(source, flags).test(text ?? ''));
  } catch {
    // GitLab's dialect, RE2, has forms that JavaScript's lacks.
    return MAYBE;
  }
}
