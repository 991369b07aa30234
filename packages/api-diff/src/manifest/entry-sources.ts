// package.json points to build output such as dist/index.js, which is usually not in git.
// This module finds the source file that the output is built from, such as src/index.ts.
import { asStrings } from '../files/json.ts';
import { CODE_EXTENSION, getPathInside, isJavaScript, joinPath, listFileCandidates } from '../files/paths.ts';
import { getExportsMap, resolveTarget } from './exports-map.ts';
import type { TsconfigPaths } from './tsconfig.ts';
import type { TreePackage } from './workspace.ts';

const OUTPUT_FOLDER =
  /^(?:dist|distribution|lib|build|out|esm?|cjs|mjs|commonjs|umd|types|typings|dts)[^/]*\//;
/** Matches `.umd.min` in `lib.umd.min.js`. */
const FORMAT_SUFFIX = /(?:\.(?:esm?|cjs|umd|module|modern|min|development|production))+(?=\.\w+$)/;
const SOURCE_FOLDERS = ['src', 'source', 'lib', ''];

/** The source files of one subpath under one set of conditions. */
export interface EntrySources {
  /** The path that package.json gives. */
  target: string;
  /** The source file that defines the entry point's types. */
  file: string | undefined;
  /** The JavaScript file that runs, if it is in the tree. */
  script: string | undefined;
  /** True if the target could not be traced to a source. `file` is then src/index.*, a bundle's usual source. */
  isGuessed: boolean;
  /** True if package.json declares types. */
  isTyped: boolean;
}

/** Returns undefined if the package does not export the subpath under these conditions. */
export async function findEntrySources(
  pkg: TreePackage,
  subpath: string,
  conditions: string[],
): Promise<EntrySources | undefined> {
  const { manifest = {}, folder, snapshot } = pkg;
  const exportsMap = getExportsMap(manifest);
  const runtimeTarget = resolveTarget(exportsMap, subpath, conditions);
  const typesTarget = resolveTarget(exportsMap, subpath, ['types', ...conditions]);
  const target = runtimeTarget ?? typesTarget;
  if (target === undefined) return undefined;

  const typesCandidates = typesTarget === undefined ? [] : await listSourceCandidates(pkg, typesTarget);
  const runtimeCandidates = runtimeTarget === undefined ? [] : await listSourceCandidates(pkg, runtimeTarget);
  const isMainEntry = subpath === '.';
  const sourceField = isMainEntry ? asStrings(manifest.source).map((path) => joinPath(folder, path)) : [];
  const tracedFile = await snapshot.findFirstFile([...typesCandidates, ...runtimeCandidates, ...sourceField]);

  // A bundle is often named after its package. Only the bundler's config names its source, so we have to guess.
  const canBeBundle = isMainEntry && OUTPUT_FOLDER.test(joinPath(target));
  const guesses = canBeBundle ? listFileCandidates(joinPath(folder, 'src/index.js')) : [];
  return {
    target,
    file: tracedFile ?? (await snapshot.findFirstFile(guesses)),
    isGuessed: tracedFile === undefined,
    isTyped: typesTarget !== runtimeTarget || (manifest.types ?? manifest.typings) !== undefined,
    script: await snapshot.findFirstFile(runtimeCandidates.filter(isJavaScript)),
  };
}

/** Lists the files that may be the source of a target, the most likely first. A `*` in the target is kept. */
export async function listSourceCandidates(pkg: TreePackage, target: string): Promise<string[]> {
  const path = joinPath(pkg.folder, target);
  if (isAsset(target)) return [path];
  const fromTsconfigs = (await pkg.readTsconfigs()).flatMap((tsconfig) =>
    mapOutputToSources(tsconfig, pkg.folder, path),
  );
  const fromUsualFolders = stripOutputFolders(joinPath(target).replace(FORMAT_SUFFIX, '')).flatMap((rest) => [
    ...SOURCE_FOLDERS.map((sourceFolder) => joinPath(pkg.folder, sourceFolder, rest)),
    joinPath(pkg.folder, 'src', rest.replace(CODE_EXTENSION, ''), 'index.js'),
  ]);
  return [...fromTsconfigs, path, ...fromUsualFolders].flatMap(listFileCandidates);
}

/** For example, with `outDir: "out"` and `rootDir: "code"`, `out/a.js` gives `code/a.js`. */
function mapOutputToSources(tsconfig: TsconfigPaths, packageFolder: string, outputPath: string): string[] {
  const { rootDir, includedFolders = [], declarationDir, outDir } = tsconfig;
  const sourceFolders = rootDir === undefined ? [...includedFolders, packageFolder] : [rootDir];
  return [declarationDir, outDir].flatMap((outputFolder) => {
    const rest = outputFolder === undefined ? undefined : getPathInside(outputFolder, outputPath);
    return rest === undefined ? [] : sourceFolders.map((sourceFolder) => joinPath(sourceFolder, rest));
  });
}

/** An asset is a file such as a style sheet or an image. It can be removed, but it has no exports to compare. */
export function isAsset(target: string): boolean {
  return /\.(?:json|s?css|less|svg|png|wasm|node|html|md|txt|ya?ml|vue|svelte|astro)$/.test(target);
}

/** Removes the leading output folders one at a time: `dist/esm/a.js` gives `esm/a.js` and `a.js`. */
function stripOutputFolders(path: string): string[] {
  const rest = path.replace(OUTPUT_FOLDER, '');
  return rest === path ? [] : [rest, ...stripOutputFolders(rest)];
}
