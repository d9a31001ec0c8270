// POST a PDF or OFD file, and get a page of it back as a picture:
//   curl --data-binary @invoice.pdf 'http://127.0.0.1:3000/?page=1&width=1600&type=png' -o invoice.png
// Or get all of it as a PDF, which WeChat can open where it cannot open an OFD:
//   curl --data-binary @invoice.ofd 'http://127.0.0.1:3000/?type=pdf' -o invoice.pdf
import { createServer } from 'node:http';
import { openDocument, ViewerError } from 'fapiao-viewer';

const MAX_BYTES = 20 * 1024 * 1024;
const MAX_WIDTH = 4000;

class Refusal extends Error {
  /** @param {number} status @param {string} message */
  constructor(status, message) {
    super(message);
    this.status = status;
  }
}

/** @param {import('node:http').IncomingMessage} request */
async function readBody(request) {
  const chunks = [];
  let size = 0;
  for await (const chunk of request.iterator({ destroyOnReturn: false })) {
    if ((size += chunk.length) > MAX_BYTES) throw new Refusal(413, 'The file is over 20 MB.');
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}

/** @param {import('node:http').IncomingMessage} request @param {import('node:http').ServerResponse} response */
async function sendCopy(request, response) {
  if (request.method !== 'POST') throw new Refusal(405, 'POST a PDF or OFD file to /?page=1&width=1600&type=png');
  const query = new URL(request.url, 'http://localhost').searchParams;
  const width = Number(query.get('width') ?? 1600);
  if (!(width >= 1 && width <= MAX_WIDTH)) throw new Refusal(400, `The width is from 1 to ${MAX_WIDTH}.`);
  const type = /^jpe?g$/.test(query.get('type')) ? 'image/jpeg' : 'image/png';
  const watermark = query.get('watermark') ?? undefined;

  const doc = await openDocument(await readBody(request));
  try {
    const copy = await (query.get('type') === 'pdf'
      ? doc.toPdf({ watermark })
      : doc.pageImage(Number(query.get('page') ?? 1), { width, type, watermark }));
    // A warning means that something is missing from the copy.
    response.writeHead(200, { 'content-type': copy.type, 'x-pages': doc.numPages, 'x-warnings': doc.warnings.length });
    response.end(Buffer.from(await copy.arrayBuffer()));
  } finally {
    await doc.close();
  }
}

/** @param {Error} error */
function statusOf(error) {
  if (error instanceof Refusal) return error.status;
  if (error instanceof RangeError) return 400;
  return error instanceof ViewerError && error.code !== 'asset' ? 422 : 500;
}

const server = createServer((request, response) => {
  sendCopy(request, response).catch((error) => {
    const status = statusOf(error);
    if (status === 500) console.error(error);
    request.resume();
    response.writeHead(status, { 'content-type': 'application/json' });
    response.end(
      JSON.stringify(status === 500 ? { message: 'The server failed.' } : { code: error.code, message: error.message }),
    );
  });
});
server.listen(Number(process.env.PORT ?? 3000), '127.0.0.1', () => {
  console.log(`Listening at http://127.0.0.1:${server.address().port}/`);
});
