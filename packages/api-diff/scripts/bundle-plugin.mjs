// A rolldown plugin that puts a small TypeScript compiler into the bundle. It keeps only the parser and the
// type checker, embeds the standard libraries (lib.*.d.ts) and removes every use of Node's `require`.
//
// The plugin edits the text of typescript.js, so it works only with the version that package.json pins.
// When an edit does not apply, the build stops with an error.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { brotliCompressSync, constants } from 'node:zlib';

const require = createRequire(import.meta.url);
const PINNED_VERSION = require('../package.json').dependencies.typescript;
const COMPILER_MODULE_ID = '\0typescript-checker';
const DIAGNOSTIC_PREFIX = 'Diagnostics$';
const LIB_TEXT_FILE = fileURLToPath(new URL('../src/program/lib-text.ts', import.meta.url));

/** The highest quality would save a tenth of the size, but takes eight times as long at every install from git. */
const BROTLI_PARAMS = { [constants.BROTLI_PARAM_QUALITY]: 9 };

/** These declarations get an empty value, because they use Node's `require` or only serve to write output. */
const REPLACED_DECLARATIONS = {
  sys: 'void 0',
  tryGetPerformance: '() => void 0',
  startTracing: 'void 0',
  dumpTracingLegend: 'void 0',
  getTransformers: '() => void 0',
  emitFiles: '() => void 0',
  getDeclarationDiagnostics: '() => void 0',
};

/** Statements that start like this are removed. We do not need them, but a bundler keeps them for their side effects. */
const REMOVED_STATEMENT_STARTS = ['__export(', '((tracingEnabled2)', '((BuilderState2)'];

/**
 * Nodes and symbols normally get their methods from the language service, which is not in the bundle.
 * This code adds the few methods that api-diff calls.
 */
const ADDED_METHODS = `
  for (const { prototype } of [Node4, Token, Identifier2]) {
    prototype.getSourceFile = function () { return getSourceFileOfNode(this); };
    prototype.getStart = function (file) { return getTokenPosOfNode(this, file); };
    prototype.getText = function () { return this.getSourceFile().text.slice(this.getStart(), this.end); };
  }
  Object.defineProperty(Identifier2.prototype, 'text', { get() { return idText(this); } });
  Object.defineProperty(Symbol4.prototype, 'name', { get() { return symbolName(this); } });
  objectAllocator.getPrivateIdentifierConstructor = () => Identifier2;
`;

const NAMES_USED_BY_ADDED_METHODS = [
  'Node4',
  'Token',
  'Identifier2',
  'Symbol4',
  'getSourceFileOfNode',
  'getTokenPosOfNode',
  'idText',
  'symbolName',
  'objectAllocator',
];

export default function apiDiffPlugin() {
  return {
    name: 'commitpact-api-diff',
    resolveId: { filter: { id: /^typescript$/ }, handler: () => COMPILER_MODULE_ID },
    load: {
      filter: { id: /typescript-checker$|lib-text\.ts$/ },
      handler(id) {
        if (id === COMPILER_MODULE_ID) {
          const source = readFileSync(require.resolve('typescript'), 'utf8');
          return createCompilerModule(source, require('typescript').version);
        }
        return isSameFile(id, LIB_TEXT_FILE) ? createLibTextModule() : null;
      },
    },
  };
}

function isSameFile(first, second) {
  return pathToFileURL(first).href === pathToFileURL(second).href;
}

function createRewriteError(problem) {
  return new Error(
    `The build cannot rewrite TypeScript for the bundle. ${problem} ` +
      'Install the version that packages/api-diff/package.json pins. ' +
      'If you are upgrading TypeScript, update packages/api-diff/scripts/bundle-plugin.mjs.',
  );
}

/**
 * Turns the text of typescript.js into an ES module that a bundler can tree-shake.
 * The language service and the server are left out.
 */
export function createCompilerModule(source, version) {
  // src/program/internals.ts also relies on this version, in ways that no check below would notice.
  if (version !== PINNED_VERSION)
    throw createRewriteError(`It needs TypeScript ${PINNED_VERSION}, but ${version} is installed.`);

  const licence = source.slice(0, findMarker(source, '*/') + 2);
  const statements = splitStatements(
    source.slice(findMarker(source, '// src/compiler/corePublic.ts'), findMarker(source, '// src/jsTyping/')),
  );
  const declaredNames = new Set(statements.map(({ name }) => name));

  for (const name of [...Object.keys(REPLACED_DECLARATIONS), ...NAMES_USED_BY_ADDED_METHODS, 'Diagnostics'])
    if (!declaredNames.has(name)) throw createRewriteError(`typescript.js does not declare "${name}".`);
  for (const start of REMOVED_STATEMENT_STARTS)
    if (!statements.some(({ text }) => text.startsWith(start)))
      throw createRewriteError(`typescript.js has no statement that starts with "${start}".`);

  const body = replaceDiagnosticUses(statements.map(rewriteStatement).join('\n'));
  return `${licence}\n${body}\n${ADDED_METHODS}\nexport { ${listExports(source, declaredNames).join(', ')} };`;
}

function findMarker(source, marker) {
  const offset = source.indexOf(marker);
  if (offset < 0) throw createRewriteError(`typescript.js does not contain "${marker}".`);
  return offset;
}

/** Returns the text of each top-level statement, and the name that it declares, if any. */
function splitStatements(code) {
  const ts = require('typescript');
  const file = ts.createSourceFile('compiler.js', code, ts.ScriptTarget.Latest);
  return file.statements.map((statement) => {
    const declaration = statement.declarationList?.declarations[0] ?? statement;
    return { name: declaration.name?.text, text: code.slice(statement.getStart(file), statement.end) };
  });
}

function rewriteStatement({ name, text }) {
  if (!name) return REMOVED_STATEMENT_STARTS.some((start) => text.startsWith(start)) ? '' : text;
  if (Object.hasOwn(REPLACED_DECLARATIONS, name)) return `var ${name} = ${REPLACED_DECLARATIONS[name]};`;
  return name === 'Diagnostics' ? createDiagnosticVariables(text) : text;
}

/**
 * Turns the `Diagnostics` table into one variable for each message. The bundler can then remove the unused
 * messages and shorten the names of the others.
 *
 * Users never see a diagnostic. api-diff reads only its code and the names in it. So each message keeps only
 * its placeholders: "Type '{0}' is not assignable to type '{1}'." becomes "'{0}' '{1}'".
 */
function createDiagnosticVariables(table) {
  return [...table.matchAll(/^ {2}(\w+): diag\(\s*([\de]+),\s*(\d).*/gm)]
    .map(([line, name, code, category]) => {
      const message = (line.match(/\{\d\}/g) ?? []).map((placeholder) => `'${placeholder}'`).join(' ');
      return `var ${DIAGNOSTIC_PREFIX}${name} = /* @__PURE__ */ diag(${code}, ${category}, "", "${message}");`;
    })
    .join('\n');
}

/** Replaces each `Diagnostics.Some_message` with the variable that was created for that message. */
function replaceDiagnosticUses(code) {
  const variables = new Set(code.match(/(?<=^var )Diagnostics\$\w+/gm));
  return code.replace(/(?<![\w$])Diagnostics\.(\w+)/g, (_, name) => {
    const variable = DIAGNOSTIC_PREFIX + name;
    if (!variables.has(variable))
      throw createRewriteError(`The message "${name}" was not found in the Diagnostics table.`);
    return variable;
  });
}

/** Reads the export list at the top of typescript.js, and keeps the names that the compiler itself declares. */
function listExports(source, declaredNames) {
  const header = source.slice(0, findMarker(source, '// src/compiler/'));
  const specifiers = [...header.matchAll(/^ {2}(\w+): \(\) => (\w+),?$/gm)]
    .filter(([, , localName]) => declaredNames.has(localName) && localName !== 'Diagnostics')
    .map(([, exportedName, localName]) => `${localName} as ${exportedName}`);
  if (specifiers.length === 0) throw createRewriteError('The export list of typescript.js was not found.');
  return specifiers;
}

/** Runs lib-text.ts, and returns a module with the same export that holds the compressed results. */
async function createLibTextModule() {
  const { outputText } = require('typescript').transpileModule(readFileSync(LIB_TEXT_FILE, 'utf8'), {
    compilerOptions: { module: 'esnext', target: 'esnext' },
  });
  if (!outputText.includes('import.meta.url'))
    throw createRewriteError('src/program/lib-text.ts does not contain "import.meta.url".');
  // A data: URL cannot resolve packages, so the module resolves them from this file.
  const source = outputText.replace('import.meta.url', JSON.stringify(import.meta.url));
  const { readLibTexts } = await import(`data:text/javascript,${encodeURIComponent(source)}`);
  const compressedLibs = ['esnext', 'dom'].map((name) => [
    name,
    brotliCompressSync(JSON.stringify(readLibTexts(name)), { params: BROTLI_PARAMS }).toString('base64'),
  ]);
  return `
    import { brotliDecompressSync } from 'node:zlib';
    const PACKED = ${JSON.stringify(Object.fromEntries(compressedLibs))};
    export const readLibTexts = (name) => JSON.parse(brotliDecompressSync(Buffer.from(PACKED[name], 'base64')).toString());
  `;
}
