import { once } from '@commitpact/core';
import { asObject, parseJsonObject, type JsonObject } from '../files/json.ts';
import { getParentFolder, joinPath } from '../files/paths.ts';
import { getOrCreate, type TreeSnapshot } from '../files/snapshot.ts';
import { readLayouts, type Layout } from './tsconfig.ts';

export interface TreePackage {
  snapshot: TreeSnapshot;
  folder: string;
  manifestFile: string;
  manifestText: string | undefined;
  /** As it is published. Undefined when it is missing or not JSON. */
  manifest: JsonObject | undefined;
  layouts: () => Promise<Layout[]>;
  /** Its own files, without those of workspace members inside it. */
  files: () => Promise<string[]>;
}

/** The packages of one tree, each read when it is first needed. */
export class TreeWorkspace {
  readonly snapshot: TreeSnapshot;
  readonly #folders: ReadonlySet<string>;
  readonly #packages = new Map<string, Promise<TreePackage>>();

  constructor(snapshot: TreeSnapshot, folders: Iterable<string>) {
    this.snapshot = snapshot;
    this.#folders = new Set(folders);
  }

  at(folder: string): Promise<TreePackage> {
    return getOrCreate(this.#packages, folder, async () => {
      const { snapshot } = this;
      const manifestFile = joinPath(folder, 'package.json');
      const manifestText = await snapshot.readText(manifestFile);
      const written = parseJsonObject(manifestText);
      return {
        snapshot,
        folder,
        manifestFile,
        manifestText,
        manifest: written && { ...written, ...asObject(written.publishConfig) },
        layouts: once(() => readLayouts(snapshot, folder)),
        files: once(() => snapshot.listFilesRecursively(folder, (inner) => this.#folders.has(inner))),
      };
    });
  }

  ownerOf(path: string): Promise<TreePackage> {
    const folder = getParentFolder(path);
    return folder === '' || this.#folders.has(folder) ? this.at(folder) : this.ownerOf(folder);
  }

  readonly byName = once(async () => {
    const packages = await Promise.all([...this.#folders].map((folder) => this.at(folder)));
    return new Map(packages.map((member) => [member.manifest?.name, member]));
  });
}
