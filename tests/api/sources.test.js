import assert from 'node:assert/strict';
import { after, test } from 'node:test';
import { gzipSync } from 'node:zlib';
import { openDocument } from '../../pkg/index.js';
import { launchChromium, openPage } from '../support/browser.js';
import { startSite } from '../support/site.js';
import { specimenBytes } from '../support/specimens.js';

const bytes = specimenBytes('multi-page.pdf');
const site = await startSite({
  '/file': (_, response) => response.end(bytes),
  '/gzip': (_, response) => response.setHeader('content-encoding', 'gzip').end(gzipSync(bytes)),
  '/gzip-sized': (_, response) => {
    // Stored, so that the stated length is more than the file's.
    const body = gzipSync(bytes, { level: 0 });
    response.writeHead(200, { 'content-encoding': 'gzip', 'content-length': body.length }).end(body);
  },
  '/anonymous': (request, response) =>
    request.headers.authorization ? response.writeHead(401).end() : response.end(bytes),
  '/token': (request, response) =>
    request.headers.authorization === 'Bearer a' ? response.end(bytes) : response.writeHead(401).end(),
  '/stalled': (_, response) =>
    response.writeHead(200, { 'content-length': bytes.length }).write(bytes.subarray(0, 2000)),
  '/cut': (_, response) =>
    response
      .writeHead(200, { 'content-length': bytes.length })
      .write(bytes.subarray(0, 2000), () => response.destroy()),
  '/referrer': (request, response) => (request.headers.referer ? response.writeHead(400).end() : response.end(bytes)),
  '/part': (_, response) =>
    response.writeHead(206, { 'content-range': `bytes 0-1999/${bytes.length}` }).end(bytes.subarray(0, 2000)),
  '/part-unstated': (_, response) => response.writeHead(206).end(bytes.subarray(0, 2000)),
  '/all-parts': (_, response) =>
    response.writeHead(206, { 'content-range': `bytes 0-${bytes.length - 1}/${bytes.length}` }).end(bytes),
  '/all-parts-unstated': (_, response) => response.writeHead(206).end(bytes),
  '/huge': (_, response) => response.writeHead(200, { 'content-length': 2 ** 28 + 1 }).write(bytes),
});
const otherOrigin = await startSite({
  '/closed': (_, response) => response.end(bytes),
  '/cookie': (request, response) => {
    response.setHeader('access-control-allow-origin', site.url).setHeader('access-control-allow-credentials', 'true');
    return request.headers.cookie === 'user=a' ? response.end(bytes) : response.writeHead(403).end();
  },
});
const browser = await launchChromium();
const page = await openPage(browser, site);
after(() => browser.close().then(site.close).then(otherOrigin.close));

await page.evaluate(() => {
  window.outcome = (source, options) =>
    window.lib.openDocument(source, options).then(
      (doc) => doc.close().then(() => doc.numPages),
      (error) =>
        error instanceof window.lib.ViewerError ? [error.code, error.status].join(' ').trim() : String(error),
    );
});
const outcome = (source, options) => page.evaluate((args) => window.outcome(...args), [source, options]);

test('every kind of source opens, and the caller keeps its buffer', async () => {
  const found = await page.evaluate(async (base64) => {
    const buffer = await (await fetch('/file')).arrayBuffer();
    const padded = new Uint8Array(buffer.byteLength + 16);
    padded.set(new Uint8Array(buffer), 8);
    const sources = [
      ...['/file', '/gzip', new URL('/file', location.href), new Request('/file'), await fetch('/file')],
      ...[new Blob([buffer]), new File([buffer], 'a.pdf'), URL.createObjectURL(new Blob([buffer]))],
      ...[buffer, new Uint8Array(buffer), new DataView(padded.buffer, 8, buffer.byteLength)],
      ...[{ base64 }, { base64: `data:application/pdf;base64,${base64}` }, `data:application/pdf;base64,${base64}`],
    ];
    return { pages: await Promise.all(sources.map((source) => window.outcome(source))), kept: buffer.byteLength };
  }, bytes.toString('base64'));
  assert.deepEqual(found, { pages: Array(14).fill(6), kept: bytes.length });
});

test('headers and credentials are sent when asked for', async () => {
  assert.equal(await outcome('/token'), 'http 401');
  assert.equal(await outcome('/token', { httpHeaders: { Authorization: 'Bearer a' } }), 6);
  await page.context().addCookies([{ name: 'user', value: 'a', url: otherOrigin.url }]);
  assert.equal(await outcome(`${otherOrigin.url}/cookie`), 'http 403');
  assert.equal(await outcome(`${otherOrigin.url}/cookie`, { withCredentials: true }), 6);
});

test('each way that loading fails has its code', async () => {
  assert.equal(await outcome('/missing.pdf'), 'http 404');
  assert.equal(await outcome(`${otherOrigin.url}/closed`), 'network');
  assert.equal(await outcome('/cut'), 'network');
  assert.equal(await outcome('/huge'), 'too-large');
  assert.equal(await outcome({ base64: '%%%' }), 'not-a-document');
  assert.equal(await outcome(42), 'not-a-document');
});

test('progress is reported on the way, and a stalled download can be aborted', async () => {
  const found = await page.evaluate(async () => {
    const [stalled, whole] = [[], []];
    const control = new AbortController();
    const onProgress = (progress) => stalled.push(progress) && control.abort();
    const outcome = await window.outcome('/stalled', { signal: control.signal, onProgress });
    await window.outcome('/file', { onProgress: (progress) => whole.push(progress) });
    return {
      outcome,
      total: stalled[0].total,
      last: whole.pop(),
      late: await window.outcome('/file', { signal: control.signal }),
    };
  });
  const total = bytes.length;
  assert.deepEqual(found, { outcome: 'aborted', total, last: { loaded: total, total }, late: 'aborted' });
});

test('the length of a compressed body is not given as the total', async () => {
  const totals = await page.evaluate(async () => {
    const found = [];
    await window.outcome('/gzip-sized', { onProgress: ({ total }) => total && found.push(total) });
    return found;
  });
  assert.deepEqual(totals, [bytes.length]);
});

test('a header with no value is not sent', async () => {
  for (const Authorization of [undefined, null])
    assert.equal(await outcome('/anonymous', { httpHeaders: { Authorization } }), 6);
});

test('headers may be a Headers object, pairs or a Map, and a Request keeps its referrer policy', async () => {
  const found = await page.evaluate(() => {
    const pairs = [['Authorization', 'Bearer a']];
    const { signal } = new AbortController();
    return Promise.all([
      ...[new Headers(pairs), pairs, new Map(pairs)].map((httpHeaders) => window.outcome('/token', { httpHeaders })),
      window.outcome(new Request('/referrer', { referrerPolicy: 'no-referrer' }), { signal, withCredentials: true }),
      window.outcome(new Request('/referrer'), { signal }),
    ]);
  });
  assert.deepEqual(found, [6, 6, 6, 6, 'http 400']);
});

test('content that is given as an address is opened, and not sent to the server', async () => {
  const base64 = bytes.toString('base64');
  const ofd = specimenBytes('ofd-digital.ofd');
  const answer = { code: 0, msg: 'ok', data: base64 };
  site.requests.length = 0;
  for (const source of [base64, `"${base64}"`, bytes.toString('latin1'), bytes.join(), JSON.stringify(answer), answer])
    assert.equal(await outcome(source), 6);
  for (const source of [ofd.toString('base64'), ofd.toString('latin1')]) assert.equal(await outcome(source), 1);
  for (const source of [String(new Blob([])), bytes.toString(), ofd.toString(), '<!doctype html>', { url: '/file' }])
    assert.equal(await outcome(source), 'not-a-document');
  assert.deepEqual(
    site.requests.filter((path) => !/^\/(pkg|fonts|cmaps)\//.test(path)),
    [],
  );
  for (const address of ['JVBERi0.pdf', '{{url}}', '1,2,3.pdf', 'PK/1', `/${'a'.repeat(3000)}`])
    assert.equal(await outcome(address), 'http 404');
});

test('a part of a file is not taken for the whole', async () => {
  const found = await Promise.all(
    ['/part', '/part-unstated', '/all-parts', '/all-parts-unstated'].map((url) => outcome(url)),
  );
  assert.deepEqual(found, ['http 206', 'http 206', 6, 6]);
});

test("an error carries what the server's JSON says", async () => {
  const gbk = Buffer.from('{"msg":"\xB5\xC7\xC2\xBC"}', 'latin1');
  const cases = [
    [200, '{"code":401,"msg":"登录已过期"}', '登录已过期'],
    [200, '{"errcode":40001,"errmsg":"invalid credential"}', 'invalid credential'],
    [200, gbk, '登录'],
    [200, '{"code":0,"msg":"success","data":{"description":"a record"}}', undefined],
    [200, JSON.stringify({ message: '长'.repeat(1000) }), '长'.repeat(300)],
    [401, '{"status":401,"error":"Unauthorized","message":"令牌无效"}', '令牌无效'],
    [403, '{"error":{"code":7,"message":"无权查看"}}', '无权查看'],
    [500, '<h1>Whitelabel Error Page</h1>', undefined],
  ];
  for (const [status, body, said] of cases) {
    const error = await openDocument(new Response(body, { status })).catch((error) => error);
    assert.deepEqual([error.code, error.serverMessage], [status === 200 ? 'not-a-document' : 'http', said]);
    assert.ok(error.message.includes(said ?? ''));
  }
});

test('a mistake in the call is named, and not blamed on CORS or on a server', async () => {
  const read = new Response(bytes);
  await read.arrayBuffer();
  const xbrl = '<?xml version="1.0"?><xbrli:xbrl xmlns:xbrli="http://www.xbrl.org/2003/instance"></xbrli:xbrl>';
  const cases = [
    [read, {}, /read already/],
    [`${site.url}/file`, { httpHeaders: { 'X-User': '张三' } }, /X-User.*Latin-1/],
    ...['invoice.pdf', '/tmp/invoice.pdf', 'C:\\invoice.pdf', new URL('file:///invoice.pdf')].map((path) => [
      path,
      {},
      /file path/,
    ]),
    [Buffer.from(xbrl), {}, /XBRL/],
    [new Blob([bytes.toString()]), {}, /responseType/],
  ];
  for (const [source, options, cause] of cases) {
    const { message } = await openDocument(source, options).catch((error) => error);
    assert.match(message, cause);
    assert.doesNotMatch(message, /CORS|server's error|张三/);
  }
});

test('a number serves as a password or a query', async () => {
  assert.equal(await outcome('/tests/specimens/as-delivered/aes256-password.pdf', { password: 123456 }), 1);
  const [asText, asNumber] = await page.evaluate(async () => {
    const doc = await window.lib.openDocument('/file');
    return [(await doc.find('2021')).length, (await doc.find(2021)).length];
  });
  assert.ok(asText > 0);
  assert.equal(asNumber, asText);
});
