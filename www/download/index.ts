// The entry `fapiao-viewer/download`. The work loads on first use, so that it costs a viewer's first page nothing.
import { setAssetsBase } from '../assets/files.js';
import { messageOf, ViewerError } from '../api/errors.js';
import type { Settings, Source } from '../api/types.js';
import type { DownloadOptions, DownloadResult, Host, PlanOptions } from './types.js';

export { ViewerError } from '../api/errors.js';
export type * from './types.js';

const load = (): Promise<typeof import('./saving.js')> =>
  import('./saving.js').catch((cause) => {
    throw new ViewerError('asset', `The script that saves files did not load (${messageOf(cause)}). Reload the page.`);
  });

/** Says where the package's files are, when that is not where the script is. */
export function configure({ assetsBase }: Pick<Settings, 'assetsBase'>): void {
  if (assetsBase !== undefined) setAssetsBase(assetsBase);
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
