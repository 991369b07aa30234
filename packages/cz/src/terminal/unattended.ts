import { CommitpactError, escapeForLog } from '@commitpact/core';
import type { Ui } from '../ui.ts';
import { styled } from './styled.ts';

/** For scripts. Only a team's additional questions come this far, and each gets its default. */
export const openUnattended = (): Ui => ({
  async ask({ name, default: usual, faultOf }) {
    const fault = await faultOf?.(usual ?? '');
    if (fault === undefined) return usual ?? '';
    throw new CommitpactError(
      `the question "${name}" of .cz-config.js has no flag, and needs an answer (${fault}); give it a default there, or commit on a terminal without --yes`,
    );
  },
  say(tone, text) {
    const output = tone === 'error' || tone === 'warning' ? process.stderr : process.stdout;
    output.write(`${styled(tone, escapeForLog(text), output.columns)}\n`);
  },
  edit: () => undefined,
});
