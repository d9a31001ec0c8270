// What every app must do with the viewer, once it is built.
import assert from 'node:assert/strict';
import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { after } from 'node:test';
import { brotliCompressSync, constants } from 'node:zlib';
import { launchChromium } from '../../support/browser.js';
import { root } from '../../support/site.js';
import { specimenBytes } from '../../support/specimens.js';
import { assertShowsInvoice, eventually, INVOICE, newPage, VIEWER } from './invoice.js';
import { serveFolder } from './servers.js';

export const SUB_PATH = '/shop/invoices/';
/** What a bundled app's first view may cost beyond a script tag's. */
const EXTRA_BYTES = 30_000;
export const MOST_FILES = 340;
/** How a lazy script hands over its chunk. */
export const LAZY_SCRIPT = /\.fapiaoViewerChunks\[["'`][\w.-]+\.js["'`]\] ?=/;

export const browser = await launchChromium();
after(() => browser.close());

export async function visit(t, url) {
  const { page, problems } = await newPage(t, browser);
  await page.goto(url);
  // What the page complained of says more than that no invoice is shown.
  await assertShowsInvoice(page).finally(() => assert.deepEqual(problems, []));
  return page;
}

export async function visitFolder(t, folder, options) {
  const site = await serveFolder(folder, SUB_PATH, options);
  t.after(site.close);
  return { site, page: await visit(t, site.url + SUB_PATH) };
}

async function reloadWithSixPages(page) {
  const counted = { fetches: 0 };
  await page.route('**/invoice.pdf', (route) => {
    counted.fetches++;
    return route.fulfill({ body: specimenBytes('multi-page.pdf') });
  });
  await page.reload();
  return counted;
}

/** The viewer's own button saves the file, and the wheel moves through a longer one. */
export async function assertSavesAndScrolls(page) {
  const [download] = await Promise.all([page.waitForEvent('download'), page.click('[part~=download]')]);
  assert.ok(readFileSync(await download.path()).equals(INVOICE.bytes));
  await reloadWithSixPages(page);
  await eventually(async () => assert.equal(await page.evaluate(`${VIEWER}.numPages`), 6));
  await page.hover('[part~=viewport]');
  await eventually(async () => {
    await page.mouse.wheel(0, 600);
    assert.ok((await page.evaluate(`${VIEWER}.page`)) > 2);
  });
}

/** The app's state follows the viewer, and the viewer follows the app's state. */
export async function assertPageIsBound(page) {
  const shows = (text, number) =>
    eventually(async () => {
      assert.equal(await page.textContent('output'), text);
      assert.equal(await page.evaluate(`${VIEWER}.page`), number);
    });
  const counted = await reloadWithSixPages(page);
  await shows('1 / 6', 1);
  await page.click('#next');
  await shows('2 / 6', 2);
  await page.click('#first');
  await shows('1 / 6', 1);
  assert.equal(counted.fetches, 1);
}

/** The files below a folder, and their bytes in all. */
export function weigh(folder) {
  const entries = readdirSync(folder, { recursive: true, withFileTypes: true }).filter((entry) => entry.isFile());
  const files = entries.map((entry) => join(entry.parentPath, entry.name));
  return { files, bytes: files.reduce((sum, file) => sum + statSync(file).size, 0) };
}

/** What a site has sent until the page has nothing more to fetch, as brotli. */
export async function sentBytes({ site, page }, counts) {
  // A viewer that has read its invoice has asked for all of its first view, however busy the machine is.
  await page.locator('.text:not([aria-busy])').first().waitFor({ state: 'attached' });
  await page.evaluate(`${VIEWER}.document.invoice().then(() => ${VIEWER}.document.signatures())`);
  for (let seen; seen !== site.sent.length; await page.waitForTimeout(500)) seen = site.sent.length;
  const params = { [constants.BROTLI_PARAM_QUALITY]: 5 };
  const sent = site.sent.filter((file) => !file.path.endsWith('.pdf') && counts(file));
  return sent.reduce((sum, { body }) => sum + brotliCompressSync(body, { params }).length, 0);
}

let scriptTag;

async function scriptTagBytes(t) {
  const html = `<!doctype html><link rel="icon" href="data:,"><script type="module" src="pkg/index.js"></script>
    <pdf-viewer src="${INVOICE.url.slice(1)}"></pdf-viewer>`;
  const visited = await visitFolder(t, root, { page: html });
  return {
    all: await sentBytes(visited, () => true),
    main: await sentBytes(visited, ({ path }) => path.endsWith('/pkg/index.js')),
  };
}

/** The viewer's own files among those of a framework: the data, the worker and the lazy chunks. */
const isViewers = ({ path, body }) => /\.(wasm|bin|txt)$|worker/.test(path) || LAZY_SCRIPT.test(body);

/**
 * Opens a built app and holds it to its budgets. In one that is `bare`, every byte counts. Otherwise the viewer's main
 * module is mixed with the framework, and only what it fetches does.
 */
export async function assertBuildWorks(t, folder, { bare = false, ...options } = {}) {
  const { files } = weigh(folder);
  assert.ok(files.length <= MOST_FILES, `${files.length} files`);
  const visited = await visitFolder(t, folder, options);
  const { all, main } = (scriptTag ??= await scriptTagBytes(t));
  const extra = (await sentBytes(visited, bare ? () => true : isViewers)) - (bare ? all : all - main);
  t.diagnostic(`${files.length} files, and ${extra} bytes more than the script tag's ${all}`);
  assert.ok(Math.abs(extra) <= EXTRA_BYTES, `${extra} bytes more than the script tag's first view`);
  await assertSavesAndScrolls(visited.page);
  return visited;
}
