// Says which version bump a message requires, and what the team's release tool really makes of it.
import { getMessageText, normalizeType } from '@commitpact/core';
import type { BumpLevel, Message, Settings } from '@commitpact/core';
import { getBumpLevel, getStrategy } from '@commitpact/release';
import { getReadingTool, getReleasedLevel } from '@commitpact/rules';

export function describeBump(message: Message, settings: Settings): string {
  const { version } = settings;
  const level = getBumpLevel(message, version);
  const cause = describeCause(message, level, settings);
  const toolLine = describeToolRelease(getMessageText(message), level, settings);
  if (level === 'none') return `${cause} requires no version bump.${toolLine}`;
  return `${cause} requires a ${level} bump.${toolLine || ` The bump must be made by ${getStrategy(version).bumpedBy}.`}`;
}

function describeCause({ type, isBreaking }: Message, level: BumpLevel, { version }: Settings): string {
  // A release tool's settings may also look at the scope or at the body.
  if (level !== getBumpLevel({ type, isBreaking }, version)) return 'This message';
  if (isBreaking) return 'A breaking change';
  return type === undefined ? 'A message without a type' : `The type "${normalizeType(type)}"`;
}

/** Returns a line with a line break before it. It is empty if the tool gives the `expected` level. */
export function describeToolRelease(text: string, expected: BumpLevel, settings: Settings): string {
  const tool = getReadingTool(settings);
  if (!tool) return '';
  const level = getReleasedLevel(tool.readCommit(text).level, tool);
  if (level === getReleasedLevel(expected, tool)) return '';
  return `\nBut ${tool.name} would release ${level === 'none' ? 'nothing' : `a ${level} version`} for this message.`;
}
