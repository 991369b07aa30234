// Creates the tarballs of the config package and the plugin package for a release.
//   node scripts/pack-release.mjs TAG REPOSITORY-URL FOLDER
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { readManifest } from './build/packages.mjs';

const root = path.resolve(import.meta.dirname, '..');
const [tag, url, destination] = process.argv.slice(2);
const packages = ['', 'packages/plugin'].map((directory) => {
  const folder = path.join(root, directory);
  return { directory, folder, manifest: readManifest(folder) };
});

function exitWithError(message) {
  console.error(message);
  process.exit(1);
}

if (destination === undefined)
  exitWithError('Usage: node scripts/pack-release.mjs TAG REPOSITORY-URL FOLDER');
for (const { name, version } of packages.map(({ manifest }) => manifest))
  if (tag !== `v${version}`)
    exitWithError(
      `The tag is ${tag}, but ${name} has the version ${version}. Update that version, and create the tag again.`,
    );

fs.mkdirSync(destination, { recursive: true });
for (const { directory, folder, manifest } of packages) {
  const file = path.join(folder, 'package.json');
  const originalBytes = fs.readFileSync(file);
  // A registry accepts a provenance statement only if the manifest names the repository that built the package.
  const repository = { type: 'git', url: `git+${url}.git`, ...(directory && { directory }) };
  fs.writeFileSync(file, `${JSON.stringify({ ...manifest, repository }, null, 2)}\n`);
  try {
    execFileSync('npm', ['pack', '--silent', '--pack-destination', path.resolve(destination)], {
      cwd: folder,
      stdio: 'inherit',
    });
  } finally {
    fs.writeFileSync(file, originalBytes);
  }
}
