// The steps that the strategies and the guide's buttons share.
import { abortError } from '../api/errors.js';
import type { CheckedFile, Delivery } from './delivery.js';
import { isSameOrigin } from './links.js';
import { canShare } from './surroundings.js';

/**
 * Follows a link without ever replacing the page, and says whether that took a new tab. A browser navigates to any link
 * that leaves the origin, even by a redirect, so only one that is seen to stay is followed in place.
 */
export async function follow(delivery: Delivery, link: string, filename?: string): Promise<boolean> {
  const staysHere = isSameOrigin(link) && (await delivery.ask(link)) === 'file';
  checkAborted(delivery);
  const name = staysHere ? (filename ?? delivery.core.name(delivery.hints())) : undefined;
  delivery.core.follow(link, name, !staysHere);
  return !staysHere;
}

/** Whether the sheet opened. A person who closes it again has still had it. */
export async function share(file: File): Promise<boolean> {
  if (!canShare(file)) return false;
  try {
    await navigator.share({ files: [file] });
    return true;
  } catch (error) {
    return (error as Error).name === 'AbortError';
  }
}

export function asFile({ bytes, filename, type }: CheckedFile): File {
  return new File([bytes], filename, { type });
}

export function checkAborted(delivery: Delivery): void {
  if (delivery.options.signal?.aborted) throw abortError();
}
