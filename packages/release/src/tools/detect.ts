// Finds out which release tools a project uses, from its dependencies, config files, scripts and CI files.
import { isPlainObject, toStrings } from '../formats/data.ts';
import type { PlainObject } from '../formats/data.ts';
import { TOOLS } from './index.ts';
import { listDependencies } from './tool.ts';
import type { ReleaseTool, ProjectSignals } from './tool.ts';

/** Returns the tools that the project seems to use. The tool with the strongest evidence comes first. */
export function detectReleaseTools({ names, manifest, ciText }: ProjectSignals): ReleaseTool[] {
  const dependencies = listDependencies(manifest);
  const scripts = toStrings(Object.values(Object(manifest.scripts) as PlainObject));
  const commands = [...scripts, ciText.replace(/^\s*#.*/gm, '')].join('\n');
  const words = new Set(commands.split(/[^\w/-]+/).flatMap((word) => [word, ...word.split('/')]));
  // Only names with `-` or `/` are searched for. A plain word could appear in a script for other reasons.
  const isInCommands = (name: string): boolean => /[-/]/.test(name) && words.has(name.replace(/^@/, ''));

  const installed = TOOLS.filter((tool) => tool.commands?.some((name) => dependencies.includes(name)));
  const configured = TOOLS.filter(
    ({ files, manifestKey }) =>
      [...names].some((name) => files?.test(name)) ||
      (manifestKey !== undefined && isPlainObject(manifest[manifestKey])),
  );
  const called = TOOLS.filter((tool) => tool.commands?.some(isInCommands));
  return [...new Set([...installed, ...configured, ...called])];
}

/** A model may have the name of one of its tool's commands, such as `commit-and-tag-version`. */
export const findToolByName = (name: string | undefined): ReleaseTool | undefined =>
  TOOLS.find((tool) => name !== undefined && (tool.name === name || tool.commands?.includes(name)));
