import type { Plugin } from '@commitlint/types';
import * as adapter from '@commitpact/commitlint-adapter';

export type * from '@commitpact/core/options';

export const rules: Plugin['rules'] = adapter.plugin.rules;

const plugin: Plugin = { rules };
export default plugin;
