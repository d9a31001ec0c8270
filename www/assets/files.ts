import { messageOf, ViewerError } from '../api/errors.js';
import { assetUrl, isLeftOut } from './address.js';
import { platform } from './platform.js';
import { readRange } from './ranges.js';
import { RetryNow, wasUnanswered } from './stalls.js';
import { pause } from './timing.js';

export { assetUrl, setAssetsBase } from './address.js';

const RETRY_DELAY_MS = 200;

/** Why one of the package's files did not load. A stall stays a `timeout`. */
export function assetError(url: string, cause: unknown): ViewerError {
  const failure = `The viewer's file ${url} did not load`;
  if (wasUnanswered(cause))
    return new ViewerError('timeout', `${failure}. ${messageOf(cause)}`, { waitingFor: 'asset' });
  const advice = 'If it is missing, run `npx fapiao-viewer copy-assets DIR` and point `assets-base` at that folder.';
  return new ViewerError('asset', `${failure}: ${messageOf(cause)}. ${advice}`);
}

/**
 * Reads one of the package's files, or the bytes `PATH#START-END` of it, trying twice, since a phone's connection
 * drops requests. A file that this edition leaves out is empty.
 */
export async function fetchAsset(need: string): Promise<Uint8Array<ArrayBuffer>> {
  const [path, range] = need.split('#');
  if (isLeftOut(path)) return new Uint8Array(0);
  const { read } = await platform();
  const [start, end] = range?.split('-').map(Number) ?? [];
  for (let url = path, hasFailed = false; ;) {
    try {
      url = await assetUrl(path);
      const body = await (range ? readRange(url, { start, end }) : read(url));
      if (body.byteLength === 0) throw new Error('it is empty');
      return new Uint8Array(body);
    } catch (cause) {
      if (cause instanceof RetryNow) continue;
      if (hasFailed || wasUnanswered(cause)) throw assetError(url, cause);
      hasFailed = true;
      await pause(RETRY_DELAY_MS);
    }
  }
}
