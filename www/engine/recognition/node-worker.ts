import { parentPort } from 'node:worker_threads';
import { serveRecognition } from './serve.js';

parentPort!.on(
  'message',
  serveRecognition((message) => parentPort!.postMessage(message)),
);
