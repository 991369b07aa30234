import fs from 'node:fs';
import path from 'node:path';
import { inert } from '@commitpact/core';
import { diskFoldersUpFrom, openRepository } from '@commitpact/repo';
import { findHooksFolder, hookFileOf } from '../project/hooks-folder.ts';
import { openProject } from '../project/project.ts';
import { apply } from './apply.ts';
import { linkLines } from './hook-script.ts';
import { planLink } from './plan-hook.ts';
import { Plan } from './plan.ts';
import { describeTasks } from './report.ts';

/**
 * What an install runs. It is silent, since `npm pack` runs it too and its output gets parsed. It has nothing
 * to do outside a clone, as in a container, or in a copy that lies in another project's `node_modules`.
 */
export async function link(cwd: string): Promise<boolean> {
  const root = diskFoldersUpFrom(cwd).find((folder) => fs.existsSync(path.join(folder, '.git')));
  if (root === undefined || path.relative(root, cwd).split(path.sep).includes('node_modules')) return true;
  const repository = await openRepository(cwd);
  const project = await openProject(repository);
  const plan = new Plan(project);
  if (project.files.read(hookFileOf(project))) planLink(plan, await findHooksFolder(repository));
  else plan.tasks.push({ text: `there is no ${hookFileOf(project)}; run commitpact init`, isBlocking: true });

  // Nobody who installs packages expects that to change a hook of their own.
  for (const [file, { before }] of plan.writes) {
    if (!before) continue;
    plan.writes.delete(file);
    plan.tasks.push({
      text: `${file} is your own, and is left as it is. Add this line at its top:`,
      snippet: linkLines(project).join('\n'),
      isBlocking: true,
    });
  }
  await apply(plan, repository);
  if (plan.tasks.length === 0) return true;
  process.stderr.write(`${inert(describeTasks(plan.tasks))}\n`);
  return false;
}
