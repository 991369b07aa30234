// Measures the accuracy of `commitpact api`. It runs the command on consecutive releases from npm, and compares
// the results with those of the TypeScript compiler.
//   npm run bench:api -- [--half tuning|held-out] [--only NAME] [--folder FOLDER] [--verbose]
// Use only the tuning half while you work on the rule. The held-out half gives the figures in the docs.
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import { createRequire } from 'node:module';
import os from 'node:os';
import path from 'node:path';
import { parseArgs } from 'node:util';
import { SCRATCH_ENV, writeFiles } from '../../scripts/scratch.mjs';
import { git } from '../repositories.mjs';
import { installPackage, listImportSpecifiers } from './install.mjs';
import { confirmExamples, labelReleasePair } from './label.mjs';

const require = createRequire(import.meta.url);
/** The benchmark fails if one comparison takes more time or memory than this. */
const MAX_SECONDS = 10;
const MAX_MEBIBYTES = 512;
const MODES = ['default', 'strict'];

const { values: flags } = parseArgs({
  options: {
    half: { type: 'string', default: 'tuning' },
    only: { type: 'string' },
    folder: { type: 'string', default: path.join(os.tmpdir(), 'commitpact-corpus') },
    verbose: { type: 'boolean' },
  },
});
const versionsByPackage = require('./releases.json')[flags.half];
if (!versionsByPackage) throw new Error(`The half "${flags.half}" is unknown. Use tuning or held-out.`);
const packages = Object.entries(versionsByPackage).filter(([name]) => (flags.only ?? name) === name);
if (packages.length === 0)
  throw new Error(`The ${flags.half} half has no package "${flags.only}". Choose one from releases.json.`);
const root = installPackage(path.resolve(flags.folder), '@types/node@22.10.2');

/** Returns the folder in which the release is installed. */
function installRelease(name, version) {
  return installPackage(path.join(root, `${name}@${version}`), `${name}@${version}`);
}

/**
 * Caches a result that does not depend on the rule's code. After you change how releases are labelled,
 * delete the `cache` folder inside `--folder`.
 */
function cacheOnDisk(key, compute) {
  const file = path.join('cache', `${key}.json`);
  if (!fs.existsSync(path.join(root, file))) writeFiles(root, { [file]: JSON.stringify(compute()) });
  return JSON.parse(fs.readFileSync(path.join(root, file), 'utf8'));
}

/** Runs a Node script, and measures its time and its peak memory. */
function measureScript(cwd, args) {
  const start = performance.now();
  const { output } = spawnSync(process.execPath, ['--require', require.resolve('../peak.cjs'), ...args], {
    cwd,
    env: SCRATCH_ENV,
    stdio: ['ignore', 'pipe', 'pipe', 'pipe'],
    encoding: 'utf8',
    maxBuffer: Infinity,
  });
  // peak.cjs writes the peak memory to file descriptor 3 when the process exits.
  const [, stdout, stderr, peakKibibytes] = output;
  if (!peakKibibytes) throw new Error(`The command "${args.join(' ')}" crashed in ${cwd}:\n${stderr}`);
  const seconds = (performance.now() - start) / 1000;
  return { stdout, stderr, seconds, mebibytes: Number(peakKibibytes) / 1024 };
}

/** Creates a git repository with a commit and a tag for each release. The dependencies are not committed. */
function createRepository(name, versions) {
  const folder = path.join(root, 'repositories', name);
  cacheOnDisk(`repository-${name}`, () => {
    const createConfig = (options) =>
      JSON.stringify({ rules: { 'breaking-change-declared': [2, 'always', options] } });
    fs.rmSync(folder, { recursive: true, force: true });
    writeFiles(folder, { 'default.json': createConfig({}), 'strict.json': createConfig({ strict: true }) });
    git(folder, ['init', '-q', '-b', 'main']);
    for (const version of versions) {
      const packageFolder = path.join(installRelease(name, version), 'node_modules', name);
      git(packageFolder, ['--git-dir', path.join(folder, '.git'), 'add', '-Af', '.', ':!node_modules']);
      git(folder, ['commit', '-qm', version]);
      git(folder, ['tag', version]);
    }
    return versions;
  });
  return folder;
}

/** Returns the seconds that `tsc --noEmit` takes for a release. The rule's time is compared with this. */
function measureTsc(name, version) {
  const folder = installRelease(name, version);
  const imports = listImportSpecifiers(folder, name).map((specifier) => `import '${specifier}';\n`);
  writeFiles(folder, { 'entries.mts': imports.join('') });
  const args = ['--noEmit', '--strict', '--module', 'nodenext', '--skipDefaultLibCheck', 'entries.mts'];
  return measureScript(folder, [require.resolve('typescript/lib/tsc.js'), ...args]).seconds;
}

function runApiCommand(repository, from, to, mode) {
  const args = ['api', '--from', from, '--to', to, '--format', 'json', '--config', `${mode}.json`];
  const cli = require.resolve('../../dist/cli.cjs');
  const { stdout, stderr, seconds, mebibytes } = measureScript(repository, [cli, ...args]);
  if (!stdout)
    throw new Error(`The command "commitpact ${args.join(' ')}" failed in ${repository}:\n${stderr}`);
  return { ...JSON.parse(stdout), seconds, mebibytes };
}

function checkReleasePair(name, repository, from, to) {
  const oldFolder = installRelease(name, from);
  const newFolder = installRelease(name, to);
  const label = cacheOnDisk(`label-${name}@${to}`, () => labelReleasePair(name, oldFolder, newFolder));
  const tscSeconds = cacheOnDisk(`tsc-${name}@${to}`, () => measureTsc(name, to));
  const results = Object.fromEntries(MODES.map((mode) => [mode, runApiCommand(repository, from, to, mode)]));
  const findings = MODES.flatMap((mode) => results[mode].breaks);
  const examples = [...new Set(findings.flatMap(({ consumer }) => consumer ?? []))];
  const confirmations = examples.length > 0 ? confirmExamples(oldFolder, newFolder, examples) : [];

  const summaries = MODES.map((mode) => `${mode}: ${formatResult(results[mode])}.`);
  console.log(`${name} ${from} to ${to} breaks ${describeLabel(label)}.`, ...summaries);
  if (flags.verbose) {
    const unconfirmed = examples.filter((_, index) => !confirmations[index]);
    console.dir(
      { label, default: results.default.breaks, strict: results.strict.breaks, unconfirmed },
      { depth: 4 },
    );
  }
  return { label, tscSeconds, results, confirmations };
}

function describeLabel({ breaksOrdinary, breaksAny }) {
  if (breaksOrdinary) return 'ordinary use';
  return breaksAny ? 'unusual use' : 'nothing';
}

function formatResult({ breaks, unchecked, seconds, mebibytes }) {
  return `${breaks.length} breaks, ${unchecked.length} unchecked, ${seconds.toFixed(1)} s, ${Math.round(mebibytes)} MiB`;
}

function formatShare(items, predicate) {
  return `${items.filter(predicate).length} of ${items.length}`;
}

function getMedian(numbers) {
  return numbers.toSorted((a, b) => a - b)[Math.floor(numbers.length / 2)];
}

function printModeSummary(pairs, mode) {
  const isReported = ({ results }) => results[mode].breaks.length > 0;
  for (const [use, labelKey] of Object.entries({ ordinary: 'breaksOrdinary', any: 'breaksAny' })) {
    const isBreaking = ({ label }) => label[labelKey];
    const precision = formatShare(pairs.filter(isReported), isBreaking);
    const recall = formatShare(pairs.filter(isBreaking), isReported);
    console.log(`${mode}, for ${use} use: precision ${precision}, recall ${recall}`);
  }
  const maxSeconds = Math.max(...pairs.map(({ results }) => results[mode].seconds));
  const maxMebibytes = Math.max(...pairs.map(({ results }) => results[mode].mebibytes));
  const timeRatio = getMedian(pairs.map(({ results, tscSeconds }) => results[mode].seconds / tscSeconds));
  console.log(
    `${mode}: at most ${maxSeconds.toFixed(1)} s and ${Math.round(maxMebibytes)} MiB.`,
    `The median time is ${timeRatio.toFixed(2)} times that of tsc --noEmit.`,
    `${formatShare(pairs, ({ results }) => results[mode].unchecked.length > 0)} pairs have something unchecked.`,
  );
  if (maxSeconds > MAX_SECONDS || maxMebibytes > MAX_MEBIBYTES) process.exitCode = 1;
}

const pairs = packages.flatMap(([name, versions]) => {
  const repository = createRepository(name, versions);
  return versions.slice(1).map((to, index) => checkReleasePair(name, repository, versions[index], to));
});
console.log(`\n${pairs.length} pairs of ${packages.length} packages`);
for (const mode of MODES) printModeSummary(pairs, mode);
const allConfirmations = pairs.flatMap(({ confirmations }) => confirmations);
console.log(`The compiler confirms the example code of ${formatShare(allConfirmations, Boolean)} findings.`);
