// Faults that phones are reported to have, and files that their connections cut, put into Chromium.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { after, afterEach, test } from 'node:test';
import { launchChromium, openPage } from '../support/browser.js';
import { root, startSite } from '../support/site.js';

const INVOICE = '/tests/specimens/digital-stamp.pdf';
const iphone = (version) =>
  `Mozilla/5.0 (iPhone; CPU iPhone OS ${version} like Mac OS X) AppleWebKit/605.1.15 Mobile/15E148`;

let serve = () => undefined;
const site = await startSite((path) => serve(path));
const browser = await launchChromium();
after(() => browser.close().then(site.close));
afterEach(async () => {
  await Promise.all(browser.contexts().map((context) => context.close()));
  serve = () => undefined;
  site.requests.length = 0;
});

const buildsStarted = () => site.requests.flatMap((path) => /(simd|baseline).*core\.wasm/.exec(path)?.[1] ?? []);
const uncached = { 'cache-control': 'no-store' };

/** Puts `script` before the worker's own. */
function patchWorker(script) {
  const headers = { ...uncached, 'content-type': 'text/javascript' };
  serve = (path) =>
    path.endsWith('/worker.js') &&
    ((_, response) => response.writeHead(200, headers).end(script() + readFileSync(join(root, path))));
}

test('iOS 16.4 and 16.5 get the baseline', async () => {
  const desktopIpad =
    'Mozilla/5.0 (Macintosh; Intel Mac OS X 10_15_7) AppleWebKit/605.1.15 Version/16.5 Safari/605.1.15';
  for (const userAgent of [iphone('16_4_1'), iphone('16_5'), desktopIpad, iphone('17_4')])
    await (await openPage(browser, site, { userAgent })).evaluate(() => window.lib.preload());
  assert.deepEqual(buildsStarted(), ['baseline', 'baseline', 'baseline', 'simd']);
});

test('a call on which the SIMD build traps is made again on the baseline', async () => {
  const trap = `addEventListener('message', ({ data }) => data.name === 'text' && (data.name = 'no such export'));`;
  let workers = 0;
  patchWorker(() => (workers++ === 0 ? trap : ''));
  const page = await openPage(browser, site);
  const text = await page.evaluate(async (url) => (await window.lib.openDocument(url)).text(1), INVOICE);
  assert.match(text, /发票/);
  assert.deepEqual(buildsStarted(), ['simd', 'baseline']);
});

test('time in which the page is suspended does not count against a call', async () => {
  patchWorker(
    () =>
      `addEventListener('message', ({ data }) => { if (data.name === 'text') for (const end = Date.now() + 500; Date.now() < end; ); });`,
  );
  const page = await openPage(browser, site);
  await page.evaluate(async (url) => void (window.doc = await window.lib.openDocument(url)), INVOICE);
  await page.clock.install();
  await page.evaluate(() => void (window.text = window.doc.text(1)));
  // Like a system that wakes a page, this fires each timer that is due once.
  await page.clock.fastForward(60_000);
  assert.match(await page.evaluate(() => window.text), /发票/);
});

test('a canvas that stays blank is an error, and one that the browser can hold is drawn', async () => {
  const page = await openPage(browser, site);
  const found = await page.evaluate(async (url) => {
    const doc = await window.lib.openDocument(url);
    const draw = (width) =>
      doc.renderPage(1, { width }).then(
        (canvas) => canvas.width,
        ({ code }) => code,
      );
    const held = await draw(5200);
    const { putImageData } = CanvasRenderingContext2D.prototype;
    CanvasRenderingContext2D.prototype.putImageData = function (...args) {
      if (this.canvas.width * this.canvas.height <= 2 ** 24) putImageData.apply(this, args);
    };
    return [held, await draw(5200), await draw(800)];
  }, INVOICE);
  assert.deepEqual(found, [5200, 'too-large', 800]);
});

test('an engine file that is cut short is named, and the browser is not blamed', async () => {
  serve = (path) =>
    path.endsWith('core.wasm') &&
    ((_, response) => response.writeHead(200, uncached).end(readFileSync(join(root, path)).subarray(0, 100_000)));
  const page = await openPage(browser, site);
  const open = () =>
    page.evaluate(
      (url) =>
        window.lib.openDocument(url).then(
          ({ format }) => format,
          ({ code, message }) => `${code}: ${message}`,
        ),
      INVOICE,
    );
  assert.match(await open(), /^asset: .*core\.wasm.*cut short/);
  serve = () => undefined;
  assert.equal(await open(), 'pdf');
});
