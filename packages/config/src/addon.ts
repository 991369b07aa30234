import type { UserConfig } from '@commitlint/types';
import { buildAddon, createShareableConfig } from '@commitpact/commitlint-adapter';

/** Adds commitpact's rules to a JSON or YAML config. Write `commitpact/addon` as the last entry of `extends`. */
const config: UserConfig = createShareableConfig((host) => buildAddon({}, {}, host, 'data'));
export default config;
