// Which addresses may be shown to a person or handed to another program. Needs no WebAssembly.
import type { LoadOptions, Source } from '../api/types.js';
import { headerPairs } from '../document/headers.js';
import { isA, isAddress } from '../document/source.js';

/** Stands in for the page's address on a server, where a plan can be asked for too. */
const NO_PAGE = 'https://page.invalid';

/** A link for another program. */
export interface OutsideLink {
  url?: string;
  /** Without a `url`: there is `none`, or that is `unknown` because a server gave no answer. */
  outcome: 'public' | 'own' | 'none' | 'unknown';
}

/** The absolute form of an http or https address. One that holds a password is not for showing. */
export function webUrl(address: unknown): string | undefined {
  if (!address || typeof address === 'function') return undefined;
  try {
    const url = new URL(String(address), typeof document === 'undefined' ? NO_PAGE : document.baseURI);
    return /^https?:$/.test(url.protocol) && !url.username && !url.password ? url.href : undefined;
  } catch {
    return undefined;
  }
}

export function isSameOrigin(url: string): boolean {
  return new URL(url).origin === (typeof document === 'undefined' ? NO_PAGE : self.origin);
}

/** The source's own address, if following it is the same as fetching the source. */
export function ownLink(source: Source, { httpHeaders, withCredentials }: LoadOptions): string | undefined {
  if (withCredentials || headerPairs(httpHeaders).length > 0 || !isAddress(source)) return undefined;
  if (!isA<Request>(source, 'Request')) return webUrl(source);
  const isPlainRequest = source.method === 'GET' && source.credentials !== 'include';
  return isPlainRequest && source.headers.keys().next().done ? webUrl(source.url) : undefined;
}

/** The link to offer for a source, if there is one. Never a `blob:` URL. */
export function plainLink(source: Source, options: LoadOptions & { publicUrl?: unknown }): string | undefined {
  return webUrl(options.publicUrl) ?? ownLink(source, options);
}
