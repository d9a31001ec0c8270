import { joinChunks, readChunks } from '../assets/request.js';
import type { Patience } from '../assets/stalls.js';

/** Up to `limit` bytes of a body, however the server cuts its chunks. The rest is not waited for. */
export async function firstBytes(response: Response, limit: number, patience: Patience): Promise<Uint8Array> {
  const chunks: Uint8Array[] = [];
  let length = 0;
  await readChunks(response, patience, (chunk) => chunks.push(chunk) && (length += chunk.length) < limit);
  return joinChunks(chunks).subarray(0, limit);
}
