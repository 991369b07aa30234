// Bundles the workspace into one package that has no dependencies.
// This script must work without pnpm, because npm runs it when a user installs the package from a git URL.
//   node scripts/build.mjs [--plugin] [--out FOLDER]
import fs from 'node:fs';
import path from 'node:path';
import { parseArgs } from 'node:util';
import { build } from 'rolldown';
import apiDiffPlugin from '../packages/api-diff/scripts/bundle-plugin.mjs';
import { commitlintPlugin } from './build/commitlint.mjs';
import { ENTRIES, createEntryFiles, createOptionTypes } from './build/entries.mjs';
import { findHookGroups } from './build/hook-chunks.mjs';
import { createLicenseNotices } from './build/notices.mjs';
import { createConfigSchema } from './build/schema.mjs';

const root = path.resolve(import.meta.dirname, '..');
const { values: flags } = parseArgs({ options: { plugin: { type: 'boolean' }, out: { type: 'string' } } });
const outFolder = path.resolve(flags.out ?? path.join(root, flags.plugin ? 'packages/plugin/dist' : 'dist'));
const entries = flags.plugin ? { plugin: ENTRIES.plugin } : ENTRIES;

const { paths } = JSON.parse(fs.readFileSync(path.join(root, 'tsconfig.base.json'), 'utf8')).compilerOptions;
const alias = Object.fromEntries(
  Object.entries(paths).map(([name, [file]]) => [name, path.join(root, file)]),
);

const bundle = (groups) =>
  build({
    cwd: root,
    input: Object.fromEntries(Object.entries(entries).map(([name, { source }]) => [name, source])),
    platform: 'node',
    plugins: [commitlintPlugin, apiDiffPlugin()],
    // Prefer `module`, because a bundler cannot see the `require` calls in the `main` file of jsonc-parser.
    resolve: { alias, mainFields: ['module', 'main'] },
    transform: { target: 'node20.19' },
    // An index file re-exports a whole package. We declare our files free of side effects, so that each entry loads
    // only the files that it uses.
    treeshake: {
      moduleSideEffects: (id) =>
        /packages[\\/][^\\/]+[\\/]src[\\/](?!main\.ts)/.test(id) ? false : undefined,
    },
    checks: { pluginTimings: false },
    onLog: (level, log, handle) => handle(log.code === 'UNRESOLVED_IMPORT' ? 'error' : level, log),
    write: false,
    preserveEntrySignatures: 'allow-extension',
    output: {
      // CommonJS loads faster than ES modules. It also works with commitizen, Yarn's loader and older release tools.
      format: 'cjs',
      exports: 'named',
      strict: true,
      minify: true,
      entryFileNames: 'lib/[name].cjs',
      chunkFileNames: 'lib/[name]-[hash].cjs',
      codeSplitting: groups ? { groups, includeDependenciesRecursively: false } : true,
    },
  });

const firstBuild = await bundle();
const { output } = flags.plugin ? firstBuild : await bundle(findHookGroups(firstBuild.output, root));

const bundleFiles = Object.fromEntries(output.map(({ fileName, code }) => [fileName, code]));
const entryFiles = Object.entries(entries).map(([name, entry]) => createEntryFiles(name, entry, root));
const files = {
  ...Object.assign(bundleFiles, ...entryFiles),
  'options.d.mts': createOptionTypes(root),
  'schema.json': `${JSON.stringify(await createConfigSchema(root, alias), null, 2)}\n`,
  'THIRD-PARTY-NOTICES.txt': createLicenseNotices(
    output.flatMap(({ moduleIds }) => moduleIds),
    root,
  ),
};
if (fs.existsSync(path.join(outFolder, 'lib'))) fs.rmSync(path.join(outFolder, 'lib'), { recursive: true });
fs.mkdirSync(path.join(outFolder, 'lib'), { recursive: true });
// `commitpact explain RULE` shows these pages.
if (!flags.plugin) fs.cpSync(path.join(root, 'docs'), path.join(outFolder, 'docs'), { recursive: true });
for (const [name, text] of Object.entries(files))
  fs.writeFileSync(path.join(outFolder, name), text, { mode: text.startsWith('#!') ? 0o755 : 0o644 });
