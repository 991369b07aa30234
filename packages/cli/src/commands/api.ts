import { bumpOf, describeFinding } from '@commitpact/api-diff';
import type { ApiDiff } from '@commitpact/api-diff';
import { loadConfig, resolveConfigSettings } from '@commitpact/linter';
import { CommitpactError, formatCount } from '@commitpact/core';
import {
  diffPublicApi,
  createChange,
  openRepository,
  requireCommit,
  readStagedChange,
  readCommitTree,
} from '@commitpact/repo';
import { EXIT, PROJECT_FLAGS, defineCommand, getProjectOptions } from '../command.ts';
import { print, toJson, write } from '../output.ts';

export default defineCommand({
  flags: {
    from: { short: 'f', value: 'REF', help: 'the earlier state; default: HEAD, or the parent of --to' },
    to: { short: 't', value: 'REF', help: 'the later state; default: what is staged' },
    format: { short: 'o', value: 'NAME', help: 'text or json; default: text' },
    ...PROJECT_FLAGS,
  },

  async run(flags) {
    const { format = 'text' } = flags;
    if (format !== 'text' && format !== 'json')
      throw new CommitpactError(`--format ${format} is unknown; use text or json`);
    const project = getProjectOptions(flags);
    const repository = await openRepository(project.cwd);
    const { settings, optionErrors: faults } = resolveConfigSettings((await loadConfig(project)).config);
    if (faults.api !== undefined) throw new CommitpactError(faults.api);

    const to = flags.to === undefined ? undefined : await requireCommit(repository, flags.to, '--to');
    const from =
      flags.from === undefined && to
        ? to.parents[0]
        : (await requireCommit(repository, flags.from ?? 'HEAD', '--from')).sha;
    const after = to ? await readCommitTree(repository, to.sha) : (await readStagedChange(repository)).after;
    const diff = await diffPublicApi(
      createChange(await readCommitTree(repository, from), after, from ? [from] : []),
      settings,
    );

    const { breaking: breaks, added: additions, unchecked } = diff;
    const exit = breaks.length > 0 ? EXIT.findings : EXIT.clean;
    if (format === 'json') {
      write(`${toJson({ bump: bumpOf(diff), breaks, additions, unchecked })}\n`);
      return exit;
    }
    printDiff(diff, `from ${flags.from ?? (to ? 'its parent' : 'HEAD')} to ${flags.to ?? 'what is staged'}`);
    if (!to && (await repository.tryGit(['diff', '--quiet', '--no-ext-diff', '--no-textconv'])) === undefined)
      print('edits that are not staged were left out; stage them with git add');
    return exit;
  },
});

function printDiff(diff: ApiDiff, between: string): void {
  const { breaking, added, unchecked } = diff;
  const section = (title: string, lines: readonly string[]): void => {
    if (lines.length > 0) print(`${title}\n${lines.join('\n').replace(/^/gm, '  ')}\n`);
  };
  section(formatCount(breaking.length, 'breaking change'), breaking.map(describeFinding));
  section(formatCount(added.length, 'addition'), added.map(describeFinding));
  section(
    'not checked',
    unchecked.map(({ file, reason }) => `${file}: ${reason}`),
  );
  const bump = bumpOf(diff);
  const verdict =
    bump === 'patch'
      ? 'no change to the public API was found; a patch will do'
      : `the public API needs a ${bump} bump`;
  const doubt = bump !== 'major' && unchecked.length > 0 ? ', as far as it was checked' : '';
  print(`${between}, ${verdict}${doubt}`);
}
