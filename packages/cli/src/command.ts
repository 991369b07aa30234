import path from 'node:path';
import { CommitpactError, nearestName, formatTable } from '@commitpact/core';
import manifest from '../../../package.json' with { type: 'json' };

export const VERSION = manifest.version;

export const EXIT = { clean: 0, findings: 1, error: 2 } as const;

interface Flag {
  /** What the help shows for the flag's value: `REF`, `[FILE]` if it may be left out, or `PATH...` if several may follow. A switch has none. */
  value?: string;
  short?: string;
  /** Whether each use adds a value. Of any other flag, the last use counts. */
  repeats?: true;
  help: string;
}

type Flags = Readonly<Record<string, Flag>>;

/** A flag whose value is left out is ''. */
export type Given<Known extends Flags> = {
  [Name in keyof Known]?: Known[Name] extends { repeats: true }
    ? string[]
    : Known[Name] extends { value: string }
      ? string
      : boolean;
};

export interface Command<Known extends Flags = Flags> {
  /** What follows the command's name in its help, such as `[TYPE]`. */
  operands?: string;
  mostOperands?: number;
  flags: Known;
  /** Hands the words that it does not know on as operands. */
  passesOn?: boolean;
  /** Whether it asks questions, for which the terminal's library needs standard output. */
  asks?: boolean;
  /** Gives the exit code. A CommitpactError ends the run with its message and `EXIT.error`. */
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

export function getProjectOptions({ cwd, config }: Given<typeof PROJECT_FLAGS>): {
  cwd: string;
  configFile: string | undefined;
} {
  return { cwd: path.resolve(cwd ?? ''), configFile: config };
}

/** Reads flags as commitlint does, but leaves their values as they were typed, with quotes and leading dashes. */
export function parseFlags(
  name: string,
  { flags: known, operands: usage, mostOperands = usage ? 1 : 0, passesOn }: Omit<Command, 'run'>,
  words: string[],
): { flags: Given<Flags>; operands: string[] } {
  const refuse = (fault: string): never => {
    throw new CommitpactError(`${fault}; see commitpact ${name} --help`);
  };
  const flags: Record<string, string | boolean | string[]> = {};
  const [operands, rest]: [string[], string[]] = [[], [...words]];
  const named = (written: string): string | undefined =>
    Object.keys(known).find((flag) => [flag, camelCase(flag), known[flag]?.short].includes(written));
  for (let word; (word = rest.shift()) !== undefined;) {
    const [, dashes, written = '', attached] = /^(--?)([a-z][\w-]*)(?:=(.*))?$/is.exec(word) ?? [];
    const flag = named(written) ?? named(written.replace(/^no-/, ''));
    if (word === '--') operands.push(...(passesOn ? [word] : []), ...rest.splice(0));
    else if (dashes === undefined || (flag === undefined && passesOn)) operands.push(word);
    else if (flag === undefined && dashes === '-' && written.length > 1)
      rest.unshift(
        ...[...written].map(
          (letter, at) => `-${letter}${at === written.length - 1 ? word.slice(at + 2) : ''}`,
        ),
      );
    else if (flag === undefined)
      refuse(
        `${dashes}${written} is no flag of ${name} (did you mean --${nearestName(written, Object.keys(known))}?)`,
      );
    else {
      const { value: kind, repeats } = known[flag] as Flag;
      const isNegated = named(written) === undefined;
      const given = isNegated ? undefined : (attached ?? (takes(kind, rest[0]) ? rest.shift() : undefined));
      if (kind?.startsWith('[') && isNegated) {
        delete flags[flag];
        continue;
      }
      if (kind && !given && !kind.startsWith('[')) refuse(`--${flag} needs a value: --${flag} ${kind}`);
      const value = given ?? '';
      if (kind?.endsWith('...') && takes(kind, rest[0])) rest.unshift(`--${flag}`);
      flags[flag] = !kind
        ? !isNegated && given !== 'false'
        : repeats
          ? [...((flags[flag] ?? []) as string[]), value]
          : value;
    }
  }
  if (!passesOn && operands.length > mostOperands) refuse(`"${operands.at(-1)}" was not expected`);
  return { flags: flags as Given<Flags>, operands };
}

const camelCase = (flag: string): string =>
  flag.replace(/-(\w)/g, (_, letter: string) => letter.toUpperCase());

/** A text such as `- first item` or `--force is gone` has a space, which no flag has before its `=`. */
function takes(kind: string | undefined, next: string | undefined): boolean {
  if (kind === 'ARGS') return next !== undefined;
  if (kind === undefined) return next === 'true' || next === 'false';
  return next !== undefined && !/^--?[a-z][\w-]*(?:=|$)|^--$/i.test(next);
}

export function helpOf(name: string, summary: string, { flags, operands }: Command): string {
  const rows = Object.entries(flags).map(
    ([flag, { short, value, help }]) =>
      [`${short ? `-${short},` : '   '} --${flag} ${value ?? ''}`, help] as const,
  );
  return `Usage: commitpact ${name} [flags]${operands ? ` ${operands}` : ''}\n\n${summary}\n\n${formatTable(rows)}`;
}
