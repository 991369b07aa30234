// What the calls of Express, Fastify, Koa and Hono do to their routers.
import { getRepoPath } from '../program/parse.ts';
import type { Call } from './calls.ts';
import { call } from './closures.ts';
import { spelled } from './expressions.ts';
import { mount } from './mounts.ts';
import { createRouter, gap, itemsOf, memberOf, NOTHING, UNKNOWN } from './values.ts';
import type { Framework, Reading, Router, Value } from './values.ts';

const VERBS = /^(?:get|post|put|patch|delete|del|head|options|all)$/;
const MAKERS: [pattern: RegExp, framework: Framework, isApplication: boolean][] = [
  [/^express$/, 'express', true],
  [/^express\.Router$|^express-promise-router$/, 'express', false],
  [/^fastify(?:\.[fF]astify)?$/, 'fastify', true],
  [/^koa$/, 'koa', true],
  [/^(?:@koa\/|koa-)router(?:\.Router)?$/, 'koa', false],
  [/^hono(?:\/\w+)?\.Hono$|^@hono\/zod-openapi\.OpenAPIHono$/, 'hono', true],
];

/** The label of the place of a router that nothing mounts. */
export const UNMOUNTED = 'unmounted in';

export function callForeign(
  reading: Reading,
  callee: Value & { kind: 'foreign' },
  values: Value[],
  node: Call,
): Value {
  const name = [callee.module, ...callee.path.filter((part) => part !== 'default')].join('.');
  const [first = NOTHING, second] = values;
  const maker = MAKERS.find(([pattern]) => pattern.test(name));
  if (maker) {
    const [, framework, isApplication] = maker;
    const router = createRouter(
      reading,
      framework,
      isApplication ? '' : gap(`${UNMOUNTED} ${getRepoPath(node)}`),
    );
    if (framework === 'koa') router.prefix = prefixIn(first, node);
    return router;
  }
  if (/^fastify-plugin\b/.test(name) && first.kind === 'function') return { ...first, ignoresPrefix: true };
  if (name === '@hono/zod-openapi.createRoute') return first;
  const routers = values.flatMap(itemsOf).filter((value) => value.kind === 'router');
  const [inner] = routers;
  if (!inner || /^(?:node:)?https?2?\b|\bserve(?:r|rless)?\b|supertest/.test(name)) return UNKNOWN;
  if (!/koa|compose|combine|vhost/.test(name)) {
    // A dependency may add routes to a router that it is given, and may serve it.
    inner.routes.push({ method: 'ALL', path: gap(name), node });
    return UNKNOWN;
  }
  // Middleware that wraps routers serves them as they are, or under the prefix that koa-mount is given.
  const wrapper = createRouter(reading, inner.framework, inner.origin);
  const prefix = name === 'koa-mount' && second ? spelled(first, node) : '';
  wrapper.mounts.push(...routers.map((router) => ({ prefix, router })));
  return wrapper;
}

/** `name` is undefined for a method that is computed. */
export function callRouter(
  reading: Reading,
  router: Router,
  name: string | undefined,
  values: Value[],
  node: Call,
): Value {
  const [first = NOTHING, second = NOTHING] = values;
  const ignoresCase = router.framework === 'express' || router.framework === 'koa';
  const add = (methods: string[], paths: string[]): void => {
    router.lastPaths = paths;
    for (const method of methods.map((verb) => verb.toUpperCase().replace(/^DEL$/, 'DELETE')))
      router.routes.push(...paths.map((path) => ({ method, path, node, ignoresCase })));
  };
  const textsOf = (value: Value, index: number): string[] =>
    itemsOf(value).map((item) => spelled(item, node.arguments?.[index] ?? node));
  const prefixed = (prefix: string): Router => {
    const inner = createRouter(reading, router.framework, '');
    router.mounts.push({ prefix, router: inner });
    return inner;
  };

  if (name === undefined || VERBS.test(name)) {
    const isNamed = router.framework !== 'express' && second.kind === 'text' && second.text.startsWith('/');
    const isChained =
      (router.base && router.framework !== 'hono') ||
      (first.kind !== 'text' && values.length === 1) ||
      first.kind === 'function';
    const methods = [name ?? gap('method')];
    if (isChained) add(methods, router.lastPaths);
    else if (values.length > 1) add(methods, isNamed ? textsOf(second, 1) : textsOf(first, 0));
    else return UNKNOWN;
  } else if (name === 'on' && values.length > 2) add(textsOf(first, 0), textsOf(second, 1));
  else if (name === 'basePath') return Object.assign(prefixed(spelled(first, node)), { base: router });
  else if (name === 'prefix') router.prefix = spelled(first, node);
  else if (name === 'use' || name === 'mount' || (name === 'route' && values.length > 1))
    mount(router, values, node);
  else if (
    (name === 'route' || name === 'openapi') &&
    (first.kind === 'object' || router.framework === 'fastify')
  ) {
    const url = memberOf(first, 'url');
    const paths = textsOf(url.kind === 'nothing' ? memberOf(first, 'path') : url, 0);
    add(
      textsOf(memberOf(first, 'method'), 0),
      name === 'openapi' ? paths.map((path) => path.replace(/\{(\w+)\}/g, ':$1')) : paths,
    );
  } else if (name === 'route')
    return Object.assign(prefixed(''), { base: router, lastPaths: textsOf(first, 0) });
  else if (name === 'register' && router.framework === 'koa') add(textsOf(second, 1), textsOf(first, 0));
  else if (name === 'register') register(reading, prefixed, values, node);
  else if (name === 'after' && first.kind === 'function') call(reading, first, []);
  else if (name === 'allowedMethods' || name === 'listen') return UNKNOWN;
  return router;
}

function prefixIn(options: Value, node: Call): string {
  const prefix = options.kind === 'nothing' ? options : memberOf(options, 'prefix');
  return prefix.kind === 'nothing' ? '' : spelled(prefix, node.arguments?.at(-1) ?? node);
}

function register(reading: Reading, prefixed: (prefix: string) => Router, values: Value[], node: Call): void {
  const [given = NOTHING, options = NOTHING] = values;
  const plugin = given.kind === 'object' ? memberOf(given, 'default') : given;
  const prefix = plugin.kind === 'function' && plugin.ignoresPrefix ? '' : prefixIn(options, node);
  const instance = prefixed(prefix);
  if (plugin.kind === 'function')
    call(reading, plugin, [
      instance,
      options.kind === 'nothing' ? { kind: 'object', members: new Map() } : options,
      UNKNOWN,
    ]);
  else if (plugin.kind !== 'foreign' || prefix !== '' || /autoload|glue/.test(plugin.module)) {
    const inner =
      plugin.kind === 'foreign' && options.kind === 'object'
        ? prefixIn(memberOf(options, 'options'), node)
        : '';
    instance.routes.push({ method: 'ALL', path: inner + gap(node.arguments?.[0]?.getText() ?? ''), node });
  }
}
