// Puts the problems of release tags into words. They are reported by the rule `version-bump-matches-type`.
import { defineMessages, quoteForShell } from '@commitpact/core';
import type { Finding, ReportText, VersionOptions } from '@commitpact/core';
import { checkTaggedRelease, getAcceptedLevels, getMajor, getStrategy } from '@commitpact/release';
import type { EffectiveVersionOptions, TagProblem, TagVersionProblem } from '@commitpact/release';
import type { TagFacts } from './facts.ts';

export const tagMessages = defineMessages('version-bump-matches-type', {
  tagTooSmall:
    'The tag {tag} is too small. After {previous}, the release requires at least a {levels} version bump, because of {cause}.',
  tagCause: 'the commit {sha} "{header}"',
  tagBreakingCause: 'the breaking change in the commit {sha} "{header}"',
  tagBackwards: 'The tag {tag} goes backwards. Its commit comes after {previous}.',
  tagBelowRequest:
    'The tag {tag} is too small. The footer "Release-As: {version}" sets the version of this release.',
  tagDisagrees: 'The tag {tag} disagrees with {path}, which has the version {version} in the tagged commit.',
  tagUnchecked: 'The tag {tag} cannot be checked. {reason}',

  replaceTag:
    'Release {version} instead. If the tag is published already, keep it and add the new one. Otherwise replace it: git tag -d {oldTag} && git tag {newTag} {sha}',
  moveTag:
    'Set the version in {path} to {version}, and commit that. Then, to replace the tag, run: git tag -d {oldTag} && git tag {newTag}',
});

export function listTagFindings(
  { releases, unchecked }: TagFacts,
  options: EffectiveVersionOptions,
): Finding[] {
  const toNote = (note: TagFacts['unchecked'][number]): Finding => ({
    problem: tagMessages.tagUnchecked(note),
    isUnchecked: true,
  });
  const findings = releases.flatMap((release): Finding | [] => {
    const problem = checkTaggedRelease(release, options);
    if (!problem) return [];
    const tag = release.tag.name;
    const reason = explainUnknownLevel(problem, options);
    if (reason !== undefined) return toNote({ tag, reason });
    return { problem: describeProblem(problem, options), tag, suggestion: suggestNewTag(problem) };
  });
  return [...unchecked.map(toNote), ...findings];
}

/** If we cannot tell which level the release tool gives to a commit, our default level is only a guess. */
function explainUnknownLevel(
  { release, versionProblem }: TagProblem,
  options: EffectiveVersionOptions,
): string | undefined {
  const { tool, bumps = {} } = options;
  if (!tool || tool.getLevel || getStrategy(options).usesChangesets) return undefined;
  if (versionProblem?.reason !== 'too-small' || release.file?.agrees === false) return undefined;
  const { type = '', isBreaking } = versionProblem.cause?.message ?? {};
  return Object.hasOwn(bumps, isBreaking ? 'breaking' : type) ? undefined : (tool.error ?? tool.unsupported);
}

const shortenId = (sha = ''): string => sha.slice(0, 7);

function describeProblem(
  { release: { tag, file }, versionProblem }: TagProblem,
  options: VersionOptions,
): ReportText[] {
  const sentences = versionProblem ? [describeVersionProblem(tag.name, versionProblem, options)] : [];
  if (file && !file.agrees)
    sentences.push(tagMessages.tagDisagrees({ tag: tag.name, path: file.path, version: file.version.raw }));
  return sentences;
}

function describeVersionProblem(
  tag: string,
  problem: TagVersionProblem,
  options: VersionOptions,
): ReportText {
  if (problem.reason === 'below-request')
    return tagMessages.tagBelowRequest({ tag, version: problem.requested.text });
  const { previous } = problem;
  if (problem.reason === 'backwards') return tagMessages.tagBackwards({ tag, previous: previous.name });

  const { header = '', isBreaking } = problem.cause?.message ?? {};
  // When only a footer marks the commit as breaking, its header alone does not explain a major bump.
  const describeCause =
    isBreaking && !header.includes('!') ? tagMessages.tagBreakingCause : tagMessages.tagCause;
  return tagMessages.tagTooSmall({
    tag,
    previous: previous.name,
    levels: { or: getAcceptedLevels(problem.level, getMajor(previous.version), options) },
    cause: describeCause({ sha: shortenId(problem.cause?.sha), header }),
  });
}

function suggestNewTag({
  release: { sha, tag, file },
  correctVersion: version,
  needsNewCommit,
}: TagProblem): ReportText {
  const tags = { oldTag: quoteForShell(tag.name), newTag: quoteForShell(tag.prefix + version) };
  return file && needsNewCommit
    ? tagMessages.moveTag({ path: file.path, version, ...tags })
    : tagMessages.replaceTag({ version, sha: shortenId(sha), ...tags });
}
