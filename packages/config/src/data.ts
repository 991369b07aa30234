import type { UserConfig } from '@commitlint/types';
import { buildConfig, createShareableConfig } from '@commitpact/commitlint-adapter';

/** What `extends: ['commitpact/data']` gives. */
const config: UserConfig = createShareableConfig((host) => buildConfig({}, host, 'data'));
export default config;
