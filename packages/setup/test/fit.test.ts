import { DEFAULT_SETTINGS, parseMessage } from '@commitpact/core';
import { describe, expect, test } from 'vitest';
import { findBots, fitScopes, fitTypes } from '../src/audit/fit-names.ts';
import { fitTickets } from '../src/audit/fit-tickets.ts';
import { isLibrary } from '../src/audit/setting.ts';
import { proposeTools } from '../src/init/propose.ts';
import { hooksAt, projectOf } from './init-support.ts';

const times = (number, message) =>
  Array.from({ length: number }, (_, index) => message.replace('N', String(index + 1)));
/** Newest first. */
const read = (texts) => texts.map((text) => parseMessage(text, { ...DEFAULT_SETTINGS, parser: 'grammar' }));

describe('tickets', () => {
  test.each([
    ['no history', [], {}],
    ['a first commit', ['Initial commit'], {}],
    ['a team that has none', times(6, 'fix: mend N'), { required: false }],
    ['the numbers of squashed pull requests', times(6, 'fix: mend (#N)'), { required: false }],
    ['standards and advisories', times(6, 'fix: read UTF-8, for CVE-2024-100N'), { required: false }],
    [
      'keys before the subject',
      times(3, 'fix: ACME-N mend'),
      { projects: ['ACME'], position: 'before-subject' },
    ],
    ['keys as the scope', times(3, 'fix(ACME-N): mend'), { projects: ['ACME'], position: 'scope' }],
    [
      'keys at the end of a squashed title',
      times(3, 'fix: mend [ACME-N] (#9)'),
      { projects: ['ACME'], position: 'after-subject' },
    ],
    [
      'keys first, and no types yet',
      times(3, 'ACME-N: Mend it'),
      { projects: ['ACME'], position: 'before-type' },
    ],
    ['issues in the footer', times(3, 'fix: mend\n\nCloses #N'), { position: 'footer' }],
    ['keys and issues alike', [...times(3, 'fix: ACME-N mend'), ...times(3, 'fix: mend\n\nCloses #N')], {}],
    [
      'one slip',
      [...times(10, '[ACME-N] fix: mend'), 'fix: AMCE-1 mend'],
      { projects: ['ACME'], position: 'before-type' },
    ],
    [
      'a few among many',
      [...times(2, 'fix: ACME-N mend'), ...times(6, 'fix: mend')],
      { projects: ['ACME'], position: 'before-subject', required: false },
    ],
    [
      'dependency updates, which need none',
      [...times(2, 'fix: ACME-N mend'), ...times(6, 'chore(deps): bump N')],
      { projects: ['ACME'], position: 'before-subject' },
    ],
    [
      'fixes that have one, and chores that never do',
      [...times(9, 'fix(ACME-N): mend'), ...times(3, 'chore: tidy')],
      { projects: ['ACME'], position: 'scope', types: ['feat', 'fix', 'perf'] },
    ],
    ['a rare lapse', ['fix: mend', ...times(30, 'fix: mend #N it')], {}],
    ['a habit that is new', [...times(20, 'fix: mend #N it'), ...times(20, 'fix: mend')], {}],
    [
      'a habit that has ended',
      [...times(20, 'fix: mend'), ...times(20, 'fix: mend #N it')],
      { required: false },
    ],
  ])('from %s', (_, messages, options) => {
    expect(fitTickets(read(messages)).value).toEqual(options);
  });

  test.each([
    [['ACME-', 'OPS-'], { projects: ['ACME', 'OPS'] }],
    [['ACME-', '#'], { pattern: '(?:ACME-|#)\\d+' }],
    [['#'], {}],
  ])("from the parser's issuePrefixes %j", (prefixes, options) => {
    expect(fitTickets([], prefixes).value).toEqual(options);
  });
});

test('types are those in use, but for slips', () => {
  const usual = times(40, 'fix: N');
  const typesOf = (more) => fitTypes(read([...usual, ...more]), ['docs', 'fix'])?.value;
  expect(typesOf([...times(3, 'deps: N'), ...times(3, 'doc: N'), 'tpyo: once'])).toEqual([
    'docs',
    'fix',
    'deps',
  ]);
  expect(typesOf(times(2, 'Fix: N'))).toBeUndefined();
});

test('scopes are listed only where new ones seldom turn up', () => {
  const messages = [...times(12, 'docs(readme): N'), 'fix(tpyo): once', ...times(2, 'fix(ACME-1): N')];
  expect(fitScopes(read(messages), ['ui', 'core']).value).toEqual([
    'core',
    'ui',
    'readme',
    'deps',
    'deps-dev',
  ]);
  expect(fitScopes(read([...times(4, 'fix(partN): x'), ...messages]), ['ui'])).toBeUndefined();
  expect(fitScopes(read(messages), [])).toBeUndefined();
  expect(fitScopes(read(times(25, 'fix(api): N')), []).value).toEqual(['api', 'deps', 'deps-dev']);
});

test('a bot looks like one, repeats itself, and makes no releases', () => {
  const by = (name, headers, isRelease = false) =>
    read(headers).map((message) => ({ author: { name, email: 'x@example.com' }, message, isRelease }));
  const commits = [
    ...by('l10n-bot', times(3, 'New translations N')),
    ...by('Abbot', times(3, 'New translations N')),
    ...by('Copilot[bot]', times(3, 'Initial plan')),
    ...by('helper[bot]', ['Add an export', 'Mend the cache', 'Retry once']),
    ...by('github-actions[bot]', times(3, 'Release 1.0.N'), true),
  ];
  expect(findBots(commits)).toEqual(['l10n-bot']);
});

test.each([
  [{ name: 'lib', exports: './index.js' }, true],
  [{ name: 'lib', main: 'dist/index.js', files: ['dist'] }, true],
  [{ name: 'app', exports: './index.js', private: true }, undefined],
  [{ name: 'new', version: '1.0.0', main: 'index.js' }, undefined],
])('the API rule for %j is %s', (manifest, api) => {
  expect(isLibrary(projectOf({ 'package.json': manifest }))).toBe(api ?? false);
});

test.each([
  [{}, 'https://github.com/team/gitlab-tools.git', 'github'],
  [{ '.gitlab-ci.yml': '' }, 'git@github.com:team/mirror.git', 'gitlab'],
  [{}, '/srv/github/app.git', 'none'],
  [{ '.github/workflows/lint.yml': '- run: npx --no -- commitlint --last' }, '', undefined],
])('the CI service with %j and "%s" is %s', (files, remote, service) => {
  const survey = { remote, hooks: hooksAt(), pushHooks: { ...hooksAt(), event: 'pre-push' } };
  expect(proposeTools(projectOf(files), survey).ci?.value).toBe(service);
});
