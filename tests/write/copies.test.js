// doc.toPdf(), as PDFium and qpdf see its result.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { engineMemory } from '../../pkg/index.js';
import { form, HELVETICA, withDocument } from '../pdf/support.js';
import { manyPages, onePage, pdfOf, stream } from '../support/pdf.js';
import { isRed, Picture } from '../support/picture.js';
import { specimenBytes, specimens } from '../support/specimens.js';
import { bytesOf, difference, pdfiumPages, qpdf, withoutQpdf } from './pdfium.js';

const allPages = ({ numPages }) => ({ pages: Array.from({ length: numPages }, (_, index) => index + 1) });
const copyOf = (bytes, options) => withDocument(bytes, (doc) => doc.toPdf(options ?? allPages(doc)));
const plain = (text) => text.normalize('NFKC').replace(/\s/g, '');
const countIn = async (file, pattern) => (await bytesOf(file)).toString('latin1').match(pattern)?.length ?? 0;

for (const { file, bytes, pages, page_sizes, text, qr, seals } of specimens()) {
  test(`the copy of ${file} has its look, text, seal and QR code`, (t) =>
    withDocument(bytes, async (doc) => {
      const copy = await doc.toPdf(allPages(doc));
      assert.ok(copy.size < bytes.length + 200_000, `${copy.size} bytes`);
      assert.equal((await pdfiumPages(copy)).length, pages);
      await t.test('qpdf finds no fault', { skip: withoutQpdf }, () => qpdf(copy, '--check'));

      const [{ size, text: found, picture }] = await pdfiumPages(await doc.toPdf({ pages: [1] }), 2.5);
      assert.ok(size.every((side, axis) => Math.abs(side - page_sizes[0][axis]) < 0.1));
      for (const piece of text) assert.ok(plain(found).includes(plain(piece.text)), piece.text);
      if (qr) assert.equal(picture.scan(qr.box), qr.payload);
      for (const { box } of seals) assert.ok(picture.share(box, isRed) > 0.02);
      assert.ok(difference(picture, await Picture.of(doc, 1, 2.5)) < 0.004);
    }));
}

const RAMP = '<< /FunctionType 2 /Domain [0 1] /N 1 /C0 [1 0 0] /C1 [0 0 1] >>';
const shading = (entries) => `<< /ColorSpace /DeviceRGB /Function ${RAMP} ${entries} >>`;
const image = (samples, entries) => stream(samples, `/Subtype /Image /Width 2 /Height 2 ${entries}`);
const FULL_IMAGE = '160 0 0 160 20 20 cm /X Do';
const GROUP = '/Group << /S /Transparency /I true /CS /DeviceRGB >>';
const FEATURES = {
  'an axial gradient': ['/S sh', `/Shading << /S ${shading('/ShadingType 2 /Coords [40 0 160 90]')} >>`],
  'a radial gradient': ['/S sh', `/Shading << /S ${shading('/ShadingType 3 /Coords [80 60 5 100 100 80]')} >>`],
  'a mesh': [
    '/S sh',
    '/Shading << /S 5 0 R >>',
    stream(
      '\0\x10\x10\xff\0\0\0\xf0\x10\0\xff\0\0\x40\xf0\0\0\xff',
      '/ShadingType 4 /ColorSpace /DeviceRGB /BitsPerFlag 8 /BitsPerCoordinate 8 /BitsPerComponent 8 /Decode [0 200 0 200 0 1 0 1 0 1]',
    ),
  ],
  'a pattern': [
    '/Pattern cs /P scn 20 20 160 160 re f',
    '/Pattern << /P 5 0 R >>',
    stream(
      '1 0 0 rg 0 0 30 10 re f 0 0 1 rg 0 10 10 20 re f',
      '/PatternType 1 /PaintType 1 /TilingType 1 /BBox [0 0 40 40] /XStep 40 /YStep 50 /Matrix [1 0 0 1 7 13] /Resources << >>',
    ),
  ],
  'a blend mode': [
    '1 1 0 rg 0 0 150 150 re f /G gs 0 1 1 rg 50 50 150 150 re f',
    '/ExtGState << /G << /BM /Difference >> >>',
  ],
  'a group at half opacity': [
    '/G gs /X Do',
    '/ExtGState << /G << /ca 0.5 /CA 0.5 >> >> /XObject << /X 5 0 R >>',
    form('0 0 150 150 re f 1 0 0 rg 50 50 150 150 re f', GROUP),
  ],
  'a soft mask': [
    '/G gs 0 0 1 rg 0 0 200 200 re f',
    '/ExtGState << /G << /SMask << /S /Luminosity /G 5 0 R >> >> >>',
    form('1 g 0 0 100 200 re f 0.5 g 100 0 100 80 re f', GROUP),
  ],
  'an even-odd clip': ['20 20 160 160 re 50 50 60 90 re W* n 0 0 200 200 re f'],
  'dashes and caps': ['12 w 1 J [20 30] 5 d 20 20 m 100 300 150 100 180 20 c S'],
  'a stencil': [`0 0.5 0 rg ${FULL_IMAGE}`, '/XObject << /X 5 0 R >>', image('\x80\0', '/ImageMask true')],
  'an image with alpha': [
    FULL_IMAGE,
    '/XObject << /X 5 0 R >>',
    image('\xff\0\0\0\xff\0\0\0\xff\0\0\0', '/ColorSpace /DeviceRGB /BitsPerComponent 8 /SMask 6 0 R'),
    image('\xff\x80\xff\0', '/ColorSpace /DeviceGray /BitsPerComponent 8'),
  ],
  'a photo': [
    FULL_IMAGE,
    '/XObject << /X 5 0 R >>',
    stream(
      Buffer.from(Array.from({ length: 64 * 64 * 3 }, (_, at) => [at % 192, at / 48, at / 90 + (at % 97)][at % 3])),
      '/Subtype /Image /Width 64 /Height 64 /ColorSpace /DeviceRGB /BitsPerComponent 8',
    ),
  ],
  'turned, outlined text': [
    'BT /F 70 Tf 2 Tr 1 0 0 RG 3 w 0.8 0.6 -0.6 0.8 60 20 Tm (Seal) Tj ET',
    `/Font << /F ${HELVETICA} >>`,
  ],
};

for (const [name, [content, resources, ...objects]] of Object.entries(FEATURES)) {
  test(`PDFium draws ${name} in the copy as in the source`, async () => {
    const source = onePage(content, { resources, objects });
    const [[before], [after]] = [await pdfiumPages(source, 2), await pdfiumPages(await copyOf(source), 2)];
    assert.ok(before.picture.share([0, 0, 200, 200]) > 0.03);
    // PDFium has another typeface for Helvetica.
    const expected = before.text ? await withDocument(source, (doc) => Picture.of(doc, 1, 2)) : before.picture;
    assert.ok(difference(expected, after.picture) < 0.005);
    assert.equal(after.text, before.text);
  });
}

test('text that is not drawn can still be found', async () => {
  const source = onePage('BT /F 40 Tf 3 Tr 20 90 Td (Scan) Tj ET', { resources: `/Font << /F ${HELVETICA} >>` });
  const [{ text, picture }] = await pdfiumPages(await copyOf(source), 1);
  assert.deepEqual([text, picture.share([0, 0, 200, 200])], ['Scan', 0]);
});

test('a JPEG is passed through, and stored once however often it is used', async () => {
  const jpeg = readFileSync(new URL('../ofd/fixtures/red-blue.jpg', import.meta.url));
  const copy = await bytesOf(await withDocument(jpeg, (doc) => doc.toPdf({ pages: [1, 1, 1] })));
  assert.ok(copy.includes(jpeg));
  assert.equal(await countIn(copy, /\/Subtype ?\/Image/g), 1);
});

test('links and bookmarks follow the pages that are kept', { skip: withoutQpdf }, async () => {
  const link = (target) => `<< /Subtype /Link /Rect [10 20 30 40] ${target} >>`;
  const page = (entries = '') => `<< /Type /Page /Parent 2 0 R /MediaBox [0 0 200 300] ${entries} >>`;
  const targets = ['/Dest [4 0 R /Fit]', '/Dest [5 0 R /XYZ 0 120 0]', '/A << /S /URI /URI (https://example.com/a) >>'];
  const source = pdfOf([
    '<< /Type /Catalog /Pages 2 0 R /Outlines << /First 6 0 R /Last 6 0 R >> >>',
    '<< /Type /Pages /Kids [3 0 R 4 0 R 5 0 R] /Count 3 >>',
    page(`/Annots [${[...targets, '/A << /S /URI /URI (javascript:x) >>'].map(link).join(' ')}]`),
    page(),
    page(),
    '<< /Title (Items) /Dest [5 0 R /Fit] >>',
  ]);
  const {
    pages,
    outlines,
    qpdf: [, objects],
  } = JSON.parse(await qpdf(await copyOf(source, { pages: [3, 1] }), '--json'));
  const links = objects[`obj:${pages[1].object}`].value['/Annots'].map((id) => objects[`obj:${id}`].value);
  assert.deepEqual(
    links.map((found) => [found['/Rect'], found['/Dest'] ?? found['/A']['/URI']]),
    [
      [
        [10, 20, 30, 40],
        [pages[0].object, '/XYZ', null, 120, null],
      ],
      [[10, 20, 30, 40], 'u:https://example.com/a'],
    ],
  );
  assert.deepEqual(
    outlines.map(({ title, destpageposfrom1 }) => [title, destpageposfrom1]),
    [['Items', 1]],
  );
  assert.match(objects[`obj:${objects.trailer.value['/Info']}`].value['/Subject'], /副本.*A copy/);
});

test('with no option a PDF gives its own bytes, also out of base64', async () => {
  const bytes = specimenBytes('digital-stamp.pdf');
  for (const source of [bytes, Buffer.from(bytes.toString('base64'))]) {
    const own = await copyOf(source, {});
    assert.equal(own.type, 'application/pdf');
    assert.ok(bytes.equals(await bytesOf(own)));
  }
});

test('pages that do not exist, and a closed document, are refused', async () => {
  const closed = await withDocument(manyPages(2), async (doc) => {
    for (const pages of [[], [0], [3], [1.5], 1]) await assert.rejects(doc.toPdf({ pages }), RangeError);
    return doc;
  });
  await assert.rejects(closed.toPdf(), { code: 'aborted' });
});

test('a thousand pages report progress, share one font, and leave the memory as it was', () =>
  withDocument(manyPages(1000), async (doc) => {
    await doc.toPdf({ pages: allPages(doc).pages.slice(0, 100) });
    const [before, seen] = [await engineMemory(), []];
    const copy = await doc.toPdf({ ...allPages(doc), onProgress: ({ loaded, total }) => seen.push(loaded / total) });
    assert.deepEqual(
      seen,
      allPages(doc).pages.map((page) => page / 1000),
    );
    assert.ok((await engineMemory()) - before < 8 * 2 ** 20);
    assert.equal(await countIn(copy, /\/FontFile2/g), 1);
    assert.equal((await pdfiumPages(copy))[999].text, 'Page1000');
  }));

test('cancelling stops at the next page, and does no harm to a copy made beside it', () =>
  withDocument(manyPages(30), async (doc) => {
    const controller = new AbortController();
    let written = 0;
    const onProgress = ({ loaded }) => (written = loaded) === 3 && controller.abort();
    const other = doc.toPdf(allPages(doc));
    await assert.rejects(doc.toPdf({ ...allPages(doc), onProgress, signal: controller.signal }), { code: 'aborted' });
    assert.equal(written, 3);
    assert.equal((await pdfiumPages(await other))[29].text, 'Page30');
  }));
