// What TypeScript keeps off its declared API. The version is ours, bundled in, so these cannot drift unseen.
import * as ts from 'typescript';

export function getTypeId(type: ts.Type): number {
  return (type as ts.Type & { id: number }).id;
}

/** Such as `string`, `true` or `never`. */
export function getIntrinsicName(type: ts.Type): string | undefined {
  return (type as { intrinsicName?: string }).intrinsicName;
}

/** The `any` that the checker gives to what it could not resolve, as opposed to one that was written. */
export function isErrorType(type: ts.Type): boolean {
  return !!(type.flags & ts.TypeFlags.Any) && getIntrinsicName(type) !== 'any';
}

/** Read-only through a mapped type or `as const`, with no modifier on a declaration. */
export function isComputedReadonly(symbol: ts.Symbol): boolean {
  const READONLY_CHECK_FLAG = 8;
  return !!(((symbol as { links?: { checkFlags?: number } }).links?.checkFlags ?? 0) & READONLY_CHECK_FLAG);
}

export function getBoundSymbol(node: ts.Node): ts.Symbol | undefined {
  return (node as { symbol?: ts.Symbol }).symbol;
}

export function getJsDocs(node: ts.Node): readonly ts.JSDoc[] {
  return (node as { jsDoc?: ts.JSDoc[] }).jsDoc ?? [];
}

export function hasSyntaxErrors(file: ts.SourceFile): boolean {
  return (file as ts.SourceFile & { parseDiagnostics: unknown[] }).parseDiagnostics.length > 0;
}

export function markAsModule(file: ts.SourceFile): void {
  (file as { externalModuleIndicator?: true }).externalModuleIndicator = true;
}

export function getMinArgumentCount(signature: ts.Signature): number {
  return (signature as ts.Signature & { minArgumentCount: number }).minArgumentCount;
}

export function hasRestParameter(signature: ts.Signature): boolean {
  const HAS_REST_FLAG = 1;
  return !!((signature as ts.Signature & { flags: number }).flags & HAS_REST_FLAG);
}

/** What `export =` or `module.exports =` gives, or else the module itself. */
export function resolveModuleExport(checker: ts.TypeChecker, module: ts.Symbol): ts.Symbol {
  type Resolver = { resolveExternalModuleSymbol: (symbol: ts.Symbol) => ts.Symbol };
  return (checker as ts.TypeChecker & Resolver).resolveExternalModuleSymbol(module);
}

/** A type parameter's constraint with other type parameters left in it, unlike its base constraint. */
export function getDeclaredConstraint(checker: ts.TypeChecker, parameter: ts.Type): ts.Type {
  const isBounded = checker.getBaseConstraintOfType(parameter) !== undefined;
  const { constraint } = parameter as { constraint?: ts.Type };
  const isWritten = constraint && (isBounded || constraint.flags & ts.TypeFlags.Instantiable);
  return isWritten ? constraint : checker.getUnknownType();
}

/** The type with each type parameter in it replaced. The checker does this only for a symbol, so one is made. */
export function instantiateType(
  checker: ts.TypeChecker,
  type: ts.Type,
  replace: (parameter: ts.Type) => ts.Type,
): ts.Type {
  const INSTANTIATED_CHECK_FLAG = 1;
  const FUNCTION_MAPPER = 3;
  type Maker = { createSymbol: (flags: ts.SymbolFlags, name: string) => ts.Symbol & { links: object } };
  const symbolWith = (links: object): ts.Symbol => {
    const symbol = (checker as ts.TypeChecker & Maker).createSymbol(ts.SymbolFlags.Property, '');
    Object.assign(symbol.links, links);
    return symbol;
  };
  const mapper = { kind: FUNCTION_MAPPER, func: replace };
  return checker.getTypeOfSymbol(
    symbolWith({ checkFlags: INSTANTIATED_CHECK_FLAG, target: symbolWith({ type }), mapper }),
  );
}

interface Allocator {
  getTypeConstructor: () => new (checker: ts.TypeChecker, flags: ts.TypeFlags) => ts.Type;
}

interface Compiler {
  objectAllocator: Allocator;
  bindSourceFile: (file: ts.SourceFile, options: ts.CompilerOptions) => void;
}

/** Calls `onType` for each type that the checker makes, which is the only way to interrupt it. */
export function createWatchedChecker(program: ts.Program, onType: () => void): ts.TypeChecker {
  const allocator = (ts as unknown as Compiler).objectAllocator;
  const { getTypeConstructor } = allocator;
  const Type = getTypeConstructor();
  function Watched(checker: ts.TypeChecker, flags: ts.TypeFlags): ts.Type {
    onType();
    return new Type(checker, flags);
  }
  allocator.getTypeConstructor = () => Watched as unknown as typeof Type;
  try {
    return program.getTypeChecker();
  } finally {
    allocator.getTypeConstructor = getTypeConstructor;
  }
}

export function measureCheckerWork(
  checker: ts.TypeChecker,
  costs: Record<'type' | 'symbol' | 'instantiation', number>,
): number {
  type Counts = Record<'getTypeCount' | 'getSymbolCount' | 'getInstantiationCount', () => number>;
  const counts = checker as ts.TypeChecker & Counts;
  return (
    counts.getTypeCount() * costs.type +
    counts.getSymbolCount() * costs.symbol +
    counts.getInstantiationCount() * costs.instantiation
  );
}

/** All comparisons share one binder, which clears its state only at the end of a file. */
export function resetBinder(): void {
  (ts as unknown as Compiler).bindSourceFile(
    ts.createSourceFile('/empty.ts', '', ts.ScriptTarget.Latest),
    {},
  );
}

/** Checks a file that is not in the checker's program, and so can only use what is global there. */
export function checkExtraFile(checker: ts.TypeChecker, file: ts.SourceFile): ts.Diagnostic[] {
  (ts as unknown as Compiler).bindSourceFile(file, { target: ts.ScriptTarget.ESNext });
  type Judge = { getDiagnostics: (file: ts.SourceFile) => ts.Diagnostic[] };
  return (checker as ts.TypeChecker & Judge).getDiagnostics(file).filter((error) => error.file === file);
}
