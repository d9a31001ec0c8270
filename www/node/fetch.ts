// Node's fetch drops only Authorization and cookies at a redirect to another origin. A token in any other header,
// such as X-Access-Token, would go along.
import type { Fetch } from '../assets/request.js';

const REDIRECTS = [301, 302, 303, 307, 308];
/** As in the Fetch standard. */
const MAX_REDIRECTS = 20;
/** These describe what is asked for, and not who asks. */
const HARMLESS_HEADERS = ['range', 'content-type'];

/** `fetch`, except that the caller's headers stay with the origin that they were meant for. */
export const fetchKeepingHeadersHome: Fetch = async (resource, init) => {
  const first = new Request(resource, init);
  if (first.redirect !== 'follow' || first.headers.keys().next().done) return fetch(first, init);

  let { url, method } = first;
  let headers = [...first.headers];
  let body = first.body && (await first.arrayBuffer());
  for (let redirects = 0; redirects <= MAX_REDIRECTS; redirects++) {
    const response = await fetch(url, { ...init, method, headers, body, redirect: 'manual' });
    const location = REDIRECTS.includes(response.status) && response.headers.get('location');
    if (!location) return Object.defineProperty(response, 'redirected', { value: redirects > 0 });
    await response.body?.cancel();
    // A header's bytes come as Latin-1, and a server may write a name in raw UTF-8.
    const next = new URL(Buffer.from(location, 'latin1').toString(), url);
    if (!/^https?:$/.test(next.protocol)) throw new TypeError('it redirects to an address that is not http or https');
    if (next.origin !== new URL(url).origin) headers = headers.filter(([name]) => HARMLESS_HEADERS.includes(name));
    if (response.status === 303 || (response.status < 303 && method === 'POST')) {
      [method, body] = ['GET', null];
      headers = headers.filter(([name]) => name !== 'content-type');
    }
    url = next.href;
  }
  throw new TypeError(`it redirects more than ${MAX_REDIRECTS} times`);
};
