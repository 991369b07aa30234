import { inspect } from 'node:util';
import { loadLinter, loadConfigOrDefault } from '@commitpact/linter';
import { CommitpactError, escapeForLog } from '@commitpact/core';
import { keepRefused, writeMended } from '../check/fix.ts';
import { CHECK_FLAGS, withOptionsFile } from '../check/flags.ts';
import { findWork } from '../check/items.ts';
import { reportOf } from '../check/report.ts';
import { lintAll } from '../check/results.ts';
import { EXIT, VERSION, defineCommand, getProjectOptions } from '../command.ts';
import { print, toJson, write } from '../output.ts';
import { startProgress } from '../progress.ts';

const REWORD = 'Nothing was pushed. Mend these commits with git commit --amend or git rebase --interactive.';

export default defineCommand({
  operands: '[REMOTE URL]',
  mostOperands: 2,
  flags: CHECK_FLAGS,

  async run(given, [remote]) {
    const flags = withOptionsFile(given);
    const { from, to, last, ci, title, quiet = false } = flags;
    if (remote !== undefined && !flags['pre-push'])
      throw new CommitpactError(`"${remote}" was not expected; see commitpact check --help`);
    const project = getProjectOptions(flags);
    const loading = {
      ...project,
      hasDefault: flags['default-config'],
      seed: {
        ...(flags.extends && { extends: flags.extends }),
        ...(flags['parser-preset'] && { parserPreset: flags['parser-preset'] }),
      },
    };
    if (flags.version || flags['print-config'] !== undefined) {
      print(
        flags.version
          ? VERSION
          : configText((await loadConfigOrDefault(loading)).config, flags['print-config']),
      );
      return EXIT.clean;
    }

    const messageFile = flags.env === undefined ? flags.edit : process.env[flags.env];
    if (flags.env !== undefined && !messageFile)
      throw new CommitpactError(
        `--env names the variable ${flags.env}, which is not set; set it to the message file, or use --edit "$1"`,
      );

    if (flags.fix && messageFile === undefined)
      throw new CommitpactError(
        '--fix rewrites a message file, so it needs --edit; without --fix, the mended message is shown',
      );
    // git works while the config loads.
    const [work, linter] = await allInOrder(
      findWork({
        cwd: project.cwd,
        messageFile,
        from,
        to,
        last,
        fromLastTag: flags['from-last-tag'],
        ci,
        title,
        push: flags['pre-push'] ? { remote } : undefined,
        logArgs: flags['git-log-args'],
        paths: flags.path,
      }),
      loadLinter(loading),
    );
    const progress = startProgress(!quiet && work.size > 1);
    const settings = {
      rejectsFixups: flags['reject-fixups'] === true,
      isStrict: flags.strict === true,
      fixes: flags.fix === true,
      onProgress: (done: number) => progress.update(`checking ${done} of ${work.size} commits`),
    };
    const results = await lintAll(linter, work, settings).finally(progress.stop);

    const [[edited], [first]] = [messageFile === undefined ? [] : work.items, results];
    if (flags.fix && edited && first) writeMended(edited, first);
    const failed = results.filter(({ valid }) => !valid);
    const kept = edited && first?.valid === false ? keepRefused(edited, first) : undefined;
    const lastLine = flags['pre-push'] && failed.length > 0 ? REWORD : kept;
    const text = await reportOf(linter, work, results, { ...flags, cwd: project.cwd });
    if (text !== '') write(`${text}\n`);
    if (lastLine && !quiet) console.error(escapeForLog(lastLine));

    if (
      failed.some(({ errors, warnings }) =>
        [...errors, ...warnings].some(({ isSetupError: isTroubled }) => isTroubled),
      )
    )
      return EXIT.error;
    return failed.length > 0 ? EXIT.findings : EXIT.clean;
  },
});

function configText(config: object, format: string | undefined): string {
  if (format === 'json') return toJson(config);
  if (format === 'text' || format === '') return inspect(config, { depth: null });
  throw new CommitpactError(`--print-config ${format} is unknown; use text or json`);
}

/** If both fail, the first one's error is shown, whichever was quicker. */
async function allInOrder<First, Second>(
  first: Promise<First>,
  second: Promise<Second>,
): Promise<[First, Second]> {
  await Promise.allSettled([first, second]);
  return [await first, await second];
}
