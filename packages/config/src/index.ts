export * from './addon.ts';
export * from './define-config.ts';
export * from './find-cz-config.ts';
export * from './ignores.ts';
export * from './upstream.ts';
