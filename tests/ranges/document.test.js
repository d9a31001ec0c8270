import assert from 'node:assert/strict';
import { after, test } from 'node:test';
import { gzipSync } from 'node:zlib';
import { openDocument } from '../../pkg/index.js';
import { manyPages, onePage, stream } from '../support/pdf.js';
import { Picture } from '../support/picture.js';
import { startSite } from '../support/site.js';
import { specimens } from '../support/specimens.js';
import { fileServer, greyOf, LANDSCAPE_PAGE, PAGES, rewritten, scans } from './scans.js';

const [LARGE, MIDDLING] = [scans(), scans({ pages: 12 })];
const site = await startSite();
after(site.close);

async function open(t, route, options) {
  site.routes['/file.pdf'] = route;
  const doc = await openDocument(`${site.url}/file.pdf`, { ranges: true, ...options });
  t.after(doc.close);
  return doc;
}

async function assertShows(doc, page) {
  assert.equal((await Picture.of(doc, page, 0.1)).at(100, 500)[0], greyOf(page));
  assert.equal(await doc.text(page), `Page ${page}.`);
  assert.deepEqual(doc.warnings, []);
}

const bytesOf = async (doc) => Buffer.from(await (await doc.toPdf()).arrayBuffer());

const LAYOUTS = {
  'as a scanner writes it': () => LARGE,
  'with object streams': () => rewritten(LARGE, '--object-streams=generate'),
  linearised: () => rewritten(LARGE, '--linearize'),
  'linearised, with object streams': () => rewritten(LARGE, '--linearize', '--object-streams=generate'),
  encrypted: () => rewritten(LARGE, '--encrypt', '', 'owner', '256', '--', '--object-streams=generate'),
};

for (const [layout, make] of Object.entries(LAYOUTS)) {
  test(`pages of a 40 MB file come one by one: ${layout}`, async (t) => {
    const server = fileServer(make());
    assert.ok(server.file.length > 40e6);
    const doc = await open(t, server, { httpHeaders: { authorization: 'Bearer a' } });
    await assertShows(doc, 1);
    assert.ok(server.sent < 2e6, `${server.sent} bytes`);
    await Promise.all([assertShows(doc, PAGES), assertShows(doc, 33)]);
    assert.deepEqual((await doc.pageSizes())[LANDSCAPE_PAGE - 1], { width: 842, height: 595 });
    assert.ok(server.sent < 4e6, `${server.sent} bytes`);

    assert.deepEqual(
      (await doc.find('Page 61.')).map(({ page }) => page),
      [61],
    );
    assert.ok(server.sent < server.file.length * 1.1);
    assert.ok(server.headers.every(({ authorization }) => authorization === 'Bearer a'));
    server.status = 404;
    await assertShows(doc, 50);
    assert.ok((await bytesOf(doc)).equals(server.file));
  });
}

test('each specimen gives the same picture by ranges as whole', async (t) => {
  // A comment before the last cross-reference makes the file large, and leaves every offset true.
  for (const { file, bytes } of specimens().filter(({ file }) => file.endsWith('.pdf'))) {
    const end = bytes.lastIndexOf('startxref');
    const padded = Buffer.concat([bytes.subarray(0, end), Buffer.from(`%${' '.repeat(5e6)}\n`), bytes.subarray(end)]);
    const [whole, ranged] = [await openDocument(bytes), await open(t, fileServer(padded))];
    t.after(whole.close);
    assert.ok(ranged.fetchAll, file);
    assert.ok((await Picture.of(ranged)).data.equals((await Picture.of(whole)).data), file);
    assert.deepEqual([await ranged.invoice(), ranged.warnings], [await whole.invoice(), whole.warnings], file);
  }
});

test('long tables and objects, and streams of a wrong length, are followed to their ends', async (t) => {
  const long = await open(t, fileServer(manyPages(30_000)));
  assert.deepEqual([long.numPages, await long.text(29_999), Boolean(long.fetchAll)], [30_000, 'Page 29999', true]);

  const content = `<< /Length 5 >>\nstream\n${' '.repeat(2e6)}0 0 200 200 re f\nendstream`;
  const doc = await open(t, fileServer(onePage(Buffer.from(content), { objects: [stream(Buffer.alloc(5e6))] })));
  assert.deepEqual([(await Picture.of(doc)).at(9, 9), doc.warnings], [[0, 0, 0], []]);
});

test('a file whose cross-reference is wrong is fetched whole, and repaired', async (t) => {
  const moved = Buffer.concat([
    MIDDLING.subarray(0, 9),
    Buffer.from('% a line that moves all objects\n'),
    MIDDLING.subarray(9),
  ]);
  await assertShows(await open(t, fileServer(moved)), 12);
});

test('a small file, and any file without the option, takes one request', async (t) => {
  for (const [file, ranges] of [
    [scans({ pages: 3 }), true],
    [MIDDLING, undefined],
  ]) {
    const server = fileServer(file, { once: true });
    const doc = await open(t, server, { ranges });
    await assertShows(doc, 3);
    assert.deepEqual([server.asked, doc.fetchAll], [[undefined], undefined]);
  }
});

test('where ranges cannot be had, the first request gives the whole file', async (t) => {
  const servers = {
    'a link that works once': fileServer(MIDDLING, { once: true }),
    'a server that ignores Range': fileServer(MIDDLING, { ignoresRange: true }),
    'no validator': fileServer(MIDDLING, { once: true, headers: { etag: '' } }),
    compression: fileServer(gzipSync(MIDDLING, { level: 0 }), { once: true, headers: { 'content-encoding': 'gzip' } }),
  };
  for (const [kind, server] of Object.entries(servers)) {
    const doc = await open(t, server);
    assert.equal(doc.fetchAll, undefined, kind);
    assert.ok((await bytesOf(doc)).equals(MIDDLING), kind);
  }
});

test('a dropped connection is taken up where it stopped', async (t) => {
  const server = fileServer(MIDDLING, { cutAfter: 300_000 });
  const doc = await open(t, server);
  await assertShows(doc, 7);
  const seen = [];
  await doc.fetchAll({ onProgress: ({ loaded, total }) => seen.push(loaded / total) });
  assert.deepEqual([seen.length > 10, seen.at(-1)], [true, 1]);
  assert.ok((await bytesOf(doc)).equals(MIDDLING));
  assert.ok(server.sent < MIDDLING.length * 2);
});

test('a file that changes is never mixed with the old one, and an expired link says so', async (t) => {
  const server = fileServer(MIDDLING);
  const doc = await open(t, server);
  await assertShows(doc, 1);
  Object.assign(server, { file: scans({ pages: 12, heading: 'Leaf' }), etag: '"2"' });
  await assert.rejects(doc.text(7), { code: 'network', message: /changed on the server/ });
  await assert.rejects(doc.toPdf(), { code: 'network' });
  server.status = 403;
  await assert.rejects(doc.text(7), { code: 'http', status: 403 });
  await assertShows(doc, 1);
});

test('closing, or a signal, stops the fetching', async (t) => {
  const doc = await open(t, fileServer(LARGE));
  const stopping = new AbortController();
  await assert.rejects(doc.fetchAll({ signal: stopping.signal, onProgress: () => stopping.abort() }), {
    code: 'aborted',
  });
  await assertShows(doc, 20);
  await assert.rejects(doc.fetchAll({ onProgress: doc.close }), { code: 'aborted' });
});
