// Compiling our own bundle takes much of a hook's time, so V8's work is kept for the next run. A cache that is
// missing, stale, broken or unwritable only costs that time again.
import fs from 'node:fs';
import Module, { createRequire } from 'node:module';
import os from 'node:os';
import path from 'node:path';
import vm from 'node:vm';
import { crc32 } from 'node:zlib';

const KEPT_MILLISECONDS = 30 * 24 * 60 * 60 * 1000;
const SUM_BYTES = 4;

interface Compiling {
  exports: unknown;
  _compile: (this: Compiling, source: string, file: string, ...rest: unknown[]) => unknown;
}

/** Has Node take the chunks in `folder` through the cache. */
export function cacheCodeIn(folder: string): void {
  const store = attempt(storeFolder);
  if (store === undefined) return;
  const unsaved = new Map<string, vm.Script>();
  const prototype = Module.prototype as unknown as Compiling;
  const compile = prototype._compile;
  prototype._compile = function (source, file, ...rest) {
    // Code from a cache cannot call `import()`, which is why that has a chunk of its own.
    if (path.dirname(file) !== folder || path.basename(file).startsWith('import-'))
      return compile.call(this, source, file, ...rest);
    // V8 tells one source from another only by its length.
    const entry = path.join(
      store,
      `${path.parse(file).name}-${crc32(source)}-${process.version}-${process.arch}`,
    );
    const script = new vm.Script(
      `(function (exports, require, module, __filename, __dirname) {${source}\n})`,
      {
        filename: file,
        cachedData: attempt(() => readEntry(entry)),
      },
    );
    if (script.cachedDataRejected !== false) unsaved.set(entry, script);
    const run = script.runInThisContext() as (...values: unknown[]) => unknown;
    return run.call(this.exports, this.exports, createRequire(file), this, file, folder);
  };
  // By then, the functions that the run has called are compiled too.
  process.on('exit', () => unsaved.size > 0 && attempt(() => save(store, unsaved)));
}

/** Never within the folder that we run in, which may be a work tree. */
function storeFolder(): string | undefined {
  const { XDG_CACHE_HOME, LOCALAPPDATA } = process.env;
  const base = XDG_CACHE_HOME || LOCALAPPDATA || path.join(os.homedir(), '.cache');
  const isOutside = path.isAbsolute(base) && !(base + path.sep).startsWith(process.cwd() + path.sep);
  return isOutside ? path.join(base, 'commitpact') : undefined;
}

/** V8 runs what it is given unchecked, so an entry starts with a checksum. */
function readEntry(entry: string): Buffer | undefined {
  const bytes = fs.readFileSync(entry);
  const data = bytes.subarray(SUM_BYTES);
  return bytes.readUInt32LE() === crc32(data) ? data : undefined;
}

function save(store: string, scripts: ReadonlyMap<string, vm.Script>): void {
  fs.mkdirSync(store, { recursive: true, mode: 0o700 });
  for (const [entry, script] of scripts) {
    const bytes = Buffer.concat([Buffer.alloc(SUM_BYTES), script.createCachedData()]);
    bytes.writeUInt32LE(crc32(bytes.subarray(SUM_BYTES)));
    fs.writeFileSync(`${entry}.${process.pid}`, bytes);
    fs.renameSync(`${entry}.${process.pid}`, entry);
  }
  for (const entry of fs.readdirSync(store).map((name) => path.join(store, name)))
    if (Date.now() - fs.statSync(entry).mtimeMs > KEPT_MILLISECONDS) fs.rmSync(entry);
}

function attempt<Value>(step: () => Value): Value | undefined {
  try {
    return step();
  } catch {
    return undefined;
  }
}
