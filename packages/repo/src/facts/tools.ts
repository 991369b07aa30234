// Detects which release tools a project uses, from its file names, its package.json and its CI pipelines.
import { joinPath } from '@commitpact/core';
import { detectReleaseTools } from '@commitpact/release';
import type { ReleaseTool } from '@commitpact/release';
import type { GitTree } from '../git/trees.ts';
import { ignoreUnreadable, readManifest, readText } from '../project/manifest.ts';

export const PIPELINE_FILES = [
  '.gitlab-ci.yml',
  '.circleci/config.yml',
  'azure-pipelines.yml',
  'bitbucket-pipelines.yml',
  '.travis.yml',
];

/** `folder` is the folder of the project. The root of the repository is searched too. */
export async function findReleaseTools(tree: GitTree, folder: string): Promise<ReleaseTool[]> {
  const [rootNames, projectNames, ciText] = await Promise.all([
    tree.listNames(''),
    tree.listNames(folder),
    readPipelineText(tree),
  ]);
  return detectReleaseTools({
    names: new Set([...rootNames, ...projectNames]),
    manifest: (await readManifest(tree, joinPath(folder, 'package.json')).catch(ignoreUnreadable)) ?? {},
    ciText,
  });
}

/** The text of all CI files, such as GitHub workflows. */
export async function readPipelineText(tree: GitTree): Promise<string> {
  const workflowNames = await tree.listNames('.github/workflows');
  const files = [...PIPELINE_FILES, ...[...workflowNames].map((name) => `.github/workflows/${name}`)];
  return (await Promise.all(files.map((file) => readText(tree, file).catch(ignoreUnreadable)))).join('\n');
}
