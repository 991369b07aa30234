// Finds the files that may declare HTTP routes. It only searches their text, so a package without a server
// does not need the compiler for this step.
import { RecentCache } from '@commitpact/core';
import { getPathInside, isProductSource } from '../files/paths.ts';
import type { TreePackage } from '../manifest/workspace.ts';
import type { BeforeAfter } from '../types.ts';

/** Matches the name of a supported framework in quotes, as it appears in an import or in package.json. */
const FRAMEWORK_PACKAGE =
  /["'](?:express|fastify|hono|koa|@koa\/router|koa-router|@hono\/zod-openapi)(?:["'/]|-plugin|-promise-router)/;
const ROUTE_CALL = /\.(?:get|post|put|patch|delete|del|all|use|route|register)\s*[(<]/;
/** Routes in tests, examples, scripts and build output are not part of the API. */
const EXCLUDED_PATH =
  /(?:^|\/)(?:tests?|e2e|examples?|fixtures?|__fixtures__|mocks?|bench(?:marks?)?|demos?|playground|coverage)\/|^(?:dist|build|docs|scripts)\/|\.d\.[cm]?ts$|\.min\.js$/;

type RouteFileKind = 'names-framework' | 'has-route-call' | 'unrelated';

const kindsByContentId = new RecentCache<{ kind?: RouteFileKind }>(20_000);

/** Returns undefined if the package has no routes, or if the change cannot affect them. */
export async function findRouteFiles(
  { before, after }: BeforeAfter<TreePackage>,
  changedPaths: readonly string[],
): Promise<BeforeAfter<string[]> | undefined> {
  const changedFiles = [before, after].flatMap((pkg) =>
    filterSourceFiles(pkg, changedPaths).map((path) => ({ pkg, path })),
  );
  if (changedFiles.length === 0) return undefined;

  // If package.json names a framework, any file can matter. For example, a file of constants may hold a prefix.
  const isInManifest = [before, after].some(({ manifestText = '' }) => FRAMEWORK_PACKAGE.test(manifestText));
  if (!isInManifest) {
    const kinds = await Promise.all(changedFiles.map(({ pkg, path }) => classifyFile(pkg, path)));
    if (kinds.every((kind) => kind === 'unrelated')) return undefined;
  }

  const [oldFiles, newFiles] = await Promise.all([listRelatedFiles(before), listRelatedFiles(after)]);
  const allFiles = [...oldFiles, ...newFiles];
  // devDependencies do not count here, because a library often has a framework there only for its tests.
  const isRuntimeDependency = [before, after].some(({ manifest }) =>
    FRAMEWORK_PACKAGE.test(JSON.stringify([manifest?.dependencies, manifest?.peerDependencies])),
  );
  const usesFramework = isRuntimeDependency || allFiles.some(({ kind }) => kind === 'names-framework');
  if (!usesFramework || allFiles.length === 0) return undefined;
  return { before: oldFiles.map(({ path }) => path), after: newFiles.map(({ path }) => path) };
}

function filterSourceFiles({ folder }: TreePackage, paths: readonly string[]): string[] {
  return paths.filter((path) => {
    const relativePath = getPathInside(folder, path);
    return relativePath !== undefined && isProductSource(relativePath) && !EXCLUDED_PATH.test(relativePath);
  });
}

async function listRelatedFiles(pkg: TreePackage): Promise<{ path: string; kind: RouteFileKind }[]> {
  const paths = filterSourceFiles(pkg, await pkg.listFiles()).sort();
  const files = await Promise.all(paths.map(async (path) => ({ path, kind: await classifyFile(pkg, path) })));
  return files.filter(({ kind }) => kind !== 'unrelated');
}

async function classifyFile({ snapshot }: TreePackage, path: string): Promise<RouteFileKind> {
  const cached = kindsByContentId.get((await snapshot.getContentId(path)) ?? '', () => ({}));
  cached.kind ??= classifyText((await snapshot.readText(path)) ?? '');
  return cached.kind;
}

function classifyText(text: string): RouteFileKind {
  if (FRAMEWORK_PACKAGE.test(text)) return 'names-framework';
  return ROUTE_CALL.test(text) ? 'has-route-call' : 'unrelated';
}
