import { buildAddon } from './addon.ts';
import { configOrFault } from './define-config.ts';

/** What `commitpact/addon` gives, as the last entry of `extends`. */
export default configOrFault((host) => buildAddon({}, {}, host, 'data'));
