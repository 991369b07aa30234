// A message that has not become a commit waits in git's folder, so that nobody has to type it twice.
import fs from 'node:fs';
import path from 'node:path';
import { CommitpactError, cleanMessage, getHeader, normalizeMessage } from '@commitpact/core';
import { findCommit } from '../git/commits.ts';
import type { Repository } from '../git/repository.ts';
import { writeFileAtomically } from '../write-file.ts';
import { getCommentCharForText, getDefaultMessageFile, hasTemplate } from './edited.ts';
import { readMessageFile } from './message-file.ts';

export const getSavedMessageFile = ({ gitDir }: Repository): string => path.join(gitDir, 'COMMITPACT_MSG');

export function saveMessage(repository: Repository, text: string): void {
  writeFileAtomically(getSavedMessageFile(repository), `${text}\n`);
}

/** The last message that did not become a commit. Another linter's refusal leaves it only in git's own file. */
export async function readSavedMessage(repository: Repository, isUnseen = false): Promise<string> {
  const [kept, gits] = [getSavedMessageFile(repository), getDefaultMessageFile(repository)];
  const timeOf = (file: string): number => fs.statSync(file, { throwIfNoEntry: false })?.mtimeMs ?? 0;
  const head = normalizeMessage((await findCommit(repository, 'HEAD'))?.message ?? '');
  let isOvertaken = false;
  for (const file of [kept, gits].filter(timeOf).sort((a, b) => timeOf(b) - timeOf(a))) {
    const { text } = await readMessageFile(repository, file);
    const mark = await getCommentCharForText(repository, text);
    const message = file === kept ? text : cleanMessage(text, mark, hasTemplate(text, mark));
    if (['', head].includes(normalizeMessage(message))) isOvertaken ||= normalizeMessage(message) === head;
    else if (!isOvertaken || !isUnseen) return message;
    else
      throw new CommitpactError(
        `Another commit was made after the message "${getHeader(message)}" was saved, so it may describe a different change. Retry in a terminal without --yes, or use --type and --subject.`,
      );
  }
  throw new CommitpactError('There is no message to retry. Run commitpact commit without --retry.');
}

export function deleteSavedMessage(repository: Repository): void {
  fs.rmSync(getSavedMessageFile(repository), { force: true });
}
