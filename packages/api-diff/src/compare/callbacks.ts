// Functions that users write: they may use every parameter that they used to get, and ignore new ones.
import { getTypeAnnotation } from '../program/declarations.ts';
import { getCallSignatures } from '../program/type-queries.ts';
import { ANYTHING, castTo, isIdentifier } from '../proof/consumer-code-writer.ts';
import { sink, source, type Sink } from '../proof/usage-sites.ts';
import { sidesDiffer, mapSides, requireBothSides, zipSides } from '../sides.ts';
import { suspect } from './report.ts';
import { isSignatureEdited, samplesOfSignatures } from './overloads.ts';
import { parametersOf } from './parameters.ts';
import { changeOf, compareTypes } from './types.ts';
import { stepTo, type Trail, type Types, type Walk } from './comparison.ts';

export function compareCallbacks(walk: Walk, types: Types, way: Trail<Sink>): void {
  const { checkers } = walk;
  const { place } = way;
  const overloads = mapSides(types, (type, side) => getCallSignatures(checkers[side], type));
  const [signatures] = zipSides(overloads);
  if (!signatures || overloads.before.length > 1 || overloads.after.length > 1) {
    // Few users write a function that has overloads.
    const isUnusual = way.isUnusual || overloads.before.length > 1;
    if (
      overloads.after.length > 0 &&
      (sidesDiffer(overloads, ({ length }) => length) || zipSides(overloads).some(isSignatureEdited))
    )
      suspect(
        walk,
        { ...way, isUnusual },
        {
          what: () => changeOf(walk, types),
          code: (pen) => place.write(pen, castTo(pen.shape(types.before))),
        },
      );
    return;
  }

  const trail = { ...way, site: signatures, written: undefined };
  // The library chooses the type arguments of a callback, so one sample shows what can be shown.
  for (const { fill } of samplesOfSignatures(walk, signatures).slice(0, 1)) {
    const lists = mapSides(signatures, (signature, side) =>
      parametersOf(checkers[side], signature, fill[side]),
    );
    const { fixed, rest } = lists.before;
    for (const [index, before] of [...fixed, ...(rest ? [rest] : [])].entries()) {
      const after = lists.after.fixed[index] ?? lists.after.rest;
      const name = isIdentifier(before.name) ? before.name : 'given';
      const head = [...Array.from({ length: index }, (_, at) => `_${at}`), name].join(', ');
      const within = source((pen, use) =>
        place.write(pen, `(${head}) => { ${use(name)} return ${ANYTHING}; }`),
      );
      const here = stepTo(trail, { part: `parameter ${before.name}` }, within, {
        written: { before: before.written, after: after?.written },
      });
      const given = requireBothSides({ before: before.type, after: after?.type });
      if (given) compareTypes(walk, given, here);
      else if (!after)
        suspect(
          walk,
          { ...here, place },
          { what: 'was removed', code: (pen) => within.write(pen, (value) => `${value};`) },
        );
    }
    const results = mapSides(signatures, (signature, side) =>
      fill[side](checkers[side].getReturnTypeOfSignature(signature)),
    );
    const written = mapSides(signatures, ({ declaration }) => getTypeAnnotation(declaration));
    const returned = sink((pen, value) => place.write(pen, `() => (${value})`));
    compareTypes(walk, results, stepTo(trail, { part: 'the result' }, returned, { written }));
  }
}
