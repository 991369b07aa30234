// This file is bundled on its own, because code that V8 loads from its code cache cannot call `import()`.
import { pathToFileURL } from 'node:url';

export const importModule = (file: string): Promise<{ default: unknown }> =>
  import(pathToFileURL(file).href) as Promise<{ default: unknown }>;
