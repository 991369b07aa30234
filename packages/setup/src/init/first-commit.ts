import path from 'node:path';
import type { Linter } from '@commitpact/linter';
import { getGrammar, getSkipKeywords, quoteForShell } from '@commitpact/core';
import { createTextTarget } from '@commitpact/repo';
import type { Repository } from '@commitpact/repo';
import { getInstallSource } from '../project/install-source.ts';
import { getManifestFile } from '../project/project.ts';
import type { InitPlan } from './plan.ts';

/** The commands that commit the set-up, with a message that the linter has accepted. */
export async function suggestFirstCommit(
  plan: InitPlan,
  linter: Linter,
  repository: Repository,
): Promise<string | undefined> {
  const files = await filesToAdd(plan, repository);
  const message = await acceptedMessage(linter);
  if (files.length === 0 || message === undefined) return undefined;
  const paths = files.map((file) => quoteForShell(path.posix.relative(`/${repository.folder}`, `/${file}`)));
  // Double quotes work in every shell, cmd.exe too.
  return `  git add ${paths.join(' ')}\n  git commit -m ${/^[\w :[\]]+$/.test(message) ? `"${message}"` : quoteForShell(message)}`;
}

/** The install of commitpact belongs to the same commit. git leaves out what is ignored or unchanged. */
async function filesToAdd(
  { versionedFiles: versioned, project }: InitPlan,
  repository: Repository,
): Promise<string[]> {
  if (versioned.length === 0) return [];
  const origin = getInstallSource(project);
  const tarball = origin.kind === 'tarball' ? origin.file : [];
  const wanted = [
    ...versioned,
    getManifestFile(project),
    project.packageManager.lockFile ?? [],
    tarball,
  ].flat();
  const listed = await repository.git([
    'ls-files',
    '-z',
    '--modified',
    '--others',
    '--exclude-standard',
    '--',
    ...wanted,
  ]);
  return listed.toString().split('\0').filter(Boolean).sort();
}

async function acceptedMessage(linter: Linter): Promise<string | undefined> {
  const { settings } = linter;
  const header = getGrammar(settings).format({
    type: 'chore',
    isBreaking: false,
    tickets: [],
    subject: 'set up commitpact',
  });
  for (const message of [header, `${header} ${getSkipKeywords(settings.skip).ticket}`])
    if ((await linter.lint(message, createTextTarget())).valid) return message;
  return undefined;
}
