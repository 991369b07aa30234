import {
  DEFAULT_SETTINGS,
  getSkipKeywords,
  findSizeProblem,
  parseMessage,
  scanSkipKeywords,
} from '@commitpact/core';
import type { Message } from '@commitpact/core';
import type { LintTarget } from '@commitpact/repo';
import { mergeRuleOptions } from '@commitpact/rules';
import type { Facts, Merged, Options, Parsed } from '@commitpact/rules';
import { withActiveParser } from './settings.ts';
import type { Noted } from './settings.ts';

/** All that the rules of one message share. */
export interface Context extends Merged, Pick<Options, 'listedTypes' | 'hasCommand'> {
  message: Message;
  /** Those that take no reading. */
  facts: Facts;
  /** Why the message is too large to judge, if it is. It is then left unread. */
  oversize: string | undefined;
  target: LintTarget;
}

export function createContext(
  parsed: Parsed,
  raw: string,
  target: LintTarget,
  { base, options, listedTypes }: Noted,
): Context {
  const oversize = findSizeProblem(target.message ?? raw);
  const text = oversize ? '' : (target.message ?? raw);
  let { settings, faults } = mergeRuleOptions(base ?? DEFAULT_SETTINGS, options);
  let message = parseMessage(text, settings, parsed);
  // Where the parser has found the grammar's type, it is ours or as good, and its patterns need not run again.
  if (settings.parser !== 'grammar' || message.type !== parsed.type) {
    const header = oversize ? '' : (parsed.header ?? message.header);
    ({ settings, faults } = mergeRuleOptions(
      withActiveParser(base ?? DEFAULT_SETTINGS, header, parsed),
      options,
    ));
    message = parseMessage(text, settings, parsed);
  }
  const facts = { parsed, keywords: scanSkipKeywords(message, getSkipKeywords(settings.skip)) };
  return { settings, faults, message, facts, oversize, target, listedTypes, hasCommand: base !== undefined };
}
