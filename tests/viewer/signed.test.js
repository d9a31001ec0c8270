import assert from 'node:assert/strict';
import { test } from 'node:test';
import { fixture, updated } from '../signatures/support.js';
import { stream } from '../support/pdf.js';
import { rangeOf } from '../support/ranges.js';
import { specimenBytes } from '../support/specimens.js';
import {
  button,
  choose,
  CLIPBOARD,
  DESKTOP,
  saved,
  clipboard,
  INVOICE,
  PHONE,
  set,
  settle,
  show,
  useBrowser,
} from './harness.js';

/** A signed PDF that is no invoice, with an update that changes its page and makes it large enough for ranges. */
const large = (megabytes) =>
  updated(fixture('cades.pdf'), { 4: stream('0 0 9 9 re f'), 100: stream('x'.repeat(megabytes * 2 ** 20)) });
const byRanges = (file) => (request, response) => {
  const { status, headers, body } = rangeOf(request, file);
  response
    .writeHead(status, { 'accept-ranges': 'bytes', etag: '"1"', 'content-length': body.length, ...headers })
    .end(body);
};
const kit = useBrowser({ '/6.pdf': byRanges(large(6)), '/33.pdf': byRanges(large(33)) });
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

test('the strip says what is wrong, whatever the roots, and a genuine invoice gets none', async () => {
  const page = await kit.blank(DEVICE);
  for (const [src, status, words] of [
    [signed('cms-digit.pdf'), 'altered', /differs from what was signed/],
    [signed('ses4-page-unsigned.ofd'), 'partial', /contradicts itself.*Total: 2120\.90, against 2920\.90/],
    [signed('ses4-path-twin.ofd'), 'partial', /contradicts itself.*Kind: .*Special VAT invoice/],
    [signed('private-format.pdf'), 'unknown', /cannot be checked here/],
    [signed('ses4-templates-unsigned.ofd'), 'partial'],
    ['/tests/specimens/vat-widget-seal.pdf', 'unknown'],
  ]) {
    await show(page, { src, roots: ['not a certificate'] });
    await page.locator(`[data-signature=${status}]`).waitFor();
    if (words) await strip(page).filter({ hasText: words }).waitFor();
    assert.equal(await strip(page).count(), words ? 1 : 0, src);
  }
  await show(page, { src: INVOICE });
  await page.locator('[part=facts]').waitFor();
  await page.evaluate(() => window.viewer.document.signatures());
  await settle(page);
  assert.doesNotMatch(await page.locator('[part=facts]').textContent(), /sign/i);
  assert.equal(await strip(page).count(), 0);
});

test('a check that could not run says so, and can be tried again', async () => {
  const page = await kit.blank();
  await page.context().route(/signatures\.wasm/, (route) => route.abort());
  await show(page, { src: signed('cms-merged.pdf') });
  const note = strip(page).filter({ hasText: 'could not run' });
  await note.waitFor();
  await page.context().unrouteAll();
  await note.getByText('Try again').click();
  await strip(page).filter({ hasText: 'differs from what was signed' }).waitFor();
  assert.equal(await note.count(), 0);
});

test('a signed PDF that is read by ranges is checked, on request if it is very large, and shows its signer', async () => {
  const page = await kit.open({ src: '/6.pdf' }, DESKTOP);
  await strip(page).filter({ hasText: 'differs from what was signed' }).waitFor();
  await button(page, 'Signatures').click();
  await page.locator('[part=facts] [data-signature=altered]').waitFor();
  await show(page, { src: '/33.pdf' });
  await strip(page).filter({ hasText: 'whole file (33 MB)' }).getByText('Check', { exact: true }).click();
  await strip(page).filter({ hasText: 'differs from what was signed' }).waitFor();
});

test('Save as PDF says when its source is altered', async () => {
  const page = await kit.open({ src: signed('ses4-digit.ofd') }, DEVICE);
  await saved(page, () => choose(page, 'Save as PDF (a copy)'));
  await page.getByText('a copy of a file that differs from what was signed').first().waitFor();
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
