import { header } from './tool.ts';
import type { ReleaseTool } from './tool.ts';

const PREFIX = String.raw`\[maven-release-plugin\]`;

export const mavenRelease: ReleaseTool = {
  name: 'Maven Release Plugin',
  // The label is the tag, whose format is free and whose version may be a single number.
  headers: [header(String.raw`${PREFIX} prepare release \S+`)],
  otherHeaders: [
    header(`${PREFIX} prepare for next development iteration`),
    header(String.raw`${PREFIX} prepare branch \S+`),
    header(String.raw`${PREFIX} rollback (?:the release|changes from release preparation) of \S+`),
  ],
  commands: ['maven-release-plugin'],
};
