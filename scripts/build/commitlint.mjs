// Two of commitlint's dependencies do at every start what can be done once, here.
import { createRequire } from 'node:module';
import path from 'node:path';
import { folderOf } from './packages.mjs';

const VALIDATOR = '\0validator:';
const PARSER = '\0parser:';

export const commitlintPlugin = {
  name: 'commitpact-commitlint',
  resolveId: {
    filter: { id: /^(?:ajv|conventional-changelog-angular)$/ },
    handler(id, importer) {
      const from = path.dirname(path.dirname(importer));
      return id === 'ajv' ? VALIDATOR + from : PARSER + folderOf(id, from);
    },
  },
  load: {
    filter: { id: /(?:validator|parser):/ },
    handler: (id) =>
      id.startsWith(PARSER)
        ? parserModule(id.slice(PARSER.length))
        : validatorModule(id.slice(VALIDATOR.length)),
  },
  transform: {
    filter: { id: /config-validator[\\/]lib[\\/]validate\.js$/ },
    handler(code) {
      const schema = 'require("./commitlint.schema.json")';
      if (!code.includes(schema)) throw new Error(`config-validator no longer has ${schema}`);
      return { code: code.replace(schema, 'undefined'), map: null };
    },
  },
};

/** commitlint takes only the parser from this preset, and would build its changelog writer for each message. */
const parserModule = (folder) => `
  import { createParserOpts } from ${JSON.stringify(path.join(folder, 'src/parser.js'))};
  const preset = { parser: createParserOpts() };
  export default () => preset;
`;

/** Stands in for Ajv with what it compiles commitlint's schema to, which is the slowest step of loading a config. */
function validatorModule(folder) {
  const require = createRequire(path.join(folder, 'package.json'));
  const { default: Ajv, _ } = require('ajv');
  const options = { meta: false, strict: false, useDefaults: true, validateSchema: false, verbose: true };
  const ajv = new Ajv({ ...options, code: { source: true, esm: true } });
  ajv.addKeyword({ keyword: 'typeof', code: (at) => at.fail(_`typeof ${at.data} !== ${at.schema}`) });
  const code = require('ajv/dist/standalone').default(
    ajv,
    ajv.compile(require('./lib/commitlint.schema.json')),
  );
  if (code.includes('require(')) throw new Error("commitlint's schema now needs Ajv's runtime");
  return `${code.replace(/export default \w+;/, '')}
    export default class { addKeyword() {} compile() { return validate; } }`;
}
