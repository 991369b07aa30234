// This file is bundled on its own, so that only a project with a TypeScript config loads sucrase.
import { transform } from 'sucrase';

/** Removes the types and turns `import` into `require`. That is much faster than compiling, as commitlint does. */
export const convertToCommonJs = (source: string, filePath: string): string =>
  transform(source, { transforms: ['typescript', 'imports'], disableESTransforms: true, filePath }).code;
