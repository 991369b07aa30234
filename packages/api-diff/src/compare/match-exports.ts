// Lines up the names that two modules export, and those of the namespaces in them.
import * as ts from 'typescript';
import { isJavaScript } from '../files/paths.ts';
import type { EntryPointPair } from '../manifest/entries.ts';
import { getMainDeclaration } from '../program/declarations.ts';
import { getTypeParameters } from '../program/type-queries.ts';
import { getDefaultImportGlobal, type EntryGlobals } from '../program/program.ts';
import { accessOf, isIdentifier } from '../proof/consumer-code-writer.ts';
import { source } from '../proof/usage-sites.ts';
import { everySide, sidesDiffer, someSide, mapSides } from '../sides.ts';
import type { BeforeAfter } from '../types.ts';
import { addition, doubt, later, suspect, UNRESOLVED } from './report.ts';
import { surfaceOf, type Export, type Surface } from './module-exports.ts';
import { startAt, type Subject, type Walk } from './comparison.ts';

const DEEPEST_NAMESPACE = 4;

/** `owner` is the code for the module, which globals lack. Gives the names that both have. */
export function matchExports(
  walk: Walk,
  entry: EntryPointPair,
  surfaces: BeforeAfter<Surface>,
  owner: EntryGlobals | undefined,
  within: string[] = [],
): Subject[] {
  const { before, after } = surfaces;
  const homesAfter = new Set([...after.exports.values()].map(homeOf));
  return [...new Set([...before.exports.keys(), ...after.exports.keys()])].flatMap((own): Subject[] => {
    const [old, current] = [before.exports.get(own), after.exports.get(own)];
    if (old?.isInternal || current?.isInternal || old?.isImplied || (!old && current?.isImplied)) return [];
    const exports = { before: old ?? current, after: current ?? old } as BeforeAfter<Export>;
    const access = accessOf(isIdentifier(own) ? own : JSON.stringify(own));
    const value = owner && (old?.isWhole ? getDefaultImportGlobal(owner) : owner.value + access);
    const subject: Subject = {
      name: [...within, own].join('.'),
      paths: { value: value ?? own, type: owner ? owner.type + access : own },
      symbols: mapSides(exports, ({ symbol }) => symbol),
      entry,
      isValue: everySide(exports, ({ isValue }) => isValue),
      isType: everySide(exports, ({ isType }) => isType),
    };
    const trail = {
      ...startAt(
        subject,
        source(() => ''),
      ),
      site: { before: old && shown(old), after: current && shown(current) },
    };
    // A default import of declarations that have no default gives their module, so it takes more to show the loss.
    const isCallable = exports.before.symbol.flags & (ts.SymbolFlags.Function | ts.SymbolFlags.Class);
    const plainly = (run: () => unknown): [] => (later(walk, trail, 'plain', true, run), []);
    const breaks = (what: string, isValue: boolean, batch?: string): [] =>
      plainly(() =>
        suspect(walk, trail, {
          what,
          batch,
          among: surfaces.after.exports.size,
          code: () => (old?.isWhole && isCallable ? `${value}.call;` : useOf(walk, subject, isValue)),
        }),
      );

    if (!old) return plainly(() => addition(walk, trail));
    if (!current && mayStillHave(surfaces, entry, old))
      return plainly(() =>
        doubt(walk, trail, 'is no longer exported, unless in a way that cannot be followed'),
      );
    if (!current) {
      const from = entry.subpath === '.' || !owner ? '' : ` from ${entry.subpath}`;
      return breaks(
        `was removed${from}`,
        old.isValue,
        homesAfter.has(homeOf(old)) ? undefined : `${owner?.value} ${homeOf(old)}`,
      );
    }
    if (someSide(exports, ({ isForeign }) => isForeign))
      return sidesDiffer(exports, ({ symbol }) => symbol.name)
        ? plainly(() => doubt(walk, trail, UNRESOLVED))
        : [];
    if (old.isValue && !current.isValue) return breaks('is now only a type', true);
    if (
      old.isType &&
      !current.isType &&
      old.symbol.valueDeclaration?.kind !== ts.SyntaxKind.FunctionDeclaration
    )
      breaks('is no longer a type', false);
    return [subject, ...matchNamespaces(walk, subject, [...within, own])];
  });
}

function useOf({ checkers }: Walk, { paths, symbols }: Subject, isValue: boolean): string {
  const isConstEnum = symbols.before.flags & ts.SymbolFlags.ConstEnum;
  if (isValue && !isConstEnum) return `${paths.value};`;
  if (!(symbols.before.flags & ts.SymbolFlags.Type)) return `import used = ${paths.type};`;
  const parameters = getTypeParameters(checkers.before, symbols.before);
  return `let value: ${paths.type}${parameters.length > 0 ? `<${parameters.map(() => 'any').join(', ')}>` : ''};`;
}

/** The file that declares it. All that goes with one file is one finding. */
function homeOf({ symbol }: Export): string | undefined {
  return getMainDeclaration(symbol)?.getSourceFile().fileName;
}

function shown({ symbol, alias, isForeign }: Export): ts.Symbol {
  return isForeign || symbol.declarations?.some(ts.isSourceFile) ? alias : symbol;
}

/** An entry point that moved may have declarations that are only generated, or a source that is only guessed. */
function mayStillHave(
  { before, after }: BeforeAfter<Surface>,
  entry: EntryPointPair,
  { isValue }: Export,
): boolean {
  const isUntypedNow = !isValue && isJavaScript(entry.after) && !isJavaScript(entry.before);
  const hasNewStar = after.foreignStars.some((star) => !before.foreignStars.includes(star));
  return after.isDynamic || hasNewStar || isUntypedNow || !!entry.isGuessed;
}

export function isPureNamespace({ flags }: ts.Symbol): boolean {
  return !!(flags & ts.SymbolFlags.Module) && !(flags & ts.SymbolFlags.Value & ~ts.SymbolFlags.ValueModule);
}

function matchNamespaces(walk: Walk, { symbols, entry, paths }: Subject, within: string[]): Subject[] {
  const isNamespace = symbols.before.declarations?.some(
    (node) => ts.isModuleDeclaration(node) || ts.isSourceFile(node),
  );
  if (!isNamespace || within.length > DEEPEST_NAMESPACE) return [];
  const surfaces = mapSides(symbols, (symbol, side) => surfaceOf(walk.checkers[side], symbol));
  if (everySide(symbols, isPureNamespace)) return matchExports(walk, entry, surfaces, paths, within);
  // The values in it are compared as members of the function, class or object. That leaves its types.
  const typesOf = (surface: Surface): Surface => ({
    ...surface,
    exports: new Map(
      [...surface.exports]
        .filter(([, { isType, isValue }]) => isType || !isValue)
        .map(([name, each]) => [name, { ...each, isValue: false }]),
    ),
  });
  return matchExports(walk, entry, mapSides(surfaces, typesOf), paths, within);
}
