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
])('detects whether "%s" is an amend: %s', (line, isAmend) => {
  const { name, args } = splitGitCommand(line.split(' '));
  expect([name, parseCommitArguments(args).isAmend]).toEqual(['commit', isAmend]);
});

test('parses the process lists of macOS and Windows', () => {
  const listing =
    '  412     1 /usr/bin/git commit --amend\n7 412 "C:\\Program Files\\Git\\cmd\\git.exe" commit -m "fix: no --amend"\r\n';
  expect(Object.fromEntries(parseProcessList(listing))).toEqual({
    412: { parentPid: 1, commandLine: ['/usr/bin/git', 'commit', '--amend'] },
    7: {
      parentPid: 412,
      commandLine: ['C:\\Program Files\\Git\\cmd\\git.exe', 'commit', '-m', 'fix: no --amend'],
    },
  });
});
