// Generates the package that the speed benchmark of the API rule runs on. It is a client library for a REST
// service. It has a shared core, and a model, a service and helpers for each resource.

const AREAS = ['Billing', 'Catalog', 'Identity', 'Shipping', 'Support', 'Audit', 'Storage'];
const RESOURCES = ['Account', 'Event', 'Item', 'Note', 'Policy', 'Report', 'Task'];

const CORE_FILES = {
  errors: `export type ErrorCode = 'invalid' | 'missing' | 'conflict' | 'unavailable';

export class ServiceError extends Error {
  constructor(
    readonly code: ErrorCode,
    message: string,
  ) {
    super(message);
  }
}

export type Result<Value> = { ok: true; value: Value } | { ok: false; error: ServiceError };

export async function attempt<Value>(work: () => Promise<Value>): Promise<Result<Value>> {
  try {
    return { ok: true, value: await work() };
  } catch (error) {
    if (error instanceof ServiceError) return { ok: false, error };
    throw error;
  }
}
`,
  emitter: `export class Emitter<Events extends Record<keyof Events, unknown>> {
  readonly #listeners: { [Name in keyof Events]?: Set<(event: Events[Name]) => void> } = {};

  on<Name extends keyof Events>(name: Name, listener: (event: Events[Name]) => void): () => void {
    (this.#listeners[name] ??= new Set()).add(listener);
    return () => void this.#listeners[name]?.delete(listener);
  }

  protected emit<Name extends keyof Events>(name: Name, event: Events[Name]): void {
    this.#listeners[name]?.forEach((listener) => listener(event));
  }
}
`,
  transport: `import { ServiceError } from './errors.js';

export type Json = string | number | boolean | null | Json[] | { [key: string]: Json };

export interface Entity {
  readonly id: string;
  readonly createdAt: string;
}

export interface Page<Item> {
  items: Item[];
  next?: string;
}

export interface RequestOptions {
  retries?: number;
  headers?: Record<string, string>;
}

export type Send = (method: string, path: string, body: unknown, options: RequestOptions) => Promise<unknown>;

export class Transport {
  constructor(private readonly send: Send) {}

  async request<Reply>(method: string, path: string, body?: unknown, options: RequestOptions = {}) {
    for (let left = options.retries ?? 2; ; left--) {
      try {
        return (await this.send(method, path, body, options)) as Reply;
      } catch (error) {
        if (left === 0 || !(error instanceof ServiceError) || error.code !== 'unavailable') throw error;
      }
    }
  }
}
`,
};

const writeModel = (name) => `import type { Entity, Json } from '../core/transport.js';

export type ${name}Status = 'draft' | 'active' | 'archived';

export interface ${name} extends Entity {
  title: string;
  status: ${name}Status;
  amount: number;
  tags: string[];
  owner?: { id: string; email: string };
  metadata: Record<string, Json>;
}

export type New${name} = Pick<${name}, 'title' | 'amount'> & Partial<Pick<${name}, 'tags' | 'metadata'>>;

export interface ${name}Query {
  status?: ${name}Status;
  tag?: string;
  cursor?: string;
}

export interface ${name}Events {
  created: ${name};
  updated: { current: ${name}; fields: string[] };
  removed: { id: string };
}
`;

const writeChecks = (name) => `import { ServiceError } from '../core/errors.js';
import type { New${name}, ${name}Query } from './model.js';

export function check(draft: Partial<New${name}>): void {
  const problems: string[] = [];
  if (draft.title?.trim() === '') problems.push('title is empty');
  if (draft.amount !== undefined && !Number.isFinite(draft.amount)) problems.push('amount is not a number');
  if (new Set(draft.tags).size !== (draft.tags?.length ?? 0)) problems.push('a tag is repeated');
  if (problems.length > 0) throw new ServiceError('invalid', problems.join(', '));
}

export function queryText(query: ${name}Query) {
  return Object.entries(query)
    .filter(([, value]) => value !== undefined)
    .map(([key, value]) => key + '=' + encodeURIComponent(String(value)))
    .join('&');
}
`;

const writeService = (name, path) => `import { Emitter } from '../core/emitter.js';
import { attempt } from '../core/errors.js';
import type { Page, RequestOptions, Transport } from '../core/transport.js';
import { check, queryText } from './checks.js';
import type { New${name}, ${name}, ${name}Events, ${name}Query } from './model.js';

export class ${name}Service extends Emitter<${name}Events> {
  readonly #cache = new Map<string, ${name}>();

  constructor(private readonly transport: Transport) {
    super();
  }

  async get(id: string, options?: RequestOptions): Promise<${name}> {
    const found = this.#cache.get(id) ?? (await this.transport.request<${name}>('GET', '/${path}/' + id, undefined, options));
    this.#cache.set(id, found);
    return found;
  }

  tryGet(id: string) {
    return attempt(() => this.get(id));
  }

  list(query: ${name}Query = {}, options?: RequestOptions) {
    return this.transport.request<Page<${name}>>('GET', '/${path}?' + queryText(query), undefined, options);
  }

  async *all(query: Omit<${name}Query, 'cursor'> = {}): AsyncGenerator<${name}> {
    let cursor: string | undefined;
    do {
      const page: Page<${name}> = await this.list({ ...query, cursor });
      yield* page.items;
      cursor = page.next;
    } while (cursor);
  }

  async create(draft: New${name}, options?: RequestOptions): Promise<${name}> {
    check(draft);
    const created = await this.transport.request<${name}>('POST', '/${path}', draft, options);
    this.emit('created', created);
    return created;
  }

  async update(id: string, patch: Partial<New${name}>): Promise<${name}> {
    check(patch);
    const current = await this.transport.request<${name}>('PATCH', '/${path}/' + id, patch);
    this.#cache.set(id, current);
    this.emit('updated', { current, fields: Object.keys(patch) });
    return current;
  }

  async remove(id: string): Promise<void> {
    await this.transport.request('DELETE', '/${path}/' + id);
    this.#cache.delete(id);
    this.emit('removed', { id });
  }
}
`;

const writeSummary = (name) => `import type { ${name}, ${name}Status } from './model.js';

export function summarize${name}(items: readonly ${name}[]) {
  const byStatus: Record<${name}Status, number> = { draft: 0, active: 0, archived: 0 };
  for (const { status } of items) byStatus[status]++;
  const total = items.reduce((sum, { amount }) => sum + amount, 0);
  return { byStatus, total, tags: [...new Set(items.flatMap(({ tags }) => tags))].sort() };
}

export function sort${name}<Key extends 'title' | 'amount' | 'createdAt'>(items: readonly ${name}[], key: Key): ${name}[] {
  return [...items].sort((a, b) => (a[key] < b[key] ? -1 : a[key] > b[key] ? 1 : 0));
}
`;

const RESOURCE_FILES = {
  model: writeModel,
  checks: writeChecks,
  service: writeService,
  summary: writeSummary,
};

const toJson = (value) => `${JSON.stringify(value, null, 2)}\n`;

/**
 * Returns the files of a package with 200 source files (`before`), and a function that edits them (`edit`).
 * The edit adds an option to an interface in a file that almost all other files import.
 */
export function createApiPackage() {
  const sources = Object.fromEntries(
    Object.entries(CORE_FILES).map(([name, text]) => [`core/${name}`, text]),
  );
  for (const name of AREAS.flatMap((area) => RESOURCES.map((resource) => area + resource))) {
    const folder = name.replace(/\B[A-Z]/g, '-$&').toLowerCase();
    for (const [file, write] of Object.entries(RESOURCE_FILES))
      sources[`${folder}/${file}`] = write(name, folder);
  }
  sources.index = Object.keys(sources)
    .filter((path) => !path.endsWith('/checks'))
    .map((path) => `export * from './${path}.js';\n`)
    .join('');

  const before = {
    'package.json': toJson({
      name: 'service-client',
      version: '1.0.0',
      type: 'module',
      exports: { '.': { types: './dist/index.d.ts', default: './dist/index.js' } },
    }),
    'tsconfig.json': toJson({
      compilerOptions: {
        target: 'es2022',
        lib: ['es2022'],
        module: 'nodenext',
        strict: true,
        skipLibCheck: true,
        types: [],
        rootDir: 'src',
        outDir: 'dist',
      },
      include: ['src'],
    }),
    ...Object.fromEntries(Object.entries(sources).map(([path, text]) => [`src/${path}.ts`, text])),
  };
  // This is the slow case. To check a changed type, the rule must read every file that depends on it.
  const edit = (option) => ({
    'src/core/transport.ts': CORE_FILES.transport.replace('  retries?: number;\n', `$&  ${option};\n`),
  });
  return { before, edit };
}
