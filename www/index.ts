import { lazily } from './assets/lazily.js';
import type * as rules from './batch/rules.js';
import { defineElement } from './element/index.js';
import { defineThumbnail } from './element/thumbnail/element.js';

export { openDocument } from './document/open.js';
export * from './download/index.js';
export * from './element/index.js';
export { defineThumbnail };
export type { PdfThumbnailElement, ThumbnailEventMap, ThumbnailEvents } from './element/thumbnail/api.js';
export { engineMemory } from './engine/engine.js';
export { ViewerError, type ErrorCode, type Received } from './api/errors.js';
export { configure, preload, registerFont } from './document/settings.js';
export type * from './api/types.js';
export type { EntryMark, MarkCode, Rules } from './batch/types.js';

/** The marks of the rules that an invoice breaks, or that cannot be checked against it. Empty if it keeps them all. */
export const checkInvoice: typeof rules.checkInvoice = async (...given) =>
  (await lazily(import('./batch/rules.js'))).checkInvoice(...given);

defineElement();
defineThumbnail();
if (typeof document !== 'undefined' && typeof customElements === 'undefined') void import('./element/fallback.js');
