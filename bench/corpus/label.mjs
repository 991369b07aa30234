// Decides with the unmodified TypeScript compiler whether a release has a breaking change. It has one if a line of
// generated code compiles against the previous release, but not against this one.
import fs from 'node:fs';
import path from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import ts from 'typescript';
import { writeFiles } from '../../scripts/scratch.mjs';
import { PRELUDE, generateConsumer } from './consumer.mjs';
import { listImportSpecifiers } from './install.mjs';

const COMPILER_OPTIONS = {
  target: ts.ScriptTarget.ESNext,
  module: ts.ModuleKind.NodeNext,
  strict: true,
  noEmit: true,
  skipLibCheck: true,
  types: ['node'],
};

/** The files outside a release's folder, such as the standard libraries, are parsed only once. */
const sharedFiles = new Map();

/** Writes the files into the folder of an installed release, and creates a program for them. */
function createProgram(folder, files) {
  writeFiles(folder, files);
  const options = { ...COMPILER_OPTIONS, configFilePath: path.join(folder, 'tsconfig.json') };
  const host = ts.createCompilerHost(options);
  const { getSourceFile } = host;
  host.getSourceFile = (name, ...rest) => {
    if (path.resolve(name).startsWith(folder)) return getSourceFile(name, ...rest);
    if (!sharedFiles.has(name)) sharedFiles.set(name, getSourceFile(name, ...rest));
    return sharedFiles.get(name);
  };
  const rootFiles = Object.keys(files).map((file) => path.join(folder, file));
  return ts.createProgram(rootFiles, options, host);
}

function compileLines(folder, file, lines) {
  const program = createProgram(folder, { [file]: lines.map(({ text }) => text).join('\n') });
  return { program, source: program.getSourceFile(path.join(folder, file)) };
}

function getErrors(program, source) {
  return [...program.getSyntacticDiagnostics(source), ...program.getSemanticDiagnostics(source)];
}

/** Maps each line that does not compile to its error message. */
function findFailingLines(folder, file, lines) {
  const { program, source } = compileLines(folder, file, lines);
  return new Map(
    getErrors(program, source).map((error) => [
      lines[source.getLineAndCharacterOfPosition(error.start).line],
      ts.flattenDiagnosticMessageText(error.messageText, ' ').slice(0, 300),
    ]),
  );
}

/** Reads the parts of a release that matter to the compiler: its manifest and its TypeScript files. */
function readRelease(folder, packageName) {
  const root = path.join(folder, 'node_modules', packageName);
  const read = (file) => fs.readFileSync(path.join(root, file), 'utf8');
  const files = fs.readdirSync(root, { recursive: true }).filter((file) => /\.[cm]?ts$/.test(file));
  const manifest = { ...JSON.parse(read('package.json')), version: '', devDependencies: {} };
  return { manifest, texts: new Map(files.sort().map((file) => [file, read(file)])) };
}

/** Returns the names of the statements and members whose code was changed or removed. Comments do not count. */
function findEditedNames(oldRelease, newRelease) {
  const oldDeclarations = indexDeclarations(oldRelease, newRelease);
  const newDeclarations = indexDeclarations(newRelease, oldRelease);
  return new Set([...oldDeclarations].filter(([code]) => !newDeclarations.has(code)).map(([, name]) => name));
}

/** Maps the code of each declaration to its name. Skips the files that are the same in the other release. */
function indexDeclarations(release, otherRelease) {
  const namesByCode = new Map();
  const visit = (node, parentName) => {
    const isDeclaration =
      ts.isStatement(node) ||
      ts.isTypeElement(node) ||
      ts.isClassElement(node) ||
      ts.isVariableDeclaration(node);
    const name = isDeclaration ? node.name?.text : undefined;
    if (name) namesByCode.set(parentName + node.getText().replace(/\/\*[^]*?\*\/|\s/g, ''), name);
    ts.forEachChild(node, (child) => visit(child, name ?? parentName));
  };
  for (const [file, text] of release.texts)
    if (text !== otherRelease.texts.get(file))
      visit(ts.createSourceFile(file, text, ts.ScriptTarget.Latest, true), '');
  return namesByCode;
}

/**
 * Checks the example code of the rule's findings with the real dependencies installed. An example is confirmed if
 * it compiles against the old release and fails against the new one, as an ES module or as CommonJS.
 */
export function confirmExamples(oldFolder, newFolder, examples) {
  const listFileNames = (index) => [`proof-${index}.mts`, `proof-${index}.cts`];
  const files = Object.fromEntries(
    examples.flatMap((code, index) => listFileNames(index).map((file) => [file, `${code}\nexport {};`])),
  );
  const [validBefore, validAfter] = [oldFolder, newFolder].map((folder) => {
    const program = createProgram(folder, files);
    const isValid = (file) => getErrors(program, program.getSourceFile(path.join(folder, file))).length === 0;
    return new Set(Object.keys(files).filter(isValid));
  });
  return examples.map((_, index) =>
    listFileNames(index).some((file) => validBefore.has(file) && !validAfter.has(file)),
  );
}

/** Tells whether the new release breaks ordinary use, and whether it breaks any use. */
export function labelReleasePair(packageName, oldFolder, newFolder) {
  const oldRelease = readRelease(oldFolder, packageName);
  const newRelease = readRelease(newFolder, packageName);
  if (isDeepStrictEqual(oldRelease, newRelease))
    return { isSame: true, breaksOrdinary: false, breaksAny: false };

  /** Returns the lines that fail only against the new release. */
  function findBrokenLines(file, headerLines, bodyLines) {
    const newErrors = findFailingLines(newFolder, file, [...headerLines, ...bodyLines]);
    if (newErrors.size === 0) return [];
    const failingLines = bodyLines.filter((line) => newErrors.has(line));
    const oldErrors = findFailingLines(oldFolder, file, [...headerLines, ...failingLines]);
    return [...newErrors]
      .filter(([line]) => !oldErrors.has(line))
      .map(([line, error]) => ({ ...line, error }));
  }

  const toLine = (text) => ({ text, isOrdinary: true });
  const specifiers = listImportSpecifiers(oldFolder, packageName);
  const imports = specifiers.map((specifier, index) =>
    toLine(`import * as lib${index} from '${specifier}';`),
  );
  const requires = specifiers.map((specifier, index) =>
    toLine(`import lib${index} = require('${specifier}');`),
  );
  const { program, source } = compileLines(oldFolder, 'consumer.mts', imports);
  const checker = program.getTypeChecker();
  const modules = source.statements
    .map((node, index) => ({
      alias: `lib${index}`,
      symbol: checker.getSymbolAtLocation(node.moduleSpecifier),
    }))
    .filter(({ symbol }) => symbol);
  const lines = generateConsumer(checker, modules, findEditedNames(oldRelease, newRelease));
  const brokenLines = [
    ...findBrokenLines('consumer.mts', [...imports, ...PRELUDE.map(toLine)], lines),
    ...findBrokenLines('consumer.cts', requires, []),
  ];
  const ordinaryLines = brokenLines.filter(({ isOrdinary }) => isOrdinary);
  const unusualLines = brokenLines.filter(({ isOrdinary }) => !isOrdinary);
  return {
    lines: lines.length,
    breaksOrdinary: ordinaryLines.length > 0,
    breaksAny: brokenLines.length > 0,
    examples: [...ordinaryLines.slice(0, 5), ...unusualLines.slice(0, 5)],
  };
}
