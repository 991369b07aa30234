// Tests each workaround by which commitlint-adapter gets data that commitlint does not pass to a rule.
import { describe, expect, test } from 'vitest';
import { COMMITLINT_MAJORS, createProjectWithCommitlint } from '../support/project.ts';
import { accepted, rejected } from '../support/command-results.ts';

/** Returns a function that commits a message without the hook, and then runs commitlint on that commit. */
const createLinter = (repo) => (message) => repo.record(message).commitlint('--last');

describe.each(COMMITLINT_MAJORS)('under commitlint %i', (major) => {
  test("the rules read commitlint's command line to find the commit that a message belongs to", () => {
    const repo = createProjectWithCommitlint(major);
    repo.setVersion('1.2.4').record('fix: ACME-1 repair it').touch().record('fix: ACME-2 repair more');
    expect(repo.commitlint('--from', 'v1.2.3', '--to', 'HEAD~')).toEqual(accepted());
    expect(repo.commitlint('--from', 'v1.2.3')).toEqual(rejected('Set the version in package.json to 1.2.5'));
    repo.setVersion('1.3.0').save({ message: 'fix: ACME-3 repair the rest\n' });
    expect(repo.commitlint('--edit', 'message')).toEqual(
      rejected('Set the version in package.json to 1.2.5'),
    );
  });

  test('a rule can read the options of another rule', () => {
    const rules = { 'skip-keyword': [2, 'always', { keywords: { ticket: '[no ticket]' } }] };
    const lint = createLinter(createProjectWithCommitlint(major, { rules }));
    expect(lint('docs: say more')).toEqual(rejected('add [no ticket]'));
    expect(lint('docs: say more [no ticket]')).toEqual(accepted());
  });

  test('the rule commitpact-config passes the options of defineConfig to the other rules', () => {
    const lint = createLinter(
      createProjectWithCommitlint(major, { options: { header: '[{ticket}] {type}: {subject}' } }),
    );
    expect(lint('docs: ACME-1 say more')).toEqual(rejected('[ACME-1] docs: say more'));
    expect(lint('[ACME-1] docs: say more')).toEqual(accepted());
  });

  test("the `then` method of the parser options passes a team's own headerPattern to the rules", () => {
    const parserOpts = "{ headerPattern: /^(\\w+) - (.+)$/, headerCorrespondence: ['type', 'subject'] }";
    const config = `module.exports = { extends: ['commitpact'], parserPreset: { parserOpts: ${parserOpts} } };`;
    const lint = createLinter(
      createProjectWithCommitlint(major, { files: { 'commitlint.config.cjs': config } }),
    );
    expect(lint('docs!: say more ACME-1')).toEqual(
      rejected('the headerPattern of this project, which accepts headers such as "fix - say what changed"'),
    );
    expect(lint('docs - say more ACME-1')).toEqual(accepted());
  });
});
