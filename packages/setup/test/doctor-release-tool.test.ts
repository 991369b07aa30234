import { expect, test } from 'vitest';
import { createSettings } from '../../rules/test/support/check-rule.ts';
import { ANGULAR_TOOL } from '../../rules/test/support/release-tool.ts';
import { checkReleaseTool } from '../src/doctor/release-tool.ts';

function check({ tool = {}, version = {}, ...settings } = {}, messages = [], authorName = 'A') {
  const report = checkReleaseTool(
    createSettings({
      ...settings,
      version: { strategy: 'release', tool: { ...ANGULAR_TOOL, ...tool }, ...version },
    }),
    messages.map((message) => ({ message, author: { name: authorName, email: 'a@example.com' } })),
    true,
  );
  return { ...report, problems: report.problems.map(({ cause, suggestion }) => `${cause} ${suggestion}`) };
}

const oneProblem = (pattern) => [expect.stringMatching(pattern)];
const ignoring = (pattern) => ({ ignores: { own: [(text) => pattern.test(text)] } });

test('names the tool and its settings file', () => {
  expect(check()).toEqual({
    description: 'semantic-release, set up in .releaserc.json',
    problems: [],
    notes: [],
  });
});

test('broken settings are a problem, and unsupported ones are a note', () => {
  expect(check({ tool: { error: '.releaserc is empty.' } }).problems).toEqual(
    oneProblem(/.releaserc is empty/),
  );
  expect(check({ tool: { unsupported: 'It has a plugin.' } })).toEqual({
    description: undefined,
    problems: [],
    notes: [expect.stringMatching(/semantic-release.*not checked\. It has a plugin\./)],
  });
});

test.each([
  { ticket: { position: 'before-type' } },
  { header: '[{ticket}] {type}: {subject}' },
  { types: ['✨ feat', '🐛 fix'], allowedTypes: ['✨ feat', '🐛 fix'] },
  { parser: { headerPattern: /^\[\w+-\d+\] (\w+)(?:\((.+)\))?: (.+)$/ } },
])('reports the header format of %j once', (settings) => {
  expect(check(settings).problems).toEqual(oneProblem(/release nothing[^]*parserOpts.headerPattern/));
});

test.each([
  { ticket: { position: 'scope' } },
  { parser: { headerPattern: /^(?:\[\w+-\d+\] )?(\w+)(?:\((.+)\))?: (.+)$/ } },
  ignoring(/^WIP/),
])('has no problem with %j', (settings) => {
  expect(check(settings, ['WIP', 'feat: x', 'chore(release): 1.0.0']).problems).toEqual([]);
});

test('reports bumps that the tool does not follow', () => {
  expect(check({ version: { bumps: { fix: 'minor' } } }).problems).toEqual(oneProblem(/version.bumps/));
});

test('reports the text that Azure DevOps puts before the type', () => {
  expect(check({}, ['Merged PR 7: feat: x']).problems).toEqual(oneProblem(/header "Merged PR 7: feat: x"/));
});

test('reports ignores that hide a release commit, even before the first release', () => {
  expect(check(ignoring(/^chore\(release/)).problems).toEqual(
    oneProblem(/ignores matches the release commit "chore\(release\): 1.2.3"/),
  );
  expect(check({ ignoreAuthors: ['*-bot'] }, ['chore(release): 2.0.0'], 'release-bot').problems).toEqual(
    oneProblem(/ignoreAuthors matches the author of the release commit/),
  );
});

test('reports ignores that hide a commit which causes a release', () => {
  expect(check(ignoring(/\(sync\)/), ['feat(sync): x']).problems).toEqual(
    oneProblem(/matches "feat\(sync\): x".*releases a minor version/),
  );
});

test('notes a type whose breaking changes get a smaller release', () => {
  const getLevel = ({ type, isBreaking }) => (type === 'fix' ? 'patch' : isBreaking ? 'major' : 'minor');
  expect(check({ tool: { getLevel } }).notes).toEqual([expect.stringContaining('of the type fix')]);
});
