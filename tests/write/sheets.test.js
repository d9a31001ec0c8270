// batch.toPdf(), as PDFium sees its result.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import PDFDocument from 'pdfkit';
import { PNG } from 'pngjs';
import { readInvoices } from '../../pkg/batch.js';
import { drawCode, numberOf } from '../batch/support.js';
import { isRed } from '../support/picture.js';
import { specimenBytes, specimens } from '../support/specimens.js';
import { pdfiumPages, qpdf, withoutQpdf } from './pdfium.js';

const MILLIMETRE = 72 / 25.4;
const [SHORT, LONG] = [210 * MILLIMETRE, 297 * MILLIMETRE];
const HALVES = [0, 1].map((row) => [0, (row * LONG) / 2, SHORT, ((row + 1) * LONG) / 2]);
const [DIGITAL, OFD, WIDGET_SEAL, WIDE, RAIL, SIX_PAGES] = [
  'digital-stamp.pdf',
  'ofd-digital.ofd',
  'vat-widget-seal.pdf',
  'vat-unembedded.pdf',
  'rail-gbk.pdf',
  'multi-page.pdf',
].map((name) => specimens().find(({ file }) => file === name));

async function sheetsOf(sources, options) {
  const batch = await readInvoices(sources.map((source) => source.bytes ?? source));
  return batch.toPdf(options).finally(() => batch.close());
}

/** The box round a picture's ink within `area`, in points. */
function inkOf({ data, width, scale }, [left, top, right, bottom]) {
  let box = [Infinity, Infinity, -Infinity, -Infinity];
  for (let y = Math.ceil(top * scale); y < Math.floor(bottom * scale); y++) {
    for (let x = Math.ceil(left * scale); x < Math.floor(right * scale); x++) {
      if (data[(y * width + x) * 4 + 2] < 200)
        box = [Math.min(box[0], x), Math.min(box[1], y), Math.max(box[2], x + 1), Math.max(box[3], y + 1)];
    }
  }
  return box.map((edge) => edge / scale);
}

const widthOf = ([left, , right]) => right - left;
const shapesOf = (pages) => pages.map(({ size }) => size.map((side) => Math.round(side / MILLIMETRE)).join('x'));
const holds = (page, { invoice }) => page.text.includes(invoice.number);

/** An A4 page with an invoice's QR code, and a frame down to `bottom`. */
async function onA4(number, bottom) {
  const pdf = new PDFDocument({ size: 'A4', margin: 0 });
  drawCode(pdf, number, [40, 40]);
  pdf
    .rect(40, 130, 500, bottom - 130)
    .stroke()
    .end();
  return Buffer.concat(await pdf.toArray());
}

test('two go on a sheet with their seals, and their QR codes scan at 300 dpi', async (t) => {
  const invoices = [DIGITAL, WIDGET_SEAL, OFD, WIDE];
  const sheets = await sheetsOf(invoices);
  const pages = await pdfiumPages(sheets, 300 / 72);
  assert.deepEqual(shapesOf(pages), ['210x297', '210x297']);
  invoices.forEach((invoice, at) => {
    const [page, [left, top, , bottom]] = [pages[at >> 1], HALVES[at % 2]];
    assert.ok(holds(page, invoice));
    assert.ok(page.picture.share(HALVES[at % 2], isRed) > 0.002);
    assert.equal(page.picture.scan([left, top, 160, (top + bottom) / 2]), invoice.qr.payload);
  });
  await t.test('qpdf finds no fault', { skip: withoutQpdf }, () => qpdf(sheets, '--check'));
});

test('a lone invoice takes the top half at its own size', async () => {
  const [source] = await pdfiumPages(DIGITAL.bytes, 2);
  for (const perSheet of ['auto', 1, 2]) {
    const [{ picture }, ...more] = await pdfiumPages(await sheetsOf([DIGITAL], { perSheet }), 2);
    const ink = inkOf(picture, [0, 0, SHORT, LONG]);
    assert.ok(more.length === 0 && ink[3] < LONG / 2);
    assert.ok(Math.abs(widthOf(ink) - widthOf(inkOf(source.picture, [0, 0, ...source.size]))) <= 1);
  }
});

test('a page that is too wide loses its margins before it shrinks', async () => {
  const [source] = await pdfiumPages(WIDE.bytes, 2);
  const [{ picture }] = await pdfiumPages(await sheetsOf([WIDE]), 2);
  const [before, after] = [inkOf(source.picture, [0, 0, ...source.size]), inkOf(picture, HALVES[0])];
  assert.ok(source.size[0] > SHORT && after[0] > 4 * MILLIMETRE && after[2] < SHORT - 4 * MILLIMETRE);
  assert.ok(Math.abs(widthOf(after) - Math.min(widthOf(before), 200 * MILLIMETRE)) < 4);
});

test('auto puts tickets four up and a full A4 alone, and fills the sheets that have room', async () => {
  const [full, half] = [await onA4('00000000000000000901', 800), await onA4('00000000000000000902', 380)];
  const pages = await pdfiumPages(await sheetsOf([DIGITAL, RAIL, full, half, OFD]), 1);
  assert.deepEqual(shapesOf(pages), ['210x297', '297x210', '210x297', '210x297']);
  assert.ok(holds(pages[0], DIGITAL) && holds(pages[1], RAIL) && holds(pages[3], OFD));
  assert.ok(Math.abs(widthOf(inkOf(pages[0].picture, HALVES[1])) - 501) < 2);
  assert.ok(Math.abs(inkOf(pages[2].picture, HALVES[1])[3] - 801) < 2);
});

test('four up, each QR code still scans', async () => {
  const invoices = [DIGITAL, OFD, WIDE, WIDGET_SEAL];
  const [{ picture }, ...more] = await pdfiumPages(await sheetsOf(invoices, { perSheet: 4 }), 300 / 72);
  assert.equal(more.length, 0);
  invoices.forEach(({ qr }, at) => {
    const [left, top] = [((at % 2) * LONG) / 2, ((at >> 1) * SHORT) / 2];
    assert.equal(picture.scan([left, top, left + 120, top + 120]), qr.payload);
  });
});

test('a tall page is turned where that keeps it larger', async () => {
  const [{ picture }] = await pdfiumPages(
    await sheetsOf([await onA4('00000000000000000901', 800)], { perSheet: 2 }),
    1,
  );
  assert.ok(widthOf(inkOf(picture, HALVES[0])) > 540);
  assert.equal(picture.share(HALVES[1]), 0);
});

test('an invoice that is stored on its side shares a sheet', async () => {
  const pdf = new PDFDocument({ size: [396, 595], margin: 0 });
  drawCode(pdf, numberOf(1), [300, 30]);
  pdf.rect(15, 15, 366, 565).stroke().end();
  assert.equal((await pdfiumPages(await sheetsOf([Buffer.concat(await pdf.toArray()), OFD]))).length, 1);
});

test('a sheet with only QR codes to go by is parted between its invoices, whichever way up, or else printed whole', async () => {
  const FRAMES = [20, 440].map((top) => [20, top, 555, 380]);
  async function scan(degrees, second) {
    const pdf = new PDFDocument({ size: [900, 900], margin: 0 });
    pdf.rotate(degrees, { origin: [450, 450] });
    drawCode(pdf, numberOf(1), [30, 30]);
    drawCode(pdf, numberOf(2), ...second);
    FRAMES.forEach((frame) => pdf.rect(...frame).stroke());
    pdf.end();
    return readInvoices([Buffer.concat(await pdf.toArray())]);
  }
  const turned = ([x, y], degrees) => (degrees === 0 ? [x, y] : turned([900 - y, x], degrees - 90));
  for (const degrees of [0, 90, 180, 270]) {
    const { entries } = await scan(degrees, [[30, 450]]);
    FRAMES.forEach(([x, y, width, height], index) => {
      const [left, top, right, bottom] = entries.find(({ invoice }) => invoice.number === numberOf(index + 1)).invoice
        .rect;
      const isInside = (corner) => corner[0] >= left && corner[0] <= right && corner[1] >= top && corner[1] <= bottom;
      const corners = [
        [x, y],
        [x + width, y + height],
      ].map((corner) => turned(corner, degrees));
      assert.ok(corners.every(isInside) && (right - left) * (bottom - top) < 0.6 * 900 * 900, `${degrees}°`);
    });
  }
  for (const batch of [await scan(0, [[480, 700], 51]), await scan(3, [[30, 450]])]) {
    assert.deepEqual(
      batch.entries.map(({ invoice }) => invoice.rect),
      Array(2).fill([0, 0, 900, 900]),
    );
    assert.equal((await pdfiumPages(await batch.toPdf({ perSheet: 1 }))).length, 1);
  }
});

test("a phone's screenshot is printed upright and at full size, without its bars and background", async () => {
  const [{ picture }] = await pdfiumPages(DIGITAL.bytes, 2);
  const invoice = Object.assign(new PNG({ width: picture.width, height: picture.height }), { data: picture.data });
  const natural = widthOf(inkOf(picture, [0, 0, picture.width / 2, picture.height / 2]));
  for (const level of [0, 237, 255]) {
    const screen = new PNG({ width: invoice.width, height: 2560 });
    screen.data.fill(Buffer.from([level, level, level, 255]));
    for (const top of [20, 2440]) PNG.bitblt(invoice, screen, 0, 40, 900, 100, 100, top);
    PNG.bitblt(invoice, screen, 0, 0, invoice.width, invoice.height, 0, 880);
    const [sheet, ...more] = await pdfiumPages(await sheetsOf([PNG.sync.write(screen)]), 2);
    assert.ok(Math.abs(widthOf(inkOf(sheet.picture, HALVES[0])) - natural) < 6, `on ${level}`);
    assert.deepEqual([sheet.picture.share(HALVES[1]), more], [0, []]);
  }
});

test('a forged copy is not printed in place of the original', async () => {
  const forged = specimenBytes('signed/ses4-digit.ofd');
  const [page] = await pdfiumPages(await sheetsOf([forged, specimenBytes('signed/ses4.ofd')]));
  assert.ok(page.text.includes(JSON.parse(specimenBytes('ofd-vat.json')).invoice.total));
});

test('cut lines, a binding margin and copies', async () => {
  const line = [0, LONG / 2 - 1, 20 * MILLIMETRE, LONG / 2 + 1];
  const isGrey = (red) => red < 230;
  const [plain] = await pdfiumPages(await sheetsOf([DIGITAL]), 2);
  assert.equal(plain.picture.share(line, isGrey), 0);
  const pages = await pdfiumPages(await sheetsOf([DIGITAL, OFD], { cutLines: true, margin: 25, copies: 2 }), 2);
  assert.equal(pages.length, 2);
  assert.equal(pages[0].text, plain.text.repeat(2));
  assert.ok(pages[0].picture.share(line, isGrey) > 0.1);
  const [left, , right] = inkOf(pages[1].picture, [0, 0, SHORT, LONG / 2 - 2]);
  assert.ok(left > 25 * MILLIMETRE && right < SHORT - 4 * MILLIMETRE);
});

test('a duplicate prints once, a bad file not at all, and a long invoice whole', async () => {
  const seen = [];
  const sources = [DIGITAL, specimenBytes('as-delivered/login-page.pdf'), DIGITAL, SIX_PAGES];
  const pages = await pdfiumPages(await sheetsOf(sources, { perSheet: 1, onProgress: (step) => seen.push(step) }));
  assert.equal(pages.length, 1 + SIX_PAGES.pages);
  assert.deepEqual(
    seen,
    [1, 2].map((done) => ({ done, total: 2 })),
  );
});

test('wrong options, an empty batch and cancelling are refused by name', async () => {
  for (const options of [{ perSheet: 3 }, { margin: -1 }, { margin: 51 }, { copies: 0 }, { copies: 1.5 }])
    await assert.rejects(sheetsOf([DIGITAL], options), RangeError);
  await assert.rejects(sheetsOf([]), { code: 'empty' });
  await assert.rejects(sheetsOf([DIGITAL], { signal: AbortSignal.abort() }), { code: 'aborted' });
});
