// An exported type is compared on its own, by code that names it, in each way that the API uses it.
import * as ts from 'typescript';
import { isClassInstance, isStructured, getNamedSymbol, getTypeParameters } from '../program/type-queries.ts';
import type { Pen } from '../proof/consumer-code-writer.ts';
import { sink, source, type Flow, type Place } from '../proof/usage-sites.ts';
import { everySide, mapSides } from '../sides.ts';
import { compareSubclasses } from './subclasses.ts';
import { compareEnums } from './enums.ts';
import { later } from './report.ts';
import { compareTypeParameters } from './type-parameters.ts';
import { compareLostMembers, compareMembers } from './member-lists.ts';
import { visitObject } from './objects.ts';
import { isEdited } from './change-detection.ts';
import { objectSampleOf, samplesOf } from './type-arguments.ts';
import { takeShortcut } from './skip-unaffected.ts';
import { compareTypes } from './types.ts';
import { isFirstVisit, startAt, type Subject, type Trail, type Types, type Walk } from './comparison.ts';

export function visitExportedType(walk: Walk, subject: Subject, flow: Flow, isUnusual?: boolean): void {
  const start = startAt(
    subject,
    placeOf(flow, () => subject.paths.type),
    isUnusual,
  );
  if (!isUnusual) walk.met.add(subject.symbols.before);
  if ((isUnusual && !walk.isStrict) || !isFirstVisit(walk, start, subject.paths.type)) return;
  later(walk, start, 'values', isEdited(subject.symbols), () => {
    const alias = subject.symbols.before.declarations?.find(ts.isTypeAliasDeclaration);
    if (alias && !ts.isTypeLiteralNode(alias.type) && takeShortcut(walk, subject.symbols, start)) return;
    for (const { types, trail, given } of instancesOf(walk, subject, flow)) {
      const isOwn =
        everySide(types, isStructured) &&
        getNamedSymbol(types.before) === subject.symbols.before &&
        !walk.checkers.before.isArrayLikeType(types.before);
      const isDeclared = subject.symbols.before.flags & (ts.SymbolFlags.Class | ts.SymbolFlags.Interface);
      (isOwn || (isDeclared && isStructured(types.after)) ? visitObject : compareTypes)(walk, types, {
        ...trail,
        isUnusual,
      });
      if (flow === 'out' && subject.isValue && everySide(types, isClassInstance))
        compareSubclasses(walk, types, trail, given);
    }
  });
}

/** What breaks code that names the type, however it is used. These are the plainest findings. */
export function compareTypeHeads(walk: Walk, subject: Subject): void {
  const { checkers } = walk;
  const trail = startAt(
    subject,
    source(() => ''),
  );
  if (subject.symbols.before.flags & ts.SymbolFlags.Enum) return compareEnums(walk, trail);
  const parameters = mapSides(subject.symbols, (symbol, side) => getTypeParameters(checkers[side], symbol));
  if (
    compareTypeParameters(walk, parameters, trail, (_, given) => `let value: ${subject.paths.type}${given};`)
  )
    return;
  const [first] = instancesOf(walk, subject, 'out');
  if (first && everySide(first.types, isStructured)) compareLostMembers(walk, first.types, first.trail);
}

/** Finds only what was added: the type is not one that ordinary use gets to. */
export function compareUnusedType(walk: Walk, subject: Subject): void {
  const [first] = instancesOf(walk, subject, 'out');
  if (first && everySide(first.types, isStructured))
    compareMembers(walk, first.types, { ...first.trail, isUnusual: true });
}

function instancesOf(
  walk: Walk,
  subject: Subject,
  flow: Flow,
): { types: Types; trail: Trail; given: ts.Type[] }[] {
  const { checkers } = walk;
  const { symbols, paths } = subject;
  const parameters = mapSides(symbols, (symbol, side) => getTypeParameters(checkers[side], symbol));
  const aliases = mapSides(symbols, ({ declarations }) => declarations?.find(ts.isTypeAliasDeclaration));
  const isValue = everySide(aliases, (node) => node && ts.isTypeQueryNode(node.type));
  const written = mapSides(aliases, (node) => node?.type);
  const isHeadEdited = aliases.before
    ? isEdited(symbols)
    : parameters.before.some((each, index) =>
        isEdited({ before: each.symbol, after: parameters.after[index]?.symbol }),
      );
  const samples = samplesOf(walk, parameters, aliases.before, isHeadEdited);
  // A default such as `any` would hide what was done to the members.
  const more =
    !isHeadEdited && parameters.before.length > 0 && isEdited(symbols)
      ? [objectSampleOf(walk, parameters)]
      : [];
  return [...samples, ...more].map(({ fill, given }) => {
    const spell = (pen: Pen): string => paths.type + pen.typeArguments(given);
    const types = mapSides(symbols, (symbol, side) =>
      fill[side](checkers[side].getDeclaredTypeOfSymbol(symbol)),
    );
    return { types, given, trail: { ...startAt(subject, placeOf(flow, spell)), isValue, written } };
  });
}

function placeOf(flow: Flow, spell: (pen: Pen) => string): Place {
  return flow === 'out'
    ? source((pen, use) => `declare const it: ${spell(pen)}; ${use('it')}`)
    : sink((pen, value) => `const it: ${spell(pen)} = ${value};`);
}
