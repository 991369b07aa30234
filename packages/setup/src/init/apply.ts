import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { CommitpactError, getErrorSummary } from '@commitpact/core';
import { getNestedValue } from '@commitpact/release';
import { isFile, writeFileAtomically } from '@commitpact/repo';
import type { Repository } from '@commitpact/repo';
import { formatToolCommand } from '../project/managers/index.ts';
import type { ToolCommand } from '../project/managers/index.ts';
import { suggestInstall } from '../project/project.ts';
import type { Project } from '../project/project.ts';
import type { InitPlan } from './plan.ts';

/** Writes the files, and then runs the commands. One that fails leaves the plan's commands for its tasks. */
export async function applyPlan(plan: InitPlan, repository: Repository): Promise<void> {
  const writes = [...plan.writes].map(([name, write]) => ({
    name,
    file: path.resolve(repository.root, name),
    ...write,
  }));
  for (const { name, file, before } of writes)
    if (
      !before &&
      fs.existsSync(path.dirname(file)) &&
      fs.readdirSync(path.dirname(file)).includes(path.basename(file))
    )
      throw new CommitpactError(
        `${name} is a folder or a broken link; move it away and run init again; nothing was changed`,
      );
  for (const { name, file, before, after } of writes) {
    try {
      writeFileAtomically(file, after.encode(after.text), !before && after.isExecutable ? 0o755 : undefined);
    } catch (error) {
      throw new CommitpactError(
        `${name} cannot be written: ${getErrorSummary(error)}; mend that and run init again, which goes on from here`,
      );
    }
  }
  for (const step of plan.commands.splice(0)) {
    const failure = await run(step.command, plan.project, repository);
    if (failure === undefined) plan.commands.push(step);
    else
      plan.tasks.push({
        text: `${failure}. Then run:`,
        snippet: formatToolCommand(plan.project, step.command),
        isBlocking: step.isBlocking,
      });
  }
}

/** Gives what went wrong, with its suggestion. */
async function run(
  { tool, args, isNpmPackage, folder = '' }: ToolCommand,
  project: Project,
  repository: Repository,
): Promise<string | undefined> {
  if (tool === 'git')
    return repository.git(args).then(
      () => undefined,
      (error) => `${getErrorSummary(error)}; mend that`,
    );
  const script = isNpmPackage ? scriptOf(project, tool) : undefined;
  const { error, status, stdout, stderr } = spawnSync(
    script ? process.execPath : tool,
    script ? [script, ...args] : args,
    {
      cwd: path.join(repository.root, folder),
      encoding: 'utf8',
      input: '',
      windowsHide: true,
    },
  );
  if (error) return `${tool} is not installed; ${isNpmPackage ? suggestInstall(project) : 'install it'}`;
  return status === 0
    ? undefined
    : `${tool} failed: ${`${stdout}${stderr}`.trim().replace(/\s+/g, ' ')}; mend that`;
}

/** Node runs the package's own file, since on Windows only a shell can start what is in `.bin`. */
function scriptOf(project: Project, tool: string): string | undefined {
  const installed = project.findPackage(tool);
  const bin = typeof installed?.bin === 'string' ? installed.bin : getNestedValue(installed?.bin, tool);
  const file = installed && typeof bin === 'string' ? path.join(installed.folder, bin) : undefined;
  return file !== undefined && isFile(file) ? file : undefined;
}
