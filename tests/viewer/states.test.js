import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { manyPages } from '../support/pdf.js';
import { specimenBytes } from '../support/specimens.js';
import {
  button,
  DESKTOP,
  detailsOf,
  INVOICE,
  property,
  serve,
  set,
  sharp,
  show,
  SIX_PAGES,
  useBrowser,
  withPolicy,
} from './harness.js';

const AS_DELIVERED = '/tests/specimens/as-delivered';
const invoiceBytes = specimenBytes('digital-stamp.pdf');

const kit = useBrowser({
  '/dropped.pdf': (request) => request.socket.destroy(),
  '/huge.pdf': (request, response) => response.writeHead(200, { 'content-length': 3e8 }).write('%PDF-1.7'),
  '/three.pdf': serve(manyPages(3)),
  '/strict': withPolicy("default-src 'self'; script-src 'self' 'wasm-unsafe-eval'"),
});

test('each failure names its own cause, and offers the file only if it is one', async () => {
  const page = await kit.blank();
  const cases = [
    [`${AS_DELIVERED}/login-page.pdf`, 'not-a-document', /web page/, 0],
    [`${AS_DELIVERED}/json-error.pdf`, 'not-a-document', /登录已过期/, 0],
    [`${AS_DELIVERED}/empty.pdf`, 'empty', /empty/, 0],
    ['/missing.pdf', 'http', /not found \(404\)/, 0],
    ['/dropped.pdf', 'network', /connection/, 0],
    ['/huge.pdf', 'too-large', /too large/, 1],
    ['/tests/specimens/piles/heic/photo.heic', 'not-a-document', /picture/, 1],
  ];
  for (const [src, code, wording, downloads] of cases) {
    await show(page, { src });
    assert.deepEqual(
      (await detailsOf(page, 'error')).map((error) => error.code),
      [code],
    );
    assert.match(await page.getByRole('alert').textContent(), wording);
    if (downloads) await button(page, 'Download').waitFor();
    assert.equal(await button(page, 'Download').count(), downloads, src);
  }
});

test('loading shows its progress, and a failure can be tried again', async () => {
  const page = await kit.open({ src: '/later.pdf' });
  const half = Math.floor(invoiceBytes.length / 2);
  const answer = new Promise((resolve) => (kit.site.routes['/later.pdf'] = (request, response) => resolve(response)));
  await button(page, 'Try again').click();
  const response = await answer;
  response
    .writeHead(200, { 'content-length': invoiceBytes.length, 'content-type': 'application/pdf' })
    .write(invoiceBytes.subarray(0, half));
  await page.locator('[role=progressbar][aria-valuenow="50"]').waitFor();
  assert.deepEqual((await detailsOf(page, 'progress')).at(-1), { loaded: half, total: invoiceBytes.length });
  response.end(invoiceBytes.subarray(half));
  await sharp(page);
  assert.equal(await page.locator('.state').count(), 0);
});

test('the engine downloads while the file is still on its way', async () => {
  kit.site.routes['/never.pdf'] = () => undefined;
  const page = await kit.blank();
  await Promise.all([page.waitForRequest(/core\.wasm/), page.evaluate(() => void window.mount({ src: '/never.pdf' }))]);
  assert.equal(await property(page, 'document'), null);
});

test('a password is asked for, by the element or by the host', async () => {
  const src = `${AS_DELIVERED}/aes256-password.pdf`;
  const page = await kit.open({ src });
  await page.getByLabel('Password').fill('654321');
  await page.keyboard.press('Enter');
  await page.getByText('That password is not right.').waitFor();
  await page.keyboard.type('123456\n');
  await sharp(page);
  assert.deepEqual(await detailsOf(page, 'passwordrequest'), [{ wrong: false }, { wrong: true }]);
  assert.deepEqual(await detailsOf(page, 'error'), []);

  const forms = await page.evaluate(async (file) => {
    const viewer = window.mount({ src: file });
    viewer.addEventListener('passwordrequest', (event) => event.preventDefault());
    await window.next(viewer, 'passwordrequest');
    await window.twoFrames();
    const count = viewer.shadowRoot.querySelectorAll('form').length;
    viewer.password = '123456';
    await window.next(viewer, 'load');
    return count;
  }, src);
  assert.equal(forms, 0);
});

test('a missing font is a visible warning, and trying again mends it', async () => {
  const page = await kit.blank();
  await page.route('**/fonts/**', (route) => route.fulfill({ status: 404 }));
  await show(page, { src: '/tests/specimens/vat-unembedded.pdf' });
  await page.locator('[part=warning]', { hasText: 'did not load' }).waitFor();
  assert.ok((await detailsOf(page, 'warning')).some(({ code }) => code === 'asset'));
  await page.unrouteAll();
  await button(page, 'Try again').click();
  await sharp(page);
  assert.equal(await page.locator('[part=warning]').isVisible(), false);
});

test('a page that fails says so in its place, and costs no other page', async () => {
  const page = await kit.open({ src: '/three.pdf', zoom: 4 });
  await page.evaluate(() => {
    const { document: doc } = window.viewer;
    const { renderTile } = doc;
    const failure = new window.lib.ViewerError('timeout', 'Too slow.');
    doc.renderTile = (number, tile) => (number === 2 ? Promise.reject(failure) : renderTile(number, tile));
  });
  await set(page, { zoom: 'page-fit', page: 2 });
  await page.locator('[data-page="2"]').getByText('It took too long').waitFor();
  assert.deepEqual(
    (await detailsOf(page, 'warning')).map((warning) => warning.page),
    [2],
  );
  await set(page, { page: 3 });
  await page.waitForFunction(() => window.detailsOf('pagerendered').some((detail) => detail.page === 3));
});

test('with no WebAssembly it names the cause, and offers a link, a copy and the file', async () => {
  const device = { ...DESKTOP, permissions: ['clipboard-read', 'clipboard-write'] };
  const page = await kit.open({ src: INVOICE }, device, { prepare: () => delete window.WebAssembly });
  assert.match(await page.getByRole('alert').textContent(), /WebAssembly.*Lockdown/);
  assert.equal(await page.getByRole('link').getAttribute('href'), kit.site.url + INVOICE);
  await page.getByText('Other ways').click();
  await button(page, 'Copy link').click();
  assert.equal(await page.evaluate(() => navigator.clipboard.readText()), kit.site.url + INVOICE);
  const [download] = await Promise.all([page.waitForEvent('download'), button(page, 'Download').click()]);
  assert.deepEqual(readFileSync(await download.path()), invoiceBytes);
});

test('a strict CSP has nothing to report', async () => {
  const prepare = () => {
    window.violations = [];
    addEventListener('securitypolicyviolation', (event) => window.violations.push(event.violatedDirective));
  };
  const page = await kit.open({ src: SIX_PAGES }, DESKTOP, { path: '/strict', prepare });
  for (const name of ['Contents', 'Invoice details', 'Search', 'More']) await button(page, name).click();
  await sharp(page);
  assert.equal((await page.locator('.sidebar').boundingBox()).width, 256);
  assert.deepEqual(await page.evaluate(() => window.violations), []);
});

test('it works without the APIs that old web views lack', async () => {
  const prepare = () => {
    delete window.ResizeObserver;
    for (const { prototype } of [ShadowRoot, Document]) delete prototype.adoptedStyleSheets;
    for (const name of ['replaceChildren', 'animate']) delete Element.prototype[name];
    delete Object.fromEntries;
    delete window.queueMicrotask;
  };
  const page = await kit.open({ src: SIX_PAGES }, DESKTOP, { prepare });
  await page.evaluate(() => (window.viewer.style.width = '400px'));
  await page.waitForFunction(() => window.viewer.scale < 0.5);
  await sharp(page);
});
