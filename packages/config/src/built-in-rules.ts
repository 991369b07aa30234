import {
  footerPrefixOf,
  isDependencyUpdate,
  memoize,
  scopeWithoutTickets,
  scopesFor,
  withoutTrailers,
} from '@commitpact/core';
import { hasIgnoredMessage, isFreeOfForm, sessionOf, withContext } from 'commitlint-plugin-commitpact';
import type { Context, Outcome, Parsed, Rule } from 'commitlint-plugin-commitpact';
import type { BuiltInRule, Upstream } from './upstream.ts';

const PASSED: Outcome = [true];
/** The built-in rules that read a field of the header. */
const READS_HEADER = /^(?:type|scope|subject)-/;
const LINE_LIMITS = ['body-max-line-length', 'footer-max-line-length'];
/** A release tool can be told to sign off, and a project that asks for it means every commit. */
const KEPT_FOR_RELEASES = ['signed-off-by', 'trailer-exists'];

/**
 * commitlint's own rules, made to agree with ours: they see the header as our rules do, without tickets,
 * and spare what a release tool or a dependency bot wrote.
 */
export const builtInRulesOf = memoize(({ rules }: Upstream): Record<string, Rule> =>
  Object.fromEntries(Object.entries(rules).map(([name, rule]) => [name, adapt(name, rule)])),
);

function adapt(name: string, rule: BuiltInRule): Rule {
  const readsHeader = READS_HEADER.test(name);
  return (parsed, when, value) => {
    const listed = when !== 'never' && Array.isArray(value) ? value : undefined;
    if (name === 'type-enum') sessionOf(parsed).listedTypes = listed;
    // Most rules pass, and then need nothing of ours.
    if (!readsHeader && rule(parsed, when, value)[0]) return PASSED;
    return withContext<Outcome>(parsed, (context) => {
      const own =
        name === 'scope-enum' && listed ? scopesFor(context.settings, context.message.type, listed) : value;
      const outcome = rule(viewFor(name, context), when, own);
      return outcome[0] ? PASSED : isSpared(name, context).then((spared) => (spared ? PASSED : outcome));
    });
  };
}

/** A team's own rule, which must not see what commitlint would have kept from it, nor merges and bots' commits. */
export function sparingIgnored(rule: Rule): Rule {
  return async (parsed, when, value) =>
    (await withContext(parsed, hasIgnoredMessage)) ? PASSED : rule(parsed, when, value);
}

async function isSpared(name: string, context: Context): Promise<boolean> {
  if (LINE_LIMITS.includes(name) && isDependencyUpdate(context.message)) return true;
  return KEPT_FOR_RELEASES.includes(name) ? hasIgnoredMessage(context) : isFreeOfForm(context);
}

function viewFor(name: string, context: Context): Parsed {
  const { settings } = context;
  const parsed = LINE_LIMITS.includes(name) ? proseOf(context.parsed) : headerView(context);
  if (name.startsWith('scope-') && name !== 'scope-empty' && parsed.scope)
    return { ...parsed, scope: scopeWithoutTickets(parsed.scope, settings.ticket) ?? null };
  if (!settings.cz || !name.endsWith('-length')) return parsed;
  // Stock cz-customizable measures a text first, and then adds backslashes and the footer's prefix.
  const prefix = `${footerPrefixOf(settings)} `;
  const typed = (text: string | null | undefined): string | null | undefined =>
    text &&
    text
      .replace(/\\(?=[`"!<>&]|\\?\$)/g, '')
      .split('\n')
      .map((line) => (line.startsWith(prefix) ? line.slice(prefix.length) : line))
      .join('\n');
  return {
    ...parsed,
    header: typed(parsed.header),
    subject: typed(parsed.subject),
    body: typed(parsed.body),
    footer: typed(parsed.footer),
  };
}

const proseOf = (parsed: Parsed): Parsed => ({
  ...parsed,
  body: parsed.body && withoutTrailers(parsed.body),
  footer: parsed.footer && withoutTrailers(parsed.footer),
});

/** The parser's patterns are fixed before `rules` is read, so they do not know a ticket pattern set there. */
function headerView({ parsed, settings, message }: Context): Parsed {
  const { type, scope = null, subject } = message;
  if (settings.parser !== 'grammar' || (type === parsed.type && subject === parsed.subject)) return parsed;
  return type !== undefined
    ? { ...parsed, header: message.header, type, scope, subject }
    : { ...parsed, subject: null };
}
