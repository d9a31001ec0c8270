import { send } from '../assets/request.js';
import { wasUnanswered } from '../assets/stalls.js';
import { isBusy } from '../document/body.js';
import { firstBytes } from '../document/first-bytes.js';

/** Enough to tell a file from a page. */
const HEAD_BYTES = 4096;

/**
 * What a link leads to now, judged by its first bytes.
 * - `file`, or `foreign-file` if it came from another origin, perhaps by a redirect.
 * - `other`: a refusal or a login page.
 * - `opaque`: any answer to a `no-cors` request, or a redirect that was not followed.
 * - `unreadable`: there is no connection, or CORS hides the answer.
 * - `busy` and `slow`: the server has a passing fault, or has not answered in time.
 */
export type Answer = 'file' | 'foreign-file' | 'other' | 'opaque' | 'unreadable' | 'busy' | 'slow';

export async function probe(
  url: string,
  init: RequestInit,
  stallTimeout: number | undefined,
  isFile: (head: Uint8Array) => boolean,
): Promise<Answer> {
  try {
    const response = await send(url, init, { stallTimeout });
    if (response.type.startsWith('opaque')) return 'opaque';
    if (!response.ok) return isBusy(response) ? 'busy' : 'other';
    if (!isFile(await firstBytes(response, HEAD_BYTES, { stallTimeout }))) return 'other';
    return response.type === 'cors' ? 'foreign-file' : 'file';
  } catch (error) {
    return wasUnanswered(error) ? 'slow' : 'unreadable';
  }
}
