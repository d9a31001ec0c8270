// Invoices as back ends make them, and passwords as they set them.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { buffer } from 'node:stream/consumers';
import { test } from 'node:test';
import PDFDocument from 'pdfkit';
import { PNG } from 'pngjs';
import { encode } from 'uqr';
import { launchChromium } from '../support/browser.js';
import { isRed, Picture } from '../support/picture.js';
import { codesOf, withDocument } from './support.js';

const PAYLOAD = '01,32,,00000000000000000001,113.00,20250101,,0000';
const LINES = ['Invoice No. 00000000000000000001', 'Total 113.00'];
const BOXES = {
  lines: [40, 40, 300, 80],
  qr: [400, 40, 480, 120],
  seal: [60, 200, 160, 300],
  band: [40, 150, 480, 170],
};

/** Black modules on nothing, so that the producers have to write a mask. */
function qrPicture() {
  const { size, data } = encode(PAYLOAD, { border: 2 });
  const png = new PNG({ width: size, height: size });
  data.flat().forEach((isDark, at) => png.data.set([0, 0, 0, isDark ? 255 : 0], at * 4));
  return PNG.sync.write(png);
}

function byPdfKit(options) {
  const pdf = new PDFDocument({ size: [520, 340], margin: 0, ...options });
  pdf.font('Helvetica').fontSize(12).text(LINES.join('\n'), 40, 40).image(qrPicture(), 400, 40, { width: 80 });
  pdf.rect(40, 150, 440, 20).fill(pdf.linearGradient(40, 0, 480, 0).stop(0, 'blue', 1).stop(1, 'blue', 0));
  // The seal's form has no box, so that it has to be repaired, in encrypted files too.
  pdf.page.xobjects.Seal = pdf.ref({ Subtype: 'Form' });
  pdf.page.xobjects.Seal.end('1 J 100 w 1 0 0 RG 110 250 m 110 250 l S 88 w 1 G 110 250 m 110 250 l S');
  pdf.addContent('/Seal Do').end();
  return buffer(pdf);
}

async function byChromium() {
  const at = ([left, top, right, bottom]) =>
    `position:absolute;box-sizing:border-box;left:${left}pt;top:${top}pt;width:${right - left}pt;height:${bottom - top}pt`;
  const browser = await launchChromium();
  try {
    const page = await browser.newPage();
    await page.setContent(`<style>@page { size: 520pt 340pt; margin: 0 }</style>
      <div style="${at(BOXES.lines)};font:12pt sans-serif">${LINES.join('<br>')}</div>
      <img style="${at(BOXES.qr)};image-rendering:pixelated" src="data:image/png;base64,${qrPicture().toString('base64')}">
      <div style="${at(BOXES.band)};background:linear-gradient(to right,#00f,#00f0)"></div>
      <div style="${at(BOXES.seal)};border:6pt solid red;border-radius:50%;opacity:.8;mix-blend-mode:multiply"></div>`);
    return await page.pdf({ preferCSSPageSize: true, printBackground: true });
  } finally {
    await browser.close();
  }
}

async function assertInvoice(doc) {
  const picture = await Picture.of(doc, 1, 2);
  assert.deepEqual((await doc.text(1)).trim().split('\n'), LINES);
  assert.ok(picture.share(BOXES.lines) > 0.03, 'the text has no ink');
  assert.equal(picture.scan(BOXES.qr), PAYLOAD);
  // A ring of this size covers 0.177 of its box.
  assert.ok(Math.abs(picture.share(BOXES.seal, isRed) - 0.177) < 0.02, 'the seal is not a ring');
  const [red, , blue] = picture.at(260, 160);
  assert.ok(Math.abs(red - 128) < 10 && blue > 250, 'the band does not fade');
  assert.deepEqual(codesOf(doc), []);
}

test('an invoice printed by Chromium', async () => withDocument(await byChromium(), assertInvoice));
test('an invoice written by PDFKit', async () => withDocument(await byPdfKit(), assertInvoice));

const CIPHERS = { 'RC4-40': '1.3', 'RC4-128': '1.4', 'AES-128': '1.7', 'AES-256': '1.7ext3' };
for (const [cipher, pdfVersion] of Object.entries(CIPHERS)) {
  test(`${cipher} opens with either password and no other`, async () => {
    const bytes = await byPdfKit({ pdfVersion, userPassword: 'reader', ownerPassword: 'owner' });
    await assert.rejects(withDocument(bytes, assertInvoice), { code: 'password-required' });
    await assert.rejects(withDocument(bytes, assertInvoice, { password: 'other' }), { code: 'password-wrong' });
    for (const password of ['reader', 'owner']) await withDocument(bytes, assertInvoice, { password });
  });

  test(`${cipher} with a broken cross-reference still asks, and opens`, async () => {
    const text = (await byPdfKit({ pdfVersion, userPassword: 'reader' })).toString('latin1');
    const bytes = Buffer.from(text.replace(/startxref\s+\d+/, 'startxref\n7'), 'latin1');
    await assert.rejects(withDocument(bytes, assertInvoice), { code: 'password-required' });
    await withDocument(bytes, assertInvoice, { password: 'reader' });
  });
}

for (const cipher of ['RC4-40', 'RC4-128', 'AES-128']) {
  // PDFKit writes each character of a password as one byte.
  const spellings = {
    GBK: ['密码', '\xc3\xdc\xc2\xeb'],
    'UTF-8': ['密码', '\xe5\xaf\x86\xe7\xa0\x81'],
    'Latin-1': ['Größe', 'Größe'],
  };
  for (const [encoding, [password, stored]] of Object.entries(spellings)) {
    test(`${cipher} opens with either password in ${encoding}`, async () => {
      for (const passwords of [{ userPassword: stored }, { userPassword: '\xff', ownerPassword: stored }]) {
        await withDocument(await byPdfKit({ pdfVersion: CIPHERS[cipher], ...passwords }), assertInvoice, { password });
      }
    });
  }
}

test('AES-256 of PDF 2.0, as MuPDF writes it, opens with either password', async () => {
  const bytes = readFileSync(new URL('fixtures/aes256-r6.pdf', import.meta.url));
  const read = (password) => withDocument(bytes, async (doc) => (await doc.text(1)).trim(), { password });
  assert.deepEqual([await read('密码'), await read('owner')], ['Total 113.00', 'Total 113.00']);
  await assert.rejects(read('other'), { code: 'password-wrong' });
});

test('a file that only restricts editing opens with any password or none', async () => {
  const bytes = await byPdfKit({ pdfVersion: '1.7', ownerPassword: 'owner' });
  for (const password of [undefined, 'other']) await withDocument(bytes, assertInvoice, { password });
});
