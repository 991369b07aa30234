import { isPlainObject, toStrings } from '../formats/data.ts';
import type { PlainObject } from '../formats/data.ts';
import { TOOLS } from './index.ts';
import type { ReleaseTool, ProjectSignals } from './tool.ts';

/** The packages that a package.json asks for. */
export function listDependencies(manifest: PlainObject): string[] {
  return ['dependencies', 'devDependencies', 'optionalDependencies'].flatMap((key) =>
    isPlainObject(manifest[key]) ? Object.keys(manifest[key]) : [],
  );
}

/** The release tools that a project shows signs of, the surest first. */
export function detectReleaseTools({ names, manifest, pipelines }: ProjectSignals): ReleaseTool[] {
  const dependencies = listDependencies(manifest);
  const scripts = toStrings(Object.values(Object(manifest.scripts) as PlainObject));
  const commands = [...scripts, pipelines.replace(/^\s*#.*/gm, '')].join('\n');
  const words = new Set(commands.split(/[^\w/-]+/).flatMap((word) => [word, ...word.split('/')]));
  // A short name may be any word of a script.
  const isRun = (name: string): boolean => /[-/]/.test(name) && words.has(name.replace(/^@/, ''));
  const tests: ((tool: ReleaseTool) => boolean | undefined)[] = [
    (tool) => tool.commands?.some((name) => dependencies.includes(name)),
    ({ files, key }) =>
      [...names].some((name) => files?.test(name)) || (key !== undefined && isPlainObject(manifest[key])),
    (tool) => tool.commands?.some(isRun),
  ];
  return [...new Set(tests.flatMap((test) => TOOLS.filter(test)))];
}
