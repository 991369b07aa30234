import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { build } from 'rolldown';
import apiDiffPlugin from './bundle-plugin.mjs';

/** Bundles only this package into `folder`, in the same way as the real build. Returns the URL of the entry file. */
export async function bundleInto(folder) {
  await build({
    input: path.join(import.meta.dirname, '../src/index.ts'),
    platform: 'node',
    plugins: [apiDiffPlugin()],
    resolve: { mainFields: ['module', 'main'] },
    output: { dir: folder, minify: true, entryFileNames: '[name].mjs', chunkFileNames: '[name].mjs' },
  });
  return pathToFileURL(path.join(folder, 'index.mjs')).href;
}
