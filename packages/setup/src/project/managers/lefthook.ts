import { quoteForShell } from '@commitpact/core';
import { isPlainObject, toStrings } from '@commitpact/release';
import type { PlainObject } from '@commitpact/release';
import { itemsOf, readData } from '../data.ts';
import { folderThatNeeds } from './manager.ts';
import type { Finder } from './manager.ts';

const lefthookFiles = (stem: string): string[] =>
  ['yml', 'yaml', 'json', 'jsonc', 'toml'].flatMap((ending) =>
    ['', '.', '.config/'].map((prefix) => `${prefix}${stem}.${ending}`),
  );

export const lefthook: Finder = (project, { event }) => {
  const { files } = project;
  const [main, local] = ['lefthook', 'lefthook-local'].map((stem) =>
    lefthookFiles(stem).find((file) => files.read(file)),
  );
  if ((main ?? local ?? folderThatNeeds(project, 'lefthook')) === undefined) return undefined;
  const configs = toStrings([main, local]);
  const script = configs.flatMap((file) => {
    if (file.endsWith('.toml')) return commandsInToml(files.read(file)?.text ?? '', event);
    const data = readData(files, file);
    return lefthookCommands(data[event], `${toStrings(data.source_dir)[0] ?? '.lefthook'}/${event}`);
  });
  return {
    name: 'lefthook',
    file: main ?? 'lefthook.yml',
    script: script.join('\n'),
    hasMore: configs.some((file) => /^[ "[]{0,3}(?:extends|remotes)\b/m.test(files.read(file)?.text ?? '')),
    install: { tool: 'lefthook', args: ['install', event] },
  };
};

/** A hook, a group and a job all have the same shape. */
function lefthookCommands(job: unknown, scripts: string): string[] {
  if (!isPlainObject(job) || job.skip === true) return [];
  const inner = [...Object.values(Object(job.commands) as PlainObject), ...itemsOf(job.jobs), job.group];
  const named = [...toStrings(job.script), ...Object.keys(Object(job.scripts) as PlainObject)];
  const move = toStrings(job.root)
    .map((root) => `cd ${quoteForShell(root)} && `)
    .join('');
  return [
    ...toStrings(job.run).map((run) => move + run),
    ...named.map((name) => quoteForShell(`${scripts}/${name}`)),
    ...inner.flatMap((each) => lefthookCommands(each, scripts)),
  ];
}

function commandsInToml(text: string, event: string): string[] {
  return text
    .split(/^(?=\[)/m)
    .filter((table) => /^\[+"?([\w-]+)/.exec(table)?.[1] === event)
    .flatMap((table) => /^\s*run\s*=\s*["'](.*)["']/m.exec(table)?.[1]?.replaceAll('\\"', '"') ?? []);
}
