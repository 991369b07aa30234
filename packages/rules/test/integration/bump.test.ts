// A property test: `commitpact bump` and the version rule agree, for every strategy.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { bumpVersion, lintStaged, createRepo } from '../../../../test/support/linter.ts';

const messages = fc.constantFrom('fix: x', 'feat: x', 'feat!: x', 'docs: x', 'perf: x\n\nBREAKING CHANGE: y');
const situations = fc.record({
  from: fc.constantFrom(
    '0.0.3',
    '0.4.2',
    '1.2.3',
    '1.2.4-beta.0',
    '1.3.0-rc.1',
    '2.0.0-0',
    '0.5.0-alpha.2',
    '1.2.3+build.7',
  ),
  strategy: fc.constantFrom('commit', 'branch', 'release'),
  zeroMajor: fc.constantFrom('shift', 'strict', 'either'),
  prerelease: fc.constantFrom(undefined, undefined, '', 'rc'),
  earlier: messages,
  message: messages,
});

test('the version rule accepts every version that bump writes, and a second run changes nothing', async () => {
  await fc.assert(
    fc.asyncProperty(situations, async ({ from, prerelease, earlier, message, ...version }) => {
      const options = { ticket: false, version };
      const repo = createRepo({ 'package.json': { version: from } });
      repo.git('switch', '-c', 'topic');
      repo.record(earlier).touch();
      const isRelease = version.strategy === 'release';
      const bump = () => bumpVersion(repo, isRelease ? undefined : message, options, { prerelease });

      const { bumps } = await bump();
      expect((await bump()).edits).toEqual([]);
      const finalMessage = isRelease && bumps.length > 0 ? `chore(release): ${bumps[0].to}` : message;
      expect(await lintStaged(repo, finalMessage, options)).toEqual({});
    }),
    { seed: 4, numRuns: 36 },
  );
});
