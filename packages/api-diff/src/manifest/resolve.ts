import { asObject, asStrings } from '../files/json.ts';
import {
  findBestPattern,
  fillWildcard,
  getParentFolder,
  isJavaScript,
  joinPath,
  listFileCandidates,
} from '../files/paths.ts';
import { targetOf } from './targets.ts';
import { entryOf, isAsset, sourceCandidates } from './trace.ts';
import type { TreePackage, TreeWorkspace } from './workspace.ts';

const CONDITIONS = ['import', 'require', 'node'];

/** The source file in the tree that an import means. Undefined for a dependency or a generated file. */
export async function resolveImport(
  workspace: TreeWorkspace,
  from: string,
  specifier: string,
): Promise<string | undefined> {
  if (isAsset(specifier) || specifier.startsWith('node:')) return undefined;
  const { snapshot } = workspace;
  const owner = await workspace.ownerOf(from);
  if (isRelative(specifier)) {
    const path = joinPath(getParentFolder(from), specifier);
    const candidates = listFileCandidates(/(?:^|\/)\.*$/.test(specifier) ? joinPath(path, 'index') : path);
    // One script that loads another gets the script, whatever declarations stand beside it.
    const scripts = isJavaScript(from) ? candidates.filter(isJavaScript) : [];
    return snapshot.findFirstFile([...scripts, ...candidates]);
  }
  const aliased = await snapshot.findFirstFile(await aliasCandidates(owner, specifier));
  if (aliased) return aliased;

  const [, name, rest = ''] = /^((?:@[^/]+\/)?[^/]+)(.*)$/.exec(specifier) ?? [];
  const member = (await workspace.byName()).get(name ?? '');
  if (!member) return undefined;
  const entry = await entryOf(member, `.${rest}`, CONDITIONS);
  return entry ? entry.file : snapshot.findFirstFile(await sourceCandidates(member, `.${rest}`));
}

export function isRelative(specifier: string): boolean {
  return /^\.\.?(?:\/|$)/.test(specifier);
}

async function aliasCandidates(owner: TreePackage, specifier: string): Promise<string[]> {
  const imported = targetOf(asObject(owner.manifest?.imports) ?? {}, specifier, ['types', ...CONDITIONS]);
  if (imported) return sourceCandidates(owner, imported);
  return (await owner.layouts())
    .flatMap(({ paths, baseUrl }) => {
      const match = paths && findBestPattern(Object.keys(paths.map), specifier);
      if (!match) return baseUrl === undefined ? [] : [joinPath(baseUrl, specifier)];
      return asStrings(paths.map[match.key]).map((path) =>
        joinPath(baseUrl ?? paths.folder, fillWildcard(path, match.star)),
      );
    })
    .flatMap(listFileCandidates);
}
