// Wraps the parts of TypeScript that are not in its public API. This is safe because package.json pins the exact
// version and the build bundles it. Check every function in this file when you upgrade TypeScript.
import * as ts from 'typescript';

export function getTypeId(type: ts.Type): number {
  return (type as ts.Type & { id: number }).id;
}

/** Returns the name of a built-in type, such as `string`, `true` or `never`. */
export function getIntrinsicName(type: ts.Type): string | undefined {
  return (type as { intrinsicName?: string }).intrinsicName;
}

/** True for the `any` that the checker uses when it cannot resolve a type. False for an `any` in the source. */
export function isErrorType(type: ts.Type): boolean {
  return !!(type.flags & ts.TypeFlags.Any) && getIntrinsicName(type) !== 'any';
}

/** True if a mapped type or `as const` makes the property read-only. Its declaration then has no modifier. */
export function isComputedReadonly(symbol: ts.Symbol): boolean {
  const READONLY_CHECK_FLAG = 8;
  const checkFlags = (symbol as { links?: { checkFlags?: number } }).links?.checkFlags ?? 0;
  return !!(checkFlags & READONLY_CHECK_FLAG);
}

/** Returns the symbol that the compiler's binder attached to a declaration. */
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

/** Returns the symbol that `export =` or `module.exports =` exports. Without these, returns the module itself. */
export function resolveModuleExport(checker: ts.TypeChecker, module: ts.Symbol): ts.Symbol {
  type ModuleSymbolResolver = { resolveExternalModuleSymbol: (symbol: ts.Symbol) => ts.Symbol };
  return (checker as ts.TypeChecker & ModuleSymbolResolver).resolveExternalModuleSymbol(module);
}

/**
 * Returns the constraint of a type parameter as it is written, or `unknown` if there is none.
 * For `K extends keyof T`, this is `keyof T`. The checker's base constraint would replace `T` too.
 */
export function getDeclaredConstraint(checker: ts.TypeChecker, parameter: ts.Type): ts.Type {
  // This call also makes the checker fill in the `constraint` property.
  const hasBaseConstraint = checker.getBaseConstraintOfType(parameter) !== undefined;
  const { constraint } = parameter as { constraint?: ts.Type };
  const hasConstraint = constraint && (hasBaseConstraint || constraint.flags & ts.TypeFlags.Instantiable);
  return hasConstraint ? constraint : checker.getUnknownType();
}

/**
 * Replaces each type parameter in a type. The checker can do this only for the type of a symbol,
 * so this function wraps the type in a temporary symbol.
 */
export function instantiateType(
  checker: ts.TypeChecker,
  type: ts.Type,
  replace: (parameter: ts.Type) => ts.Type,
): ts.Type {
  const INSTANTIATED_CHECK_FLAG = 1;
  const FUNCTION_MAPPER = 3;
  type SymbolFactory = {
    createSymbol: (flags: ts.SymbolFlags, name: string) => ts.Symbol & { links: object };
  };
  const createSymbolWithLinks = (links: object): ts.Symbol => {
    const symbol = (checker as ts.TypeChecker & SymbolFactory).createSymbol(ts.SymbolFlags.Property, '');
    Object.assign(symbol.links, links);
    return symbol;
  };
  const mapper = { kind: FUNCTION_MAPPER, func: replace };
  return checker.getTypeOfSymbol(
    createSymbolWithLinks({
      checkFlags: INSTANTIATED_CHECK_FLAG,
      target: createSymbolWithLinks({ type }),
      mapper,
    }),
  );
}

interface ObjectAllocator {
  getTypeConstructor: () => new (checker: ts.TypeChecker, flags: ts.TypeFlags) => ts.Type;
}

interface CompilerInternals {
  objectAllocator: ObjectAllocator;
  bindSourceFile: (file: ts.SourceFile, options: ts.CompilerOptions) => void;
}

/** Creates a checker that calls `onType` for each type it creates. Throwing there is the only way to interrupt it. */
export function createWatchedChecker(program: ts.Program, onType: () => void): ts.TypeChecker {
  const allocator = (ts as unknown as CompilerInternals).objectAllocator;
  const { getTypeConstructor } = allocator;
  const OriginalType = getTypeConstructor();
  function WatchedType(checker: ts.TypeChecker, flags: ts.TypeFlags): ts.Type {
    onType();
    return new OriginalType(checker, flags);
  }
  allocator.getTypeConstructor = () => WatchedType as unknown as typeof OriginalType;
  try {
    return program.getTypeChecker();
  } finally {
    allocator.getTypeConstructor = getTypeConstructor;
  }
}

/** Adds up the cost of all types, symbols and instantiations that the checker has created so far. */
export function measureCheckerWork(
  checker: ts.TypeChecker,
  costs: Record<'type' | 'symbol' | 'instantiation', number>,
): number {
  type CheckerCounters = Record<'getTypeCount' | 'getSymbolCount' | 'getInstantiationCount', () => number>;
  const counters = checker as ts.TypeChecker & CheckerCounters;
  return (
    counters.getTypeCount() * costs.type +
    counters.getSymbolCount() * costs.symbol +
    counters.getInstantiationCount() * costs.instantiation
  );
}

/**
 * Call this after the compiler was interrupted. All programs share one binder, and it clears its state only at
 * the end of a file. Binding an empty file makes it do that.
 */
export function resetBinder(): void {
  (ts as unknown as CompilerInternals).bindSourceFile(
    ts.createSourceFile('/empty.ts', '', ts.ScriptTarget.Latest),
    {},
  );
}

/** Returns the type errors of a file that is not in the checker's program. The file can use only global names. */
export function checkExtraFile(checker: ts.TypeChecker, file: ts.SourceFile): ts.Diagnostic[] {
  (ts as unknown as CompilerInternals).bindSourceFile(file, { target: ts.ScriptTarget.ESNext });
  type DiagnosticsProvider = { getDiagnostics: (file: ts.SourceFile) => ts.Diagnostic[] };
  return (checker as ts.TypeChecker & DiagnosticsProvider)
    .getDiagnostics(file)
    .filter((error) => error.file === file);
}
