// Finds a link for another program, which has none of the page's cookies or headers.
import { within } from '../assets/timing.js';
import { TAP_MS, type Delivery } from './delivery.js';
import { isSameOrigin, type OutsideLink } from './links.js';

/** `publicUrl`, or else the file's own address if that is seen to work without cookies. */
export async function findOutsideLink(delivery: Delivery): Promise<OutsideLink> {
  const making = delivery.publicUrl();
  const early = await within(TAP_MS, making);
  if (early?.url) return early;
  const checking = checkOwnLink(delivery);
  const first = await Promise.race([making, checking]);
  if (first.url) return first;
  const both = await Promise.all([making, checking]);
  return both.find(({ url }) => url) ?? both.find(({ outcome }) => outcome === 'unknown') ?? first;
}

async function checkOwnLink(delivery: Delivery): Promise<OutsideLink> {
  const { link: url, isLoaded, options } = delivery;
  if (!url) return { outcome: 'none' };
  const ask = (init?: RequestInit): ReturnType<Delivery['probe']> =>
    delivery.probe(url, { credentials: 'omit', cache: 'no-store', ...init }, options.stallTimeout);
  const answer = await ask();
  if (answer === 'file' || answer === 'foreign-file') return { url, outcome: 'own' };
  if (answer !== 'unreadable') return { outcome: answer === 'other' ? 'none' : 'unknown' };

  const isHere = isSameOrigin(url);
  // A script cannot tell a link that lacks CORS from a dead one, and a browser needs no CORS.
  if (!isLoaded && !isHere && navigator.onLine) return { url, outcome: 'own' };
  if ((await ask(isHere ? { redirect: 'manual' } : { mode: 'no-cors' })) !== 'opaque') return { outcome: 'unknown' };
  // If the page could read it and a stranger cannot, the stranger was sent to a login on another origin.
  return isLoaded ? { outcome: 'none' } : { url, outcome: 'own' };
}
