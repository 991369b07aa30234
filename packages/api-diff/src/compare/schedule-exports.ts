// Sets the walk going: from the exported values first, which shows what users do with each type.
import { memoize } from '@commitpact/core';
import * as ts from 'typescript';
import { getOrCreate } from '../files/snapshot.ts';
import { isStructured } from '../program/type-queries.ts';
import { stripComments } from '../program/outline.ts';
import { getRepoPath } from '../program/parse.ts';
import { source } from '../proof/usage-sites.ts';
import { everySide, mapSides } from '../sides.ts';
import { formatNameList } from '../summarize.ts';
import { locationOf } from './report-text.ts';
import { compareTypeHeads, compareUnusedType, visitExportedType } from './exported-types.ts';
import { later } from './report.ts';
import { isPureNamespace } from './match-exports.ts';
import { circumstancesOf } from './member-types.ts';
import { reachableFrom } from './type-references.ts';
import { isEdited, isUntouched } from './change-detection.ts';
import { conditionsIn } from './type-arguments.ts';
import { takeShortcut } from './skip-unaffected.ts';
import { compareTypes } from './types.ts';
import { startAt, type Subject, type Trail, type Walk } from './comparison.ts';

const startOf = (subject: Subject): Trail =>
  startAt(
    subject,
    source((_, use) => use(subject.paths.value)),
  );

export function compareSubjects(walk: Walk, subjects: readonly Subject[]): void {
  for (const subject of subjects.filter(({ isType }) => isType)) register(walk, subject);
  const changed = subjects.filter(({ symbols }) => !isUntouched(walk, symbols));
  const types = changed.filter((subject) => walk.types.get(subject.symbols.before)?.includes(subject));
  const values = changed.filter(
    ({ isValue, symbols }) =>
      isValue && !everySide(symbols, isPureNamespace) && !(symbols.before.flags & ts.SymbolFlags.Enum),
  );
  for (const subject of types) {
    const { symbols } = subject;
    if (isEdited(symbols))
      later(walk, startOf(subject), 'plain', true, () => compareTypeHeads(walk, subject));
    // Users come by a global's value without the library.
    if (symbols.before.flags & ts.SymbolFlags.Class || subject.paths.value === subject.name)
      visitExportedType(walk, subject, 'out');
  }
  for (const subject of values)
    later(walk, startOf(subject), 'values', isEdited(subject.symbols), () => compareValues(walk, subject));
  const [first] = changed;
  if (first) later(walk, startOf(first), 'leftovers', true, () => compareLeftovers(walk, types, values));
}

/** A type with several names goes by the first, unless the options leave that one out. */
function register(walk: Walk, subject: Subject): void {
  const { before, after } = subject.symbols;
  const known = getOrCreate(walk.types, before, (): Subject[] => []);
  const isIgnored = (each: Subject): boolean => walk.isIgnored(locationOf(startOf(each)));
  const index = known.findIndex(({ symbols }) => symbols.after === after);
  const earlier = known[index];
  if (!earlier) known.push(subject);
  else if (isIgnored(earlier)) known[index] = subject;
  walk.exported.add(before).add(after);
}

function compareValues(walk: Walk, subject: Subject): void {
  if (!subject.isType && takeShortcut(walk, subject.symbols, startOf(subject))) return;
  const types = mapSides(subject.symbols, (symbol, side) => walk.checkers[side].getTypeOfSymbol(symbol));
  compareTypes(walk, types, { ...startOf(subject), ...circumstancesOf(subject.symbols, types.before) });
}

/** A type that nothing mentions is exported for users to build and read. To do so with another is unusual. */
function compareLeftovers(walk: Walk, all: readonly Subject[], values: readonly Subject[]): void {
  const { before: checker } = walk.checkers;
  const types = all.filter(({ symbols }) => !(symbols.before.flags & ts.SymbolFlags.Enum));
  const unmet = types.filter(({ symbols }) => !walk.met.has(symbols.before));
  const starts = [...values, ...types].map(({ symbols }) => symbols.before);
  const mentioned = reachableFrom(checker, starts);
  for (const subject of unmet) {
    const symbol = subject.symbols.before;
    if (mentioned.has(symbol)) {
      if (isEdited(subject.symbols))
        later(walk, startOf(subject), 'unusual', true, () => compareUnusedType(walk, subject));
      continue;
    }
    const type = checker.getDeclaredTypeOfSymbol(symbol);
    const isRead = isStructured(type) || !(type.flags & ts.TypeFlags.Union);
    visitExportedType(walk, subject, 'in');
    if (isRead) visitExportedType(walk, subject, 'out');
  }
  for (const subject of types)
    for (const flow of ['out', 'in'] as const) visitExportedType(walk, subject, flow, true);
  const [first = values[0]] = types;
  if (first)
    later(walk, startOf(first), 'unusual', true, () =>
      noteEditedConditions(walk, new Set([...starts, ...mentioned])),
    );
}

/** Samples take only some branches of a conditional type, so that they show no break proves little. */
function noteEditedConditions(
  { graphs, causes, observations, isIgnored }: Walk,
  symbols: ReadonlySet<ts.Symbol>,
): void {
  const names = new Map<string, string[]>();
  for (const { name, flags, declarations = [] } of symbols) {
    const [node] = declarations;
    const file = node && getRepoPath(node);
    const after = graphs.after.get(file ?? '')?.file;
    if (!node || !file || !after || after === node.getSourceFile()) continue;
    const isLost = (text: string): boolean => !conditionTextsIn(after).has(text);
    const isOpen = !causes.has(node) && !(flags & ts.SymbolFlags.Module);
    if (
      isOpen &&
      declarations.some((each) => [...conditionTextsIn(each)].some(isLost)) &&
      !isIgnored({ file, name })
    )
      getOrCreate(names, file, (): string[] => []).push(name);
  }
  for (const [file, all] of names) {
    const reason = `a conditional type changed in ${formatNameList(all)}, and only samples of it were tried`;
    observations.push({ kind: 'unchecked', file, line: 1, name: file, reason });
  }
}

const conditionTextsIn = memoize(
  (node: ts.Node) => new Set(conditionsIn(node).map((each) => stripComments(each.getText()))),
);
