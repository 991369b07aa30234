import { CONFIG_RULE, loadConfig, loadLinter, fixMessage } from '@commitpact/linter';
import type { Linter, LintResult } from '@commitpact/linter';
import {
  CommitpactError,
  findTickets,
  getHeader,
  ignoreCommitpactError,
  escapeForLog,
  findSimilarName,
} from '@commitpact/core';
import { getBumpLevel } from '@commitpact/release';
import {
  getCurrentBranch,
  createChangeTarget,
  openRepository,
  createPipedTarget,
  readStagedChange,
} from '@commitpact/repo';
import { RULE_NAMES } from '@commitpact/rules';
import { toReportedProblems } from '../check/format-json.ts';
import { EXIT, PROJECT_FLAGS, defineCommand, getProjectOptions } from '../command.ts';
import { describeBump, markHeader } from '../explain/header.ts';
import { pageAsText, pageOf } from '../explain/page.ts';
import { print, toJson, write } from '../output.ts';

export default defineCommand({
  operands: '["MESSAGE" | RULE]',
  flags: {
    staged: { help: 'judge the message against what is staged' },
    format: { short: 'o', value: 'NAME', help: 'text or json; json alone states the whole rule set' },
    ...PROJECT_FLAGS,
  },
  async run({ format = 'text', ...flags }, [text]) {
    if (format !== 'text' && format !== 'json')
      throw new CommitpactError(`--format ${format} is unknown; use text or json`);
    const project = getProjectOptions(flags);
    if (text === undefined && format === 'json') {
      const branch = await openRepository(project.cwd).then(getCurrentBranch, ignoreCommitpactError);
      write(`${toJson((await import('@commitpact/cz')).ruleSetOf(await loadLinter(project), branch))}\n`);
      return EXIT.clean;
    }
    if (!text?.trim())
      throw new CommitpactError(
        'explain needs a message, as in commitpact explain "fix: ABC-1 retry once", a rule, as in commitpact explain type-enum, or --format json',
      );
    // A rule's page must also open where the config is what is broken.
    const page =
      /^[\w@/-]+$/.test(text) && pageOf(text, await loadConfig(project).catch(ignoreCommitpactError));
    if (page) {
      write(`${format === 'json' ? toJson(page) : escapeForLog(pageAsText(page))}\n`);
      return EXIT.clean;
    }
    const linter = await loadLinter(project);
    const repository = flags.staged ? await openRepository(project.cwd) : undefined;
    const target = repository
      ? createChangeTarget(repository, () => readStagedChange(repository))
      : await createPipedTarget(text, project.cwd);
    const verdict = await linter.lint(text, target);
    const code = verdict.valid ? EXIT.clean : EXIT.findings;
    if (format === 'json') {
      write(`${toJson(await messageAsData(linter, verdict, text))}\n`);
      return code;
    }
    if (!verdict.context && verdict.valid) {
      print(
        `${getHeader(text)}\n\ncommitlint ignores this message, as it does merges, reverts and fixups, so no rule runs`,
      );
      return EXIT.clean;
    }

    if (verdict.context) {
      const { settings, message, facts } = verdict.context;
      print(
        `${markHeader(message, settings, facts.parsed, linter.config.parserPreset?.parserOpts).join('\n')}\n\n${describeBump(message, settings)}\n`,
      );
    }
    print(
      verdictLines(linter, verdict, (await target.change().catch(() => undefined)) !== undefined).join('\n'),
    );
    const meant = /^\w+-[\w-]+$/.test(text) && findSimilarName(text, Object.keys(linter.config.rules));
    if (meant) print(`\nThat was taken for a message. For the rule, run commitpact explain ${meant}`);
    return code;
  },
});

async function messageAsData(linter: Linter, verdict: LintResult, text: string): Promise<object> {
  const { valid, errors, warnings, context } = verdict;
  const { type = null, scope = null, subject = null, isBreaking = false } = context?.message ?? {};
  return {
    header: getHeader(text),
    ...{ type, scope, subject, breaking: isBreaking },
    tickets: findTickets(text, linter.settings.ticket).map((ticket) => ticket.text),
    bump: context ? getBumpLevel(context.message, context.settings.version) : 'none',
    valid,
    errors: toReportedProblems(errors),
    warnings: toReportedProblems(warnings),
    ignored: !context && valid,
    fixed: (await fixMessage(linter, verdict))?.text,
  };
}

/** Failures come last, where the eye ends. */
function verdictLines(
  { config }: Linter,
  { errors, warnings, skipped: waived, context }: LintResult,
  hasChange: boolean,
): string[] {
  const failed = [...warnings, ...errors];
  const ran = context
    ? Object.entries(config.rules).filter(([name, rule]) => rule?.[0] && name !== CONFIG_RULE)
    : [];
  const passed = ran
    .filter(([name]) => !failed.some((problem) => problem.name === name))
    .map(([name]) => {
      const waiver = waived.find((each) => each.name === name);
      if (waiver) return `- ${name}: waived by ${waiver.keyword}`;
      const needsChange = name === RULE_NAMES.version || name === RULE_NAMES.api;
      return needsChange && !hasChange ? `- ${name}: no change to judge; add --staged` : `✔ ${name}`;
    });
  return [
    ...passed,
    ...failed.map(({ level, name, message }) => `${Number(level) === 2 ? '✖' : '⚠'} ${name}: ${message}`),
  ];
}
