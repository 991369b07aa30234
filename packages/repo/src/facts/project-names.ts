// Reads the names that a scope may take from the project itself. Such a scope is correct even if it is new.
import type { Settings } from '@commitpact/core';
import { readCommitTree } from '../change/change.ts';
import type { LintTarget } from '../change/target.ts';
import { findCommit } from '../git/commits.ts';
import type { GitTree } from '../git/trees.ts';
import { ignoreUnreadable } from '../project/manifest.ts';
import { findProject } from '../project/project.ts';
import { readWorkspace } from '../project/workspace.ts';
import { listPackageNames } from './hints.ts';

/** The names of the workspace's packages, and of the files and folders that the commit changes. */
export async function readProjectNames(target: LintTarget, settings: Settings): Promise<string[]> {
  const change = await target.change();
  const pathParts = ((await change?.paths()) ?? []).flatMap((path) => path.split('/'));
  const namesWithoutExtension = pathParts.map((part) => part.replace(/(?<=.)\..*/, ''));
  const tree = change?.after ?? (await readHeadTree(target));
  const packageNames = tree && (await readWorkspaceNames(tree, settings).catch(ignoreUnreadable));
  return [...pathParts, ...namesWithoutExtension, ...(packageNames ?? [])];
}

/** A text without a commit, such as the title of a pull request, may still name a package. */
async function readHeadTree({ repository }: LintTarget): Promise<GitTree | undefined> {
  const head = repository && (await findCommit(repository, 'HEAD'));
  return head && readCommitTree(repository, head.sha);
}

async function readWorkspaceNames(tree: GitTree, settings: Settings): Promise<string[]> {
  const project = await findProject(tree, settings.version);
  const members = (await (await readWorkspace(tree, project.folder))?.members()) ?? [];
  return (await Promise.all(members.map((manifest) => listPackageNames(tree, manifest)))).flat();
}
