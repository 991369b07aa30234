// Writes consumer code that calls one old signature. The caller chooses the argument that it wants to test, and
// this file fills in the others. To test the `depth` of `load(id: string, depth?: number)` with the value `42`,
// it writes `lib.load("text", 42);`.
import * as ts from 'typescript';
import { getSymbolName, isInJavaScript } from '../program/declarations.ts';
import { PLACEHOLDER_VALUE, type ConsumerCodeWriter } from '../proof/consumer-code-writer.ts';
import type { ApiComparison } from './comparison.ts';
import { listParameters, type ParameterList } from './parameters.ts';
import type { TypeArguments } from './type-arguments.ts';

/** The function or constructor that is called. */
export interface CallTarget {
  /** `argumentList` looks like `<string>("text", 42)`. `use` turns the whole call into a statement. */
  write: (writer: ConsumerCodeWriter, argumentList: string, use: (call: string) => string) => string;
  isOverloaded?: boolean;
  /** True if the result is compared elsewhere, such as the instance of an exported class. */
  shouldSkipResult?: boolean;
}

interface CallWritingOptions {
  /** The default is the number of required arguments. */
  argumentCount?: number | undefined;
  /** The code for some arguments, by their index. The other arguments are filled in. */
  argumentValues?: Record<number, string>;
  /** Replaces the sample type arguments, for example with `<any, any>`. */
  typeArguments?: string;
  /** A comment to put after the opening parenthesis, so that the call can be found in the code. */
  marker?: string;
  /** Turns the call into a statement. The default only adds a semicolon. */
  use?: (call: string) => string;
}

export interface CallWriter {
  parameters: ParameterList;
  write: (writer: ConsumerCodeWriter, options?: CallWritingOptions) => string;
}

export function createCallWriter(
  { checkers }: ApiComparison,
  oldSignature: ts.Signature,
  sample: TypeArguments,
  target: CallTarget,
): CallWriter {
  const parameters = listParameters(checkers.before, oldSignature, sample.substitute.before);
  const writeArgument = (writer: ConsumerCodeWriter, index: number): string => {
    const type = (parameters.fixed[index] ?? parameters.rest)?.type;
    if (!type) return PLACEHOLDER_VALUE;
    // A placeholder matches every overload, so the compiler needs realistic values to choose the right one.
    return target.isOverloaded ? writer.writeValue(type) : writer.writeFillerValue(type);
  };
  const write: CallWriter['write'] = (writer, options = {}) => {
    const { argumentCount = 0, argumentValues = {}, marker = '', use = (call) => `${call};` } = options;
    const length = Math.max(argumentCount, parameters.requiredCount);
    const values = Array.from(
      { length },
      (_, index) => argumentValues[index] ?? writeArgument(writer, index),
    );
    const typeArguments =
      options.typeArguments ??
      writer.writeTypeArguments(sample.explicitTypes, !canInferTypeArguments(oldSignature));
    return target.write(writer, `${typeArguments}(${marker}${values.join(', ')})`, use);
  };
  return { parameters, write };
}

/**
 * Whether the arguments of a call determine all of its type arguments. If so, few consumers write them
 * explicitly.
 */
export function canInferTypeArguments({ declaration, typeParameters = [] }: ts.Signature): boolean {
  if (!declaration || isInJavaScript(declaration)) return true;
  const getDeclaration = ({ symbol }: ts.Type): ts.TypeParameterDeclaration | undefined =>
    symbol.declarations?.find(ts.isTypeParameterDeclaration);
  const constraints = typeParameters.flatMap((parameter) => getDeclaration(parameter)?.constraint ?? []);
  const usedNames = new Set(
    [...declaration.parameters, ...constraints].flatMap((node) => node.getText().split(/[^\w$]+/)),
  );
  return typeParameters.every((parameter, index) => {
    // In `<T, Item = T[number]>`, `Item` is usually only a short name for its default. Callers do not pass it.
    const isLocalAlias = index > 0 && getDeclaration(parameter)?.default;
    return usedNames.has(getSymbolName(parameter.symbol)) || isLocalAlias;
  });
}
