import fs from 'node:fs';
import path from 'node:path';
import { decodeText, listOf, wordOfType } from '@commitpact/core';
import type { VersionFault, VersionFile } from '@commitpact/release';
import { findCommit, isCommitOfPaths, isFile, lineOfVersion, readVersion } from '@commitpact/repo';
import type { Change } from '@commitpact/repo';
import type { Context } from '../session.ts';

/** A fault of `change` with the way to mend it. */
export async function describeFault(context: Context, change: Change, fault: VersionFault): Promise<string> {
  const { demand, problem, fix } = fault;
  const command = context.hasCommand ? commandFor(context, change, fault) : undefined;
  const way = command ? ` (${command})` : '';
  if (!fix) return demand.kind === 'changeset' && fault.isGap ? problem + way : problem;
  const { file, alsoIn } = fix;
  const versions = fix.versions.map(({ text }) => text);
  const unstaged = await unstagedVersion(context, change, file);
  if (unstaged !== undefined && versions.includes(unstaged))
    return isCommitOfPaths()
      ? `${problem}; ${unstaged} is not staged for this commit, which takes only the paths that it names: name ${file.path} too`
      : `${problem}; ${unstaged} is in the working tree but not staged: run git add ${file.path}`;
  const also = alsoIn.length > 0 ? `, also in ${listOf(alsoIn, 'and')}` : '';
  if (demand.kind === 'frozen') return `${problem}; set it back to ${versions[0]}${also}`;
  const where = (await isBelowHead(change)) ? ' in that commit, with git rebase --interactive' : '';
  return `${problem}; set it to ${listOf(versions, 'or')}${also}${where}${way}`;
}

/** An amend would mend another commit than the one at fault. */
async function isBelowHead({ repository, sha }: Change): Promise<boolean> {
  return sha !== undefined && sha !== (await findCommit(repository, 'HEAD'))?.sha;
}

async function unstagedVersion(
  { settings }: Context,
  change: Change,
  file: VersionFile,
): Promise<string | undefined> {
  const onDisk = path.join(change.repository.top, file.path);
  if (!change.isStaged || !isFile(onDisk)) return undefined;
  const working = change.after.withFiles(new Map([[file.path, fs.readFileSync(onDisk)]]));
  return (await readVersion(working, file, settings.version)).version?.text;
}

function commandFor({ message }: Context, change: Change, { demand, fix }: VersionFault): string | undefined {
  const { kind } = demand;
  const isForBranch = kind === 'branch' || kind === 'changeset';
  if ((kind !== 'changeset' && demand.least === 'none') || (change.isSum && !isForBranch)) return undefined;
  const namesType = kind === 'commit' || (isForBranch && change.isStaged);
  const [version] = fix?.versions ?? [];
  return [
    'commitpact bump',
    namesType && message.type !== undefined && wordOfType(message.type),
    namesType && message.isBreaking && '--breaking',
    version?.prerelease && '--prerelease',
    (change.isAmend || (!change.isStaged && !isForBranch)) && '--amend',
  ]
    .filter(Boolean)
    .join(' ');
}

export async function placeOf(
  { after }: Change,
  { path: file, fix }: VersionFault,
): Promise<{ file: string; line: number | undefined } | undefined> {
  if (file === undefined) return undefined;
  const bytes = fix && (await after.read(file));
  return { file, line: bytes && (await lineOfVersion(decodeText(bytes).text, fix.file)) };
}
