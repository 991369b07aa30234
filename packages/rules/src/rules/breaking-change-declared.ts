import { CommitpactError, hasSkipKeyword, normalizeType } from '@commitpact/core';
import type { Finding, Message, Settings } from '@commitpact/core';
import { classifyReleaseMessage } from '@commitpact/release';
import type { ApiChange } from '../facts.ts';
import { RULE_NAMES } from '../options.ts';
import { unchecked, waiverOf } from '../rule.ts';
import type { Rule } from '../rule.ts';

const name = RULE_NAMES.api;
const MOST_SHOWN = 20;

export const breakingChangeDeclared: Rule = {
  name,
  key: 'api',
  judges: 'change',
  reads: (_message, _facts, { when }) => (when === 'never' ? [] : ['api']),
  judge(message, { api }, { settings, when }) {
    if (when === 'never')
      throw new CommitpactError(`${name} has no "never"; use "always", or level 0 to turn it off`);
    if (!api) return [];
    const notes = few(api.unchecked.map(({ file, reason }) => `${file}: ${reason}`)).map(unchecked);
    const failing = (changes: readonly ApiChange[], finding: Finding): Finding[] => [
      ...notes,
      {
        ...finding,
        evidence: few(changes.map(({ text }) => text)),
        places: changes.slice(0, MOST_SHOWN).map(({ file, line }) => ({ file, line })),
        waiver: waiverOf(message, settings, 'api'),
      },
    ];
    const bumpsLater = ['release', 'changeset'].includes(settings.version.strategy ?? '');
    if (api.breaking.length > 0)
      return failing(api.breaking, {
        found: 'the public API breaks, but the message does not say so',
        advice: `add ! after the type${bumpsLater ? '' : ' and make the major bump'}`,
        fix: { isBreaking: true },
      });
    const isFeature = (each: Message): boolean =>
      normalizeType(each.type ?? '') === 'feat' ||
      classifyReleaseMessage(each, settings.version) === 'release';
    if (!settings.api.requireFeat || api.added.length === 0 || api.messages.some(isFeature)) return notes;
    return failing(api.added, {
      found: 'the public API grows, but the type is not feat',
      advice: 'use feat',
      fix: { type: 'feat' },
    });
  },
};

export const declaresBreak = (message: Message, { skip }: Settings): boolean =>
  message.isBreaking || hasSkipKeyword(message, 'api', skip);

const few = (lines: readonly string[]): string[] => [
  ...lines.slice(0, MOST_SHOWN),
  ...(lines.length > MOST_SHOWN ? [`and ${lines.length - MOST_SHOWN} more`] : []),
];
