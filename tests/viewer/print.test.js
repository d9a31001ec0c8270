import assert from 'node:assert/strict';
import { test } from 'node:test';
import { openDocument } from '../../pkg/index.js';
import { manyPages, onePage } from '../support/pdf.js';
import { isRed, Picture } from '../support/picture.js';
import { specimenBytes } from '../support/specimens.js';
import { assertNear, button, DESKTOP, INVOICE, PHONE, serve, set, sharp, SIX_PAGES } from './harness.js';
import { useBrowser, withPolicy } from './harness.js';

const kit = useBrowser({
  '/strict': withPolicy("default-src 'self'; script-src 'self' 'wasm-unsafe-eval'"),
  '/a3.pdf': serve(onePage('1 0 0 rg 100 0 50 1191 re f', { size: [842, 1191] })),
  '/long.pdf': serve(manyPages(2000)),
});

/** Opens a file in a page whose print() only counts its calls, since a headless browser has no dialog. */
function openToPrint(src, path) {
  const prepare = () => (window.print = () => (window.dialogs = (window.dialogs ?? 0) + 1));
  return kit.open({ src }, DESKTOP, { prepare, path });
}

/** Prints to PDF, checks the paper, and gives the result opened, with the pixel widths of its images. */
async function printed(page, sizes) {
  await page.waitForFunction(() => window.dialogs === 1);
  const bytes = await page.pdf({ preferCSSPageSize: true });
  const doc = await openDocument(bytes);
  const papers = await doc.pageSizes();
  assert.equal(papers.length, sizes.length);
  papers.forEach(({ width, height }, index) =>
    [width, height].forEach((side, axis) => assertNear(side, sizes[index][axis], 1.5, 'paper')),
  );
  const widths = [...bytes.toString('latin1').matchAll(/\/Subtype \/Image\s+\/Width (\d+)/g)].map(([, width]) =>
    Number(width),
  );
  return { doc, widths };
}

test('an invoice prints alone, at true size and 300 dpi, with its seal and a QR code that scans', async () => {
  const { page_sizes: sizes, seals, qr } = JSON.parse(specimenBytes('digital-stamp.json'));
  const page = await openToPrint(INVOICE);
  await page.addStyleTag({
    content: '@page { margin: 3cm; size: A3 } html { padding: 40px } div { padding: 9px } canvas { max-width: 50% }',
  });
  await page.evaluate(() => document.body.prepend('The host page'));
  await button(page, 'Print').click();
  const { doc, widths } = await printed(page, sizes);
  assert.deepEqual(widths, [Math.round((sizes[0][0] / 72) * 300)]);
  assert.equal(await doc.text(1), '');
  const picture = await Picture.of(doc, 1, 4);
  assert.ok(picture.share(seals[0].box, isRed) > 0.05);
  assert.equal(picture.scan(qr.box), qr.payload);

  const afterwards = await openDocument(await page.pdf());
  assert.match(await afterwards.text(1), /The host page/, 'the next print is the host’s own');
  await Promise.all([doc.close(), afterwards.close()]);
});

for (const path of ['/', '/strict']) {
  test(`pages of mixed sizes each get their own paper, on ${path}`, async () => {
    const sizes = JSON.parse(specimenBytes('multi-page.json')).page_sizes.slice(3);
    const page = await openToPrint(SIX_PAGES, path);
    await page.evaluate(() => window.viewer.print({ from: 4 }));
    assert.equal(await page.locator('.pdf-viewer-print img').count(), path === '/' ? 3 : 0);
    const { doc } = await printed(page, sizes);
    for (const [index, size] of sizes.entries())
      assert.ok((await Picture.of(doc, index + 1)).share([0, 0, ...size]) > 0.003);
    await doc.close();
  });
}

test('a large page prints in strips with no seam', async () => {
  const page = await openToPrint('/a3.pdf');
  await page.locator('.viewport').press('Control+p');
  const { doc, widths } = await printed(page, [[842, 1191]]);
  assert.deepEqual(widths, [3508, 3508]);
  assert.equal(
    (await Picture.of(doc, 1, 2)).share([105, 2, 145, 1188], (red, green) => red > 250 && green < 5),
    1,
  );
  await doc.close();
});

test('too much is refused, a long job can be cancelled, and an ignored print leads to Download', async () => {
  const page = await openToPrint('/long.pdf');
  assert.equal(await page.evaluate(() => window.viewer.print({}).catch((error) => error.code)), 'too-large');
  await page.getByText('too much to print at once').first().waitFor();
  for (const range of [{ from: 2001 }, { from: 1999, to: 2001 }, { from: 3, to: 2 }, { from: 0 }, { to: 1.5 }])
    assert.equal(
      await page.evaluate((given) => window.viewer.print(given).catch(({ name }) => name), range),
      'RangeError',
    );

  const job = page.evaluate(() => window.viewer.print({ to: 500 }));
  await button(page, 'Cancel').click();
  await job;
  assert.deepEqual(
    [await page.evaluate(() => window.dialogs), await page.locator('.pdf-viewer-print').count()],
    [undefined, 0],
  );

  await page.evaluate(() => window.viewer.print({ from: 7, to: 7 }));
  await page.locator('.toast', { hasText: 'No print dialog?' }).getByRole('button', { name: 'Download' }).waitFor();
});

test("the host's rules for its own pictures and boxes do not reach the paper", async () => {
  const print = async (content) => {
    const page = await openToPrint(SIX_PAGES);
    await page.addStyleTag({ content });
    await page.evaluate(() => window.viewer.print({ to: 2 }));
    const doc = await openDocument(await page.pdf({ preferCSSPageSize: true, printBackground: true }));
    const { data } = await doc.renderTile(1, { scale: 0.5, x: 0, y: 0, width: 300, height: 200 });
    await doc.close();
    return { pages: doc.numPages, pixels: Buffer.from(data) };
  };
  const plain = await print('p {}');
  const styled = await print(`
    img, canvas { opacity: 0.5; filter: invert(1); max-height: 300px }
    div { min-height: 200vh; opacity: 0.5 }
    div::before, div::after { content: 'x'; display: block }
    @media print { * { float: left; position: static !important } }`);
  assert.equal(styled.pages, 2);
  assert.ok(styled.pixels.equals(plain.pixels));
});

test('a long file asks which pages before it draws any, and prints them as they are turned', async () => {
  const page = await openToPrint('/long.pdf');
  await set(page, { rotation: 90 });
  await button(page, 'Contents').click();
  const thumbnail = await button(page, 'Page 1').locator('canvas').boundingBox();
  assert.ok(thumbnail.width > thumbnail.height);
  await page.keyboard.press('Control+p');
  for (const [from, to, complaint] of [
    ['1', '2000', 'too much to print'],
    ['1999', '2001', 'from 1 to 2000'],
    ['1999', '2000'],
  ]) {
    await page.getByLabel('From page').fill(from);
    await page.getByLabel('To page').fill(to);
    await page.keyboard.press('Enter');
    if (complaint) await page.getByRole('alert').getByText(complaint).waitFor();
  }
  const { doc } = await printed(page, [
    [842, 595],
    [842, 595],
  ]);
  assert.ok((await Picture.of(doc, 2)).share([695, 72, 740, 300]) > 0.1, 'the heading runs down the right edge');
  await doc.close();
});

test('pages that cannot be read are named, and the rest are printed or copied', async () => {
  const page = await openToPrint('/long.pdf');
  await page.evaluate(() => {
    const { document: doc } = window.viewer;
    const damage = Object.assign(new Error('damaged'), { code: 'damaged' });
    for (const [name, call] of ['renderTile', 'text', 'textLines'].map((key) => [key, doc[key]]))
      doc[name] = (number, ...rest) =>
        [12, 13, 14, 16].includes(number) ? Promise.reject(damage) : call(number, ...rest);
    return window.viewer.print({ from: 12, to: 16 });
  });
  await (await printed(page, [[595, 842]])).doc.close();
  await page.getByRole('alert').getByText('Not printed, because they cannot be read: pages 12–14, 16.').waitFor();
  assert.equal(
    await page.evaluate(() => window.viewer.print({ from: 12, to: 13 }).catch(({ code }) => code)),
    'damaged',
  );

  await page.getByText('Page 1', { exact: true }).click();
  await set(page, { page: 15 });
  await page.getByText('Page 15', { exact: true }).click({ modifiers: ['Shift'] });
  await page.keyboard.press('Control+c');
  await page.getByRole('alert').getByText('Not copied, because they cannot be read: pages 12–14.').waitFor();
});

test("the browser's own Print gives the current page whole, with no toolbar, and says what is missing", async () => {
  const page = await openToPrint(SIX_PAGES);
  await set(page, { zoom: 2, page: 2 });
  await sharp(page);
  const before = await page.locator('.viewport').evaluate(({ scrollTop }) => scrollTop);
  const bytes = await page.pdf();
  const doc = await openDocument(bytes);
  assert.equal(doc.numPages, 1);
  assert.match(await doc.text(1), /^This is only page 2 of 6\.[^\n]*$/);
  const [, width, height] = /\/Width (\d+)\s+\/Height (\d+)/.exec(bytes.toString('latin1'));
  const [across, down] = JSON.parse(specimenBytes('multi-page.json')).page_sizes[1];
  assertNear(width / height, across / down, 0.01);
  assert.ok((await Picture.of(doc, 1)).share([0, 0, 612, 350]) > 0.01);
  await doc.close();
  assert.equal(await page.locator('.viewport').evaluate(({ scrollTop }) => scrollTop), before);
});

test('Print is not offered in an app that ignores it, unless the host lists it', async () => {
  const userAgent = 'Mozilla/5.0 (iPhone; CPU iPhone OS 17_5 like Mac OS X) Mobile/15E148 MicroMessenger/8.0.50';
  const page = await kit.open({ src: INVOICE }, { ...PHONE, deviceScaleFactor: 1, userAgent });
  await button(page, 'More').click();
  const items = await page.getByRole('menuitem').allTextContents();
  assert.ok(items.includes('Rotate') && !items.includes('Print'));
  await set(page, { toolbar: 'print' });
  await button(page, 'Print').waitFor();
});
