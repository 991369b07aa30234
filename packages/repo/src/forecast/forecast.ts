// Predicts the next release. The project's release tool decides. Without one, the version rule's options do.
import { CommitpactError, joinPath } from '@commitpact/core';
import type { Settings } from '@commitpact/core';
import type { PlannedRelease, ReleaseModel } from '@commitpact/release';
import { createReleaseHistory } from '../facts/release-history.ts';
import type { ReleasePoint } from '../facts/release-history.ts';
import { findMisreadCommits } from './misread-commits.ts';
import type { MisreadCommit } from './misread-commits.ts';

export interface Forecast {
  /** Undefined if no release tool computes the versions. */
  tool: string | undefined;
  /** Each `folder` is relative to the root of the repository. */
  releases: PlannedRelease[];
  /** False if the project has no tool, no version file and no release tag. */
  isVersioned: boolean;
  /** Why there is no release, if the commits are not the reason. */
  note?: string | undefined;
  misread?: MisreadCommit[];
}

/** `loadSettings` is called only if it is needed. It throws if the release cannot be predicted, and says why. */
export async function forecastReleases(
  point: ReleasePoint,
  model: ReleaseModel | undefined,
  loadSettings: () => Settings | Promise<Settings>,
): Promise<Forecast> {
  if (model?.error !== undefined) throw new CommitpactError(model.error);
  if (model?.unsupported !== undefined)
    throw new CommitpactError(`The next release of ${model.name} was not checked. ${model.unsupported}`);
  if (!model?.forecast) {
    const { forecastWithoutTool } = await import('./without-tool.ts');
    const releases = await forecastWithoutTool(point, await loadSettings());
    return { tool: undefined, releases: releases ?? [], isVersioned: releases !== undefined };
  }
  const history = createReleaseHistory(point, model.folder, model.options ?? {});
  const planned = await model.forecast({ ...history, loadSettings });
  const releases = planned.map((release) => ({
    ...release,
    folder: release.folder === '' ? model.folder : joinPath(model.folder, release.folder),
  }));
  const note = releases.length === 0 ? await model.explainNoRelease?.(history) : undefined;
  return {
    tool: model.name,
    releases,
    isVersioned: true,
    note,
    misread: await findMisreadCommits(model, history),
  };
}
