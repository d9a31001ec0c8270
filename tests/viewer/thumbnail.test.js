import assert from 'node:assert/strict';
import { test } from 'node:test';
import { assertIsInvoice, INVOICE as UNEMBEDDED } from '../package/support/invoice.js';
import { onePage } from '../support/pdf.js';
import { Picture } from '../support/picture.js';
import { specimenBytes } from '../support/specimens.js';
import { assertNear, DESKTOP, INVOICE, serve, settle, shareOf, SIX_PAGES, useBrowser } from './harness.js';

const RED = onePage('1 0 0 rg 0 0 400 100 re f', { size: [400, 100] });
const isRed = (red, green) => red > 200 && green < 60;
let release;

const kit = useBrowser((path) => {
  if (path.startsWith('/row-') || path === '/red.pdf') return serve(RED);
  if (path === '/held.pdf') return (request, response) => (release = () => serve(RED)(request, response));
  if (path === '/private.pdf')
    return ({ headers }, response) => response.writeHead(headers.token === 'good' ? 200 : 401).end(RED);
});

/** A page with this markup. `window.heard` lists the thumbnails' events, and `thumb` is the first thumbnail. */
async function pageWith(markup, device = DESKTOP) {
  const page = await kit.blank(device);
  kit.site.requests.length = 0;
  await page.evaluate((markup) => {
    window.heard = [];
    for (const type of ['load', 'error', 'warning'])
      document.addEventListener(type, ({ detail }) => detail && window.heard.push([type, detail.code ?? detail]), true);
    document.body.innerHTML = markup;
    window.thumb = document.querySelector('pdf-thumbnail');
  }, markup);
  return page;
}

const hears = async (page, count) =>
  (await page.waitForFunction((count) => window.heard.length >= count && window.heard, count)).jsonValue();
const boxOf = (page) => page.locator('pdf-thumbnail').first().boundingBox();

test('a page that has no thumbnail never fetches their script', async () => {
  kit.site.requests.length = 0;
  await kit.open({ src: INVOICE });
  assert.ok(!kit.site.requests.some((path) => path.includes('/thumbnail-')));
});

test('it shows the whole invoice, named by alt, and is drawn again when it grows', async () => {
  const page = await pageWith(`<pdf-thumbnail src="${UNEMBEDDED.url}" alt="发票"></pdf-thumbnail>`, {
    viewport: { width: 1400, height: 1000 },
  });
  assert.deepEqual(await hears(page, 1), [['load', { page: 1, numPages: 1 }]]);
  const [width, height] = UNEMBEDDED.page_sizes[0];
  const state = await page.evaluate('[thumb.complete, thumb.naturalWidth, thumb.naturalHeight]');
  assert.deepEqual(state.map(Math.round), [1, width, height].map(Math.round));

  await page.evaluate("thumb.style.width = '1200px'");
  await page.waitForFunction(() => window.thumb.shadowRoot.querySelector('img').naturalWidth >= 1200);
  const shot = await page.locator('[part=picture]').screenshot();
  assertIsInvoice(new Picture(shot, 1200 / width));
  assert.equal(await page.getByRole('img', { name: '发票' }).count(), 1);
  assert.equal((await hears(page, 1)).length, 1, 'load fires once');
});

test('it is sized as an image of the same proportions is', async () => {
  const cases = [
    '',
    'width="80"',
    'height="30"',
    'width="90" height="90"',
    'style="width:300px"',
    'style="height:70px"',
  ];
  cases.push('style="width:60px;height:90px"', 'style="max-width:100px"', 'style="width:50%"');
  const image = `data:image/svg+xml,${encodeURIComponent('<svg xmlns="http://www.w3.org/2000/svg" width="200" height="50" viewBox="0 0 4 1"/>')}`;
  const pairs = cases.map(
    (given) =>
      `<div><pdf-thumbnail loading="eager" src="/red.pdf" ${given}></pdf-thumbnail></div><div><img src="${image}" ${given}></div>`,
  );
  const page = await pageWith(pairs.join(''));
  await page.waitForFunction(() => [...document.querySelectorAll('pdf-thumbnail, img')].every((one) => one.complete));
  const sizesOf = (tag) =>
    page.evaluate((tag) => [...document.querySelectorAll(tag)].map((one) => [one.offsetWidth, one.offsetHeight]), tag);
  const [ours, images] = [await sizesOf('pdf-thumbnail'), await sizesOf('img')];
  cases.forEach((given, at) => [0, 1].forEach((side) => assertNear(ours[at][side], images[at][side], 1, given)));
});

test('a new source clears the old picture at once, and one that was replaced is never shown', async () => {
  const page = await pageWith('<pdf-thumbnail src="/red.pdf"></pdf-thumbnail>');
  await hears(page, 1);
  assert.ok((await shareOf(page, await boxOf(page), isRed)) > 0.9);
  const asked = page.waitForRequest('**/held.pdf');
  assert.equal(await page.evaluate("thumb.src = '/held.pdf', thumb.complete"), false);
  await asked;
  assert.equal(await shareOf(page, await boxOf(page), isRed), 0);

  await page.evaluate(
    async (url) => Object.assign(window.thumb, { src: await (await fetch(url)).blob(), page: 99 }),
    SIX_PAGES,
  );
  assert.deepEqual((await hears(page, 2))[1], ['load', { page: 6, numPages: 6 }]);
  release?.();
  await settle(page);
  assert.equal((await hears(page, 2)).length, 2);
});

test('a failure shows the alt text, new headers mend it, and a loss is marked', async () => {
  const page = await pageWith('<pdf-thumbnail src="/private.pdf" alt="<b>三月</b>"></pdf-thumbnail>');
  assert.deepEqual(await hears(page, 1), [['error', 'http']]);
  assert.equal(await page.locator('[part=error]').textContent(), '<b>三月</b>');
  await page.evaluate("thumb.httpHeaders = { token: 'good' }");
  assert.equal((await hears(page, 2))[1][0], 'load');
  assert.equal(await page.evaluate("thumb.httpHeaders = { token: 'renewed' }, thumb.complete"), true);
  assert.equal(await page.locator('[part=error], [part=warning]').count(), 0);

  await page.evaluate(
    (bytes) => (window.thumb.data = new Uint8Array(bytes)),
    [...specimenBytes('as-delivered/truncated.pdf')],
  );
  await page.locator('[part=warning]').waitFor();
  assert.equal((await hears(page, 4))[2][0], 'warning');
});

test('a list of 200 fetches only what is near, and holds no document open', async (t) => {
  const rows = Array.from(
    { length: 200 },
    (_, row) => `<div><pdf-thumbnail src="/row-${row}.pdf" height="150" width="200"></pdf-thumbnail></div>`,
  );
  const page = await pageWith(rows.join(''));
  const fetched = () => kit.site.requests.filter((path) => path.startsWith('/row-'));
  const showRow = async (row) => {
    await page.evaluate(
      (row) => (window.thumb = document.querySelectorAll('pdf-thumbnail')[row]).scrollIntoView(),
      row,
    );
    await page.waitForFunction('thumb.complete');
  };
  await showRow(4);
  await showRow(199);
  assert.ok(fetched().length <= 25, `${fetched().length} files`);

  // The same real invoice in every row: each document that stayed open would hold its bytes and its scene.
  await page.route('**/row-*', (route) => route.fulfill({ body: specimenBytes('digital-stamp.pdf') }));
  const memoryAfter = async (from, to) => {
    for (let row = from; row <= to; row += 5) await showRow(row);
    return page.evaluate('lib.engineMemory()');
  };
  const [before, after] = [await memoryAfter(20, 35), await memoryAfter(40, 80)];
  t.diagnostic(`the engine has ${before} bytes, then ${after}`);
  assert.ok(after - before < 4e6);
  assert.equal(new Set(fetched()).size, fetched().length, 'no file is fetched twice');
});
