import fs from 'node:fs';
import path from 'node:path';
import type { QualifiedConfig, UserConfig } from '@commitlint/types';
import type { Options } from '@commitpact/config';
import { buildAddon, buildConfig, announceHost, findCommitlint, manifestAt } from '@commitpact/config';
import { CommitpactError, decodeText, isCommitpactError } from '@commitpact/core';
import { isFile, shownPath } from '@commitpact/repo';
import { CONFIG_RULE } from 'commitlint-plugin-commitpact';
import type { ConfigValue } from 'commitlint-plugin-commitpact';
import { BUNDLED_ENGINES } from './bundled.ts';
import type { BundledEngine } from './bundled.ts';
import { bundledTwinOf, installedEngine } from './engine.ts';
import type { Engine } from './engine.ts';

export interface LoadOptions {
  cwd: string;
  configFile?: string | undefined;
  /** What commitlint's `--extends` and `--parser-preset` add. */
  seed?: UserConfig | undefined;
}

export interface Loaded {
  engine: Engine;
  config: QualifiedConfig;
  /** The version of commitlint that judges. */
  version: string;
}

/** Loads the config as the project's own commitlint would: with its bundled twin if possible, else with itself. */
export async function loadConfig({ cwd, configFile, seed = {} }: LoadOptions): Promise<Loaded> {
  const loadWith = async (engine: Engine): Promise<Pick<Loaded, 'engine' | 'config'>> => {
    announceHost({ cwd, upstream: engine.upstream });
    const config = await engine.load(seed, { cwd, ...(configFile !== undefined && { file: configFile }) });
    const { fault } = (config.rules[CONFIG_RULE]?.[2] ?? {}) as ConfigValue;
    if (fault !== undefined) throw new CommitpactError(fault);
    return { engine, config };
  };
  const { cli, bundled } = findEngines(cwd);
  try {
    if (bundled) {
      try {
        return { ...(await loadWith(await bundled.open())), version: bundled.version };
      } catch (error) {
        // A TypeScript config, or a plugin named by a string, needs modules that only the installed one can find.
        if (cli === undefined || isCommitpactError(error)) throw error;
      }
    }
    if (cli === undefined)
      throw new CommitpactError('commitlint is not installed; add @commitlint/cli to the project');
    return { ...(await loadWith(await installedEngine(cli))), version: manifestAt(cli).version ?? '' };
  } catch (error) {
    throw isCommitpactError(error) ? error : loadFailure(error, configFile);
  }
}

function findEngines(cwd: string): { cli: string | undefined; bundled: BundledEngine | undefined } {
  const cli = findCommitlint(path.join(cwd, 'package.json')) ?? findCommitlint(import.meta.filename);
  const bundled =
    cli === undefined ? BUNDLED_ENGINES.find(({ version }) => version.startsWith('20.')) : bundledTwinOf(cli);
  return { cli, bundled };
}

/** A config of ours that is on no disk yet, on top of `theirs` or alone. */
export async function draftConfig(
  cwd: string,
  theirs: Loaded | undefined,
  options: Options,
): Promise<Loaded> {
  const { cli = '', bundled } = theirs ? {} : findEngines(cwd);
  const engine = theirs?.engine ?? (await (bundled?.open() ?? installedEngine(cli)));
  const host = { cwd, upstream: engine.upstream };
  const {
    plugins: [local] = [],
    rules,
    parserPreset,
  } = theirs ? buildAddon({}, options, host) : buildConfig(options, host);
  const config = theirs
    ? {
        ...theirs.config,
        plugins: { commitpact: local, ...theirs.config.plugins },
        rules: { ...rules, ...theirs.config.rules },
      }
    : {
        plugins: { local },
        rules,
        parserPreset: { parserOpts: await (parserPreset as { parserOpts: unknown }).parserOpts },
      };
  return {
    engine,
    config: config as unknown as QualifiedConfig,
    version: theirs?.version ?? bundled?.version ?? '',
  };
}

function loadFailure(error: unknown, configFile: string | undefined): CommitpactError {
  const {
    message = String(error),
    stack = '',
    filepath,
  } = Object(error) as Partial<Error> & { filepath?: string };
  const saved = filepath === undefined ? undefined : unreadableFormOf(filepath);
  const file = /commitlint(?:\.config|rc)\.\w+(?::\d+)?/.exec(stack)?.[0] ?? configFile;
  return new CommitpactError(
    saved ??
      `the commitlint config${file ? ` (${file})` : ''} cannot be loaded: ${message.trim()}\nmend it; commitpact doctor may tell how`,
    { cause: error },
  );
}

/** For these, commitlint names only a character that cannot be seen. */
function unreadableFormOf(file: string): string | undefined {
  if (!isFile(file)) return undefined;
  const bytes = fs.readFileSync(file);
  const isMarkedJson = file.endsWith('.json') && bytes.toString().startsWith('\uFEFF');
  const form = decodeText(bytes).encoding.startsWith('utf-16')
    ? 'is in UTF-16'
    : isMarkedJson && 'starts with a byte-order mark';
  return form
    ? `${shownPath(file)} ${form}, which commitlint cannot read; save it as plain UTF-8`
    : undefined;
}
