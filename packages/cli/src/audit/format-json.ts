import type { AuditReport, PastRelease } from '@commitpact/setup';
import { toJson } from '../output.ts';
import { countByRule, countRejectedCommits } from './summary.ts';

/** Scripts read these keys, so they must not change. They are listed in docs/commands.md. */
export function formatAuditAsJson(report: AuditReport): string {
  const { commits, conventions, releaseCount, tooSmallReleases, api, notes } = report;
  return toJson({
    checked: commits.length,
    rejected: countRejectedCommits(report),
    rules: Object.fromEntries(countByRule(report).map(({ name, ...counts }) => [name, counts])),
    habits: conventions,
    releases: {
      found: releaseCount,
      tooSmall: tooSmallReleases.map((release) => ({
        ...identifyRelease(release),
        wanted: release.requiredVersion.text,
        cause: release.cause.header,
      })),
    },
    api: {
      compared: api.comparedCount,
      broken: api.withBreaks.map((release) => ({ ...identifyRelease(release), breaks: release.breaks })),
      grown: api.withAdditions.map((release) => ({
        ...identifyRelease(release),
        additions: release.additions,
      })),
      skipped: api.skipped,
    },
    notes,
  });
}

const identifyRelease = ({ sha, name, from, to }: PastRelease): object => ({
  sha,
  package: name ?? null,
  from: from.text,
  to: to.text,
});
