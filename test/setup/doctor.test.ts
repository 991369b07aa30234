import fs from 'node:fs';
import { describe, expect, test } from 'vitest';
import { Repo, createScratchFolder } from '../support/repo.ts';
import {
  PACKAGE,
  asUser,
  expectDoctorPasses,
  expectBadCommitRejected,
  createFreshProject,
  takeSnapshot,
  withPackages,
  findWorkspacePackage,
} from './support.ts';

const CHECK = 'node_modules/.bin/commitpact check --edit "$1"';
const HOOK = `#!/bin/sh\n${CHECK}\n`;
const COMMITLINT_HOOK = '#!/bin/sh\nnode_modules/.bin/commitlint --edit "$1"\n';
const withConfig = (source) => ({ 'commitlint.config.js': `module.exports = ${source};\n` });
const withDefineConfig = (source) => withConfig(`require('${PACKAGE}').defineConfig(${source})`);

/** Creates a project with a working hook and config. `files` add to those files or replace them. */
const setUp = (files = {}, rest = {}) =>
  createFreshProject({
    ...rest,
    files: { '.git/hooks/commit-msg': HOOK, ...withConfig("{ extends: ['commitpact'] }"), ...files },
  });

/** Expects doctor to report exactly one problem for each pattern. */
function expectProblems(repo, ...patterns) {
  const { code, stdout, stderr } = repo.commitpact('doctor');
  expect(stdout.match(/^✖ .*(?:\n .*)*/gm), stderr).toEqual(
    patterns.map((pattern) => expect.stringMatching(pattern)),
  );
  expect(code).toBe(1);
  return stdout;
}

/** Runs the command that doctor suggests, and expects that commits are then checked. */
function expectSuggestionWorks(repo, stdout) {
  const [, command] = /^ {2}Run (.*?) to /m.exec(stdout);
  expect(repo.run('sh', ['-ec', command]).code).toBe(0);
  expectBadCommitRejected(repo);
}

test('doctor describes a working setup, and changes no file', () => {
  const repo = setUp();
  const before = takeSnapshot(repo);
  expect(repo.commitpact('doctor')).toMatchObject({
    code: 0,
    stdout: expect.stringMatching(
      /^✔ hook +\.git\/hooks\/commit-msg runs commitpact check\n✔ packages +commitlint 20\.[\d.]+\n✔ config +commitlint\.config\.js\n\nNo file .* version.*\n\nNew commits will be checked\.\n$/,
    ),
  });
  expect(takeSnapshot(repo)).toEqual(before);
});

test('outside a repository, doctor exits with 2', () => {
  expect(asUser(new Repo(createScratchFolder())).commitpact('doctor')).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('is not in a git repository'),
  });
});

describe('the hook', () => {
  test('is missing, and so is the config', () => {
    expectProblems(
      createFreshProject(),
      /There is no commit-msg hook.*\n {2}Run node_modules\/\.bin\/commitpact init/,
      /There is no commitlint config/,
    );
  });

  test('is not executable', () => {
    const repo = setUp();
    fs.chmodSync(repo.path('.git/hooks/commit-msg'), 0o644);
    expect(repo.commit('stuff').code).toBe(0);
    expectSuggestionWorks(repo, expectProblems(repo, /commit-msg is not executable, so git skips it/));
  });

  test('has CRLF line endings', () => {
    const repo = setUp({ '.husky/commit-msg': `${CHECK}\r\n` }, { tools: ['husky'] });
    repo.tool('husky');
    expect(repo.commit('chore: ACME-1 start').code).toBe(1);
    expectProblems(
      repo,
      /\.husky\/commit-msg has CRLF line endings.*\n {2}Save it with LF .* add .* to \.gitattributes/,
    );
  });

  test('is in a folder that core.hooksPath makes git ignore', () => {
    const repo = setUp();
    repo.git('config', 'core.hooksPath', '.husky/_');
    expect(repo.commit('stuff').code).toBe(0);
    expectSuggestionWorks(
      repo,
      expectProblems(
        repo,
        /core\.hooksPath is \.husky\/_ in the local git config\. So git does not run \.git\/hooks\/commit-msg/,
      ),
    );
  });

  test('is in the settings of a hook manager that is not installed in this clone', () => {
    const repo = setUp({
      '.git/hooks': null,
      'lefthook.yml':
        'commit-msg:\n  commands:\n    lint:\n      run: node_modules/.bin/commitpact check --edit {1}\n',
    });
    expectSuggestionWorks(
      repo,
      expectProblems(repo, /lefthook\.yml contains the check, but lefthook is not set up to run it/),
    );
  });

  test('has leftovers of husky 4', () => {
    const repo = setUp(
      { '.husky/commit-msg': 'commitlint -E HUSKY_GIT_PARAMS\n' },
      {
        tools: ['husky'],
        manifest: { husky: { hooks: { 'commit-msg': 'commitlint -E HUSKY_GIT_PARAMS' } } },
      },
    );
    repo.tool('husky');
    expectProblems(
      repo,
      /reads HUSKY_GIT_PARAMS, which only husky 4 sets\.\n.*check --edit "\$1"/,
      /package\.json has hooks for husky 4\. Later versions ignore them\.\n.*delete the key "husky"/,
    );
  });
});

describe('the config', () => {
  test('is saved as UTF-16', () => {
    const bytes = Buffer.from("\uFEFFmodule.exports = { extends: ['commitpact'] };\r\n", 'utf16le');
    expectProblems(
      setUp({ 'commitlint.config.js': bytes }),
      /commitlint\.config\.js is saved as UTF-16.*\n {2}Save it as UTF-8/,
    );
  });

  test('is hidden by a byte-order mark in package.json', () => {
    const repo = setUp({ 'package.json': '\uFEFF{}' });
    expect(repo.run('node_modules/.bin/commitlint', [], { input: 'chore: ACME-1 start' }).code).not.toBe(0);
    expectProblems(repo, /package\.json starts with a byte-order mark/);
  });

  test('is CommonJS in an ES module project', () => {
    expectProblems(
      setUp({}, { manifest: { type: 'module' } }),
      /is written as CommonJS, but package\.json has "type": "module"\.\n {2}Rename it to commitlint\.config\.cjs/,
    );
  });

  test('is an ES module in a CommonJS project', () => {
    const repo = setUp(
      { 'commitlint.config.js': "export default { extends: ['commitpact'] };\n" },
      { manifest: { type: 'commonjs' } },
    );
    expectProblems(repo, /is written as an ES module.*\n {2}Rename it to commitlint\.config\.mjs/);
  });

  test('has an unknown option, and a second config file is ignored', () => {
    const repo = setUp({
      ...withDefineConfig('{ ticket: { project: [] } }'),
      'commitlint.config.mjs': 'export default {};',
    });
    expectProblems(
      repo,
      /reads only commitlint\.config\.js, and ignores commitlint\.config\.mjs/,
      /Did you mean "projects"/,
    );
  });

  test('names a version file that does not exist', () => {
    const repo = setUp(withDefineConfig("{ version: { files: ['VERSION'] } }")).record('chore: ACME-1 start');
    expectProblems(repo, /version-bump-matches-type cannot check a commit\.\n.*VERSION.* does not exist/);
  });

  test('mixes two major versions of commitlint', () => {
    const repo = setUp(withConfig("{ extends: ['@commitlint/config-conventional', 'commitpact'] }"));
    withPackages(repo, {
      '@commitlint/cli': findWorkspacePackage('commitlint-19'),
      '@commitlint/config-conventional': findWorkspacePackage('@commitlint/config-conventional'),
    });
    expectProblems(
      repo,
      /config-conventional 20\.[\d.]+ does not match @commitlint\/cli 19\..*\n {2}Install @commitlint\/config-conventional@19/,
    );
  });

  test("has an inline plugin that overwrites commitpact's on commitlint 20, but not on 21 or with defineConfig", () => {
    const inlinePlugin = "plugins: [{ rules: { own: () => [true] } }], rules: { own: [2, 'always'] }";
    const repo = setUp(withConfig(`{ extends: ['commitpact'], ${inlinePlugin} }`));
    expectProblems(
      repo,
      /An inline plugin has overwritten commitpact's plugin, because commitlint 20 keeps only the last.*\n.*defineConfig/,
    );
    expectDoctorPasses(setUp(withDefineConfig(`{ ${inlinePlugin} }`)));
    expectDoctorPasses(withPackages(repo, { '@commitlint/cli': findWorkspacePackage('commitlint-21') }));
  });

  test('lists extends in the wrong order, which defineConfig prevents', () => {
    const repo = setUp(withConfig("{ extends: ['commitpact', '@commitlint/config-conventional'] }"));
    expect(repo.commit('[ACME-1] chore: start').output).toContain('[type-empty]');
    expectProblems(
      repo,
      /extends @commitlint\/config-conventional after commitpact.*\n {2}It replaces commitpact's header grammar\.\n.*\n {2}Put 'commitpact' last/,
    );
    expectDoctorPasses(repo.save(withDefineConfig("{ extends: ['@commitlint/config-conventional'] }")));
  });

  test('has a headerPattern whose groups do not match headerCorrespondence', () => {
    const parserOpts = String.raw`{ headerPattern: /^(\w+)(\((.*)\))?: (.*)$/, headerCorrespondence: ['type', 'scope', 'subject'] }`;
    expectProblems(
      setUp(withConfig(`{ extends: ['commitpact'], parserPreset: { parserOpts: ${parserOpts} } }`)),
      /headerPattern has 4 groups, but headerCorrespondence lists type, scope and subject\.\n.*"api" as the subject\.\n.*\(\?:\.\.\.\)/,
    );
  });

  test('has a headerPattern that does not agree with breakingHeaderPattern', () => {
    const parserOpts = String.raw`{
      headerPattern: /^\[(\w+-\d+)\] (\w+)(?:\((.*)\))?!?: (.*)$/,
      breakingHeaderPattern: /^(\w*)(?:\((.*)\))?!: (.*)$/,
      headerCorrespondence: ['ticket', 'type', 'scope', 'subject'],
    }`;
    expectProblems(
      setUp(withDefineConfig(`{ parserPreset: { parserOpts: ${parserOpts} } }`)),
      /breakingHeaderPattern has 3 groups, but headerCorrespondence lists ticket, type, scope and subject/,
    );
  });

  test('has the release strategy, but the hook runs commitlint, which ignores release commits', () => {
    const rules = "{ 'version-bump-matches-type': [2, 'always', { strategy: 'release' }] }";
    const repo = setUp({
      ...withConfig(`{ extends: ['commitpact'], rules: ${rules} }`),
      '.git/hooks/commit-msg': COMMITLINT_HOOK,
    });
    expectProblems(
      repo,
      /commitlint, which ignores a header like "chore\(release\): 1\.2\.3".*\n.*defineConfig/,
    );
    expectDoctorPasses(repo.save(withDefineConfig("{ version: { strategy: 'release' } }")));
  });
});

describe('the prompt', () => {
  const withCzConfig = (settings = {}) => ({
    '.czrc': { path: 'node_modules/cz-customizable' },
    '.cz-config.json': {
      types: [{ value: 'feat' }, { value: 'WIP' }],
      scopes: ['api'],
      allowTicketNumber: true,
      ticketNumberPrefix: 'ACME-',
      ticketNumberRegExp: '\\d+',
      ...settings,
    },
  });

  test('offers a type that the linter rejects', () => {
    const repo = setUp(withCzConfig());
    expectDoctorPasses(repo);
    expectProblems(
      repo.save(withDefineConfig("{ types: ['feat'] }")),
      /writes "WIP\(api\): ACME-123 retry once", which the linter rejects\.\n.*\[type-enum\]\n.*node_modules\/commitlint-config-commitpact\/cz/,
    );
  });

  test('puts the ticket in a position that the linter rejects', () => {
    const repo = setUp({
      ...withCzConfig({ isTicketNumberRequired: true }),
      ...withDefineConfig("{ ticket: { position: 'before-type' } }"),
    });
    expectProblems(repo, /ACME-123.* before the type/);
  });

  test('has an adapter path that does not exist', () => {
    expectProblems(
      setUp({ '.czrc': { path: `${PACKAGE}/cz` } }),
      /\.czrc points commitizen to commitlint-config-commitpact\/cz, which does not exist.*\n {2}Change the path to "node_modules\//,
    );
  });
});
