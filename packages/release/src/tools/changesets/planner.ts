// The parts that need semver ranges. The version rule loads this file only for a release or for a doubtful changeset.
export * from './errors.ts';
export * from './plan.ts';
