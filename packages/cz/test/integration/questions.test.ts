// Which questions the prompt asks for a config, and how the answers become the message.
import { describe, expect, test } from 'vitest';
import { commitWith, createProject } from './dialog.ts';

const types = ['feat', 'fix', 'docs', 'WIP'].map((value) => ({ value, name: `${value}: described` }));
const noVersion = { version: false };

describe('without a .cz-config.js', () => {
  test("the prompt offers config-conventional's types, and commits the text as typed", async () => {
    const run = await commitWith(createProject({ options: noVersion }), {
      type: 'feat',
      scope: 'api',
      subject: 'read "a" & b! from C:\\new',
      body: 'Costs $5 `or` <less>.|  indented',
      breaking: 'takes A | B now',
      footer: '#31',
    });
    expect(run.questionNames).toEqual([
      'type',
      'scope',
      'ticketNumber',
      'subject',
      'body',
      'breaking',
      'footer',
      'confirmCommit',
    ]);
    expect(run.getChoices('type').slice(0, 2)).toEqual(['feat:     A new feature', 'fix:      A bug fix']);
    expect(run.message).toBe(
      'feat(api)!: ACME-7 read "a" & b! from C:\\new\n\nCosts $5 `or` <less>.\n  indented\n\n' +
        'BREAKING CHANGE: takes A | B now\n\nISSUES CLOSED: #31',
    );
    expect(run.output).toBe(`message: ${run.message}`);
  });

  test('the prompt rejects an invalid answer at once, and says why', async () => {
    const run = await commitWith(createProject(), {
      scope: ['a)b', 'x'.repeat(99), ''],
      subject: ['', 'HTTP explained', 'ACME-8', 'a'.repeat(88), 'a'.repeat(87)],
      breaking: ['no', ''],
    });
    expect(run.rejections).toEqual([
      'The header cannot be read with this scope. Check the brackets in the scope.',
      'This scope leaves no room for a subject. Use a shorter scope. [header-max-length]',
      'The subject may not be empty.',
      expect.stringMatching(/^subject must not be sentence-case.*\nStart the subject with a verb, .*$/),
      expect.stringMatching(/\[header-pattern\]\nWrite a subject that describes the change in words\.$/),
      'header must not be longer than 100 characters, current length is 101 [header-max-length]',
      'Any text here marks the commit as a breaking change. If nothing breaks, leave the answer empty.',
    ]);
    expect(run.getQuestions('subject')[0].frame).toEqual({
      before: 'docs: ACME-7 ',
      after: '',
      maxLength: 87,
    });
  });
});

describe('choices and limits', () => {
  const cz = {
    types,
    scopes: [{ name: 'The API', value: 'api' }, 'web'],
    scopeOverrides: { docs: ['readme'] },
  };

  test('the types, and the scopes of each type, come from .cz-config.js', async () => {
    const run = await commitWith(createProject({ cz, options: noVersion }), {
      type: ['docs', 'fix'],
      scope: ['readme', 'The API'],
      confirmCommit: ['Change an answer', 'Yes'],
      answer: 'type',
    });
    expect(run.getChoices('type')).toEqual(types.map(({ name }) => name));
    expect(run.getChoices('scope')).toEqual(['readme', '', 'empty']);
    expect(run.output).toContain('error: scope must be one of [api, web] [scope-enum]');
    expect(run.message).toBe('fix(api): ACME-7 explain it');
  });

  test('rules in the commitlint config override .cz-config.js', async () => {
    const rules = {
      'type-enum': [2, 'always', ['docs', 'ops']],
      'scope-enum': [2, 'always', ['db', 'api']],
      'scope-empty': [2, 'never'],
      'subject-max-length': [2, 'always', 12],
      'subject-case': [2, 'always', 'lower-case'],
      'body-max-line-length': [2, 'always', 20],
    };
    const repo = createProject({
      cz: { ...cz, subjectLimit: 60, upperCaseSubject: true },
      options: { rules },
    });
    const run = await commitWith(repo, {
      type: 'ops',
      subject: ['longer than twelve', 'fits'],
      body: 'these words are too many for one line',
    });
    expect(run.getChoices('type')).toEqual(['docs: described', 'ops']);
    expect(run.getChoices('scope')).toEqual(['The API', 'db']);
    expect(run.rejections).toEqual(['subject must not be longer than 12 characters [subject-max-length]']);
    expect(run.message).toBe('ops(api): ACME-7 fits\n\nthese words are too\nmany for one line');
  });

  test('allowCustomScopes lets the user enter any scope', async () => {
    const run = await commitWith(createProject({ cz: { ...cz, allowCustomScopes: true } }), {
      scope: ['custom', 'db'],
    });
    expect(run.getChoices('scope')).toEqual(['readme', '', 'empty', 'custom']);
    expect(run.message).toBe('docs(db): ACME-7 explain it');
  });

  test('in a subfolder, the prompt uses the config at the root, as the hook does', async () => {
    const repo = createProject().save({ 'src/.cz-config.js': 'module.exports = { types: ["other"] };\n' });
    expect((await commitWith(repo.at('src'), {})).message).toBe('docs: ACME-7 explain it');
  });

  test('a WIP commit has no questions for the scope, the footer or a breaking change that is not allowed', async () => {
    const run = await commitWith(createProject({ cz: { ...cz, allowBreakingChanges: ['feat'] } }), {
      type: 'WIP',
    });
    expect(run.questionNames).toEqual(['type', 'ticketNumber', 'subject', 'body', 'confirmCommit']);
  });
});

describe("cz-customizable's keys", () => {
  test('the keys that change the format of the message', async () => {
    const cz = {
      types,
      typePrefix: '[',
      typeSuffix: ']',
      subjectSeparator: ' - ',
      upperCaseSubject: true,
      breaklineChar: '//',
      breakingPrefix: 'INCOMPATIBLE',
      footerPrefix: 'Closes',
    };
    const run = await commitWith(createProject({ cz, options: noVersion }), {
      scope: 'api',
      body: 'a | b//c',
      breaking: 'gone',
      footer: '#1//Closes #2',
    });
    expect(run.output).not.toContain('warning');
    expect(run.getQuestions('body')[0].message).toContain('Use "//"');
    expect(run.message).toBe(
      '[docs](api)! - ACME-7 Explain it\n\na | b\nc\n\nINCOMPATIBLE\ngone\n\nCloses #1\nCloses #2',
    );
  });

  test('messages, skipQuestions, skipEmptyScopes and askForBreakingChangeFirst', async () => {
    const cz = `{
      messages: { type: 'Quel type ?', subject: ({ type }) => 'Sujet de ' + type, confirmCommit: 'Valider ?' },
      skipQuestions: ['body', 'footer', 'ticketNumber', 'subject'],
      skipEmptyScopes: true,
      askForBreakingChangeFirst: true,
    }`;
    const run = await commitWith(createProject({ cz, options: noVersion }), { breaking: 'gone' });
    expect(run.asked.map(({ message }) => message.trim())).toEqual([
      'List any BREAKING CHANGES (optional):',
      'Quel type ?',
      'Sujet de docs',
      'Valider ?',
    ]);
    expect(run.message).toBe('docs!: ACME-7 explain it\n\nBREAKING CHANGE: gone');
  });

  test('a skipped question is asked anyway if a rule needs its answer', async () => {
    const cz = { skipQuestions: ['body', 'confirmCommit'] };
    const repo = createProject({ cz, options: { rules: { 'body-empty': [2, 'never'] } } });
    const run = await commitWith(repo, { body: 'why' });
    expect(run.questionNames.slice(-2)).toEqual(['footer', 'body']);
    expect(run.message).toBe('docs: ACME-7 explain it\n\nwhy');
  });

  test('additionalQuestions', async () => {
    const cz = `{ additionalQuestions: [
      { name: 'time', message: 'Time?', mapping: '#time', filter: (text) => text + 'h', validate: (text) => /^\\d+h$/.test(text) || 'hours, please' },
      { type: 'list', name: 'risk', message: 'Risk?', mapping: 'Risk', choices: ({ time }) => ['low', 'high for ' + time], default: 1 },
      { name: 'unasked', message: 'Feature?', mapping: 'Flag', when: ({ type }) => type === 'feat' },
      { name: 'empty', message: 'Comment?', mapping: '#comment' },
    ] }`;
    const run = await commitWith(createProject({ cz }), { body: 'why', time: ['soon', '2'] });
    expect(run.rejections).toEqual(['hours, please']);
    expect(run.questionNames).not.toContain('unasked');
    expect(run.message).toBe('docs: ACME-7 explain it\n\nwhy\n#time 2h\nRisk high for 2h');
  });

  test('usePreparedCommit offers the parts of the prepared message as defaults, also in a subfolder', async () => {
    const repo = createProject({ cz: { usePreparedCommit: true }, options: noVersion }).save({
      '.git/COMMIT_EDITMSG':
        'fix(db)!: ACME-2 retry once\n\na || b\nc\n\nBREAKING CHANGE: old\n# a comment\n',
    });
    const pressEnter = () => undefined;
    const run = await commitWith(repo.at('src'), { type: pressEnter, subject: pressEnter });
    expect(run.message).toBe('fix(db): ACME-7 retry once\n\na || b\nc');
  });
});

describe('the ticket', () => {
  const numbered = { allowTicketNumber: true, isTicketNumberRequired: true, ticketNumberRegExp: '\\d{1,5}' };
  const bracketed = {
    ...numbered,
    ticketNumberPrefix: '[T-',
    ticketNumberSuffix: ']',
    prependTicketToHead: true,
  };

  test.each([
    ['before-type', '[ACME-7] docs: explain it'],
    ['scope', 'docs(ACME-7): explain it'],
    ['after-subject', 'docs: explain it [ACME-7]'],
    ['footer', 'docs: explain it\n\nRefs: ACME-7'],
  ])("the branch's ticket goes to the position %s", async (position, message) => {
    expect((await commitWith(createProject({ options: { ticket: { position } } }), {})).message).toBe(
      message,
    );
  });

  test.each([
    ['the number alone', bracketed, 'main', '12', '[T-12] docs: explain it'],
    ['a pasted ticket', bracketed, 'main', 'T-12', '[T-12] docs: explain it'],
    ['a branch without the brackets', bracketed, 'feature/t-12-cache', undefined, '[T-12] docs: explain it'],
    ['a fallback', { ...bracketed, fallbackTicketNumber: 'NONE' }, 'main', '', '[T-NONE] docs: explain it'],
  ])('prefix and suffix are added once to %s', async (_, cz, branch, typed, message) => {
    expect((await commitWith(createProject({ cz, branch }), { ticketNumber: () => typed })).message).toBe(
      message,
    );
  });

  test('a ticket is rejected if it is missing, of another project, or not that of the branch', async () => {
    const options = { ticket: { projects: ['ACME'], matchBranch: true } };
    const run = await commitWith(createProject({ options }), {
      ticketNumber: ['', 'XY-1', 'ACME-8', 'ACME-7, ACME-8'],
    });
    const skipHint = '\nTo commit without a ticket, type "skip". That adds [skip ticket].';
    expect(run.rejections).toEqual([
      `This commit needs a ticket. Enter a ticket such as ACME-123.${skipHint}`,
      `"XY-1" is not accepted as a ticket in this project. Enter a ticket such as ACME-123.${skipHint}`,
      `The branch ACME-7-work is for ACME-7, but the message has ACME-8.${skipHint}`,
    ]);
    expect(run.message).toBe('docs: ACME-7 ACME-8 explain it');
  });

  test('the question shows a sample of the ticket pattern, and not the regular expression', async () => {
    const repo = createProject({ options: { ticket: { pattern: 'SHOP_\\d{4}' } }, branch: 'main' });
    const run = await commitWith(repo, { ticketNumber: 'SHOP_2024' });
    expect(run.getQuestions('ticketNumber')[0].message).toBe('Enter a TICKET such as SHOP_1234:\n');
  });

  test("the answer skip adds the project's keyword and the required reason", async () => {
    const options = { skip: { keywords: { ticket: 'NO-TICKET' }, requireReason: true } };
    const run = await commitWith(createProject({ options }), {
      ticketNumber: 'skip',
      reason: ['', 'x'.repeat(101), 'a typo'],
    });
    expect(run.rejections).toEqual([
      'This project requires a reason.',
      expect.stringContaining('lines must not be longer than 100'),
    ]);
    expect(run.message).toBe('docs: explain it\n\nNO-TICKET a typo');
  });

  test('the answer skip is neither offered nor accepted on a branch that forbids it', async () => {
    const repo = createProject({ options: { skip: { forbidOnBranches: ['main'] } }, branch: 'main' });
    const run = await commitWith(repo, { ticketNumber: ['', 'skip', '#4'] });
    expect(run.rejections).toEqual([
      'This commit needs a ticket. Enter a ticket such as ABC-123 or #12.',
      '[skip ticket] is not allowed here. Enter a ticket such as ABC-123 or #12.',
    ]);
  });

  test('a dependency update needs no ticket', async () => {
    const run = await commitWith(createProject({ branch: 'main' }), { type: 'chore', scope: 'deps' });
    expect(run.message).toBe('chore(deps): explain it');
  });

  test.each([
    ['ticket: false', { options: { ticket: false } }],
    ['allowTicketNumber: false', { cz: { allowTicketNumber: false } }],
  ])('the prompt asks for no ticket with %s', async (_, setup) => {
    const run = await commitWith(createProject(setup), {});
    expect(run.questionNames).not.toContain('ticketNumber');
    expect(run.message).toBe('docs: explain it');
  });
});
