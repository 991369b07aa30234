// A model says what a release tool will do in one project, with the settings of that project. It is loaded together
// with the commitlint config, and the rules find it in `settings.version.tool`.
import type { Author, BumpLevel, Message, Settings, Tree, VersionOptions } from '@commitpact/core';
import type { PlainObject } from '../formats/data.ts';

/** The files in which a tool may have its settings. Paths are relative to the project's folder. */
export interface SettingsFiles {
  /** The names of the files and folders in the project's folder. */
  names: ReadonlySet<string>;
  /** The project's package.json, or an empty object. */
  manifest: PlainObject;
  exists(file: string): boolean;
  /** The names of the folders directly inside `folder`. */
  listFolders(folder: string): string[];
  /** Reads JSON or YAML, or runs a JavaScript or TypeScript module. If that fails, the error names the file. */
  load(file: string): Promise<unknown>;
  /** Undefined if the file does not exist. */
  readText(file: string): string | undefined;
  /** The file of an installed package, or of a path such as `./base`. Undefined if it is not found. */
  resolveModule(name: string): string | undefined;
  /** The text of the CI files, such as GitHub workflows. A CI job can run a tool and give it settings. */
  readCiText(): string;
  /** The major version of an npm package: the installed one, or else the one that package.json asks for. */
  getMajorVersion(packageName: string): number | undefined;
}

/** A message as its author means it. The prompt asks about a type before the rest of the message exists. */
export type MeantMessage = Pick<Message, 'type' | 'isBreaking'> & Partial<Message>;

/** What the tool's own parser makes of a message. */
export interface ToolReading {
  level: BumpLevel;
  /** True if the parser finds no type, or fails. The commit is then missing from the changelog too. */
  isUnreadable?: boolean | undefined;
  /** True if the level is different only because the scope does not name a package. */
  hasUnknownScope?: boolean | undefined;
}

/** In the functions below, `packageFolder` is relative to the project's folder. It is '' for the root package. */
export interface ToolBehaviour {
  /** The tool's name, if it is more exact than that of its `ReleaseTool`. */
  name?: string;
  /** The file that holds the settings. Undefined if the tool runs with its defaults. */
  settingsFile?: string | undefined;
  /** Why the tool's result cannot be predicted, in whole sentences. An example is a custom plugin. */
  unsupported?: string | undefined;
  /** The setting that teaches the tool another header format, such as `parserOpts.headerPattern`, if it has one. */
  headerPatternSetting?: string | undefined;
  /** The setting that can name our changelog preset, if the tool has one. */
  presetSetting?: string | undefined;
  /** Some tools make a patch whenever they are run. `getLevel` and `readCommit` still give `none` to a chore. */
  smallestRelease?: BumpLevel | undefined;
  /** The options of the version rule that follow from the settings, such as `tagPrefix`. The team's own options win. */
  options?: VersionOptions;
  /**
   * The bump that the settings give to a message, if the tool reads it as it is meant. So `feat!: x` is a breaking
   * change here, even for a tool that does not know the `!`. Missing if the tool does not read commit messages.
   */
  getLevel?(message: MeantMessage, packageFolder?: string): BumpLevel;
  /** The bump that the tool really gives to this text. It differs from `getLevel` if the tool misreads the text. */
  readCommit?(text: string, packageFolder?: string): ToolReading;
  /** True if the tool does not count a change of `file` for the package. `file` is relative to the project's folder. */
  ignoresPath?(file: string, packageFolder: string): boolean;
  /** The releases that the tool would make now. The list is empty if it would release nothing. */
  forecast?(history: ReleaseHistory): Promise<PlannedRelease[]>;
  /** Why the forecast is empty whatever the commits say, in whole sentences. An example is a branch that never releases. */
  explainNoRelease?(history: ReleaseHistory): Promise<string | undefined>;
}

export interface ReleaseModel extends ToolBehaviour {
  name: string;
  /** The project's folder, relative to the root of the repository. */
  folder: string;
  /** Set if the settings are broken. It names the file, and says what to do. */
  error?: string | undefined;
}

/** The state of a repository at the commit that would be released. Paths are relative to the project's folder. */
export interface ReleaseHistory {
  tree: Tree;
  /** The branch that the release would be made on, if it is known. */
  branch: string | undefined;
  /** The settings of the commitlint config. Only a tool that uses our changelog preset needs them. */
  loadSettings?(): Settings | Promise<Settings>;
  /** The tags of that commit and of its ancestors. */
  listTags(): Promise<readonly { name: string; sha: string }[]>;
  /** That commit and its ancestors, newest first, without the commits in `releasedShas` and their ancestors. */
  listCommits(releasedShas: readonly string[]): Promise<HistoryCommit[]>;
  /** The files that differ between the earlier commit `sha` and `tree`. */
  listChangedPaths(sha: string): Promise<readonly string[]>;
  /** The root package and the members of the workspace, private ones too. `version` is that of the version file. */
  listPackages(): Promise<{ name: string | undefined; folder: string; version: string | undefined }[]>;
}

export interface HistoryCommit {
  sha: string;
  text: string;
  parents: readonly string[];
  author: Author;
  /** The files that differ from the first parent. */
  listPaths(): Promise<readonly string[]>;
  /** The names directly inside `folder` that the first parent does not have. */
  listAddedNames(folder: string): Promise<readonly string[]>;
}

export interface PlannedRelease {
  /** Undefined for a project without a package name, such as a Go module. */
  name: string | undefined;
  folder: string;
  /** Undefined for a first release. */
  from: string | undefined;
  to: string;
  level: BumpLevel;
  /** The commits that ask for a release, each with the level that the tool gives it. */
  commits: { sha: string; header: string; level: BumpLevel }[];
  /** Another reason for the release or its size, in whole sentences. An example is a dependency that is released. */
  note?: string | undefined;
}
