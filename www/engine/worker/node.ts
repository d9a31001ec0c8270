import { readFileSync } from 'node:fs';
import { parentPort } from 'node:worker_threads';
import { serve } from './serve.js';

const port = parentPort!;
port.on(
  'message',
  serve({
    post: (message, transfer) => port.postMessage(message, transfer),
    readNow: (url) => readFileSync(new URL(url)),
  }),
);
