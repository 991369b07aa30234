// Versions that follow the calendar. They only have to go forward.
import { compareNumbers, parsePrerelease } from './scheme.ts';
import type { VersionScheme, Version } from './scheme.ts';

const FORM = /^v?(\d{1,15}(?:[.-]\d{1,15}){0,5})(?:[-_.]?([a-z][\w.-]{0,80}))?(?:\+[\w.-]+)?$/i;
const LATER = /^(?:post|patch|hotfix)/i;

const labelOf = ({ text }: Version): string => FORM.exec(text)?.[2] ?? '';
const phaseOf = (version: Version): number => (version.prerelease ? -1 : labelOf(version) === '' ? 0 : 1);

/** What the first numbers of a version in this style are `today`. A number that is padded is a month or a day. */
function dateLike({ numbers: [first = 0, second = 0, third], text }: Version, today: Date): number[] {
  const [year, month, day] = [today.getFullYear(), today.getMonth() + 1, today.getDate()];
  if (first >= 1e7) return [year * 1e4 + month * 100 + day];
  if (first >= 1e5) return [year * 100 + month];
  const start = first < 100 ? year % 100 : year;
  const hasMonth =
    second >= 1 && second <= 12 && (third !== undefined || /^\d+[.-](?:0\d|1[0-2])\b/.test(text));
  if (!hasMonth) return [start];
  return /^\d+(?:-\d\d-\d\d|\.\d\d\.0\d)\b/.test(text) ? [start, month, day] : [start, month];
}

export function calver(today: Date): VersionScheme {
  const scheme: VersionScheme = {
    description: 'a calendar version such as 2026.1.0',

    parse(raw) {
      const [, release, label] = FORM.exec(raw) ?? [];
      if (release === undefined) return undefined;
      const prerelease = label === undefined || LATER.test(label) ? undefined : parsePrerelease(label);
      const text = raw.replace(/^v|\+.*/gi, '');
      return { raw, text, scheme, numbers: release.split(/[.-]/).map(Number), prerelease };
    },

    compare: (a, b) =>
      compareNumbers(a.numbers, b.numbers) ||
      phaseOf(a) - phaseOf(b) ||
      labelOf(a).localeCompare(labelOf(b), 'en', { numeric: true }),

    format(numbers, prerelease, like) {
      const written = FORM.exec(like.text)?.[1] ?? '';
      const [parts, marks] = [written.split(/[.-]/), written.match(/[.-]/g) ?? []];
      const release = numbers.map((number, index) => {
        const width =
          /^0\d/.test(parts[index] ?? '') || (index < 3 && marks[0] === '-')
            ? (parts[index]?.length ?? 0)
            : 0;
        return (index === 0 ? '' : (marks[index - 1] ?? '.')) + String(number).padStart(width, '0');
      });
      const label = prerelease ? `-${prerelease.id || 'dev'}.${prerelease.count ?? 0}` : '';
      return scheme.parse(release.join('') + label)?.text;
    },

    nextNumbers(from) {
      const { numbers } = from;
      const date = dateLike(from, today);
      if (compareNumbers(date, numbers) > 0)
        return numbers.map((_, index) => date[index] ?? (numbers.length === 2 && date.length === 1 ? 1 : 0));
      return numbers.length > date.length ? numbers.with(-1, (numbers.at(-1) ?? 0) + 1) : [...numbers, 1];
    },
  };
  return scheme;
}
