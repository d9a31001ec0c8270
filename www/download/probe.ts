import type { Delivery } from './delivery.js';

/** A tap's permission to download runs out after about five seconds. */
const PATIENCE_MS = 2500;

/**
 * `foreign-file` came from another origin, perhaps by a redirect. `other` is an error or a login page. `opaque` is any
 * answer to a `no-cors` request.
 */
export type Answer = 'file' | 'foreign-file' | 'other' | 'opaque' | 'unreadable' | 'slow';

/** What a link leads to now, judged by its first bytes. */
export async function probe(delivery: Delivery, url: string, request: RequestInit = {}): Promise<Answer> {
  const controller = new AbortController();
  const timer = setTimeout(() => controller.abort(), PATIENCE_MS);
  try {
    const response = await fetch(url, { ...request, signal: controller.signal });
    if (response.type === 'opaque') return 'opaque';
    if (!response.ok) return 'other';
    if (typeof delivery.core.inspect(await firstBytes(response), delivery.hints()) === 'string') return 'other';
    return response.type === 'cors' ? 'foreign-file' : 'file';
  } catch {
    return controller.signal.aborted ? 'slow' : 'unreadable';
  } finally {
    clearTimeout(timer);
    controller.abort();
  }
}

/** Enough to tell a file from a page, however the server cuts its chunks. */
async function firstBytes(response: Response): Promise<Uint8Array> {
  const reader = response.body?.getReader();
  const head = new Uint8Array(4096);
  let length = 0;
  while (reader && length < head.length) {
    const { value } = await reader.read();
    if (!value) break;
    const part = value.subarray(0, head.length - length);
    head.set(part, length);
    length += part.length;
  }
  return head.subarray(0, length);
}
