// Helpers that write test cases. A "pair" is the source code of a library before and after a change.
//
// Both versions are written in one text. In `a ⟦b⟹d⟧ c`, the change replaces b with d. In `a ⟦b⟧ c`, it removes b.
// The source is the text of the entry file, or a map from the names of files in src/ to their texts.

const EDIT = /⟦(.*?)(?:⟹(.*?))?⟧/gs;

/** Returns the files before and after the change. */
export function splitVersions(source, entryFile) {
  const files = Object.entries(typeof source === 'string' ? { [entryFile]: source } : source);
  const createVersion = (replacement) =>
    Object.fromEntries(files.map(([path, text]) => [`src/${path}`, text.replace(EDIT, replacement)]));
  return { before: createVersion('$1'), after: createVersion('$2') };
}

/**
 * Creates the helpers for libraries with this entry file. `consumer` is example code of a user. In that code,
 * `lib` is the library and `whole` is its default export. `expectedReason` is a part of the reported reason.
 */
export function createPairHelpers(entryFile) {
  const createPair = (name, source, consumer, expectedReason) => ({
    name,
    ...splitVersions(source, entryFile),
    consumer,
    expectedReason,
  });
  return {
    /** A breaking change. The consumer compiles before it, and does not compile after it. */
    breaking: createPair,
    /** A change that breaks only unusual code. It is reported only with the `strict` option. */
    breakingIfStrict: (...args) => ({ ...createPair(...args), isStrictOnly: true }),
    /** A change that breaks nothing. */
    safe: (name, source, consumer) => createPair(name, source, consumer),
  };
}

export const { breaking, breakingIfStrict, safe } = createPairHelpers('index.ts');
