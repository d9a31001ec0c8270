import assert from 'node:assert/strict';
import { test } from 'node:test';
import { manyPages, pdfOf, stream } from '../support/pdf.js';
import { specimenBytes } from '../support/specimens.js';
import { assertNear, button, DESKTOP, onScreen, property, serve, set, shareOf } from './harness.js';
import { CLIPBOARD, clipboard, saved, SIX_PAGES, until, useBrowser } from './harness.js';

const MARKUP = '<img src=x><b>bold</b>';
const link = (rect, address) => `<< /Subtype /Link /Rect [${rect}] /A << /S /URI /URI (${address}) >> >>`;
const markupFile = pdfOf([
  '<< /Type /Catalog /Pages 2 0 R /Outlines << /First 5 0 R /Last 5 0 R >> >>',
  '<< /Type /Pages /Kids [3 0 R] /Count 1 >>',
  `<< /Type /Page /Parent 2 0 R /MediaBox [0 0 300 200] /Contents 4 0 R /Resources << /Font << /F << /Type /Font /Subtype /Type1 /BaseFont /Helvetica >> >> >>
      /Annots [${link('0 0 50 50', 'javascript:void 0')} ${link('60 0 110 50', 'mailto:a@example.com')}] >>`,
  stream(`BT /F 12 Tf 20 150 Td (${MARKUP}) Tj ET`),
  `<< /Title (${MARKUP}) /Dest [3 0 R /Fit] >>`,
]);

const kit = useBrowser({
  '/markup.pdf': serve(markupFile),
  '/thirty.pdf': serve(manyPages(30)),
  '/api/file': serve(specimenBytes('digital-stamp.pdf')),
});
const invoice = JSON.parse(specimenBytes('digital-stamp.json'));
const sixPages = JSON.parse(specimenBytes('multi-page.json'));
const WITH_CLIPBOARD = { ...DESKTOP, ...CLIPBOARD };

test('search counts, highlights and steps through its matches', async () => {
  const page = await kit.open({ src: '/thirty.pdf', page: 15 });
  await page.locator('.viewport').press('Control+f');
  await page.keyboard.insertText('ＰＡＧＥ 2');
  await page.getByText('2 of 11', { exact: true }).waitFor();
  assert.equal(await property(page, 'page'), 20, 'it starts from the page in view');
  await page.keyboard.press('Shift+Enter');
  await until(page, 'page', 2);
  await button(page, 'Previous match').click();
  await page.getByText('11 of 11').waitFor();
  const [mark, words] = [
    await page.locator('mark.current').boundingBox(),
    await onScreen(page, [70, 100, 226, 148], 595, 29),
  ];
  for (const side of ['x', 'y', 'width']) assertNear(mark[side], words[side], 12, side);
  assert.ok((await shareOf(page, mark, (red, green, blue) => red > blue + 40)) > 0.4);

  assert.deepEqual(await page.evaluate(() => window.viewer.find('nowhere')), []);
  await page.getByText('No matches').waitFor();
  assert.equal(await page.evaluate(async () => (await window.viewer.find('page 30'))[0].page), 30);
  await page.keyboard.press('Escape');
  assert.equal(await page.locator('mark, .search').count(), 0);
});

test('links, thumbnails, the outline and attachments lead where they say', async () => {
  const page = await kit.open({ src: SIX_PAGES });
  const web = page.locator('.overlay a[target]');
  const attributes = await web.evaluate(({ href, target, rel }) => [href, target, rel]);
  assert.deepEqual(attributes, [sixPages.links[1].url, '_blank', 'noopener noreferrer']);
  const { x, y } = await onScreen(page, sixPages.links[0].box, sixPages.page_sizes[0][0]);
  await page.mouse.click(x + 5, y + 5);
  await until(page, 'page', sixPages.links[0].page);

  await button(page, 'Contents').click();
  await button(page, 'Page 3').click();
  assert.equal(await property(page, 'page'), 3);
  assert.equal(await button(page, 'Page 3').getAttribute('aria-current'), 'page');
  await page.waitForFunction(() => {
    const canvas = window.viewer.shadowRoot.querySelector('[aria-current] canvas');
    return new Set(canvas.getContext('2d').getImageData(0, 0, canvas.width, canvas.height).data).size > 20;
  });

  const entry = sixPages.outline[1].children[3];
  await page.getByRole('tab', { name: 'Outline' }).click();
  await page.getByRole('button', { name: entry.title }).click();
  assert.equal(await property(page, 'page'), entry.page);

  await page.getByRole('tab', { name: 'Outline' }).press('ArrowRight');
  const [attachment] = sixPages.attachments;
  const { name, bytes } = await saved(page, () => button(page, `Download ${attachment.name}`).click());
  assert.deepEqual({ name, size: bytes.length }, attachment);

  await page.evaluate((data) => void (window.viewer.data = new Uint8Array(data)), [...bytes]);
  await page.waitForFunction(() => window.viewer.document?.format === 'xml');
  assert.equal(await page.locator('[part=error]').count(), 0);
  const again = await saved(page, () => button(page, 'Download').click());
  assert.deepEqual([again.name.slice(-4), again.bytes], ['.xml', bytes]);
});

test("a file's text stays text, and only safe links are links", async () => {
  const page = await kit.open({ src: '/markup.pdf', toolbar: 'sidebar' });
  await button(page, 'Contents').click();
  await page.getByRole('tab', { name: 'Outline' }).click();
  assert.equal(await page.locator('.entry span').textContent(), MARKUP);
  assert.equal(await page.locator('.text').textContent(), MARKUP);
  assert.deepEqual(await page.locator('a').evaluateAll((links) => links.map(({ href }) => href)), [
    'mailto:a@example.com',
  ]);
  assert.equal(await page.locator('img').count(), 0);
});

test("an invoice's facts copy with a tap, and name a download that has no name", async () => {
  const page = await kit.open({ src: '/api/file' }, WITH_CLIPBOARD);
  const { date, seller, total, number, seller_id } = invoice.invoice;
  await button(page, 'Invoice details').click();
  for (const [label, value] of Object.entries({
    'Invoice number': number,
    'Seller’s tax ID': seller_id,
    [total]: total,
  })) {
    await page.locator('.facts').getByText(label, { exact: true }).click();
    assert.equal(await clipboard(page), value);
  }
  await page.locator('.toast', { hasText: 'Copied' }).waitFor();

  const { name, bytes } = await saved(page, () => button(page, 'Download').click());
  assert.deepEqual([name, bytes], [`${date}_${seller}_${total}.pdf`, specimenBytes(invoice.file)]);
  await set(page, { filename: 'mine.pdf' });
  assert.equal((await saved(page, () => page.keyboard.press('Control+s'))).name, 'mine.pdf');

  const outcomes = await page.evaluate(async () => {
    const { viewer } = window;
    const names = [];
    viewer.save = (file) => void names.push(file.filename);
    const hosted = await viewer.download();
    viewer.addEventListener('download', (event) => event.preventDefault());
    return [hosted, await viewer.download(), names];
  });
  assert.deepEqual(outcomes, [{ strategy: 'host' }, null, ['mine.pdf']]);
});
