import path from 'node:path';
import format from '@commitlint/format';
import { CommitpactError, getErrorSummary } from '@commitpact/core';
import { majorOf, resolveThrough } from '../installed.ts';
import { importDefault } from '../load/load-config.ts';
import type { Loaded } from '../load/load-config.ts';

/** commitlint's own formatter, in the layout of the project's release, or the module `formatter`. */
export async function formatterOf(
  formatter: string,
  { installed }: Loaded,
  cwd: string,
): Promise<{ format: typeof format; isOwn: boolean }> {
  const isOlder = majorOf(installed) < 21;
  if (/@commitlint[\\/]format(?:[\\/]|$)/.test(formatter))
    return {
      format: (report, options) =>
        format(report, { ...options, legacyOutput: options?.legacyOutput ?? isOlder }),
      isOwn: true,
    };
  try {
    return {
      format: await importDefault(resolveThrough(path.join(cwd, 'package.json'), formatter)),
      isOwn: false,
    };
  } catch (error) {
    throw new CommitpactError(
      `the formatter ${formatter} cannot be loaded: ${getErrorSummary(error)}; install it, or use --format text, json, github or junit`,
    );
  }
}
