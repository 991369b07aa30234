import { decodeText, type Tree } from '@commitpact/core';
import { isProductSource, isTsconfig, joinPath } from './files/paths.ts';
import type { ApiDiffRequest } from './types.ts';

const SURFACE_FIELDS = [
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

/** False only when the change certainly leaves every API as it was. */
export async function mayChangeApi(request: ApiDiffRequest): Promise<boolean> {
  if (request.packages.length === 0) return false;
  return request.changedPaths.some(isProductSource) || mayChangeLayout(request);
}

/** Whether an entry point or an import may lead to another file now. */
export async function mayChangeLayout({
  before,
  after,
  changedPaths,
  packages,
}: ApiDiffRequest): Promise<boolean> {
  if (changedPaths.some(isTsconfig)) return true;
  const changed = new Set(changedPaths);
  const verdicts = await Promise.all(
    packages.map(async (folders) => {
      const [oldFile, newFile] = [
        joinPath(folders.before, 'package.json'),
        joinPath(folders.after, 'package.json'),
      ];
      if (!changed.has(oldFile) && !changed.has(newFile)) return false;
      const [old, current] = await Promise.all([surfaceOf(before, oldFile), surfaceOf(after, newFile)]);
      return old !== current;
    }),
  );
  return verdicts.includes(true);
}

async function surfaceOf(tree: Tree, file: string): Promise<string | undefined> {
  const bytes = await tree.read(file);
  if (!bytes) return undefined;
  const { text } = decodeText(bytes);
  try {
    const manifest = JSON.parse(text) as Record<string, unknown>;
    return JSON.stringify(SURFACE_FIELDS.map((field) => manifest[field]));
  } catch {
    return text;
  }
}
