import fs from 'node:fs';
import path from 'node:path';
import { decodeText } from '@commitpact/core';
import type { VersionOptions } from '@commitpact/core';
import { checkRequirements } from '@commitpact/release';
import type { Requirements, VersionFile } from '@commitpact/release';
import { MAX_PROBLEMS_SHOWN } from '@commitpact/rules';
import type { ChangeState, VersionFixFacts } from '@commitpact/rules';
import type { Change } from '../change/change.ts';
import { isCommitOfPaths } from '../change/edited.ts';
import { findCommit } from '../git/commits.ts';
import { isFile } from '../load-module.ts';
import { findVersionLine, readVersion } from '../project/version-files.ts';

export async function readVersionFixFacts(
  commit: Change,
  branch: Change,
  requirements: Requirements,
  options: VersionOptions,
): Promise<VersionFixFacts> {
  const head = await findCommit(commit.repository, 'HEAD');
  const stateOf = ({
    isStaged = false,
    isAmend = false,
    spansCommits = false,
    sha,
  }: Change): ChangeState => ({
    isStaged,
    isAmend,
    spansCommits,
    isBelowHead: sha !== undefined && sha !== head?.sha,
  });
  const files = checkRequirements(requirements, options)
    .slice(0, MAX_PROBLEMS_SHOWN)
    .map(async (problem) => {
      if (!('fix' in problem)) return { line: undefined, onDisk: undefined };
      const { requirement, fix } = problem;
      const change = requirement.kind === 'branch' ? branch : commit;
      const bytes = await change.after.read(fix.file.path);
      return {
        line: bytes && (await findVersionLine(decodeText(bytes).text, fix.file)),
        onDisk: await versionOnDisk(change, fix.file, options),
      };
    });
  return {
    commit: stateOf(commit),
    branch: stateOf(branch),
    isCommitOfPaths: isCommitOfPaths(),
    files: await Promise.all(files),
  };
}

async function versionOnDisk(
  change: Change,
  file: VersionFile,
  options: VersionOptions,
): Promise<string | undefined> {
  const onDisk = path.join(change.repository.root, file.path);
  if (!change.isStaged || !isFile(onDisk)) return undefined;
  const working = change.after.withFiles(new Map([[file.path, fs.readFileSync(onDisk)]]));
  return (await readVersion(working, file, options)).version?.text;
}
