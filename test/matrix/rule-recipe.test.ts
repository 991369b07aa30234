// Follows "Adding a rule" in docs/architecture.md on a copy of the source, and then uses the new rule.
import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { getInstallPaths, createProject } from '../support/project.ts';
import { Repo, createScratchFolder } from '../support/repo.ts';

const root = path.resolve(import.meta.dirname, '../..');
const PACKAGE = 'commitlint-config-commitpact';

function copySource() {
  const copy = new Repo(path.join(createScratchFolder(getInstallPaths().folder), PACKAGE));
  const names = ['packages', 'scripts', 'docs', 'cz', 'package.json', 'tsconfig.json', 'tsconfig.base.json'];
  const filter = (file) => !['node_modules', 'dist'].includes(path.basename(file));
  for (const name of names) fs.cpSync(path.join(root, name), copy.path(name), { recursive: true, filter });
  fs.symlinkSync(path.join(root, 'node_modules'), copy.path('node_modules'));
  return copy;
}

test('a rule with an option is one source file and one line', () => {
  const recipe = fs
    .readFileSync(path.join(root, 'docs/architecture.md'), 'utf8')
    .split('## Adding a rule')[1];
  const [source, line] = [...recipe.matchAll(/```ts\n([^]*?)```/g)].map(([, code]) => code);
  const copy = copySource().save({ 'packages/rules/src/rules/no-draft.ts': source });
  fs.appendFileSync(copy.path('packages/rules/src/rule-list.ts'), line);
  const tsc = path.join(root, 'node_modules/typescript/bin/tsc');
  expect(copy.run('node', [tsc, '-p', 'tsconfig.json'])).toMatchObject({ code: 0, output: '' });
  expect(copy.run('node', ['scripts/build.mjs'])).toMatchObject({ code: 0 });

  const repo = createProject({ options: { draft: { word: 'TODO' } } });
  fs.rmSync(repo.path('node_modules'));
  fs.mkdirSync(repo.path('node_modules'));
  fs.symlinkSync(copy.dir, repo.path('node_modules', PACKAGE));
  for (const command of [['node', copy.path('dist/cli.cjs'), 'check'], ['commitlint']]) {
    const lint = (input) => repo.run(command[0], command.slice(1), { input });
    expect(lint('docs: ACME-7 explain WIP').code).toBe(0);
    expect(lint('docs: ACME-7 explain TODO')).toMatchObject({
      code: 1,
      output: expect.stringContaining('The header has TODO'),
    });
  }

  const { properties } = JSON.parse(copy.read('dist/schema.json')).properties.rules;
  expect(properties['no-draft'].items[2].properties.word.description).toContain('marks a draft');
  const types = `import { defineConfig } from '${PACKAGE}';
    defineConfig({ draft: { word: 'TODO' } });
    // @ts-expect-error
    defineConfig({ draft: { word: 1 } });`;
  const flags = ['--noEmit', '--strict', '--skipLibCheck', '--module', 'nodenext'];
  expect(repo.save({ 'config.mts': types }).run('node', [tsc, ...flags, 'config.mts'])).toMatchObject({
    code: 0,
    output: '',
  });
});
