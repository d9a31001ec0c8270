// Copies of a document: as a PDF, and under a watermark.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { openDocument } from '../../pkg/index.js';
import { onePage } from '../support/pdf.js';
import { Picture } from '../support/picture.js';
import { specimenBytes } from '../support/specimens.js';
import { HOSTS } from '../download/hosts.js';
import { button, DESKTOP, detailsOf, INVOICE, pageBox, saved, serve, set, shareOf } from './harness.js';
import { sharp, useBrowser } from './harness.js';

const kit = useBrowser({ '/blank.pdf': serve(onePage('', { size: [400, 300] })) });
const OFD = '/tests/specimens/ofd-digital.ofd';
const isTinted = (red) => red < 248;

async function read(bytes, look) {
  const doc = await openDocument(bytes);
  return look(doc).finally(() => doc.close());
}

test('an OFD saves as a PDF that is called a copy, and Download still gives the original', async () => {
  const page = await kit.open({ src: OFD, publicUrl: OFD, lang: 'zh-CN' });
  await button(page, '更多').click();
  const copy = await saved(page, () => page.getByRole('menuitem', { name: '另存为 PDF（副本）' }).click());
  const { number } = JSON.parse(specimenBytes('ofd-digital.json')).invoice;
  assert.deepEqual([copy.name, String(copy.bytes.subarray(0, 5))], ['ofd-digital.pdf', '%PDF-']);
  assert.ok((await read(copy.bytes, (doc) => doc.text(1))).includes(number));
  await page.locator('.toast', { hasText: '副本' }).waitFor();
  const original = await saved(page, () => button(page, '下载').click());
  assert.deepEqual(original, { name: 'ofd-digital.ofd', bytes: specimenBytes('ofd-digital.ofd') });
  assert.deepEqual(
    (await detailsOf(page, 'download')).map(({ as }) => as),
    ['pdf', undefined],
  );
});

test('a copy that is asked for early waits for the document, and never offers the link to the original', async () => {
  const page = await kit.blank();
  const file = await page.evaluate(async (src) => {
    let given;
    const viewer = window.mount({ src, publicUrl: src, filename: '三月.ofd', save: (one) => void (given = one) });
    await viewer.download({ as: 'pdf' });
    return [given.filename, given.type, given.url];
  }, OFD);
  assert.deepEqual(file, ['三月.pdf', 'application/pdf', undefined]);
});

test('a PDF has no such control, and gives its own bytes', async () => {
  const page = await kit.open({ src: INVOICE });
  await button(page, 'More').click();
  assert.deepEqual(await page.getByRole('menuitem').allTextContents(), ['Full screen']);
  const { bytes } = await saved(page, () => page.evaluate(() => window.viewer.download({ as: 'pdf' })));
  assert.deepEqual(bytes, specimenBytes('digital-stamp.pdf'));
  assert.equal(
    await page.evaluate(() => window.viewer.download({ as: 'doc' }).catch(({ name }) => name)),
    'RangeError',
  );
});

test('a watermark is on the screen, the paper and the copy, and not in the text', async () => {
  const page = await kit.blank(DESKTOP, { prepare: () => (window.print = () => undefined) });
  await page.evaluate(() => window.next(window.mount({ src: '/blank.pdf' }), 'load'));
  const tintOnScreen = async () => {
    const { x, y, width, height } = await pageBox(page, 1);
    return shareOf(page, { x: x + 2, y: y + 2, width: width - 4, height: height - 4 }, isTinted);
  };
  await sharp(page);
  assert.equal(await tintOnScreen(), 0);
  await page.evaluate(() =>
    window.viewer.shadowRoot.querySelectorAll('canvas').forEach((old) => (old.className = 'old')),
  );
  await set(page, { watermark: '仅供报销' });
  await page.locator('canvas.old').first().waitFor({ state: 'detached' });
  await sharp(page);
  assert.ok((await tintOnScreen()) > 0.005);
  assert.deepEqual(await page.evaluate(() => window.viewer.find('报销')), []);

  const copy = await saved(page, () => page.evaluate(() => window.viewer.download({ as: 'pdf' })));
  await page.evaluate(() => window.viewer.print());
  for (const bytes of [copy.bytes, await page.pdf({ preferCSSPageSize: true })])
    assert.ok((await read(bytes, (doc) => Picture.of(doc, 1, 2))).share([5, 5, 395, 295], isTinted) > 0.005);
});

test('"Save as picture" has the watermark too', async () => {
  const page = await kit.blank();
  await page.evaluate(async (userAgent) => {
    await window.next(window.mount({ src: '/blank.pdf', watermark: 'Copy' }), 'load');
    await window.viewer.download({ userAgent });
  }, HOSTS.wechatIos.userAgent);
  await button(page, 'Save as picture').click();
  const source = await page.getByRole('img', { name: 'A picture of the page' }).getAttribute('src');
  const png = await page.evaluate(async (url) => [...new Uint8Array(await (await fetch(url)).arrayBuffer())], source);
  assert.ok(new Picture(png, 4).share([0, 0, 400, 300], isTinted) > 0.002);
});
