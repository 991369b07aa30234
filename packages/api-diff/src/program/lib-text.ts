// Reads TypeScript's standard libraries (lib.*.d.ts). This file is not in the bundle: scripts/bundle-plugin.mjs
// runs it at build time and replaces it with the compressed results. So it may import only Node's own modules.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';

/**
 * Returns the text of a library without comments. `esnext` includes the libraries that it references.
 * The files are joined into one text. Only files that are modules stay separate, because they have their own scope.
 */
export function readLibTexts(name: 'esnext' | 'dom'): string[] {
  const require = createRequire(import.meta.url);
  const libNames = new Set<string>([name]);
  const texts: string[] = [];
  for (const libName of libNames) {
    const text = readFileSync(require.resolve(`typescript/lib/lib.${libName}.d.ts`), 'utf8');
    // `dom` references only libraries that `esnext` already includes.
    if (name !== 'dom')
      for (const [, reference = ''] of text.matchAll(/^\/\/\/ <reference lib="(.+?)"/gm))
        libNames.add(reference);
    texts.unshift(text.replace(/\/\*[\s\S]*?\*\/|^\s*\/\/.*/gm, '').replace(/^\s+/gm, ''));
  }
  const isModule = (text: string): boolean => /^export \{\}/m.test(text);
  return [texts.filter((text) => !isModule(text)).join('\n'), ...texts.filter(isModule)];
}
