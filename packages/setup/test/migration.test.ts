// How `init` adds commitpact's rules to an existing commitlint config.
import { expect, test } from 'vitest';
import { planMigration } from '../src/init/plan-migration.ts';
import { InitPlan } from '../src/init/plan.ts';
import { createProject } from './init-support.ts';

const OPTIONS = { ticket: { projects: ['ACME'] } };
const PACKAGE_NAME = 'commitlint-config-commitpact';

async function migrate(file, text, isNameInUse = false, options = OPTIONS) {
  const plan = new InitPlan(createProject({ [file]: text }));
  await planMigration(plan, file, options, isNameInUse);
  expect(plan.tasks).toEqual([]);
  return Object.fromEntries([...plan.writes].map(([name, { after }]) => [name, after.text]));
}

test.each([
  [
    'commitlint.config.js',
    `'use strict';\r\n\r\n// Team.  \r\nmodule.exports = {\r\n\trules: {}, // größe 😀\r\n};\r\n`,
    `'use strict';\r\n\r\nconst { withCommitpact } = require('${PACKAGE_NAME}');\r\n\r\n// Team.  \r\nmodule.exports = withCommitpact({\r\n\trules: {}, // größe 😀\r\n}, {\r\n\tticket: { projects: ['ACME'] },\r\n});\r\n`,
  ],
  [
    'commitlint.config.mjs',
    `import { defineConfig } from "cz-git"\n\nexport default defineConfig({})\n`,
    `import { defineConfig } from "cz-git"\nimport { withCommitpact } from "${PACKAGE_NAME}"\n\nexport default withCommitpact(defineConfig({}), {\n  ticket: { projects: ["ACME"] },\n})\n`,
  ],
  [
    'commitlint.config.ts',
    `const config = {} satisfies object;\nexport default config;\n`,
    `import { withCommitpact } from '${PACKAGE_NAME}';\n\nconst config = {} satisfies object;\nexport default withCommitpact(config, {\n  ticket: { projects: ['ACME'] },\n});\n`,
  ],
  [
    '.commitlintrc.json',
    '{\n\t"extends": "@commitlint/config-angular"\n}\n',
    '{\n\t"extends": ["@commitlint/config-angular", "commitpact/addon"],\n\t"rules": {\n\t\t"ticket-reference": [2, "always", { "projects": ["ACME"] }]\n\t}\n}\n',
  ],
  [
    '.commitlintrc.yml',
    "extends:\n  - '@commitlint/config-angular' # team\nrules:\n  scope-empty: [0] # too\n",
    "extends:\n  - '@commitlint/config-angular' # team\n  - commitpact/addon\nrules:\n  scope-empty: [0] # too\n  ticket-reference: [2, always, {projects: [ACME]}]\n",
  ],
  [
    '.commitlintrc',
    "{ extends: ['@commitlint/config-angular'] }\n",
    "{ extends: ['@commitlint/config-angular', commitpact/addon], rules: { ticket-reference: [ 2, always, { projects: [ ACME ] } ] } }\n",
  ],
])('%s keeps its comments and its layout', async (file, text, expected) => {
  expect(await migrate(file, text)).toEqual({ [file]: expected });
});

test('every option can be written to a JSON config', async () => {
  const options = {
    version: { strategy: 'release' },
    api: true,
    ignoreAuthors: ['l10n'],
    rules: { 'breaking-change-declared': [1, 'always'] },
  };
  const { 'package.json': text } = await migrate(
    'package.json',
    { commitlint: { rules: {} } },
    false,
    options,
  );
  expect(JSON.parse(text).commitlint).toEqual({
    extends: ['commitpact/addon'],
    rules: {
      'version-bump-matches-type': [2, 'always', { strategy: 'release' }],
      'breaking-change-declared': [1, 'always'],
      'commitpact-config': [2, 'always', { ignoreAuthors: ['l10n'] }],
    },
  });
});

test.each([
  'exports.rules = {};\n',
  'module.exports = {};\nmodule.exports.rules = {};\n',
  'const config = {};\nexport default config;\nconfig.rules = {};\n',
  'if (true) module.exports = {};\n',
])('%j cannot be edited, so a new file wraps it, and it is moved if a hook uses its name', async (text) => {
  expect(Object.keys(await migrate('commitlint.config.js', text))).toEqual(['.commitlintrc.mjs']);
  expect(await migrate('commitlint.config.js', text, true)).toEqual({
    'commitlint.base.js': text,
    'commitlint.config.js': expect.stringContaining('./commitlint.base.js'),
  });
});
