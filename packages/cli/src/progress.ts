const QUIET_MILLISECONDS = 500;
const REDRAW_MILLISECONDS = 100;
const CLEAR_LINE = '\r\x1b[K';

/** Says on standard error how far a run is, once it has gone on for a while, if that is a terminal. */
export function startProgress(isWanted = true): { update: (text: string) => void; stop: () => void } {
  const isShown = isWanted && process.stderr.isTTY;
  let due = performance.now() + QUIET_MILLISECONDS;
  let hasDrawn = false;
  return {
    update(text) {
      if (!isShown || performance.now() < due) return;
      [due, hasDrawn] = [performance.now() + REDRAW_MILLISECONDS, true];
      process.stderr.write(CLEAR_LINE + text);
    },
    stop() {
      if (hasDrawn) process.stderr.write(CLEAR_LINE);
      hasDrawn = false;
    },
  };
}
