// Rejects a scope that is a typo of a known one. Unlike `scope-enum`, it accepts a scope that is simply new.
import {
  CommitpactError,
  defineMessages,
  removeTicketsFromScope,
  replaceHeaderField,
} from '@commitpact/core';
import type { Finding, Message } from '@commitpact/core';
import { applyFindingFixes } from '../fix/fixer.ts';
import { isTypoOf } from '../fix/typos.ts';
import { defineRule } from '../rule.ts';
import type { RuleConfig } from '../rule.ts';

const name = 'scope-spelling';

const messages = defineMessages(name, {
  misspelt: 'The scope "{scope}" looks like a typo of "{known}".',
  correctOrAdd: 'Write "{known}". If "{scope}" is a new scope, add it to knownScopes in the config.',
});

/** One of the scopes in a text such as `api,cli` or `api/auth`. */
const ONE_SCOPE = /[^,/\\ ]+/g;

export const scopeSpelling = defineRule({
  name,
  defaultLevel: 0,
  category: 'format',
  messages,
  getNeededFacts: (message, _facts, config) => (findTypos(message, config).size > 0 ? ['projectNames'] : []),
  check(message, { projectNames = [] }, config) {
    const typos = findTypos(message, config);
    for (const projectName of projectNames) typos.delete(projectName);
    if (typos.size === 0) return [];
    const corrected = (message.scope ?? '').replace(ONE_SCOPE, (scope) => typos.get(scope) ?? scope);
    const header = replaceHeaderField(message, 'scope', corrected, config.settings.ticket);
    return [...typos].map(([scope, known]): Finding => ({
      problem: messages.misspelt({ scope, known }),
      suggestion: messages.correctOrAdd({ scope, known }),
      fix: { header, isGuess: corrected.toLowerCase() !== message.scope?.toLowerCase() },
    }));
  },
  fixer: { stage: 'type', propose: applyFindingFixes },
});

/** Maps each misspelt scope of the message to the known scope that it resembles. */
function findTypos(message: Message, { settings, when, value }: RuleConfig): Map<string, string> {
  if (when === 'never' || !Array.isArray(value) || !value.every((entry) => typeof entry === 'string'))
    throw new CommitpactError(
      `rules.${name} needs "always" and a list of scopes. For example, write [2, "always", ["api", "web"]].`,
    );
  const knownScopes = value.flatMap((scope) => scope.match(ONE_SCOPE) ?? []);
  const scopes = removeTicketsFromScope(message.scope, settings.ticket)?.match(ONE_SCOPE) ?? [];
  const typos = new Map<string, string>();
  for (const scope of scopes.filter((scope) => !knownScopes.includes(scope))) {
    const known = knownScopes.find((candidate) => isTypoOf(scope, candidate));
    if (known !== undefined) typos.set(scope, known);
  }
  return typos;
}
