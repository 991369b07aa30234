// Since version 2.54, git can also run hooks that are declared in its config, such as `hook.lint.command`.
// It runs them before the hook in the hooks folder.
import type { Repository } from '@commitpact/repo';
import type { HookEvent } from './hook-event.ts';

export interface GitConfigHook {
  /** The NAME in `hook.NAME.command`. */
  name: string;
  event: HookEvent;
  command: string;
  /** Why git does not run the hook: git is too old, or the named setting is false. */
  disabledBy: { kind: 'old git' } | { kind: 'setting'; name: string } | undefined;
}

export async function findGitConfigHooks(repository: Repository, event: HookEvent): Promise<GitConfigHook[]> {
  const eventEntries = await repository.tryGit([
    'config',
    '-z',
    '--get-regexp',
    '^hook\\..+\\.event$',
    `^${event}$`,
  ]);
  if (eventEntries === undefined) return [];
  const names = new Set(
    eventEntries.split('\0').flatMap((entry) => /^hook\.(.+)\.event\n/.exec(entry)?.[1] ?? []),
  );
  // A later config entry can cancel an earlier one, so we ask git which hooks are in effect.
  // git lists a hook that is turned off as "disabled", a tab and its name.
  const hookList = (await repository.tryGit(['hook', 'list', '-z', event]))?.split('\0');
  const isGitTooOld = hookList === undefined && !(await canRunConfigHooks(repository));

  const readHook = async (name: string): Promise<GitConfigHook[]> => {
    const command = await repository.getConfigValue(`hook.${name}.command`);
    if (command === undefined) return [];
    const hook = { name, event, command };
    if (isGitTooOld) return [{ ...hook, disabledBy: { kind: 'old git' } }];
    if (hookList?.includes(name)) return [{ ...hook, disabledBy: undefined }];
    if (hookList?.includes(`event-disabled\t${name}`))
      return [{ ...hook, disabledBy: { kind: 'setting', name: `hook.${event}.enabled` } }];
    if (hookList?.includes(`disabled\t${name}`))
      return [{ ...hook, disabledBy: { kind: 'setting', name: `hook.${name}.enabled` } }];
    return [];
  };
  return (await Promise.all([...names].map(readHook))).flat();
}

async function canRunConfigHooks(repository: Repository): Promise<boolean> {
  const version = (await repository.tryGit(['version'])) ?? '';
  const [major = 0, minor = 0] = (version.match(/\d+/g) ?? []).map(Number);
  return major > 2 || minor >= 54;
}
