import { fillWildcard, isTest, matchWildcard } from '../files/paths.ts';
import { subpathMapOf, targetsIn } from './targets.ts';
import { sourceCandidates } from './trace.ts';
import type { TreePackage } from './workspace.ts';

/** The subpaths that a manifest names, with each pattern spelled out for the files that it covers. */
export async function subpathsOf(pack: TreePackage): Promise<string[]> {
  const lists = Object.entries(subpathMapOf(pack.manifest ?? {})).map(async ([key, value]) => {
    if (!key.includes('*')) return key.endsWith('/') ? [] : [key];
    const stars = await Promise.all(targetsIn(value).map((target) => starsOf(pack, target)));
    return stars.flat().map((star) => fillWildcard(key, star));
  });
  return [...new Set((await Promise.all(lists)).flat())];
}

async function starsOf(pack: TreePackage, target: string): Promise<string[]> {
  const files = (await pack.files()).filter((file) => !isTest(file));
  const matches = (await sourceCandidates(pack, target)).map((pattern) => ({
    root: pattern.split('*')[0],
    stars: files.flatMap((file) => matchWildcard(pattern, file) ?? []).filter((star) => !star.endsWith('.d')),
  }));
  // Only the likeliest folder counts: the later guesses would make any file of the package public.
  const root = matches.find(({ stars }) => stars.length > 0)?.root;
  return matches.filter((match) => match.root === root).flatMap((match) => match.stars);
}
