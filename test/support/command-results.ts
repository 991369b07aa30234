// Expected results of a command, for `expect(repo.commit('x')).toEqual(rejected('no ticket'))`. Each one checks the
// exit code and a part of the output. If the test fails, the diff shows everything that the command printed.
import { expect } from 'vitest';

const exitedWith = (code, text = '') => ({
  code,
  output: expect.stringContaining(text),
  stdout: expect.any(String),
  stderr: expect.any(String),
});

/** The command succeeded. */
export const accepted = (text = '') => exitedWith(0, text);
/** A rule rejected the commit. */
export const rejected = (text) => exitedWith(1, text);
/** The command could not do its work, for example because of an invalid config or an unknown flag. */
export const stoppedWithError = (text) => exitedWith(2, text);
