// All that the element fetches on a phone for an invoice's page and facts, as brotli, and in which order.
import assert from 'node:assert/strict';
import { after, test } from 'node:test';
import { launchChromium } from '../support/browser.js';
import { startMeteredSite } from '../support/metered.js';
import { specimenBytes } from '../support/specimens.js';

const PHONE = { viewport: { width: 390, height: 844 }, isMobile: true, hasTouch: true };
const BUDGETS = {
  'digital-stamp.pdf': { bytes: 483_000, requests: 8 },
  'vat-colour-key.pdf': { bytes: 502_000, requests: 9 },
  'ofd-digital.ofd': { bytes: 762_500, requests: 24 },
};

const files = [...Object.keys(BUDGETS), 'vat-unembedded.pdf'];
const site = await startMeteredSite(Object.fromEntries(files.map((file) => [`/${file}`, specimenBytes(file)])));
const browser = await launchChromium();
after(() => browser.close().then(site.close));

const names = () => site.sent.map(({ path }) => path.split('/').pop());

/** Shows a file until its facts and signatures are known. */
async function visit(t, file) {
  site.sent = [];
  const page = await browser.newPage(PHONE);
  t.after(() => page.close());
  await page.goto(site.url);
  await page.evaluate(async (file) => {
    document.body.innerHTML = `<pdf-viewer src="/${file}" style="height:100vh"></pdf-viewer>`;
    (await import('/pkg/index.js')).configure({ deviceFonts: false });
  }, file);
  await page.locator('[part=facts] .list').waitFor();
  await page.locator('pdf-viewer').evaluate((viewer) => viewer.document.signatures());
  return page;
}

for (const [file, budget] of Object.entries(BUDGETS)) {
  test(`${file} is within its budget up to the facts`, async (t) => {
    await visit(t, file);
    const bytes = site.sent.reduce((sum, { bytes }) => sum + bytes, 0);
    t.diagnostic(`${bytes} bytes in ${site.sent.length} requests: ${names().join(' ')}`);
    assert.ok(bytes <= budget.bytes && site.sent.length <= budget.requests);
  });
}

test('what the facts need is fetched ahead, but after the fonts', async (t) => {
  const page = await visit(t, 'vat-unembedded.pdf');
  const asked = await page.evaluate(() => performance.getEntriesByType('resource').map((entry) => entry.toJSON()));
  const fontsEnd = Math.max(...asked.filter(({ name }) => name.includes('/fonts/')).map((font) => font.responseEnd));
  // A part that the worker had to ask for is not among the page's requests.
  const ahead = asked.filter(({ name }) => /reading-|text\.wasm|invoice\.wasm/.test(name));
  assert.equal(ahead.length, 3);
  assert.ok(ahead.every(({ startTime }) => startTime >= fontsEnd));
});

test('the code for saving waits for a touch, anywhere on the page', async (t) => {
  const page = await visit(t, 'digital-stamp.pdf');
  assert.ok(!names().some((name) => /^save|download/.test(name)));
  await Promise.all([page.waitForRequest(/download\.wasm/), page.touchscreen.tap(200, 200)]);
});
