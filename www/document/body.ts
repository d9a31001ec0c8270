// Reading a response's body, within the limit on a file's size.
import { ViewerError } from '../api/errors.js';
import type { LoadOptions } from '../api/types.js';

export const MAX_FILE_BYTES = 256 * 1024 * 1024;

export function checkSize(bytes: number): void {
  if (bytes > MAX_FILE_BYTES) {
    throw new ViewerError(
      'too-large',
      'The file is over the limit of 256 MB. Download it and open it in another program.',
    );
  }
}

/** The stream's own reader. vConsole gives a chunked body another, which throws at the body's end. */
export function readerOf({ body }: Response): ReadableStreamDefaultReader<Uint8Array> | undefined {
  return body ? (Object.getPrototypeOf(body).getReader ?? body.getReader).call(body) : undefined;
}

/** `chunks` are those that have been read already. */
export async function readBody(
  response: Response,
  { signal, onProgress }: LoadOptions,
  chunks: Uint8Array[] = [],
): Promise<Uint8Array<ArrayBuffer>> {
  const reader = readerOf(response);
  if (!reader) return new Uint8Array(await response.arrayBuffer());
  const stop = (): void => void reader.cancel().catch(() => undefined);
  signal?.addEventListener('abort', stop);
  const stated = Number(response.headers.get('content-length'));
  const total = response.headers.get('content-encoding') ? 0 : stated;
  let loaded = chunks.reduce((sum, chunk) => sum + chunk.length, 0);
  try {
    checkSize(stated);
    for (let next = await reader.read(); !next.done; next = await reader.read()) {
      chunks.push(next.value);
      checkSize((loaded += next.value.length));
      // A compressed body outgrows its stated length, and another origin does not say that it is compressed.
      if (loaded !== total) onProgress?.({ loaded, total: loaded < total ? total : undefined });
    }
  } finally {
    signal?.removeEventListener('abort', stop);
    stop();
  }
  const bytes = new Uint8Array(loaded);
  let at = 0;
  for (const chunk of chunks) {
    bytes.set(chunk, at);
    at += chunk.length;
  }
  return bytes;
}
