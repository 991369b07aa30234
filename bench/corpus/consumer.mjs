// Generates code that uses the whole API of one release. If a line of it fails to compile against the next release,
// that release has a breaking change. The generator shares no code with the rule, so it is an independent check.
//
// The lines come in two groups:
// - Ordinary use names the exports, calls and extends them, passes their arguments and reads their results.
// - Unusual use creates and reads every exported type, implements the library's classes, reads options back and
//   calls callbacks.
import ts from 'typescript';
import {
  createTypeHelpers,
  getModifiers,
  getUnionMembers,
  isBuiltIn,
  isClass,
  isLiteral,
  isObject,
  isOptional,
  isStable,
  quoteName,
} from './type-helpers.mjs';

const { TypeFlags, SymbolFlags, SignatureKind, ModifierFlags } = ts;
const MAX_DEPTH = 7;
/** A large API gives too many lines to compile. Past this number, a group keeps only lines with an edited name. */
const MAX_LINES = 4000;
const MAX_GENERATED_LINES = MAX_LINES * 20;

/** Declarations that the generated lines use. `_` is a value of any type. `only` and `having` narrow a union. */
export const PRELUDE = [
  'declare const _: any;',
  'declare function only<T, S>(value: T, shape: S): Extract<T, S>;',
  'declare function having<T, K>(value: T, key: K): T extends unknown ? (K extends keyof T ? T : never) : never;',
];

/**
 * @param modules The entry points as `{ alias, symbol }`. `alias` is the name under which the code imports one.
 * @param editedNames The names of the declarations that differ in the next release.
 * @returns A list of `{ text, isOrdinary }`. Each line is independent of the others.
 */
export function generateConsumer(checker, modules, editedNames) {
  const {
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
  } = createTypeHelpers(checker);

  const lines = [];
  /** The group that is being generated. */
  let group = { isOrdinary: true, lineCount: 0, editedLineCount: 0 };
  /** Maps each exported type to the text that names it, such as `lib0.Options`. */
  const typeNames = new Map();
  const exportedValues = [];
  const exportedTypes = [];
  const visitedModules = new Set();
  // A type is used in two directions. The code can read a value of the type, or pass one to the library.
  const visitedTypes = { read: new Set(), pass: new Set() };
  const declarationUseCounts = { read: new Map(), pass: new Map() };
  /** The tasks for the next level of nesting. Types are visited breadth first. */
  let tasks = [];
  /** Ordinary reads wait here until `tasks` is empty. Only then is it known which types users pass in themselves. */
  let waitingReads = [];
  /** Tasks that turned out to be unusual use. They run with the second group. */
  const unusualTasks = [];

  const canGenerateMore = () => group.lineCount < MAX_GENERATED_LINES;

  function addLine(text) {
    const hasEditedName = () => text.match(/[\w$]+/g).some((word) => editedNames.has(word));
    if (++group.lineCount <= MAX_LINES || (hasEditedName() && ++group.editedLineCount <= MAX_LINES))
      lines.push({ text: `async () => { ${text} };`, isOrdinary: group.isOrdinary });
  }

  /** True for an options object or a callback that users pass in. Reading such a value back is unusual. */
  function isCreatedByUser(type) {
    if (!visitedTypes.pass.has(type)) return false;
    const hasOptionsName = /Options|Config/.test((type.aliasSymbol ?? type.symbol)?.name);
    return getPublicProperties(type).every(isOptional) || hasOptionsName || isCallable(type);
  }

  /** Writes an expression that has the given type. */
  function writeValue(declaredType, depth = 0) {
    const type =
      getUnionMembers(resolveConstraint(declaredType)).find(({ flags }) => !(flags & TypeFlags.Undefined)) ??
      declaredType;
    if (printPrimitive(type)) return `(_ as ${printPrimitive(type)})`;
    if (
      typeNames.has(type) &&
      (type.flags & TypeFlags.EnumLike || (isObject(type) && isCreatedByLibrary(type)))
    )
      return `(_ as ${typeNames.get(type)})`;
    if (!isObject(type) || depth > 1) return '_';
    if (getArrayItem(type)) return `[${writeValue(getArrayItem(type), depth + 1)}]`;
    const isBuiltInType = isBuiltIn(type.symbol) && !type.aliasSymbol;
    if (isBuiltInType && !type.typeArguments?.length && type.isClassOrInterface())
      return `(_ as ${type.symbol.name})`;
    if (isCallable(type)) return getPublicProperties(type).length > 0 ? '_' : '() => _';
    return isBuiltInType || isCreatedByLibrary(type) ? '_' : writeObject(type, depth);
  }

  /** Writes an object literal with all required properties. `chosenProperty`, if given, gets `chosenValue`. */
  function writeObject(type, depth, chosenProperty, chosenValue) {
    const entries = getPublicProperties(type)
      .filter((property) => !isOptional(property) && property !== chosenProperty)
      .map((property) => {
        const propertyType = getType(property);
        const value = isLiteral(propertyType)
          ? printPrimitive(propertyType)
          : writeValue(propertyType, depth + 2);
        return `${quoteName(property)}: ${value}`;
      });
    if (chosenProperty) entries.push(`${quoteName(chosenProperty)}: ${chosenValue}`);
    return `{ ${entries.join(', ')} }`;
  }

  /** Schedules a task, so that each type is visited only once in each direction, on the shortest path to it. */
  function visitOnce(direction, type, depth, task) {
    if (depth > MAX_DEPTH) return;
    tasks.push(() => {
      if (visitedTypes[direction].has(type)) return;
      visitedTypes[direction].add(type);
      task();
    });
  }

  /**
   * Many types can share one declaration, through inheritance or type arguments. This filters a list of properties
   * or signatures, so that each declaration is used at most twice, or only once when there are many lines already.
   */
  function limitRepeats(direction, members) {
    const useCounts = declarationUseCounts[direction];
    return members.filter(({ declaration, declarations }) => {
      // A method and its signature have the same declaration. To count them separately, a signature uses its parameters.
      const key = declaration ? (declaration.parameters ?? declaration) : declarations?.[0];
      const count = (useCounts.get(key) ?? 0) + 1;
      useCounts.set(key, count);
      return !key || count <= (group.lineCount < MAX_LINES / 3 ? 2 : 1);
    });
  }

  /**
   * Adds lines that read the expression `value`.
   * @param wrap Puts a statement into code in which `value` is in scope.
   * @param isConstant A constant may change its value, so only its base type is checked: `number`, and not `1`.
   */
  function readValue(wrap, value, declaredType, depth, isConstant) {
    const type = isConstant ? checker.getBaseTypeOfLiteralType(declaredType) : declaredType;
    const memberTexts = getUnionMembers(type).map(
      (member) => printPrimitive(member) ?? (isObject(member) ? 'object' : 'unknown'),
    );
    addLine(wrap(`const got: ${[...new Set(memberTexts)].join(' | ')} = ${value};`));
    if (typeNames.has(type) && isObject(type)) addLine(wrap(`const got: ${typeNames.get(type)} = ${value};`));

    const objectTypes = getUnionMembers(resolveConstraint(type)).filter(isObject);
    const nonNullValue = getUnionMembers(type).length > 1 ? `${value}!` : value;
    const nonNullType = checker.getNonNullableType(type);
    const needsNarrowing = getUnionMembers(nonNullType).length !== 1;
    if (needsNarrowing) {
      const discriminants = getApiProperties(nonNullType).filter((property) =>
        getUnionMembers(getType(property)).every(isLiteral),
      );
      for (const property of discriminants)
        readValue(wrap, `${nonNullValue}[${quoteName(property)}]`, getType(property), depth + 1);
    }
    for (const objectType of objectTypes) {
      const task = () => {
        const narrowedValue = needsNarrowing ? narrowValue(value, objectType, objectTypes) : undefined;
        readObject(wrap, narrowedValue ?? nonNullValue, objectType, depth + 1, isConstant);
      };
      visitOnce('read', objectType, depth, () =>
        group.isOrdinary ? waitingReads.push({ type: objectType, task }) : task(),
      );
    }
  }

  /** Writes an expression that narrows `value` to one member of its union. Returns undefined if there is no way. */
  function narrowValue(value, type, unionMembers) {
    const properties = getPublicProperties(type);
    const discriminant = properties.find((property) => isLiteral(getType(property)));
    if (discriminant)
      return `only(${value}, _ as { ${quoteName(discriminant)}: ${printPrimitive(getType(discriminant))} })`;
    if (isCallable(type)) return `only(${value}, _ as Function)`;
    const uniqueProperty = properties.find((property) =>
      unionMembers.every((other) => other === type || !other.getProperty(property.name)),
    );
    return uniqueProperty && `having(${value}, ${quoteName(uniqueProperty)} as const)`;
  }

  /** Adds lines that read and assign the properties of an object, and that call it. */
  function readObject(wrap, value, type, depth, isConstant) {
    if (getArrayItem(type)) return readValue(wrap, `${value}[0]`, getArrayItem(type), depth, isConstant);
    if (getPromisedType(type)) return readValue(wrap, `(await ${value})`, getPromisedType(type), depth);
    for (const property of limitRepeats('read', getApiProperties(type))) {
      const access = `${value}[${quoteName(property)}]`;
      readValue(
        wrap,
        access,
        getType(property),
        depth,
        isConstant || !!property.valueDeclaration?.initializer,
      );
      const isReadonly =
        isConstant || property.flags & SymbolFlags.Method || getModifiers(property) & ModifierFlags.Readonly;
      if (isReadonly) continue;
      const primitives = isClass(type) ? getUnionMembers(getType(property)).map(printPrimitive) : [];
      addLine(wrap(`${access} = _ as ${primitives.filter(Boolean).join(' | ') || 'any'};`));
    }
    const indexType = checker.getIndexTypeOfType(type, ts.IndexKind.String);
    if (indexType) readValue(wrap, `${value}['some']`, indexType, depth);
    for (const kind of [SignatureKind.Call, SignatureKind.Construct])
      for (const signature of limitRepeats('read', checker.getSignaturesOfType(type, kind))) {
        callSignature(wrap, kind === SignatureKind.Call ? value : `new (${value})`, signature, depth);
        if (signature.typeParameters)
          addLine(wrap(`${value}<${signature.typeParameters.map(() => 'any')}>;`));
      }
  }

  /** Adds lines that read the result of the shortest call, and that pass values to each parameter. */
  function callSignature(wrap, callee, signature, depth) {
    const parameterTypes = getParameterTypes(signature);
    const writeCall = (argumentCount, chosenIndex, chosenValue) => {
      const args = parameterTypes
        .slice(0, argumentCount)
        .map((type, index) => (index === chosenIndex ? chosenValue : writeValue(type)));
      return `${callee}(${args})`;
    };
    const { minArgumentCount } = signature;
    readValue(wrap, `(${writeCall(minArgumentCount)})`, checker.getReturnTypeOfSignature(signature), depth);
    for (const [index, type] of parameterTypes.entries()) {
      const argumentCount = Math.max(minArgumentCount, index + 1);
      passValue((text) => wrap(`${writeCall(argumentCount, index, text)};`), type, depth);
    }
  }

  /**
   * Adds lines that pass values of a type to the library.
   * @param wrap Puts an expression at the position where the library takes it.
   */
  function passValue(wrap, declaredType, depth) {
    const type = resolveConstraint(declaredType);
    if (type.flags & (TypeFlags.Any | TypeFlags.Unknown | TypeFlags.TypeParameter))
      for (const text of ["'text'", '{ some: 1 }']) addLine(wrap(text));
    // The members of a large union are all passed only the first time.
    const isRepeatedLargeUnion = getUnionMembers(type).length > 8 && visitedTypes.pass.has(type);
    if (type.isUnion()) visitedTypes.pass.add(type);
    for (const member of getUnionMembers(type).slice(0, isRepeatedLargeUnion ? 2 : 300)) {
      addLine(wrap(member.flags & TypeFlags.Undefined ? 'undefined' : writeValue(member)));
      if (!isObject(member)) continue;
      const schedule = () => visitOnce('pass', member, depth, () => passObject(wrap, member, depth + 1));
      if (group.isOrdinary && isCreatedByLibrary(member)) unusualTasks.push(schedule);
      else schedule();
    }
  }

  function passObject(wrap, type, depth) {
    if (getArrayItem(type)) return passValue((text) => wrap(`[${text}]`), getArrayItem(type), depth);
    if (getPromisedType(type))
      return passValue((text) => wrap(`Promise.resolve(${text})`), getPromisedType(type), depth);
    const [signature] = getCallSignatures(type);
    if (signature) return passCallback(wrap, signature, depth);
    if (isBuiltIn(type.symbol) && !type.aliasSymbol) return;
    addLine(wrap(writeObject(type, 0)));
    const indexType = checker.getIndexTypeOfType(type, ts.IndexKind.String);
    if (indexType) passValue((text) => wrap(`{ some: ${text} }`), indexType, depth);
    for (const property of limitRepeats('pass', getApiProperties(type)))
      passValue((text) => wrap(writeObject(type, 0, property, text)), getType(property), depth);
  }

  /** A callback reverses the directions: the code reads its parameters and passes its result. */
  function passCallback(wrap, signature, depth) {
    if (limitRepeats('pass', [signature]).length === 0) return;
    const parameterTypes = getParameterTypes(signature);
    for (const [index, type] of parameterTypes.entries()) {
      const names = parameterTypes.slice(0, index + 1).map((_, position) => `p${depth}_${position}`);
      const wrapInCallback = (text) => wrap(`(${names}) => { async () => { ${text} }; return _; }`);
      readValue(wrapInCallback, names[index], type, depth);
    }
    passValue((text) => wrap(`() => (${text})`), checker.getReturnTypeOfSignature(signature), depth);
  }

  function runAllTasks() {
    while (tasks.length + waitingReads.length > 0 && canGenerateMore()) {
      if (tasks.length > 0) {
        for (const task of tasks.splice(0)) if (canGenerateMore()) task();
        continue;
      }
      for (const { type, task } of waitingReads.splice(0))
        if (isCreatedByUser(type)) unusualTasks.push(task);
        else if (canGenerateMore()) task();
    }
    tasks = [];
    waitingReads = [];
  }

  /** Adds lines that extend a class and read its protected members. */
  function extendClass(className, type) {
    const getMembersWith = (modifier) =>
      checker.getPropertiesOfType(type).filter((member) => getModifiers(member) & modifier);
    const implementations = getMembersWith(ModifierFlags.Abstract).map(
      (member) => `${quoteName(member)}: any;`,
    );
    addLine(`class Heir extends ${className} { ${implementations.join(' ')} }`);
    const wrapInMethod = (text) => `abstract class Heir extends ${className} { async own() { ${text} } }`;
    for (const member of limitRepeats('read', getMembersWith(ModifierFlags.Protected).filter(isStable)))
      readValue(wrapInMethod, `this.${member.name}`, getType(member), 0);
  }

  function collectExports(moduleName, module) {
    if (visitedModules.has(module)) return;
    visitedModules.add(module);
    for (const exported of checker.getExportsOfModule(module)) {
      const symbol = exported.flags & SymbolFlags.Alias ? checker.getAliasedSymbol(exported) : exported;
      const isMember = symbol.flags & (SymbolFlags.ClassMember | SymbolFlags.EnumMember);
      if (!isStable(symbol) || !/^[\w$]+$/.test(exported.name) || isMember) continue;
      const name = `${moduleName}.${exported.name}`;
      if (symbol.flags & SymbolFlags.Value) exportedValues.push({ name, symbol });
      if (symbol.flags & SymbolFlags.Module) collectExports(name, symbol);
      if (symbol.flags & SymbolFlags.Type) collectType(name, symbol);
    }
  }

  /** Adds lines that name a type, with only its required type arguments and with all of them. */
  function collectType(name, symbol) {
    const genericDeclaration = symbol.declarations.find(
      (node) => !ts.isFunctionLike(node) && node.typeParameters,
    );
    const typeParameters = genericDeclaration?.typeParameters ?? [];
    const writeName = (parameters) =>
      parameters.length > 0 ? `${name}<${parameters.map(() => 'any')}>` : name;
    const shortestName = writeName(typeParameters.filter((parameter) => !parameter.default));
    const type = checker.getDeclaredTypeOfSymbol(symbol);
    exportedTypes.push({ name: shortestName, type });
    if (!typeNames.has(type)) typeNames.set(type, shortestName);
    for (const text of new Set([shortestName, writeName(typeParameters)])) addLine(`let named: ${text};`);
    if (symbol.flags & SymbolFlags.Class) extendClass(shortestName, type);
  }

  const atTopLevel = (text) => text;

  function generateOrdinaryUse() {
    for (const { alias, symbol } of modules) {
      collectExports(alias, symbol);
      const exportAssignment = checker.resolveExternalModuleSymbol(symbol);
      if (exportAssignment !== symbol)
        exportedValues.push({ name: `${alias}.default`, symbol: exportAssignment });
    }
    // An instance comes from a cast, because the generator may be unable to write the constructor's arguments.
    for (const { name, type } of exportedTypes)
      if (isClass(type)) readValue(atTopLevel, `(_ as ${name})`, type, 0);
    for (const { name, symbol } of exportedValues)
      readValue(atTopLevel, name, getType(symbol), 0, symbol.flags & SymbolFlags.Variable);
    runAllTasks();
  }

  function generateUnusualUse() {
    group = { isOrdinary: false, lineCount: 0, editedLineCount: 0 };
    // The ordinary line that reached a type may not compile. So each exported type is visited again by its name.
    for (const direction of ['read', 'pass']) {
      declarationUseCounts[direction].clear();
      for (const { type } of exportedTypes) visitedTypes[direction].delete(type);
    }
    for (const { name, type } of exportedTypes) {
      readValue(atTopLevel, `(_ as ${name})`, type, 0);
      passValue((text) => `const made: ${name} = ${text};`, type, 0);
    }
    tasks.push(...unusualTasks);
    runAllTasks();
  }

  generateOrdinaryUse();
  generateUnusualUse();
  return lines;
}
