// A typed config that compiled against a release must compile against every later one. Add a sample for each
// release, and never change an existing sample.
import path from 'node:path';
import { expect, test } from 'vitest';
import { createEmptyProject } from './support/project.ts';

const RELEASE_EF733A4 = `
import { defineConfig } from 'commitlint-config-commitpact';
import type {
  ApiOptions, BumpLevel, CommitpactOptions, CommitpactRules, Config, RuleEntry, SkipOptions, SkipTopic,
  TicketOptions, TicketPosition, VersionFileEntry, VersionOptions, VersionUpdater,
} from 'commitlint-config-commitpact';
import plugin from 'commitlint-config-commitpact/plugin';

const position: TicketPosition = 'scope';
const level: BumpLevel = 'patch';
const topic: SkipTopic = 'version';
const updater: VersionUpdater = { readVersion: (text) => text, writeVersion: (_text, version) => version };
const files: VersionFileEntry[] = ['package.json', { filename: 'VERSION', updater }];
const ticket: TicketOptions = { projects: ['ACME'], pattern: /A-1/, position, types: ['fix'], matchBranch: true, required: true };
const version: VersionOptions = { strategy: 'branch', bumps: { docs: level }, allowLarger: true, zeroMajor: 'shift', files, base: 'main' };
const skip: SkipOptions = { keywords: { [topic]: 'NO_BUMP' }, requireReason: true, forbidOnBranches: ['main'], forbidOnBreaking: true };
const api: ApiOptions = { entries: ['src/index.ts'], ignore: ['internal*'], routes: false, requireFeat: true };
const ticketEntry: RuleEntry<TicketOptions> = [2, 'always', ticket];

const rules: CommitpactRules = {
  'header-pattern': [2, 'always'],
  'ticket-reference': ticketEntry,
  'version-bump-matches-type': [2, 'always', version],
  'skip-keyword': [1, 'always', skip],
  'breaking-change-declared': [2, 'always', api],
  'breaking-footer': [0],
  'breaking-type-enum': [2, 'always', ['feat']],
};
const options: CommitpactOptions = { types: ['fix', { value: 'feat', name: 'A feature' }], scopes: ['ui'], header: '{type}: {subject}', ticket, version, skip, api: true };
const config: Config = { ...options, plugins: [plugin], rules: { ...rules, 'subject-case': [0] } };
defineConfig(config);
`;

const RELEASE_35E1C00 = `
import { defineConfig, withCommitpact } from 'commitlint-config-commitpact';
import type { CommitpactRules } from 'commitlint-config-commitpact';
import addon from 'commitlint-config-commitpact/addon';
import data from 'commitlint-config-commitpact/data';

const entry: CommitpactRules['commitpact-config'] = [2, 'always', { header: '{type}: {subject}', ignoreAuthors: ['*bot'] }];
defineConfig({
  ignoreAuthors: ['*bot'],
  version: { strategy: 'changeset', scheme: 'calver', releasePattern: /^release/, required: false, ignorePaths: ['docs/**'], tagPrefix: 'v' },
  api: { strict: true },
  rules: { 'commitpact-config': entry },
});
const base = { extends: ['@commitlint/config-conventional'], rules: { ...addon.rules, ...data.rules } };
const extended: typeof base = withCommitpact(base, { ticket: false, version: true, skip: {}, api: false, ignoreAuthors: [], rules: {} });
`;

const LINT_API = `
import { lintMessage, lintRange } from 'commitlint-config-commitpact/lint';
import type { LintReport } from 'commitlint-config-commitpact/lint';

const reports: Promise<LintReport>[] = [lintMessage('fix: a', { config: 'a.js' }), lintRange({ cwd: '.', from: 'main' })];
reports[0].then(({ commits }): string => commits[0].errors[0].name);
// @ts-expect-error
lintRange({ form: 'main' });
`;

test('the typed configs of all releases compile, as ES modules and as CommonJS', () => {
  const samples = Object.entries({ RELEASE_EF733A4, RELEASE_35E1C00, LINT_API });
  const files = Object.fromEntries(
    samples.flatMap(([name, code]) => [
      [`${name}.mts`, code],
      [`${name}.cts`, code],
    ]),
  );
  // An installer adds this peer dependency together with commitlint.
  const paths = {
    '@commitlint/types': [path.join(import.meta.dirname, '../node_modules/@commitlint/types/lib/index.d.ts')],
  };
  const compilerOptions = { noEmit: true, strict: true, skipLibCheck: true, module: 'nodenext', paths };
  const repo = createEmptyProject().save({
    ...files,
    'tsconfig.json': { compilerOptions, files: Object.keys(files) },
  });
  expect(repo.run('tsc')).toMatchObject({ code: 0, output: '' });
});
