// Compares the release that the author of a message means with the release that the team's tool makes of it.
import { getMessageText, parseMessage } from '@commitpact/core';
import type { BumpLevel, Message, Settings } from '@commitpact/core';
import { getAcceptedLevels, getBumpLevel, getHighestLevel, parseRevert } from '@commitpact/release';
import type { EffectiveVersionOptions, MeantMessage, ReleaseModel, ToolReading } from '@commitpact/release';

/** A release tool that reads commit messages, and whose result we can predict. */
export type ReadingTool = ReleaseModel & Required<Pick<ReleaseModel, 'readCommit'>>;

export interface LevelComparison {
  /** The release that the author means. */
  meant: BumpLevel;
  /** What the tool makes of the text. */
  reading: ToolReading;
  agrees: boolean;
}

export const getReleaseTool = ({ version }: Pick<Settings, 'version'>): ReleaseModel | undefined =>
  (version as EffectiveVersionOptions).tool;

export function getReadingTool(settings: Settings): ReadingTool | undefined {
  const tool = getReleaseTool(settings);
  return tool?.readCommit && !tool.unsupported && !tool.error ? (tool as ReadingTool) : undefined;
}

/** Some tools, such as Lerna, make at least a patch whatever the commits say. */
export const getReleasedLevel = (level: BumpLevel, { smallestRelease = 'none' }: ReleaseModel): BumpLevel =>
  getHighestLevel([level, smallestRelease]);

export function compareLevels(message: Message, settings: Settings, tool: ReadingTool): LevelComparison {
  const reading = tool.readCommit(getMessageText(message));
  const meant = getMeantLevel(message, settings, tool);
  const agrees =
    reading.level === meant ||
    (!reading.isUnreadable && getReleasedLevel(reading.level, tool) === getReleasedLevel(meant, tool)) ||
    isMajorForBreakingChange(message, settings, reading.level) ||
    isPatchForRevert(message, meant, reading.level) ||
    isLoweredBeforeFirstMajor(message, settings, tool, reading.level);
  return { meant, reading, agrees };
}

function getMeantLevel(message: Message, { version }: Settings, tool: ReadingTool): BumpLevel {
  // We cannot tell what a header without a type means, and `header-pattern` reports it. So only its body is checked.
  if (message.type === undefined && !message.isBreaking) return tool.readCommit(message.header).level;
  return getBumpLevel(message, version);
}

/** A setting for the type, such as "a refactor is a patch", may not have been written with breaking changes in mind. */
const isMajorForBreakingChange = ({ isBreaking }: Message, { version }: Settings, read: BumpLevel): boolean =>
  isBreaking && read === 'major' && version.bumps?.breaking === undefined;

/** Some tools give a revert a patch, but only if its body names the commit. That is no surprise for the author. */
const isPatchForRevert = (message: Message, meant: BumpLevel, read: BumpLevel): boolean =>
  meant === 'none' && read === 'patch' && parseRevert(message) !== undefined;

/** A model gives the level before the tool lowers it for a 0.x version. The option `bumps` may have the lowered level. */
function isLoweredBeforeFirstMajor(
  message: Message,
  { version }: Settings,
  tool: ReadingTool,
  read: BumpLevel,
): boolean {
  const { zeroMajor = 'strict' } = tool.options ?? {};
  return (
    read === getLevelWithoutBumps(message, tool) &&
    getAcceptedLevels(read, 0, { zeroMajor }).includes(getBumpLevel(message, version))
  );
}

/** The level that the tool's settings give to the message, if the team's option `bumps` is left out. */
export const getLevelWithoutBumps = (message: MeantMessage, tool: ReleaseModel): BumpLevel =>
  getBumpLevel(message, { tool });

/** True if a `!` in this header would not make the team's release tool see a breaking change. */
export function needsBreakingFooter({ header }: Message, settings: Settings): boolean {
  const tool = getReadingTool(settings);
  const marked = parseMessage(header.replace(/(?<!\d): /, '!: '), settings);
  return tool !== undefined && !compareLevels({ ...marked, isBreaking: true }, settings, tool).agrees;
}
