import { CommitpactError, escapeForLog } from '@commitpact/core';
import type { TicketPosition, VersionOptions } from '@commitpact/core';
import { STRATEGIES } from '@commitpact/release';
import type { StrategyName } from '@commitpact/release';
import { confirm, input, select } from '@inquirer/prompts';
import { POSITIONS, SERVICES } from './describe.ts';
import type { Choices } from './propose.ts';

/** Offers the proposal as a whole, and else asks for each part with the proposed answer as its default. */
export async function askChoices(proposed: Partial<Choices>): Promise<Partial<Choices>> {
  const { ticket, version, types, scopes, ignoreAuthors, api, fix, prePush, prompt, ci } = proposed;
  try {
    if (await confirm({ message: 'Set it up like this?' })) return proposed;
    return {
      ...(ticket !== undefined && { ticket: await askTicket(ticket || {}) }),
      ...(version !== undefined && { version: await askVersion(version || {}) }),
      ...(types &&
        (await confirm({ message: `Allow the types ${escapeForLog(types.join(', '))}?` })) && { types }),
      ...(ignoreAuthors &&
        (await confirm({
          message: `Leave the commits of ${escapeForLog(ignoreAuthors.join(', '))} unjudged?`,
        })) && {
          ignoreAuthors,
        }),
      ...(scopes && { scopes: await askList('Scopes, or none to allow any:', scopes, () => true) }),
      ...(api !== undefined && {
        api: await confirm({ message: 'Fail a commit that breaks the public API without saying so?' }),
      }),
      ...(fix !== undefined && {
        fix: await confirm({
          message: 'Have the hook mend case, spacing and the ticket, and not refuse them?',
        }),
      }),
      ...(prePush !== undefined && {
        prePush: await confirm({
          message: 'Check each push too, for commits that the hook has not seen?',
          default: prePush,
        }),
      }),
      ...(prompt !== undefined && {
        prompt: await confirm({ message: 'Set up git cz, the prompt for messages?' }),
      }),
      ...(ci && {
        ci: await select({
          message: 'Check pull requests in CI?',
          choices: choicesOf(SERVICES),
          default: ci,
        }),
      }),
    };
  } catch (error) {
    if (error instanceof Error && error.name === 'ExitPromptError')
      throw new CommitpactError('init was cancelled; nothing was changed');
    throw error;
  }
}

const choicesOf = <Key extends string>(
  names: Readonly<Record<Key, string>>,
): { value: Key; name: string }[] =>
  (Object.keys(names) as Key[]).map((value) => ({ value, name: names[value] }));

async function askTicket({
  required = true,
  projects: keys = [],
  position: usual = 'anywhere',
  ...rest
}: Exclude<Choices['ticket'], false>): Promise<Choices['ticket']> {
  const need = await select({
    message: 'Must a commit name a ticket?',
    choices: choicesOf({
      required: 'yes',
      optional: 'no, but one that is there must be in its place',
      off: 'no, do not look at tickets',
    }),
    default: required ? 'required' : 'optional',
  });
  if (need === 'off') return false;
  const projects = await askList('Project keys, or none to allow any key and #12:', keys, (key) =>
    /^[A-Za-z]\w*$/.test(key)
      ? true
      : `"${escapeForLog(key)}" is no key; for tickets like ACME-123, write ACME`,
  );
  const position = await select({
    message: 'Where does the ticket stand?',
    choices: Object.entries(POSITIONS).map(([value, [place, example]]) => ({
      value: value as TicketPosition,
      name: `${place.padEnd(20)}${example}`,
      short: place,
    })),
    default: usual,
  });
  return {
    ...rest,
    ...(projects.length > 0 && { projects }),
    ...(position !== 'anywhere' && { position }),
    ...(need === 'optional' && { required: false }),
  };
}

async function askVersion(proposed: VersionOptions): Promise<Choices['version']> {
  const answer = await select({
    message: 'What changes the version?',
    choices: [
      ...Object.entries(STRATEGIES).map(([value, { summary }]) => ({
        value: value as StrategyName,
        name: summary,
      })),
      { value: 'off' as const, name: 'do not look at versions' },
    ],
    default: proposed.strategy ?? 'commit',
  });
  if (answer === proposed.strategy) return proposed;
  // What was loosened to fit one strategy says nothing of another.
  const { scheme, releasePattern } = proposed;
  return (
    answer !== 'off' && {
      strategy: answer,
      ...(scheme && { scheme }),
      ...(releasePattern && { releasePattern }),
    }
  );
}

async function askList(
  message: string,
  proposed: readonly string[],
  check: (word: string) => true | string,
): Promise<string[]> {
  const wordsOf = (text: string): string[] =>
    text.trim() === 'none' ? [] : [...new Set(text.split(/[\s,]+/).filter(Boolean))];
  const answer = await input({
    message,
    default: escapeForLog(proposed.join(', ')) || 'none',
    validate: (text) =>
      wordsOf(text)
        .map(check)
        .find((verdict) => verdict !== true) ?? true,
  });
  return wordsOf(answer);
}
