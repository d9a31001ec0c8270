// The bytes that a first visit downloads before the first page, as brotli. tests/fonts holds the budget of Chinese fonts.
import assert from 'node:assert/strict';
import { after, test } from 'node:test';
import { launchChromium, openPage } from '../support/browser.js';
import { startMeteredSite } from '../support/metered.js';
import { specimens } from '../support/specimens.js';

/** The entry, the worker and the core; and those with the parts and Latin fonts that an invoice adds. */
const [CORE_BYTES, CODE_BYTES] = [247_500, 279_500];
const MEMORY_BYTES = 32_000_000;

const invoices = specimens().filter(({ file }) => file.endsWith('.pdf'));
const site = await startMeteredSite(Object.fromEntries(invoices.map(({ url, bytes }) => [url, bytes])));
const browser = await launchChromium();
after(() => browser.close().then(site.close));

const total = (files) => files.reduce((sum, { bytes }) => sum + bytes, 0);

for (const { file, url, text } of invoices) {
  test(`${file} is within its budgets`, async (t) => {
    site.sent = [];
    const page = await openPage(browser, site);
    const memory = await page.evaluate(async (url) => {
      window.lib.configure({ deviceFonts: false });
      await (await window.lib.openDocument(url)).renderPage(1, { width: 1600 });
      return window.lib.engineMemory();
    }, url);
    await page.context().close();

    const code = total(site.sent.filter(({ path }) => path.startsWith('/pkg/')));
    const fonts = total(site.sent) - code;
    t.diagnostic(
      `code ${code}, fonts ${fonts}, memory ${memory}: ${site.sent.map(({ path }) => /[^/]+\.wasm/.exec(path) ?? '').join('')}`,
    );
    const embedsChinese = text.every(({ embedded, text }) => embedded || /^[ -ÿ]*$/.test(text));
    assert.ok(total(site.sent.filter(({ path }) => /\.js$|core\.wasm$/.test(path))) <= CORE_BYTES);
    assert.ok(code + (embedsChinese ? fonts : 0) <= CODE_BYTES);
    assert.ok(!site.sent.some(({ path }) => /(repair|rare)\.wasm$/.test(path)), 'a sound file needs no repair');
    assert.ok(memory > 0 && memory < MEMORY_BYTES);
  });
}
