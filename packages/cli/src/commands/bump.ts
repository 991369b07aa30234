import { loadLinter } from '@commitpact/linter';
import type { Linter } from '@commitpact/linter';
import { CommitpactError, formatList, nearestName, normalizeType } from '@commitpact/core';
import type { Message } from '@commitpact/core';
import { applyEdits, openRepository, planBump, readStagedChange } from '@commitpact/repo';
import { EXIT, PROJECT_FLAGS, defineCommand, getProjectOptions } from '../command.ts';
import { print } from '../output.ts';

export default defineCommand({
  operands: '[TYPE]',
  flags: {
    breaking: { help: 'the change breaks something' },
    prerelease: { value: '[ID]', help: 'make a prerelease; default ID: the present one' },
    'release-as': { value: 'VERSION', help: 'a version, or major, minor or patch' },
    summary: {
      value: 'TEXT',
      help: "what a new changeset says; default: the subjects of the branch's commits",
    },
    amend: { help: 'the next commit will replace HEAD, so count from its parent' },
    'dry-run': { help: 'say what would change, and change nothing' },
    ...PROJECT_FLAGS,
  },

  async run(flags, [type]) {
    const project = getProjectOptions(flags);
    const repository = await openRepository(project.cwd);
    const linter = await loadLinter(project);
    if (type === undefined && ['feat', 'fix'].includes(flags.prerelease ?? ''))
      throw new CommitpactError(
        `"${flags.prerelease}" would be the id of the prerelease; put the type first, as in commitpact bump ${flags.prerelease} --prerelease`,
      );
    const message = messageOf(type, flags.breaking === true, linter);
    const change = await readStagedChange(repository, { isAmend: flags.amend });
    const { bumps, changesets, edits, reason } = await planBump(change, linter.settings, {
      message,
      prerelease: flags.prerelease,
      releaseAs: flags['release-as'],
      summary: flags.summary,
    });
    if (reason !== undefined) {
      print(`nothing to bump: ${reason}`);
      return EXIT.clean;
    }

    if (!flags['dry-run']) await applyEdits(change, edits);
    for (const { file, from, to } of bumps) print(`${file}: ${from} -> ${to}`);
    for (const { file, name, level } of changesets) print(`${file}: ${name} ${level}`);
    const files = formatList(
      edits.map(({ path }) => path),
      'and',
    );
    print(
      edits.length === 0
        ? 'that is set and staged already'
        : `${flags['dry-run'] ? 'would set and stage' : 'set and staged'} ${files}`,
    );
    if (edits.some(({ staged }) => staged && !staged.old && staged.now.toString().endsWith('---\n')))
      print('it says nothing yet: write its text for the changelog and stage it again, or use --summary');
    if (linter.settings.version.strategy === 'release')
      print(
        `only a release commit may carry that, as in git commit -m "chore(release): ${bumps.length === 1 ? bumps[0]?.to : 'publish'}"`,
      );
    return EXIT.clean;
  },
});

/** The commit to come, as far as the version depends on it. `feat!` is a breaking feature. */
function messageOf(
  written: string | undefined,
  isBreaking: boolean,
  { config, settings }: Linter,
): Message | undefined {
  if (written === undefined && !isBreaking) return undefined;
  const word = written?.replace(/!$/, '');
  const [level, when, listed] = config.rules['type-enum'] ?? [];
  const known = [
    ...(level && when === 'always' ? ((listed ?? []) as string[]) : []),
    ...Object.keys(settings.version.bumps ?? {}),
  ];
  const type =
    word === undefined
      ? undefined
      : (known.find((each) => each === word) ??
        known.find((each) => normalizeType(each) === normalizeType(word)));
  if (word !== undefined && type === undefined && (level || /^(?:major|minor|patch)$/.test(word))) {
    const way = /^(?:major|minor|patch|v?\d.*)$/.test(word)
      ? `--release-as ${word}`
      : nearestName(word, known);
    throw new CommitpactError(`"${word}" is no commit type; did you mean commitpact bump ${way}?`);
  }
  return {
    header: written ?? '',
    lines: [],
    type: type ?? word,
    scope: undefined,
    subject: undefined,
    isBreaking: isBreaking || word !== written,
  };
}
