import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';

export const readManifest = (folder) =>
  JSON.parse(fs.readFileSync(path.join(folder, 'package.json'), 'utf8'));

/**
 * Returns the real folder of the package `name`, as Node would find it from the folder `from`.
 * `require.resolve` is not enough, because some packages do not export their package.json.
 */
export function findPackageFolder(name, from) {
  const packageFolder = createRequire(path.join(from, 'package.json'))
    .resolve.paths(name)
    .map((folder) => path.join(folder, name))
    .find((folder) => fs.existsSync(path.join(folder, 'package.json')));
  if (!packageFolder) throw new Error(`${name} is not installed for ${from}. Run "npm run setup".`);
  return fs.realpathSync(packageFolder);
}
