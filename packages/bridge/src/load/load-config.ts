import fs from 'node:fs';
import path from 'node:path';
import type { QualifiedConfig, UserConfig } from '@commitlint/types';
import {
  CommitpactError,
  DEFAULT_SETTINGS,
  decodeText,
  isCommitpactError,
  findEncodingProblem,
} from '@commitpact/core';
import { isFile, toDisplayPath } from '@commitpact/repo';
import { buildAddon } from '../config/addon.ts';
import { buildConfig } from '../config/define-config.ts';
import type { ConfigOptions } from '../config/define-config.ts';
import { createParser } from '../config/parser-preset.ts';
import { commitlintOf } from '../installed.ts';
import type { Installed } from '../installed.ts';
import { CONFIG_RULE } from '../settings.ts';
import type { ConfigValue } from '../settings.ts';
import { bundledUpstream } from '../upstream.ts';
import type { Upstream } from '../upstream.ts';
import { findConfig, readConfig } from './read-config.ts';
import { resolveConfig } from './resolve-config.ts';

export interface LoadOptions {
  cwd: string;
  configFile?: string | undefined;
  /** What commitlint's `--extends` and `--parser-preset` add. */
  seed?: UserConfig | undefined;
  /** Whether config-conventional's rules stand in where a project has none. */
  hasDefault?: boolean | undefined;
}

export interface Loaded {
  config: QualifiedConfig;
  upstream: Upstream;
  installed: Installed | undefined;
}

type StockLoad = (
  seed: UserConfig,
  options: { cwd: string; file?: string | undefined },
) => Promise<QualifiedConfig>;

export async function loadConfig({ cwd, configFile, seed = {} }: LoadOptions): Promise<Loaded> {
  if (configFile !== undefined && !isFile(path.resolve(cwd, configFile)))
    throw new CommitpactError(`the commitlint config ${configFile} does not exist; check --config`);
  const installed = commitlintOf(cwd);
  const quickly = async (): Promise<QualifiedConfig | undefined> => {
    const found = await (configFile === undefined
      ? findConfig(cwd)
      : readConfig(path.resolve(cwd, configFile)));
    // commitlint also looks among the user's own settings.
    if (!found && installed && !seed.rules) return undefined;
    return resolveConfig(found, seed, cwd, installed);
  };
  // Slow, but it has the last word on what is unusual or broken: top-level await, a global config, a typo.
  const asCommitlint = async (error?: unknown): Promise<QualifiedConfig> => {
    if (!installed || isCommitpactError(error)) throw error;
    const load = await importDefault<StockLoad>(installed.resolve('@commitlint/load'));
    return load(seed, { cwd, file: configFile });
  };
  try {
    const config = await inFolder(cwd, () =>
      quickly().then((quick) => quick ?? asCommitlint(), asCommitlint),
    );
    const { fault } = (config.rules[CONFIG_RULE]?.[2] ?? {}) as ConfigValue;
    if (fault !== undefined) throw new CommitpactError(fault);
    return { config, installed, upstream: bundledUpstream(installed) };
  } catch (error) {
    throw isCommitpactError(error) ? error : loadFailure(error, configFile);
  }
}

export async function loadWithDefault(options: LoadOptions): Promise<Loaded> {
  const loaded = await loadConfig(options);
  if (!options.hasDefault || Object.keys(loaded.config.rules).length > 0) return loaded;
  const { rules } = loaded.upstream.conventional;
  const parserPreset = options.seed?.parserPreset ?? createParser(DEFAULT_SETTINGS).preset;
  return loadConfig({ ...options, seed: { ...options.seed, rules, parserPreset } as UserConfig });
}

export const importDefault = async <Value>(file: string): Promise<Value> =>
  (await import('./import.ts')).importDefault(file);

let lastVisit: Promise<unknown> = Promise.resolve();

/** A config looks for `.cz-config.js` from the working directory. One load runs at a time, so each has its own. */
function inFolder<Value>(folder: string, task: () => Promise<Value>): Promise<Value> {
  const visit = lastVisit.then(() => {
    const home = process.cwd();
    process.chdir(folder);
    return task().finally(() => process.chdir(home));
  });
  lastVisit = visit.catch(() => undefined);
  return visit;
}

/** A config of ours that is on no disk yet, on top of `theirs` or alone. */
export async function draftConfig(
  cwd: string,
  theirs: Loaded | undefined,
  options: ConfigOptions,
): Promise<Loaded> {
  const installed = theirs?.installed ?? commitlintOf(cwd);
  const host = { cwd, upstream: bundledUpstream(installed) };
  const seed = theirs ? buildAddon({}, options, host) : buildConfig(options, host);
  const ours = await resolveConfig(undefined, seed, cwd, installed);
  if (!theirs) return { config: ours, upstream: host.upstream, installed };
  const plugins = {
    commitpact: Object.values(ours.plugins)[0],
    ...theirs.config.plugins,
  } as QualifiedConfig['plugins'];
  return {
    ...theirs,
    config: { ...theirs.config, plugins, rules: { ...ours.rules, ...theirs.config.rules } },
  };
}

function loadFailure(error: unknown, configFile: string | undefined): CommitpactError {
  const {
    message = String(error),
    stack = '',
    filepath,
  } = Object(error) as Partial<Error> & { filepath?: string };
  const bytes = filepath && isFile(filepath) && fs.readFileSync(filepath);
  const saved =
    bytes &&
    findEncodingProblem(toDisplayPath(filepath), {
      ...decodeText(bytes),
      hasMark: bytes.toString().startsWith('\uFEFF'),
    });
  if (saved) return new CommitpactError(`${saved.cause}; ${saved.suggestion}`, { cause: error });
  const file = /commitlint(?:\.config|rc)\.\w+(?::\d+)?/.exec(stack)?.[0] ?? configFile;
  return new CommitpactError(
    `the commitlint config${file ? ` (${file})` : ''} cannot be loaded: ${message.trim()}\nmend it; commitpact doctor may tell how`,
    { cause: error },
  );
}
