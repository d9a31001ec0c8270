// The formats of photos and scans, their size, and what must not leave with them.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { unzipSync, zipSync } from 'fflate';
import PDFDocument from 'pdfkit';
import { readInvoices } from '../../pkg/batch.js';
import { Picture } from '../support/picture.js';
import { specimenBytes } from '../support/specimens.js';
import { fixture, open, refusal } from './support.js';

const bufferOf = async (blob) => Buffer.from(await blob.arrayBuffer());
const segment = (marker, text) =>
  Buffer.concat([Buffer.from([0xff, marker, 0, text.length + 2]), Buffer.from(text, 'latin1')]);

/** As a phone writes it, with the word SECRET wherever a JPEG can hold something that is no pixels. */
function withSecrets(jpeg) {
  const [firstScan, lastScan] = [jpeg.indexOf('ffda', 'hex'), jpeg.lastIndexOf('ffda', undefined, 'hex')];
  return Buffer.concat([
    jpeg.subarray(0, 2),
    segment(0xe0, 'JFIF\0\x01\x01\0\0\x01\0\x01\x02\x01SECRET'),
    segment(0xe1, 'Exif\0\0II*\0\x08\0\0\0\0\0GPS SECRET'),
    segment(0xe1, 'http://ns.adobe.com/xap/1.0/\0SECRET'),
    segment(0xe2, 'MPF\0SECRET'),
    segment(0xed, 'Photoshop 3.0\0SECRET'),
    jpeg.subarray(2, lastScan),
    segment(0xfe, firstScan < lastScan ? 'SECRET between scans' : 'SECRET'),
    jpeg.subarray(lastScan),
    Buffer.from('\0\0\0\x18ftypmp42 SECRET video \xff\xd9', 'latin1'),
  ]);
}

test('only the pixels of a JPEG reach a PDF copy or the sheets', async (t) => {
  const invoice = await open(t, specimenBytes('digital-stamp.pdf'));
  const photo = withSecrets(await bufferOf(await invoice.pageImage(1, { width: 1200, type: 'image/jpeg' })));
  const progressive = withSecrets(fixture('progressive.jpg'));
  const pdf = new PDFDocument();
  pdf.image(progressive, 0, 0, { width: 400 }).end();
  const parts = unzipSync(specimenBytes('ofd-vat.ofd'));
  const ofd = zipSync({ ...parts, [Object.keys(parts).find((name) => name.endsWith('.jb2'))]: progressive });

  for (const source of [photo, progressive, Buffer.concat(await pdf.toArray()), ofd]) {
    const doc = await open(t, source);
    const copy = await bufferOf(await doc.toPdf({ pages: [1] }));
    assert.ok(copy.includes('DCTDecode') && !copy.includes('SECRET'), doc.format);
    if (doc.format === 'ofd') continue;
    const [before, after] = [await Picture.of(doc, 1, 0.25), await Picture.of(await open(t, copy), 1, 0.25)];
    assert.ok(before.data.every((level, at) => Math.abs(level - after.data[at]) <= 2));
  }
  const sheets = await bufferOf(await (await readInvoices([photo])).toPdf());
  assert.ok(sheets.includes('DCTDecode') && !sheets.includes('SECRET'));
});

test('WebP, and JPEG inside TIFF, keep their colours and their orientation', async (t) => {
  const redAt = { 'turned.webp': [0.5, 0.1], 'jpeg-strips.tif': [0.1, 0.9], 'jpeg-ycbcr.tif': [0.1, 0.9] };
  for (const [name, [x, y]] of Object.entries(redAt)) {
    const doc = await open(t, fixture(name));
    const [{ width, height }, picture] = [await doc.pageSize(1), await Picture.of(doc, 1, 0.1)];
    const colors = [...picture.at(x * width, y * height), ...picture.at((1 - x) * width, (1 - y) * height)];
    assert.ok(
      [255, 0, 0, 0, 0, 255].every((level, at) => Math.abs(level - colors[at]) < 8),
      `${name}: ${colors}`,
    );
  }
});

test('a TIFF has all its pages, in their true shape, or says that it ends early', async (t) => {
  const scan = specimenBytes('piles/tiff/scan.tif');
  const invoices = await (await open(t, scan)).invoices();
  assert.deepEqual(
    invoices.map(({ page }) => page),
    [1, 2],
  );
  const cut = await open(t, scan.subarray(0, scan.length * 0.75));
  assert.deepEqual([cut.numPages, cut.warnings.map(({ code }) => code)], [1, ['truncated']]);
  // 64 by 48 pixels, at 200 by 100 dots to the inch.
  const fax = await open(t, fixture('fax.tif'));
  const { width, height } = await fax.pageSize(3);
  assert.deepEqual([fax.numPages, (height / width).toFixed(2)], [3, '1.50']);
});

test("a batch's picture keeps its true type", async () => {
  const sources = ['webp/saved.jpg', 'tiff/scan.tif'].map((name) => specimenBytes(`piles/${name}`));
  const files = await (await readInvoices(sources)).toFiles({ rename: '{index}' });
  assert.deepEqual(
    files.map(({ name, file }) => `${file.type} ${name.split('.').pop()}`),
    ['image/webp webp', 'image/tiff tiff'],
  );
});

test('HEIC is named where nothing can decode it', async () => {
  const { code, received, message } = await refusal(specimenBytes('piles/heic/photo.heic'));
  assert.deepEqual([code, received], ['not-a-document', 'image']);
  assert.match(message, /Convert it to JPEG/);
});

/** A grey JPEG in colour, in which every block takes two bits. */
function flatJpeg(width, height) {
  const size = [height, width].map((side) => side.toString(16).padStart(4, '0')).join('');
  const table = (kind) => `ffc40014${kind}01${'00'.repeat(16)}`;
  const head = `ffd8ffdb004300${'01'.repeat(64)}ffc0001108${size}03012200021100031100${table('00')}${table('10')}`;
  const blocks = 6 * Math.ceil(width / 16) * Math.ceil(height / 16);
  return Buffer.from(`${head}ffda000c03010002000300003f00${'00'.repeat(Math.ceil(blocks / 4))}ffd9`, 'hex');
}

test('a "50 MP" photo is shown, and any number of photos can be open at once', async (t) => {
  const large = await open(t, flatJpeg(8192, 6144));
  assert.deepEqual((await Picture.of(large, 1, 0.05)).at(300, 200), [128, 128, 128]);
  assert.equal((await refusal(flatJpeg(12_000, 9000))).code, 'too-large');
  // Their pixels together would take 1.4 GB.
  const docs = await Promise.all(Array.from({ length: 40 }, () => open(t, flatJpeg(4000, 3000))));
  assert.deepEqual((await Picture.of(docs[39], 1, 0.05)).at(300, 200), [128, 128, 128]);
});
