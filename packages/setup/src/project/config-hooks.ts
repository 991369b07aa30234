// From 2.54 on, git also runs the hooks that its config declares, before the one in the hooks folder.
import type { Repository } from '@commitpact/repo';
import type { HookEvent } from './hook-event.ts';

export interface GitConfigHook {
  /** As in `hook.NAME`. */
  name: string;
  event: HookEvent;
  command: string;
  /** What keeps git from running it: its age, or the setting of that name. */
  disabledBy: { kind: 'old git' } | { kind: 'setting'; name: string } | undefined;
}

export async function findGitConfigHooks(repository: Repository, event: HookEvent): Promise<GitConfigHook[]> {
  const events = await repository.tryGit([
    'config',
    '-z',
    '--get-regexp',
    '^hook\\..+\\.event$',
    `^${event}$`,
  ]);
  if (events === undefined) return [];
  // git knows best which entries count. One that is off is listed as "disabled", a tab and its name.
  const listed = (await repository.tryGit(['hook', 'list', '-z', event]))?.split('\0');
  const names = new Set(events.split('\0').flatMap((entry) => /^hook\.(.+)\.event\n/.exec(entry)?.[1] ?? []));
  const isOld = listed === undefined && !(await runsConfigHooks(repository));
  const hooks = [...names].map(async (name): Promise<GitConfigHook[]> => {
    const command = await repository.getConfigValue(`hook.${name}.command`);
    if (command === undefined) return [];
    if (isOld) return [{ name, event, command, disabledBy: { kind: 'old git' } }];
    if (listed?.includes(name)) return [{ name, event, command, disabledBy: undefined }];
    const isEventOff = listed?.includes(`event-disabled\t${name}`);
    const isOff = isEventOff || listed?.includes(`disabled\t${name}`);
    const setting = `hook.${isEventOff ? event : name}.enabled`;
    return isOff ? [{ name, event, command, disabledBy: { kind: 'setting', name: setting } }] : [];
  });
  return (await Promise.all(hooks)).flat();
}

async function runsConfigHooks(repository: Repository): Promise<boolean> {
  const [major = 0, minor = 0] = ((await repository.tryGit(['version']))?.match(/\d+/g) ?? []).map(Number);
  return major > 2 || minor >= 54;
}
