// Sending a request and reading its body, neither of which may wait for ever.
import { unlessStalled, type Patience } from './stalls.js';

export type Fetch = (resource: string | Request, init: RequestInit) => Promise<Response>;

/** `fetch`, which also reads `file:` addresses. In Cordova and its like, only XMLHttpRequest may read those. */
export const fetchOrRead: Fetch = (resource, init) => {
  const url = (resource as Request).url ?? resource;
  const here = typeof location === 'object' ? (self.document?.baseURI ?? location.href) : '';
  const isFile = /^file:/i.test(/^[a-z][\w+.-]*:/i.test(url) ? url : here);
  if (!isFile || typeof XMLHttpRequest === 'undefined') return fetch(resource, init);

  return new Promise((resolve, reject) => {
    const reading = new XMLHttpRequest();
    init.signal?.addEventListener('abort', () => reading.abort());
    reading.open('GET', url);
    reading.responseType = 'arraybuffer';
    reading.onload = () => resolve(new Response(reading.response));
    reading.onerror = () => reject(new TypeError('The file is missing, or this page may not read files.'));
    reading.send();
  });
};

/** Gives the response once its headers are here. */
export async function send(
  resource: string | Request,
  init: RequestInit,
  patience: Patience,
  transport = fetchOrRead,
): Promise<Response> {
  const control = new AbortController();
  try {
    return await unlessStalled(transport(resource, { ...init, signal: control.signal }), patience);
  } catch (error) {
    control.abort();
    throw error;
  }
}

/** Hands a body to `take` chunk by chunk, and waits for what that returns. `false` drops the rest. */
export async function readChunks(
  response: Response,
  patience: Patience,
  take: (chunk: Uint8Array) => unknown,
): Promise<void> {
  const { body } = response;
  if (!body) return void (await take(new Uint8Array(await unlessStalled(response.arrayBuffer(), patience))));
  // The stream's own reader. vConsole gives a chunked body another, which throws at the body's end.
  const reader: ReadableStreamDefaultReader<Uint8Array> = (
    Object.getPrototypeOf(body).getReader ?? body.getReader
  ).call(body);
  try {
    for (let next; !(next = await unlessStalled(reader.read(), patience)).done;) {
      if ((await take(next.value)) === false) return;
    }
  } finally {
    // This rejects only with an error that a read has thrown already.
    reader.cancel().catch(() => undefined);
  }
}

export function joinChunks(chunks: Uint8Array[]): Uint8Array<ArrayBuffer> {
  const bytes = new Uint8Array(chunks.reduce((sum, chunk) => sum + chunk.length, 0));
  chunks.reduce((at, chunk) => (bytes.set(chunk, at), at + chunk.length), 0);
  return bytes;
}
