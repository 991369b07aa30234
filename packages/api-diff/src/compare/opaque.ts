import * as ts from 'typescript';
import { OPAQUE_MARKER } from '../program/stubs.ts';
import { both, directed, either, mapBoth } from './context.ts';
import type { Comparison, Differences, How, Types } from './context.ts';
import { nameOf } from './declarations.ts';
import { isOpaque, symbolOf } from './kinds.ts';
import { changed, unresolved } from './leaves.ts';
import { compareTypeArguments, type Variance } from './variance.ts';
import { compareTypes } from './types.ts';

/** Users supply the props of a component that they receive. */
const COMPONENTS = /^(?:react|preact)\b.*\.(?:FC|FunctionComponent|ComponentType|ForwardRefExoticComponent)$/;
const STREAMS = /^rxjs\.\w*(?:Observable|Subject)$/;
const NODE_CLASSES = /\.Buffer$|^(?:events|stream)\.(?:EventEmitter|Readable|Writable|Duplex|Transform)$/;
const BUFFER_BASES = /^(?:Uint8Array|ArrayBufferView)$/;
/** Names that suggest a wide union, which may well hold `null` or `string` already. */
const WIDE_NAMES = /Node$|Value$|Like$|Child|Json|Any|Maybe|Null|Optional|Primitive|Input$|Init$|Falsy/i;

/** The module and name of a type from outside the tree, such as `react.FC`. */
function originOf(checker: ts.TypeChecker, type: ts.Type): string | undefined {
  const marker = isOpaque(type) ? checker.getPropertiesOfType(type)[0] : undefined;
  return marker && nameOf(marker).slice(OPAQUE_MARKER.length);
}

export function isComponentType(checker: ts.TypeChecker, type: ts.Type): boolean {
  return COMPONENTS.test(originOf(checker, type) ?? '');
}

export function mayHoldAnything(checker: ts.TypeChecker, type: ts.Type): boolean {
  return WIDE_NAMES.test(originOf(checker, type)?.replace(/.*\./, '') ?? '');
}

/** Two types of which at least one is from outside the tree. */
export function compareOpaque(context: Comparison, types: Types, how: How): Differences {
  const { checker } = context;
  const origins = mapBoth(types, (type) => originOf(checker, type) ?? '');
  if (origins.before === origins.after) {
    const variance: Variance = COMPONENTS.test(origins.before) ? -1 : STREAMS.test(origins.before) ? 1 : 0;
    // With an unknown generic, even an argument that changed entirely may change nothing.
    return compareTypeArguments(context, types, how, () => variance).map((found) =>
      variance === 0 && found.kind === 'breaking' ? { ...found, kind: 'unchecked' } : found,
    );
  }
  const isBuffer = directed(origins, how.flow).source.endsWith('.Buffer');
  if (isBuffer && BUFFER_BASES.test(symbolOf(directed(types, how.flow).target)?.name ?? '')) return [];
  const isObjectAgainstPrimitive =
    either(origins, (origin) => NODE_CLASSES.test(origin)) &&
    !both(
      types,
      ({ flags }) => flags & (ts.TypeFlags.Object | ts.TypeFlags.NonPrimitive | ts.TypeFlags.Intersection),
    );
  if (isObjectAgainstPrimitive) return changed(context, types);
  return wrappingChange(context, types, how) ?? unresolved();
}

/** Whatever `T` is, `Promise<T>` and `T[]` are something else. */
function wrappingChange(context: Comparison, types: Types, how: How): Differences | undefined {
  const { checker } = context;
  const unwrapped = mapBoth(types, (type) => {
    const isWrapper = checker.isArrayType(type) || (type.symbol as ts.Symbol | undefined)?.name === 'Promise';
    return (isWrapper && !isOpaque(type) && checker.getTypeArguments(type as ts.TypeReference)[0]) || type;
  });
  if (!both(unwrapped, isOpaque) || both(types, isOpaque) || mayHoldAnything(checker, unwrapped.before))
    return undefined;
  return compareTypes(context, unwrapped, { ...how, isTrial: true }).length === 0
    ? changed(context, types)
    : undefined;
}
