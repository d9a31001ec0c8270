export type { Control, Fit, Highlight, PageRange, PdfViewerElement, ScrollMode, Strings, ViewerAttributes, ViewerDownloadOptions, ViewerEventMap, ViewerEvents, ViewerProperties, Zoom, } from './api.js';
/** Registers the element. Does nothing on a server, or if the name is taken. */
export declare function defineElement(tag?: string): void;
