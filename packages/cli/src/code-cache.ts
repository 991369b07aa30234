// Compiling our bundle takes much of the hook's time, so the code that V8 compiled is saved for the next run.
// If the cache is missing, outdated, broken or not writable, the bundle is simply compiled again.
import fs from 'node:fs';
import Module, { createRequire } from 'node:module';
import os from 'node:os';
import path from 'node:path';
import vm from 'node:vm';
import { crc32 } from 'node:zlib';

const MAX_AGE_MILLISECONDS = 30 * 24 * 60 * 60 * 1000;
const CHECKSUM_BYTES = 4;

/** The part of Node's CommonJS loader that compiles and runs a module. Node's types do not declare it. */
interface CompilingModule {
  exports: unknown;
  _compile: (this: CompilingModule, source: string, file: string, ...rest: unknown[]) => unknown;
}

/** Makes Node use the cache for every file that it loads from `bundleFolder`. */
export function enableCodeCache(bundleFolder: string): void {
  const cacheFolder = ignoreErrors(getCacheFolder);
  if (cacheFolder === undefined) return;
  const unsavedScripts = new Map<string, vm.Script>();
  const prototype = Module.prototype as unknown as CompilingModule;
  const compileWithoutCache = prototype._compile;
  prototype._compile = function (source, file, ...rest) {
    // Cached code cannot call `import()`. The build puts that call in a file named `import-*`, which is not cached.
    if (path.dirname(file) !== bundleFolder || path.basename(file).startsWith('import-'))
      return compileWithoutCache.call(this, source, file, ...rest);
    // V8 compares only the length of the source with the cache, so the name includes a checksum of the source.
    const cacheFile = path.join(
      cacheFolder,
      `${path.parse(file).name}-${crc32(source)}-${process.version}-${process.arch}`,
    );
    const script = new vm.Script(
      `(function (exports, require, module, __filename, __dirname) {${source}\n})`,
      { filename: file, cachedData: ignoreErrors(() => readCacheFile(cacheFile)) },
    );
    const wasCacheUsed = script.cachedDataRejected === false;
    if (!wasCacheUsed) unsavedScripts.set(cacheFile, script);
    const runModule = script.runInThisContext() as (...values: unknown[]) => unknown;
    return runModule.call(this.exports, this.exports, createRequire(file), this, file, bundleFolder);
  };
  // V8 compiles a function when it is first called. Saving at exit includes every function that this run called.
  process.on('exit', () => {
    if (unsavedScripts.size > 0) ignoreErrors(() => saveScripts(cacheFolder, unsavedScripts));
  });
}

/** Returns undefined if the cache would be inside the current folder, because that may be a git work tree. */
function getCacheFolder(): string | undefined {
  const { XDG_CACHE_HOME, LOCALAPPDATA } = process.env;
  const base = XDG_CACHE_HOME || LOCALAPPDATA || path.join(os.homedir(), '.cache');
  const isOutside = path.isAbsolute(base) && !(base + path.sep).startsWith(process.cwd() + path.sep);
  return isOutside ? path.join(base, 'commitpact') : undefined;
}

/** It includes the file's name, because V8 would run the code of another source that has the same length. */
const getChecksum = (cacheFile: string, code: Buffer): number => crc32(code, crc32(path.basename(cacheFile)));

/** V8 does not notice when cached code is damaged, so each cache file starts with a checksum. */
function readCacheFile(cacheFile: string): Buffer | undefined {
  const bytes = fs.readFileSync(cacheFile);
  const code = bytes.subarray(CHECKSUM_BYTES);
  return bytes.readUInt32LE() === getChecksum(cacheFile, code) ? code : undefined;
}

/** Also deletes old cache files. */
function saveScripts(cacheFolder: string, scripts: ReadonlyMap<string, vm.Script>): void {
  fs.mkdirSync(cacheFolder, { recursive: true, mode: 0o700 });
  for (const [cacheFile, script] of scripts) {
    const bytes = Buffer.concat([Buffer.alloc(CHECKSUM_BYTES), script.createCachedData()]);
    bytes.writeUInt32LE(getChecksum(cacheFile, bytes.subarray(CHECKSUM_BYTES)));
    // Renaming is atomic, so another process never reads a half-written file.
    const temporaryFile = `${cacheFile}.${process.pid}`;
    fs.writeFileSync(temporaryFile, bytes);
    fs.renameSync(temporaryFile, cacheFile);
  }
  for (const name of fs.readdirSync(cacheFolder)) {
    const cacheFile = path.join(cacheFolder, name);
    if (Date.now() - fs.statSync(cacheFile).mtimeMs > MAX_AGE_MILLISECONDS) fs.rmSync(cacheFile);
  }
}

function ignoreErrors<Value>(action: () => Value): Value | undefined {
  try {
    return action();
  } catch {
    return undefined;
  }
}
