import { bumpMyVersion } from './bump-my-version.ts';
import { bumpp } from './bumpp.ts';
import { cargoRelease } from './cargo-release.ts';
import { changesets } from './changesets.ts';
import { cocogitto } from './cocogitto.ts';
import { commitizen } from './commitizen.ts';
import { lerna } from './lerna.ts';
import { mavenRelease } from './maven-release.ts';
import { np } from './np.ts';
import { npmVersion } from './npm-version.ts';
import { nx } from './nx.ts';
import { releaseIt } from './release-it.ts';
import { releasePlease } from './release-please.ts';
import { releasePlz } from './release-plz.ts';
import { semanticRelease } from './semantic-release.ts';
import { standardVersion } from './standard-version.ts';
import type { ReleaseTool } from './tool.ts';

/** Several tools write the same header, so a header alone does not tell which tool a project uses. */
export const TOOLS: readonly ReleaseTool[] = [
  changesets,
  releasePlease,
  semanticRelease,
  standardVersion,
  releaseIt,
  bumpp,
  npmVersion,
  np,
  lerna,
  nx,
  commitizen,
  bumpMyVersion,
  cargoRelease,
  releasePlz,
  cocogitto,
  mavenRelease,
];
