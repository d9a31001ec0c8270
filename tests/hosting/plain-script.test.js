// pkg/fapiao-viewer.js on a page of the kind that JSP, jQuery and layui make: quirks mode, GBK, and no modules.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { after, test } from 'node:test';
import { assertShowsInvoice, INVOICE, newPage } from '../package/support/invoice.js';
import { launchChromium } from '../support/browser.js';
import { root, startSite } from '../support/site.js';

const PAGE = `<html lang="zh-CN"><head><link rel="icon" href="data:,">
  <script src="/pkg/fapiao-viewer.js"></script><script src="/pkg/fapiao-viewer.js"></script>
  <script>var atOnce = [typeof FapiaoViewer.openDocument, typeof customElements.get('invoice-list')];</script></head>
  <body><title>\xb7\xa2\xc6\xb1</title><pdf-viewer src="${INVOICE.url}"></pdf-viewer></body></html>`;

// An encoding filter often declares GBK for scripts too, which outranks anything in the page.
const inGbk = (type, body) => (_, response) => response.setHeader('content-type', `${type}; charset=GBK`).end(body);
const site = await startSite((path) => {
  if (path === '/orders/view.jsp') return inGbk('text/html', Buffer.from(PAGE, 'latin1'));
  return path.endsWith('.js') && inGbk('text/javascript', readFileSync(join(root, path)));
});
const browser = await launchChromium();
after(() => browser.close().then(site.close));

test('a plain script on a GBK page shows, reads and saves an invoice, in Chinese', async (t) => {
  const { page, problems } = await newPage(t, browser);
  await page.goto(`${site.url}/orders/view.jsp`);
  assert.deepEqual(await page.evaluate('[document.title, ...atOnce]'), ['发票', 'function', 'function']);
  await assertShowsInvoice(page);

  const saving = page.waitForEvent('download');
  await page.getByRole('button', { name: '下载', exact: true }).click();
  assert.ok(readFileSync(await (await saving).path()).equals(INVOICE.bytes));
  // These words come in a lazy script.
  await page.locator('pdf-viewer').evaluate((viewer) => (viewer.lang = 'zh-TW'));
  await page.getByRole('button', { name: '下載', exact: true }).waitFor();

  const read = `FapiaoViewer.readInvoices([${JSON.stringify(INVOICE.url)}]).then((batch) => batch.entries[0].invoice)`;
  const { total, seller } = await page.evaluate(read);
  assert.deepEqual([total, seller], [INVOICE.invoice.total, INVOICE.invoice.seller]);
  assert.deepEqual(problems, []);
});

test('the global has every export of the modules, and nothing else leaks', async (t) => {
  const modules = await Promise.all([import('../../pkg/index.js'), import('../../pkg/batch.js')]);
  const exported = new Set(modules.flatMap(Object.keys).filter((name) => name !== '_'));
  const { page } = await newPage(t, browser);
  await page.goto(site.url);
  const before = await page.evaluate('Object.keys(window)');
  await page.addScriptTag({ url: '/pkg/fapiao-viewer.js' });
  assert.deepEqual(await page.evaluate('Object.keys(FapiaoViewer).sort()'), [...exported].sort());
  const added = (await page.evaluate('Object.keys(window)')).filter((name) => !before.includes(name));
  assert.deepEqual([added, await page.evaluate('typeof EDITION')], [['FapiaoViewer'], 'undefined']);
});
