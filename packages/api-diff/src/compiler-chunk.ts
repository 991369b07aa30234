// Re-exports everything that needs the TypeScript compiler. diff.ts imports this module lazily, so the
// bundler puts the compiler into a separate chunk that is loaded only when it is needed.
export { areEditsContained, diffExports } from './compare/diff-exports.ts';
export { diffRoutes } from './routes/diff-routes.ts';
export { WorkBudget } from './program/budget.ts';
