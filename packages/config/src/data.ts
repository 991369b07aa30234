import type { UserConfig } from '@commitlint/types';
import { buildConfig, configOrFault } from '@commitpact/bridge';

/** What `extends: ['commitpact/data']` gives. */
const config: UserConfig = configOrFault((host) => buildConfig({}, host, 'data'));
export default config;
