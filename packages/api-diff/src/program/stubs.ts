// Generates stubs for the types that are not in the git tree, such as the types of dependencies.
//
// Without a stub, such a type would be `any`, and `any | string` is just `any`. That would hide real changes.
// A stub is an interface with one marker property, such as "opaque:stream.Readable". The marker tells the
// comparison where the type comes from, and that nothing else is known about it.

/** The virtual folder that holds the generated files in a compiler program. */
export const STUB_ROOT = '/stubs/';
export const OPAQUE_MARKER = 'opaque:';

/** The name of a simple object type. It is used as a type argument when generic types are compared. */
export const SAMPLE_TYPE_NAME = 'Sample$';

// React's types are not in the tree, but the props of a component are. So React gets stubs that keep the props.
const REACT_MODULE = /^p?react\b/;
const REACT_COMPONENT_TYPE = /\.(?:FC|FunctionComponent|ComponentType|ForwardRefExoticComponent)$/;
const REACT_WRAPPER_TYPES: Record<string, string> = {
  forwardRef: '<R, P = {}>(render: (props: P, ref: any) => any) => (props: P) => any',
  memo: '<P>(component: (props: P) => any, areEqual?: any) => (props: P) => any',
};

/** Added to the name of a stub, so that the name cannot clash with a keyword or a global. */
const STUB_NAME_SUFFIX = '$$';
/** The real number of type parameters is unknown, so every stub has eight optional ones. */
const TYPE_PARAMETERS = ['A', 'B', 'C', 'D', 'E', 'F', 'G', 'H'];
/** This type is deliberately never declared. A value that has it gets the checker's error type. */
const UNRESOLVED_TYPE = 'Unresolved$';
const IDENTIFIER = /^[\p{ID_Start}_$][\p{ID_Continue}$]*$/u;

/** Returns the text of a module that exports a stub for each name. A name may have dots, as in `http.Server`. */
export function createModuleStub(moduleName: string, dottedNames: Iterable<string>): string {
  const reactNames = REACT_MODULE.test(moduleName) ? Object.keys(REACT_WRAPPER_TYPES) : [];
  const lines = [...groupByFirstPart([...dottedNames, ...reactNames])].map(([name, nestedNames], index) => {
    // Messages show this name. A default export is named after the last word of its module.
    const displayName = name === 'default' ? (/(\w+)\W*$/.exec(moduleName)?.[1] ?? '') : name;
    const localName = `${IDENTIFIER.test(displayName) ? displayName : '_'}${STUB_NAME_SUFFIX}${index}`;
    const declarations = declareStub(localName, `${moduleName}.${name}`, nestedNames, 'declare ');
    return `${declarations} export { ${localName} as ${JSON.stringify(name)} };`;
  });
  return [...lines, 'export {};'].join('\n');
}

/** Returns the text of a file that declares the sample type, and a global stub for each name. */
export function createGlobalStub(dottedNames: Iterable<string>): string {
  const sampleType = `type ${SAMPLE_TYPE_NAME} = { first: string; second: number };`;
  return `${sampleType}\n${declareStubs('global', dottedNames, 'declare ')}`;
}

/** Tells whether a printed type or a compiler message contains the name of a stub. */
export function mentionsStub(text: string): boolean {
  return text.includes(STUB_NAME_SUFFIX) || text.includes(OPAQUE_MARKER);
}

/** Makes a printed type look like the source: `Readable$$0<any, any, ...>` becomes `Readable`. */
export function removeStubMarkers(text: string): string {
  return text
    .replaceAll(SAMPLE_TYPE_NAME, 'Sample')
    .replace(/(?<=\w)\$\$\d+|<any(?:, any){7}>|(?:, any){4,7}(?=>)/g, '');
}

/** Top-level declarations need `declare`. Declarations inside a namespace have no modifier. */
type StubModifier = 'declare ' | '';

function declareStubs(origin: string, dottedNames: Iterable<string>, modifier: StubModifier): string {
  return [...groupByFirstPart(dottedNames)]
    .filter(([name]) => IDENTIFIER.test(name))
    .map(([name, nestedNames]) => declareStub(name, `${origin}.${name}`, nestedNames, modifier))
    .join('\n');
}

/** Declares `name` as a type, a namespace and a value. `origin` is its full name, such as `stream.Readable`. */
function declareStub(name: string, origin: string, nestedNames: string[], modifier: StubModifier): string {
  const parameters = TYPE_PARAMETERS.map((parameter) => `${parameter} = any`).join(', ');
  const marker = JSON.stringify(OPAQUE_MARKER + origin.replace('.default.', '.'));
  const isComponent = REACT_MODULE.test(origin) && REACT_COMPONENT_TYPE.test(origin);
  const body = isComponent ? '(props: A): any' : `${marker}?: [${TYPE_PARAMETERS.join(', ')}]`;
  const type = `interface ${name}<${parameters}> { ${body} }`;
  const namespace =
    nestedNames.length > 0 ? `${modifier}namespace ${name} { ${declareStubs(origin, nestedNames, '')} }` : '';
  // A namespace can share its name with a constant only if it holds no values. So nested stubs are only types.
  const value = modifier === '' ? '' : `${modifier}const ${name}: ${getValueType(origin)};`;
  return `${type} ${namespace} ${value}`;
}

function getValueType(origin: string): string {
  if (!REACT_MODULE.test(origin)) return UNRESOLVED_TYPE;
  const wrappers = Object.entries(REACT_WRAPPER_TYPES);
  if (origin.endsWith('.default')) {
    const members = wrappers.map(([name, type]) => `${name}: ${type}`).join('; ');
    return `{ ${members}; [name: string]: ${UNRESOLVED_TYPE} }`;
  }
  return wrappers.find(([name]) => origin.endsWith(`.${name}`))?.[1] ?? UNRESOLVED_TYPE;
}

/** For example, `a.b`, `a.c.d` and `e` give `a => ['b', 'c.d']` and `e => []`. */
function groupByFirstPart(dottedNames: Iterable<string>): Map<string, string[]> {
  const groups = new Map<string, string[]>();
  for (const dottedName of [...dottedNames].sort()) {
    const [first = '', ...rest] = dottedName.split('.');
    const nestedNames = groups.get(first) ?? [];
    if (rest.length > 0) nestedNames.push(rest.join('.'));
    groups.set(first, nestedNames);
  }
  return groups;
}
