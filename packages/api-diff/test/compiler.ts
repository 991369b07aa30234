import ts from 'typescript';

const OPTIONS = {
  target: ts.ScriptTarget.ESNext,
  module: ts.ModuleKind.Preserve,
  moduleResolution: ts.ModuleResolutionKind.Bundler,
  moduleDetection: ts.ModuleDetectionKind.Auto,
  strict: true,
  allowJs: true,
  noEmit: true,
  types: [],
};

/**
 * Compiles several independent projects with the unmodified TypeScript compiler, in one program.
 * Each project is a map of files. Returns a function that lists the errors in one file of one project.
 */
export function compileAll(projects) {
  const texts = new Map(
    Object.entries(projects).flatMap(([folder, files]) =>
      Object.entries(files).map(([path, text]) => [`/${folder}/${path}`, text]),
    ),
  );
  const host = ts.createCompilerHost(OPTIONS);
  host.fileExists = (path) => texts.has(path);
  host.directoryExists = () => true;
  host.readFile = (path) => texts.get(path) ?? ts.sys.readFile(path);
  const program = ts.createProgram([...texts.keys()], OPTIONS, host);
  return (folder, path) => {
    const file = program.getSourceFile(`/${folder}/${path}`);
    return [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)].map(
      ({ messageText }) => ts.flattenDiagnosticMessageText(messageText, ' '),
    );
  };
}
