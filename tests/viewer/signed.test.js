import assert from 'node:assert/strict';
import { test } from 'node:test';
import { specimenBytes } from '../support/specimens.js';
import { CLIPBOARD, clipboard, INVOICE, PHONE, set, settle, show, useBrowser } from './harness.js';

const kit = useBrowser();
const DEVICE = { ...PHONE, ...CLIPBOARD, deviceScaleFactor: 1 };
const signed = (name) => `/tests/specimens/signed/${name}`;
const strip = (page) => page.locator('[part=warning]:visible');

test('a signed invoice gets one calm line, whose name is unconfirmed until the host gives its root', async () => {
  const page = await kit.open({ src: signed('cms-sha256.pdf') }, DEVICE);
  const [{ signer, issuer }] = await page.evaluate(() => window.viewer.document.signatures());
  const says = (end) =>
    page.getByText(`Unchanged since it was signed with a certificate naming “${signer}”${end}`, { exact: true });
  await says(' (name unconfirmed)').waitFor();
  await set(page, { roots: ['roots', 'issuers'].map((name) => String(specimenBytes(`signed/${name}.pem`))) });
  await says('').waitFor();
  assert.equal(await page.getByText(issuer).isVisible(), false);
  await says('').click();
  assert.equal(await page.getByText(issuer).isVisible(), true);
  assert.doesNotMatch(await page.locator('[part=facts]').textContent(), /valid|genuine/i);
  assert.equal(await strip(page).count(), 0);
});

test('only an altered file gets the strip, whatever the roots, and an unsigned one no word', async () => {
  const page = await kit.blank(DEVICE);
  const cases = { 'cms-digit.pdf': 'altered', 'ses4-page-unsigned.ofd': 'partial', 'private-format.pdf': 'unknown' };
  for (const [name, status] of Object.entries(cases)) {
    await show(page, { src: signed(name), roots: ['not a certificate'] });
    await page.locator(`[data-signature=${status}]`).waitFor();
    assert.equal(
      await strip(page).filter({ hasText: 'Merging or saving it again' }).count(),
      Number(status === 'altered'),
    );
  }
  await show(page, { src: INVOICE });
  await page.locator('[part=facts]').waitFor();
  await page.evaluate(() => window.viewer.document.signatures());
  await settle(page);
  assert.doesNotMatch(await page.locator('[part=facts]').textContent(), /sign/i);
  assert.equal(await strip(page).count(), 0);
});

test("the tax office's check gets its fields as its form takes them, and a plain link", async () => {
  const { invoice } = JSON.parse(specimenBytes('digital-stamp.json'));
  const page = await kit.open({ src: INVOICE }, DEVICE);
  await page.getByText('Check with the tax office').click();
  const copied = [];
  for (const row of await page.locator('details .fact').all())
    copied.push(await row.click().then(() => clipboard(page)));
  assert.deepEqual(copied, [invoice.number, invoice.date.replaceAll('-', ''), invoice.total]);
  assert.equal(await page.getByRole('link').getAttribute('href'), 'https://inv-veri.chinatax.gov.cn/');
});
