// Small questions about types and symbols, for the code generator in consumer.mjs.
import ts from 'typescript';

const { TypeFlags, SymbolFlags } = ts;
const UNSTABLE_TAG = /@(?:internal|private|experimental|alpha|beta)\b/;
const PRIMITIVE_FLAGS =
  TypeFlags.String |
  TypeFlags.Number |
  TypeFlags.BigInt |
  TypeFlags.ESSymbol |
  TypeFlags.Null |
  TypeFlags.Undefined |
  TypeFlags.Void;
/** Users seldom implement a type that has this many required methods. */
const MIN_METHODS_OF_LIBRARY_OBJECT = 5;

export const getUnionMembers = (type) => (type.isUnion() ? type.types : [type]);
export const isObject = (type) =>
  type.isIntersection() ? type.types.every(isObject) : type.flags & TypeFlags.Object;
export const isLiteral = (type) => type.flags & TypeFlags.Literal && !(type.flags & TypeFlags.EnumLike);
export const isClass = (type) => type.symbol?.flags & SymbolFlags.Class;
export const isOptional = (symbol) => symbol.flags & SymbolFlags.Optional;
export const getModifiers = ({ valueDeclaration: node }) => (node ? ts.getCombinedModifierFlags(node) : 0);
export const quoteName = (symbol) => JSON.stringify(symbol.name);

/** False for a symbol with a tag such as `@internal` or `@beta`. */
export function isStable(symbol) {
  const hasUnstableTag = (node) => UNSTABLE_TAG.test(node.jsDoc?.at(-1)?.getText() ?? '');
  // The comment of a variable is on its statement.
  return !symbol.declarations?.some(
    (node) => hasUnstableTag(node) || (ts.isVariableDeclaration(node) && hasUnstableTag(node.parent.parent)),
  );
}

/** True for a symbol from TypeScript's standard libraries or from @types/node. */
export function isBuiltIn(symbol) {
  return symbol?.declarations?.some((node) =>
    /\/typescript\/lib\/|\/@types\/node\//.test(node.getSourceFile().fileName),
  );
}

/** Returns the helpers that need a type checker. */
export function createTypeHelpers(checker) {
  const getType = (symbol) => checker.getTypeOfSymbol(symbol);
  const getCallSignatures = (type) => checker.getSignaturesOfType(type, ts.SignatureKind.Call);
  const isCallable = (type) => getCallSignatures(type).length > 0;
  const getArrayItem = (type) => (checker.isArrayType(type) ? checker.getTypeArguments(type)[0] : undefined);
  const getPromisedType = (type) =>
    type.symbol?.name === 'Promise' ? checker.getTypeArguments(type)[0] : undefined;
  const resolveConstraint = (type) =>
    (type.flags & TypeFlags.Instantiable && checker.getBaseConstraintOfType(type)) || type;

  const getPublicProperties = (type) =>
    checker
      .getPropertiesOfType(type)
      .filter((property) => !/^(?:__@|#|prototype$)/.test(property.name))
      .filter((property) => !(getModifiers(property) & ts.ModifierFlags.NonPublicAccessibilityModifier));
  /** The public properties that the library itself declares and does not mark as unstable. */
  const getApiProperties = (type) =>
    getPublicProperties(type).filter((property) => isStable(property) && !isBuiltIn(property));

  /** A rest parameter gives the type of one item. */
  const getParameterTypes = (signature) =>
    signature.parameters.map((parameter) =>
      parameter.valueDeclaration?.dotDotDotToken
        ? (getArrayItem(getType(parameter)) ?? checker.getAnyType())
        : getType(parameter),
    );

  /** True for a type whose values users get from the library and do not write themselves. */
  function isCreatedByLibrary(type) {
    if (isClass(type)) return true;
    const requiredMethods = getPublicProperties(type).filter(
      (property) => !isOptional(property) && isCallable(getType(property)),
    );
    return requiredMethods.length >= MIN_METHODS_OF_LIBRARY_OBJECT;
  }

  /** Prints a primitive or literal type. Returns undefined for any other type. */
  function printPrimitive(type) {
    if (type.flags & TypeFlags.StringLiteral && isLiteral(type)) return JSON.stringify(type.value);
    return isLiteral(type) || type.flags & PRIMITIVE_FLAGS ? checker.typeToString(type) : undefined;
  }

  return {
    getType,
    getCallSignatures,
    isCallable,
    getArrayItem,
    getPromisedType,
    resolveConstraint,
    getPublicProperties,
    getApiProperties,
    getParameterTypes,
    isCreatedByLibrary,
    printPrimitive,
  };
}
