// Tests each workaround by which commitlint-adapter gets data that commitlint does not pass to a rule.
import { describe, expect, test } from 'vitest';
import { MAJORS, projectOn } from '../support/project.ts';
import { accepted, rejected } from '../support/verdicts.ts';

const linting = (repo) => (message) => repo.record(message).commitlint('--last');

describe.each(MAJORS)('under commitlint %i', (major) => {
  test('the command line tells which change a message speaks of', () => {
    const repo = projectOn(major);
    repo.setVersion('1.2.4').record('fix: ACME-1 mend it').touch().record('fix: ACME-2 mend more');
    expect(repo.commitlint('--from', 'v1.2.3', '--to', 'HEAD~')).toEqual(accepted());
    expect(repo.commitlint('--from', 'v1.2.3')).toEqual(rejected('set it to 1.2.5'));
    repo.setVersion('1.3.0').save({ message: 'fix: ACME-3 mend the rest\n' });
    expect(repo.commitlint('--edit', 'message')).toEqual(rejected('set it to 1.2.5'));
  });

  test("the session gives one rule's options to another", () => {
    const rules = { 'skip-keyword': [2, 'always', { keywords: { ticket: '[no ticket]' } }] };
    const lint = linting(projectOn(major, { rules }));
    expect(lint('docs: say more')).toEqual(rejected('add [no ticket]'));
    expect(lint('docs: say more [no ticket]')).toEqual(accepted());
  });

  test('the rule commitpact-config carries the options of defineConfig', () => {
    const lint = linting(projectOn(major, { options: { header: '[{ticket}] {type}: {subject}' } }));
    expect(lint('docs: ACME-1 say more')).toEqual(rejected('[ACME-1] docs: say more'));
    expect(lint('[ACME-1] docs: say more')).toEqual(accepted());
  });

  test("the thenable parser options show a team's own pattern to the rules", () => {
    const parserOpts = "{ headerPattern: /^(\\w+) - (.+)$/, headerCorrespondence: ['type', 'subject'] }";
    const config = `module.exports = { extends: ['commitpact'], parserPreset: { parserOpts: ${parserOpts} } };`;
    const lint = linting(projectOn(major, { files: { 'commitlint.config.cjs': config } }));
    expect(lint('docs!: say more ACME-1')).toEqual(rejected('header must match /^(\\w+) - (.+)$/'));
    expect(lint('docs - say more ACME-1')).toEqual(accepted());
  });
});
