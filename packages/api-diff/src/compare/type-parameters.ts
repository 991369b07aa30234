import * as ts from 'typescript';
import { getSymbolName } from '../program/declarations.ts';
import { getDeclaredConstraint } from '../program/internals.ts';
import type { Pen } from '../proof/consumer-code-writer.ts';
import { mapSides } from '../sides.ts';
import type { BeforeAfter } from '../types.ts';
import { suspect } from './report.ts';
import { isTextEdited } from './change-detection.ts';

import { stepTo, type Trail, type Walk } from './comparison.ts';

/** What breaks code that writes type arguments, or leaves them to their defaults. Says whether anything does. */
export function compareTypeParameters(
  walk: Walk,
  lists: BeforeAfter<readonly ts.Type[]>,
  trail: Trail,
  write: (pen: Pen, typeArguments: string) => string,
): boolean {
  const { checkers } = walk;
  const least = mapSides(
    lists,
    (list, side) => list.findLastIndex((each) => !checkers[side].getDefaultFromTypeParameter(each)) + 1,
  );
  const breaks = (parameter: ts.Type | undefined, what: string, typesOf: (pen: Pen) => string[]): boolean =>
    !!parameter &&
    suspect(walk, stepTo(trail, { part: `type parameter ${getSymbolName(parameter.symbol)}` }, trail.place), {
      what,
      code: (pen) => write(pen, typesOf(pen).length > 0 ? `<${typesOf(pen).join(', ')}>` : ''),
      control: () => '',
    });
  const anys = (length: number) => (): string[] => Array.from({ length }, () => 'any');
  const demanded = least.after > least.before ? lists.after[least.before] : undefined;
  return (
    breaks(lists.before[lists.after.length], 'was removed', anys(lists.before.length)) ||
    breaks(
      demanded,
      lists.before[least.before] ? 'lost its default' : 'is new and required',
      anys(least.before),
    ) ||
    lists.before.some((before, index) => {
      const after = lists.after[index];
      const boundNodeOf = ({ symbol }: ts.Type): ts.Node | undefined =>
        symbol.declarations?.find(ts.isTypeParameterDeclaration)?.constraint;
      if (!after || !boundNodeOf(after) || !isTextEdited(mapSides({ before, after }, boundNodeOf)))
        return false;
      const widest = (pen: Pen): string[] => {
        const bounds = lists.before.map((each) => pen.type(getDeclaredConstraint(checkers.before, each)));
        return bounds.slice(0, Math.max(least.before, index + 1));
      };
      return breaks(after, 'is more constrained', widest);
    })
  );
}
