// Loads the conventionalcommits preset. It takes the copy that the release tool has installed, because each
// generation of those tools expects its templates in a different format.
import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { CommitpactError } from '@commitpact/core';
import type { ParserOptions } from '@commitpact/core';
import { importDefault, isFile, readManifestFromDisk } from '@commitpact/repo';
import type { ChangelogCommit, CommitTransform } from './ticket-links.ts';

/** The level 0 is a major bump, 1 is a minor bump and 2 is a patch. `null` means that there is no release. */
export type BumpRecommendation = { level: number; reason?: string } | null | undefined;

export type WhatBump = (commits: ChangelogCommit[], ...rest: unknown[]) => BumpRecommendation;

/** Newer tools read `parser`, `writer` and `whatBump`. Older tools read the other keys. */
export interface ChangelogPreset {
  parser?: ParserOptions;
  parserOpts?: ParserOptions;
  writer?: { transform: CommitTransform };
  writerOpts?: { transform: CommitTransform };
  whatBump?: WhatBump;
  recommendedBumpOpts?: { parserOpts?: ParserOptions; whatBump: WhatBump };
  conventionalChangelog?: object;
}

const BASE_PRESET = 'conventional-changelog-conventionalcommits';

/** The real path of the script that Node runs, which is usually the command of a release tool. */
export function findToolScript(): string | undefined {
  const script = process.argv[1];
  return script && fs.existsSync(script) ? fs.realpathSync(script) : undefined;
}

/** Looks for the base preset from the running release tool first, and then from the project. */
export async function loadBasePreset(cwd: string, options: object): Promise<ChangelogPreset> {
  const presetFile = [findToolScript(), path.join(cwd, 'package.json')]
    .map((startFile) => startFile && resolveBasePreset(startFile))
    .find(Boolean);
  if (!presetFile)
    throw new CommitpactError(
      `The commitpact preset needs the package ${BASE_PRESET}, but neither the release tool nor the project has it. ` +
        'Install it in the project.',
    );
  const createBasePreset = await importDefault<(options: object) => ChangelogPreset>(presetFile);
  return createBasePreset(options);
}

function resolveBasePreset(startFile: string): string | undefined {
  const { resolve } = createRequire(startFile);
  try {
    return resolve(BASE_PRESET);
  } catch {
    // Since version 10, the package exports only `import`, which `require.resolve` does not look at.
    const folder = resolve
      .paths(BASE_PRESET)
      ?.map((modules) => path.join(modules, BASE_PRESET))
      .find((candidate) => isFile(path.join(candidate, 'package.json')));
    if (folder === undefined) return undefined;
    const entry = (readManifestFromDisk(folder).exports as { import?: unknown } | undefined)?.import;
    return typeof entry === 'string' ? path.join(folder, entry) : undefined;
  }
}
