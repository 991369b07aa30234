// Writes types and values as a consumer of the library would. What a consumer cannot name becomes `any`, and a value
// that it cannot make becomes `null!`. Both fit everywhere, so a gap can hide a break but never invent one.
import * as ts from 'typescript';
import { isOptional, getSymbolName, getQualifiedName } from '../program/declarations.ts';
import { hasRestParameter, isErrorType, getMinArgumentCount } from '../program/internals.ts';
import {
  getCallSignatures,
  getClassOrInterfaceSymbol,
  isClassInstance,
  isClassObject,
  isStandardLibSymbol,
  isStructured,
  getUnionMembers,
  NULLISH,
  getStubOrigin,
  getIntersectionMembers,
  printPrimitiveType,
  getTypeSymbol,
  getTypeArguments,
  getTypeParameters,
} from '../program/type-queries.ts';

import type { EntryGlobals } from '../program/program.ts';

export const ANYTHING = 'null!';
const DEEPEST = 3;
const MOST_MEMBERS = 20;
const EXAMPLES: Record<string, string> = {
  string: '"text"',
  any: '"text"',
  number: '42',
  bigint: '42n',
  void: 'undefined',
};

/** How the parts of a line that are not in question are written. */
export interface Style {
  typeArguments: 'where needed' | 'always' | 'any';
  hasValues: boolean;
}

export class Pen {
  readonly #checker: ts.TypeChecker;
  readonly #pathsOf: (symbol: ts.Symbol) => EntryGlobals | undefined;
  readonly #style: Style;

  /** `pathsOf` gives the code for an exported type, such as `lib.Options`. */
  constructor(
    checker: ts.TypeChecker,
    pathsOf: (symbol: ts.Symbol) => EntryGlobals | undefined,
    style: Style,
  ) {
    this.#checker = checker;
    this.#pathsOf = pathsOf;
    this.#style = style;
  }

  type(type: ts.Type, depth = 0): string {
    const checker = this.#checker;
    const plain = printPrimitiveType(checker, type);
    if (plain !== undefined || depth > DEEPEST) return plain ?? 'any';
    const named = this.#named(type, depth);
    if (named !== undefined) return named;
    if (type.flags & ts.TypeFlags.Union) return this.union(type, depth);
    if (type.flags & ts.TypeFlags.TemplateLiteral) return checker.typeToString(type);
    if (type.flags & ts.TypeFlags.Intersection)
      return getIntersectionMembers(type)
        .map((part) => `(${this.type(part, depth)})`)
        .join(' & ');
    if (checker.isTupleType(type)) return this.#tuple(type as ts.TupleTypeReference, depth + 1);
    const isOpen =
      isStructured(type) && !isClassInstance(type) && !isClassObject(type) && !getStubOrigin(type);
    return isOpen && depth < DEEPEST - 1 ? this.shape(type, depth) : 'any';
  }

  /** Member by member, even where the whole has a name, which would change along with it. */
  union(type: ts.Type, depth = 0): string {
    const texts = getUnionMembers(type).map((member) => {
      // An enum may grow, so its members stand for all of it.
      const whole = member.flags & ts.TypeFlags.EnumLike && this.#checker.getBaseTypeOfLiteralType(member);
      const isWhole = whole && getUnionMembers(whole).every((each) => getUnionMembers(type).includes(each));
      return isWhole ? (this.#pathsOfEnum(member.symbol)?.type ?? 'any') : this.type(member, depth);
    });
    return [...new Set(texts)].join(' | ').replace('false | true', 'boolean');
  }

  /** The signatures and required members of an object type. */
  shape(type: ts.Type, depth = 0): string {
    const checker = this.#checker;
    const members = checker.getPropertiesOfType(type);
    const required = members.filter((member) => !isOptional(member));
    if (required.length > MOST_MEMBERS) return 'any';
    const inner = (member: ts.Symbol): string => this.type(checker.getTypeOfSymbol(member), depth + 1);
    const index = checker.getIndexTypeOfType(type, ts.IndexKind.String);
    const parts = [
      ...getCallSignatures(checker, type).map((signature) => this.#signature(signature)),
      ...required.map((member) => `${keyOf(member)}: ${inner(member)}`),
      ...(index ? [`[key: string]: ${this.type(index, depth + 1)}`] : []),
    ];
    return parts.length > 0 ? `{ ${parts.join('; ')} }` : members.length > 0 ? 'object' : '{}';
  }

  /** For a call or a type. `isNeeded` is false where the compiler can infer them. */
  typeArguments(types: readonly ts.Type[], isNeeded = true): string {
    const { typeArguments: when } = this.#style;
    if (types.length === 0 || (when === 'where needed' && !isNeeded)) return '';
    return `<${types.map((type) => (when === 'any' ? 'any' : this.type(type, 1))).join(', ')}>`;
  }

  /** For a union, a value of one of its members. */
  value(written: ts.Type, depth = 0): string {
    const checker = this.#checker;
    const type = getUnionMembers(written).find(({ flags }) => !(flags & NULLISH)) ?? written;
    const plain = printPrimitiveType(checker, type) ?? '';
    if (type.flags & (ts.TypeFlags.Literal | ts.TypeFlags.Undefined | ts.TypeFlags.Null) && plain)
      return plain;
    if (Object.hasOwn(EXAMPLES, plain) && !isErrorType(type)) return EXAMPLES[plain] as string;
    if ((getTypeSymbol(type)?.flags ?? 0) & ts.SymbolFlags.EnumMember)
      return this.#enumMember(type.symbol, 'value') ?? ANYTHING;
    const isBare = isStructured(type) && !checker.isTupleType(type) && this.#named(type, 0) === undefined;
    const isMade = isBare && !isClassInstance(type) && !isClassObject(type) && !getStubOrigin(type);
    if (!isMade) return castTo(this.type(type));
    if (getCallSignatures(checker, type).length > 0)
      return checker.getPropertiesOfType(type).every(isOptional) ? `() => ${ANYTHING}` : ANYTHING;
    return depth > 1 ? ANYTHING : this.object(type, undefined, depth);
  }

  /** A value that only has to be there. */
  filler(type: ts.Type, depth = 0): string {
    const isTag = type.flags & ts.TypeFlags.Literal;
    return this.#style.hasValues || isTag ? this.value(type, depth) : ANYTHING;
  }

  /** An object literal with all that the type requires, and with `entry`. */
  object(type: ts.Type, entry?: [key: string, value: string], depth = 0): string {
    const checker = this.#checker;
    const required = checker.getPropertiesOfType(type).filter((member) => !isOptional(member));
    const entries = required
      .filter((member) => keyOf(member) !== entry?.[0])
      .map((member) => [keyOf(member), this.filler(checker.getTypeOfSymbol(member), depth + 1)]);
    const texts = [...entries, ...(entry ? [entry] : [])].map((parts) => parts.join(': '));
    return texts.length > 0 ? `{ ${texts.join(', ')} }` : '{}';
  }

  #named(type: ts.Type, depth: number): string | undefined {
    const checker = this.#checker;
    const enumeration = type.flags & ts.TypeFlags.EnumLike ? getTypeSymbol(type) : undefined;
    if (enumeration && enumeration.flags & ts.SymbolFlags.EnumMember)
      return this.#enumMember(enumeration, 'type');
    const candidates = [
      [type.aliasSymbol, type.aliasTypeArguments ?? []],
      [enumeration ?? getClassOrInterfaceSymbol(type), getTypeArguments(checker, type)],
    ] as const;
    for (const [symbol, all] of candidates) {
      const isGlobal =
        isStandardLibSymbol(symbol) || (symbol === type.symbol && getStubOrigin(type)?.startsWith('global.'));
      const path = symbol && (isGlobal ? getQualifiedName(symbol) : this.#pathsOf(symbol)?.type);
      if (!path) continue;
      const defaults = getTypeParameters(checker, symbol).map((each) =>
        checker.getDefaultFromTypeParameter(each),
      );
      const given = all.slice(0, all.findLastIndex((each, index) => each !== defaults[index]) + 1);
      const isVague = this.#style.typeArguments === 'any' && !isGlobal;
      const texts = given.map((each) => (isVague ? 'any' : this.type(each, depth + 1)));
      if (path === 'Array' && /^[\w.$]+$/.test(texts.join())) return `${texts.join()}[]`;
      return texts.length > 0 ? `${path}<${texts.join(', ')}>` : path;
    }
    return undefined;
  }

  #enumMember(member: ts.Symbol, meaning: keyof EntryGlobals): string | undefined {
    const paths = this.#pathsOfEnum(member);
    return paths && paths[meaning] + accessOf(keyOf(member));
  }

  #pathsOfEnum({ valueDeclaration }: ts.Symbol): EntryGlobals | undefined {
    const name = ts.findAncestor(valueDeclaration, ts.isEnumDeclaration)?.name;
    const symbol = name && this.#checker.getSymbolAtLocation(name);
    return symbol && this.#pathsOf(symbol);
  }

  #tuple(type: ts.TupleTypeReference, depth: number): string {
    const { elementFlags, readonly } = type.target;
    const items = elementFlags.map((flags, index) => {
      const text = this.type(this.#checker.getTypeArguments(type)[index] as ts.Type, depth);
      if (flags & ts.ElementFlags.Variable) return `...(${text})[]`;
      return flags & ts.ElementFlags.Optional ? `(${text})?` : text;
    });
    return `${readonly ? 'readonly ' : ''}[${items.join(', ')}]`;
  }

  #signature(signature: ts.Signature): string {
    if (signature.typeParameters || hasRestParameter(signature)) return '(...all: any[]): any';
    const checker = this.#checker;
    const parameters = signature.parameters.map((parameter, index) => {
      const mark = index < getMinArgumentCount(signature) ? '' : '?';
      return `p${index}${mark}: ${this.type(checker.getTypeOfSymbol(parameter), DEEPEST - 1)}`;
    });
    return `(${parameters.join(', ')}): ${this.type(checker.getReturnTypeOfSignature(signature), DEEPEST - 1)}`;
  }
}

export function castTo(type: string): string {
  return type === 'any' ? ANYTHING : `${ANYTHING} as ${type}`;
}

export const isIdentifier = (name: string): boolean => /^[A-Za-z_$][\w$]*$/.test(name);

/** As it is written in an object literal. Of the symbols, only the language's own can be. */
export function keyOf(member: ts.Symbol): string {
  const name = getSymbolName(member);
  if (name !== ts.symbolName(member)) return `[Symbol.${name.slice(1)}`;
  return isIdentifier(name) ? name : JSON.stringify(name);
}

/** `.name`, `["some-name"]` or `[Symbol.iterator]`. */
export function accessOf(key: string): string {
  return isIdentifier(key) ? `.${key}` : key.startsWith('[') ? key : `[${key}]`;
}
