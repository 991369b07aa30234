// Shows a forecast: in full for `commitpact next`, and as one sentence at the end of `check --ci`.
import { formatList } from '@commitpact/core';
import { getLevelRank } from '@commitpact/release';
import type { PlannedRelease } from '@commitpact/release';
import type { Forecast } from '@commitpact/repo';

const MAX_COMMITS_SHOWN = 10;
const MAX_PACKAGES_IN_SENTENCE = 8;

export function toForecastData({ tool, releases, misread = [] }: Forecast): object {
  return {
    tool: tool ?? null,
    releases: releases.map(({ name, folder, from, to, level, commits, note }) => ({
      name: name ?? null,
      path: folder || '.',
      from: from ?? null,
      to,
      level,
      commits,
      note,
    })),
    misread,
  };
}

export function formatForecast(forecast: Forecast): string {
  const { tool, misread = [] } = forecast;
  if (misread.length === 0) return formatReleases(forecast);
  const lines = misread.map(
    ({ sha, header, meant, read }) => `  ${sha.slice(0, 7)} ${header} (meant as ${meant}, read as ${read})`,
  );
  const warning = `Warning: ${tool} gives these commits a smaller bump than their messages mean:`;
  const suggestion =
    'To release the right version, add a commit that the tool reads correctly. See: commitpact explain release-tool-agrees';
  return `${formatReleases(forecast)}\n\n${[warning, ...lines, suggestion].join('\n')}`;
}

function formatReleases({ tool, releases, isVersioned, note }: Forecast): string {
  if (!isVersioned)
    return 'This project has no version yet. Add a version file such as package.json, or tag a first release: git tag v0.1.0';
  if (releases.length === 0)
    return tool === undefined
      ? 'There is nothing to release.'
      : `${tool} would release nothing now. ${note ?? ''}`.trim();
  const title =
    tool === undefined
      ? 'No release tool computes the versions here. This is the smallest release that the commits require:'
      : `${tool} would release this now:`;
  return [title, ...releases.map(formatRelease)].join('\n\n');
}

function formatRelease({ name, folder, from, to, level, commits, note }: PlannedRelease): string {
  const label = name !== undefined && folder !== '' ? `${name} (${folder})` : (name ?? folder);
  const versions = from === undefined ? `${to} (the first release)` : `${from} -> ${to} (${level})`;
  // The commits with the highest level decide the version, so they must not be cut off.
  const shown = commits
    .toSorted((a, b) => getLevelRank(b.level) - getLevelRank(a.level))
    .slice(0, MAX_COMMITS_SHOWN);
  const hiddenCount = commits.length - shown.length;
  return [
    `${label} ${versions}`.trim(),
    ...(note === undefined ? [] : [`  ${note}`]),
    ...shown.map((commit) => `  ${commit.sha.slice(0, 7)} ${commit.level} ${commit.header}`),
    ...(hiddenCount > 0 ? [`  and ${hiddenCount} more`] : []),
  ].join('\n');
}

/** For example: `Merging this releases app 1.4.0 (semantic-release).` */
export function summarizeForecast({ tool, releases }: Forecast, isPullRequest: boolean): string {
  const names = releases
    .slice(0, MAX_PACKAGES_IN_SENTENCE)
    .map(({ name, folder, to }) => `${name ?? folder} ${to}`.trim());
  if (releases.length > names.length) names.push(`${releases.length - names.length} more`);
  const source = tool === undefined ? '' : ` (${tool})`;
  if (isPullRequest) return `Merging this releases ${formatList(names, 'and') || 'nothing'}${source}.`;
  return names.length === 0
    ? `There is nothing to release${source}.`
    : `The next release is ${formatList(names, 'and')}${source}.`;
}
