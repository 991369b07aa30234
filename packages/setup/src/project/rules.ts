import { plugin } from '@commitpact/bridge';

/** Whether a resolved config names any rule of ours. */
export const usesCommitpact = (rules: object): boolean =>
  Object.keys(plugin.rules).some((name) => name in rules);
