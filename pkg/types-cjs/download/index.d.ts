/// <reference lib="dom" />
import type { Settings, Source } from '../api/types.js';
import type { DownloadOptions, DownloadResult, Host, PlanOptions } from './types.js';
export { ViewerError } from '../api/errors.js';
export type * from './types.js';
/** Says where the package's files are, when that is not where the script is. */
export declare function configure({ assetsBase }: Pick<Settings, 'assetsBase'>): void;
/** Names the app and system of a user agent, this browser's by default. */
export declare function detectHost(userAgent?: string): Promise<Host>;
/** The strategy that `download` would start with. Fetches and shows nothing. */
export declare function planDownload(options?: PlanOptions): Promise<DownloadResult>;
/** A safe file name from a Content-Disposition header, or else from the URL. */
export declare function filenameFrom(contentDisposition: string | null | undefined, url?: string | URL): Promise<string>;
/** Hands a file to the person in the way that this browser or app allows. Call it from a tap. */
export declare function download(source: Source, options?: DownloadOptions): Promise<DownloadResult>;
