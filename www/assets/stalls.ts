// Every wait on the network goes through here. The limit is on silence, so a slow transfer never fails.
import { ViewerError } from '../api/errors.js';
import type { LoadOptions } from '../api/types.js';
import { unlessAborted } from './timing.js';

const DEFAULT_TIMEOUT_MS = 45_000;
/** After this much silence a request counts as stalled, and the reader is told. */
const NOTICE_MS = 5000;

export interface Patience extends Pick<LoadOptions, 'signal' | 'stallTimeout' | 'onStall'> {
  /** Shared by requests that a browser or a server may make wait for each other. Progress of one counts for all. */
  queue?: object;
}

/** The queue of the package's own files. They may also wait behind any other request. */
export const ASSETS = {};

/** Ends a stalled wait whose request should be made again at once. */
export class RetryNow extends Error {}

interface Wait {
  queue?: object;
  silentMs: number;
  isStalled?: boolean;
  retry?(): void;
}

const waits = new Set<Wait>();
/** Called whenever a request stalls, moves again or ends. */
export const stallListeners = new Set<() => void>();
let timeoutMs = DEFAULT_TIMEOUT_MS;

export function setStallTimeout(ms: number): void {
  timeoutMs = ms > 0 ? ms : DEFAULT_TIMEOUT_MS;
}

export const stallTimeoutOf = ({ stallTimeout = 0 }: Patience): number => (stallTimeout > 0 ? stallTimeout : timeoutMs);

export const isStalled = (queue: object): boolean => [...waits].some((wait) => wait.isStalled && wait.queue === queue);

/** Progress of one asset counts for all. So if one has stalled, those that were asked for since have not moved either. */
export function retryStalledAssets(): void {
  if (isStalled(ASSETS)) waits.forEach((wait) => wait.retry?.());
}

/** Whether a wait ended for want of an answer. Another request to the same server would only wait as long again. */
export const wasUnanswered = (error: unknown): boolean =>
  error instanceof RetryNow || Boolean((error as ViewerError | undefined)?.waitingFor);

function timeoutError(limitMs: number, waitingFor: 'file' | 'asset'): ViewerError {
  const what = waitingFor === 'file' ? 'the file' : "one of the viewer's own files";
  const message = `No byte of ${what} came for ${limitMs / 1000} seconds. Check the connection and the server, or raise stallTimeout.`;
  return new ViewerError('timeout', message, { waitingFor });
}

function mark(wait: Wait, isStalled: boolean): void {
  if (!wait.isStalled === !isStalled) return;
  wait.isStalled = isStalled;
  stallListeners.forEach((listener) => listener());
}

/** Waits for one step of a transfer, such as its headers or its next chunk. The caller cancels it if this fails. */
export function unlessStalled<T>(
  step: Promise<T>,
  patience: Patience,
  canRetry = patience.queue === ASSETS,
): Promise<T> {
  const { signal, queue, onStall } = patience;
  const limitMs = stallTimeoutOf(patience);
  const tickMs = Math.min(1000, limitMs / 10);
  return new Promise((resolve, reject) => {
    const wait: Wait = { queue, silentMs: 0, retry: canRetry ? () => fail(new RetryNow()) : undefined };
    // Counted in ticks, so that time in which the system has suspended the page counts as one.
    const timer = setInterval(() => {
      wait.silentMs += tickMs;
      if (wait.silentMs >= limitMs) return fail(timeoutError(limitMs, queue === ASSETS ? 'asset' : 'file'));
      if (wait.isStalled || wait.silentMs < Math.min(NOTICE_MS, limitMs / 3)) return;
      mark(wait, true);
      onStall?.();
    }, tickMs);

    function end(): void {
      clearInterval(timer);
      waits.delete(wait);
      mark(wait, false);
    }

    function fail(error: unknown): void {
      end();
      reject(error);
    }

    waits.add(wait);
    unlessAborted(step, signal).then((value) => {
      end();
      for (const other of waits) {
        if (!other.queue || (other.queue !== queue && other.queue !== ASSETS)) continue;
        other.silentMs = 0;
        mark(other, false);
      }
      resolve(value);
    }, fail);
  });
}
