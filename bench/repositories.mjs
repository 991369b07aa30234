// The repositories that the benchmark lints, written with git fast-import.
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import { SCRATCH_ENV } from '../scripts/scratch.mjs';

export const git = (cwd, args, input) => execFileSync('git', args, { cwd, input, env: SCRATCH_ENV });

/** `commits` are `{ message, files }`, oldest first. The first is tagged `start`. */
export function createRepository(folder, commits) {
  const data = (text) => `data ${Buffer.byteLength(text)}\n${text}\n`;
  const stream = commits.map(
    ({ message, files }, index) =>
      `commit refs/heads/main\ncommitter Example <example@example.com> ${1_700_000_000 + index} +0000\n${data(message)}` +
      Object.entries(files)
        .map(([name, text]) => `M 644 inline ${name}\n${data(text)}`)
        .join('') +
      (index === 0 ? 'reset refs/tags/start\nfrom refs/heads/main\n' : ''),
  );
  fs.mkdirSync(folder);
  git(folder, ['init', '-q', '-b', 'main']);
  git(folder, ['fast-import', '--quiet'], stream.join(''));
  // As in a clone, the newest objects come first and the older ones are their deltas.
  git(folder, ['repack', '-adfq']);
  git(folder, ['reset', '-q', '--hard']);
  return folder;
}

const CONFIGS = {
  'commitlint.config.js': "module.exports = { extends: ['commitpact'] };\n",
  'stock.config.js': "module.exports = { extends: ['@commitlint/config-conventional'] };\n",
};
const DEPENDENCIES = Object.fromEntries(
  Array.from({ length: 20 }, (_, index) => [`library-${index}`, '^1.0.0']),
);

export const manifest = (name, version) =>
  `${JSON.stringify({ name, version, dependencies: DEPENDENCIES }, null, 2)}\n`;
export const start = (files) => ({ message: 'chore: start', files: { ...CONFIGS, ...files } });

/** Both configs accept this form, so neither spends time on errors. */
export const messageOf = (type, number) =>
  `${type}: change thing ${number}\n\nIt says why.\n\nRefs: ACME-${number}\n`;

/** Every commit is a fix or a feature, and carries its bump. */
export function bumpingHistory(size) {
  const sources = Array.from({ length: 50 }, (_, index) => `src/part-${index % 5}/file-${index}.js`);
  const first = start({
    'package.json': manifest('app', '1.0.0'),
    ...Object.fromEntries(sources.map((file) => [file, ''])),
  });
  const later = Array.from({ length: size }, (_, index) => {
    const number = index + 1;
    return {
      message: messageOf(number % 5 === 0 ? 'feat' : 'fix', number),
      files: {
        'package.json': manifest('app', `1.${Math.floor(number / 5)}.${number % 5}`),
        [sources[number % 50]]: `// ${number}\n`,
      },
    };
  });
  return [first, ...later];
}

/** A team with stock commitlint, whose every tenth commit is a release. */
export function releasingHistory(size) {
  const [first, ...later] = bumpingHistory(size);
  const commits = later.map(({ message, files: { 'package.json': bumped, ...sources } }, index) =>
    index % 10 === 4
      ? { message: `chore(release): ${JSON.parse(bumped).version}\n`, files: { 'package.json': bumped } }
      : { message, files: sources },
  );
  return [
    { ...first, files: { ...first.files, 'commitlint.config.js': CONFIGS['stock.config.js'] } },
    ...commits,
  ];
}

/** One commit for each package, and then one that fixes them all. */
export function workspaceHistory(size) {
  const filesAt = (version) =>
    Array.from({ length: size }, (_, index) => ({
      [`packages/p${index}/package.json`]: manifest(`p${index}`, version),
      [`packages/p${index}/index.js`]: `// ${index} ${version}\n`,
    }));
  return [
    start(
      Object.assign(
        { 'package.json': '{ "private": true, "workspaces": ["packages/*"] }\n' },
        ...filesAt('1.0.0'),
      ),
    ),
    ...filesAt('1.0.1').map((files, index) => ({ message: messageOf('fix', index + 1), files })),
    { message: messageOf('fix', size + 1), files: Object.assign({}, ...filesAt('1.0.2')) },
  ];
}
