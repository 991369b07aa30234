import { expect, test } from 'vitest';
import { findCommandFlags } from '../src/tools/command-line.ts';

test.each([
  ['tool --tag-prefix app- --no-private', [{ tagPrefix: 'app-', private: false }]],
  ['tool --tag-prefix="" -m "a && b" && git push --tags', [{ tagPrefix: '', m: 'a && b' }]],
  ['run: tool \\\n  --yes # --no-yes', [{ yes: true }]],
  ['tool --yes=false\ntool', [{ yes: false }, {}]],
  ['  # tool --yes', []],
])('finds the flags in %j', (text, flags) => {
  expect(findCommandFlags({ manifest: {}, readCiText: () => text } as never, /tool/)).toEqual(flags);
});
