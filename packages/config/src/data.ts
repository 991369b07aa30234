import type { UserConfig } from '@commitlint/types';
import { buildConfig, createShareableConfig } from '@commitpact/commitlint-adapter';

/** The complete config for a JSON or YAML file: `extends: ['commitpact/data']`. */
const config: UserConfig = createShareableConfig((host) => buildConfig({}, host, 'data'));
export default config;
