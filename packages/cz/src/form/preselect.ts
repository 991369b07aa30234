// The answers that a change makes plain. They are only ever proposed, to somebody who can see them.
import { normalizeType } from '@commitpact/core';
import type { BumpLevel } from '@commitpact/core';
import { getBumpLevel, getLevelRank, getAcceptedLevels } from '@commitpact/release';
import type { ChangeHints } from '@commitpact/repo';
import { CUSTOM_SCOPE, scopeChoices, scopeDelimiterOf, typeChoices, valuesOf } from './choices.ts';
import type { Form } from './form.ts';

/** Tests come first, since a fixture may be a page of text. A changeset is no documentation. */
const KINDS: readonly (readonly [type: string, file: RegExp])[] = [
  ['test', /(?:^|\/)(?:(?:__)?(?:tests?|specs?|e2e)(?:__)?\/|test_[^/]*$)|[._](?:test|spec)\.[^/]+$/],
  ['docs', /^(?!(?:.*\/)?\.changeset\/)(?:docs?\/|.*\.(?:mdx?|rst|adoc)$)/i],
];

/** More would crowd the subject out of the header. */
const MOST_SCOPES = 3;

export function likelyType(form: Form, { files, steps, changesets }: ChangeHints): string | undefined {
  const { version } = form.settings;
  const types = valuesOf(typeChoices(form));
  // Before 1.0.0, one step may honour two levels.
  const honoured = steps.flatMap(({ step, major }) => {
    const levels = (['patch', 'minor', 'major'] as const).filter((each) =>
      getAcceptedLevels(each, major, version).includes(step),
    );
    return levels.length === 1 ? levels : (['major'] as BumpLevel[]);
  });
  const [level] = [...(version.strategy === 'release' ? [] : honoured), ...changesets].sort(
    (a, b) => getLevelRank(b) - getLevelRank(a),
  );
  if (level !== undefined && level !== 'none')
    return types.find((type) => getBumpLevel({ type, isBreaking: false }, version) === level);
  const kinds = new Set(files.map(({ path }) => KINDS.find(([, file]) => file.test(path))?.[0]));
  return kinds.size === 1 ? types.find((type) => kinds.has(normalizeType(type))) : undefined;
}

/** A listed scope may also name a folder or a file. Free text is proposed only for a package. */
export function likelyScope(form: Form, type: string, { files }: ChangeHints): string | undefined {
  const choices = scopeChoices(form, type);
  const listed = valuesOf(choices ?? []).filter((value) => value !== '' && value !== CUSTOM_SCOPE);
  const scopeOf = ({ path, packageNames }: ChangeHints['files'][number]): string | undefined =>
    listed.length === 0
      ? packageNames[0]
      : [
          ...packageNames,
          ...path
            .replace(/\.[^/]*$/, '')
            .split('/')
            .reverse(),
        ].find((name) => name !== type && listed.includes(name));
  const scopes = [...new Set(files.flatMap((file) => scopeOf(file) ?? []))];
  const delimiter = scopeDelimiterOf(form);
  const isFew = scopes.length > 0 && scopes.length <= (delimiter === undefined ? 1 : MOST_SCOPES);
  return choices && isFew ? scopes.join(delimiter) : undefined;
}
