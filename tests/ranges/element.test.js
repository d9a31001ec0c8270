import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { startSite } from '../support/site.js';
import { specimenBytes } from '../support/specimens.js';
import { button, detailsOf, pageBox, set, sharp, shareOf, useBrowser } from '../viewer/harness.js';
import { fileServer, greyOf, LANDSCAPE_PAGE, scans } from './scans.js';

const [LARGE, MIDDLING] = [scans(), scans({ pages: 12 })];
const kit = useBrowser();

function open(server, properties) {
  kit.site.routes['/scans.pdf'] = server;
  return kit.open({ src: '/scans.pdf', zoom: 'page-fit', ...properties });
}

async function assertShows(page, number) {
  await sharp(page);
  const isOfThatPage = (red) => Math.abs(red - greyOf(number)) < 2;
  assert.ok((await shareOf(page, await pageBox(page, number), isOfThatPage)) > 0.5);
}

test('page 1 of 40 MB shows within 3 MB, others come with their own size, and the download is the original', async () => {
  const server = fileServer(LARGE);
  const page = await open(server);
  await assertShows(page, 1);
  await page.waitForLoadState('networkidle');
  assert.ok(server.sent < 3e6, `${server.sent} bytes`);

  await set(page, { page: LANDSCAPE_PAGE });
  await page.waitForFunction((number) => {
    const box = window.viewer.shadowRoot.querySelector(`[data-page="${number}"]`)?.getBoundingClientRect();
    return box && box.width > box.height;
  }, LANDSCAPE_PAGE);
  await assertShows(page, LANDSCAPE_PAGE);
  assert.ok(server.sent < 7e6, `${server.sent} bytes`);

  const [saved] = await Promise.all([page.waitForEvent('download'), button(page, 'Download').click()]);
  assert.ok(readFileSync(await saved.path()).equals(LARGE));
  assert.deepEqual((await detailsOf(page, 'progress')).at(-1), { loaded: LARGE.length, total: LARGE.length });
  assert.deepEqual([await detailsOf(page, 'warning'), (await detailsOf(page, 'load')).length], [[], 1]);
});

test('a search fetches the rest, under a notice', async () => {
  let release;
  const page = await open(Object.assign(fileServer(LARGE), { hold: new Promise((resolve) => (release = resolve)) }));
  const finding = page.evaluate(() => window.viewer.find('Page 77.'));
  await page
    .getByText(/Fetching the whole file… \d+%/)
    .first()
    .waitFor();
  release();
  assert.deepEqual(
    (await finding).map((match) => match.page),
    [77],
  );
  await page.locator('p', { hasText: 'Fetching the whole file' }).waitFor({ state: 'hidden' });
});

test('after the file has changed, Retry shows the new one at the same page', async () => {
  const server = fileServer(MIDDLING);
  const page = await open(server);
  Object.assign(server, { file: scans({ pages: 12, heading: 'Leaf' }), etag: '"2"' });
  await set(page, { page: 8 });
  await button(page, 'Try again').click();
  await page.getByText('Leaf 8.').waitFor({ state: 'attached' });
  await assertShows(page, 8);
});

test('a large file that starts with an invoice still gets its facts', async () => {
  const invoice = specimenBytes('digital-stamp.pdf');
  const end = invoice.lastIndexOf('startxref');
  const page = await open(
    fileServer(Buffer.concat([invoice.subarray(0, end), Buffer.from(`%${' '.repeat(5e6)}\n`), invoice.subarray(end)])),
  );
  await button(page, 'Invoice details').waitFor();
});

test('whole-file, and headers that CORS hides, leave it at one request', async (t) => {
  const server = fileServer(MIDDLING, { once: true });
  await assertShows(await open(server, { wholeFile: true, page: 9 }), 9);

  const hiding = fileServer(MIDDLING, { once: true, headers: { 'access-control-allow-origin': '*' } });
  const elsewhere = await startSite({ '/scans.pdf': hiding });
  t.after(elsewhere.close);
  await assertShows(await kit.open({ src: `${elsewhere.url}/scans.pdf`, zoom: 'page-fit', page: 9 }), 9);
  assert.deepEqual([server.asked, hiding.asked], [[undefined], [undefined]]);
});
