import { describeFinding } from '@commitpact/api-diff';
import { loadConfig, settingsOf } from '@commitpact/bridge';
import { CommitpactError, count } from '@commitpact/core';
import {
  apiDiffOf,
  changeBetween,
  openRepository,
  requireCommit,
  stagedChange,
  treeOf,
} from '@commitpact/repo';
import { EXIT, PROJECT_FLAGS, defineCommand, projectOf } from '../command.ts';
import { print } from '../output.ts';

export default defineCommand({
  flags: {
    from: { short: 'f', value: 'REF', help: 'the earlier state; default: HEAD, or the parent of --to' },
    to: { short: 't', value: 'REF', help: 'the later state; default: what is staged' },
    ...PROJECT_FLAGS,
  },

  async run(flags) {
    const project = projectOf(flags);
    const repository = await openRepository(project.cwd);
    const { settings, faults } = settingsOf((await loadConfig(project)).config);
    if (faults.api !== undefined) throw new CommitpactError(faults.api);

    const to = flags.to === undefined ? undefined : await requireCommit(repository, flags.to, '--to');
    const from =
      flags.from === undefined && to
        ? to.parents[0]
        : (await requireCommit(repository, flags.from ?? 'HEAD', '--from')).sha;
    const after = to ? await treeOf(repository, to.sha) : (await stagedChange(repository)).after;
    const { breaking, added, unchecked } = await apiDiffOf(
      changeBetween(await treeOf(repository, from), after, from ? [from] : []),
      settings,
    );

    const section = (title: string, lines: readonly string[]): void => {
      if (lines.length > 0) print(`${title}\n${lines.join('\n').replace(/^/gm, '  ')}\n`);
    };
    section(count(breaking.length, 'breaking change'), breaking.map(describeFinding));
    section(count(added.length, 'addition'), added.map(describeFinding));
    section(
      'not checked',
      unchecked.map(({ file, reason }) => `${file}: ${reason}`),
    );
    const level = breaking.length > 0 ? 'major' : added.length > 0 ? 'minor' : undefined;
    const between = `from ${flags.from ?? (to ? 'its parent' : 'HEAD')} to ${flags.to ?? 'what is staged'}`;
    print(
      level
        ? `${between}, the public API needs a ${level} bump`
        : `${between}, no change to the public API was found; a patch will do`,
    );
    if (!to && (await repository.ask(['diff', '--quiet', '--no-ext-diff', '--no-textconv'])) === undefined)
      print('edits that are not staged were left out; stage them with git add');
    return breaking.length > 0 ? EXIT.findings : EXIT.clean;
  },
});
