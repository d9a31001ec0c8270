// download() by itself, where downloads work.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { brotliCompressSync } from 'node:zlib';
import { zipSync } from 'fflate';
import { root } from '../support/site.js';
import { specimenBytes } from '../support/specimens.js';
import { HOSTS, saved, tap, tapUrl } from './hosts.js';
import { LOGIN, OFD, PDF, PDF_URL, send, useBrowserAndSites } from './site.js';

const world = useBrowserAndSites();
/** It ends before its directory, and before OFD.xml, which some writers put last. */
const CUT_OFD = Buffer.from(
  zipSync({ 'Doc_0/Document.xml': Buffer.alloc(3000), 'OFD.xml': Buffer.alloc(3000) }, { level: 0 }).subarray(0, 2000),
);

async function assertSaved(page, name, bytes) {
  const file = await saved(page);
  assert.equal(file.name, name);
  assert.ok(file.bytes.equals(bytes), `the bytes of ${name}`);
  return file;
}

test('a plain same-origin URL goes by an anchor', async () => {
  for (const host of [HOSTS.desktop, HOSTS.wechatPc]) {
    const page = await world.open(host);
    assert.equal(await tapUrl(page, PDF_URL), 'anchor');
    assert.equal((await assertSaved(page, 'digital-stamp.pdf', PDF)).url, world.site.url + PDF_URL);
  }
});

test('a cross-origin, authenticated or in-memory file goes by a blob', async () => {
  const page = await world.open(HOSTS.desktop);
  assert.equal(await tapUrl(page, `${world.other.url}/cors.pdf`), 'blob');
  await assertSaved(page, 'cors.pdf', PDF);
  assert.equal(await tapUrl(page, '/token.pdf', { httpHeaders: { authorization: 'Bearer secret' } }), 'blob');
  await assertSaved(page, 'token.pdf', PDF);
  assert.equal(await tap(page, (download) => download(new Request('/cors.pdf', { method: 'POST' }))), 'blob');
  await assertSaved(page, 'cors.pdf', PDF);
  assert.equal(await tapUrl(page, { base64: OFD.toString('base64') }), 'blob');
  await assertSaved(page, 'document.ofd', OFD);
});

test('a link that works once, gives base64 or leaves the origin is not followed again', async () => {
  let uses = 0;
  world.site.routes['/once.pdf'] = (request, response) => send(uses++ ? LOGIN : PDF)(request, response);
  world.site.routes['/moved.pdf'] = (_, response) =>
    response.writeHead(302, { location: `${world.other.url}/cors.pdf` }).end();
  world.site.routes['/encoded.pdf'] = send(PDF.toString('base64'));
  const page = await world.open(HOSTS.desktop);
  for (const name of ['once.pdf', 'encoded.pdf', 'moved.pdf']) {
    assert.equal(await tapUrl(page, name), 'blob');
    await assertSaved(page, name, PDF);
  }
});

test("the caller's name wins over the server's, and a GBK name is read", async () => {
  // Written by hand, because Node re-encodes this header.
  const head =
    'HTTP/1.1 200 OK\r\nContent-Disposition: attachment; filename="\xB7\xA2\xC6\xB1.pdf"\r\nConnection: close\r\n\r\n';
  world.site.routes['/gbk'] = ({ socket }) => socket.end(Buffer.concat([Buffer.from(head, 'latin1'), PDF]));
  const page = await world.open(HOSTS.desktop);
  await tapUrl(page, '/gbk');
  await assertSaved(page, '发票.pdf', PDF);
  await tapUrl(page, '/gbk', { filename: '../报销 1' });
  await assertSaved(page, '报销 1.pdf', PDF);
});

test('OFD, XML and ZIP keep their own extensions and types, however big', async () => {
  const big = Buffer.concat([OFD.subarray(0, 100), Buffer.alloc(3 << 20), OFD.subarray(100)]);
  const files = [
    ['ofd', 'application/ofd', OFD],
    ['ofd', 'application/ofd', big],
    ['ofd', 'application/ofd', CUT_OFD],
    ['xml', 'application/xml', Buffer.from('<?xml version="1.0"?><EInvoice/>')],
    ['zip', 'application/zip', Buffer.from('PK\x05\x06'.padEnd(22, '\0'))],
  ];
  const page = await world.open(HOSTS.desktop);
  for (const [extension, type, bytes] of files) {
    world.site.routes['/invoice.pdf'] = send(bytes, { 'content-type': 'application/pdf', 'cache-control': 'no-store' });
    await tapUrl(page, '/invoice.pdf');
    await assertSaved(page, `invoice.${extension}`, bytes);
    await tap(page, (download) => download('/invoice.pdf', { save: ({ blob }) => (window.type = blob.type) }));
    assert.equal(await page.evaluate(() => window.type), type);
  }
});

test('an error in place of the file is refused, with its cause', async () => {
  const page = await world.open(HOSTS.desktop);
  const delivered = (name) => `/tests/specimens/as-delivered/${name}.pdf`;
  assert.equal(await tapUrl(page, delivered('login-page')), 'not-a-document html');
  assert.equal(await tapUrl(page, delivered('json-error')), 'not-a-document json');
  assert.equal(await tapUrl(page, delivered('empty')), 'empty');
  assert.equal(await tapUrl(page, '/missing.pdf'), 'http');
  world.other.routes['/hang-up'] = (request) => request.destroy();
  assert.equal(await tapUrl(page, `${world.other.url}/hang-up`), 'network');
  assert.equal(await tap(page, (download, url) => download(url, { signal: AbortSignal.abort() }), PDF_URL), 'aborted');
  world.site.routes['/silent'] = () => undefined;
  assert.equal(await tapUrl(page, '/silent', { stallTimeout: 200 }), 'timeout');
  assert.equal(await tapUrl(page, PDF_URL, { strategy: 'email' }), 'RangeError');
  // A damaged file is still the file. It is also the first download, so nothing above was saved.
  await tapUrl(page, delivered('truncated'));
  await assertSaved(page, 'truncated.pdf', specimenBytes('as-delivered/truncated.pdf'));
});

test('a file without CORS is reached by its link', async () => {
  const page = await world.open(HOSTS.desktop);
  assert.equal(await tapUrl(page, `${world.other.url}/public`), 'anchor');
  await assertSaved(page, 'public.pdf', PDF);
  assert.equal(page.url(), `${world.site.url}/`);
});

test('wherever a link leads, the page stays', async () => {
  const moved = (path) => (_, response) => response.writeHead(302, { location: world.other.url + path }).end();
  Object.assign(world.site.routes, {
    '/to-store': moved('/public'),
    '/to-login': moved('/login'),
    '/to-cors': moved('/cors.pdf'),
  });
  world.other.routes['/login'] = send(LOGIN, { 'content-type': 'text/html' });
  const page = await world.open(HOSTS.desktop);
  assert.equal(await tapUrl(page, '/to-store'), 'anchor');
  await assertSaved(page, 'public.pdf', PDF);
  assert.equal(await tapUrl(page, '/to-cors'), 'blob');
  await assertSaved(page, 'cors.pdf', PDF);

  const expired = { publicUrl: `${world.other.url}/login` };
  for (const [host, source, options] of [
    [HOSTS.desktop, '/to-login'],
    [HOSTS.huawei, '/to-login'],
    [HOSTS.huawei, PDF_URL, expired],
    [HOSTS.wechatAndroid, PDF_URL, expired],
  ]) {
    const page = await world.open(host);
    const shown = page
      .context()
      .waitForEvent('requestfinished', (request) => request.isNavigationRequest() && request.url().endsWith('/login'));
    await tapUrl(page, source, options);
    await shown;
    await page.getByRole('button', { name: /Other ways|Copy link/ }).waitFor();
    assert.equal(page.url(), `${world.site.url}/`);
  }
});

test("a link behind Helmet's headers is saved", async () => {
  world.other.routes['/guarded'] = send(PDF, {
    'content-disposition': 'attachment; filename=guarded.pdf',
    'cross-origin-resource-policy': 'same-origin',
    'x-frame-options': 'SAMEORIGIN',
    'content-security-policy': "frame-ancestors 'self'",
  });
  world.site.routes['/to-guarded'] = (_, response) =>
    response.writeHead(302, { location: `${world.other.url}/guarded` }).end();
  const page = await world.open(HOSTS.desktop);
  for (const link of [`${world.other.url}/guarded`, '/to-guarded']) {
    assert.equal(await tapUrl(page, link), 'anchor');
    await assertSaved(page, 'guarded.pdf', PDF);
  }
});

test('a file inside JSON is saved as the file; a part of one, or one read as text, is not saved', async () => {
  Object.assign(world.site.routes, {
    '/wrapped': send(JSON.stringify({ code: 0, data: PDF.toString('base64') })),
    '/refused': send('{"code":401,"msg":"登录已过期"}'),
    '/garbled': send(PDF.toString()),
    '/part': (_, response) =>
      response.writeHead(206, { 'content-range': `bytes 0-99/${PDF.length}` }).end(PDF.subarray(0, 100)),
  });
  const page = await world.open(HOSTS.desktop);
  assert.equal(await tapUrl(page, '/part'), 'http');
  assert.equal(await tapUrl(page, '/garbled'), 'not-a-document unknown');
  const said = (download) => download('/refused').catch(({ serverMessage }) => ({ strategy: serverMessage }));
  assert.equal(await tap(page, said), '登录已过期');
  assert.equal(await tapUrl(page, '/wrapped'), 'blob');
  await assertSaved(page, 'wrapped.pdf', PDF);
  const withHeaders = (download) =>
    download('/token.pdf', { httpHeaders: new Headers({ authorization: 'Bearer secret' }) });
  assert.equal(await tap(page, withHeaders), 'blob');
  await assertSaved(page, 'token.pdf', PDF);
});

test("Firefox on iOS sees the blob's click on the document", async () => {
  const page = await world.open({ userAgent: HOSTS.iosView.userAgent + ' FxiOS/140.0 Safari/604.1' });
  await page.evaluate(() => document.addEventListener('click', ({ target }) => (window.caught ??= target.download)));
  assert.equal(await tapUrl(page, { base64: PDF.toString('base64') }), 'blob');
  assert.deepEqual(await page.evaluate(() => [window.caught, document.links.length]), ['document.pdf', 0]);
});

test('a sandbox that may drop the download leaves a way on', async () => {
  const cases = [
    [world.site, 'allow-scripts allow-same-origin', 'guide', 'Copy link'],
    [world.other, 'allow-scripts allow-same-origin', 'anchor', 'Other ways'],
    [world.site, 'allow-scripts allow-same-origin allow-downloads', 'anchor'],
    [world.other, null, 'anchor'],
  ];
  for (const [site, sandbox, strategy, button] of cases) {
    const frameTag = `<iframe width=600 height=600 src="${site.url}/" ${sandbox ? `sandbox="${sandbox}"` : ''}></iframe>`;
    world.site.routes['/framing'] = send(frameTag, { 'content-type': 'text/html' });
    const page = await world.open(HOSTS.desktop, '/framing');
    const frame = page.frames()[1];
    assert.equal(await tapUrl(frame, PDF_URL), strategy);
    if (button) await frame.getByRole('button', { name: button }).waitFor();
    else {
      await assertSaved(page, 'digital-stamp.pdf', PDF);
      assert.equal(await frame.locator('[data-download-guide]').count(), 0);
    }
  }
});

test('progress is reported, and the plan can be overridden', async () => {
  const page = await world.open(HOSTS.desktop);
  const call = (download, url) => download(url, { strategy: 'blob', onProgress: (last) => (window.last = last) });
  assert.equal(await tap(page, call, PDF_URL), 'blob');
  assert.match((await assertSaved(page, 'digital-stamp.pdf', PDF)).url, /^blob:/);
  assert.deepEqual(await page.evaluate(() => window.last), { loaded: PDF.length, total: PDF.length });
});

test('without WebAssembly a file is still saved, and a login page still refused', async () => {
  world.site.routes['/no-wasm'] = send('<!doctype html><body>', {
    'content-type': 'text/html',
    'content-security-policy': "default-src 'self'",
  });
  const page = await world.open(HOSTS.desktop, '/no-wasm');
  assert.equal(await tap(page, async () => (await import('/pkg/download.js')).detectHost()), 'unsupported-browser');
  assert.equal(await tapUrl(page, '/token.pdf'), 'not-a-document html');
  assert.equal(await tapUrl(page, PDF_URL), 'anchor');
  await assertSaved(page, 'digital-stamp.pdf', PDF);
  assert.equal(await tapUrl(page, { base64: OFD.toString('base64') }, { filename: '发票.pdf' }), 'blob');
  await assertSaved(page, '发票.ofd', OFD);
  assert.equal(await tapUrl(await world.open(HOSTS.wechatIos, '/no-wasm'), PDF_URL), 'guide');
});

test('with its guide it costs at most 48 kB, and loads no engine', async (t) => {
  world.site.requests.length = 0;
  assert.equal(await tapUrl(await world.open(HOSTS.wechatIos), PDF_URL), 'guide');
  const files = world.site.requests.filter((path) => path !== '/' && path !== PDF_URL);
  assert.deepEqual(
    files.filter((path) => !path.endsWith('.js') || /worker/.test(path)),
    ['/pkg/download.wasm'],
  );
  const bytes = files.reduce((sum, path) => sum + brotliCompressSync(readFileSync(join(root, path))).length, 0);
  t.diagnostic(`${bytes} bytes in ${files.length} files`);
  assert.ok(bytes <= 48_000, `${bytes} bytes`);
});

test('the pure helpers work on a server too', async () => {
  const { detectHost, planDownload, filenameFrom, download } = await import('../../pkg/download.js');
  const { userAgent } = HOSTS.wechatAndroid;
  assert.deepEqual(await detectHost(userAgent), { app: 'wechat', os: 'android' });
  assert.deepEqual(await planDownload({ userAgent, publicUrl: 'https://example.com/a' }), {
    strategy: 'system-browser',
  });
  assert.deepEqual(await planDownload({ userAgent, publicUrl: 'blob:https://example.com/a' }), { strategy: 'guide' });
  assert.deepEqual(await planDownload({ userAgent: HOSTS.desktop.userAgent, url: '/a.pdf' }), { strategy: 'anchor' });
  assert.equal(await filenameFrom('attachment; filename=%B7%A2%C6%B1.pdf'), '发票.pdf');
  assert.equal(await filenameFrom(null, new URL('https://example.com/发票.ofd')), '发票.ofd');
  await assert.rejects(download(PDF), { code: 'unsupported-browser' });
});
