// Micro-frontends, sandboxes and file: apps, where `window`, `document` and the origin are not what they seem.
import assert from 'node:assert/strict';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after, test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { root, sendFile } from '../../scripts/lib/files.js';
import { launchChromium } from '../support/browser.js';
import { startSite } from '../support/site.js';
import { specimenBytes } from '../support/specimens.js';
import { button, DESKTOP, INVOICE } from '../viewer/harness.js';
import { bundle, html, ready, useLibraries } from './support.js';

const PATIENT = { timeout: 120_000 };
const PDF = specimenBytes('digital-stamp.pdf');

/** The app inside, on an origin of its own that allows any other to read it. */
const pages = {};
const inner = await startSite((path) => (request, response) => {
  response.setHeader('access-control-allow-origin', '*');
  return pages[path] ? pages[path](request, response) : sendFile(root, path, response);
});
after(inner.close);

const mounting = (base) => `
  const viewer = Object.assign(document.createElement('pdf-viewer'), { assetsBase: '${base}/', src: '${base}${INVOICE}' });
  viewer.style.height = '600px';
  document.body.appendChild(viewer);`;
pages['/app.js'] = await bundle(`import ${JSON.stringify(join(root, 'pkg/bundler/index.js'))};${mounting(inner.url)}`, {
  'import.meta.url': JSON.stringify(`${inner.url}/pkg/bundler/index.js`),
});
pages['/classic/'] = html(`<script src="${inner.url}/app.js"></script>`);
pages['/module/'] = html(`<script type="module">import '${inner.url}/pkg/index.js';${mounting(inner.url)}</script>`);

const framing = (flags) =>
  html(`<iframe sandbox="${flags}" src="${inner.url}/module/" width="900" height="650"></iframe>`);
const kit = useLibraries({
  '/sandbox': framing('allow-scripts'),
  '/sandbox-downloads': framing('allow-scripts allow-downloads'),
});

async function assertSaves(page, frame = page) {
  const [download] = await Promise.all([page.waitForEvent('download'), button(frame, 'Download').click()]);
  assert.ok(readFileSync(await download.path()).equals(PDF));
}

/** Prints, and gives what would be on paper: the sheets, and none of the page. */
async function assertPrints(page) {
  await page.evaluate(() => void (window.print = () => (window.hasPrinted = true)));
  await page.locator('pdf-viewer').evaluate((viewer) => viewer.print());
  await page.emulateMedia({ media: 'print' });
  const heights = await page.evaluate(() => [
    window.hasPrinted,
    document.body.offsetHeight,
    document.querySelector('html > .pdf-viewer-print')?.offsetHeight > 300,
  ]);
  assert.deepEqual(heights, [true, 0, true]);
}

test('in micro-app it is shown, saved and printed', PATIENT, async () => {
  const page = await kit.blank(DESKTOP, { load: false });
  await page.addScriptTag({ url: '/lib/@micro-zoe/micro-app/lib/index.umd.js' });
  await page.evaluate((url) => {
    window.microApp.default.start();
    document.body.innerHTML = `<micro-app name="invoices" url="${url}"></micro-app>`;
  }, `${inner.url}/classic/`);
  await ready(page);
  await assertSaves(page);
  await assertPrints(page);
});

for (const kind of ['classic', 'module']) {
  test(`in wujie, as a ${kind} script of another origin, it is shown, saved and printed`, PATIENT, async () => {
    const page = await kit.blank(DESKTOP, { load: false });
    await page.addScriptTag({ url: '/lib/wujie/lib/index.js' });
    await page.evaluate((url) => {
      const el = document.body.appendChild(document.createElement('div'));
      // With `fiber`, wujie waits for idle time, which a busy machine may not have.
      void window.wujie.startApp({ name: 'invoices', url, el, fiber: false });
    }, `${inner.url}/${kind}/`);
    await ready(page);
    assert.equal((await page.locator('.toolbar').boundingBox()).height < 80, true, 'it is styled');
    await assertSaves(page);
    await assertPrints(page);
  });
}

test('in a sandbox with no origin it is shown, and saved or else explained', async () => {
  const allowed = await kit.blank(DESKTOP, { path: '/sandbox-downloads', load: false });
  await ready(allowed.frames()[1]);
  await assertSaves(allowed, allowed.frames()[1]);

  const frame = (await kit.blank(DESKTOP, { path: '/sandbox', load: false })).frames()[1];
  await ready(frame);
  await button(frame, 'Download').click();
  await button(frame, 'Other ways').click();
  await frame.getByText(inner.url + INVOICE).waitFor();
});

test('an app on file: shows and saves an invoice that lies beside it', async (t) => {
  const base = pathToFileURL(root).href.replace(/\/$/, '');
  const folder = mkdtempSync(join(tmpdir(), 'fapiao-viewer-file-'));
  writeFileSync(
    join(folder, 'index.html'),
    `<!doctype html><body><script type="module">import '${base}/pkg/index.js';${mounting(base)}</script>`,
  );
  // As Cordova's web view and Electron are set up. The first leaves `fetch` unable to read a file.
  const browser = await launchChromium(['--allow-file-access-from-files']);
  t.after(() => browser.close().then(() => rmSync(folder, { recursive: true })));
  const page = await browser.newPage(DESKTOP);
  await page.addInitScript(() => {
    window.fetch = () => Promise.reject(new TypeError('URL scheme "file" is not supported.'));
  });
  await page.goto(pathToFileURL(join(folder, 'index.html')).href);
  await ready(page);
  await assertSaves(page);
});
