// Serves the demo, and the files of the checkout that it uses.
import { createServer } from 'node:http';
import { root, sendFile } from './files.js';

const PUBLIC = /^\/(www|pkg|fonts|cmaps|tests\/specimens|\.cache\/(demo|ocr))\//;

/** @param {(path: string, response: import('node:http').ServerResponse) => boolean} [intercept] says whether it answered */
export function serveDemo(intercept) {
  const server = createServer((request, response) => {
    const { pathname } = new URL(request.url, 'http://localhost');
    if (intercept?.(pathname, response)) return;
    if (pathname === '/') response.writeHead(302, { location: '/www/' }).end();
    else if (PUBLIC.test(pathname)) sendFile(root, pathname, response);
    else response.writeHead(404).end('Not found');
  });
  const host = process.env.HOST ?? '127.0.0.1';
  server.on('listening', () => console.log(`The demo is at http://${host}:${server.address().port}/www/`));
  // If the usual port is taken, any free one will do.
  server.once('error', () => server.listen(0, host)).listen(Number(process.env.PORT ?? 8080), host);
}
