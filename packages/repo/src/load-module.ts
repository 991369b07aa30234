import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { types } from 'node:util';
import vm from 'node:vm';
import { CommitpactError, getErrorSummary, decodeText } from '@commitpact/core';

/**
 * Loads a user's settings file: JSON, CommonJS or an ES module, in any encoding that `decodeText` knows.
 * It does so at once, because a config that CommonJS can require has nowhere to wait.
 */
export function loadModule(file: string): unknown {
  try {
    const { text, encoding } = decodeText(fs.readFileSync(file));
    if (!/\.[cm]?[jt]s$/.test(file)) return JSON.parse(text);
    const restore = redirectStdoutToStderr();
    try {
      return defaultOf(evaluate(file, text, encoding === 'utf-8'));
    } finally {
      restore();
    }
  } catch (error) {
    const line = new RegExp(`${path.basename(file).replace(/\W/g, '.')}:(\\d+)`).exec(
      String((error as Error)?.stack),
    )?.[1];
    throw new CommitpactError(
      `${toDisplayPath(file)} cannot be loaded: ${getErrorSummary(error)}${line ? ` (line ${line})` : ''}; ${/^Cannot find (?:module|package) '[^.]/.test(getErrorSummary(error)) ? "install the project's dependencies, or " : ''}mend the file`,
    );
  }
}

/** Sends what users' code prints to standard error, so that JSON on standard output stays whole. Gives the way back. */
export function redirectStdoutToStderr(): () => void {
  const own = Object.getOwnPropertyDescriptor(process.stdout, 'write');
  process.stdout.write = process.stderr.write.bind(process.stderr);
  return () =>
    void (own
      ? Object.defineProperty(process.stdout, 'write', own)
      : Reflect.deleteProperty(process.stdout, 'write'));
}

/** A path as the user would type it from here. */
export const toDisplayPath = (file: string): string => path.relative(process.cwd(), file) || '.';

export const ES_MODULE_SYNTAX = /^\s*(?:export\s|import[\s{*"'])/m;

/** Runs `code` as the CommonJS module `file`, whatever Node would take that file for. */
export function runCommonJs(code: string, file: string, module: { exports: object }, require: unknown): void {
  const given = { module, exports: module.exports, require, __filename: file, __dirname: path.dirname(file) };
  Reflect.apply(
    vm.compileFunction(code, Object.keys(given), { filename: file }),
    undefined,
    Object.values(given),
  );
}

function evaluate(file: string, text: string, isUtf8: boolean): unknown {
  const require = createRequire(file);
  if (!/\.m[jt]s$|\.ts$/.test(file) && !ES_MODULE_SYNTAX.test(text)) {
    // cz-customizable's own example is CommonJS in a .js file, which Node refuses in an ES module project.
    const module = { exports: {} };
    runCommonJs(text.replace(/^#!.*/, ''), file, module, require);
    return module.exports;
  }
  // Node reads only UTF-8 from disk, and takes a .js file for CommonJS where package.json says so.
  if (isUtf8 && !file.endsWith('.js')) return require(file);
  const { Module } = require('node:module') as { Module: new (id: string) => CompilableModule };
  const module = new Module(pathToFileURL(file).href);
  module._compile(text, file, 'module');
  return module.exports;
}

/** What Node's own `require` calls once it has read a file. */
interface CompilableModule {
  exports: unknown;
  _compile(source: string, file: string, format: 'module'): void;
}

function defaultOf(loaded: unknown): unknown {
  const { __esModule, default: main } = Object(loaded) as { __esModule?: boolean; default?: unknown };
  if (!types.isModuleNamespaceObject(loaded) && !__esModule) return loaded;
  return main ?? { ...(loaded as object) };
}

/** `folder`, then each folder above it on the disk. */
export function listDiskFolderAndParents(folder: string): string[] {
  return path.dirname(folder) === folder
    ? [folder]
    : [folder, ...listDiskFolderAndParents(path.dirname(folder))];
}

export const isFile = (file: string): boolean => {
  try {
    return fs.statSync(file, { throwIfNoEntry: false })?.isFile() ?? false;
  } catch {
    return false;
  }
};

/** The package.json in `folder` on the disk. Empty if it is missing or broken, which the version rule reports. */
export function readManifestFromDisk(folder: string): Record<string, unknown> {
  const file = path.join(folder, 'package.json');
  try {
    return isFile(file) ? { ...(loadModule(file) as object) } : {};
  } catch {
    return {};
  }
}
