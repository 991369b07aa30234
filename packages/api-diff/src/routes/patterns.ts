// Helpers that compare route paths. Two terms are used here:
// - A gap is a part of a path whose value is unknown, such as `process.env.PREFIX` in `process.env.PREFIX + '/a'`.
// - A shape is a path without parameter names or optional parts. `/users/:id` and `/users/:key` have the same shape.
import { escapeRegExp } from '@commitpact/core';

/** A gap is stored in the path as a label between two private-use characters, which no real path contains. */
export const GAP_PATTERN = /\uE000[^\uE001]*\uE001/g;

/** The label is usually the source text of the unknown expression. It identifies the same gap in both trees. */
export function createGap(label: string): string {
  return `\uE000${label.replace(/[\s/]+/g, ' ')}\uE001`;
}

export function findGaps(text: string): string[] {
  return text.match(GAP_PATTERN) ?? [];
}

export function hasGap(text: string): boolean {
  return findGaps(text).length > 0;
}

export function endsWithGap(text: string): boolean {
  return text.endsWith('\uE001');
}

/** Matches `:id`, also with a constraint: `:id(\d+)` in Express, or `:id{[0-9]+}` in Hono. */
const PARAMETER = /:\w+(?:\([^/]*\)|\{(?![/.-])[^/]*\})?/g;
/** Matches `(.*)`, `*`, `*rest`, and a repeated parameter whose name is already removed (`:*` or `:+`). */
const WILDCARD = /\(\.\*\)|\*\w*|:[*+]/g;
const OPTIONAL_PART = /\{([^{}]*)\}/;
/** Each optional part doubles the number of shapes. */
const MAX_OPTIONAL_PARTS = 6;

/**
 * Lists the shapes of a path, one for each combination of its optional parts. Each parameter becomes `:` and each
 * wildcard becomes `*`. For example, `/users/:id?` gives `/users/:` and `/users`.
 */
export function listPathShapes(path: string): string[] {
  const gaps = findGaps(path);
  const simplifiedPath = path
    // Hide the gaps, so that the next steps do not change their labels.
    .replace(GAP_PATTERN, '\0')
    .replace(PARAMETER, ':')
    .replace(WILDCARD, '*')
    // Write an optional parameter in the syntax of Express 5.
    .replace(/\/:\?/g, '{/:}')
    // A wildcard can match nothing, so it does not need to be optional.
    .replace(/\{(\/?\*)\}/g, '$1');
  return [...new Set(expandOptionalParts(simplifiedPath))].map((shape) => {
    let gapIndex = 0;
    return normalizeSlashes(shape).replace(/\0/g, () => gaps[gapIndex++] ?? '');
  });
}

function expandOptionalParts(path: string, remainingParts = MAX_OPTIONAL_PARTS): string[] {
  if (remainingParts === 0 || !OPTIONAL_PART.test(path)) return [path];
  const withPart = path.replace(OPTIONAL_PART, '$1');
  const withoutPart = path.replace(OPTIONAL_PART, '');
  return [withPart, withoutPart].flatMap((variant) => expandOptionalParts(variant, remainingParts - 1));
}

/** Removes repeated slashes and a trailing slash. */
export function normalizeSlashes(path: string): string {
  return path.replace(/\/+/g, '/').replace(/\/$/, '');
}

/** Creates a pattern for all shapes that a route with this shape may serve. A gap matches anything. */
export function createShapeMatcher(shape: string, ignoresCase = false): RegExp {
  const source = escapeRegExp(shape.replace(GAP_PATTERN, '*').replace(/\/?\*+/g, '*'))
    .replace(/\\\*/g, '.*')
    .replace(/:/g, '[^/]+');
  return new RegExp(`^${source}$`, ignoresCase ? 'is' : 's');
}
