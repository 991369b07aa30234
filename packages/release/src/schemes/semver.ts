import compare from 'semver/functions/compare.js';
import parse from 'semver/functions/parse.js';
import { compareNumbers, parsePrerelease } from './scheme.ts';
import type { VersionScheme, Version } from './scheme.ts';

/** By the letter of semver, `beta10` is before `beta9`. A team that writes them means a counter. */
const withCounter = ({ text }: Version): string =>
  text.replace(/^[^-]*/, '0.0.0').replace(/(?<=[a-z])0*(?=\d+$)/i, '.');

export const semver: VersionScheme = {
  description: 'a semver version such as 1.2.3 or 1.2.3-rc.1',

  parse(raw) {
    const parsed = parse(raw);
    if (!parsed) return undefined;
    const { version: text, major, minor, patch, prerelease: parts } = parsed;
    const prerelease = parts.length > 0 ? parsePrerelease(parts.join('.')) : undefined;
    return { raw, text, scheme: semver, numbers: [major, minor, patch], prerelease };
  },

  compare: (a, b) =>
    compareNumbers(a.numbers, b.numbers) || (a.text === b.text ? 0 : compare(withCounter(a), withCounter(b))),

  format(numbers, prerelease, like) {
    const release = [0, 1, 2].map((index) => numbers[index] ?? 0).join('.');
    if (!prerelease) return release;
    const { id, count } = prerelease;
    const dot = id === '' || count === undefined || /[a-z]\d+$/i.test(like.text) ? '' : '.';
    return parse(`${release}-${id}${dot}${count ?? ''}`)?.version;
  },
};
