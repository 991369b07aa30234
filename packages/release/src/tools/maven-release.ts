import { createHeaderPattern } from './tool.ts';
import type { ReleaseTool } from './tool.ts';

const PREFIX = String.raw`\[maven-release-plugin\]`;

export const mavenRelease: ReleaseTool = {
  name: 'Maven Release Plugin',
  // The last word is the name of the tag. It can have any format, and its version may be a single number.
  headers: [createHeaderPattern(String.raw`${PREFIX} prepare release \S+`)],
  otherHeaders: [
    createHeaderPattern(`${PREFIX} prepare for next development iteration`),
    createHeaderPattern(String.raw`${PREFIX} prepare branch \S+`),
    createHeaderPattern(
      String.raw`${PREFIX} rollback (?:the release|changes from release preparation) of \S+`,
    ),
  ],
  commands: ['maven-release-plugin'],
};
