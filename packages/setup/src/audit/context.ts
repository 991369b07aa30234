// Finds out what a project already has: a commitlint config, release tools and workspace packages.
import path from 'node:path';
import { joinPath, getFileName, getParentFolder } from '@commitpact/core';
import { loadConfig } from '@commitpact/linter';
import type { LoadedConfig } from '@commitpact/linter';
import { WORKSPACE_KINDS, detectReleaseTools } from '@commitpact/release';
import { GitTree, ignoreUnreadable, readPackageInfo, readWorkspace } from '@commitpact/repo';
import type { Repository } from '@commitpact/repo';
import { readCiText } from '../project/ci.ts';
import { findConfigFiles } from '../project/commitlint-config.ts';
import { findFiles, readProjectManifest } from '../project/project.ts';
import type { Project } from '../project/project.ts';
import { createDraftLinter } from './infer.ts';
import type { InferenceContext } from './infer.ts';

export interface TeamConfig {
  file: string;
  loaded: LoadedConfig | undefined;
  /** The error message, if the config cannot be loaded. */
  loadError?: string;
  /** The text to write to `file`, if the team has no config file yet and only passes `--extends` in its hook. */
  draft?: string;
}

/**
 * `explicitFile` is the file that `--config` names, on the command line or in the hook.
 * `extendedByHook` are the configs that the hook names with `--extends`.
 */
export async function findTeamConfig(
  { root }: Repository,
  { files, folder }: Project,
  explicitFile?: string,
  extendedByHook: readonly string[] = [],
): Promise<TeamConfig | undefined> {
  const existingFile = explicitFile ?? findConfigFiles(files, folder)[0];
  if (existingFile === undefined && extendedByHook.length === 0) return undefined;
  const seed = existingFile === undefined ? { extends: [...extendedByHook], rules: {} } : undefined;
  const config: TeamConfig = {
    file: existingFile ?? joinPath(folder, '.commitlintrc.json'),
    loaded: undefined,
  };
  if (seed) config.draft = `{\n  "extends": ${JSON.stringify(extendedByHook)}\n}\n`;
  try {
    const configFile = explicitFile && path.resolve(root, explicitFile);
    config.loaded = await loadConfig({ cwd: path.join(root, folder), configFile, seed });
  } catch (error) {
    config.loadError = (error as Error).message;
  }
  return config;
}

export async function createInferenceContext(
  repository: Repository,
  project: Project,
  config: TeamConfig | undefined,
): Promise<InferenceContext> {
  const { files, folder } = project;
  const names = new Set([...files.list(folder), ...files.list('')]);
  const tools = detectReleaseTools({
    names,
    manifest: readProjectManifest(project),
    ciText: readCiText(files),
  });
  return {
    repository,
    folder,
    existingConfig: config && (config.loaded ?? (await createEmptyConfig(repository, folder))),
    tools,
    packageNames: await readPackageNames(repository, project),
  };
}

/**
 * Replaces a config that cannot be loaded. It has no rules, but it shows that the team has a config.
 * So `init` does not propose types and scopes, which that config should decide.
 */
async function createEmptyConfig(repository: Repository, folder: string): Promise<LoadedConfig> {
  const linter = await createDraftLinter(
    { repository, folder, existingConfig: undefined, tools: [], packageNames: [] },
    {},
  );
  return { ...linter, config: { ...linter.config, plugins: {}, rules: {} } };
}

/** Reads from the disk, because a new project has no commit yet. The name `@acme/ui` is returned as `ui`. */
async function readPackageNames(repository: Repository, { files, folder }: Project): Promise<string[]> {
  const manifestNames = ['project.json', ...WORKSPACE_KINDS.map(({ file }) => file)];
  const manifests = (await findFiles(repository, manifestNames)).flatMap((file) => {
    const text = files.read(file)?.text;
    return text === undefined ? [] : [[file, Buffer.from(text)] as const];
  });
  const tree = new GitTree(repository, undefined).withFiles(new Map(manifests));
  const workspace = await readWorkspace(tree, folder).catch(ignoreUnreadable);
  const members = (await workspace?.members()) ?? [];
  return Promise.all(
    members.map(async (member) =>
      getFileName((await readPackageInfo(tree, member))?.name || getParentFolder(member)),
    ),
  );
}

/** True if the project looks like a published npm package. */
export function isLibrary(project: Project): boolean {
  const manifest = readProjectManifest(project);
  if (manifest.name === undefined || manifest.private === true) return false;
  if (['exports', 'types', 'typings', 'module'].some((key) => key in manifest)) return true;
  // `npm init` writes `main` for every project, so `main` counts only together with another sign.
  const { main } = manifest;
  if (main === undefined) return false;
  const hasMainFile =
    typeof main === 'string' && project.files.read(joinPath(project.folder, main)) !== undefined;
  return hasMainFile || 'files' in manifest || 'publishConfig' in manifest;
}
