import { buildConfig, configOrFault } from './define-config.ts';

/** What `extends: ['commitpact/data']` gives. */
export default configOrFault((host) => buildConfig({}, host, 'data'));
