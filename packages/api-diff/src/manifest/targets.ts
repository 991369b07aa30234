import { asObject, asStrings, type JsonObject } from '../files/json.ts';
import { findBestPattern, fillWildcard } from '../files/paths.ts';

/** The manifest's subpaths in the long form of `exports`, whichever fields it uses. */
export function subpathMapOf(manifest: JsonObject): JsonObject {
  const { exports } = manifest;
  if (exports === undefined || exports === null) {
    const types = manifest.types ?? manifest.typings;
    return { '.': { types, default: manifest.main ?? manifest.module ?? types ?? 'index.js' } };
  }
  const map = asObject(exports);
  return map && Object.keys(map).some((key) => key.startsWith('.')) ? map : { '.': exports };
}

/** The path that a subpath leads to under the given conditions, by Node's rules. */
export function targetOf(
  map: JsonObject,
  subpath: string,
  conditions: readonly string[],
): string | undefined {
  const match = findBestPattern(Object.keys(map), subpath);
  const target = match && choose(map[match.key], conditions);
  return match && target ? fillWildcard(target, match.star) : undefined;
}

/** Null is a deliberate block, which ends the search. */
function choose(value: unknown, conditions: readonly string[]): string | null | undefined {
  if (typeof value === 'string' || value === null) return value;
  const choices = Array.isArray(value)
    ? (value as unknown[])
    : Object.entries(asObject(value) ?? {})
        .filter(([condition]) => condition === 'default' || conditions.includes(condition))
        .map(([, choice]) => choice);
  return choices.map((choice) => choose(choice, conditions)).find((target) => target !== undefined);
}

/** Every condition named in a value of the map, at any depth. */
export function conditionsIn(value: unknown): string[] {
  if (Array.isArray(value)) return value.flatMap(conditionsIn);
  return Object.entries(asObject(value) ?? {}).flatMap(([name, inner]) => [name, ...conditionsIn(inner)]);
}

/** Every path in a value of the map, at any depth. */
export function targetsIn(value: unknown): string[] {
  return typeof value === 'object' && value ? Object.values(value).flatMap(targetsIn) : asStrings(value);
}
