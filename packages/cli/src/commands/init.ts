import path from 'node:path';
import { CommitpactError, formatList } from '@commitpact/core';
import { CI_SERVICES, init, link } from '@commitpact/setup';
import { EXIT, PROJECT_FLAGS, defineCommand } from '../command.ts';
import { print } from '../output.ts';
import { startProgress } from '../progress.ts';

export default defineCommand({
  asks: true,
  flags: {
    yes: { short: 'y', help: 'take what is proposed, without asking' },
    'dry-run': { short: 'n', help: 'show what would be done, and change nothing' },
    ci: {
      value: 'NAME',
      help: `the CI job to add: ${formatList(CI_SERVICES, 'or')}; default: the service in use`,
    },
    'pre-push': { help: 'also add a hook that checks what a push would send' },
    link: { help: 'only switch the hooks on in this clone, as an install does' },
    cwd: PROJECT_FLAGS.cwd,
  },

  async run({
    yes = false,
    'dry-run': isDryRun = false,
    ci,
    'pre-push': prePush,
    link: onlyLinks,
    cwd = '',
  }) {
    const service = CI_SERVICES.find((name) => name === ci);
    if (ci !== undefined && !service)
      throw new CommitpactError(`--ci ${ci} is unknown; use ${formatList(CI_SERVICES, 'or')}`);
    if (onlyLinks && (isDryRun || service || prePush))
      throw new CommitpactError('--link does one thing only; leave out --dry-run, --ci and --pre-push');
    if (onlyLinks) return (await link(path.resolve(cwd))) ? EXIT.clean : EXIT.findings;
    const canAsk = process.stdin.isTTY && process.stdout.isTTY;
    if (!canAsk && !yes && !isDryRun)
      throw new CommitpactError(
        'init asks questions, and this is no terminal; add --yes to take what it proposes, or --dry-run to see that',
      );

    const { update: progress, stop } = startProgress();
    const say = (text: string): void => (stop(), print(text));
    const isDone = await init({
      cwd: path.resolve(cwd),
      ci: service,
      prePush,
      asks: canAsk && !yes,
      isDryRun,
      say,
      progress,
    }).finally(stop);
    return isDone ? EXIT.clean : EXIT.findings;
  },
});
