import * as ts from 'typescript';
import { getParentFolder, isJavaScript, joinPath } from '../files/paths.ts';
import { getOrCreate } from '../files/snapshot.ts';
import { isRelative } from '../manifest/resolve.ts';
import { mapSides, SIDES } from '../sides.ts';
import type { BeforeAfter } from '../types.ts';
import type { ModuleGraph } from './graph.ts';
import { librariesFor } from './libs.ts';
import { createGlobalStub, createModuleStub, STUB_ROOT } from './stubs.ts';

const OPTIONS: ts.CompilerOptions = {
  target: ts.ScriptTarget.ESNext,
  module: ts.ModuleKind.Preserve,
  moduleResolution: ts.ModuleResolutionKind.Bundler,
  jsx: ts.JsxEmit.Preserve,
  strict: true,
  allowJs: true,
  checkJs: true,
  noEmit: true,
  noLib: true,
  noResolve: true,
  types: [],
};

const EMPTY = `${STUB_ROOT}empty.ts`;
const PRELUDE = `${STUB_ROOT}entries.ts`;

/**
 * The global names by which consumers reach the values and the types of the entry point with this index.
 * One name would not do, since what `export =` gives need not be a namespace.
 */
export const getEntryGlobals = (index: number): EntryGlobals => ({
  value: `lib$${index}`,
  type: `libTypes$${index}`,
});

/** What `export =` gives, where that is a function or class and no more. */
export const getDefaultImportGlobal = ({ value }: EntryGlobals): string => value.replace('lib', 'whole');

export type EntryGlobals = Record<'value' | 'type', string>;

/** A program for each tree, as a consumer of these entry points would have it. Both get the same stand-ins. */
export function createPrograms(
  graphs: BeforeAfter<ModuleGraph>,
  entries: readonly BeforeAfter<string>[],
): BeforeAfter<ts.Program> {
  const links: BeforeAfter<Map<string, string>> = { before: new Map(), after: new Map() };
  const stubs = new Map<string, { fileName: string; names: Set<string> }>();
  const [globals, ownGlobals] = [new Set<string>(), new Set<string>()];

  for (const side of SIDES)
    for (const [path, { file, facts, resolvedImports: resolved }] of graphs[side]) {
      if (facts.isUnreadable) continue;
      for (const name of facts.usedGlobals) globals.add(name);
      for (const name of facts.declaredGlobals) ownGlobals.add(name);
      for (const [specifier, target] of resolved) {
        const link = `${file.fileName}\0${specifier}`;
        const names = facts.imports.get(specifier);
        const module = graphs[side].get(target ?? '');
        if (module && !module.facts.isUnreadable) links[side].set(link, module.file.fileName);
        else if (names) {
          const origin = isRelative(specifier)
            ? joinPath(getParentFolder(path), specifier)
            : specifier.replace(/^node:/, '');
          const stub = getOrCreate(stubs, origin, () => ({
            fileName: `${STUB_ROOT}${stubs.size}.d.ts`,
            names: new Set<string>(),
          }));
          for (const name of names) stub.names.add(name);
          links[side].set(link, stub.fileName);
        }
      }
    }

  const rootOf = (dotted: string): string => dotted.replace(/\..*/, '');
  const libraries = librariesFor([...globals].map(rootOf));
  const undeclared = [...globals].filter(
    (name) => libraries.undeclared.has(rootOf(name)) && !ownGlobals.has(name),
  );
  const generated = (name: string, text: string): ts.SourceFile =>
    ts.createSourceFile(name, text, ts.ScriptTarget.Latest, true);
  const common = [
    ...libraries.files,
    ...[...stubs].map(([origin, { fileName, names }]) =>
      generated(fileName, createModuleStub(origin, names)),
    ),
    generated(`${STUB_ROOT}global.d.ts`, createGlobalStub(undeclared)),
    generated(EMPTY, 'export {};'),
  ];
  return mapSides(graphs, (graph, side) => {
    const imports = entries.map((entry, index) => {
      const file = graph.get(entry[side])?.file;
      const specifier = (file && findAmbientModuleWrapper(file)?.name.text) ?? `./${index}`;
      links[side].set(`${PRELUDE}\0./${index}`, file && isModule(file) ? file.fileName : EMPTY);
      const paths = getEntryGlobals(index);
      return `import __${index}, * as _${index} from ${JSON.stringify(specifier)};
        declare global {
          const ${paths.value}: typeof _${index}, ${getDefaultImportGlobal(paths)}: typeof __${index};
          export import ${paths.type} = _${index};
        }`;
    });
    const own = [...graph.values()].flatMap(({ file, facts }) => (facts.isUnreadable ? [] : file));
    const files = [...common, ...own, generated(PRELUDE, imports.join('\n'))];
    const byName = new Map(files.map((file) => [file.fileName, file]));
    return ts.createProgram([...byName.keys()], OPTIONS, hostOf(byName, links[side]));
  });
}

/** Whatever is imported from a file that is none would be `any`, and so would never fail. */
function isModule(file: ts.SourceFile): boolean {
  return ts.isExternalModule(file) || (isJavaScript(file.fileName) && /\bexports\b/.test(file.text));
}

/** A declaration file may be nothing but `declare module 'name' { ... }`. */
export function findAmbientModuleWrapper({ statements }: ts.SourceFile): ts.ModuleDeclaration | undefined {
  const wrappers = statements.filter(ts.isModuleDeclaration).filter(({ name }) => ts.isStringLiteral(name));
  return wrappers.length === statements.length ? wrappers[0] : undefined;
}

function hostOf(
  files: ReadonlyMap<string, ts.SourceFile>,
  links: ReadonlyMap<string, string>,
): ts.CompilerHost {
  return {
    getSourceFile: (name) => files.get(name),
    fileExists: (name) => files.has(name),
    readFile: () => undefined,
    writeFile: () => undefined,
    getDefaultLibFileName: () => 'lib.d.ts',
    getCurrentDirectory: () => '/',
    getCanonicalFileName: (name) => name,
    useCaseSensitiveFileNames: () => true,
    getNewLine: () => '\n',
    resolveModuleNameLiterals: (literals, from) =>
      literals.map(({ text }) => {
        const resolvedFileName = links.get(`${from}\0${text}`);
        // The extension only decides whether the import is allowed; the file's own name says how it is read.
        return {
          resolvedModule:
            resolvedFileName && files.has(resolvedFileName)
              ? { resolvedFileName, extension: ts.Extension.Ts }
              : undefined,
        };
      }),
  };
}
