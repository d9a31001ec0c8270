// What `accept` lets the element show.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { specimenBytes } from '../support/specimens.js';
import { button, detailsOf, PHONE, saved, set, sharp, useBrowser } from './harness.js';

const kit = useBrowser();
const DEVICE = { ...PHONE, deviceScaleFactor: 1 };
const showsSeller = (page, { seller }) => page.locator('[data-field=seller]', { hasText: seller }).waitFor();

test('an XML and a picture become pages once they are accepted, with no second request', async () => {
  for (const [file, accept] of [
    ['facts/older-kind.xml', 'xml'],
    ['ofd-vat.expected.png', 'image'],
  ]) {
    const src = `/tests/specimens/${file}`;
    const page = await kit.open({ src, accept: '' }, DEVICE);
    assert.equal((await detailsOf(page, 'error'))[0].received, accept);
    await page.route(`**${src}`, (route) => route.abort());
    await set(page, { accept: `zip, ${accept}` });
    await page.waitForFunction(() => window.detailsOf('load').length > 0);
    await sharp(page);
    assert.deepEqual(await detailsOf(page, 'load'), [{ numPages: 1, format: accept }]);
  }
});

test("a ZIP's other documents open on a tap, and Download gives what is shown", async () => {
  const [first, second] = JSON.parse(specimenBytes('facts/batch.json')).invoices;
  const page = await kit.open({ src: '/tests/specimens/facts/batch.zip' }, DEVICE);
  const download = () => saved(page, () => button(page, 'Download').click());
  await showsSeller(page, first);
  await button(page, 'Other documents in this file: 1').click();
  assert.equal((await saved(page, () => page.getByText('汇总.csv').click())).name, '汇总.csv');
  const listed = await saved(page, () => button(page, 'Download 虚构发票二.pdf').click());

  await page.getByText('虚构发票二.pdf').click();
  await showsSeller(page, second);
  assert.deepEqual(await download(), listed);

  await button(page, 'Back').click();
  await showsSeller(page, first);
  assert.equal(await button(page, 'Back').count(), 0);
  await page.locator('.viewport:focus').waitFor();
  assert.deepEqual(await download(), { name: 'batch.zip', bytes: specimenBytes('facts/batch.zip') });
  const copy = await saved(page, () => page.evaluate(() => window.viewer.download({ as: 'pdf' })));
  assert.deepEqual([copy.name, String(copy.bytes.subarray(0, 5))], ['batch.pdf', '%PDF-']);
});

test("a picture that only the browser can decode is shown through the browser's decoder", async () => {
  const page = await kit.open({ src: '/tests/facts/fixtures/red-blue.avif' }, DEVICE);
  assert.deepEqual(await detailsOf(page, 'load'), [{ numPages: 1, format: 'image' }]);
  const [red, , blue] = await page.evaluate(async () => {
    const { data } = await window.viewer.document.renderTile(1, { scale: 1, x: 50, y: 50, width: 1, height: 1 });
    return [...data];
  });
  assert.ok(red > 240 && blue < 16, `${red} ${blue}`);
});
