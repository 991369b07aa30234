import { fillWildcard, isTest, matchWildcard } from '../files/paths.ts';
import { listSourceCandidates } from './entry-sources.ts';
import { getExportsMap, listTargets } from './exports-map.ts';
import type { TreePackage } from './workspace.ts';

/**
 * Lists the subpaths that a package exports. A pattern is expanded to the files that it covers.
 * For example, `./*` becomes `./a` and `./b` if the sources are src/a.ts and src/b.ts.
 */
export async function listSubpaths(pkg: TreePackage): Promise<string[]> {
  const subpathLists = Object.entries(getExportsMap(pkg.manifest ?? {})).map(async ([key, value]) => {
    if (!key.includes('*')) return key.endsWith('/') ? [] : [key];
    const wildcards = await Promise.all(listTargets(value).map((target) => findWildcardValues(pkg, target)));
    return wildcards.flat().map((wildcard) => fillWildcard(key, wildcard));
  });
  return [...new Set((await Promise.all(subpathLists)).flat())];
}

/** Finds each value of `*` for which a target such as `./dist/*.js` has a source file. */
async function findWildcardValues(pkg: TreePackage, target: string): Promise<string[]> {
  const files = (await pkg.listFiles()).filter((file) => !isTest(file));
  const matches = (await listSourceCandidates(pkg, target)).map((pattern) => ({
    prefix: pattern.split('*')[0],
    // `*.ts` also matches a.d.ts, but `a.d` is not a subpath.
    wildcards: files
      .flatMap((file) => matchWildcard(pattern, file) ?? [])
      .filter((wildcard) => !wildcard.endsWith('.d')),
  }));
  // Use only the most likely source folder. The later candidates are so broad that they would match every file.
  const bestPrefix = matches.find(({ wildcards }) => wildcards.length > 0)?.prefix;
  return matches.filter(({ prefix }) => prefix === bestPrefix).flatMap(({ wildcards }) => wildcards);
}
