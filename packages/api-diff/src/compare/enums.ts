import * as ts from 'typescript';
import { isInternal, getSymbolName } from '../program/declarations.ts';
import { accessOf, keyOf } from '../proof/consumer-code-writer.ts';
import { mapSides } from '../sides.ts';
import { addition, suspect } from './report.ts';
import { stepTo, type Trail, type Walk } from './comparison.ts';

/** A new member is safe. Values count, because users store them and the compiler inlines them. */
export function compareEnums(walk: Walk, trail: Trail): void {
  const {
    symbols,
    paths: { value: path },
  } = trail.root;
  if (symbols.after.flags & ~symbols.before.flags & ts.SymbolFlags.ConstEnum)
    suspect(walk, trail, { what: 'is now a const enum', code: () => `Object.keys(${path});` });
  const members = mapSides(symbols, (symbol, side) => {
    const checker = walk.checkers[side];
    return new Map(
      checker.getPropertiesOfType(checker.getTypeOfSymbol(symbol)).map((each) => [getSymbolName(each), each]),
    );
  });
  for (const member of new Set([...members.before.keys(), ...members.after.keys()])) {
    const site = mapSides(members, (all) => all.get(member));
    const here = stepTo(trail, { member }, trail.place, { site });
    const { before, after } = mapSides(site, (each, side) => {
      const node = each?.declarations?.find(ts.isEnumMember);
      return node && JSON.stringify(walk.checkers[side].getConstantValue(node));
    });
    if (Object.values(site).some((each) => each && isInternal(each))) continue;
    const value = site.before && path + accessOf(keyOf(site.before));
    if (!site.before) addition(walk, here);
    else if (!site.after)
      suspect(walk, here, {
        what: 'was removed',
        code: () => `${value};`,
        batch: path,
        among: members.after.size,
      });
    else if (before && after && before !== after)
      suspect(walk, here, {
        what: `changed from ${before} to ${after}`,
        code: () => `const value: ${before} = ${value};`,
        batch: `values of ${path}`,
      });
  }
}
