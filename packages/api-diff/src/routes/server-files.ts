import { RecentCache } from '@commitpact/core';
import { isProductSource, getPathInside } from '../files/paths.ts';
import type { TreePackage } from '../manifest/workspace.ts';
import type { BeforeAfter } from '../types.ts';

const FRAMEWORK =
  /["'](?:express|fastify|hono|koa|@koa\/router|koa-router|@hono\/zod-openapi)(?:["'/]|-plugin|-promise-router)/;
const ROUTE_CALL = /\.(?:get|post|put|patch|delete|del|all|use|route|register)\s*[(<]/;
/** What is served from these folders is not the product's. */
const ASIDE =
  /(?:^|\/)(?:tests?|e2e|examples?|fixtures?|__fixtures__|mocks?|bench(?:marks?)?|demos?|playground|coverage)\/|^(?:dist|build|docs|scripts)\/|\.d\.[cm]?ts$|\.min\.js$/;

const knownRoles = new RecentCache<{ role?: Role }>(20_000);

type Role = 'framework' | 'routes' | 'none';

/** The files of a package that may declare routes. Undefined when the change cannot have touched any. */
export async function serverOf(
  packs: BeforeAfter<TreePackage>,
  changedPaths: readonly string[],
): Promise<BeforeAfter<string[]> | undefined> {
  const { before, after } = packs;
  const changed = [before, after].flatMap((pack) =>
    sourcesAmong(pack, changedPaths).map((path) => ({ pack, path })),
  );
  if (changed.length === 0) return undefined;
  // A path may come from a file of constants, which only the manifest connects with a server.
  const dependsOnOne = [before, after].some(({ manifestText = '' }) => FRAMEWORK.test(manifestText));
  const roles = dependsOnOne ? [] : await Promise.all(changed.map(({ pack, path }) => roleOf(pack, path)));
  if (!dependsOnOne && roles.every((role) => role === 'none')) return undefined;

  const [old, current] = await Promise.all([routeFilesOf(before), routeFilesOf(after)]);
  // A library often has one among its devDependencies, for its tests.
  const runsOnOne = [before, after].some(({ manifest }) =>
    FRAMEWORK.test(JSON.stringify([manifest?.dependencies, manifest?.peerDependencies])),
  );
  const hasFramework = runsOnOne || [...old, ...current].some(({ role }) => role === 'framework');
  if (!hasFramework || old.length + current.length === 0) return undefined;
  return { before: old.map(({ path }) => path), after: current.map(({ path }) => path) };
}

function sourcesAmong({ folder }: TreePackage, paths: readonly string[]): string[] {
  return paths.filter((path) => {
    const inner = getPathInside(folder, path);
    return inner !== undefined && isProductSource(inner) && !ASIDE.test(inner);
  });
}

async function routeFilesOf(pack: TreePackage): Promise<{ path: string; role: Role }[]> {
  const paths = sourcesAmong(pack, await pack.files()).sort();
  const files = await Promise.all(paths.map(async (path) => ({ path, role: await roleOf(pack, path) })));
  return files.filter(({ role }) => role !== 'none');
}

async function roleOf({ snapshot }: TreePackage, path: string): Promise<Role> {
  const slot = knownRoles.get((await snapshot.getContentId(path)) ?? '', () => ({}));
  if (slot.role) return slot.role;
  const text = (await snapshot.readText(path)) ?? '';
  return (slot.role = FRAMEWORK.test(text) ? 'framework' : ROUTE_CALL.test(text) ? 'routes' : 'none');
}
