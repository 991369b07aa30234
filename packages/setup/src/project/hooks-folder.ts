import fs from 'node:fs';
import path from 'node:path';
import { joinPath, quoteForShell } from '@commitpact/core';
import type { Repository } from '@commitpact/repo';
import { findConfigHooks } from './config-hooks.ts';
import type { ConfigHook } from './config-hooks.ts';
import { isOutside, pathFrom } from './files.ts';
import type { HookEvent } from './hook-event.ts';
import type { Project } from './project.ts';

/** Where git looks for the hooks of one event. */
export interface HooksFolder {
  event: HookEvent;
  path: string;
  /** `.git/hooks`, which linked worktrees share. */
  own: string;
  /** `own` is inside the git folder, `tree` can be versioned, and `outside` may serve other repositories too. */
  place: 'own' | 'tree' | 'outside';
  /** `core.hooksPath`, and whether it is `local`, `global` or `system`. */
  setting: { value: string; scope: string } | undefined;
  /** The hooks that git's config declares, beside the folder's. */
  configured: readonly ConfigHook[];
}

/** The versioned hook, where the manager has no folder of scripts or there is no manager. */
export const hookFileOf = ({ folder }: Project, event: HookEvent): string =>
  joinPath(folder, `.githooks/${event}`);

export async function findHooksFolder(
  repository: Repository,
  event: HookEvent = 'commit-msg',
): Promise<HooksFolder> {
  const [places, setting, configured] = await Promise.all([
    repository.git(['rev-parse', '--git-common-dir', '--git-path', 'hooks']),
    repository.tryGit(['config', '--show-scope', '-z', '--get', 'core.hooksPath']),
    findConfigHooks(repository, event),
  ]);
  const [common = '', used = ''] = places
    .toString()
    .split('\n', 2)
    .map((each) => path.resolve(repository.root, each));
  const [scope = '', value] = setting?.split('\0') ?? [];
  const folder = pathFrom(repository.root, used);
  const real = (each: string): string => (fs.existsSync(each) ? fs.realpathSync.native(each) : each);
  const isOwn = value === undefined || !isOutside(pathFrom(real(common), real(used)));
  return {
    event,
    path: folder,
    own: pathFrom(repository.root, path.join(common, 'hooks')),
    place: isOwn ? 'own' : isOutside(folder) ? 'outside' : 'tree',
    setting: value === undefined ? undefined : { value, scope },
    configured,
  };
}

/** Why git does not look in `.git/hooks`, and the way back. */
export function shadowOf({ setting, own }: HooksFolder): { cause: string; suggestion: string } {
  const { value = '', scope = 'local' } = setting ?? {};
  const isLocal = scope === 'local' || scope === 'worktree';
  return {
    cause: `core.hooksPath is ${value || 'empty'} in the ${scope} git config`,
    suggestion: isLocal
      ? `run git config ${scope === 'worktree' ? '--worktree ' : ''}--unset core.hooksPath`
      : `run git config core.hooksPath "$PWD"/${quoteForShell(own)} in the root, which turns the ${scope} hooks off for this repository`,
  };
}
