/// <reference lib="dom" />
export { openDocument } from './document/open.js';
export * from './download/index.js';
export * from './element/index.js';
export { engineMemory } from './engine/engine.js';
export { ViewerError, type ErrorCode, type Received } from './api/errors.js';
export { configure, preload, registerFont } from './document/settings.js';
export type * from './api/types.js';
