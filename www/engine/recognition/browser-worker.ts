import { serveRecognition } from './serve.js';

const scope = self as unknown as Worker;
const handle = serveRecognition((message) => scope.postMessage(message));
scope.onmessage = (event) => handle(event.data);
