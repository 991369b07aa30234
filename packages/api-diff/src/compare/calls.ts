// One signature that users call, and the one that takes those calls now.
import * as ts from 'typescript';
import { getTypeAnnotation, isInJavaScript, getSymbolName } from '../program/declarations.ts';
import { getUnionMembers } from '../program/type-queries.ts';
import { ANYTHING, type Pen } from '../proof/consumer-code-writer.ts';
import { sink, source, type Source } from '../proof/usage-sites.ts';
import { sidesDiffer, mapSides, requireBothSides } from '../sides.ts';
import type { BeforeAfter } from '../types.ts';
import { addition, doubt, suspect } from './report.ts';
import { compareTypeParameters } from './type-parameters.ts';
import { parametersOf, type Parameter, type ParameterList } from './parameters.ts';
import { isTextEdited } from './change-detection.ts';
import type { Sample } from './type-arguments.ts';
import { compareTypes } from './types.ts';
import { stepTo, type Trail, type Walk } from './comparison.ts';

type Signatures = BeforeAfter<ts.Signature>;

export interface Callee {
  /** `tail` is the type arguments and the arguments. */
  write: (pen: Pen, tail: string, use: (call: string) => string) => string;
  isOverloaded?: boolean;
  /** What it gives is compared elsewhere. */
  hasNoResult?: boolean;
}

interface CallOptions {
  /** How many arguments. By default, as few as will do. */
  count?: number | undefined;
  values?: (string | undefined)[];
  typeArguments?: string;
  mark?: string;
  use?: (call: string) => string;
}

interface Call {
  parameters: ParameterList;
  write: (pen: Pen, options: CallOptions) => string;
}

export function callOf({ checkers }: Walk, signature: ts.Signature, sample: Sample, callee: Callee): Call {
  const parameters = parametersOf(checkers.before, signature, sample.fill.before);
  const write: Call['write'] = (
    pen,
    { count = 0, values = [], typeArguments, mark = '', use = (call) => `${call};` },
  ) => {
    const texts = Array.from({ length: Math.max(count, parameters.least) }, (_, index) => {
      const { type } = parameters.fixed[index] ?? parameters.rest ?? {};
      // It takes real values to pick an overload.
      return values[index] ?? (!type ? ANYTHING : callee.isOverloaded ? pen.value(type) : pen.filler(type));
    });
    const given = typeArguments ?? pen.typeArguments(sample.given, !isInferable(signature));
    return callee.write(pen, `${given}(${mark}${texts.join(', ')})`, use);
  };
  return { parameters, write };
}

/** With `count`, only for calls with that many arguments. */
export function compareCall(
  walk: Walk,
  signatures: Signatures,
  sample: Sample,
  callee: Callee,
  way: Trail<Source>,
  count?: number,
): void {
  const { checkers } = walk;
  const step = sample.key === undefined ? undefined : { part: `the case ${JSON.stringify(sample.key)}` };
  const trail = stepTo(way, step, way.place, {
    site: signatures,
    written: undefined,
    isValue: false,
    untyped: undefined,
  });
  const call = callOf(walk, signatures.before, sample, callee);
  const lists = {
    before: call.parameters,
    after: parametersOf(checkers.after, signatures.after, sample.fill.after),
  };
  if (compareArity(walk, lists, call, trail, count)) return;

  const isOwn = !signatures.before.declaration || !ts.isConstructorDeclaration(signatures.before.declaration);
  const heads = { ...trail, isUnusual: trail.isUnusual || isInferable(signatures.before) };
  const typeParameters = mapSides(signatures, (signature) => signature.typeParameters ?? []);
  const withArguments = (pen: Pen, typeArguments: string): string =>
    call.write(pen, {
      typeArguments,
      values: callee.isOverloaded ? [] : lists.before.fixed.map(() => ANYTHING),
    });
  if (isOwn && typeParameters.before.length > 0)
    compareTypeParameters(walk, typeParameters, heads, withArguments);
  if (
    signatures.after.thisParameter &&
    isTextEdited(mapSides(signatures, ({ thisParameter }) => thisParameter?.valueDeclaration))
  )
    suspect(walk, about(trail, 'this'), { what: 'is new and required', code: (pen) => call.write(pen, {}) });

  // What users have a guard look at, they got from elsewhere.
  const guarded = checkers.before.getTypePredicateOfSignature(signatures.before)?.parameterIndex;
  const length = count ?? Math.max(lists.before.fixed.length, lists.after.fixed.length) + 1;
  for (let index = 0; index < length; index++) {
    const parameters = requireBothSides(mapSides(lists, ({ fixed, rest }) => fixed[index] ?? rest));
    const types = parameters && requireBothSides(mapSides(parameters, ({ type }) => type));
    if (!parameters || !types) continue;
    // Leaving an argument out is judged by count, so `undefined` is no news here.
    if (!parameters.before.isRequired)
      types.after = checkers.after.getNullableType(types.after, ts.TypeFlags.Undefined);
    const place = sink((pen, value) =>
      call.write(pen, { count: index + 1, values: Object.assign([], { [index]: value }) }),
    );
    const written = mapSides(parameters, (parameter) => parameter.written);
    compareTypes(
      walk,
      types,
      stepTo(trail, { part: `parameter ${parameters.after.name}` }, place, {
        written,
        isShallow: index === guarded && !walk.isStrict,
      }),
    );
  }
  if (!callee.hasNoResult) compareResults(walk, signatures, sample, call, trail, count);
}

/** Says whether the call itself broke. */
function compareArity(
  walk: Walk,
  { before, after }: BeforeAfter<ParameterList>,
  call: Call,
  trail: Trail,
  count?: number,
): boolean {
  const breaks = (parameter: Parameter | undefined, what: string, length: number): boolean =>
    !!parameter &&
    suspect(walk, about(trail, parameter.name), { what, code: (pen) => call.write(pen, { count: length }) });
  const [fewest, most] = [count ?? before.least, count ?? before.fixed.length];
  const lost = after.rest || most <= after.fixed.length ? undefined : before.fixed[after.fixed.length];
  if (
    after.least > fewest &&
    !before.fixed[fewest]?.mayBeRequired &&
    breaks(after.fixed[fewest], before.fixed[fewest] ? 'is now required' : 'is new and required', fewest)
  )
    return true;
  // Nothing stops a call in JavaScript from passing too much, and the name says that it was unused.
  if ((lost?.type ?? !lost?.name.startsWith('_')) && breaks(lost, 'was removed', after.fixed.length + 1))
    return true;
  if (
    before.rest?.type &&
    !after.rest &&
    breaks(before.rest, 'is no longer a rest parameter', after.fixed.length + 1)
  )
    return true;
  for (const { name, mayBeRequired } of before.rest || count !== undefined ? [] : after.fixed.slice(most))
    if (mayBeRequired) doubt(walk, about(trail, name), 'is new, and has no type to say if it is required');
    else addition(walk, about(trail, name));
  return false;
}

function compareResults(
  walk: Walk,
  signatures: Signatures,
  { fill }: Sample,
  call: Call,
  trail: Trail,
  count?: number,
): void {
  const { checkers } = walk;
  const written = mapSides(signatures, ({ declaration }) => getTypeAnnotation(declaration));
  const guards = mapSides(signatures, (signature, side) =>
    checkers[side].getTypePredicateOfSignature(signature),
  );
  const { parameterIndex: index, kind } = guards.before ?? {};
  if (written.before && index !== undefined) {
    const place = source((pen, use) => {
      const subject = `const subject = ${ANYTHING} as ${pen.type(call.parameters.fixed[index]?.type ?? checkers.before.getUnknownType())};`;
      const then = (text: string): string =>
        kind === ts.TypePredicateKind.Identifier
          ? `if (${text}) { ${use('subject')} }`
          : `${text}; ${use('subject')}`;
      return call.write(pen, {
        count: index + 1,
        values: Object.assign([], { [index]: 'subject' }),
        use: (text) => `{ ${subject} ${then(text)} }`,
      });
    });
    const types = mapSides(guards, (guard, side) => guard?.type && fill[side](guard.type));
    const kept = requireBothSides(types);
    if (sidesDiffer(guards, (guard) => `${guard?.kind} ${guard?.parameterIndex}`))
      suspect(walk, trail, {
        what: 'no longer narrows its argument',
        code: (pen) =>
          place.write(
            pen,
            (value) => `const narrowed: ${types.before ? pen.type(types.before) : '{}'} = ${value};`,
          ),
      });
    else if (kept) compareTypes(walk, kept, stepTo(trail, { part: 'the guarded type' }, place, { written }));
    return;
  }
  const types = mapSides(signatures, (signature, side) =>
    fill[side](checkers[side].getReturnTypeOfSignature(signature)),
  );
  // That a comparator returns -1, 0 or 1 is an accident of inference.
  const isNumber = ({ flags }: ts.Type): boolean => flags === ts.TypeFlags.NumberLiteral;
  if (!written.before && getUnionMembers(types.before).every(isNumber))
    types.before = checkers.before.getNumberType();
  const place = source((pen, use) => call.write(pen, { count, use }));
  const untyped = !written.before && isInJavaScript(signatures.before.declaration) ? 2 : undefined;
  compareTypes(walk, types, stepTo(trail, { part: 'the result' }, place, { written, untyped }));
}

function about(trail: Trail, parameter: string): Trail {
  return stepTo(trail, { part: `parameter ${parameter}` }, trail.place);
}

/** Whether a call's arguments can decide all of its type parameters, so that few users write them. */
function isInferable({ declaration, typeParameters = [] }: ts.Signature): boolean {
  if (!declaration || isInJavaScript(declaration)) return true;
  const constraints = typeParameters.flatMap(
    ({ symbol }) => symbol.declarations?.find(ts.isTypeParameterDeclaration)?.constraint ?? [],
  );
  const words = new Set(
    [...declaration.parameters, ...constraints].flatMap((node) => node.getText().split(/[^\w$]+/)),
  );
  // A default after the first is usually there to name a type, not to be given.
  const isHelper = ({ symbol }: ts.Type, index: number): unknown =>
    index > 0 && symbol.declarations?.find(ts.isTypeParameterDeclaration)?.default;
  return typeParameters.every(
    (each, index) => words.has(getSymbolName(each.symbol)) || isHelper(each, index),
  );
}
