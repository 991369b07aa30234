import type { HooksFolder } from '../project/hooks-folder.ts';
import { HOOK_MANAGERS } from '../project/managers/index.ts';
import type { Project } from '../project/project.ts';
import type { Finding } from './finding.ts';

/** Reports the files that remain after a hook manager was upgraded or removed. */
export function checkLeftovers(project: Project, hooks: HooksFolder): Finding[] {
  return HOOK_MANAGERS.flatMap((manager) => manager.findLeftovers?.(project, hooks) ?? []).map(
    (leftover) => ({
      ...leftover,
      isAdvice: true,
    }),
  );
}
