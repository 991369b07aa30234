// The rule release-tool-agrees with real settings files, in the commands that show or fix its findings.
import { expect, test } from 'vitest';
import { createProject } from './support/project.ts';

const createReleaseProject = (settings = {}) =>
  createProject({
    files: {
      '.releaserc.json': settings,
      'commitlint.config.cjs':
        "module.exports = require('commitlint-config-commitpact').defineConfig({ ticket: false, version: { strategy: 'release' } });\n",
    },
  });

test('--fix adds the footer, and wraps it if the subject is long', () => {
  const subject = `drop the "!" and ${'the old export '.repeat(4)}at long last`;
  const repo = createReleaseProject()
    .touch()
    .save({ 'message.txt': `feat!: ${subject}\n` });
  const { code, output } = repo.commitpact('check', '--edit', 'message.txt', '--fix');
  expect(output).toContain('Fixed the message (release-tool-agrees)');
  expect(output).toContain('+ BREAKING CHANGE: drop the "!" and');
  expect(code).toBe(0);
});

test('explain says what the tool would really release', () => {
  const repo = createReleaseProject();
  expect(repo.commitpact('explain', 'feat!: drop it').stdout).toContain(
    'A breaking change requires a major bump.\nBut semantic-release would release nothing for this message.',
  );
  expect(JSON.parse(repo.commitpact('explain', 'feat!: drop it', '--format', 'json').stdout)).toMatchObject({
    bump: 'major',
    releaseTool: { name: 'semantic-release', bump: 'none' },
  });
  expect(repo.commitpact('explain', 'feat: add it').stdout).not.toContain('semantic-release');
});
