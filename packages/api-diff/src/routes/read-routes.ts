// Finds the HTTP routes in one tree. It traces each file from top to bottom without running it, and then joins
// the path of each route with the prefixes of the routers above it.
import * as ts from 'typescript';
import { getOrCreate } from '../files/snapshot.ts';
import { isRelative } from '../manifest/resolve-import.ts';
import type { TreeWorkspace } from '../manifest/workspace.ts';
import { BudgetExceededError, isLimitError, WORK_COSTS, type WorkBudget } from '../program/budget.ts';
import { loadModuleGraph } from '../program/graph.ts';
import { getRepoPath } from '../program/parse.ts';
import type { DiffSide } from '../types.ts';
import { callFunction, getParameters } from './functions.ts';
import { createGap } from './patterns.ts';
import { EXPORTS_VARIABLE, traceStatement } from './statements.ts';
import { createObject, createRouter, getMember, UNKNOWN, UNKNOWN_LOCAL, VariableScope } from './values.ts';
import type { HttpRoute, RouteTrace, TracedFunction, TracedRouter, TracedValue } from './values.ts';

/** Routes may use this much of the budget. The rest is kept for the comparison of exports. */
const MAX_BUDGET_FRACTION = 0.6;
const ROUTER_TYPE_NAME = /\b(?:Express|Application|I?Router|Fastify\w*Instance|Hono|OpenAPIHono)\b/;
const ROUTER_PARAMETER_NAME = /^(?:app|router|fastify|server|instance)$/;
/** Aliases such as `#routes`, `~/routes` and `@/routes` refer to the project's own code. */
const PROJECT_ALIAS = /^(?:[#~]|@\/)/;

/** Returns every route that the files declare, with its full path. If that fails, returns the file to report. */
export async function readRoutes(
  workspace: TreeWorkspace,
  side: DiffSide,
  routeFiles: readonly string[],
  budget: WorkBudget,
): Promise<HttpRoute[] | { unreadableFile: string }> {
  const graph = await loadModuleGraph(workspace, side, routeFiles);
  const unreadableFile = routeFiles.find((path) => graph.get(path)?.facts.isUnreadable);
  if (unreadableFile !== undefined) return { unreadableFile };

  const modules = new Map<string, TracedValue>();
  /** Traces a module the first time that it is needed, and returns its exports. */
  const traceModule = (path: string): TracedValue => {
    const isFirstLoad = !modules.has(path);
    const module = getOrCreate(modules, path, () => createObject(new Map([['exports', createObject()]])));
    const file = graph.get(path)?.file;
    if (isFirstLoad && file) traceStatement(trace, file, createModuleScope(module));
    return getMember(module, 'exports');
  };
  const trace: RouteTrace = {
    routers: [],
    declaredFunctions: [],
    calledNodes: new Set(),
    callStack: [],
    countExpression() {
      if (budget.spentFraction >= MAX_BUDGET_FRACTION) throw new BudgetExceededError();
      budget.spend(WORK_COSTS.expression);
    },
    loadModule(importNode, specifier) {
      const importedPath = graph.get(getRepoPath(importNode) ?? '')?.resolvedImports.get(specifier);
      if (importedPath !== undefined) return traceModule(importedPath);
      const isProjectCode = isRelative(specifier) || PROJECT_ALIAS.test(specifier);
      return isProjectCode ? UNKNOWN_LOCAL : { kind: 'dependency', module: specifier, path: [] };
    },
  };

  try {
    routeFiles.forEach(traceModule);
    traceUncalledFunctions(trace, new Set(routeFiles));
  } catch (error) {
    if (isLimitError(error)) return { unreadableFile: routeFiles[0] ?? '' };
    throw error;
  }
  const mountedRouters = new Set(trace.routers.flatMap(({ mounts }) => mounts.map(({ router }) => router)));
  return trace.routers
    .filter((router) => !mountedRouters.has(router))
    .flatMap((root) => collectRoutes(root, root.rootPath, []));
}

function createModuleScope(module: TracedValue): VariableScope {
  const scope = new VariableScope();
  scope.declare('module', module);
  for (const name of ['exports', EXPORTS_VARIABLE]) scope.declare(name, getMember(module, 'exports'));
  return scope;
}

/** Traces the functions that no traced code calls, such as `createApp` or a plugin that is loaded from a folder. */
function traceUncalledFunctions(trace: RouteTrace, routeFiles: ReadonlySet<string>): void {
  const takeUncalledFunctions = (): TracedFunction[] =>
    trace.declaredFunctions
      .splice(0)
      .filter(({ node }) => !trace.calledNodes.has(node) && routeFiles.has(getRepoPath(node) ?? ''));
  const takesRouter = ({ node }: TracedFunction): boolean => getParameters(node).some(looksLikeRouter);

  // Tracing a function can declare more functions, so repeat until none is left.
  for (let functions = takeUncalledFunctions(); functions.length > 0; functions = takeUncalledFunctions()) {
    // Trace the likely callers first, so that the functions they call get real arguments. Imported modules are
    // traced before their importers, so a later function is more likely to be a caller. One that takes a router
    // is more likely to be called.
    functions.reverse().sort((a, b) => Number(takesRouter(a)) - Number(takesRouter(b)));
    for (const func of functions) {
      if (trace.calledNodes.has(func.node)) continue;
      const unknownPrefix = createGap(`the caller of ${getRepoPath(func.node)}`);
      const args = getParameters(func.node).map((parameter, index) =>
        looksLikeRouter(parameter, index) ? createRouter(trace, undefined, unknownPrefix) : UNKNOWN,
      );
      callFunction(trace, func, args);
    }
  }
}

/** Guesses from the parameter's type, or else from its name or from the type of its function. */
function looksLikeRouter(parameter: ts.ParameterDeclaration, index: number): boolean {
  const { name, type, parent: functionNode } = parameter;
  if (type && type.kind !== ts.SyntaxKind.AnyKeyword) return ROUTER_TYPE_NAME.test(type.getText());
  // In `const plugin: FastifyPluginAsync = async (f) => {}`, the variable has the type.
  const container = ts.findAncestor(functionNode.parent, (node) => !ts.isParenthesizedExpression(node));
  const functionType = (container as { type?: ts.Node } | undefined)?.type?.getText() ?? '';
  return (
    ROUTER_PARAMETER_NAME.test(name.getText()) || (index === 0 && functionType.startsWith('FastifyPlugin'))
  );
}

/** Returns the routes of a router and of all routers that are mounted on it. `ancestors` stops circular mounts. */
function collectRoutes(
  router: TracedRouter,
  parentPrefix: string,
  ancestors: readonly TracedRouter[],
): HttpRoute[] {
  if (ancestors.includes(router)) return [];
  const prefix = joinRoutePath(parentPrefix, router.prefix);
  return [
    ...router.routes.map((route) => ({ ...route, path: joinRoutePath(prefix, route.path) })),
    ...router.mounts.flatMap((mount) =>
      collectRoutes(mount.router, joinRoutePath(prefix, mount.prefix), [...ancestors, router]),
    ),
  ];
}

/** Adds a slash if the path starts with a name or a parameter. */
function joinRoutePath(prefix: string, path: string): string {
  return /^[\w:]/.test(path) ? `${prefix}/${path}` : prefix + path;
}
