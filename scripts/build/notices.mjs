import fs from 'node:fs';
import path from 'node:path';
import { findPackageFolder, readManifest } from './packages.mjs';

/** Returns the text of THIRD-PARTY-NOTICES.txt, with the licence of each package that has code in the bundle. */
export function createLicenseNotices(moduleIds, root) {
  const folders = moduleIds.flatMap(
    (id) => /^.*node_modules[\\/](?:@[^\\/]+[\\/])?[^\\/]+/.exec(id.replace(/^\0\w*:/, '')) ?? [],
  );
  // The code of TypeScript and Ajv reaches the bundle through generated modules, so `moduleIds` does not list them.
  const indirectFolders = [
    findPackageFolder('typescript', root),
    ...folders
      .filter((folder) => folder.endsWith('config-validator'))
      .map((folder) => findPackageFolder('ajv', folder)),
  ];
  const notices = [...new Set([...folders, ...indirectFolders])].map((folder) => {
    const { name, version, license } = readManifest(folder);
    const texts = fs
      .readdirSync(folder)
      .filter((file) => /^(?:licen[sc]e|notice|thirdpartynotice)/i.test(file))
      .map((file) => fs.readFileSync(path.join(folder, file), 'utf8').trim());
    return [`${name} ${version} (${license})`, ...texts].join('\n\n');
  });
  return ['This package bundles code from the packages below.', ...new Set(notices.sort())]
    .join(`\n\n${'-'.repeat(80)}\n\n`)
    .concat('\n');
}
