// Evaluates a GitLab `if` expression, such as `$CI_COMMIT_BRANCH == "main"`. We know only some of the variables,
// so the result is yes, no or maybe.

/** `NO`, `MAYBE` or `YES`. As numbers, "and" is the minimum, "or" is the maximum, and "not x" is `YES - x`. */
export type Chance = number;
export const NO = 0;
export const MAYBE = 0.5;
export const YES = 1;

export const toChance = (isTrue: boolean): Chance => (isTrue ? YES : NO);

/** A value that is not empty and differs from every string in the config, such as the name of a topic branch. */
export const SOME_TEXT = Symbol('some text');

/** It is null if the variable is not set, and undefined if we cannot know its value. */
export type GitlabVariableValue = string | typeof SOME_TEXT | null | undefined;

/** A variable, a string, a regular expression, an operator, a word or any other character. */
const TOKEN = /\$\{?\w+\}?|"[^"]*"|'[^']*'|\/(?:\\.|[^\\/])*\/[a-z]*|[=!][=~]|&&|\|\||\w+|\S/g;

export function evaluateCondition(
  expression: string,
  getVariable: (name: string) => GitlabVariableValue,
): Chance {
  const tokens: string[] = expression.match(TOKEN) ?? [];
  let isSyntaxKnown = true;
  const skipToken = (token: string): boolean => tokens[0] === token && tokens.shift() !== undefined;

  const readOperand = (): GitlabVariableValue => {
    const token = tokens.shift() ?? '';
    if (/^\$\{?\w/.test(token)) return getVariable(token.replace(/\W/g, ''));
    if (/^["']./s.test(token)) return token.slice(1, -1);
    if (/^\/./.test(token)) return token;
    isSyntaxKnown &&= token === 'null';
    return null;
  };
  const readComparison = (): Chance => {
    if (skipToken('!')) return YES - readComparison();
    if (skipToken('(')) {
      const inner = readOr();
      isSyntaxKnown &&= skipToken(')');
      return inner;
    }
    const left = readOperand();
    if (skipToken('==')) return compareValues(left, readOperand());
    if (skipToken('!=')) return YES - compareValues(left, readOperand());
    if (skipToken('=~')) return matchPattern(left, readOperand());
    if (skipToken('!~')) return YES - matchPattern(left, readOperand());
    return left === undefined ? MAYBE : toChance(Boolean(left));
  };
  const readAnd = (): Chance => Math.min(readComparison(), skipToken('&&') ? readAnd() : YES);
  const readOr = (): Chance => Math.max(readAnd(), skipToken('||') ? readOr() : NO);

  const result = readOr();
  return isSyntaxKnown && tokens.length === 0 ? result : MAYBE;
}

const compareValues = (left: GitlabVariableValue, right: GitlabVariableValue): Chance =>
  left === undefined || right === undefined ? MAYBE : toChance(left === right);

function matchPattern(text: GitlabVariableValue, pattern: GitlabVariableValue): Chance {
  if (typeof pattern !== 'string') return MAYBE;
  const [, source, flags] = /^\/(.*)\/(\w*)$/.exec(pattern) ?? [];
  if (source === undefined || text === undefined || text === SOME_TEXT) return MAYBE;
  try {
    return toChance(new RegExp(source, flags).test(text ?? ''));
  } catch {
    // GitLab uses RE2, which has some syntax that JavaScript does not have.
    return MAYBE;
  }
}
