// The bundler makes a small file for each combination of entries that share a module. The hook would then load
// dozens of files, and each one costs time. This file groups the modules that the hook always loads into two files.
import path from 'node:path';

const CONFIG_ENTRY = 'packages/config/src/config.ts';
const CLI_MAIN = 'packages/cli/src/main.ts';
const CHECK_COMMAND = 'packages/cli/src/commands/check.ts';

/**
 * Takes the chunks of a first build, and returns the groups for the second. `config` is what every run loads, also under
 * the commitlint CLI. `check` is what `commitpact check` adds to that.
 */
export function findHookGroups(chunks, root) {
  const chunksByName = new Map(chunks.map((chunk) => [chunk.fileName, chunk]));
  const listLoadedModules = (source) => {
    const loaded = new Set(chunks.filter(({ moduleIds }) => moduleIds.includes(path.join(root, source))));
    // A Set also visits the items that are added during the loop.
    for (const { imports } of loaded)
      for (const name of imports) if (chunksByName.has(name)) loaded.add(chunksByName.get(name));
    return [...loaded].flatMap(({ moduleIds }) => moduleIds).filter((id) => id !== path.join(root, source));
  };
  return Object.entries({ config: CONFIG_ENTRY, check: CHECK_COMMAND }).map(([name, source]) => {
    // main.ts starts the command when it is loaded, so it must not be in a file that the lint API loads too.
    const modules = new Set(listLoadedModules(source).filter((id) => id !== path.join(root, CLI_MAIN)));
    return { name: `${name}-modules`, test: (id) => modules.has(id) };
  });
}
