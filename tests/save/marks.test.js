// doc.save({ marks }), as other engines see its result.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { zipSync } from 'fflate';
import { withDocument } from '../pdf/support.js';
import { manyPages, onePage, stream } from '../support/pdf.js';
import { isRed } from '../support/picture.js';
import { startSite } from '../support/site.js';
import { specimenBytes } from '../support/specimens.js';
import { bytesOf, pdfiumPages, qpdf } from '../write/pdfium.js';
import { formOf, MARKS, SEAL, sealPng } from './forms.js';
import { editabilityOf, mupdfPage, picturesOf, saved, startsWith } from './support.js';

const [IMAGE, INK, TEXT, NOTE, HIGHLIGHT] = MARKS;
const pageOf = (page = '') => onePage('0.8 g 0 0 300 400 re f', { size: [300, 400], page });
const PAGE = pageOf();

function assertColor(picture, [x, y], expected) {
  const found = picture.at(x, y);
  assert.ok(
    found.every((level, channel) => Math.abs(level - expected[channel]) < 12),
    `${found} at ${x}, ${y}`,
  );
}

for (const page of ['', '/Rotate 90', '/Rotate 180 /CropBox [20 30 290 380]', '/Rotate 270 /CropBox [20 30 290 380]']) {
  for (const flatten of [false, true]) {
    test(`each mark shows where it was put${flatten ? ', flattened' : ''}: ${page || 'upright'}`, async () => {
      const edits = JSON.parse(JSON.stringify({ version: 1, fields: {}, marks: MARKS }));
      const file = await saved(pageOf(page), { ...edits, flatten });
      assert.ok(startsWith(file, pageOf(page)));
      await qpdf(file, '--check');
      for (const picture of await picturesOf(file)) {
        assertColor(picture, [40, 30], [255, 0, 0]);
        assertColor(picture, [80, 30], [102, 102, 230]);
        assertColor(picture, [60, 52], [204, 204, 204]);
        // The stroke rounds its corner, and the tap is a dot.
        for (const place of [
          [122, 20],
          [150, 25],
          [160, 58],
          [180, 40],
        ])
          assertColor(picture, place, [0, 128, 0]);
        assertColor(picture, [161, 19], [204, 204, 204]);
        const isBlue = (red, _, blue) => blue - red > 100;
        assert.ok(picture.share([20, 80, 120, 110], isBlue) > 0.05 && !picture.share([121, 60, 200, 150], isBlue));
        assert.ok(picture.share(NOTE.rect, (red, _, blue) => red - blue > 200) > 0.5);
        for (const place of [
          [100, 155],
          [50, 162],
        ])
          assertColor(picture, place, [204, 204, 0]);
      }
      const { annotations, text } = mupdfPage(file);
      assert.deepEqual(annotations, flatten ? ['Text'] : ['Stamp', 'Ink', 'FreeText', 'Text', 'Highlight']);
      assert.equal(text, TEXT.text);
      const notes = await withDocument(file, (doc) => doc.notes(1));
      assert.deepEqual(notes, [{ rect: NOTE.rect, text: NOTE.text, author: '' }]);
    });
  }
}

test('a mark can be turned, and keeps its size in points under a UserUnit', async () => {
  const marks = [{ ...IMAGE, rotation: 90 }, INK];
  const { picture } = mupdfPage(await saved(pageOf('/Rotate 90 /UserUnit 2'), { marks }));
  assertColor(picture, [80, 30], [255, 0, 0]);
  assertColor(picture, [40, 30], [204, 204, 204]);
  assertColor(picture, [162, 55], [0, 128, 0]);
  assertColor(picture, [164, 55], [204, 204, 204]);
});

test('a seal shows through the background of a field, also when that is filled later', async () => {
  for (const [entries, later] of [
    ['/FT /Btn /Ff 65536 /AP << /N 40 0 R >>', {}],
    ['/FT /Tx /Q 2 /MK << /BG [0.9] >>', { a: '甲' }],
  ]) {
    const fields = [{ at: [10, 330, 110, 390], entries: `/T (a) ${entries}` }];
    const form = formOf({ fields, more: [stream('0.9 g 0 0 1 1 re f', '/Subtype /Form /BBox [0 0 1 1]')] });
    const marked = await saved(form, { marks: [IMAGE] });
    for (const file of [marked, await saved(marked, { fields: later })]) {
      for (const picture of await picturesOf(file)) {
        assert.equal(picture.share([22, 22, 58, 38], isRed), 1);
        assertColor(picture, [15, 15], [230, 230, 230]);
      }
    }
  }
});

test('a text box wraps with its punctuation, and shrinks to hold all its text', async () => {
  const lines = async (mark) =>
    withDocument(await saved(PAGE, { marks: [mark] }), async (doc) => (await doc.text(1)).split('\n'));
  assert.deepEqual(await lines(TEXT), ['同意按此条款执', '行，不再另行通', '知。OK']);
  const text = TEXT.text.repeat(20);
  assert.equal(mupdfPage(await saved(PAGE, { marks: [{ ...TEXT, text }] })).text, text);
});

test('a picture may be bytes or a Blob, a JPEG is passed through, and a seal on every page is stored once', async () => {
  const expected = await saved(PAGE, { marks: [IMAGE] });
  for (const source of [sealPng(), new Blob([sealPng()]), { base64: SEAL.split(',')[1] }])
    assert.ok((await saved(PAGE, { marks: [{ ...IMAGE, source }] })).equals(expected));

  const jpeg = await withDocument(expected, async (doc) => bytesOf(await doc.pageImage(1, { type: 'image/jpeg' })));
  const marks = Array.from({ length: 20 }, (_, index) => ({ ...IMAGE, page: index + 1, source: jpeg }));
  const file = await saved(manyPages(20), { marks });
  assert.ok(file.includes(jpeg.subarray(-1000)));
  assert.equal(file.toString('latin1').match(/DCTDecode/g).length, 1);
});

test('an OFD, an XML, a photo and the file shown of an archive are saved as marked PDF copies', async () => {
  const ofd = specimenBytes('signed/ses4.ofd');
  const xml = specimenBytes('../facts/records/digital.xml');
  const photo = await withDocument(PAGE, async (doc) => bytesOf(await doc.pageImage(1)));
  for (const bytes of [ofd, xml, photo, zipSync({ 'a.ofd': ofd, 'b.png': photo })]) {
    const file = await saved(bytes, { marks: [IMAGE] });
    const pages = await pdfiumPages(file, 1);
    assert.deepEqual([pages.length, pages[0].picture.share([22, 22, 58, 38], isRed)], [1, 1]);
    assert.equal((await editabilityOf(bytes)).savedAs, 'copy');
  }
  assert.equal((await editabilityOf(ofd)).signatureEffects.marks, 'dropped');
});

test('malformed edits are refused with their cause, and never cause a request', async (t) => {
  let requests = 0;
  const site = await startSite({ '/seal.png': (_, response) => (requests++, response.end(sealPng())) });
  t.after(site.close);
  await withDocument(PAGE, async (doc) => {
    for (const [mark, message] of [
      [null, /`type`/],
      [{ ...IMAGE, type: 'video' }, /`type`/],
      [{ ...IMAGE, page: 0 }, /`page`/],
      [{ ...IMAGE, page: 2 }, /page 2, but the document has 1/],
      [{ ...IMAGE, rect: [20, 20, NaN, 60] }, /`rect`/],
      [{ ...IMAGE, rect: [100, 20, 20, 60] }, /`rect`/],
      [{ ...IMAGE, rect: [400, 20, 500, 60] }, /outside its page/],
      [{ ...IMAGE, rotation: 45 }, /`rotation`/],
      [{ ...IMAGE, source: `${site.url}/seal.png` }, /never fetched/],
      [{ ...IMAGE, source: { data: `${site.url}/seal.png`, url: `${site.url}/seal.png` } }, /never fetched/],
      [{ ...IMAGE, source: 'tests/specimens/ofd-vat.expected.png' }, /never fetched/],
      [{ ...IMAGE, source: 'data:image/png;base64,AAAAAAAA' }, /PNG, JPEG/],
      [{ ...IMAGE, source: 'data:image/png;base64,!' }, /cannot be read/],
      [{ ...IMAGE, source: sealPng().subarray(0, 70) }, /`source`/],
      [{ ...INK, strokes: [[]] }, /`strokes`/],
      [{ ...INK, strokes: [[1, 2]] }, /`strokes`/],
      [{ ...INK, width: -1 }, /`width`/],
      [{ ...HIGHLIGHT, color: 'yellow' }, /`color`/],
      [{ ...TEXT, text: 5 }, /`text`/],
      [{ ...TEXT, text: '\u{10fffd}' }, /no font has/],
    ])
      await assert.rejects(doc.save({ marks: [INK, mark] }), { code: 'invalid-edits', mark: 1, message });
    for (const [edits, message] of [
      [{ version: 2, marks: [{ type: 'image' }] }, /version 2/],
      [{ version: '1' }, /`version`/],
      [{ marks: {} }, /`marks`/],
      [{ fields: new Map() }, /`fields`/],
      ['{"version":1}', /JSON.parse/],
    ])
      await assert.rejects(doc.save(edits), { code: 'invalid-edits', message });
    await assert.rejects(doc.save({ marks: Array(10_001).fill(INK) }), { code: 'too-large' });
    await assert.rejects(doc.save({ marks: MARKS, signal: AbortSignal.abort() }), { code: 'aborted' });
  });
  assert.equal(requests, 0);
});
