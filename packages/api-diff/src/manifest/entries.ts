import picomatch from 'picomatch';
import { asObject } from '../files/json.ts';
import { isCode, isJavaScript, joinPath, getPathInside } from '../files/paths.ts';
import type { BeforeAfter, Observation } from '../types.ts';
import { subpathsOf } from './subpaths.ts';
import { conditionsIn, subpathMapOf } from './targets.ts';
import { entryOf, isAsset, type Entry } from './trace.ts';
import type { TreePackage } from './workspace.ts';

/** Two modules whose exports are to be compared. */
export interface EntryPointPair extends BeforeAfter<string> {
  subpath: string;
  packageFolder: string;
  /** What users import it by. */
  specifier: string;
  /** Its target has moved, and nothing but a guess says that these are the sources. */
  isGuessed?: boolean;
  /** The manifest gives it types. */
  isTyped: boolean;
}

export interface EntryDiff {
  pairs: EntryPointPair[];
  observations: Observation[];
}

const STANDARD_CONDITIONS = ['types', 'default', 'node', 'import', 'require'];

/** Pairs the entry points of a package, and sees what can be seen without reading them. */
export async function diffEntries(
  packs: BeforeAfter<TreePackage>,
  globs: readonly string[] = [],
): Promise<EntryDiff> {
  const { before, after } = packs;
  if (globs.length > 0) return diffNamedEntries(packs, globs);
  if (before.manifestText === undefined) return { pairs: [], observations: [] };
  if (after.manifestText === undefined) return seen(...(await removedPackage(before)));
  if (!before.manifest || !after.manifest)
    return seen(inManifest(after, 'unchecked', 'package.json', 'package.json is not valid JSON'));

  const subpaths = new Set((await Promise.all([subpathsOf(before), subpathsOf(after)])).flat());
  const diffs = await Promise.all([...subpaths].map((subpath) => diffSubpath(packs, subpath)));
  return merged([...diffs, seen(...removedCommands(packs))]);
}

async function diffSubpath({ before, after }: BeforeAfter<TreePackage>, subpath: string): Promise<EntryDiff> {
  const custom = conditionsIn(Object.values(subpathMapOf(before.manifest ?? {}))).filter(
    (name) => !STANDARD_CONDITIONS.includes(name) && !/source|^types@|^@/.test(name),
  );
  const consumers = [
    ['import', 'node'],
    ['require', 'node'],
    ...[...new Set(custom)].map((name) => [name, 'import']),
  ];
  const views = await Promise.all(
    consumers.map(async (conditions) => {
      const [old, current] = await Promise.all(
        [before, after].map((pack) => present(pack, subpath, conditions)),
      );
      return { condition: conditions[0], old, current };
    }),
  );
  const label = subpath === '.' ? 'the main entry point' : `subpath ${subpath}`;
  if (views.every(({ old }) => !old))
    return views.some(({ current }) => current)
      ? seen(inManifest(after, 'added', subpath, `${label} is new`))
      : seen();
  if (views.every(({ current }) => !current))
    return seen({
      ...inManifest(before, 'breaking', subpath, `${label} was removed`),
      batch: before.manifestFile,
    });

  return merged(
    views.map(({ condition, old, current }) => {
      if (!old || isAsset(old.target)) return seen();
      if (!current) {
        const reason = `${label} no longer has the "${condition}" condition`;
        return seen(inManifest(before, 'breaking', subpath, reason));
      }
      if (!old.file || !current.file) {
        const reason = `${label}: found no source for ${(old.file ? current : old).target}; name it in "entries"`;
        return seen(inManifest(after, 'unchecked', subpath, reason));
      }
      // Declarations that are new say more than the script did, but the script is what users had.
      const file = (isJavaScript(old.file) && current.script) || current.file;
      return {
        pairs: [
          {
            subpath,
            packageFolder: after.folder,
            specifier: specifierOf(before, subpath),
            before: old.file,
            after: file,
            isTyped: old.isTyped,
            isGuessed: (old.isGuessed || current.isGuessed) && old.file !== file,
          },
        ],
        observations: [],
      };
    }),
  );
}

function specifierOf({ manifest }: TreePackage, subpath: string): string {
  return typeof manifest?.name === 'string' ? manifest.name + subpath.slice(1) : subpath;
}

/** A subpath that is not written out, as under a pattern, exists only while its file does. */
async function present(pack: TreePackage, subpath: string, conditions: string[]): Promise<Entry | undefined> {
  const entry = await entryOf(pack, subpath, conditions);
  const { exports, main, module, types, typings } = pack.manifest ?? {};
  const isWritten =
    subpath in subpathMapOf(pack.manifest ?? {}) && (exports ?? main ?? module ?? types ?? typings);
  return entry?.file || isWritten ? entry : undefined;
}

async function diffNamedEntries(
  { before, after }: BeforeAfter<TreePackage>,
  globs: readonly string[],
): Promise<EntryDiff> {
  const isNamed = picomatch(globs.map((glob) => joinPath(glob)));
  const [old = [], current = []] = await Promise.all(
    [before, after].map(async ({ files, folder }) =>
      (await files())
        .map((file) => getPathInside(folder, file) ?? '')
        .filter((path) => isCode(path) && isNamed(path)),
    ),
  );
  const stemOf = (path: string): string => path.replace(/\.\w+$/, '');
  const twinIn = (paths: string[], path: string): string | undefined =>
    paths.includes(path) ? path : paths.find((other) => stemOf(other) === stemOf(path));
  const noted = (kind: Observation['kind'], folder: string, name: string, what: string): EntryDiff =>
    seen({ kind, file: joinPath(folder, name), line: 1, name, reason: `entry point ${name} ${what}` });

  const kept = old.map((path) => {
    const twin = twinIn(current, path);
    if (!twin) return noted('breaking', before.folder, path, 'was removed');
    const files = { before: joinPath(before.folder, path), after: joinPath(after.folder, twin) };
    return {
      pairs: [{ subpath: '.', packageFolder: after.folder, specifier: `./${path}`, isTyped: true, ...files }],
      observations: [],
    };
  });
  const added = current.filter((path) => !twinIn(old, path));
  return merged([...kept, ...added.map((path) => noted('added', after.folder, path, 'is new'))]);
}

async function removedPackage(pack: TreePackage): Promise<Observation[]> {
  const { name, private: isPrivate } = pack.manifest ?? {};
  if (isPrivate === true || typeof name !== 'string') return [];
  const entries = await Promise.all(
    (await subpathsOf(pack)).map((path) => present(pack, path, ['import', 'require'])),
  );
  return entries.some(Boolean) ? [inManifest(pack, 'breaking', name, `package ${name} was removed`)] : [];
}

function removedCommands({ before, after }: BeforeAfter<TreePackage>): Observation[] {
  const commandsOf = ({ manifest = {} }: TreePackage): string[] =>
    typeof manifest.bin === 'string'
      ? [String(manifest.name).replace(/^.*\//, '')]
      : Object.keys(asObject(manifest.bin) ?? {});
  return commandsOf(before)
    .filter((name) => !commandsOf(after).includes(name))
    .map((name) => inManifest(before, 'breaking', name, `command ${name} was removed`));
}

function inManifest(pack: TreePackage, kind: Observation['kind'], name: string, reason: string): Observation {
  const lines = (pack.manifestText ?? '').split('\n');
  const [line = 1] = [name, 'exports', 'main']
    .map((key) => lines.findIndex((text) => text.includes(`"${key}"`)) + 1)
    .filter(Boolean);
  return { kind, file: pack.manifestFile, line, name, reason };
}

function seen(...observations: Observation[]): EntryDiff {
  return { pairs: [], observations };
}

export function merged(diffs: readonly EntryDiff[]): EntryDiff {
  const pairs = diffs.flatMap((diff) => diff.pairs).map((pair) => [JSON.stringify(pair), pair] as const);
  return { pairs: [...new Map(pairs).values()], observations: diffs.flatMap((diff) => diff.observations) };
}
