import { formatCount, formatTable } from '@commitpact/core';
import { openRepository } from '@commitpact/repo';
import { formatSetupProblems, checkSetup } from '@commitpact/setup';
import { EXIT, PROJECT_FLAGS, defineCommand, getProjectOptions, resolveConfigFlag } from '../command.ts';
import { print } from '../output.ts';

export default defineCommand({
  description: `The command checks the git hooks, the installed packages, the config and the commit prompt. It also
    runs your commit-msg hook on a test message that should be rejected. It changes no file, and it exits with 1 if
    it finds a problem.`,
  examples: [{ command: 'commitpact doctor', help: 'Find out why a bad commit message was accepted.' }],
  flags: PROJECT_FLAGS,

  async run(flags) {
    const project = getProjectOptions(flags);
    const repository = await openRepository(project.cwd);
    const report = await checkSetup(repository, { configFile: resolveConfigFlag(project) });
    const problemCount = report.problems.length;
    const sections = [
      // The check mark takes the place of the table's indent.
      formatTable(report.workingParts).replace(/^ {2}/gm, '✔ '),
      formatSetupProblems(report.problems),
      report.note,
      problemCount === 0 ? 'New commits will be checked.' : `${formatCount(problemCount, 'problem')} found.`,
    ];
    print(sections.filter(Boolean).join('\n\n'));
    return problemCount === 0 ? EXIT.clean : EXIT.findings;
  },
});
