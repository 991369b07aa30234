// Lays out the text of `--help`.
import type { Command } from './command.ts';

const LINE_WIDTH = 100;

type HelpRow = readonly [term: string, help: string];

export function formatMainHelp(commands: readonly HelpRow[]): string {
  return [
    'Usage: commitpact COMMAND [flags]',
    'commitpact checks commit messages against your commitlint config and against your repository.',
    formatSection('Commands', commands),
    formatSection('Exit codes', [
      ['0', 'The command succeeded.'],
      ['1', 'The command found problems, such as a commit message that breaks a rule.'],
      ['2', 'The command could not run, because of an error in its arguments, in the config or in git.'],
    ]),
    'Run "commitpact COMMAND --help" to see the flags of a command and some examples.',
  ].join('\n\n');
}

export function formatCommandHelp(name: string, summary: string, command: Command): string {
  const { description, examples = [], flags, operands } = command;
  const paragraphs = [summary, ...(description?.split('\n\n') ?? [])];
  const flagRows = Object.entries(flags).map(([flag, { short, value, help }]): HelpRow => [
    `${short ? `-${short},` : '   '} --${flag} ${value ?? ''}`.trimEnd(),
    help,
  ]);
  const sections = [
    `Usage: commitpact ${name} [flags] ${operands ?? ''}`.trimEnd(),
    ...paragraphs.map((paragraph) => wrapText(paragraph, '')),
    formatSection('Flags', flagRows),
  ];
  const exampleTexts = examples.map((example) => `  ${example.command}\n${wrapText(example.help, '      ')}`);
  if (examples.length > 0) sections.push(['Examples:', ...exampleTexts].join('\n'));
  return sections.join('\n\n');
}

function formatSection(title: string, rows: readonly HelpRow[]): string {
  const termWidth = Math.max(...rows.map(([term]) => term.length));
  const lines = rows.map(([term, help]) => wrapText(help, `  ${term.padEnd(termWidth)}  `));
  return [`${title}:`, ...lines].join('\n');
}

/** The first line starts with `prefix`. The other lines are indented by the same width. */
function wrapText(text: string, prefix: string): string {
  const lines: string[] = [];
  for (const word of text.trim().split(/\s+/)) {
    const lastLine = lines.at(-1);
    const hasRoom = lastLine !== undefined && `${prefix}${lastLine} ${word}`.length <= LINE_WIDTH;
    if (hasRoom) lines[lines.length - 1] = `${lastLine} ${word}`;
    else lines.push(word);
  }
  return prefix + lines.join(`\n${' '.repeat(prefix.length)}`);
}
