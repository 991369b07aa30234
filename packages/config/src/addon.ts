import type { UserConfig } from '@commitlint/types';
import { buildAddon, configOrFault } from '@commitpact/bridge';

/** What `commitpact/addon` gives, as the last entry of `extends`. */
const config: UserConfig = configOrFault((host) => buildAddon({}, {}, host, 'data'));
export default config;
