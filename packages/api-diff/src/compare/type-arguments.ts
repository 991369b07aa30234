// Generic code has no members to walk until its type parameters are filled in, as a consumer would fill them.
import * as ts from 'typescript';
import { getSymbolName } from '../program/declarations.ts';
import { getDeclaredConstraint, getTypeId, instantiateType } from '../program/internals.ts';
import { getUnionMembers } from '../program/type-queries.ts';
import { SAMPLE_TYPE_NAME } from '../program/stubs.ts';
import { mapSides } from '../sides.ts';
import type { BeforeAfter } from '../types.ts';
import type { Walk } from './comparison.ts';

const MOST_KEYS = 60;
const MOST_CASES = 8;

/** Type arguments for both sides. */
export interface Sample {
  /** Those before, without the defaults at their end. */
  given: ts.Type[];
  fill: BeforeAfter<(type: ts.Type) => ts.Type>;
  /** The key, such as an event's name, that was chosen. */
  key?: string | undefined;
}

interface Candidates {
  checker: ts.TypeChecker;
  parameter: ts.Type;
  index: number;
  bound: ts.Type;
  fallback: ts.Type | undefined;
}

/** Picks the argument for a type parameter. Without one that meets the constraint, the constraint stands in. */
type Recipe = (candidates: Candidates) => (ts.Type | undefined)[];

const objectOf = (checker: ts.TypeChecker): ts.Type =>
  checker.getDeclaredTypeOfSymbol(
    checker.resolveName(SAMPLE_TYPE_NAME, undefined, ts.SymbolFlags.Type, false) as ts.Symbol,
  );

const usual: Recipe = ({ checker, fallback }) => [
  fallback,
  objectOf(checker),
  checker.getStringLiteralType('first'),
];
const widest: Recipe = (candidates) =>
  candidates.bound.flags & ts.TypeFlags.Unknown ? object(candidates) : [];
const object: Recipe = ({ checker, fallback }) => [objectOf(checker), fallback];
const varied: Recipe = ({ checker, fallback, index }) => [
  [checker.getStringType(), checker.getNumberType(), checker.getBigIntType()][index % 3],
  fallback,
];

/** An edited declaration is tried with more than the usual arguments. */
export function samplesOf(
  walk: Walk,
  parameters: BeforeAfter<readonly ts.Type[]>,
  owner: ts.Node | undefined,
  isEdited: boolean,
): Sample[] {
  const first = sampleOf(walk, parameters, usual);
  if (parameters.before.length === 0) return [first];
  const keys = keysOf(walk.checkers.before, parameters.before, first, owner);
  const cases = Array.from(
    { length: isEdited && owner ? Math.min(conditionsIn(owner).length, MOST_CASES) : 0 },
    (_, index) => caseAt(index),
  );
  const samples = [
    first,
    ...[...(isEdited ? [widest, object, varied] : []), ...cases].map((recipe) =>
      sampleOf(walk, parameters, recipe),
    ),
    ...keys.map((key) => ({ ...sampleOf(walk, parameters, keyed(key)), key })),
  ];
  const ids = samples.map(({ fill }) =>
    Object.values(mapSides(parameters, (list, side) => list.map((each) => getTypeId(fill[side](each))))).join(
      ' ',
    ),
  );
  return samples.filter((_, index) => ids.indexOf(ids[index] as string) === index);
}

export function objectSampleOf(walk: Walk, parameters: BeforeAfter<readonly ts.Type[]>): Sample {
  return sampleOf(walk, parameters, object);
}

function sampleOf({ checkers }: Walk, parameters: BeforeAfter<readonly ts.Type[]>, recipe: Recipe): Sample {
  let length = 0;
  const fill = mapSides(parameters, (list, side) => {
    const checker = checkers[side];
    // A constraint that mentions its own parameter, or a later one, gets `any` there.
    const chosen = new Map<ts.Type, ts.Type>(list.map((parameter) => [parameter, checker.getAnyType()]));
    const filled = (type: ts.Type): ts.Type =>
      list.length > 0 ? instantiateType(checker, type, (each) => chosen.get(each) ?? each) : type;
    for (const [index, parameter] of list.entries()) {
      const bound = filled(getDeclaredConstraint(checker, parameter));
      const written = checker.getDefaultFromTypeParameter(parameter);
      const fallback = written && filled(written);
      // Consumers know nothing of a new type parameter.
      const candidates =
        index < parameters.before.length
          ? recipe({ checker, parameter, index, bound, fallback })
          : [fallback];
      const argument =
        candidates.find((each) => each && (each === fallback || checker.isTypeAssignableTo(each, bound))) ??
        bound;
      chosen.set(parameter, argument);
      if (side === 'before' && argument !== fallback) length = index + 1;
    }
    return filled;
  });
  return { fill, given: parameters.before.slice(0, length).map(fill.before) };
}

/** For `<Name extends keyof Events>` with `Events[Name]`, each of the names. */
function keysOf(
  checker: ts.TypeChecker,
  parameters: readonly ts.Type[],
  { fill }: Sample,
  owner: ts.Node | undefined,
): string[] {
  const key = parameters.find((parameter) =>
    owner?.getText().includes(`[${getSymbolName(parameter.symbol)}]`),
  );
  const members = key ? getUnionMembers(fill.before(getDeclaredConstraint(checker, key))) : [];
  return members
    .flatMap((member) =>
      member.flags & ts.TypeFlags.StringLiteral ? (member as ts.StringLiteralType).value : [],
    )
    .slice(0, MOST_KEYS);
}

function keyed(key: string): Recipe {
  return (candidates) => {
    const literal = candidates.checker.getStringLiteralType(key);
    const isKey = getUnionMembers(candidates.bound).some(
      (each) => (each as Partial<ts.LiteralType>).value === key,
    );
    return isKey ? [literal] : usual(candidates);
  };
}

/** What takes a branch of a conditional type: for `T extends Array<infer Item>`, an array. */
function caseAt(index: number): Recipe {
  return (candidates) => {
    const { checker, parameter } = candidates;
    const node = conditionsIn(parameter.symbol.declarations?.[0]?.parent as ts.Node)[index];
    if (node?.checkType.getText() !== getSymbolName(parameter.symbol)) return usual(candidates);
    return [
      instantiateType(checker, checker.getTypeFromTypeNode(node.extendsType), () => checker.getStringType()),
    ];
  };
}

export function conditionsIn(node: ts.Node): ts.ConditionalTypeNode[] {
  const found = ts.isConditionalTypeNode(node) ? [node] : [];
  if (!ts.isBlock(node)) ts.forEachChild(node, (child) => void found.push(...conditionsIn(child)));
  return found;
}
