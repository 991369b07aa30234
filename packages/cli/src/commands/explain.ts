import { CONFIG_RULE, loadLinter } from '@commitpact/bridge';
import type { Linter, Verdict } from '@commitpact/bridge';
import { CommitpactError, splitMessage } from '@commitpact/core';
import { changeTarget, openRepository, pipedTarget, stagedChange } from '@commitpact/repo';
import { RULE_NAMES } from '@commitpact/rules';
import { EXIT, PROJECT_FLAGS, defineCommand, projectOf } from '../command.ts';
import { describeBump, markHeader } from '../explain/header.ts';
import { print } from '../output.ts';

export default defineCommand({
  operands: '"MESSAGE"',
  flags: {
    staged: { help: 'judge the message against what is staged' },
    ...PROJECT_FLAGS,
  },

  async run(flags, [text]) {
    if (!text?.trim())
      throw new CommitpactError('explain needs a message, as in commitpact explain "fix: ABC-1 retry once"');
    const project = projectOf(flags);
    const linter = await loadLinter(project);
    const repository = flags.staged ? await openRepository(project.cwd) : undefined;
    const target = repository
      ? changeTarget(repository, () => stagedChange(repository))
      : await pipedTarget(text, project.cwd);
    const verdict = await linter.lint(text, target);
    if (!verdict.context && verdict.valid) {
      print(
        `${splitMessage(text).header}\n\ncommitlint ignores this message, as it does merges, reverts and fixups, so no rule runs`,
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
    return verdict.valid ? EXIT.clean : EXIT.findings;
  },
});

/** Failures come last, where the eye ends. */
function verdictLines(
  { config }: Linter,
  { errors, warnings, waived, context }: Verdict,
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
