// Fetching a file and reading its body, within the limit on a file's size.
import { ViewerError } from '../api/errors.js';
import type { LoadOptions } from '../api/types.js';
import { platform } from '../assets/platform.js';
import { joinChunks, readChunks, send } from '../assets/request.js';
import type { Patience } from '../assets/stalls.js';

export const MAX_FILE_BYTES = 256 * 1024 * 1024;

export type FetchOptions = LoadOptions & Patience & { cache?: RequestCache };

export function checkSize(bytes: number): void {
  if (bytes > MAX_FILE_BYTES) {
    throw new ViewerError(
      'too-large',
      'The file is over the limit of 256 MB. Download it and open it in another program.',
    );
  }
}

/** Whether the same request may well succeed later. */
export const isBusy = ({ status }: Response): boolean => status === 408 || status === 429 || status >= 500;

export async function fetchFile(request: Request, options: FetchOptions): Promise<Response> {
  // Any other setting resets these two.
  const { referrer, referrerPolicy } = request;
  return send(request, { referrer, referrerPolicy, cache: options.cache }, options, (await platform()).fetch);
}

/** `afterChunk` sees all that has come so far. Reading waits for what it returns. */
export async function readBody(
  response: Response,
  options: FetchOptions,
  afterChunk?: (chunks: Uint8Array[], loaded: number) => unknown,
): Promise<Uint8Array<ArrayBuffer>> {
  const stated = Number(response.headers.get('content-length'));
  const total = response.headers.get('content-encoding') ? 0 : stated;
  const chunks: Uint8Array[] = [];
  let loaded = 0;
  if (stated > MAX_FILE_BYTES) response.body?.cancel().catch(() => undefined);
  checkSize(stated);
  await readChunks(response, options, async (chunk) => {
    chunks.push(chunk);
    checkSize((loaded += chunk.length));
    // A compressed body outgrows its stated length, and another origin does not say that it is compressed.
    if (loaded !== total) options.onProgress?.({ loaded, total: loaded < total ? total : undefined });
    await afterChunk?.(chunks, loaded);
  });
  return joinChunks(chunks);
}
