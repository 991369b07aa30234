import path from 'node:path';
import { CommitpactError, formatList } from '@commitpact/core';
import { isFile, openRepository } from '@commitpact/repo';
import { audit } from '@commitpact/setup';
import { auditAsJson } from '../audit/format-json.ts';
import { auditAsMarkdown } from '../audit/format-markdown.ts';
import { auditAsText } from '../audit/format-text.ts';
import { EXIT, PROJECT_FLAGS, defineCommand, getProjectOptions } from '../command.ts';
import { write } from '../output.ts';
import { startProgress } from '../progress.ts';

const FORMATS = new Map(Object.entries({ text: auditAsText, json: auditAsJson, markdown: auditAsMarkdown }));
const NAMES = formatList([...FORMATS.keys()], 'or');

export default defineCommand({
  flags: {
    from: { short: 'f', value: 'REF', help: 'the commits after REF; default: the last 300' },
    to: { short: 't', value: 'REF', help: 'the commits up to REF; default: HEAD' },
    format: { short: 'o', value: 'NAME', help: `${NAMES}; default: text` },
    api: { help: "compare the releases' public API; --no-api leaves that out" },
    ...PROJECT_FLAGS,
  },

  async run({ from, to, format = 'text', api = true, ...flags }) {
    const formatter = FORMATS.get(format);
    if (!formatter) throw new CommitpactError(`--format ${format} is unknown; use ${NAMES}`);
    const { cwd, configFile: named } = getProjectOptions(flags);
    const repository = await openRepository(cwd);
    const file = named && path.resolve(cwd, named);
    if (file && !isFile(file))
      throw new CommitpactError(`--config names ${named}, which does not exist; correct the path`);

    const progress = startProgress();
    const request = { from, to, comparesApi: api, configFile: file && path.relative(repository.root, file) };
    write(`${formatter(await audit(repository, request, progress.update).finally(progress.stop))}\n`);
    return EXIT.clean;
  },
});
