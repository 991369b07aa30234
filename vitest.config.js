// The tests form three projects:
// - `source` has the tests of each package, and runs them against the source code. A test that needs git, a build or
//   another process belongs in the package's folder `test/integration`. `npm run test:unit` leaves that folder out.
// - `packed` runs the packed package in real repositories, as a user would.
// - `matrix` installs the packed package with every supported package manager, hook manager and commitlint version.
import fs from 'node:fs';
import path from 'node:path';
import { defineConfig } from 'vitest/config';

const { paths } = JSON.parse(
  fs.readFileSync(new URL('tsconfig.base.json', import.meta.url), 'utf8'),
).compilerOptions;
const alias = Object.entries(paths).map(([find, [source]]) => ({
  find,
  replacement: path.resolve(import.meta.dirname, source),
}));

const shared = {
  testTimeout: 120_000,
  hookTimeout: 120_000,
  // A worker runs one test file after another, so it loads the TypeScript compiler and commitlint only once.
  // A test must therefore undo what it changes in its process. `vi.stubEnv` is undone automatically.
  isolate: false,
  unstubEnvs: true,
};
const withPackedPackage = { ...shared, globalSetup: 'test/support/install.ts' };

export default defineConfig({
  test: {
    maxWorkers: '100%',
    coverage: {
      provider: 'v8',
      include: ['packages/*/src/**/*.ts'],
      reporter: ['text-summary', 'html'],
      reportsDirectory: 'coverage',
      reportOnFailure: true,
    },
    projects: [
      {
        resolve: { alias },
        test: {
          ...shared,
          name: 'source',
          setupFiles: 'test/support/environment.ts',
          include: ['packages/*/test/**/*.test.ts'],
        },
      },
      {
        test: {
          ...withPackedPackage,
          name: 'packed',
          include: ['test/**/*.test.ts'],
          exclude: ['test/matrix', '**/node_modules'],
        },
      },
      {
        test: {
          ...withPackedPackage,
          name: 'matrix',
          include: ['test/matrix/*.test.ts'],
          testTimeout: 600_000,
          hookTimeout: 600_000,
          // These tests take minutes, so sharing a worker would save nothing.
          isolate: true,
        },
      },
    ],
  },
});
