// A bundler plugin that makes commitlint's code start faster. Two of its dependencies, Ajv and the Angular preset,
// repeat the same work at every start. This plugin replaces them with modules that do not.
import { createRequire } from 'node:module';
import path from 'node:path';
import { findPackageFolder } from './packages.mjs';

// The ids of the generated modules are one of these prefixes, followed by the folder of a package.
const VALIDATOR_PREFIX = '\0validator:';
const PARSER_PREFIX = '\0parser:';

export const commitlintPlugin = {
  name: 'commitpact-commitlint',
  resolveId: {
    filter: { id: /^(?:ajv|conventional-changelog-angular)$/ },
    handler(id, importer) {
      const importerFolder = path.dirname(path.dirname(importer));
      return id === 'ajv'
        ? VALIDATOR_PREFIX + importerFolder
        : PARSER_PREFIX + findPackageFolder(id, importerFolder);
    },
  },
  load: {
    filter: { id: /(?:validator|parser):/ },
    handler: (id) =>
      id.startsWith(PARSER_PREFIX)
        ? createParserModule(id.slice(PARSER_PREFIX.length))
        : createValidatorModule(id.slice(VALIDATOR_PREFIX.length)),
  },
  transform: {
    filter: { id: /config-validator[\\/]lib[\\/]validate\.js$/ },
    handler(code) {
      // The schema is already compiled into the validator, so the JSON file does not have to be loaded.
      const schemaImport = 'require("./commitlint.schema.json")';
      if (!code.includes(schemaImport))
        throw new Error(
          `@commitlint/config-validator does not contain ${schemaImport}. Update scripts/build/commitlint.mjs for its new code.`,
        );
      return { code: code.replace(schemaImport, 'undefined'), map: null };
    },
  },
};

/** commitlint uses only the parser options of this preset. The real preset also builds a changelog writer each time. */
const createParserModule = (folder) => `
  import { createParserOpts } from ${JSON.stringify(path.join(folder, 'src/parser.js'))};
  const preset = { parser: createParserOpts() };
  export default () => preset;
`;

/**
 * Replaces Ajv with the code that Ajv generates for commitlint's schema.
 * Compiling that schema would otherwise be the slowest step of loading a config.
 */
function createValidatorModule(folder) {
  const require = createRequire(path.join(folder, 'package.json'));
  const { default: Ajv, _ } = require('ajv');
  const options = { meta: false, strict: false, useDefaults: true, validateSchema: false, verbose: true };
  const ajv = new Ajv({ ...options, code: { source: true, esm: true } });
  ajv.addKeyword({
    keyword: 'typeof',
    code: (context) => context.fail(_`typeof ${context.data} !== ${context.schema}`),
  });
  const code = require('ajv/dist/standalone').default(
    ajv,
    ajv.compile(require('./lib/commitlint.schema.json')),
  );
  if (code.includes('require('))
    throw new Error(
      "The code generated for commitlint's schema requires Ajv at run time. Update scripts/build/commitlint.mjs to bundle that part.",
    );
  return `${code.replace(/export default \w+;/, '')}
    export default class { addKeyword() {} compile() { return validate; } }`;
}
