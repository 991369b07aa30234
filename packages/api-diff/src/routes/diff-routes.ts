import * as ts from 'typescript';
import type { TreeWorkspace } from '../manifest/workspace.ts';
import type { WorkBudget } from '../program/budget.ts';
import { getLineNumber, getRepoPath } from '../program/parse.ts';
import type { BeforeAfter, Observation } from '../types.ts';
import { UNMOUNTED } from './frameworks.ts';
import { gapsIn, matcherOf, shapesOf, tidy } from './patterns.ts';
import { readRoutes } from './read-routes.ts';
import { GAPS, type Route } from './values.ts';

interface Endpoint extends Route {
  shape: string;
}

/** The routes of one package that are gone, and those that are new. */
export async function diffRoutes(
  workspaces: BeforeAfter<TreeWorkspace>,
  files: BeforeAfter<string[]>,
  budget: WorkBudget,
): Promise<Observation[]> {
  const after = await readRoutes(workspaces.after, 'after', files.after, budget);
  const before = await readRoutes(workspaces.before, 'before', files.before, budget);
  if ('unreadable' in after) return [unreadable(after.unreadable)];
  if ('unreadable' in before) return [unreadable(before.unreadable)];

  const [old, current] = [endpointsOf(before), endpointsOf(after)];
  const [gone, fresh] = [without(old, current), without(current, old)];
  const lost = gone
    .filter((endpoint) => isLiteral(endpoint) && !isFallback(endpoint))
    .flatMap((endpoint) => {
      const heirs = fresh.filter((other) => mayServe(other, endpoint));
      const isDoubtful = (heir: Endpoint): boolean => gapsIn(heir.method + heir.shape).length > 0;
      // A router whose place is not known has only moved to another file.
      const isSame = (heir: Endpoint): boolean => isDoubtful(endpoint) && labelOf(heir) === labelOf(endpoint);
      if (heirs.some((heir) => !isDoubtful(heir) || isSame(heir))) return [];
      if (heirs.length > 0)
        return [observe('unchecked', endpoint, 'may now be served under a path that is not literal')];
      return [describeLoss(endpoint, fresh.filter(isLiteral), current)];
    });
  const added = fresh.filter(
    (endpoint) =>
      isLiteral(endpoint) &&
      !isFallback(endpoint) &&
      !gone.some((other) => mayServe(endpoint, other) && labelOf(other) === labelOf(endpoint)),
  );
  return [
    ...lost,
    ...added.map((endpoint) => ({ ...observe('added', endpoint, 'is new'), after: labelOf(endpoint) })),
  ];
}

function unreadable(file: string): Observation {
  return { kind: 'unchecked', file, line: 1, name: file, reason: 'the routes could not be followed' };
}

function endpointsOf(routes: readonly Route[]): Endpoint[] {
  return routes.flatMap((route) => shapesOf(route.path).map((shape) => ({ ...route, shape })));
}

function without(endpoints: readonly Endpoint[], others: readonly Endpoint[]): Endpoint[] {
  const keys = new Set(others.map(({ method, shape }) => `${method} ${shape}`));
  return endpoints.filter(
    ({ method, shape }) => !methodsServing(method).some((other) => keys.has(`${other} ${shape}`)),
  );
}

function methodsServing(method: string): string[] {
  return method === 'HEAD' ? [method, 'GET', 'ALL'] : [method, 'ALL'];
}

/** A page for what was not found, or a guard over many routes: not an endpoint of its own. */
function isFallback({ method, shape }: Endpoint): boolean {
  return /^\/?\*$/.test(shape.replace(GAPS, '')) || (method === 'ALL' && shape.endsWith('*'));
}

/** Its method and the end of its path are known, though its prefix may not be. */
function isLiteral({ method, path }: Endpoint): boolean {
  return gapsIn(method).length === 0 && !path.endsWith('\uE001');
}

function mayServe(heir: Endpoint, old: Endpoint): boolean {
  const isSameMethod = methodsServing(old.method).includes(heir.method) || gapsIn(heir.method).length > 0;
  const [oldGaps, newGaps] = [gapsIn(old.shape), gapsIn(heir.shape)];
  // A router that was mounted and no longer is serves nothing.
  if (!isSameMethod || (oldGaps.length === 0 && newGaps[0]?.includes(UNMOUNTED))) return false;
  // The same unknown prefix on both sides is the same prefix.
  const known = (shape: string): string =>
    shape.replace(GAPS, (found) => (oldGaps.includes(found) && newGaps.includes(found) ? '/~' : found));
  const [oldShape, newShape] = [known(old.shape), known(heir.shape)];
  const isCatchAll = newShape.endsWith('*') && !oldShape.endsWith('*') && newShape.split('/').length <= 2;
  if (!isCatchAll && matcherOf(newShape, heir.ignoresCase).test(oldShape)) return true;
  return gapsIn(oldShape).length > 0 && matcherOf(oldShape).test(newShape);
}

function describeLoss(old: Endpoint, fresh: readonly Endpoint[], current: readonly Endpoint[]): Observation {
  const told = (what: string, heir?: Endpoint): Observation => ({
    ...observe('breaking', old, what),
    before: labelOf(old),
    after: heir && labelOf(heir),
  });
  const switched = (old.method === 'ALL' ? current : fresh).find(({ shape }) => shape === old.shape);
  if (switched) return told(`now takes ${switched.method}`, switched);
  const shapes = shapesOf(old.path);
  const narrowed = current.find(({ method, shape }) => method === old.method && shapes.includes(shape));
  if (narrowed) return told('lost an optional part', narrowed);
  const moved = successorOf(old, fresh);
  return moved ? told(`moved to ${pathOf(moved)}`, moved) : told('was removed');
}

/** The new route that is written like the old one, or else has its handler, or else stands in its place. */
function successorOf(old: Endpoint, fresh: readonly Endpoint[]): Endpoint | undefined {
  const candidates = fresh.filter(
    ({ method, shape, node }) =>
      method === old.method &&
      getRepoPath(node) === getRepoPath(old.node) &&
      (!shape.includes(UNMOUNTED) || old.shape.includes(UNMOUNTED)),
  );
  const traits: ((endpoint: Endpoint) => unknown)[] = [
    ({ node }) => node.arguments?.map((argument) => argument.getText()).join(),
    ({ node }) => node.arguments?.at(-1)?.getText(),
    lineOfRoute,
  ];
  return traits.map((trait) => candidates.find((other) => trait(other) === trait(old))).find(Boolean);
}

/** In a chain of calls, the line of this link. */
function lineOfRoute({ node: { expression } }: Endpoint): number {
  return getLineNumber(ts.isPropertyAccessExpression(expression) ? expression.name : expression);
}

function observe(kind: Observation['kind'], endpoint: Endpoint, what: string): Observation {
  const { node } = endpoint;
  const name = labelOf(endpoint);
  return {
    kind,
    file: getRepoPath(node) ?? '',
    line: lineOfRoute(endpoint),
    name,
    reason: `route ${name} ${what}`,
    aliases: [pathOf(endpoint)],
  };
}

function pathOf({ path }: Endpoint): string {
  return tidy(path.replace(GAPS, (_, offset) => (offset === 0 ? '' : '/...'))) || '/';
}

function labelOf(endpoint: Endpoint): string {
  return `${endpoint.method} ${pathOf(endpoint)}`;
}
