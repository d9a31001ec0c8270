import { ViewerError } from '../api/errors.js';
import { importForNode, isNode } from './address.js';
import { fetchOrRead, joinChunks, readChunks, send, type Fetch } from './request.js';
import { ASSETS, wasUnanswered, type Patience } from './stalls.js';

/** The end is not included. */
export interface ByteRange {
  start: number;
  end: number;
}

export interface WorkerPort<Sent> {
  post(message: Sent, transfer: ArrayBuffer[]): void;
  /** In Node, an idle worker must not keep the process alive. */
  setBusy?(busy: boolean): void;
  terminate(): void;
}

export interface WorkerListener<Received> {
  onMessage(message: Received): void;
  /** The script did not load, or the thread died. */
  onError(): void;
}

/** What differs between a browser and Node. */
export interface Platform {
  workerFile: string;
  cores(): number;
  startWorker<Sent, Received>(url: string, listener: WorkerListener<Received>): WorkerPort<Sent>;
  /** Reads one of the package's files. Gives all of it in place of a range if its server does. */
  read(url: string, options?: Patience & { range?: ByteRange; cache?: RequestCache }): Promise<ArrayBuffer>;
  /** Requests a document. */
  fetch: Fetch;
}

export { isNode };

const browser: Platform = {
  workerFile: 'pkg/worker.js',
  cores: () => navigator.hardwareConcurrency,
  fetch: fetchOrRead,

  startWorker(url, listener) {
    if (typeof Worker === 'undefined') {
      throw new ViewerError(
        'unsupported-browser',
        'This browser has no Web Workers. Download the file, or use another browser.',
      );
    }
    // A worker's own script must be of the page's origin, but it may import one that is not. In a sandbox or a
    // micro-frontend, `location` is not where the code runs.
    const foreign = !url.startsWith(`${self.origin}/`) || url.startsWith('file:');
    const relay =
      foreign && URL.createObjectURL(new Blob([`importScripts(${JSON.stringify(url)})`], { type: 'text/javascript' }));
    let worker: Worker;
    /** Kept until the script answers, so that one that did not load gets a second try. */
    let unanswered: unknown[] | undefined = [];
    const start = (): void => {
      worker = new Worker(relay || url);
      worker.onmessage = (event) => {
        unanswered = undefined;
        listener.onMessage(event.data);
      };
      worker.onerror = (event) => {
        event.preventDefault();
        const again = unanswered;
        unanswered = undefined;
        if (!again) return listener.onError();
        worker.terminate();
        start();
        for (const message of again) worker.postMessage(message);
      };
    };
    start();
    return {
      post(message, transfer) {
        unanswered?.push(message);
        worker.postMessage(message, unanswered ? [] : transfer);
      },
      terminate() {
        unanswered = undefined;
        worker.terminate();
        if (relay) URL.revokeObjectURL(relay);
      },
    };
  },

  async read(url, { range, cache, ...options } = {}) {
    const patience = { queue: ASSETS, ...options };
    const bytes = range && /^http/.test(url) && `${range.start}-${range.end - 1}`;
    // A browser's cache lets only one request at a time at an address, so each range has an address of its own.
    const address = bytes ? `${url}${url.includes('?') ? '&' : '?'}bytes=${bytes}` : url;
    const headers = bytes ? { range: `bytes=${bytes}` } : undefined;
    const response = await send(address, { cache, headers }, patience).catch((error) => {
      throw wasUnanswered(error)
        ? error
        : new Error('the connection failed, or CORS headers or the connect-src policy forbid it');
    });
    if (!response.ok) throw new Error(`the server answered ${response.status}`);
    const chunks: Uint8Array[] = [];
    await readChunks(response, patience, (chunk) => chunks.push(chunk));
    const body = joinChunks(chunks).buffer;
    if (response.status === 206 && body.byteLength !== (range && range.end - range.start))
      throw new Error('the server sent other bytes than were asked for');
    // Some servers give this type to every file that they do not know.
    const isTypedAsPage = /html/.test(response.headers.get('content-type') ?? '');
    if (isTypedAsPage && /^\s*</.test(new TextDecoder().decode(body.slice(0, 256))))
      throw new Error('the server sent a web page in its place');
    return body;
  },
};

export async function platform(): Promise<Platform> {
  return isNode ? ((await importForNode('pkg/node-platform.js')) as { node: Platform }).node : browser;
}
