// A large PDF is read by Range requests. Its first request is a plain one, which is given up only once a second has
// shown that ranges work. So a link that works once, or a server that only claims to take ranges, still gives the file.
import { lazily } from '../assets/lazily.js';
import { within, withSignal } from '../assets/timing.js';
import { MAX_FILE_BYTES, readBody, type FetchOptions } from './body.js';
import type { LoadedFile } from './source.js';

/** Up to here one request is quicker than the several that ranges take. */
const SMALL_FILE_BYTES = 4 * 1024 * 1024;
/** A PDF's header is within this many bytes of its start. */
const HEADER_BYTES = 1024;
/** The first page mostly lies near the start, so the first response is read this far while the probe is under way. */
const HEAD_BYTES = 768 * 1024;
/** Then it rests, but no longer than this: a server that answers one request at a time is waiting for its end. */
const REST_MS = 1500;

export function suitsRanges({ status, headers }: Response): boolean {
  const length = Number(headers.get('content-length'));
  const isPlain = status === 200 && !headers.get('content-encoding');
  return isPlain && headers.get('accept-ranges') === 'bytes' && length > SMALL_FILE_BYTES && length <= MAX_FILE_BYTES;
}

/** Gives a file that is read by ranges or the whole response, whichever is ready first. */
export function readLargeFile(response: Response, request: Request, options: FetchOptions): Promise<LoadedFile> {
  const race = (signal: AbortSignal): Promise<LoadedFile> =>
    new Promise((resolve, reject) => {
      const shared = { ...options, signal, queue: options.queue ?? request };
      let probe: Promise<void> | undefined;
      let rest: Promise<void> | undefined;
      readBody(response, shared, (chunks, loaded) => {
        if (loaded < HEADER_BYTES) return;
        probe ??= lazily(import('./ranges/index.js'))
          .then(({ switchToRanges }) => switchToRanges(response, request, chunks, shared))
          // Where ranges fail, for whatever reason, the first response decides the outcome.
          .then(
            (file) => file && resolve(file),
            () => undefined,
          );
        return loaded >= HEAD_BYTES && (rest ??= within(REST_MS, probe));
      }).then(
        (bytes) => resolve({ bytes }),
        // Ranges can take over from a connection that was dropped.
        (error) => Promise.resolve(error.waitingFor || probe).then(() => reject(error)),
      );
    });
  return withSignal([options.signal], race);
}
