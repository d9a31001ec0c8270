import { readerOf } from './body.js';

/** Up to `limit` bytes of a body, however the server cuts its chunks. The rest is not waited for. */
export async function firstBytes(response: Response, limit: number): Promise<Uint8Array> {
  const reader = readerOf(response);
  if (!reader) return new Uint8Array(await response.arrayBuffer()).subarray(0, limit);
  const head = new Uint8Array(limit);
  let length = 0;
  while (length < limit) {
    const { value } = await reader.read();
    if (!value) break;
    const part = value.subarray(0, limit - length);
    head.set(part, length);
    length += part.length;
  }
  reader.cancel().catch(() => undefined);
  return head.subarray(0, length);
}
