// Small models of release tools, for the tests that need no settings file.
import { getBumpLevel } from '@commitpact/release';

const getLevel = (message) => getBumpLevel(message, {});

/** Like semantic-release's default preset: it knows no `!`, and it takes "breaking change" in prose for a footer. */
export const ANGULAR_TOOL = {
  name: 'semantic-release',
  folder: '',
  settingsFile: '.releaserc.json',
  headerPatternSetting: 'parserOpts.headerPattern',
  getLevel: (message) => (message.lines?.includes('[skip release]') ? 'none' : getLevel(message)),
  readCommit(text) {
    const type = /^(\w+)(?:\(.*\))?: /.exec(text)?.[1];
    const isUnreadable = type === undefined;
    if (text.includes('[skip release]')) return { level: 'none', isUnreadable };
    if (/^[\s|*]*BREAKING CHANGE[:\s]/im.test(text)) return { level: 'major', isUnreadable };
    if (/^revert: .*\n\nThis reverts commit/.test(text)) return { level: 'patch' };
    return { level: { feat: 'minor', fix: 'patch', perf: 'patch' }[type] ?? 'none', isUnreadable };
  },
};

/** Like release-please: it knows the `!`, and it drops a commit that has nested brackets in the wrong place. */
export const STRICT_TOOL = {
  name: 'release-please',
  folder: '',
  getLevel,
  readCommit(text) {
    const [, type, mark] = /^(\w+)(?:\([^()]+\))?(!?): /.exec(text) ?? [];
    if (type === undefined || /\n[^\s(]+\([^()]*\(/.test(text)) return { level: 'none', isUnreadable: true };
    return { level: getLevel({ type, isBreaking: mark === '!' || /^BREAKING[ -]CHANGE: /m.test(text) }) };
  },
};
