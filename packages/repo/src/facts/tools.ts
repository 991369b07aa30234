import { joinPath } from '@commitpact/core';
import { detectReleaseTools } from '@commitpact/release';
import type { ReleaseTool } from '@commitpact/release';
import type { GitTree } from '../git/trees.ts';
import { ignoreUnreadable, readManifest, readText } from '../project/manifest.ts';

const PIPELINES = [
  '.gitlab-ci.yml',
  '.circleci/config.yml',
  'azure-pipelines.yml',
  'bitbucket-pipelines.yml',
  '.travis.yml',
];

/** The release tools that a tree shows signs of, for the project in `folder`. */
export async function findReleaseTools(tree: GitTree, folder: string): Promise<ReleaseTool[]> {
  const [root, own, workflows] = await Promise.all([
    tree.listNames(''),
    tree.listNames(folder),
    tree.listNames('.github/workflows'),
  ]);
  const files = [...PIPELINES, ...[...workflows].map((name) => `.github/workflows/${name}`)];
  const texts = await Promise.all(files.map((file) => readText(tree, file).catch(ignoreUnreadable)));
  return detectReleaseTools({
    names: new Set([...root, ...own]),
    manifest: (await readManifest(tree, joinPath(folder, 'package.json')).catch(ignoreUnreadable)) ?? {},
    pipelines: texts.join('\n'),
  });
}
