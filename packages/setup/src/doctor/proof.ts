// Reading a hook shows that it should work. Only running it shows that it does.
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { fixMessage, OWN_RULE_NAMES } from '@commitpact/linter';
import type { Linter } from '@commitpact/linter';
import { getGrammar, getSkipKeywords } from '@commitpact/core';
import { getDefaultMessageFile, runHook, createTextTarget } from '@commitpact/repo';
import type { HookResult, Repository } from '@commitpact/repo';
import type { Finding } from './finding.ts';

/** Undefined once the real hook has refused a trial message, and by one of our rules. */
export async function checkProof(
  repository: Repository,
  hook: string,
  linter: Linter,
): Promise<Finding | undefined> {
  const { settings } = linter;
  const { ticket: waiver, version } = getSkipKeywords(settings.skip);
  const plain = getGrammar(settings).format({
    type: 'docs',
    isBreaking: false,
    tickets: [],
    subject: 'try the hook',
  });
  const waived = `${plain}\n\n${waiver} a trial\n${version} a trial`;
  for (const text of [
    `${waived}\n[skip verson]`,
    'try the hook',
    plain,
    'feat: try the hook',
    `${plain}\n\nBREAKING CHANGES: none`,
  ]) {
    // A hook with `--fix` rightly lets through what it can mend.
    const verdict = await linter.lint(text, createTextTarget(repository));
    const errors = ((await fixMessage(linter, verdict))?.result ?? verdict).errors.map(({ name }) => name);
    const rules = errors.filter((name) => OWN_RULE_NAMES.includes(name));
    if (rules.length === 0) continue;
    const namesRule = ({ code, output }: HookResult): boolean =>
      code !== 0 && rules.some((name) => output.includes(name));
    const first = await withFile(undefined, text, (file) => runHook(repository, hook, file));
    if (namesRule(first)) return undefined;
    // A hook may read git's own file, whatever it is given.
    const ownFile = getDefaultMessageFile(repository);
    const result = await withFile(ownFile, text, (file) => runHook(repository, hook, file));
    if (namesRule(result)) return undefined;
    // A quiet hook names no rule, but then the same message without the slip must pass.
    const isQuiet = result.code !== 0 && text.startsWith(waived) && errors.length === 1;
    if (isQuiet && (await withFile(ownFile, waived, (file) => runHook(repository, hook, file))).code === 0)
      return undefined;
    const said = result.output.trim().split('\n').slice(-3).join('\n  ');
    return result.code === 0
      ? {
          cause: `${hook} let a trial message through that breaks ${rules[0]}`,
          suggestion: 'have it run the linter with this config, and fail if that fails',
        }
      : {
          cause: `${hook} failed on a trial message, but not by ${rules[0]}${said && `:\n  ${said}`}`,
          suggestion: 'mend that',
        };
  }
  return {
    cause: "no trial message fails one of commitpact's rules, so nothing shows that the hook checks them",
    suggestion: 'turn skip-keyword or header-pattern on, as an error',
  };
}

/** Puts `text` into `file`, or into one of our own, and then puts back what was there. */
async function withFile<Result>(
  file: string | undefined,
  text: string,
  use: (file: string) => Promise<Result>,
): Promise<Result> {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'commitpact-'));
  const target = file ?? path.join(folder, 'COMMIT_EDITMSG');
  const aside = fs.existsSync(target) ? `${target}.${process.pid}` : undefined;
  if (aside) fs.renameSync(target, aside);
  try {
    fs.writeFileSync(target, `${text}\n`);
    return await use(target);
  } finally {
    if (aside) fs.renameSync(aside, target);
    else fs.rmSync(target, { force: true });
    fs.rmSync(folder, { recursive: true, force: true });
  }
}
