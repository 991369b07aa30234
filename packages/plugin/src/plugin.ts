import type { Plugin } from '@commitlint/types';
import * as bridge from '@commitpact/bridge';

export type * from '@commitpact/core/options';

export const rules: Plugin['rules'] = bridge.plugin.rules;

const plugin: Plugin = { rules };
export default plugin;
