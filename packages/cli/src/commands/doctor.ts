import path from 'node:path';
import { CommitpactError, formatCount, formatTable } from '@commitpact/core';
import { isFile, openRepository } from '@commitpact/repo';
import { describeFindings, examine } from '@commitpact/setup';
import { EXIT, PROJECT_FLAGS, defineCommand, getProjectOptions } from '../command.ts';
import { print } from '../output.ts';

export default defineCommand({
  flags: PROJECT_FLAGS,

  async run(flags) {
    const { cwd, configFile } = getProjectOptions(flags);
    const repository = await openRepository(cwd);
    const file = configFile && path.resolve(cwd, configFile);
    if (file && !isFile(file))
      throw new CommitpactError(`--config names ${configFile}, which does not exist; correct the path`);

    const { findings, sound, note } = await examine(repository, { configFile: file });
    const sections = [
      formatTable(sound).replace(/^ {2}/gm, '✔ '),
      describeFindings(findings),
      note,
      findings.length === 0 ? 'Commits are checked.' : `${formatCount(findings.length, 'problem')} found.`,
    ];
    print(sections.filter(Boolean).join('\n\n'));
    return findings.length === 0 ? EXIT.clean : EXIT.findings;
  },
});
