// A teammate and CI get only what the repository holds.
import { joinPath, formatList, getFileName, getParentFolder, quoteForShell } from '@commitpact/core';
import { getInstallSource } from '../project/install-source.ts';
import { PACKAGE_NAME } from '../project/project.ts';
import { planIgnoreLine } from './plan-config.ts';
import type { InitPlan } from './plan.ts';

const REMEDY = 'run npm pack in a clone of commitpact, put the tarball in this repository, and install that';

export function reportIgnoredFiles(plan: InitPlan, files: readonly string[]): void {
  if (files.length === 0) return;
  plan.tasks.push({
    text: `git ignores ${formatList(files, 'and')}, which teammates and CI need. In the root, run:`,
    snippet: `git add --force -- ${files.map(quoteForShell).join(' ')}`,
  });
}

export function planInstallSource(plan: InitPlan, ignored: readonly string[]): void {
  const origin = getInstallSource(plan.project);
  if (origin.kind === 'machine' || origin.kind === 'git') {
    const lack = origin.kind === 'git' ? 'npm 12 and pnpm refuse' : 'teammates and CI do not have';
    plan.tasks.push({ text: `${PACKAGE_NAME} comes from ${origin.specifier}, which ${lack}; ${REMEDY}` });
  }
  if (origin.kind !== 'tarball' || !ignored.includes(origin.file)) return;
  const folder = getParentFolder(origin.file);
  // No line can bring back a file whose folder is ignored.
  if (ignored.includes(folder)) reportIgnoredFiles(plan, [origin.file]);
  else
    planIgnoreLine(
      plan,
      joinPath(folder, '.gitignore'),
      `!${getFileName(origin.file).replace(/[\\*?[]/g, '\\$&')}`,
      'teammates and CI need the tarball',
    );
}
