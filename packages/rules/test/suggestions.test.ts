// Property tests: a user who does what an error suggests then passes that rule.
import { findTickets, getGrammar, parseMessage, placeTicketInHeader } from '@commitpact/core';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { applyFix } from '../src/fix/fixer.ts';
import { getTicketPosition } from '../src/index.ts';
import { headerPattern, skipKeyword, ticketReference } from '../src/rule-list.ts';
import { createSettings, getError, getFindings, renderError } from './support/check-rule.ts';
import { getVersionError, getVersionFindings } from './support/check-version.ts';

describe('the suggestion for a message', () => {
  const messages = fc
    .record({
      ticket: fc.constantFrom(
        '',
        'ACME-7',
        '[ACME-7]',
        '(ACME-7)',
        'ACME–7',
        'acme-7',
        'ACME 7',
        'OTHER-3',
        '#12',
      ),
      position: fc.constantFrom('first', 'scope', 'start', 'middle', 'end', 'footer'),
      scope: fc.constantFrom('', 'api'),
      colon: fc.constantFrom(': ', ': ', ': ', '!: ', ':', ' : '),
      emoji: fc.constantFrom('', ':memo: '),
      ending: fc.constantFrom('', ' (#45)', ' [skip ci]', ' [skip verson]', ' (backport #3 to 1.x)'),
    })
    .map(({ ticket, position, scope, colon, emoji, ending }) => {
      const ticketAt = (name) => (position === name ? ticket : '');
      const scopes = [scope, ticketAt('scope').replace(/[[\]()]/g, '')].filter(Boolean).join(', ');
      const prefix = `docs${scopes && `(${scopes})`}${colon}${emoji}${ticketAt('start')}`.trim();
      const hasNoSpace = colon === ':' && !emoji && !ticketAt('start');
      const start = `${prefix}${hasNoSpace ? '' : ' '}explain`;
      const words = [ticketAt('first'), start, ticketAt('middle'), 'it', ticketAt('end')];
      const footer = ticketAt('footer') && `\n\nRefs: ${ticket}`;
      return words.filter(Boolean).join(' ') + ending + footer;
    });

  const SETTINGS = [
    ...['anywhere', 'before-type', 'scope', 'before-subject', 'after-subject', 'footer'].flatMap(
      (position) => [{ ticket: { position } }, { ticket: { position, projects: ['ACME'] } }],
    ),
    { header: '[{ticket}] {type}({scope})!: {subject}' },
    { header: '{type}({scope})!: {subject} ({ticket})', ticket: { projects: ['ACME'] } },
  ];

  /** Returns the message after the finding's fix. Without a fix, it does what the text of the error says. */
  function followSuggestion(text, finding, settings) {
    const message = parseMessage(text, settings);
    const error = renderError([finding]);
    const [, typo, keyword] = /^(.*) is not a skip keyword.*\nWrite (.*) instead/.exec(error) ?? [];
    if (typo) return text.replace(typo, keyword);
    const { header, lines } = applyFix(finding.fix ?? readExample(error, message, settings), message);
    return [header, ...lines].join('\n');
  }

  /** Turns the example in an error into a fix. */
  function readExample(error, message, settings) {
    const footer = /Add a last line such as "(.*)"/.exec(error)?.[1];
    if (footer) return { footer };
    const header = /For example: "(.*)"/.exec(error)?.[1];
    if (header) return { header };
    const ticket = /Put a ticket such as (\S+)/.exec(error)?.[1];
    if (!ticket) throw new Error(`This error has no suggestion to follow: ${error}`);
    const layout = {
      grammar: getGrammar(settings),
      position: getTicketPosition(settings),
      options: settings.ticket,
    };
    return { header: placeTicketInHeader(message.header, ticket, [], layout) };
  }

  /** A ticket in the middle of the subject is not counted. A fix keeps it, because it is a word of the sentence. */
  function countHeaderTickets(text) {
    const [header] = text.replace(/explain \S+ it/, '').split('\n');
    return findTickets(header, { projects: ['ACME'] }).length;
  }

  test.each(SETTINGS)('works with %j', (overrides) => {
    const settings = createSettings(overrides);
    let followedCount = 0;
    fc.assert(
      fc.property(messages, (text) => {
        // A header that cannot be parsed has no position for a ticket, so it must be corrected first.
        const isHeaderValid = getError(headerPattern, text, { settings }) === undefined;
        for (const rule of isHeaderValid ? [ticketReference, skipKeyword] : [headerPattern]) {
          const [finding] = getFindings(rule, text, { settings });
          if (!finding) continue;
          const error = renderError([finding]);
          if (!finding.fix && error.endsWith('Write the header in that format.')) continue;

          const corrected = followSuggestion(text, finding, settings);
          expect(getError(rule, corrected, { settings }), `${error}\n${corrected}`).toBeUndefined();
          expect(countHeaderTickets(corrected), corrected).toBeLessThan(2);
          followedCount++;
        }
      }),
      { seed: 10, numRuns: 150 },
    );
    expect(followedCount).toBeGreaterThan(50);
  });
});

describe('the suggestion for a version', () => {
  const VERSIONS_BY_FILE = {
    'package.json': [
      '0.4.2',
      '1.2.3',
      '1.2.4-beta3',
      '1.3.0-rc.1',
      '1.3.0-alpha',
      '1.3.3',
      '2.0.0-0',
      '2.0.0-beta9',
      '3.0.0',
    ],
    'pyproject.toml': [
      '0.4',
      '1.2.3',
      '1.2.3.post1',
      '1.2.4.dev0',
      '1.3.0a1',
      '1.3.0rc1',
      '1.3.0rc2.dev1',
      '1!0.1.0',
      '2.1',
    ],
    'pom.xml': [
      '1.0-SNAPSHOT',
      '1.2.3',
      '1.2.3.Final',
      '1.2.4-SNAPSHOT',
      '1.3.0-M1',
      '1.3.0-RC2',
      '1.3.0-SNAPSHOT',
      '2.0.1',
    ],
    VERSION: ['7', '1.2', '1.2.3.4', '1.2.3', '1.3.0rc1', '1.3.0-beta.2', '2026.12.2'],
  };

  test.each(Object.entries(VERSIONS_BY_FILE))(
    'names only versions that pass in %s',
    async (file, versions) => {
      const situations = fc.record({
        from: fc.constantFrom(...versions),
        to: fc.constantFrom(...versions),
        message: fc.constantFrom('docs: x', 'fix: x', 'feat: x', 'feat!: x', 'chore: release'),
        earlier: fc.constantFrom([], ['feat: earlier']),
        options: fc.record(
          {
            strategy: fc.constantFrom('commit', 'branch', 'release'),
            zeroMajor: fc.constantFrom('shift', 'strict'),
            scheme: fc.constant('calver'),
          },
          { requiredKeys: ['strategy'] },
        ),
      });
      let followedCount = 0;
      await fc.assert(
        fc.asyncProperty(situations, async ({ message, ...situation }) => {
          const input = { ...situation, file, isRelease: message === 'chore: release' };
          const findings = await getVersionFindings(message, input);
          const error = renderError(findings);
          if (!error || error.includes('is not valid in')) return;

          const suggested = /Set the version in \S+ (?:back )?to (.*?)\.\s/.exec(error)[1].split(/, | or /);
          expect(suggested).toEqual(findings[0].fix.versions);
          for (const to of suggested) {
            expect(await getVersionError(message, { ...input, to }), error).toBeUndefined();
            followedCount++;
          }
        }),
        { seed: 10, numRuns: 300 },
      );
      expect(followedCount).toBeGreaterThan(50);
    },
  );
});
