// A type that cannot be resolved would be `any`, which swallows every union and intersection that it is in.
// So each gets a stand-in: an interface with one marker property, which the comparison knows for opaque.

export const STUB_ROOT = '/stubs/';
export const OPAQUE_MARKER = 'opaque:';

/** An ordinary object type to try generic types with. */
export const SAMPLE_TYPE_NAME = 'Sample$';

/** React's types are not in the tree, but the props that users pass to a component are. */
const REACT = /^p?react\b/;
const COMPONENT = /\.(?:FC|FunctionComponent|ComponentType|ForwardRefExoticComponent)$/;
const WRAPPERS: Record<string, string> = {
  forwardRef: '<R, P = {}>(render: (props: P, ref: any) => any) => (props: P) => any',
  memo: '<P>(component: (props: P) => any, areEqual?: any) => (props: P) => any',
};

/** Keeps a stand-in's name apart from keywords and globals. */
const SUFFIX = '$$';
const PARAMETERS = ['A', 'B', 'C', 'D', 'E', 'F', 'G', 'H'];
/** Not declared anywhere, so that values from a stub get the checker's error type. */
const UNRESOLVED = 'Unresolved$';
const IDENTIFIER = /^[\p{ID_Start}_$][\p{ID_Continue}$]*$/u;

/** A module that exports a stand-in for each dotted name. */
export function createModuleStub(origin: string, names: Iterable<string>): string {
  const known = REACT.test(origin) ? Object.keys(WRAPPERS) : [];
  const lines = [...groupByFirst([...names, ...known])].map(([name, inner], index) => {
    const shown = name === 'default' ? (/(\w+)\W*$/.exec(origin)?.[1] ?? '') : name;
    const local = `${IDENTIFIER.test(shown) ? shown : '_'}${SUFFIX}${index}`;
    return `${declarations(local, `${origin}.${name}`, inner, 'declare ')} export { ${local} as ${JSON.stringify(name)} };`;
  });
  return [...lines, 'export {};'].join('\n');
}

export function createGlobalStub(names: Iterable<string>): string {
  return `type ${SAMPLE_TYPE_NAME} = { first: string; second: number };\n${members('global', names, 'declare ')}`;
}

/** Whether a printed type or message names a stand-in. */
export function mentionsStub(text: string): boolean {
  return text.includes(SUFFIX) || text.includes(OPAQUE_MARKER);
}

/** A printed type, with its stand-ins as their users wrote them. */
export function removeStubMarkers(text: string): string {
  return text
    .replaceAll(SAMPLE_TYPE_NAME, 'Sample')
    .replace(/(?<=\w)\$\$\d+|<any(?:, any){7}>|(?:, any){4,7}(?=>)/g, '');
}

function members(origin: string, names: Iterable<string>, modifier: string): string {
  return [...groupByFirst(names)]
    .filter(([name]) => IDENTIFIER.test(name))
    .map(([name, inner]) => declarations(name, `${origin}.${name}`, inner, modifier))
    .join('\n');
}

function declarations(name: string, origin: string, inner: string[], modifier: string): string {
  const parameters = PARAMETERS.map((parameter) => `${parameter} = any`).join(', ');
  const marker = JSON.stringify(OPAQUE_MARKER + origin.replace('.default.', '.'));
  const isComponent = REACT.test(origin) && COMPONENT.test(origin);
  const body = isComponent ? '(props: A): any' : `${marker}?: [${PARAMETERS.join(', ')}]`;
  const type = `interface ${name}<${parameters}> { ${body} }`;
  const namespace = inner.length > 0 ? `${modifier}namespace ${name} { ${members(origin, inner, '')} }` : '';
  // Only a namespace without values can share its name with a constant.
  const value = modifier === '' ? '' : `${modifier}const ${name}: ${valueTypeOf(origin)};`;
  return `${type} ${namespace} ${value}`;
}

function valueTypeOf(origin: string): string {
  if (!REACT.test(origin)) return UNRESOLVED;
  const all = Object.entries(WRAPPERS);
  if (origin.endsWith('.default'))
    return `{ ${all.map((entry) => entry.join(': ')).join('; ')}; [name: string]: ${UNRESOLVED} }`;
  return all.find(([name]) => origin.endsWith(`.${name}`))?.[1] ?? UNRESOLVED;
}

function groupByFirst(names: Iterable<string>): Map<string, string[]> {
  const groups = new Map<string, string[]>();
  for (const dotted of [...names].sort()) {
    const [first = '', ...rest] = dotted.split('.');
    groups.set(first, [...(groups.get(first) ?? []), ...(rest.length > 0 ? [rest.join('.')] : [])]);
  }
  return groups;
}
