import { expect, test } from 'vitest';
import { commitWith, createProject } from './dialog.ts';

const commitBreakingChange = async (analyzer) => {
  const files = { '.releaserc.json': { plugins: [['@semantic-release/commit-analyzer', analyzer]] } };
  const repo = createProject({ files, options: { version: { strategy: 'release' } } });
  return (await commitWith(repo, { type: 'feat', subject: 'drop it', breaking: 'drop it' })).message;
};

test('the prompt adds a footer that repeats the subject only if the release tool needs it', async () => {
  expect(await commitBreakingChange({})).toBe('feat!: ACME-7 drop it\n\nBREAKING CHANGE: drop it');
  expect(await commitBreakingChange({ preset: 'conventionalcommits' })).toBe('feat!: ACME-7 drop it');
});
