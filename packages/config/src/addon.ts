import type { UserConfig } from '@commitlint/types';
import { buildAddon, createShareableConfig } from '@commitpact/commitlint-adapter';

/** What `commitpact/addon` gives, as the last entry of `extends`. */
const config: UserConfig = createShareableConfig((host) => buildAddon({}, {}, host, 'data'));
export default config;
