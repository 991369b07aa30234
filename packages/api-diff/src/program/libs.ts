// Chooses and parses the standard libraries (lib.*.d.ts) that a comparison needs.
import { once } from '@commitpact/core';
import * as ts from 'typescript';
import { readLibTexts } from './lib-text.ts';

/** The virtual folder that holds the library files in a compiler program. */
export const LIB_ROOT = '/lib/';

const GLOBAL_DECLARATION_NAME = /(?<=^(?:declare )?(?:interface|type|var|namespace|class) )\w+/gm;

interface StandardLibrary {
  getFiles: () => ts.SourceFile[];
  /** Searches the text, so the library does not have to be parsed. */
  hasGlobal: (name: string) => boolean;
}

function createLazyLibrary(libName: 'esnext' | 'dom'): StandardLibrary {
  const getTexts = once(() => readLibTexts(libName));
  const getGlobalNames = once(() => new Set(getTexts().join('').match(GLOBAL_DECLARATION_NAME)));
  return {
    getFiles: once(() =>
      getTexts().map((text, index) =>
        ts.createSourceFile(`${LIB_ROOT}${libName}.${index}.d.ts`, text, ts.ScriptTarget.Latest),
      ),
    ),
    hasGlobal: (name) => getGlobalNames().has(name),
  };
}

const esnext = createLazyLibrary('esnext');
const dom = createLazyLibrary('dom');

/**
 * Returns the library files for code that uses these global names, and the names that no library declares.
 * The DOM library is large, so it is included only if the code uses one of its names.
 */
export function selectLibraries(globalNames: readonly string[]): {
  files: ts.SourceFile[];
  undeclaredNames: Set<string>;
} {
  const otherNames = globalNames.filter((name) => !esnext.hasGlobal(name));
  const needsDom = otherNames.some(dom.hasGlobal);
  return {
    files: needsDom ? [...esnext.getFiles(), ...dom.getFiles()] : esnext.getFiles(),
    undeclaredNames: new Set(otherNames.filter((name) => !dom.hasGlobal(name))),
  };
}
