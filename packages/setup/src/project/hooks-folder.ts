import fs from 'node:fs';
import path from 'node:path';
import { joinPath, quoteForShell } from '@commitpact/core';
import type { Repository } from '@commitpact/repo';
import { findGitConfigHooks } from './config-hooks.ts';
import type { GitConfigHook } from './config-hooks.ts';
import { isOutsideRoot, toRelativePath } from './files.ts';
import type { HookEvent } from './hook-event.ts';
import type { Project } from './project.ts';

/** Where git looks for the hooks of one event. */
export interface HooksFolder {
  event: HookEvent;
  path: string;
  /** `.git/hooks`, which linked worktrees share. */
  defaultPath: string;
  /** `own` is inside the git folder, `tree` can be versioned, and `outside` may serve other repositories too. */
  location: 'git-folder' | 'working-tree' | 'outside';
  /** `core.hooksPath`, and whether it is `local`, `global` or `system`. */
  setting: { value: string; scope: string } | undefined;
  /** The hooks that git's config declares, beside the folder's. */
  gitConfigHooks: readonly GitConfigHook[];
}

/** The versioned hook, where the manager has no folder of scripts or there is no manager. */
export const getVersionedHookFile = ({ folder }: Project, event: HookEvent): string =>
  joinPath(folder, `.githooks/${event}`);

export async function findHooksFolder(
  repository: Repository,
  event: HookEvent = 'commit-msg',
): Promise<HooksFolder> {
  const [places, setting, configured] = await Promise.all([
    repository.git(['rev-parse', '--git-common-dir', '--git-path', 'hooks']),
    repository.tryGit(['config', '--show-scope', '-z', '--get', 'core.hooksPath']),
    findGitConfigHooks(repository, event),
  ]);
  const [common = '', used = ''] = places
    .toString()
    .split('\n', 2)
    .map((each) => path.resolve(repository.root, each));
  const [scope = '', value] = setting?.split('\0') ?? [];
  const folder = toRelativePath(repository.root, used);
  const real = (each: string): string => (fs.existsSync(each) ? fs.realpathSync.native(each) : each);
  const isOwn = value === undefined || !isOutsideRoot(toRelativePath(real(common), real(used)));
  return {
    event,
    path: folder,
    defaultPath: toRelativePath(repository.root, path.join(common, 'hooks')),
    location: isOwn ? 'git-folder' : isOutsideRoot(folder) ? 'outside' : 'working-tree',
    setting: value === undefined ? undefined : { value, scope },
    gitConfigHooks: configured,
  };
}

/** Two sentences: why git does not look in `.git/hooks`, and how to make it look there. */
export function explainHooksPath({ setting, defaultPath }: HooksFolder): {
  cause: string;
  suggestion: string;
} {
  const { value = '', scope = 'local' } = setting ?? {};
  const cause = `The setting core.hooksPath is ${value || 'empty'} in the ${scope} git config.`;
  if (scope === 'local')
    return { cause, suggestion: 'Run git config --unset core.hooksPath to remove the setting.' };
  if (scope === 'worktree')
    return { cause, suggestion: 'Run git config --worktree --unset core.hooksPath to remove the setting.' };
  return {
    cause,
    suggestion: `Run git config core.hooksPath "$PWD"/${quoteForShell(defaultPath)} in the root of the repository. This turns off the ${scope} hooks for this repository.`,
  };
}
