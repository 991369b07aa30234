import path from 'node:path';
import { CommitpactError, formatList } from '@commitpact/core';
import { loadModule } from '@commitpact/repo';
import { PROJECT_FLAGS, parseFlags } from '../command.ts';
import type { Given } from '../command.ts';

export const FORMATS = ['text', 'json', 'github', 'junit'];

/** Ours, and every flag of commitlint 19 to 21. */
export const CHECK_FLAGS = {
  edit: { short: 'e', value: '[FILE]', help: "lint the message in FILE; default: git's own message file" },
  env: { short: 'E', value: 'NAME', help: 'lint the message in the file that this variable names' },
  from: { short: 'f', value: '[REF]', help: 'lint the commits after REF' },
  to: { short: 't', value: '[REF]', help: 'lint the commits up to REF; default: HEAD' },
  last: { short: 'l', help: 'lint the last commit' },
  'from-last-tag': { help: 'lint the commits after the last tag' },
  ci: { help: 'lint the commits of the pull request or the branch that CI runs for' },
  title: { help: "with --ci, also lint the pull request's title against the whole change" },
  'pre-push': { help: "in a pre-push hook, lint what the push would send; give it the hook's arguments" },
  path: { value: 'PATH...', repeats: true, help: 'only the commits that touch these paths' },
  'git-log-args': { value: 'ARGS', help: 'only the commits that git log lists with these arguments' },
  fix: { help: 'with --edit, mend in the file what has one right answer, and lint the result' },
  'reject-fixups': { help: 'fail fixup!, squash! and amend! commits' },
  format: { short: 'o', value: 'NAME', help: `${formatList([...FORMATS, 'a module'], 'or')}; default: text` },
  strict: { short: 's', help: 'count warnings as findings' },
  quiet: { short: 'q', help: 'print no report' },
  verbose: { short: 'V', help: 'also show the messages that pass' },
  color: { short: 'c', help: 'use colour on a terminal; --no-color turns it off' },
  'legacy-output': { help: 'lay the report out as commitlint 19 and 20 do' },
  'help-url': { short: 'H', value: '[URL]', help: 'the link under each failure' },
  extends: { short: 'x', value: 'NAME...', repeats: true, help: 'shareable configs to extend' },
  'parser-preset': { short: 'p', value: 'NAME', help: 'the parser preset to use' },
  'default-config': { help: "without a config, use config-conventional's rules" },
  'print-config': { value: '[FORMAT]', help: 'print the resolved config as text or json, and lint nothing' },
  options: { value: 'FILE', help: 'a JSON file or a module that holds more of these flags' },
  version: { short: 'v', help: "print commitpact's version" },
  ...PROJECT_FLAGS,
} as const;

export type CheckFlags = Given<typeof CHECK_FLAGS>;

/** The command line wins over the file of `--options`. */
export function withOptionsFile(flags: CheckFlags): CheckFlags {
  if (flags.options === undefined) return flags;
  const options = loadModule(path.resolve(flags.options));
  if (typeof options !== 'object' || options === null || Array.isArray(options))
    throw new CommitpactError(`${flags.options} (--options) must hold an object, such as { "from": "main" }`);
  const words = Object.entries(options).flatMap(([name, value]) =>
    [value as unknown]
      .flat()
      .filter((each) => each !== undefined && each !== null && each !== false)
      .map((each) => (each === true ? `--${name}` : `--${name}=${String(each)}`)),
  );
  const fromFile = parseFlags('check', { flags: CHECK_FLAGS }, words).flags;
  return { color: !('color' in options && options.color === false), ...fromFile, ...flags };
}
