import { pathToFileURL } from 'node:url';

/** A chunk of its own, since code that comes from V8's cache cannot call `import()`. */
export const importDefault = async <Value>(file: string): Promise<Value> =>
  ((await import(pathToFileURL(file).href)) as { default: Value }).default;
