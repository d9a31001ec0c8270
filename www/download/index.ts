// The entry `fapiao-viewer/download`. The work loads on first use, so that it costs a viewer's first page nothing.
import { setAssetsBase } from '../assets/files.js';
import { lazily } from '../assets/lazily.js';
import { setStallTimeout } from '../assets/stalls.js';
import type { Settings, Source } from '../api/types.js';
import type { DownloadOptions, DownloadResult, Host, PlanOptions } from './types.js';

export { ViewerError } from '../api/errors.js';
export type * from './types.js';

const load = (): Promise<typeof import('./saving.js')> => lazily(import('./saving.js'));

/** Says where the package's files are, and how long a request may be silent. */
export function configure({ assetsBase, stallTimeout }: Pick<Settings, 'assetsBase' | 'stallTimeout'>): void {
  if (assetsBase !== undefined) setAssetsBase(assetsBase);
  if (stallTimeout !== undefined) setStallTimeout(stallTimeout);
}

/** Names the app and system of a user agent, this browser's by default. */
export async function detectHost(userAgent?: string): Promise<Host> {
  return (await load()).detectHost(userAgent);
}

/** The strategy that `download` would start with. Fetches and shows nothing. */
export async function planDownload(options: PlanOptions = {}): Promise<DownloadResult> {
  return (await load()).planDownload(options);
}

/** A safe file name from a Content-Disposition header, or else from the URL. */
export async function filenameFrom(contentDisposition: string | null | undefined, url?: string | URL): Promise<string> {
  return (await load()).filenameFrom(contentDisposition, url);
}

/** Hands a file to the person in the way that this browser or app allows. Call it from a tap. */
export async function download(source: Source, options: DownloadOptions = {}): Promise<DownloadResult> {
  return (await load()).download(source, options);
}
