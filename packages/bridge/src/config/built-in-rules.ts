import {
  getFooterPrefix,
  isDependencyUpdate,
  memoize,
  escapeControlCharacters,
  removeTicketsFromScope,
  getAllowedScopes,
  removeTrailers,
} from '@commitpact/core';
import { nearestFor } from '@commitpact/rules';
import type { Parsed } from '@commitpact/rules';
import type { Context } from '../context.ts';
import { PASSED } from '../run-rule.ts';
import type { Ruling, Runner } from '../run-rule.ts';
import { hasIgnoredMessage, isFreeOfForm } from '../spared.ts';
import { VALID, outcomeOf } from '../stock/rule.ts';
import type { StockRule } from '../stock/rule.ts';
import { sessionOf } from '../stock/session.ts';
import type { BuiltInRule, Upstream } from '../upstream.ts';

/** The built-in rules that read a field of the header. */
const READS_HEADER = /^(?:type|scope|subject)-/;
const ENUMS = new Map<string, 'type' | 'scope'>([
  ['type-enum', 'type'],
  ['scope-enum', 'scope'],
]);

const LINE_LIMITS = ['body-max-line-length', 'footer-max-line-length'];
/** A release tool can be told to sign off, and a project that asks for it means every commit. */
const KEPT_FOR_RELEASES = ['signed-off-by', 'trailer-exists'];

/**
 * commitlint's own rules, made to agree with ours: they see the header as our rules do, without tickets,
 * and spare what a release tool or a dependency bot wrote.
 */
export const builtInRulesOf = memoize(({ rules }: Upstream): Record<string, StockRule> =>
  Object.fromEntries(Object.entries(rules).map(([name, rule]) => [name, adapt(name, rule)])),
);

const listedIn = (when: unknown, value: unknown): string[] | undefined =>
  when !== 'never' && Array.isArray(value) ? (value as string[]) : undefined;

function adapt(name: string, rule: BuiltInRule): StockRule {
  const readsHeader = READS_HEADER.test(name);
  // Most rules pass, and then need nothing of ours.
  const passesAsItIs = (...given: Parameters<BuiltInRule>): boolean => !readsHeader && rule(...given)[0];
  const run: Runner = (context, when, value) => {
    if (passesAsItIs(context.facts.parsed, when, value)) return PASSED;
    const scopes = name === 'scope-enum' && listedIn(when, value);
    const own = scopes ? getAllowedScopes(context.settings, context.message.type, scopes) : value;
    const [valid, message] = rule(viewFor(name, context), when, own);
    if (valid) return PASSED;
    const field = ENUMS.get(name);
    const known = field && listedIn(when, own);
    const near = known ? nearestFor(field, context.message, known, context.settings) : undefined;
    const ruling = near
      ? { valid, message: `${message}; ${escapeControlCharacters(near.advice ?? '')}`, findings: [near] }
      : { valid, message };
    return isSpared(name, context).then((spared) => (spared ? PASSED : ruling));
  };
  const stock: StockRule = (parsed, when, value) => {
    if (name === 'type-enum') sessionOf(parsed).listedTypes = listedIn(when, value);
    return passesAsItIs(parsed, when, value) ? VALID : outcomeOf(name, run, parsed, when, value);
  };
  return Object.assign(stock, { run });
}

/** Any rule, as our own commands run it. */
export function runnerOfStock(rule: StockRule): Runner {
  const run: Runner = async ({ facts }, when, value): Promise<Ruling> => {
    const [valid, message] = await rule(facts.parsed, when, value);
    return { valid, message };
  };
  return rule.run ?? run;
}

/** A team's own rule, which must not see what commitlint would have kept from it, nor merges and bots' commits. */
export function sparingIgnored(name: string, rule: StockRule): StockRule {
  const own = runnerOfStock(rule);
  const run: Runner = async (context, when, value) =>
    (await hasIgnoredMessage(context)) ? PASSED : own(context, when, value);
  const stock: StockRule = (parsed, when, value) => outcomeOf(name, run, parsed, when, value);
  return Object.assign(stock, { run });
}

async function isSpared(name: string, context: Context): Promise<boolean> {
  if (LINE_LIMITS.includes(name) && isDependencyUpdate(context.message)) return true;
  return KEPT_FOR_RELEASES.includes(name) ? hasIgnoredMessage(context) : isFreeOfForm(context);
}

function viewFor(name: string, context: Context): Parsed {
  const { settings } = context;
  const parsed = LINE_LIMITS.includes(name) ? proseOf(context.facts.parsed) : headerView(context);
  if (name.startsWith('scope-') && name !== 'scope-empty' && parsed.scope)
    return { ...parsed, scope: removeTicketsFromScope(parsed.scope, settings.ticket) ?? null };
  if (!settings.cz || !name.endsWith('-length')) return parsed;
  // Stock cz-customizable measures a text first, and then adds backslashes and the footer's prefix.
  const prefix = `${getFooterPrefix(settings)} `;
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
  body: parsed.body && removeTrailers(parsed.body),
  footer: parsed.footer && removeTrailers(parsed.footer),
});

/** The parser's patterns are fixed before `rules` is read, so they do not know a ticket pattern set there. */
function headerView({ facts: { parsed }, settings, message }: Context): Parsed {
  const { type, scope = null, subject } = message;
  if (settings.parser !== 'grammar' || (type === parsed.type && subject === parsed.subject)) return parsed;
  return type !== undefined
    ? { ...parsed, header: message.header, type, scope, subject }
    : { ...parsed, subject: null };
}
