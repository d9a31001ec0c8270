import assert from 'node:assert/strict';
import { test } from 'node:test';
import { withDocument } from '../pdf/support.js';
import { manyPages, onePage } from '../support/pdf.js';
import { Picture } from '../support/picture.js';
import { specimens } from '../support/specimens.js';
import { pdfiumPages } from './pdfium.js';

const WATERMARK = '仅供报销使用 Zhang 2026';
const isMarked = (red, green, blue) => red > 200 && red < 240 && red === green && green === blue;
const pictureOf = async (doc, scale, watermark) =>
  new Picture(await (await doc.pageImage(1, { scale, watermark })).arrayBuffer(), scale);

test('it reaches every part of the page, in a picture and in a PDF alike', () =>
  withDocument(onePage('', { size: [600, 800] }), async (doc) => {
    const ours = await pictureOf(doc, 2, WATERMARK);
    const [{ picture, text }] = await pdfiumPages(await doc.toPdf({ watermark: WATERMARK }), 2);
    for (let part = 0; part < 12; part++) {
      const [left, top] = [(part % 3) * 200, Math.floor(part / 3) * 200];
      const [drawn, written] = [ours, picture].map((one) => one.share([left, top, left + 200, top + 200], isMarked));
      assert.ok(drawn > 0.005 && Math.abs(written / drawn - 1) < 0.2, `${drawn} and ${written} at ${left}, ${top}`);
    }
    assert.deepEqual([text, await doc.text(1), await doc.find('报销'), doc.warnings], ['', '', [], []]);
    assert.equal((await pictureOf(doc, 1, ' ')).share([0, 0, 600, 800], isMarked), 0);
  }));

test('a tile shows its part of the same picture', () =>
  withDocument(onePage(''), async (doc) => {
    const tile = await doc.renderTile(1, { scale: 3, x: 150, y: 210, width: 300, height: 90, watermark: WATERMARK });
    assert.ok(tile.data.some((level) => level < 240));
    assert.deepEqual(tile.data, (await pictureOf(doc, 3, WATERMARK)).crop([50, 70, 150, 100]).data);
  }));

test('a PDF holds it once for all its pages', () =>
  withDocument(manyPages(50), async (doc) => {
    const [one, all] = [
      await doc.toPdf({ watermark: WATERMARK, pages: [1] }),
      await doc.toPdf({ watermark: WATERMARK }),
    ];
    assert.ok(all.size - one.size < 50 * 600);
    assert.ok((await pdfiumPages(all, 0.5))[49].picture.share([0, 300, 595, 842], (red) => red < 245) > 0.01);
  }));

for (const { file, bytes, qr } of specimens().filter(({ file }) => /^(ofd|vat-unem|digital-stamp|rail)/.test(file))) {
  test(`the QR code of ${file} scans under a dense watermark`, () =>
    withDocument(bytes, async (doc) => {
      const watermark = '國'.repeat(120);
      const [marked, clean] = [await pictureOf(doc, 3, watermark), await pictureOf(doc, 3)];
      assert.ok(marked.share(qr.box, isMarked) > clean.share(qr.box, isMarked));
      assert.equal(marked.scan(qr.box), qr.payload);
      const [{ picture }] = await pdfiumPages(await doc.toPdf({ watermark, pages: [1] }), 3);
      assert.equal(picture.scan(qr.box), qr.payload);
    }));
}
