// The worker fetches a part of the engine with a blocking request, which reports no progress and cannot be cancelled.
// So when one takes long the page requests the part too, which tells a slow transfer from a stalled one.
import { assetError } from '../assets/files.js';
import { platform } from '../assets/platform.js';
import { RetryNow } from '../assets/stalls.js';
import { pause } from '../assets/timing.js';

const SLOW_MS = 3000;
/** The two requests mostly share one transfer, and so end together. */
const GRACE_MS = 1000;

/** The parts that came to the page and not to the worker, by address. Each new worker is given them. */
export const rescuedParts = new Map<string, Uint8Array>();

/**
 * Watches the worker's request for `url`, until the function that it returns is called. If the request is stuck,
 * `giveUp` is called: with the error to report, or with none if a new worker should make the call again.
 */
export function watchPart(url: string, giveUp: (error?: Error) => void): () => void {
  const control = new AbortController();
  const { signal } = control;

  async function fetchToo(): Promise<void> {
    const bytes = new Uint8Array(await (await platform()).read(url, { signal }));
    await pause(GRACE_MS);
    if (signal.aborted) return;
    rescuedParts.set(url, bytes);
    giveUp();
  }

  const fail = (cause: unknown): unknown =>
    signal.aborted || giveUp(cause instanceof RetryNow ? undefined : assetError(url, cause));
  const timer = setTimeout(() => fetchToo().catch(fail), SLOW_MS);
  return () => {
    clearTimeout(timer);
    control.abort();
  };
}
