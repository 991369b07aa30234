// Describes how Express, Fastify, Koa and Hono create routers and add routes to them.
// The frameworks have similar APIs, so one function handles the router methods of all four.
import { getRepoPath } from '../program/parse.ts';
import { toPathText } from './expressions.ts';
import { callFunction } from './functions.ts';
import { mountHandlers } from './mounts.ts';
import { createGap } from './patterns.ts';
import { createObject, createRouter, flattenList, getMember, UNDEFINED, UNKNOWN } from './values.ts';
import type {
  CallNode,
  DependencyValue,
  RouteFramework,
  RouteTrace,
  TracedRouter,
  TracedValue,
} from './values.ts';

interface RouterFactory {
  /** Matches the module and the export, joined with a dot. A default export has only the name of the module. */
  name: RegExp;
  framework: RouteFramework;
  /** An application serves its routes from `/`. A plain router has an unknown prefix until it is mounted. */
  isApplication: boolean;
}

const ROUTER_FACTORIES: RouterFactory[] = [
  { name: /^express$/, framework: 'express', isApplication: true },
  { name: /^express\.Router$|^express-promise-router$/, framework: 'express', isApplication: false },
  { name: /^fastify(?:\.[fF]astify)?$/, framework: 'fastify', isApplication: true },
  { name: /^koa$/, framework: 'koa', isApplication: true },
  { name: /^(?:@koa\/|koa-)router(?:\.Router)?$/, framework: 'koa', isApplication: false },
  {
    name: /^hono(?:\/\w+)?\.Hono$|^@hono\/zod-openapi\.OpenAPIHono$/,
    framework: 'hono',
    isApplication: true,
  },
];

const HTTP_METHOD = /^(?:get|post|put|patch|delete|del|head|options|all)$/;
/** Dependencies that only serve or test an application, such as `http.createServer(app)`. They add no routes. */
const SERVER_DEPENDENCY = /^(?:node:)?https?2?\b|\bserve(?:r|rless)?\b|supertest/;
/** Dependencies that turn routers into middleware, such as koa-mount and koa-compose. */
const ROUTER_WRAPPER_DEPENDENCY = /koa|compose|combine|vhost/;

/** The unknown prefix of a router that nothing mounts is a gap whose label starts with this text. */
export const UNMOUNTED_LABEL = 'unmounted in';

/** Traces a call of something that was imported from a dependency, such as `express()` or `new Hono()`. */
export function callDependency(
  trace: RouteTrace,
  callee: DependencyValue,
  args: TracedValue[],
  node: CallNode,
): TracedValue {
  const name = [callee.module, ...callee.path.filter((part) => part !== 'default')].join('.');
  const [firstArg = UNDEFINED, secondArg] = args;
  const factory = ROUTER_FACTORIES.find((candidate) => candidate.name.test(name));
  if (factory) {
    const rootPath = factory.isApplication ? '' : createGap(`${UNMOUNTED_LABEL} ${getRepoPath(node)}`);
    const router = createRouter(trace, factory.framework, rootPath);
    if (factory.framework === 'koa') router.prefix = readPrefixOption(firstArg, node);
    return router;
  }
  if (/^fastify-plugin\b/.test(name) && firstArg.kind === 'function')
    return { ...firstArg, ignoresPrefix: true };
  if (name === '@hono/zod-openapi.createRoute') return firstArg;

  const routers = args.flatMap(flattenList).filter((value) => value.kind === 'router');
  const [firstRouter] = routers;
  if (!firstRouter || SERVER_DEPENDENCY.test(name)) return UNKNOWN;
  if (ROUTER_WRAPPER_DEPENDENCY.test(name)) {
    const wrapper = createRouter(trace, firstRouter.framework, firstRouter.rootPath);
    const prefix = name === 'koa-mount' && secondArg ? toPathText(firstArg, node) : '';
    wrapper.mounts.push(...routers.map((router) => ({ prefix, router })));
    return wrapper;
  }
  // Any other dependency may add unknown routes to the router that it gets.
  firstRouter.routes.push({ method: 'ALL', path: createGap(name), node });
  return UNKNOWN;
}

/** One call of a router's method, such as `app.get('/a', handler)`. */
interface RouterMethodCall {
  trace: RouteTrace;
  router: TracedRouter;
  args: TracedValue[];
  node: CallNode;
}

/** Traces a call of a router's method. `methodName` is undefined if it is unknown, as in `app[verb](path, h)`. */
export function callRouterMethod(
  trace: RouteTrace,
  router: TracedRouter,
  methodName: string | undefined,
  args: TracedValue[],
  node: CallNode,
): TracedValue {
  const call: RouterMethodCall = { trace, router, args, node };
  if (methodName === undefined || HTTP_METHOD.test(methodName))
    return callHttpMethod(call, methodName ?? createGap('method'));

  const [firstArg = UNDEFINED] = args;
  switch (methodName) {
    case 'on':
      // Hono: app.on(['PUT', 'DELETE'], '/a', handler)
      if (args.length > 2) addRoutes(call, readArgumentTexts(call, 0), readArgumentTexts(call, 1));
      break;
    case 'basePath':
      // Hono: app.basePath('/api')
      return Object.assign(createChildRouter(call, toPathText(firstArg, node)), { base: router });
    case 'prefix':
      // Koa: router.prefix('/api')
      router.prefix = toPathText(firstArg, node);
      break;
    case 'use':
    case 'mount':
      mountHandlers(router, args, node);
      break;
    case 'route':
      return callRouteMethod(call);
    case 'openapi':
      // Hono: app.openapi({ method: 'get', path: '/a/{id}' }, handler)
      if (hasRouteOptions(call)) {
        const { methods, paths } = readRouteOptions(call);
        const pathsWithColons = paths.map((path) => path.replace(/\{(\w+)\}/g, ':$1'));
        addRoutes(call, methods, pathsWithColons);
      }
      break;
    case 'register':
      // Koa: router.register('/a', ['GET'], handler)
      if (router.framework === 'koa') addRoutes(call, readArgumentTexts(call, 1), readArgumentTexts(call, 0));
      else registerFastifyPlugin(call);
      break;
    case 'after':
      // Fastify: app.after(() => { ... })
      if (firstArg.kind === 'function') callFunction(trace, firstArg, []);
      break;
    case 'allowedMethods':
    case 'listen':
      return UNKNOWN;
  }
  // Most methods return the router, so that calls can be chained. Koa's `router.routes()` is treated the same way.
  return router;
}

/** Traces `get`, `post` and the other methods that are named after an HTTP method. */
function callHttpMethod(call: RouterMethodCall, httpMethod: string): TracedValue {
  const { router, args } = call;
  const [firstArg = UNDEFINED, secondArg = UNDEFINED] = args;
  // Express: app.route('/a').get(handler). Hono: app.get('/a', handler).post(handler).
  const hasNoPath =
    (router.base && router.framework !== 'hono') ||
    (firstArg.kind !== 'text' && args.length === 1) ||
    firstArg.kind === 'function';
  if (hasNoPath) {
    addRoutes(call, [httpMethod], router.lastPaths);
    return router;
  }
  // Express: app.get('env') reads a setting.
  if (args.length <= 1) return UNKNOWN;
  // Koa: router.get('user', '/users/:id', handler)
  const hasRouteName =
    router.framework !== 'express' && secondArg.kind === 'text' && secondArg.text.startsWith('/');
  addRoutes(call, [httpMethod], readArgumentTexts(call, hasRouteName ? 1 : 0));
  return router;
}

/** Traces `route`, which has a different meaning in each framework. */
function callRouteMethod(call: RouterMethodCall): TracedValue {
  const { router, args, node } = call;
  if (args.length > 1) {
    // Hono: app.route('/books', books)
    mountHandlers(router, args, node);
    return router;
  }
  if (hasRouteOptions(call)) {
    // Fastify: app.route({ method: 'GET', url: '/a', handler })
    const { methods, paths } = readRouteOptions(call);
    addRoutes(call, methods, paths);
    return router;
  }
  // Express: app.route('/a').get(handler)
  return Object.assign(createChildRouter(call, ''), { base: router, lastPaths: readArgumentTexts(call, 0) });
}

/** Traces `app.register(plugin, { prefix })`. */
function registerFastifyPlugin(call: RouterMethodCall): void {
  const { trace, args, node } = call;
  const [pluginOrModule = UNDEFINED, options = UNDEFINED] = args;
  const plugin = pluginOrModule.kind === 'object' ? getMember(pluginOrModule, 'default') : pluginOrModule;
  const prefix = plugin.kind === 'function' && plugin.ignoresPrefix ? '' : readPrefixOption(options, node);
  const instance = createChildRouter(call, prefix);
  if (plugin.kind === 'function') {
    const doneCallback = UNKNOWN;
    callFunction(trace, plugin, [
      instance,
      options.kind === 'undefined' ? createObject() : options,
      doneCallback,
    ]);
    return;
  }
  // A dependency without a prefix, such as @fastify/cors, is assumed to add no routes. Route loaders are exceptions.
  if (plugin.kind === 'dependency' && prefix === '' && !/autoload|glue/.test(plugin.module)) return;

  // The plugin cannot be traced, so it may add any route. @fastify/autoload takes `{ options: { prefix } }`.
  const loaderPrefix =
    plugin.kind === 'dependency' && options.kind === 'object'
      ? readPrefixOption(getMember(options, 'options'), node)
      : '';
  const path = loaderPrefix + createGap(node.arguments?.[0]?.getText() ?? '');
  instance.routes.push({ method: 'ALL', path, node });
}

/** Adds one route for each combination of a method and a path. */
function addRoutes({ router, node }: RouterMethodCall, methods: string[], paths: string[]): void {
  const ignoresCase = router.framework === 'express' || router.framework === 'koa';
  router.lastPaths = paths;
  for (const method of methods.map((name) => name.toUpperCase().replace(/^DEL$/, 'DELETE')))
    router.routes.push(...paths.map((path) => ({ method, path, node, ignoresCase })));
}

function createChildRouter({ trace, router }: RouterMethodCall, prefix: string): TracedRouter {
  const child = createRouter(trace, router.framework, '');
  router.mounts.push({ prefix, router: child });
  return child;
}

/** Reads an argument that is a string or a list of strings. */
function readArgumentTexts({ args, node }: RouterMethodCall, index: number): string[] {
  return toPathTexts(args[index] ?? UNDEFINED, node, index);
}

function toPathTexts(value: TracedValue, node: CallNode, argumentIndex: number): string[] {
  return flattenList(value).map((item) => toPathText(item, node.arguments?.[argumentIndex] ?? node));
}

function hasRouteOptions({ router, args }: RouterMethodCall): boolean {
  return args[0]?.kind === 'object' || router.framework === 'fastify';
}

/** Reads a first argument of the form `{ method, url }` or `{ method, path }`. */
function readRouteOptions({ args, node }: RouterMethodCall): { methods: string[]; paths: string[] } {
  const [options = UNDEFINED] = args;
  const url = getMember(options, 'url');
  const path = url.kind === 'undefined' ? getMember(options, 'path') : url;
  return { methods: toPathTexts(getMember(options, 'method'), node, 0), paths: toPathTexts(path, node, 0) };
}

function readPrefixOption(options: TracedValue, node: CallNode): string {
  const prefix = options.kind === 'undefined' ? options : getMember(options, 'prefix');
  return prefix.kind === 'undefined' ? '' : toPathText(prefix, node.arguments?.at(-1) ?? node);
}
