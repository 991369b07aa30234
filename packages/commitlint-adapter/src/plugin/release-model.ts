import type { ReleaseModel } from '@commitpact/release';
import { findReleaseModel } from '@commitpact/repo';

type MaybeModel = ReleaseModel | undefined;

const modelsByFolder = new Map<string, MaybeModel | Promise<MaybeModel>>();

/**
 * Returns a promise while the model is loading, and the model itself afterwards. This saves memory in a long range,
 * where each commit would otherwise wait on a promise.
 */
export function getReleaseModel(cwd: string): MaybeModel | Promise<MaybeModel> {
  if (!modelsByFolder.has(cwd)) {
    const loading = findReleaseModel(cwd).then((model) => {
      modelsByFolder.set(cwd, model);
      return model;
    });
    modelsByFolder.set(cwd, loading);
  }
  return modelsByFolder.get(cwd);
}
