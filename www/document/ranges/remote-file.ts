// A file on a server, which is fetched a range at a time into one buffer.
import { abortError, messageOf, ViewerError } from '../../api/errors.js';
import type { FetchAllOptions, Progress } from '../../api/types.js';
import { readerOf } from '../body.js';
import { gapsIn, joinSpans, type Span } from './spans.js';

/** The waits before each new try, when a connection has dropped and brought nothing. */
const RETRY_DELAYS_MS = [200, 1000, 3000];
/** To fetch this much again is quicker than a further request. */
const BRIDGE_BYTES = 128 * 1024;

interface Transfer {
  span: Span;
  /** A page does not wait for such a one to get round to it. */
  isOfWholeFile: boolean;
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
  private readonly transfers = new Set<Transfer>();
  private readonly listeners = new Set<(progress: Progress) => void>();

  constructor(
    private readonly request: Request,
    private readonly validator: string,
    length: number,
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

  /** Fetches what is lacking of a span. A dropped connection is taken up where it stopped. */
  async fetch(span: Span, signal?: AbortSignal, isOfWholeFile = false): Promise<void> {
    const nextGap = (): Span | undefined => joinSpans(gapsIn(this.held, span), BRIDGE_BYTES)[0];
    for (let gap, failures = 0; (gap = nextGap());) {
      if (signal?.aborted) throw abortError();
      const [start] = gap;
      const brings = (other: Transfer): boolean =>
        other.span[0] <= start && start < other.span[1] && other.isOfWholeFile <= isOfWholeFile;
      const other = [...this.transfers].find(brings);
      if (other) {
        await untilAborted(other.ended, signal);
        continue;
      }
      const own = { span: gap, isOfWholeFile, ended: this.transfer(gap, signal).catch((cause) => cause) };
      this.transfers.add(own);
      const fault = await own.ended.finally(() => this.transfers.delete(own));
      if (fault instanceof ViewerError) throw fault;
      if (signal?.aborted || nextGap()?.[0] !== start) failures = 0;
      else if (failures < RETRY_DELAYS_MS.length) await untilAborted(pause(RETRY_DELAYS_MS[failures++]), signal);
      else
        throw new ViewerError(
          'network',
          `A part of the file could not be fetched (${messageOf(fault ?? 'no bytes came')}). Check the connection.`,
        );
    }
  }

  /** One request. Unless `mayBeWhole`, a server that answers with the whole file has failed. */
  async transfer([start, end]: Span, signal?: AbortSignal, mayBeWhole = true): Promise<void> {
    const { referrer, referrerPolicy } = this.request;
    // Chromium's cache lets only one request for an address run at a time.
    const request = new Request(this.request, { cache: 'no-store', signal: signal ?? null, referrer, referrerPolicy });
    request.headers.set('range', `bytes=${start}-${end - 1}`);
    const response = await fetch(request);
    const reader = readerOf(response)!;
    try {
      let at = this.startOf(response, mayBeWhole);
      for (let next; !(next = await reader.read()).done; at += next.value.length) this.add(at, next.value);
    } finally {
      reader?.cancel().catch(() => undefined);
    }
  }

  /** Where the body of an answer belongs, if it is of this very file. */
  private startOf(response: Response, mayBeWhole: boolean): number {
    const { status, headers } = response;
    if (status >= 500) throw new Error(`the server answered ${status}`);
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

const pause = (ms: number): Promise<void> => new Promise((resume) => setTimeout(resume, ms));

function untilAborted(work: Promise<unknown>, signal?: AbortSignal): Promise<void> {
  return new Promise((resume) => {
    const end = (): void => resume(signal?.removeEventListener('abort', end));
    signal?.addEventListener('abort', end);
    work.then(end);
  });
}
