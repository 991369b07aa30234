// The prompt from source, with real git and the real commitlint, and a script in place of the person.
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { defineConfig } from '@commitpact/commitlint-adapter';
import { afterAll } from 'vitest';
import { CLEAN_ENV, Repo, scratchFolder } from '../../../test/support/repo.ts';
import { valuesOf } from '../src/form/choices.ts';
import { matchesFor } from '../src/form/search.ts';
import { prompt } from '../src/prompt.ts';

for (const [key, value] of Object.entries(CLEAN_ENV)) if (key.startsWith('GIT_')) process.env[key] = value;

/** The sources cannot be required, so a project's config file gets them from here. */
const configs: unknown[] = (globalThis['configsUnderTest'] = []);

function start(folder, files = {}) {
  const repo = Repo.init(folder).save({
    'package.json': { name: 'app', version: '1.2.3' },
    'src/main.js': '',
    '.git/info/exclude': 'commitlint.config.cjs\n.cz-config.js\n',
    ...files,
  });
  repo.git('add', '-A');
  return repo.record('chore: ACME-1 start').stage({ 'src/main.js': '// changed\n' });
}

/** Starting git is what these tests spend their time on, so the usual repository is made once, and copied. */
const usual = start(fs.mkdtempSync(path.join(os.tmpdir(), 'commitpact-prompt-')));
afterAll(() => fs.rmSync(usual.dir, { recursive: true }));

/** A package at 1.2.3 with a staged change. `cz` is the content of `.cz-config.js`, as data or as source. */
export function project({ options = {}, cz = undefined, files = undefined, branch = 'ACME-7-work' } = {}) {
  const repo = files ? start(scratchFolder(), files) : new Repo(scratchFolder());
  if (!files) fs.cpSync(usual.dir, repo.dir, { recursive: true });
  repo.git('checkout', '-B', branch);
  return repo.save({
    'commitlint.config.cjs': `module.exports = configsUnderTest[${configs.push(() => defineConfig(options)) - 1}]();\n`,
    ...(cz && { '.cz-config.js': `module.exports = ${typeof cz === 'string' ? cz : JSON.stringify(cz)};\n` }),
  });
}

/** What Enter alone gives. */
export function usualAnswer({ type, choices, default: usual }) {
  if (!choices) return usual ?? '';
  if (type === 'search') return valuesOf(matchesFor({ choices, default: usual }))[0];
  const open = choices.filter(({ value }) => value !== undefined);
  return (open.find(({ value }) => value === usual) ?? open[0]).value;
}

/**
 * Answers by the question's name; a list gives one answer each time that it is asked. A choice is named by its
 * value or by the start of its name, and a function is given the question. Without an entry, it presses Enter.
 */
function scriptedUi({ editor = [], ...script }) {
  const left = Object.fromEntries(Object.entries(script).map(([name, given]) => [name, [given].flat()]));
  const edits = [editor].flat();
  const record = { asked: [], refused: [], said: [], notes: [] };

  async function ask(question) {
    const { name, choices } = question;
    record.asked.push(question);
    const isUnexpected = name === 'remedy' || record.asked.filter((each) => each.name === name).length > 3;
    if (!left[name]?.length && isUnexpected)
      throw new Error(`no answer for ${name}, after:\n${[...record.said, ...record.refused].join('\n')}`);
    const next = left[name]?.shift();
    const given = typeof next === 'function' ? await next(question) : next;
    const answer = given === undefined ? usualAnswer(question) : choices ? chosen(question, given) : given;
    const fault = await question.faultOf?.(answer);
    if (fault === undefined) return answer;
    record.refused.push(fault);
    return ask(question);
  }
  const say = (tone, text) => record.said.push(`${tone}: ${text}`);
  const edit = (text, notes) => (record.notes.push(...notes), edits.shift()(text));
  return { ui: { ask, say, edit }, record, left };
}

function chosen({ type, choices }, given) {
  if (type === 'checkbox') return given;
  const choice =
    choices.find(({ value }) => value === given) ?? choices.find(({ name }) => name.startsWith(given));
  if (!choice) throw new Error(`"${given}" is none of ${choices.map(({ name }) => name).join(' / ')}`);
  return choice.value;
}

/** Runs the prompt and, if it is confirmed, git. */
export async function commitWith(repo, script, ...words) {
  const { isRetry, given, isUnattended, ...answers } = { type: 'docs', subject: 'explain it', ...script };
  const { ui, record, left } = scriptedUi(answers);
  const outcome = await prompt({ cwd: repo.dir, words, isRetry, given, isUnattended }, () => ui);
  const unused = Object.keys(script).filter((name) => left[name]?.length);
  if (unused.length > 0) throw new Error(`not asked for: ${unused.join(', ')}`);

  const questions = (name) => record.asked.filter((question) => question.name === name);
  const result = {
    ...record,
    said: record.said.join('\n'),
    names: record.asked.map(({ name }) => name),
    questions,
    choices: (name, turn = 0) => questions(name)[turn].choices.map((choice) => choice.name),
  };
  if (typeof outcome === 'number') return { ...result, code: outcome };
  repo.git('commit', '-m', outcome.text, ...outcome.words);
  return { ...result, message: repo.git('log', '-1', '--format=%B') };
}

export const versionAtHead = (repo, file = 'package.json') =>
  JSON.parse(repo.git('show', `HEAD:${file}`)).version;
