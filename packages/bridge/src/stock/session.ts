// Forced by commitlint: it hands each rule only its own options. But it starts all the rules of a message in one
// turn, with one parsed object, so each rule notes its options there and then waits a turn for the others.
import type { Parsed } from '@commitpact/rules';
import { createContext } from '../context.ts';
import type { Context } from '../context.ts';
import type { Noted } from '../settings.ts';
import { findTarget } from './find-target.ts';
import { currentInvocation } from './invocation.ts';

export interface Session extends Noted {
  /** Whether all that the rules would note is known already, so that there is no turn to wait. */
  isComplete: boolean;
  context: Context | Promise<Context> | undefined;
}

/** A registered symbol, because the config and the plugin may each bring a copy of this module. */
const SESSION = Symbol.for('commitpact.session');

/** All the messages of a range have one config, so the first one's session tells the others of it. */
let firstOfRange: Session | undefined;

export function sessionOf(parsed: Parsed): Session {
  return ((parsed as { [SESSION]?: Session })[SESSION] ??= newSession());
}

function newSession(): Session {
  const { base, options = {}, listedTypes } = firstOfRange ?? {};
  const session = { base, options, listedTypes, isComplete: firstOfRange !== undefined, context: undefined };
  if (!firstOfRange && currentInvocation().mode === 'range') firstOfRange = session;
  return session;
}

/** Calls `use` at once if it can: a range is linted all at one time, and each promise that waits costs memory. */
export function withContext<Result>(
  parsed: Parsed,
  use: (context: Context) => Result | Promise<Result>,
): Result | Promise<Result> {
  const session = sessionOf(parsed);
  session.context ??= session.isComplete
    ? findContext(parsed, session)
    : Promise.resolve().then(() => findContext(parsed, session));
  return session.context instanceof Promise ? session.context.then(use) : use(session.context);
}

function findContext(parsed: Parsed, session: Session): Context | Promise<Context> {
  const raw = parsed.raw ?? [parsed.header, parsed.body, parsed.footer].filter(Boolean).join('\n\n');
  const target = findTarget(raw, currentInvocation());
  return target instanceof Promise
    ? target.then((found) => createContext(parsed, raw, found, session))
    : createContext(parsed, raw, target, session);
}
