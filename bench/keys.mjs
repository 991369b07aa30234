// Counts the key presses that each prompt needs for three typical commits. The prompts run in a real terminal.
// The letters of the subject are not counted, because they are the same for every prompt.
//   npm run setup && node bench/keys.mjs
import { execFileSync } from 'node:child_process';
import path from 'node:path';
import { SCRATCH_ENV, installInScratch, writeFiles } from '../scripts/scratch.mjs';
import { KEY, Terminal } from '../scripts/terminal.mjs';

const TYPES = ['feat', 'fix', 'docs', 'style', 'refactor', 'perf', 'test', 'chore'];
const SCOPES = ['api', 'cli', 'core'];
const COMMITS = [
  { header: 'fix(api): ACME-7 retry once', files: ['packages/api/a.js'] },
  { header: 'docs: ACME-7 explain retries', files: ['README.md'] },
  { header: 'feat(api,cli): ACME-7 add an export', files: ['packages/api/a.js', 'packages/cli/a.js'] },
];
const DOWN = KEY.down;
const UP = '\x1b[A';

/**
 * `answers` has the shortest input that we found for each commit in `COMMITS`.
 * Each key is a part of a question's text, and its value lists the keys to press before Enter.
 */
const PROMPTS = {
  commitpact: {
    command: ['commitpact', 'commit'],
    answers: [
      { 'type of change': [DOWN], SCOPE: [], TICKET: [], SHORT: [], LONGER: [], BREAKING: [], ISSUES: [] },
      { 'type of change': [], SCOPE: [], TICKET: [], SHORT: [], LONGER: [], ISSUES: [] },
      { 'type of change': [], SCOPE: [], TICKET: [], SHORT: [], LONGER: [], BREAKING: [], ISSUES: [] },
    ],
  },
  'cz-git': {
    command: ['czg'],
    answers: [
      { 'type of change': [DOWN], SCOPE: [], SHORT: [...'ACME-7 '], LONGER: [], BREAKING: [], ISSUES: [] },
      { 'type of change': ['d'], SCOPE: [UP], SHORT: [...'ACME-7 '], LONGER: [], ISSUES: [] },
      {
        'type of change': [],
        SCOPE: ['u'],
        'SCOPE of this change:': [...'api,cli'],
        SHORT: [...'ACME-7 '],
        LONGER: [],
        BREAKING: [],
        ISSUES: [],
      },
    ],
  },
  'cz-customizable': {
    command: ['cz-customizable'],
    answers: [
      { 'type of change': [DOWN], SCOPE: [], ticket: ['7'], SHORT: [], LONGER: [], BREAKING: [], ISSUES: [] },
      { 'type of change': ['3'], SCOPE: ['4'], ticket: ['7'], SHORT: [], LONGER: [], ISSUES: [] },
      {
        'type of change': [],
        SCOPE: [UP],
        'SCOPE of this change:': [...'api,cli'],
        ticket: ['7'],
        SHORT: [],
        LONGER: [],
        BREAKING: [],
        ISSUES: [],
      },
    ],
  },
};

const scratch = installInScratch(['@commitlint/cli@20', 'czg@1', 'cz-customizable@7']);
const PATH = [path.join(scratch, 'node_modules/.bin'), process.env.PATH].join(path.delimiter);
const env = { ...SCRATCH_ENV, PATH };
const commonSettings = {
  types: TYPES.map((value) => ({ value, name: `${value}:` })),
  scopes: SCOPES.map((name) => ({ name })),
  allowCustomScopes: true,
  allowBreakingChanges: ['feat', 'fix'],
};
const FILES = {
  'package.json': JSON.stringify({ name: 'app', private: true, workspaces: ['packages/*'] }),
  ...Object.fromEntries(SCOPES.map((name) => [`packages/${name}/package.json`, JSON.stringify({ name })])),
  '.cz-config.js': `module.exports = ${JSON.stringify({ ...commonSettings, allowTicketNumber: true, ticketNumberPrefix: 'ACME-' })};`,
  'cz.config.js': `module.exports = ${JSON.stringify(commonSettings)};`,
  'commitlint.config.js':
    "module.exports = require('commitlint-config-commitpact').defineConfig({ version: false });",
};

async function countKeyPresses(name, index) {
  const { command, answers } = PROMPTS[name];
  const { header, files } = COMMITS[index];
  const cwd = path.join(scratch, `${name}-${index}`);
  const git = (...words) => execFileSync('git', words, { cwd, env, encoding: 'utf8' }).trim();
  writeFiles(cwd, {
    ...FILES,
    ...(name !== 'commitpact' && { 'commitlint.config.js': 'module.exports = {};' }),
  });
  git('init', '-b', 'feature/ACME-7-retries');
  git('add', '-A');
  git('commit', '-m', 'chore: ACME-1 start');
  writeFiles(cwd, Object.fromEntries(files.map((file) => [file, 'changed\n'])));
  git('add', '-A');

  const terminal = new Terminal(command, { cwd, env });
  const steps = Object.entries({ ...answers[index], 'proceed with the commit': [] });
  try {
    for (const [question, keys] of steps) {
      await terminal.see(question);
      const subject = question === 'SHORT' ? [header.split('ACME-7 ')[1]] : [];
      await terminal.type([...keys, ...subject, KEY.enter]);
    }
    await terminal.exitCode();
  } finally {
    terminal.stop();
  }
  const message = git('log', '-1', '--format=%B');
  if (message !== header)
    throw new Error(
      `${name} committed "${message}" instead of "${header}". Update its answers in this file.`,
    );
  return steps.reduce((sum, [, keys]) => sum + keys.length + 1, 0);
}

const names = Object.keys(PROMPTS);
console.log(`| commit | ${names.join(' | ')} |\n|${' --- |'.repeat(names.length + 1)}`);
for (const [index, { header }] of COMMITS.entries()) {
  const counts = [];
  for (const name of names) counts.push(await countKeyPresses(name, index));
  console.log(`| \`${header}\` | ${counts.join(' | ')} |`);
}
