// A file on a server, which is fetched a range at a time into one buffer.
import { abortError, messageOf, ViewerError } from '../../api/errors.js';
import type { FetchAllOptions, Progress } from '../../api/types.js';
import { readChunks } from '../../assets/request.js';
import { stallTimeoutOf, unlessStalled, type Patience } from '../../assets/stalls.js';
import { unlessAborted } from '../../assets/timing.js';
import { fetchFile, isBusy } from '../body.js';
import { Busy } from './busy.js';
import { gapsIn, joinSpans, type Span } from './spans.js';

/** The waits before each new try, when a request has brought nothing. */
const RETRY_DELAYS_MS = [200, 1000, 3000];
/** To fetch this much again is quicker than a further request. */
const BRIDGE_BYTES = 128 * 1024;

interface Transfer {
  span: Span;
  /** A page does not wait for such a one to get round to it. */
  isOfWholeFile: boolean;
  /** Gives its failure, if it had one. */
  ended: Promise<unknown>;
}

/** What tells one version of a file from another; empty if the server gives nothing of the kind. */
export const validatorOf = ({ headers }: Response): string =>
  (headers.get('etag') ?? '') + (headers.get('last-modified') ?? '');

export class RemoteFile {
  /** The system gives it memory only as it is filled. */
  readonly bytes: Uint8Array<ArrayBuffer>;
  /** Whether the server no longer gives this file, so that only a new start can help. */
  isGone = false;
  private held: Span[] = [];
  /** When the wait ends that the server last asked for. It holds for every range. */
  private busyUntil = 0;
  private readonly transfers = new Set<Transfer>();
  private readonly listeners = new Set<(progress: Progress) => void>();

  constructor(
    private readonly request: Request,
    private readonly validator: string,
    length: number,
    private readonly patience: Patience,
  ) {
    this.bytes = new Uint8Array(length);
  }

  get isComplete(): boolean {
    return gapsIn(this.held, [0, this.bytes.length]).length === 0;
  }

  /** Takes bytes that have come, by whatever request. */
  add(start: number, chunk: Uint8Array): void {
    this.bytes.set(chunk, start);
    this.held = joinSpans([...this.held, [start, start + chunk.length]]);
    const loaded = this.held.reduce((sum, [from, to]) => sum + to - from, 0);
    this.listeners.forEach((listener) => listener({ loaded, total: this.bytes.length }));
  }

  async fetchAll({ signal, onProgress }: FetchAllOptions = {}): Promise<void> {
    const listener = (progress: Progress): void => onProgress?.(progress);
    this.listeners.add(listener);
    try {
      await this.fetch([0, this.bytes.length], signal, true);
    } finally {
      this.listeners.delete(listener);
    }
  }

  /** Fetches what is lacking of a span. A dropped connection is resumed where it stopped. */
  async fetch(span: Span, signal?: AbortSignal, isOfWholeFile = false): Promise<void> {
    const nextGap = (): Span | undefined => joinSpans(gapsIn(this.held, span), BRIDGE_BYTES)[0];
    let [failures, delayMs, waitedMs] = [0, 0, 0];
    for (let gap; (gap = nextGap());) {
      const waitMs = Math.max(delayMs, this.busyUntil - Date.now());
      if (waitMs > 0) await this.wait(waitMs, signal);
      if (signal?.aborted) throw abortError();
      const fault = await this.join(gap, signal, isOfWholeFile);
      if (fault instanceof ViewerError && fault.code !== 'aborted') throw fault;
      // What is left is an abort, perhaps of another's transfer, or a failure that may pass.
      if (fault instanceof ViewerError || nextGap()?.[0] !== gap[0]) {
        failures = delayMs = waitedMs = 0;
        continue;
      }
      const askedMs = fault instanceof Busy ? fault.waitMs : 0;
      delayMs = Math.max(RETRY_DELAYS_MS[failures++], askedMs);
      waitedMs += askedMs;
      if (failures > RETRY_DELAYS_MS.length || waitedMs >= stallTimeoutOf(this.patience)) throw rangeError(fault);
      this.busyUntil = Math.max(this.busyUntil, Date.now() + askedMs);
    }
  }

  /** One request. Unless `mayBeWhole`, a server that answers with the whole file has failed. */
  async transfer([start, end]: Span, signal?: AbortSignal, mayBeWhole = true): Promise<void> {
    // Chromium's cache lets only one request for an address run at a time.
    const options = { ...this.patience, signal, cache: 'no-store' as const };
    const request = this.request.clone();
    request.headers.set('range', `bytes=${start}-${end - 1}`);
    const response = await fetchFile(request, options);
    let at: number;
    try {
      at = this.startOf(response, mayBeWhole);
    } catch (error) {
      response.body?.cancel().catch(() => undefined);
      throw error;
    }
    await readChunks(response, options, (chunk) => {
      this.add(at, chunk);
      at += chunk.length;
    });
  }

  /** Waits for the transfer that brings the start of a gap, beginning one if there is none. Gives its failure. */
  private join(gap: Span, signal: AbortSignal | undefined, isOfWholeFile: boolean): Promise<unknown> {
    const brings = ({ span, isOfWholeFile: isLong }: Transfer): boolean =>
      span[0] <= gap[0] && gap[0] < span[1] && isLong <= isOfWholeFile;
    const other = [...this.transfers].find(brings);
    if (other) return unlessAborted(other.ended, signal).catch((abort) => abort);
    const ended = this.transfer(gap, signal)
      .catch((cause) => cause)
      .finally(() => this.transfers.delete(own));
    const own: Transfer = { span: gap, isOfWholeFile, ended };
    this.transfers.add(own);
    return ended;
  }

  /** A long wait is a stall to the reader, so it is reported as one. */
  private wait(ms: number, signal?: AbortSignal): Promise<unknown> {
    let timer: ReturnType<typeof setTimeout>;
    const waiting = new Promise((resume) => (timer = setTimeout(resume, ms)));
    return unlessStalled(waiting, { ...this.patience, signal, stallTimeout: Infinity }).finally(() =>
      clearTimeout(timer),
    );
  }

  /** Where the body of an answer belongs, if it is of this very file. */
  private startOf(response: Response, mayBeWhole: boolean): number {
    const { status, headers } = response;
    if (isBusy(response)) throw new Busy(response);
    const range = /^bytes (\d+)-\d+\/(\d+)$/.exec(headers.get('content-range') ?? '');
    const [start, length] =
      status === 206 ? [range?.[1], range?.[2]] : [0, mayBeWhole && headers.get('content-length')];
    if (response.ok && Number(length) === this.bytes.length && validatorOf(response) === this.validator)
      return Number(start);
    this.isGone = true;
    if (response.ok || status === 416)
      throw new ViewerError('network', 'The file changed on the server while it was being read. Open it again.');
    const advice = 'If its link has expired, open it with a new one.';
    throw new ViewerError('http', `The server answered ${status} in place of a part of the file. ${advice}`, {
      status,
    });
  }
}

function rangeError(fault: unknown): ViewerError {
  const failure = `A part of the file could not be fetched (${messageOf(fault ?? 'no bytes came')}).`;
  return fault instanceof Busy
    ? new ViewerError('http', `${failure} Try again later.`, { status: fault.status })
    : new ViewerError('network', `${failure} Check the connection.`);
}
