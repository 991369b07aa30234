import { compare } from '@renovatebot/pep440/lib/operator.js';
import { explain } from '@renovatebot/pep440/lib/version.js';
import type { VersionScheme } from './scheme.ts';

/** Python's word for each id. One that only counts is a development release, since it reads `-0` as `.post0`. */
const PHASES = new Map([
  ...Object.entries({ alpha: 'a', beta: 'b', rc: 'rc', dev: '.dev' }),
  ...Object.entries({ a: 'a', b: 'b', '': '.dev' }),
]);

export const pep440: VersionScheme = {
  description: 'a Python version (PEP 440) such as 1.2.3 or 1.2.3rc1',

  parse(raw) {
    const parsed = explain(raw);
    if (!parsed) return undefined;
    const [phase, count] = parsed.pre ?? ['.dev', parsed.dev];
    const [id = ''] = [...PHASES].find(([, word]) => word === phase) ?? [];
    return {
      raw,
      text: parsed.public,
      scheme: pep440,
      numbers: parsed.release,
      prerelease: parsed.is_prerelease ? { id, count: Number(count) } : undefined,
      epoch: parsed.epoch,
    };
  },

  compare: (a, b) => compare(a.text, b.text),

  format(numbers, prerelease, { epoch }) {
    const release = `${epoch ? `${epoch}!` : ''}${numbers.join('.')}`;
    const phase = prerelease && PHASES.get(prerelease.id.toLowerCase());
    return prerelease ? phase && `${release}${phase}${prerelease.count ?? 0}` : release;
  },
};
