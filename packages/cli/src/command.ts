import path from 'node:path';
import { CommitpactError, nearestName, table } from '@commitpact/core';
import parseWords from 'yargs-parser';

export const EXIT = { clean: 0, findings: 1, trouble: 2 } as const;

interface Flag {
  /** What the help shows for the flag's value: `REF`, or `[FILE]` if it may be left out. A switch has none. */
  value?: string;
  short?: string;
  help: string;
}

type Flags = Readonly<Record<string, Flag>>;

/** A flag whose value is left out is ''. */
export type Given<Known extends Flags> = {
  [Name in keyof Known]?: Known[Name] extends { value: string } ? string : boolean;
};

export interface Command<Known extends Flags = Flags> {
  /** What follows the command's name in its help, such as `[TYPE]`. */
  operands?: string;
  flags: Known;
  /** Hands the words that it does not know on as operands. */
  passesOn?: boolean;
  /** Whether it asks questions, for which the terminal's library needs standard output. */
  asks?: boolean;
  /** Gives the exit code. A CommitpactError ends the run with its message and `EXIT.trouble`. */
  run(flags: Given<Known>, operands: string[]): Promise<number>;
}

export const defineCommand = <const Known extends Flags>(command: Command<Known>): Command<Known> => command;

/** The flags of every command that reads the project's config. */
export const PROJECT_FLAGS = {
  config: {
    short: 'g',
    value: 'FILE',
    help: 'the commitlint config; default: the one that commitlint finds',
  },
  cwd: { short: 'd', value: 'FOLDER', help: 'the folder to run in' },
} as const;

export function projectOf({ cwd, config }: Given<typeof PROJECT_FLAGS>): {
  cwd: string;
  configFile: string | undefined;
} {
  return { cwd: path.resolve(cwd ?? ''), configFile: config };
}

export function parseFlags(
  name: string,
  { flags: known, operands: usage, passesOn }: Command,
  words: string[],
): { flags: Given<Flags>; operands: string[] } {
  const entries = Object.entries(known);
  const { _: rest, ...given } = parseWords(words, {
    alias: Object.fromEntries(entries.flatMap(([flag, { short }]) => (short ? [[flag, short]] : []))),
    string: entries.filter(([, { value }]) => value).map(([flag]) => flag),
    boolean: entries.filter(([, { value }]) => !value).map(([flag]) => flag),
    configuration: {
      'camel-case-expansion': false,
      'dot-notation': false,
      'duplicate-arguments-array': false,
      'parse-positional-numbers': false,
      'strip-aliased': true,
      'unknown-options-as-args': passesOn === true,
    },
  });
  const operands = rest.map(String);
  const refuse = (fault: string): never => {
    throw new CommitpactError(`${fault}; see commitpact ${name} --help`);
  };
  for (const [flag, value] of Object.entries(given)) {
    const wanted = Object.hasOwn(known, flag) ? known[flag] : undefined;
    if (!wanted)
      refuse(
        `${flag.length > 1 ? '--' : '-'}${flag} is no flag of ${name} (did you mean --${nearestName(flag, Object.keys(known))}?)`,
      );
    else if (wanted.value && (typeof value !== 'string' || (value === '' && !wanted.value.startsWith('['))))
      refuse(`--${flag} needs a value: --${flag} ${wanted.value}`);
  }
  if (!passesOn && operands.length > (usage ? 1 : 0)) refuse(`"${operands.at(-1)}" was not expected`);
  return { flags: given, operands };
}

export function helpOf(name: string, summary: string, { flags, operands }: Command): string {
  const rows = Object.entries(flags).map(
    ([flag, { short, value, help }]) =>
      [`${short ? `-${short},` : '   '} --${flag} ${value ?? ''}`, help] as const,
  );
  return `Usage: commitpact ${name} [flags]${operands ? ` ${operands}` : ''}\n\n${summary}\n\n${table(rows)}`;
}
