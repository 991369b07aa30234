// The data model of the route reader. The reader finds routes by tracing the source code with placeholder values.
// It never runs the code. For example, `express()` gives a `TracedRouter`, and `app.get('/a', h)` adds a route to it.
import type * as ts from 'typescript';

export type RouteFramework = 'express' | 'fastify' | 'koa' | 'hono';

export type CallNode = ts.CallExpression | ts.NewExpression;

export interface HttpRoute {
  /** In upper case. `ALL` means every method. */
  method: string;
  /** May contain gaps for the parts that are unknown. See `createGap` in patterns.ts. */
  path: string;
  /** The call that declares the route. */
  node: CallNode;
  ignoresCase?: boolean;
}

/** An application or a router. */
export interface TracedRouter {
  kind: 'router';
  /** Undefined for a function parameter that only looks like a router, such as one named `app`. */
  framework: RouteFramework | undefined;
  /** The path to use if nothing mounts this router. It is '' for an application, and a gap for a plain router. */
  rootPath: string;
  prefix: string;
  routes: HttpRoute[];
  mounts: { prefix: string; router: TracedRouter }[];
  /** Set if this is only a view of another router, such as the result of Hono's `basePath('/api')`. */
  base?: TracedRouter;
  /** The paths of the latest route. A chained call without a path uses them, as in `.get('/a', h).post(h)`. */
  lastPaths: string[];
}

/** A function or a class, with the scope in which it was declared. */
export interface TracedFunction {
  kind: 'function';
  node: ts.FunctionLikeDeclaration | ts.ClassLikeDeclaration;
  scope: VariableScope;
  /** True if fastify-plugin wraps the function. Fastify then ignores the `prefix` option. */
  ignoresPrefix?: boolean;
  statics: Map<string, TracedValue>;
}

export interface TracedObject {
  kind: 'object';
  members: Map<string, TracedValue>;
}

/** Something that is imported from a dependency. `express.Router` has the module 'express' and the path ['Router']. */
export interface DependencyValue {
  kind: 'dependency';
  module: string;
  path: string[];
}

export type TracedValue =
  | TracedRouter
  | TracedFunction
  | TracedObject
  | DependencyValue
  | { kind: 'text'; text: string }
  | { kind: 'list'; items: TracedValue[] }
  | { kind: 'unknown'; isLocal: boolean }
  | { kind: 'undefined' };

/** A value that could be anything. */
export const UNKNOWN: TracedValue = { kind: 'unknown', isLocal: false };
/** An unknown value that comes from the project's own code. It may be one of the project's routers. */
export const UNKNOWN_LOCAL: TracedValue = { kind: 'unknown', isLocal: true };
/** JavaScript's `undefined`, such as a missing argument. */
export const UNDEFINED: TracedValue = { kind: 'undefined' };

export function createText(text: string): TracedValue {
  return { kind: 'text', text };
}

export function createObject(members = new Map<string, TracedValue>()): TracedObject {
  return { kind: 'object', members };
}

/** Returns the items of a list and of its nested lists. Any other value is returned as the only item. */
export function flattenList(value: TracedValue): TracedValue[] {
  return value.kind === 'list' ? value.items.flatMap(flattenList) : [value];
}

export function getMembers(value: TracedValue): Map<string, TracedValue> | undefined {
  if (value.kind === 'object') return value.members;
  return value.kind === 'function' ? value.statics : undefined;
}

/** Returns the value of `owner[name]`. */
export function getMember(owner: TracedValue, name: string): TracedValue {
  if (owner.kind === 'dependency') return { ...owner, path: [...owner.path, name] };
  if (owner.kind === 'list') return owner.items[Number(name)] ?? UNKNOWN;
  const member = getMembers(owner)?.get(name);
  if (member) return member;
  // The default import of a CommonJS module is the whole `module.exports`.
  if (name === 'default') return owner;
  if (owner.kind === 'unknown') return owner;
  return owner.kind === 'object' ? UNDEFINED : UNKNOWN;
}

export class VariableScope {
  readonly #variables = new Map<string, TracedValue>();
  readonly #parent: VariableScope | undefined;

  constructor(parent?: VariableScope) {
    this.#parent = parent;
  }

  get(name: string): TracedValue | undefined {
    return this.#variables.get(name) ?? this.#parent?.get(name);
  }

  declare(name: string, value: TracedValue): void {
    this.#variables.set(name, value);
  }

  /** Changes the variable in the nearest scope that declares it. If none does, the outermost scope gets it. */
  assign(name: string, value: TracedValue): void {
    if (this.#variables.has(name) || !this.#parent) this.declare(name, value);
    else this.#parent.assign(name, value);
  }
}

/** The state that all parts of the route reader share while they trace one tree. */
export interface RouteTrace {
  routers: TracedRouter[];
  /** The functions that were declared. Those that nothing calls are traced at the end. */
  declaredFunctions: TracedFunction[];
  calledNodes: Set<ts.Node>;
  /** The functions that are being traced at the moment. The stack is used to stop at recursion. */
  callStack: ts.Node[];
  /** Counts one expression against the work budget. Throws if there is too much code to trace. */
  countExpression: () => void;
  /** Returns the exports of the module that `importNode` imports. */
  loadModule: (importNode: ts.Node, specifier: string) => TracedValue;
}

export function createRouter(
  trace: RouteTrace,
  framework: RouteFramework | undefined,
  rootPath: string,
): TracedRouter {
  const router: TracedRouter = {
    kind: 'router',
    framework,
    rootPath,
    prefix: '',
    routes: [],
    mounts: [],
    lastPaths: [],
  };
  trace.routers.push(router);
  return router;
}
