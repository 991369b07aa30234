import type { ReleaseModel } from '@commitpact/release';
import { findReleaseModel } from '@commitpact/repo';

type MaybeModel = ReleaseModel | undefined;

const modelsByFolder = new Map<string, MaybeModel | Promise<MaybeModel>>();

/** It returns a promise only until the model is loaded. In a long range, every pending promise costs memory. */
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
