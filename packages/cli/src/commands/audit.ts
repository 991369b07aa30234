import path from 'node:path';
import { CommitpactError, formatList } from '@commitpact/core';
import { openRepository } from '@commitpact/repo';
import { auditHistory } from '@commitpact/setup';
import { formatAuditAsJson } from '../audit/format-json.ts';
import { formatAuditAsMarkdown } from '../audit/format-markdown.ts';
import { formatAuditAsText } from '../audit/format-text.ts';
import { EXIT, PROJECT_FLAGS, defineCommand, getProjectOptions, resolveConfigFlag } from '../command.ts';
import { write } from '../output.ts';
import { startProgress } from '../progress.ts';

const FORMATTERS = new Map([
  ['text', formatAuditAsText],
  ['json', formatAuditAsJson],
  ['markdown', formatAuditAsMarkdown],
]);
const FORMAT_NAMES = formatList([...FORMATTERS.keys()], 'or');

export default defineCommand({
  description: `The audit also lists the releases whose version bump was too small for their commits, or for their
    changes to the public API. It needs no config and changes no file. It exits with 0 even if it finds problems.`,
  examples: [
    { command: 'commitpact audit', help: 'Audit the last 300 commits.' },
    {
      command: 'commitpact audit --from v1.0.0 --format markdown',
      help: 'Audit the commits after v1.0.0, and print a report that you can paste into a pull request.',
    },
  ],
  flags: {
    from: {
      short: 'f',
      value: 'REF',
      help: 'Audit the commits after REF. The default is the last 300 commits.',
    },
    to: { short: 't', value: 'REF', help: 'Audit the commits up to REF. The default is HEAD.' },
    format: { short: 'o', value: 'NAME', help: `Print the report as ${FORMAT_NAMES}. The default is text.` },
    api: { help: 'Compare the public API of the releases. This is the default. Use --no-api to skip it.' },
    ...PROJECT_FLAGS,
  },

  async run({ from, to, format = 'text', api = true, ...flags }) {
    const formatReport = FORMATTERS.get(format);
    if (!formatReport) throw new CommitpactError(`The format "${format}" is unknown. Use ${FORMAT_NAMES}.`);
    const project = getProjectOptions(flags);
    const repository = await openRepository(project.cwd);
    const configPath = resolveConfigFlag(project);
    const configFile = configPath && path.relative(repository.root, configPath);

    const progress = startProgress();
    const request = { from, to, configFile, shouldCompareApi: api };
    const report = await auditHistory(repository, request, progress.update).finally(progress.stop);
    write(`${formatReport(report)}\n`);
    return EXIT.clean;
  },
});
