// `defineConfig` runs while a config file is being loaded, and looks for `.cz-config.js`. It needs to know in which
// folder to start, but no argument tells it. So the loader keeps that folder in a global variable.

export interface LoadingFolder {
  cwd: string;
  /** Receives the warnings about the config. Without it, they are printed. */
  onWarning?: ((text: string) => void) | undefined;
  /** True for the lint API, which must not change the working folder of the program that calls it. */
  keepsWorkingFolder?: boolean | undefined;
}

/** We use `Symbol.for`, because the config may import another installed copy of this package. */
const LOADING_FOLDER = Symbol.for('commitpact.loadingFolder');
const globals = globalThis as { [LOADING_FOLDER]?: LoadingFolder | undefined };

/**
 * Node loads a module only once, but our shareable configs depend on the project's folder. So each of them has a
 * function under this key, which builds the config again for the current folder.
 */
export const REBUILD_CONFIG: unique symbol = Symbol.for('commitpact.rebuildConfig');

export const getLoadingFolder = (): LoadingFolder | undefined => globals[LOADING_FOLDER];

let previousLoad: Promise<unknown> = Promise.resolve();

/** Runs `load` for `folder`. The calls run one after another, because they share the global and the working folder. */
export function loadInFolder<Value>(folder: LoadingFolder, load: () => Promise<Value>): Promise<Value> {
  const result = previousLoad.then(async () => {
    const startFolder = process.cwd();
    // A team's config may read files by a relative path, for example to list its scopes.
    if (!folder.keepsWorkingFolder) process.chdir(folder.cwd);
    globals[LOADING_FOLDER] = folder;
    try {
      return await load();
    } finally {
      globals[LOADING_FOLDER] = undefined;
      if (!folder.keepsWorkingFolder) process.chdir(startFolder);
    }
  });
  previousLoad = result.catch(() => undefined);
  return result;
}
