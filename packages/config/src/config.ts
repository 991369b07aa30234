import { buildConfig, configOrFault } from './define-config.ts';

export { defineConfig, withCommitpact } from './define-config.ts';

/** What `extends: ['commitpact']` gives. An error thrown here would end the process that imports us, uncaught. */
export default configOrFault((host) => buildConfig({}, host, 'extended'));
