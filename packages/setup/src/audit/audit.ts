import { CONFIG_RULE, createLinter } from '@commitpact/linter';
import { mapConcurrently, mergeOptions } from '@commitpact/core';
import type { RangeFlags, Repository } from '@commitpact/repo';
import { RULE_NAMES } from '@commitpact/rules';
import { manifestOf, openProject } from '../project/project.ts';
import { usesCommitpact } from '../project/rules.ts';
import { auditApi } from './api.ts';
import type { ApiAudit } from './api.ts';
import { draftLinter, fitHabits, optionsOf, tryOptions, valuesOf } from './fit.ts';
import type { Habits, Options } from './fit.ts';
import { findReleases, tooSmall } from './releases.ts';
import type { SmallRelease } from './releases.ts';
import { replay } from './replay.ts';
import type { Progress, Replayed } from './replay.ts';
import { read, recordedIn } from './sample.ts';
import { findTeamConfig, isLibrary, settingOf } from './setting.ts';

export interface AuditRequest extends RangeFlags {
  configFile: string | undefined;
  comparesApi: boolean;
}

export interface Audit {
  /** Whose rules judged, as the end of a sentence. */
  judgedBy: string;
  isSetUp: boolean;
  habits: Habits;
  replayed: Replayed[];
  /** The rules that ran. */
  rules: string[];
  /** Those of them that `init` would start as warnings. */
  warnings: string[];
  releases: number;
  small: SmallRelease[];
  api: ApiAudit;
  notes: string[];
}

/** It writes nothing, and needs neither a config nor an install in the project. */
export async function audit(
  repository: Repository,
  request: AuditRequest,
  progress: Progress,
): Promise<Audit> {
  const [recorded, project] = await Promise.all([recordedIn(repository, request), openProject(repository)]);
  const config = await findTeamConfig(repository, project, request.configFile);
  const hasRules = Object.keys(config?.loaded?.config.rules ?? {}).length > 0;
  const setting = await settingOf(repository, project, hasRules ? config?.loaded : undefined);
  const own =
    setting.theirs && usesCommitpact(setting.theirs.config.rules) ? createLinter(setting.theirs) : undefined;

  // `init` goes by the recent commits, wherever the range starts.
  const recent = request.from === undefined ? recorded : await recordedIn(repository, { to: request.to });
  const fit = await fitHabits(setting, own ?? (await draftLinter(setting, {})), recent, progress);
  const { habits } = fit;
  const seen =
    recent === recorded
      ? fit.seen
      : await mapConcurrently(recorded, (each) => read(each, repository, fit.settings));
  const { replayed, warnings, linter } = own
    ? { replayed: await replay(own, recorded, progress), warnings: new Map<string, number>(), linter: own }
    : await tryOptions(setting, optionsOf(valuesOf<Options>(habits)), fit, recorded, progress);
  // Sizes are held to the team's own options if it has them, and never to those that were loosened to fit.
  const settings = mergeOptions(fit.settings, { version: { required: true, allowLarger: true } });
  const releases = await findReleases(seen, repository, settings);
  const hasApi =
    isLibrary(project) || (setting.members.length > 0 && Object.keys(manifestOf(project)).length > 0);
  const whyNot = !request.comparesApi
    ? 'all, by --no-api'
    : hasApi
      ? undefined
      : 'all, since this is no published npm package';
  const unchecked = replayed.flatMap((each) => each.unchecked);
  return {
    judgedBy: own
      ? `${config?.file}`
      : `${setting.theirs ? `${config?.file} and ` : ''}the options that init would write`,
    isSetUp: own !== undefined,
    habits,
    replayed,
    rules: Object.keys(linter.config.rules).filter(
      (name) => linter.config.rules[name]?.[0] && ![CONFIG_RULE, RULE_NAMES.api].includes(name),
    ),
    warnings: [...warnings.keys()],
    releases: new Set(releases.map(({ sha }) => sha)).size,
    small: tooSmall(releases, settings),
    api:
      whyNot === undefined
        ? await auditApi(releases, repository, settings, progress)
        : { compared: 0, broken: [], grown: [], skipped: [whyNot] },
    notes: [
      ...(config?.fault === undefined
        ? []
        : [`${config.file} was left out: ${config.fault.split('\n', 1)[0]}`]),
      ...(repository.isShallow
        ? ['this clone is shallow, so older commits were not seen; run git fetch --unshallow']
        : []),
      ...(unchecked[0]
        ? [`${unchecked[0].name} could not judge ${unchecked.length} of them: ${unchecked[0].message}`]
        : []),
    ],
  };
}
