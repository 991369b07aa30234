import { joinPath } from '@commitpact/core';
import { listDependencies } from '@commitpact/release';
import { readData } from '../data.ts';
import type { HookEvent } from '../hook-event.ts';
import type { HooksFolder } from '../hooks-folder.ts';
import type { Project } from '../project.ts';

export interface Manager {
  /** `core.hooksPath` is a folder of versioned hooks, with no tool. */
  name: 'husky' | 'husky 4' | 'lefthook' | 'simple-git-hooks' | 'pre-commit' | 'core.hooksPath';
  event: HookEvent;
  /** Where the hook is declared, or would be. */
  file: string;
  /** What is declared for the event, as lines for a shell. */
  script: string;
  /** Whether it also takes hooks from places that we do not read. */
  hasMore?: boolean;
  /** Whether this clone still runs it, though the repository no longer asks for it. */
  isLeftOver?: boolean;
  /** What makes git call it. */
  install: Command;
}

export interface Command {
  tool: string;
  args: readonly string[];
  /** Default: the root. */
  folder?: string;
}

export type Finder = (project: Project, hooks: HooksFolder) => Omit<Manager, 'event'> | undefined;

/** A project below the root may share the root's hook manager. */
export const foldersOf = ({ folder }: Project): string[] => [...new Set([folder, ''])];

export function folderThatNeeds(project: Project, name: string): string | undefined {
  return foldersOf(project).find((folder) =>
    listDependencies(readData(project.files, joinPath(folder, 'package.json'))).includes(name),
  );
}

/** The value of the event's key, from settings that may be code. */
export function commandInCode(text: string, event: HookEvent): string {
  const value = /['"]?\s*:\s*(?:(['"`])((?:\\.|(?!\1)[^\\])*)\1|(.+))/.source;
  const [, , quoted, bare] = new RegExp(`^(?![ \\t]*(?://|#)).*?${event}${value}`, 'm').exec(text) ?? [];
  return quoted?.replace(/\\(["'`])/g, '$1') ?? bare ?? '';
}
