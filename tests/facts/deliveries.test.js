// Invoice XML and photos as documents, and the accept option.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { zipSync } from 'fflate';
import { PNG } from 'pngjs';
import { Picture } from '../support/picture.js';
import { specimenBytes, specimens } from '../support/specimens.js';
import { fieldsOf, open, RECORD, refusal, squeezed, textAt } from './support.js';

const PDF = specimenBytes('digital-stamp.pdf');
const OFD = specimenBytes('ofd-vat.ofd');
/** The fully digital form prints a party's bank among the remarks. */
const BANK = '销方开户银行:示例银行样本支行';
const XML = Buffer.from(RECORD);
/** Red on the left, and blue on the right. */
const JPEG = readFileSync(new URL('../ofd/fixtures/red-blue.jpg', import.meta.url));
const { invoice: DIGITAL } = specimens().find(({ file }) => file === 'digital-stamp.pdf');

test('what accept does not list is refused, and the message names the option', async () => {
  for (const [received, bytes] of Object.entries({ xml: XML, image: JPEG, zip: zipSync({ 'a.pdf': PDF }) })) {
    for (const options of [{ accept: [] }, { accept: ['xml', 'image', 'zip'].filter((name) => name !== received) }]) {
      const error = await refusal(bytes, options);
      assert.deepEqual([error.code, error.received], ['not-a-document', received]);
      assert.match(error.message, new RegExp(`'${received}' to the accept option`));
    }
  }
  assert.equal((await refusal('<Error><Code>Denied</Code></Error>')).received, 'xml');
});

test('an XML is drawn as the form that a reader of PDFs knows', async (t) => {
  const older = await (await (await open(t, OFD)).attachments())[0].bytes();
  for (const bytes of [XML, older]) {
    const doc = await open(t, bytes);
    const { width, height } = await doc.pageSize(1);
    assert.deepEqual([doc.format, doc.numPages, Math.round(width), Math.round(height)], ['xml', 1, 595, 397]);
    assert.equal((await doc.find('由发票 XML 生成')).length, 1);
    const invoice = await doc.invoice();
    assert.deepEqual([invoice.page, invoice.sources.total, invoice.conflicts], [1, 'xml', []]);
    assert.ok((await textAt(doc, invoice.places.total)).includes(invoice.total));

    const copy = await (await open(t, await (await doc.toPdf()).arrayBuffer())).invoice();
    assert.equal(copy.sources.number, 'text');
    assert.deepEqual(
      [fieldsOf(copy), copy.items, copy.remark, copy.drawer],
      [fieldsOf(invoice), invoice.items, invoice.remark ?? BANK, invoice.drawer],
    );
    await doc.pageImage(1, { width: 200 });
    assert.deepEqual(doc.warnings, []);
  }
});

test('a long list runs over pages, and loses no character', async (t) => {
  const name = (row) => `*文具*第${row}种${'很长的名称'.repeat(row === 7 ? 120 : row % 5)}`;
  const rows = Array.from(
    { length: 100 },
    (_, row) =>
      `<IssuItemInformation><ItemName>${name(row)}</ItemName><Amount>10.00</Amount><TaxRate>0.13</TaxRate></IssuItemInformation>`,
  );
  const remark = `<Remark>${'备'.repeat(449)}完</Remark>`;
  const doc = await open(t, RECORD.replace(/<IssuItemInformation>.*<\/IssuItemInformation>/s, rows.join('') + remark));
  const [invoice, ...others] = await doc.invoices();
  assert.ok(doc.numPages > 3);
  assert.deepEqual([others, invoice.lastPage, invoice.items.length, invoice.conflicts], [[], doc.numPages, 100, []]);
  assert.deepEqual([invoice.places.total.page, invoice.places.items.at(-1).page], [doc.numPages, doc.numPages]);
  const copy = await (await open(t, await (await doc.toPdf()).arrayBuffer())).invoice();
  assert.deepEqual([copy.items, squeezed(copy.remark), copy.conflicts], [invoice.items, invoice.remark + BANK, []]);
});

test('another schema gets a plain sheet, and an XML that is cut short a warning', async (t) => {
  const values = { ElectronicInvoiceRailwayETicketNumber: '2'.repeat(20), Fare: '109.00', DepartureStation: '示例东' };
  const doc = await open(
    t,
    `<xbrl>${Object.entries(values)
      .map(([name, text]) => `<${name}>${text}</${name}>`)
      .join('')}</xbrl>`,
  );
  assert.match(await doc.text(1), /铁路电子客票.*XML.*发票号码 2{20}\n价税合计 109\.00\n出发 示例东/s);
  const cut = await open(t, RECORD.slice(0, RECORD.indexOf('中性笔')));
  assert.deepEqual(
    cut.warnings.map(({ code }) => code),
    ['damaged'],
  );
});

function withOrientation(jpeg, orientation, order) {
  const tiff =
    order === 'II'
      ? `49492a0008000000010012010300010000000${orientation}000000`
      : `4d4d002a0000000800010112000300000001000${orientation}0000`;
  const segment = Buffer.from(`ffe10022457869660000${tiff}00000000`, 'hex');
  return Buffer.concat([jpeg.subarray(0, 2), segment, jpeg.subarray(2)]);
}

test('a photo is upright by its EXIF orientation, in either byte order', async (t) => {
  // EXIF names the side on which the first stored column, here the red one, is seen.
  const sides = ['left', 'right', 'right', 'left', 'top', 'top', 'bottom', 'bottom'];
  for (const [index, side] of sides.entries()) {
    const doc = await open(t, withOrientation(JPEG, index + 1, index % 3 ? 'II' : 'MM'));
    const { width, height } = await doc.pageSize(1);
    const picture = await Picture.of(doc, 1, 0.1);
    const [x, y] = { left: [0.1, 0.5], right: [0.9, 0.5], top: [0.5, 0.1], bottom: [0.5, 0.9] }[side];
    const isRed = (x, y) => picture.at(x * width, y * height)[0] > 200;
    assert.deepEqual(
      [doc.format, isRed(x, y), isRed(1 - x, 1 - y)],
      ['image', true, false],
      `orientation ${index + 1}`,
    );
  }
});

test("a photo's JPEG goes into the PDF as it is, and one that is cut short says so", async (t) => {
  const jpeg = Buffer.from(
    await (await (await open(t, PDF)).pageImage(1, { width: 1200, type: 'image/jpeg' })).arrayBuffer(),
  );
  const doc = await open(t, jpeg);
  assert.deepEqual([(await doc.invoice()).number, doc.warnings], [DIGITAL.number, []]);
  assert.ok(Buffer.from(await (await doc.toPdf()).arrayBuffer()).includes(jpeg));
  const cut = await open(t, jpeg.subarray(0, jpeg.length >> 1));
  assert.deepEqual(
    cut.warnings.map(({ code }) => code),
    ['truncated'],
  );
});

/** The page on a dark desk: turned, seen at a slant, and in a shadow that deepens towards its code. */
function photograph(page, degrees, tilt) {
  const photo = new PNG({ width: 1600, height: 1200 });
  const [cos, sin] = [Math.cos, Math.sin].map((of) => of((degrees * Math.PI) / 180));
  const shade = (x, y) =>
    x >= 0 && y >= 0 && x < page.width && y < page.height ? page.data[4 * (y * page.width + x) + 1] : 70;
  for (let at = 0; at < photo.width * photo.height; at++) {
    const [x, y] = [(at % photo.width) / 800 - 1, Math.floor(at / photo.width) / 800 - 0.75];
    const depth = (1 + tilt[0] * x + tilt[1] * y) / (0.7 * page.width);
    const [u, v] = [page.width / 2 + (x * cos + y * sin) / depth, page.height / 2 + (y * cos - x * sin) / depth].map(
      Math.floor,
    );
    const mean = (shade(u, v) + shade(u + 1, v) + shade(u, v + 1) + shade(u + 1, v + 1)) / 4;
    photo.data.fill((30 + 0.8 * mean) * (0.62 + 0.35 * x) + ((at * 2654435761) % 13), 4 * at, 4 * at + 3);
    photo.data[4 * at + 3] = 255;
  }
  return PNG.sync.write(photo, { deflateLevel: 1, filterType: 0, colorType: 0 });
}

test('a photo taken askew gives the facts of its QR code', async (t) => {
  const page = await Picture.of(await open(t, PDF), 1, 3);
  for (const [degrees, ...tilt] of [
    [3, 0, 0],
    [-8, 0.1, 0],
    [12, 0, 0.2],
    [-17, -0.12, -0.15],
    [176, 0.1, 0.1],
  ]) {
    const invoice = await (await open(t, photograph(page, degrees, tilt))).invoice();
    assert.deepEqual(
      [invoice?.number, invoice?.date, invoice?.total],
      [DIGITAL.number, DIGITAL.date, DIGITAL.total],
      `${degrees} ${tilt}`,
    );
  }
});
