// What only users who extend a class get to see.
import * as ts from 'typescript';
import {
  getTypeAnnotation,
  getMainDeclaration,
  isAbstract,
  isOptional,
  getVisibilityRank,
} from '../program/declarations.ts';
import { getCallSignatures } from '../program/type-queries.ts';
import { accessOf, ANYTHING, keyOf, type Pen } from '../proof/consumer-code-writer.ts';
import { sink, source } from '../proof/usage-sites.ts';
import { getMinArgumentCount } from '../program/internals.ts';
import { mapSides } from '../sides.ts';
import { suspect } from './report.ts';
import { compareMembers, isPublic, membersOf } from './member-lists.ts';
import { compareTypes } from './types.ts';
import { stepTo, type Trail, type Types, type Walk } from './comparison.ts';

export function compareSubclasses(walk: Walk, types: Types, way: Trail, given: readonly ts.Type[]): void {
  const { checkers } = walk;
  const constructor = types.before.symbol.members?.get(ts.InternalSymbolName.Constructor);
  if (constructor && getVisibilityRank(getMainDeclaration(constructor)) === 2) return;
  const spell = (pen: Pen): string => way.root.paths.value + pen.typeArguments(given);
  const inside = (pen: Pen, body: string): string =>
    `abstract class Sub extends ${spell(pen)} { own() { ${body} } }`;
  const trail = { ...way, place: source((pen, use) => inside(pen, use('this'))) };
  const members = membersOf(walk, types);
  const duties = [...members.before.values()].filter((member) => isAbstract(getMainDeclaration(member)));

  for (const [name, after] of members.after) {
    const before = members.before.get(name);
    const site = { before, after };
    const here = stepTo(trail, { member: name }, trail.place, { site });
    const member = `this${accessOf(keyOf(after))}`;
    if (isAbstract(getMainDeclaration(after)) && !isOptional(after) && !(before && duties.includes(before)))
      suspect(walk, here, {
        what: before ? 'is now abstract' : 'is new and abstract',
        code: (pen) =>
          `class Sub extends ${spell(pen)} { ${duties.map((each) => `${keyOf(each)}: any;`).join(' ')} }`,
      });
    if (!before || !isPublic(before, Math.min(getVisibilityRank(getMainDeclaration(before)), 1))) continue;
    const results = mapSides({ before, after }, (each) => getTypeAnnotation(getMainDeclaration(each))?.kind);
    const own = (): Types =>
      mapSides({ before, after }, (each, side) => checkers[side].getTypeOfSymbol(each));
    if (duties.includes(before) && before.flags & ts.SymbolFlags.Method)
      compareTypes(walk, own(), {
        ...here,
        place: sink((pen, value) => inside(pen, `${member} = ${value};`)),
      });
    if (results.before !== ts.SyntaxKind.ThisType || results.after !== ts.SyntaxKind.TypeReference) continue;
    const [signature] = getCallSignatures(checkers.before, own().before);
    const values = Array.from({ length: signature ? getMinArgumentCount(signature) : 0 }, () => ANYTHING);
    suspect(walk, stepTo(here, { part: 'the result' }, here.place), {
      what: 'is no longer this',
      code: (pen) => inside(pen, `${member}(${values.join(', ')}).own();`),
    });
  }
  compareMembers(walk, types, trail, 1);
}
