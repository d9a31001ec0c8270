import { serve } from './serve.js';

/** It has no timeout, which would also end a slow transfer. The page watches it: see ../slow-part.ts. */
function download(url: string): ArrayBuffer {
  const request = new XMLHttpRequest();
  request.open('GET', url, false);
  request.responseType = 'arraybuffer';
  request.send();
  if (request.status >= 400) throw new Error(`the server answered ${request.status}`);
  // Every wasm file starts with a zero, whatever type the server gives it.
  if (/html/.test(request.getResponseHeader('content-type') ?? '') && new Uint8Array(request.response)[0] !== 0)
    throw new Error('the server sent a web page in its place');
  return request.response;
}

const scope = self as unknown as Worker;
const handle = serve({
  post: (message, transfer) => scope.postMessage(message, transfer),
  readNow(url) {
    try {
      return download(url);
    } catch {
      return download(url);
    }
  },
});
scope.onmessage = (event) => handle(event.data);
