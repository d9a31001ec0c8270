/** `fetch`, which also reads `file:` addresses. In Cordova and its like, only XMLHttpRequest may read those. */
export function request(resource: string | URL | Request, init?: RequestInit): Promise<Response> {
  const url = (resource as Request).url ?? String(resource);
  const here = typeof location === 'object' ? (self.document?.baseURI ?? location.href) : '';
  const isFile = /^file:/i.test(/^[a-z][\w+.-]*:/i.test(url) ? url : here);
  if (!isFile || typeof XMLHttpRequest === 'undefined') return fetch(resource, init);

  return new Promise((resolve, reject) => {
    const reading = new XMLHttpRequest();
    const abort = (): void => {
      reading.abort();
      reject(new DOMException('The request was aborted.', 'AbortError'));
    };
    if (init?.signal?.aborted) return abort();
    init?.signal?.addEventListener('abort', abort);
    reading.open('GET', url);
    reading.responseType = 'arraybuffer';
    reading.onload = () => resolve(new Response(reading.response));
    reading.onerror = () => reject(new TypeError('The file is missing, or this page may not read files.'));
    reading.send();
  });
}
