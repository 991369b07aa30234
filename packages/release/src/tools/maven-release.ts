import { headerPattern } from './tool.ts';
import type { ReleaseTool } from './tool.ts';

const PREFIX = String.raw`\[maven-release-plugin\]`;

export const mavenRelease: ReleaseTool = {
  name: 'Maven Release Plugin',
  // The label is the tag, whose format is free and whose version may be a single number.
  headers: [headerPattern(String.raw`${PREFIX} prepare release \S+`)],
  otherHeaders: [
    headerPattern(`${PREFIX} prepare for next development iteration`),
    headerPattern(String.raw`${PREFIX} prepare branch \S+`),
    headerPattern(String.raw`${PREFIX} rollback (?:the release|changes from release preparation) of \S+`),
  ],
  commands: ['maven-release-plugin'],
};
