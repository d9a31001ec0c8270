// A large PDF of scans, and a server that hands it out in each of the ways that real ones do.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pdfOf, stream } from '../support/pdf.js';
import { rangeOf } from '../support/ranges.js';

export const PAGES = 80;
export const LANDSCAPE_PAGE = 40;
/** Each page's picture is of one grey, which tells the page. */
export const greyOf = (page) => page * 3;

/** 40 MB. Each page's object lies between its picture and the next, as a scanner writes them. */
export function scans({ pages = PAGES, heading = 'Page' } = {}) {
  const numbers = Array.from({ length: pages }, (_, index) => index + 1);
  return pdfOf([
    '<< /Type /Catalog /Pages 2 0 R >>',
    `<< /Type /Pages /Count ${pages} /Kids [${numbers.map((page) => `${3 + 3 * page} 0 R`).join(' ')}] >>`,
    '<< /Type /Font /Subtype /Type1 /BaseFont /Helvetica >>',
    ...numbers.flatMap((page) => [
      stream(
        Buffer.alloc(500 * 1000, greyOf(page)),
        '/Subtype /Image /Width 500 /Height 1000 /ColorSpace /DeviceGray /BitsPerComponent 8',
      ),
      stream(`q 595 0 0 500 0 0 cm /Scan Do Q BT /F 24 Tf 72 540 Td (${heading} ${page}.) Tj ET`),
      `<< /Type /Page /Parent 2 0 R /MediaBox [0 0 ${page === LANDSCAPE_PAGE ? '842 595' : '595 842'}] /Contents ${2 + 3 * page} 0 R
        /Resources << /Font << /F 3 0 R >> /XObject << /Scan ${1 + 3 * page} 0 R >> >> >>`,
    ]),
  ]);
}

/** The same file as qpdf writes it with these flags. */
export function rewritten(file, ...flags) {
  const folder = mkdtempSync(join(tmpdir(), 'scans-'));
  try {
    writeFileSync(join(folder, 'in.pdf'), file);
    execFileSync('qpdf', ['--compress-streams=n', ...flags, '--', 'in.pdf', 'out.pdf'], { cwd: folder });
    return readFileSync(join(folder, 'out.pdf'));
  } finally {
    rmSync(folder, { recursive: true });
  }
}

const CHUNK_BYTES = 64 * 1024;

/**
 * A route, which counts in `sent` and lists each request's Range in `asked`. Its `file`, `etag` and `status` may be
 * changed later, and long answers wait for its promise `hold`. `cutAfter` drops each connection after that many bytes.
 */
export function fileServer(file, { ignoresRange, once, headers, cutAfter = Infinity } = {}) {
  const route = async (request, response) => {
    route.asked.push(request.headers.range);
    route.headers.push(request.headers);
    if (route.status || (once && route.asked.length > 1)) return response.writeHead(route.status ?? 403).end();
    const answer = rangeOf(ignoresRange ? { headers: {} } : request, route.file);
    const { status, body } = answer;
    response.writeHead(status, {
      'accept-ranges': 'bytes',
      etag: route.etag,
      'content-length': body.length,
      ...answer.headers,
      ...headers,
    });
    for (let at = 0; at < body.length && !response.destroyed; at += CHUNK_BYTES) {
      if (at >= cutAfter) return response.destroy();
      const chunk = body.subarray(at, at + CHUNK_BYTES);
      route.sent += chunk.length;
      if (at > 2e6) await route.hold;
      await new Promise((resume) => response.write(chunk, resume));
      // A loopback socket would swallow megabytes of a plain request that nobody reads. This one waits, as a slow link does.
      if (status === 200 && at > 1e6 && at < 1e6 + CHUNK_BYTES && !ignoresRange && !once) await untilClosed(response);
    }
    response.end();
  };
  return Object.assign(route, { file, etag: '"1"', sent: 0, asked: [], headers: [] });
}

const untilClosed = (response) => response.destroyed || new Promise((resume) => response.once('close', resume));
