import { isDeepStrictEqual } from 'node:util';
import { describeSyntaxError } from '../project/data.ts';
import { isOutsideRoot, decodeTextFile } from '../project/files.ts';
import type { ProjectFiles, TextFile } from '../project/files.ts';
import type { ToolCommand } from '../project/managers/index.ts';
import type { Project } from '../project/project.ts';

export interface PlannedWrite {
  /** Undefined for a new file. */
  before: TextFile | undefined;
  after: TextFile;
  reasons: string[];
}

export interface UserTask {
  text: string;
  /** What to paste. */
  snippet?: string;
  /** Whether commits go unchecked until it is done. */
  isBlocking?: boolean;
}

/** What `init` is going to do. Nothing touches the disk until the whole of it is known. */
export class InitPlan {
  /** By file, in the order of writing. */
  readonly writes = new Map<string, PlannedWrite>();
  readonly commands: { command: ToolCommand; reason: string; isBlocking: boolean }[] = [];
  /** What only the user can do. */
  readonly tasks: UserTask[] = [];
  /** The project as it will be once the files are written. */
  readonly project: Project;
  /** Whether a hook that is written gets `--fix`. */
  shouldFix = false;
  /** The config that the team's hook names, which no other check would find by itself. */
  hookConfigFile: string | undefined;
  readonly #disk: ProjectFiles;

  constructor(project: Project) {
    this.#disk = project.files;
    const read: ProjectFiles['read'] = (file) => this.writes.get(file)?.after ?? this.#disk.read(file);
    this.project = { ...project, files: { ...project.files, read } };
  }

  /** The files written that belong in a commit. */
  get versionedFiles(): string[] {
    return [...this.writes.keys()].filter((file) => !isOutsideRoot(file) && !file.startsWith('.git/'));
  }

  /** A file that exists keeps its encoding and its mode. A new one is executable if it is a script. */
  write(file: string, text: string, reason: string): void {
    const current = this.project.files.read(file);
    const after = current ? { ...current, text } : decodeTextFile(Buffer.from(text), text.startsWith('#!'));
    this.#put(file, after, reason);
  }

  /** Saves a file in UTF-8, without a byte-order mark. */
  saveAsUtf8(file: string, reason: string): void {
    const current = this.project.files.read(file);
    if (current?.hasMark || current?.encoding.startsWith('utf-16'))
      this.#put(file, decodeTextFile(Buffer.from(current.text), current.isExecutable), reason);
  }

  #put(file: string, after: TextFile, reason: string): void {
    const reasons = [...(this.writes.get(file)?.reasons ?? []), reason];
    this.writes.set(file, { before: this.#disk.read(file), after, reasons });
  }

  /** `change` gives undefined where it cannot be made safely. Says whether it was made. */
  edit(file: string, reason: string, change: (text: string) => string | undefined): boolean {
    const current = this.project.files.read(file);
    const text = change(current?.text ?? '');
    // A legacy code page cannot hold every name.
    if (text === undefined || (current?.encoding === 'latin1' && /[^\0-\xff]/.test(text))) return false;
    if (text !== current?.text) this.write(file, text, reason);
    return true;
  }

  /** Says why `edit` was not made. */
  explainFailedEdit(file: string): string {
    const reason = describeSyntaxError(this.#disk, file) ?? `${file} cannot be edited safely.`;
    return `${reason} The file was not changed`;
  }

  addCommand(command: ToolCommand, reason: string, isBlocking = true): void {
    if (!this.commands.some((step) => isDeepStrictEqual(step.command, command)))
      this.commands.push({ command, reason, isBlocking });
  }
}
