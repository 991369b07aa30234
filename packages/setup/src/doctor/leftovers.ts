import type { HooksFolder } from '../project/hooks-folder.ts';
import { HOOK_MANAGERS } from '../project/managers/index.ts';
import type { Project } from '../project/project.ts';
import type { SetupProblem } from './problem.ts';

/** Reports the files that remain after a hook manager was upgraded or removed. */
export function checkLeftovers(project: Project, hooks: HooksFolder): SetupProblem[] {
  const leftovers = HOOK_MANAGERS.flatMap((manager) => manager.findLeftovers?.(project, hooks) ?? []);
  return leftovers.map((leftover): SetupProblem => ({ ...leftover, isMinor: true }));
}
