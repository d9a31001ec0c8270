// A site that compresses with brotli or answers a Range, counts what it sends, and can imitate a slow line.
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as wait } from 'node:timers/promises';
import { brotliCompressSync, constants } from 'node:zlib';
import { contentType } from '../../scripts/lib/files.js';
import { rangeOf } from './ranges.js';
import { root, startSite } from './site.js';

const PACKET_BYTES = 16_384;
/** What a CDN uses for files that it compresses ahead of time lies between this and 11. */
const BROTLI = { params: { [constants.BROTLI_PARAM_QUALITY]: 9 } };

/**
 * `documents` maps paths to bytes, which are sent as they are and not counted. `site.sent` lists the rest as
 * `{ path, bytes }`. Setting `site.line` to `{ bytesPerMs, latencyMs }` sends everything down one shared line.
 */
export async function startMeteredSite(documents = {}) {
  const [contents, compressed] = [new Map(), new Map()];
  let lineFreeAt = 0;

  async function send(response, body) {
    response.setHeader('content-length', body.length).setHeader('cache-control', 'max-age=600');
    // A browser keeps a range only of a file that has a validator.
    response.setHeader('etag', '"1"');
    if (!site.line) return response.end(body);
    const { bytesPerMs, latencyMs } = site.line;
    await wait(latencyMs);
    for (let start = 0; start < body.length; start += PACKET_BYTES) {
      const packet = body.subarray(start, start + PACKET_BYTES);
      lineFreeAt = Math.max(lineFreeAt, performance.now()) + packet.length / bytesPerMs;
      await wait(lineFreeAt - performance.now());
      response.write(packet);
    }
    response.end();
  }

  function contentOf(path) {
    if (!contents.has(path)) contents.set(path, readFileSync(join(root, path)));
    return contents.get(path);
  }

  function compressedAnswer(path) {
    if (!compressed.has(path)) compressed.set(path, brotliCompressSync(contentOf(path), BROTLI));
    return { status: 200, headers: { 'content-encoding': 'br' }, body: compressed.get(path) };
  }

  function routeFor(path) {
    if (documents[path]) return (_, response) => send(response, documents[path]);
    if (path === '/' || !existsSync(join(root, path))) return undefined;
    return (request, response) => {
      const { status, headers, body } = request.headers.range
        ? rangeOf(request, contentOf(path))
        : compressedAnswer(path);
      site.sent.push({ path, bytes: body.length });
      response.statusCode = status;
      return send(response.setHeaders(new Headers({ 'content-type': contentType(path), ...headers })), body);
    };
  }

  const site = { ...(await startSite(routeFor)), sent: [], line: undefined };
  return site;
}
