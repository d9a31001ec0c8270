import { firstBytes } from '../document/first-bytes.js';

/** A tap's permission to download runs out after about five seconds. */
const PATIENCE_MS = 2500;
/** Enough to tell a file from a page. */
const HEAD_BYTES = 4096;

/**
 * `foreign-file` came from another origin, perhaps by a redirect. `other` is an error or a login page. `opaque` is any
 * answer to a `no-cors` request, or a redirect that was not followed.
 */
export type Answer = 'file' | 'foreign-file' | 'other' | 'opaque' | 'unreadable' | 'slow';

/** What a link leads to now, judged by its first bytes. */
export async function probe(url: string, request: RequestInit, isFile: (head: Uint8Array) => boolean): Promise<Answer> {
  const controller = new AbortController();
  const timer = setTimeout(() => controller.abort(), PATIENCE_MS);
  try {
    const response = await fetch(url, { ...request, signal: controller.signal });
    if (response.type.startsWith('opaque')) return 'opaque';
    if (!response.ok) return 'other';
    if (!isFile(await firstBytes(response, HEAD_BYTES))) return 'other';
    return response.type === 'cors' ? 'foreign-file' : 'file';
  } catch {
    return controller.signal.aborted ? 'slow' : 'unreadable';
  } finally {
    clearTimeout(timer);
    controller.abort();
  }
}
