// Quick checks that tell whether a change can affect an API at all. They read no source file.
import { decodeText, type Tree } from '@commitpact/core';
import { isProductSource, isTsconfig, joinPath } from './files/paths.ts';
import type { ApiDiffRequest } from './types.ts';

/** The fields of package.json that say what users can import or run, and from which files. */
const ENTRY_POINT_FIELDS = [
  'exports',
  'imports',
  'main',
  'module',
  'types',
  'typings',
  'source',
  'bin',
  'publishConfig',
];

/** Returns false only when it is certain that no API changed, for example when only a README was edited. */
export async function canChangeApi(request: ApiDiffRequest): Promise<boolean> {
  if (request.packages.length === 0) return false;
  return request.changedPaths.some(isProductSource) || canChangeResolution(request);
}

/** Tells whether an entry point or an import may resolve to a different file after the change. */
export async function canChangeResolution(request: ApiDiffRequest): Promise<boolean> {
  if (request.changedPaths.some(isTsconfig)) return true;
  const changedPaths = new Set(request.changedPaths);
  const results = await Promise.all(
    request.packages.map(async (folders) => {
      const oldManifest = joinPath(folders.before, 'package.json');
      const newManifest = joinPath(folders.after, 'package.json');
      if (!changedPaths.has(oldManifest) && !changedPaths.has(newManifest)) return false;
      const [oldFields, newFields] = await Promise.all([
        readEntryPointFields(request.before, oldManifest),
        readEntryPointFields(request.after, newManifest),
      ]);
      return oldFields !== newFields;
    }),
  );
  return results.includes(true);
}

/** Returns the fields as one string that can be compared. If the JSON is invalid, returns the whole text. */
async function readEntryPointFields(tree: Tree, manifestFile: string): Promise<string | undefined> {
  const bytes = await tree.read(manifestFile);
  if (!bytes) return undefined;
  const { text } = decodeText(bytes);
  try {
    const manifest = JSON.parse(text) as Record<string, unknown>;
    return JSON.stringify(ENTRY_POINT_FIELDS.map((field) => manifest[field]));
  } catch {
    return text;
  }
}
