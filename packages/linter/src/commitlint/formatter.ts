import path from 'node:path';
import format from '@commitlint/format';
import { CommitpactError, getErrorSummary } from '@commitpact/core';
import { importDefault } from '@commitpact/repo';
import { getCommitlintMajor, resolveThrough } from './installed.ts';
import type { InstalledCommitlint } from './installed.ts';

/**
 * Loads the formatter module `name`. For `@commitlint/format`, it returns our bundled copy, set up to print the same
 * layout as the project's version of commitlint.
 */
export async function loadFormatter(
  name: string,
  { installed }: { installed: InstalledCommitlint | undefined },
  cwd: string,
): Promise<{ format: typeof format; isDefault: boolean }> {
  if (/@commitlint[\\/]format(?:[\\/]|$)/.test(name)) {
    const isLegacy = getCommitlintMajor(installed) < 21;
    return {
      format: (report, options) =>
        format(report, { ...options, legacyOutput: options?.legacyOutput ?? isLegacy }),
      isDefault: true,
    };
  }
  try {
    return {
      format: await importDefault(resolveThrough(path.join(cwd, 'package.json'), name)),
      isDefault: false,
    };
  } catch (error) {
    throw new CommitpactError(
      `"${name}" is not a format or a formatter module that can be loaded. Use text, json, github or junit, or install the module.\nThe error was: ${getErrorSummary(error)}`,
    );
  }
}
