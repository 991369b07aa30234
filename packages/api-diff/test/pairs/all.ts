// All pairs that the compiler can check. The pairs for HTTP routes are in routes.ts.
import classes from './classes.ts';
import computedTypes from './computed-types.ts';
import exports from './exports.ts';
import functions from './functions.ts';
import indirectChanges from './indirect-changes.ts';
import javascript from './javascript.ts';
import objectTypes from './object-types.ts';
import usage from './usage.ts';

export const PAIR_GROUPS = {
  exports,
  functions,
  classes,
  objectTypes,
  usage,
  computedTypes,
  indirectChanges,
  javascript,
};
