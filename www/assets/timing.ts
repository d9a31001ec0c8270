// Waiting, with a deadline or a way to cancel.
import { abortError } from '../api/errors.js';

export const pause = (ms: number): Promise<void> => new Promise((resume) => setTimeout(resume, ms));

/** The result of `work`, or undefined if it has none after `ms`. The work itself goes on. */
export function within<T>(ms: number, work: Promise<T>): Promise<T | undefined> {
  return new Promise((resolve, reject) => {
    const timer = setTimeout(resolve, ms);
    void work.then(resolve, reject).then(() => clearTimeout(timer));
  });
}

const abortListeners = new WeakMap<AbortSignal, Set<() => void>>();

/**
 * Calls `listener` when `signal` aborts, or now if it has, until the function that this returns is called. Listeners
 * share one registration, since Node warns of a leak at eleven, and a document may wait for many more ranges.
 */
export function onAbort(signal: AbortSignal | undefined, listener: () => void): () => void {
  const listeners = (signal && abortListeners.get(signal)) || new Set<() => void>();
  if (signal && !abortListeners.has(signal)) {
    abortListeners.set(signal, listeners);
    signal.addEventListener('abort', () => listeners.forEach((call) => call()));
  }
  if (signal?.aborted) listener();
  listeners.add(listener);
  return () => void listeners.delete(listener);
}

export function unlessAborted<T>(work: Promise<T>, signal?: AbortSignal): Promise<T> {
  return new Promise((resolve, reject) => {
    void work.then(resolve, reject).then(onAbort(signal, () => reject(abortError())));
  });
}

/** Calls `work` with a signal that aborts when any of `signals` does, and when the work has ended. */
export function withSignal<T>(
  signals: (AbortSignal | undefined)[],
  work: (signal: AbortSignal) => Promise<T>,
): Promise<T> {
  const control = new AbortController();
  const abort = (): void => control.abort();
  const undoings = signals.map((signal) => onAbort(signal, abort));
  return work(control.signal).finally(() => [abort, ...undoings].forEach((undo) => undo()));
}
