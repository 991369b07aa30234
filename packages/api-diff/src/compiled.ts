// Everything that needs the compiler is behind this module, so that it is one lazy chunk of the bundle.
export { areEditsContained, diffExports } from './compare/diff-exports.ts';
export { diffRoutes } from './routes/diff-routes.ts';
export { WorkBudget } from './program/budget.ts';
