/// <reference lib="dom" />
import { s as Host, D as DownloadOptions, a as DownloadResult, a4 as PlanOptions } from './shared/DynH3Jt0.js';
import { Settings, Source } from './index.js';
export { l as FileToSave, G as GuideAction, T as GuideTexts, t as HostOs, S as SaveHook, aj as Strategy, V as ViewerError } from './shared/DynH3Jt0.js';

/** Says where the package's files are, and how long a request may be silent. */
declare function configure({ assetsBase, stallTimeout }: Pick<Settings, 'assetsBase' | 'stallTimeout'>): void;
/** Names the app and system of a user agent, this browser's by default. */
declare function detectHost(userAgent?: string): Promise<Host>;
/** The strategy that `download` would start with. Fetches and shows nothing. */
declare function planDownload(options?: PlanOptions): Promise<DownloadResult>;
/** A safe file name from a Content-Disposition header, or else from the URL. */
declare function filenameFrom(contentDisposition: string | null | undefined, url?: string | URL): Promise<string>;
/** Hands a file to the person in the way that this browser or app allows. Call it from a tap. */
declare function download(source: Source, options?: DownloadOptions): Promise<DownloadResult>;

export { DownloadOptions, DownloadResult, Host, PlanOptions, configure, detectHost, download, filenameFrom, planDownload };
