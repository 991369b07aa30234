import * as ts from 'typescript';
import { getOrCreate } from '../files/snapshot.ts';
import { isRelative } from '../manifest/resolve.ts';
import type { TreeWorkspace } from '../manifest/workspace.ts';
import { WORK_COSTS, isLimitError, BudgetExceededError, type WorkBudget } from '../program/budget.ts';
import { loadModuleGraph } from '../program/graph.ts';
import { getRepoPath } from '../program/parse.ts';
import type { DiffSide } from '../types.ts';
import { call, parametersOf } from './closures.ts';
import { EXPORTS, follow } from './statements.ts';
import { createRouter, gap, memberOf, objectValue, Scope, UNKNOWN, UNKNOWN_LOCAL } from './values.ts';
import type { Closure, Reading, Route, Router, Value } from './values.ts';

/** The rest of the budget is kept for the exports. */
const SHARE_OF_ROUTES = 0.6;
const ROUTER_TYPE = /\b(?:Express|Application|I?Router|Fastify\w*Instance|Hono|OpenAPIHono)\b/;
const ROUTER_NAME = /^(?:app|router|fastify|server|instance)$/;

/** Every route that the given files declare, with its full path, or else the file that could not be followed. */
export async function readRoutes(
  workspace: TreeWorkspace,
  side: DiffSide,
  paths: readonly string[],
  budget: WorkBudget,
): Promise<Route[] | { unreadable: string }> {
  const graph = await loadModuleGraph(workspace, side, paths);
  const broken = paths.find((path) => graph.get(path)?.facts.isUnreadable);
  if (broken !== undefined) return { unreadable: broken };

  const modules = new Map<string, Value>();
  const exportsOf = (path: string): Value => {
    const isNew = !modules.has(path);
    const module = getOrCreate(modules, path, () => objectValue(new Map([['exports', objectValue()]])));
    const file = graph.get(path)?.file;
    if (isNew && file) follow(reading, file, moduleScope(module));
    return memberOf(module, 'exports');
  };
  const load = (from: ts.Node, specifier: string): Value => {
    const target = graph.get(getRepoPath(from) ?? '')?.resolvedImports.get(specifier);
    if (target !== undefined) return exportsOf(target);
    const isOwn = isRelative(specifier) || /^(?:[#~]|@\/)/.test(specifier);
    return isOwn ? UNKNOWN_LOCAL : { kind: 'foreign', module: specifier, path: [] };
  };
  const reading: Reading = {
    routers: [],
    closures: [],
    called: new Set(),
    stack: [],
    spend: () => {
      if (budget.spentFraction >= SHARE_OF_ROUTES) throw new BudgetExceededError();
      budget.spend(WORK_COSTS.expression);
    },
    load,
  };

  try {
    paths.forEach(exportsOf);
    followUncalled(reading, new Set(paths));
  } catch (error) {
    if (isLimitError(error)) return { unreadable: paths[0] ?? '' };
    throw error;
  }
  const mounted = new Set(reading.routers.flatMap(({ mounts }) => mounts.map(({ router }) => router)));
  return reading.routers
    .filter((router) => !mounted.has(router))
    .flatMap((root) => flattened(root, root.origin, []));
}

function moduleScope(module: Value): Scope {
  const scope = new Scope();
  scope.declare('module', module);
  for (const name of ['exports', EXPORTS]) scope.declare(name, memberOf(module, 'exports'));
  return scope;
}

/** Functions that nothing here calls, such as `createApp` or a plugin that is loaded by its folder. */
function followUncalled(reading: Reading, paths: ReadonlySet<string>): void {
  const pending = (): Closure[] =>
    reading.closures
      .splice(0)
      .filter(({ node }) => !reading.called.has(node) && paths.has(getRepoPath(node) ?? ''));
  for (let closures = pending(); closures.length > 0; closures = pending()) {
    // Modules are loaded from the leaves up, so the later function may well call the earlier one.
    const takesRouter = ({ node }: Closure): number => Number(parametersOf(node).some(looksLikeRouter));
    for (const closure of closures.reverse().sort((a, b) => takesRouter(a) - takesRouter(b))) {
      if (reading.called.has(closure.node)) continue;
      const place = gap(`the caller of ${getRepoPath(closure.node)}`);
      const values = parametersOf(closure.node).map((parameter, index) =>
        looksLikeRouter(parameter, index) ? createRouter(reading, undefined, place) : UNKNOWN,
      );
      call(reading, closure, values);
    }
  }
}

function looksLikeRouter(parameter: ts.ParameterDeclaration, index: number): boolean {
  const { name, type, parent } = parameter;
  if (type && type.kind !== ts.SyntaxKind.AnyKeyword) return ROUTER_TYPE.test(type.getText());
  const holder = ts.findAncestor(parent.parent, (node) => !ts.isParenthesizedExpression(node));
  const declared = (holder as { type?: ts.Node } | undefined)?.type?.getText() ?? '';
  return ROUTER_NAME.test(name.getText()) || (index === 0 && declared.startsWith('FastifyPlugin'));
}

function flattened(router: Router, outer: string, above: readonly Router[]): Route[] {
  if (above.includes(router)) return [];
  const prefix = joined(outer, router.prefix);
  return [
    ...router.routes.map((route) => ({ ...route, path: joined(prefix, route.path) })),
    ...router.mounts.flatMap((mount) =>
      flattened(mount.router, joined(prefix, mount.prefix), [...above, router]),
    ),
  ];
}

function joined(prefix: string, path: string): string {
  return /^[\w:]/.test(path) ? `${prefix}/${path}` : prefix + path;
}
