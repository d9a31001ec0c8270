import { messageOf, ViewerError } from '../api/errors.js';
import { assetUrl, isLeftOut } from './address.js';
import { platform } from './platform.js';
import { readRange } from './ranges.js';

export { assetUrl, setAssetsBase } from './address.js';

const RETRY_DELAY_MS = 200;

export function assetError(url: string, cause: string): ViewerError {
  const advice = 'If it is missing, run `npx fapiao-viewer copy-assets DIR` and point `assets-base` at that folder.';
  return new ViewerError('asset', `The viewer's file ${url} did not load: ${cause}. ${advice}`);
}

/**
 * Reads one of the package's files, or the bytes `PATH#START-END` of it, trying twice, since a phone's connection
 * drops requests. A file that this edition leaves out is empty.
 */
export async function fetchAsset(need: string): Promise<Uint8Array<ArrayBuffer>> {
  const [path, range] = need.split('#');
  if (isLeftOut(path)) return new Uint8Array(0);
  const { read } = await platform();
  let url = path;
  const attempt = async (): Promise<ArrayBuffer> => {
    url = await assetUrl(path);
    const [start, end] = range?.split('-').map(Number) ?? [];
    const body = await (range ? readRange(url, { start, end }) : read(url));
    if (body.byteLength === 0) throw new Error('it is empty');
    return body;
  };
  const again = (): Promise<ArrayBuffer> => new Promise((wake) => setTimeout(wake, RETRY_DELAY_MS)).then(attempt);
  try {
    return new Uint8Array(await attempt().catch(again));
  } catch (cause) {
    throw assetError(url, messageOf(cause));
  }
}
