import { expect, test } from 'vitest';
import { parseCommitArguments, splitGitCommand } from '../src/change/commit-arguments.ts';
import { parseProcessList } from '../src/change/parent-git.ts';

test.each([
  ['git commit --amend', true],
  ['git -C app -c a=b commit -a --amen', true],
  ['/usr/lib/git-core/git-commit --amend', true],
  ['git commit --amend --no-amend', false],
  ['git commit -am --amend', false],
  ['git commit --message --amend', false],
  ['git commit -- --amend', false],
])('%s amends: %s', (line, isAmend) => {
  const { name, args } = splitGitCommand(line.split(' '));
  expect([name, parseCommitArguments(args).isAmend]).toEqual(['commit', isAmend]);
});

test('process listings are read as macOS and Windows write them', () => {
  const listing =
    '  412     1 /usr/bin/git commit --amend\n7 412 "C:\\Program Files\\Git\\cmd\\git.exe" commit -m "fix: no --amend"\r\n';
  expect(Object.fromEntries(parseProcessList(listing))).toEqual({
    412: { parent: 1, words: ['/usr/bin/git', 'commit', '--amend'] },
    7: { parent: 412, words: ['C:\\Program Files\\Git\\cmd\\git.exe', 'commit', '-m', 'fix: no --amend'] },
  });
});
