export * from './config/addon.ts';
export * from './config/define-config.ts';
export * from './config/draft-config.ts';
export { createShareableConfig } from './config/host.ts';
export { plugin } from './plugin/plugin.ts';
