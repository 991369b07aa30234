// Maven's and Gradle's versions: numbers, a qualifier, and -SNAPSHOT while the version is being worked on.
import { compareNumbers, parsePrerelease } from './scheme.ts';
import type { VersionScheme, Version } from './scheme.ts';

const FORM = /^(\d{1,15}(?:\.\d{1,15}){0,5})((?:[-_.]?[a-z]|-\d)[\w.-]{0,80})?(?:\+[\w.-]+)?$/i;
const SNAPSHOT = /[-.]?(?:BUILD-)?SNAPSHOT$/i;
/** These name a flavour of a release, and go on to the next one. */
const FLAVOUR = /^[-.](?:final|ga|release|jre\d*|android)$/i;
/** A service pack and a build number come after the release that they mend. */
const LATER = /^[-.](?:sp[-.]?\d*|\d+)$/i;
/** In Maven's order. A word of the team's own stands before a candidate. */
const PHASES = [/^a(?:lpha)?$/, /^b(?:eta)?$/, /^m(?:ilestone)?$/, /^(?!rc$|cr$)/, /^/];

const qualifierOf = ({ text }: Version): string => (FORM.exec(text)?.[2] ?? '').replace(SNAPSHOT, '');

function orderOf(version: Version): number[] {
  const qualifier = qualifierOf(version);
  const { id, count = 0 } = parsePrerelease(qualifier.replace(/^[-_.]/, '').toLowerCase());
  const phase = isCandidate(qualifier) ? PHASES.findIndex((each) => each.test(id)) : PHASES.length;
  return [
    phase + Number(LATER.test(qualifier)),
    FLAVOUR.test(qualifier) ? 0 : count,
    version.isSnapshot ? 0 : 1,
  ];
}

const isCandidate = (qualifier: string): boolean =>
  qualifier !== '' && !FLAVOUR.test(qualifier) && !LATER.test(qualifier);

export const maven: VersionScheme = {
  description: 'a Maven version such as 1.2.3 or 1.2.3-SNAPSHOT',

  parse(raw) {
    const [, release, suffix = ''] = FORM.exec(raw) ?? [];
    if (release === undefined) return undefined;
    const isSnapshot = SNAPSHOT.test(suffix);
    const prerelease =
      isSnapshot || isCandidate(suffix) ? parsePrerelease(suffix.replace(/^[-_.]/, '')) : undefined;
    const numbers = release.split('.').map(Number);
    return { raw, text: release + suffix, scheme: maven, numbers, prerelease, isSnapshot: isSnapshot };
  },

  compare(later, earlier) {
    // Maven sorts a candidate before its SNAPSHOT, but it is cut from that, and the work then goes back to it.
    const isCut = earlier.isSnapshot && !isCandidate(qualifierOf(earlier)) && isCandidate(qualifierOf(later));
    return (
      compareNumbers(later.numbers, earlier.numbers) ||
      (isCut ? 1 : compareNumbers(orderOf(later), orderOf(earlier))) ||
      (isCandidate(qualifierOf(later)) ? later.text.localeCompare(earlier.text, 'en', { numeric: true }) : 0)
    );
  },

  format(numbers, prerelease, like) {
    const release = numbers.join('.');
    if (!prerelease) return FLAVOUR.test(qualifierOf(like)) ? release + qualifierOf(like) : release;
    const { id, count = '' } = prerelease;
    if (id === '' || SNAPSHOT.test(id)) return `${release}-SNAPSHOT`;
    const glue = /[a-z]([-.]?)\d+$/i.exec(like.text)?.[1] ?? (/^[A-Z]+$/.test(id) ? '' : '.');
    return maven.parse(`${release}-${id}${count === '' ? '' : glue}${count}`)?.text;
  },
};
