export * from './api.ts';
export { default as plugin } from './plugin.ts';
export type { Outcome, Rule, When } from './rule.ts';
export { isListedType } from './rules/breaking-type-enum.ts';
export { needsTicket, ticketPositionOf } from './rules/ticket-reference.ts';
export * from './session.ts';
export * from './settings.ts';
export * from './spared.ts';
export * from './version/bump.ts';
