import { quoteForShell } from '@commitpact/core';
import type { PackageManager } from '../project/package-manager.ts';
import { formatYaml } from '../edit/yaml.ts';

export const GITHUB_FILE = '.github/workflows/commitpact.yml';
export const NODE_VERSION = 24;

export interface CiJob {
  installer: PackageManager;
  folder: string;
  defaultBranch: string;
  /** Runs `check` from the root. */
  check: string;
  /** Whether pull requests are squashed. Then the title becomes a message, and fixups do no harm. */
  isSquashed: boolean;
}

const INSTALLER_LINES = {
  npm: [],
  pnpm: ['corepack enable'],
  yarn: ['corepack enable'],
  // Its install script puts the program in place, and npm 12 runs none unasked.
  bun: ['npm install --global --allow-scripts=bun bun'],
};

export function getInstallCommands({
  installer: { name, isBerry, lockFile, corepackVersion: release },
  folder,
}: CiJob): string[] {
  const frozen =
    name === 'npm' ? 'npm ci' : `${name} install ${isBerry ? '--immutable' : '--frozen-lockfile'}`;
  const install = lockFile ? frozen : `${name} install${name === 'pnpm' ? ' --no-frozen-lockfile' : ''}`;
  return [
    ...INSTALLER_LINES[name],
    ...(release === undefined ? [] : [`corepack install --global ${release}`]),
    folder === '' ? install : `(cd ${quoteForShell(folder)} && ${install})`,
  ];
}

export const getCiCheckCommand = ({ check, isSquashed }: CiJob): string =>
  `${check} --ci ${isSquashed ? '--title' : '--reject-fixups'}`;

/** setup-node would cache by itself where package.json names npm, and then fail unless the root has a lock file. */
export function formatGithubWorkflow(job: CiJob): string {
  const scalar = (text: string): string => formatYaml(text).trimEnd();
  const steps = [...getInstallCommands(job), `${getCiCheckCommand(job)} --format github`].map(
    (line) => `      - run: ${scalar(line)}\n`,
  );
  return `name: commitpact

on:
  pull_request:${job.isSquashed ? '\n    types: [opened, edited, reopened, synchronize]' : ''}
  merge_group:
  push:
    branches:
      - ${scalar(job.defaultBranch)}

permissions:
  contents: read

jobs:
  commitpact:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v6
        with:
          fetch-depth: 0
      - uses: actions/setup-node@v6
        with:
          node-version: ${NODE_VERSION}
          package-manager-cache: false
${steps.join('')}`;
}
