/** What the arguments of `git commit` say about the commit. */
export interface CommitArguments {
  isAmend: boolean;
  allowsEmpty: boolean;
  /** Tracked files are taken from the working tree. */
  takesAll: boolean;
  cleanup: string | undefined;
  paths: string[];
  /** Every option as it was written, such as `-s` and `--trail`. */
  options: { name: string; value?: string | undefined }[];
}

const GLOBAL_WITH_VALUE = [
  '-c',
  '-C',
  '--git-dir',
  '--work-tree',
  '--namespace',
  '--config-env',
  '--attr-source',
];
const LONG_WITH_VALUE = [
  'message',
  'file',
  'author',
  'date',
  'reedit-message',
  'reuse-message',
  'fixup',
  'squash',
  'trailer',
  'template',
  'cleanup',
  'pathspec-from-file',
];

/** git takes any start of a long option for the option. */
export const matchesGitOption = (written: string, long: string, short = ''): boolean =>
  written === short || (written.length > 2 && long.startsWith(written));

/** Splits a git command line, program included, into its subcommand and what follows. */
export function splitGitCommand([program = '', ...args]: readonly string[]): {
  name: string;
  args: string[];
} {
  const dashed = /git-([a-z-]+)(?:\.exe)?$/.exec(program)?.[1];
  if (dashed) return { name: dashed, args };
  let index = 0;
  while (args[index]?.startsWith('-')) index += GLOBAL_WITH_VALUE.includes(args[index] ?? '') ? 2 : 1;
  return { name: args[index] ?? '', args: args.slice(index + 1) };
}

/** Follows git: long options may be cut short, and a message may look like an option. */
export function parseCommitArguments(args: readonly string[]): CommitArguments {
  const found: CommitArguments = {
    isAmend: false,
    allowsEmpty: false,
    takesAll: false,
    cleanup: undefined,
    paths: [],
    options: [],
  };
  const rest = [...args];
  for (let word; (word = rest.shift()) !== undefined;) {
    if (word === '--') found.paths.push(...rest.splice(0));
    else if (word.startsWith('--')) {
      const [name = '', attached] = word.slice(2).split(/=(.*)/s);
      const is = (option: string): boolean => name.length > 1 && option.startsWith(name);
      const value = attached ?? (LONG_WITH_VALUE.some(is) ? rest.shift() : undefined);
      found.options.push({ name: `--${name}`, value });
      if (is('amend') || is('no-amend')) found.isAmend = is('amend');
      if (is('cleanup')) found.cleanup = value;
      found.allowsEmpty ||= name === 'allow-empty';
      found.takesAll ||= name === 'all';
    } else if (word.startsWith('-')) {
      const [, flags = '', valued = '', attached] = /^-([^mFcCtSu]*)(.?)(.*)$/s.exec(word) ?? [];
      found.options.push(...[...flags, ...valued].map((letter) => ({ name: `-${letter}` })));
      found.takesAll ||= flags.includes('a');
      if (/[mFcCt]/.test(valued) && !attached) rest.shift();
    } else found.paths.push(word);
  }
  return found;
}
