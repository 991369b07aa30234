import * as ts from 'typescript';
import { hasRestParameter, getMinArgumentCount } from '../program/internals.ts';
import { getTypeAnnotation, isInJavaScript, getSymbolName } from '../program/declarations.ts';
import { getUnionMembers } from '../program/type-queries.ts';
import { slotsOf } from './containers.ts';

export interface Parameter {
  name: string;
  /** Undefined where plain JavaScript says nothing about it. */
  type: ts.Type | undefined;
  isRequired: boolean;
  /** Plain JavaScript gives it no default, so that only the function's body could tell. */
  mayBeRequired: boolean;
  written: ts.Node | undefined;
}

export interface ParameterList {
  fixed: Parameter[];
  rest: Parameter | undefined;
  least: number;
}

/** With a rest parameter that is a tuple spread out. */
export function parametersOf(
  checker: ts.TypeChecker,
  signature: ts.Signature,
  fill: (type: ts.Type) => ts.Type,
): ParameterList {
  const all = signature.parameters.map((symbol, index): Parameter => {
    const declaration = symbol.valueDeclaration;
    const isUntyped = !getTypeAnnotation(declaration) && isInJavaScript(signature.declaration);
    const written = fill(checker.getTypeOfSymbol(symbol));
    const hasDefault = declaration && ts.isParameter(declaration) && declaration.initializer;
    const type = hasDefault ? checker.getNullableType(written, ts.TypeFlags.Undefined) : written;
    const isRequired =
      index < getMinArgumentCount(signature) &&
      !getUnionMembers(type).some(({ flags }) => flags & ts.TypeFlags.Void);
    return {
      name: /^__\d+$/.test(getSymbolName(symbol)) ? String(index + 1) : getSymbolName(symbol),
      type: isUntyped ? undefined : type,
      isRequired: isRequired && !isUntyped,
      mayBeRequired: isUntyped && !hasDefault,
      written: getTypeAnnotation(declaration),
    };
  });
  const last = hasRestParameter(signature) ? all.pop() : undefined;
  const slots = last?.type && slotsOf(checker, last.type);
  const spread = (slots?.fixed ?? []).map((type, index) => ({
    ...(last as Parameter),
    name: `${last?.name}[${index}]`,
    type,
    isRequired: index < (slots?.least ?? 0),
  }));
  const fixed = [...all, ...spread];
  const hasRest = last && (!slots || slots.rest);
  return {
    fixed,
    rest: hasRest ? { ...last, type: slots?.rest, isRequired: false } : undefined,
    least: fixed.findLastIndex(({ isRequired }) => isRequired) + 1,
  };
}
