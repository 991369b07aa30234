// One to four numbers, as .NET, browser extensions and plain VERSION files have them, with semver's suffixes.
import type { VersionScheme } from './scheme.ts';
import { semver } from './semver.ts';

export const dotted: VersionScheme = {
  description: 'a version with one to four numbers, such as 1.2.3 or 1.2.3-rc.1',

  parse(raw) {
    const [, release, suffix] = /^v?(\d{1,15}(?:\.\d{1,15}){0,3})([-+].*)?$/.exec(raw.trim()) ?? [];
    const rest = release === undefined ? undefined : semver.parse(`0.0.0${suffix ?? ''}`);
    if (release === undefined || !rest) return undefined;
    const text = rest.text.replace('0.0.0', release);
    return {
      raw,
      text,
      scheme: dotted,
      numbers: release.split('.').map(Number),
      prerelease: rest.prerelease,
    };
  },

  compare: (a, b) => semver.compare(a, b),

  format(numbers, prerelease, like) {
    const filled = [...numbers, ...like.numbers.slice(numbers.length).fill(0)];
    return semver.format([], prerelease, like)?.replace('0.0.0', filled.join('.'));
  },
};
