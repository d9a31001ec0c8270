import { open, readFile } from 'node:fs/promises';
import { availableParallelism } from 'node:os';
import { Worker } from 'node:worker_threads';
import type { Platform } from '../assets/platform.js';
import { fetchKeepingHeadersHome } from './fetch.js';

export const node: Platform = {
  workerFile: 'pkg/node-worker.js',
  cores: availableParallelism,
  fetch: fetchKeepingHeadersHome,

  startWorker(url, listener) {
    // The parent's flags, such as --input-type, may not suit a worker.
    const worker = new Worker(new URL(url), { execArgv: [] });
    worker.on('message', listener.onMessage).on('error', listener.onError);
    return {
      post: (message, transfer) => worker.postMessage(message, transfer),
      setBusy: (busy) => (busy ? worker.ref() : worker.unref()),
      terminate: () => void worker.terminate(),
    };
  },

  async read(url, { range } = {}) {
    if (!range) return new Uint8Array(await readFile(new URL(url))).buffer;
    const file = await open(new URL(url));
    try {
      const bytes = new Uint8Array(range.end - range.start);
      const { bytesRead } = await file.read(bytes, 0, bytes.length, range.start);
      if (bytesRead < bytes.length) throw new Error('it is cut short');
      return bytes.buffer;
    } finally {
      await file.close();
    }
  },
};
