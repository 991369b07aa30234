// Suggests the git commands that commit the files of `init`.
import path from 'node:path';
import type { Linter } from '@commitpact/linter';
import { getGrammar, getSkipKeywords, quoteForShell } from '@commitpact/core';
import { createTextTarget } from '@commitpact/repo';
import type { Repository } from '@commitpact/repo';
import { getInstallSource } from '../project/install-source.ts';
import { getManifestFile } from '../project/project.ts';
import type { InitPlan } from './plan.ts';

/** Returns undefined if there is nothing to commit, or if the linter accepts none of our messages. */
export async function suggestFirstCommit(
  plan: InitPlan,
  linter: Linter,
  repository: Repository,
): Promise<string | undefined> {
  const files = await listFilesToAdd(plan, repository);
  const message = await findValidMessage(linter);
  if (files.length === 0 || message === undefined) return undefined;
  const paths = files.map((file) => quoteForShell(path.posix.relative(`/${repository.folder}`, `/${file}`)));
  // Double quotes also work in cmd.exe. They are safe if the message has no special characters.
  const quotedMessage = /^[\w :[\]]+$/.test(message) ? `"${message}"` : quoteForShell(message);
  return `  git add ${paths.join(' ')}\n  git commit -m ${quotedMessage}`;
}

async function listFilesToAdd(
  { versionedFiles, project }: InitPlan,
  repository: Repository,
): Promise<string[]> {
  if (versionedFiles.length === 0) return [];
  // The files that changed when the user installed commitpact belong in the same commit.
  const candidates = [...versionedFiles, getManifestFile(project)];
  const { lockFile } = project.packageManager;
  if (lockFile !== undefined) candidates.push(lockFile);
  const source = getInstallSource(project);
  if (source.kind === 'tarball') candidates.push(source.file);
  // git leaves out the files that are ignored or unchanged.
  const output = await repository.git([
    'ls-files',
    '-z',
    '--modified',
    '--others',
    '--exclude-standard',
    '--',
    ...candidates,
  ]);
  return output.toString().split('\0').filter(Boolean).sort();
}

async function findValidMessage(linter: Linter): Promise<string | undefined> {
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
