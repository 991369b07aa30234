import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { project } from './support/project.ts';

const root = path.resolve(import.meta.dirname, '..');
const read = (file) => fs.readFileSync(path.join(root, file), 'utf8');
const namesIn = (folder) =>
  fs.readdirSync(path.join(root, folder), { recursive: true }).map((name) => `${folder}/${name}`);
const PAGES = ['README.md', ...namesIn('docs'), ...namesIn('examples')].filter((file) =>
  file.endsWith('.md'),
);

/** A config, and below it the headers that it accepts (✔) and rejects (✖, then the rule). */
const RECIPES = PAGES.flatMap((page) =>
  [...read(page).matchAll(/```js\n([^`]+)```\n\n```text\n((?:[✔✖] \S.*\n)+)```/g)].map(
    ([, config, lines]) => ({ page, config, lines: lines.trimEnd().split('\n') }),
  ),
);

test.each(RECIPES)('$page: $lines.0', ({ config, lines }) => {
  const files = {
    'package.json': { type: 'module' },
    'commitlint.config.cjs': null,
    'commitlint.config.js': config,
  };
  const repo = project({ files });
  const cases = lines.map((line) => line.slice(2).split(/ {3,}/));
  for (const [header] of cases) repo.record(header);
  const { stdout, stderr } = repo.commitpact('check', '--from', 'v1.2.3', '--format', 'json');
  expect(stderr).toBe('');
  expect(JSON.parse(stdout).commits.reverse()).toMatchObject(
    cases.map(([header, rule], index) => ({
      header,
      valid: lines[index].startsWith('✔'),
      errors: rule ? expect.arrayContaining([expect.objectContaining({ name: rule })]) : [],
    })),
  );
});

test('every config on the parser page is run', () => {
  expect(RECIPES.filter(({ page }) => page === 'docs/parser.md')).toHaveLength(
    read('docs/parser.md').split('```js\n').length - 1,
  );
});

test('each rule has one name for its source, its test and its page', () => {
  const rules = JSON.parse(
    project().run('node', [
      '-p',
      "JSON.stringify(Object.keys(require('commitlint-config-commitpact/plugin').rules))",
    ]).stdout,
  ).sort();
  const stemsIn = (folder) =>
    namesIn(folder)
      .map((file) => path.basename(file).split('.')[0])
      .sort();
  expect(stemsIn('docs/rules')).toEqual(rules);
  // That one judges nothing: it carries the config to the others.
  for (const folder of ['packages/rules/src/rules', 'packages/rules/test/rules'])
    expect(stemsIn(folder)).toEqual(rules.filter((name) => name !== 'commitpact-config'));
});

test.each(PAGES)('the links of %s lead somewhere', (page) => {
  const anchorsOf = (file) =>
    read(file)
      .match(/(?<=^#+ ).*/gm)
      .map((title) =>
        title
          .toLowerCase()
          .replace(/[^\w -]/g, '')
          .replaceAll(' ', '-'),
      );
  const broken = [
    ...read(page)
      .replace(/```[^]*?```|`[^`\n]*`/g, '')
      .matchAll(/\]\((?!https?:)([^)#]*)(?:#([^)]*))?\)/g),
  ].filter(([, target, anchor]) => {
    const file = target === '' ? page : path.join(path.dirname(page), target);
    return (
      !fs.existsSync(path.join(root, file)) || (anchor !== undefined && !anchorsOf(file).includes(anchor))
    );
  });
  expect(broken.map(([link]) => link)).toEqual([]);
});
