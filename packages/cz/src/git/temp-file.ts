import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';

export interface TempFile {
  path: string;
  /** Removes the file and its folder. */
  remove(): void;
}

/** Creates a temporary folder and returns a path in it. The caller writes the file. */
export function createTempFile(name: string): TempFile {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'commitpact-'));
  return { path: path.join(folder, name), remove: () => fs.rmSync(folder, { recursive: true, force: true }) };
}
