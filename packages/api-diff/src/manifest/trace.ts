import { asStrings } from '../files/json.ts';
import { CODE_EXTENSION, isJavaScript, joinPath, listFileCandidates, getPathInside } from '../files/paths.ts';
import { subpathMapOf, targetOf } from './targets.ts';
import type { TreePackage } from './workspace.ts';

const OUTPUT_FOLDER =
  /^(?:dist|distribution|lib|build|out|esm?|cjs|mjs|commonjs|umd|types|typings|dts)[^/]*\//;
const FORMAT_SUFFIX = /(?:\.(?:esm?|cjs|umd|module|modern|min|development|production))+(?=\.\w+$)/;
const SOURCE_FOLDERS = ['src', 'source', 'lib', ''];

/** The sources behind one subpath, for one kind of consumer. */
export interface Entry {
  /** What the manifest says. */
  target: string;
  /** The file that gives its types. */
  file: string | undefined;
  /** The JavaScript that runs, where that is a source. */
  script: string | undefined;
  /** Nothing leads from the target to `file`, which is only where a bundle's source usually is. */
  isGuessed: boolean;
  isTyped: boolean;
}

/** Undefined when the manifest does not expose the subpath under these conditions. */
export async function entryOf(
  pack: TreePackage,
  subpath: string,
  conditions: string[],
): Promise<Entry | undefined> {
  const map = subpathMapOf(pack.manifest ?? {});
  const runtime = targetOf(map, subpath, conditions);
  const typed = targetOf(map, subpath, ['types', ...conditions]);
  const target = runtime ?? typed;
  if (target === undefined) return undefined;
  const declared =
    subpath === '.' ? asStrings(pack.manifest?.source).map((path) => joinPath(pack.folder, path)) : [];
  const [typedFiles = [], runtimeFiles = []] = await Promise.all(
    [typed, runtime].map(async (path) => (path === undefined ? [] : sourceCandidates(pack, path))),
  );
  // A bundle is often named after its package, and nothing but the bundler's config says from what.
  const isBundle = subpath === '.' && OUTPUT_FOLDER.test(joinPath(target));
  const guessed = isBundle ? listFileCandidates(joinPath(pack.folder, 'src/index.js')) : [];
  const traced = await pack.snapshot.findFirstFile([...typedFiles, ...runtimeFiles, ...declared]);
  return {
    target,
    file: traced ?? (await pack.snapshot.findFirstFile(guessed)),
    isGuessed: traced === undefined,
    isTyped: typed !== runtime || (pack.manifest?.types ?? pack.manifest?.typings) !== undefined,
    script: await pack.snapshot.findFirstFile(runtimeFiles.filter(isJavaScript)),
  };
}

/** Where the source of a manifest's path may be, likeliest first. A `*` in it is kept. */
export async function sourceCandidates(pack: TreePackage, target: string): Promise<string[]> {
  const path = joinPath(pack.folder, target);
  if (isAsset(target)) return [path];
  const configured = (await pack.layouts()).flatMap((layout) => {
    const roots = layout.rootDir === undefined ? [...(layout.included ?? []), pack.folder] : [layout.rootDir];
    return [layout.declarationDir, layout.outDir].flatMap((output) => {
      const inner = output === undefined ? undefined : getPathInside(output, path);
      return inner === undefined ? [] : roots.map((root) => joinPath(root, inner));
    });
  });
  const conventional = withoutOutputFolders(joinPath(target).replace(FORMAT_SUFFIX, '')).flatMap((inner) => [
    ...SOURCE_FOLDERS.map((source) => joinPath(pack.folder, source, inner)),
    joinPath(pack.folder, 'src', inner.replace(CODE_EXTENSION, ''), 'index.js'),
  ]);
  return [...configured, path, ...conventional].flatMap(listFileCandidates);
}

/** Styles, data and the like: they can be removed, but have no signatures. */
export function isAsset(target: string): boolean {
  return /\.(?:json|s?css|less|svg|png|wasm|node|html|md|txt|ya?ml|vue|svelte|astro)$/.test(target);
}

function withoutOutputFolders(path: string): string[] {
  const inner = path.replace(OUTPUT_FOLDER, '');
  return inner === path ? [] : [inner, ...withoutOutputFolders(inner)];
}
