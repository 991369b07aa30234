import { getErrorSummary } from '@commitpact/core';

/** The first line of an error, ending in a full stop, so that another sentence can follow it in a message. */
export function getErrorReason(error: unknown): string {
  const summary = getErrorSummary(error);
  return /[.!?]$/.test(summary) ? summary : `${summary}.`;
}
