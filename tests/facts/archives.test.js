// ZIPs, tars and saved mail.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { gzipSync } from 'node:zlib';
import { unzipSync, zipSync } from 'fflate';
import { readInvoices } from '../../pkg/batch.js';
import { openDocument } from '../../pkg/index.js';
import { onePage } from '../support/pdf.js';
import { specimenBytes, specimens } from '../support/specimens.js';
import { fixture, open, RECORD, refusal } from './support.js';

const PDF = specimenBytes('digital-stamp.pdf');
const OFD = specimenBytes('ofd-vat.ofd');
const XML = Buffer.from(RECORD);
const JPEG = readFileSync(new URL('../ofd/fixtures/red-blue.jpg', import.meta.url));
const TAR = specimenBytes('piles/tar/all.tar');
const MAIL = specimenBytes('piles/mail/mail.eml');
const factsOf = (name) => specimens().find(({ file }) => file === name).invoice;
const DIGITAL = factsOf('digital-stamp.pdf');

const pathsIn = async (doc) => (await doc.invoices()).map(({ pathInArchive }) => pathInArchive);
const pdfOf = async (doc, options) => Buffer.from(await (await doc.toPdf(options)).arrayBuffer());
const namesIn = async (doc) => (await doc.attachments()).map(({ name }) => name);

test('a ZIP shows PDF before OFD before XML, and lists the rest', async (t) => {
  const litter = { '__MACOSX/._a.pdf': XML, 'm/.DS_Store': XML, empty: {} };
  const files = {
    'a.xml': XML,
    'm/a.ofd': OFD,
    '行程单.pdf': specimenBytes('korean.pdf'),
    'm/inner.zip': zipSync({ 'A.PDF': PDF }),
  };
  const doc = await open(t, zipSync({ ...litter, ...files }), { accept: ['zip'] });
  assert.deepEqual([doc.format, (await doc.invoice()).number], ['pdf', DIGITAL.number]);
  assert.deepEqual(await namesIn(doc), ['a.xml', 'm/a.ofd', '行程单.pdf']);
  assert.deepEqual(Buffer.from(await (await doc.attachments())[1].bytes()), OFD);
  assert.equal(doc.pathInArchive, 'm/inner.zip/A.PDF');

  const second = await open(t, zipSync({ 'a.xml': XML, 'a.pdf': Buffer.from('%PDF-1.7'), 'a.ofd': OFD }));
  assert.deepEqual([second.format, ...(await namesIn(second))], ['ofd', 'a.xml', 'a.pdf', 'original_invoice.xml']);
  assert.equal((await open(t, zipSync({ '行程单.pdf': files['行程单.pdf'], '发票.ofd': OFD }))).format, 'ofd');
  assert.equal((await open(t, zipSync({ 'a.jpg': JPEG, 'b.xml': Buffer.from('<b/>'), 'c.xml': XML }))).format, 'xml');
});

test('names are read as the ZIP states them', async (t) => {
  const [WINDOWS, UNIX] = [0, 3];
  const nameOf = async (hex, os, extra) => {
    const [raw, placeholder] = [Buffer.from(hex, 'hex'), 'N'.repeat(hex.length / 2)];
    const zip = Buffer.from(zipSync({ 'a.pdf': PDF, [placeholder]: [XML, { os, extra }] })).toString('latin1');
    const doc = await open(t, Buffer.from(zip.replaceAll(placeholder, raw.toString('latin1')), 'latin1'));
    return (await namesIn(doc))[0];
  };
  // In GBK the first two are valid UTF-8 too, and the third ends in the byte of a backslash.
  const gbk = { '专票.pdf': 'd7a8c6b12e706466', '医院.pdf': 'd2bdd4ba2e706466', 发票誠: 'b7a2c6b1d55c' };
  for (const [name, hex] of Object.entries(gbk)) assert.equal(await nameOf(hex, WINDOWS), name);
  assert.equal(await nameOf(gbk.发票誠, UNIX), '发票誠');
  for (const name of ['发票.pdf', 'März.pdf'])
    assert.equal(await nameOf(Buffer.from(name).toString('hex'), UNIX), name);

  // The Unicode Path field holds the CRC-32 of the name that it replaces, here that of "123456789".
  const field = (crc) => ({ 0x7075: Buffer.concat([Buffer.from(`01${crc}`, 'hex'), Buffer.from('請求書.pdf')]) });
  assert.equal(await nameOf('313233343536373839', WINDOWS, field('2639f4cb')), '請求書.pdf');
  assert.equal(await nameOf('313233343536373839', WINDOWS, field('00000000')), '123456789');
});

test('a ZIP that is damaged, empty of documents or past a limit says which', async () => {
  const nested = (depth) => (depth ? zipSync({ 'a.zip': nested(depth - 1) }) : zipSync({ 'a.pdf': PDF }));
  /** Changes a field in the directory's first record. */
  const patched = (offset, value) => {
    const zip = Buffer.from(zipSync({ 'a.pdf': PDF }));
    zip.writeUInt32LE(value, zip.lastIndexOf('PK\x01\x02') + offset);
    return zip;
  };
  const many = Object.fromEntries(Array.from({ length: 10_001 }, (_, name) => [name, new Uint8Array()]));
  const cases = [
    [zipSync({ 'a.txt': XML }), 'not-a-document', /holds no PDF/],
    [zipSync({ '[Content_Types].xml': XML, 'word/media/a.jpg': JPEG }), 'not-a-document', /Office/],
    [nested(0).subarray(0, 5000), 'damaged', /ends early/],
    [patched(16, 1), 'damaged', /"a.pdf" in the archive is damaged/],
    [patched(8, 0x80001), 'password-required', /is encrypted/],
    [patched(24, 200 << 20), 'too-large', /128 MiB/],
    [patched(24, 2 ** 31), 'too-large', /1024 MiB/],
    [nested(4), 'too-large', /4 deep/],
    [zipSync(many, { level: 0 }), 'too-large', /10000 files/],
  ];
  for (const [bytes, code, message] of cases) {
    const error = await refusal(bytes);
    assert.match(error.message, message);
    assert.equal(error.code, code);
  }
});

test('an archive gives each of its invoices once, as facts and as a PDF', async (t) => {
  const [{ bytes }] = await (await open(t, OFD)).attachments();
  const files = {
    'a.pdf': PDF,
    'b.xml': await bytes(),
    'b.ofd': OFD,
    'a (1).pdf': PDF,
    'c.xml': XML,
    'note.txt': XML.subarray(900),
  };
  const doc = await open(t, zipSync(files));
  assert.deepEqual(await pathsIn(doc), ['a.pdf', 'b.ofd', 'c.xml']);
  assert.equal((await doc.invoices({ shownOnly: true })).length, 1);
  const copy = await open(t, await pdfOf(doc));
  const numbers = [DIGITAL.number, factsOf('ofd-vat.ofd').number, '26000000000000000042'];
  assert.deepEqual(
    (await copy.invoices()).map(({ number }) => number),
    numbers,
  );
  assert.deepEqual([copy.numPages, doc.warnings], [3, []]);
  assert.equal((await open(t, await pdfOf(doc, { pages: [1] }))).numPages, 1);
  // One invoice stays the signed original.
  assert.deepEqual(await pdfOf(await open(t, zipSync({ 'a.pdf': PDF, 'again/a.pdf': PDF }))), PDF);
});

test("a file that an archive's invoices may lack is named in a warning", async (t) => {
  const unread = { 'cut.pdf': PDF.subarray(0, 9), 'more.7z': fixture('stored.7z'), 'blank.jpg': JPEG };
  const doc = await open(t, zipSync({ 'a.pdf': PDF, ...unread }));
  assert.deepEqual(await pathsIn(doc), ['a.pdf']);
  assert.deepEqual(doc.warnings.map(({ message }) => message.split(':')[0]).sort(), Object.keys(unread).sort());
});

test('links in the PDF of an archive stay within their own file', async (t) => {
  const linked = onePage('', { page: '/Annots [<< /Subtype /Link /Rect [0 0 50 50] /Dest [3 0 R /Fit] >>]' });
  const copy = await open(t, await pdfOf(await open(t, zipSync({ 'a.pdf': PDF, 'b.pdf': linked }))));
  assert.deepEqual(
    (await copy.links(2)).map(({ page }) => page),
    [2],
  );
});

test('an unpacked OFD is one document, whatever lies beside it', async (t) => {
  const signed = unzipSync(specimenBytes('signed/ses4.ofd'));
  const beside = await open(t, zipSync({ ...signed, 'a.pdf': PDF }));
  assert.deepEqual(await pathsIn(beside), ['a.pdf', 'document.ofd']);
  const repacked = await open(t, await (await beside.attachments())[0].bytes());
  assert.deepEqual(
    (await repacked.signatures()).map(({ status }) => status),
    ['intact'],
  );
  assert.deepEqual(
    await pathsIn(await open(t, zipSync({ one: signed, two: unzipSync(specimenBytes('ofd-digital.ofd')) }))),
    ['one.ofd', 'two.ofd'],
  );
  const alone = await open(t, zipSync({ one: signed, '__MACOSX/one/._OFD.xml': XML }), { accept: [] });
  assert.equal(alone.format, 'ofd');
});

test('a tar and a mail give their files, also inside each other', async (t) => {
  assert.deepEqual(await pathsIn(await open(t, TAR)), ['0.pdf', '1.pdf']);
  assert.deepEqual(await pathsIn(await open(t, MAIL)), ['发票一.pdf', '发票二.pdf']);
  const part = (headers, bytes) =>
    `--b\r\n${headers}\r\nContent-Transfer-Encoding: base64\r\n\r\n${bytes.toString('base64')}\r\n`;
  const mail = [
    'From: a@example.com\r\nContent-Type: multipart/mixed; boundary=b\r\n\r\n',
    part('Content-Type: text/html', Buffer.from('<html><img src="cid:logo">')),
    part('Content-Type: image/jpeg; name=logo.jpg\r\nContent-ID: <logo>', JPEG),
    part('Content-Type: application/octet-stream; name="=?GBK?B?t6LGsS50YXI=?="', TAR),
    '--b--\r\n',
  ].join('');
  const doc = await open(
    t,
    `From a\n${mail}From b\n${mail.replace(/name="=.*/, 'name=b.ofd').replace(TAR.toString('base64'), OFD.toString('base64'))}`,
  );
  assert.deepEqual([await pathsIn(doc), doc.warnings], [['发票.tar/0.pdf', '发票.tar/1.pdf', 'b.ofd'], []]);
  assert.equal((await refusal('From: a@example.com\r\n\r\nYour invoice is at the link.')).received, 'mail');
});

test('no cut of a tar or a mail passes for the whole', async () => {
  for (const [whole, end] of [
    [TAR, 6144],
    [MAIL, MAIL.lastIndexOf('--')],
  ]) {
    for (let length = 512; length <= end; length += 256) {
      const outcome = await openDocument(whole.subarray(0, length)).then(
        (doc) =>
          doc
            .invoices()
            .then(() => doc.warnings.length > 0)
            .finally(doc.close),
        ({ code }) => code === 'damaged',
      );
      assert.ok(outcome, `cut at ${length}`);
    }
  }
});

test('an archive that cannot be unpacked is named, and is not taken for the PDF in it', async () => {
  const behind = (hex) => Buffer.concat([Buffer.from(hex, 'hex'), PDF]);
  for (const bytes of [fixture('stored.7z'), gzipSync(PDF, { level: 0 }), behind('526172211a070100')])
    assert.equal((await refusal(bytes)).received, 'archive');
  for (const bytes of [behind('d0cf11e0a1b11ae1'), zipSync({ '[Content_Types].xml': XML, 'xl/workbook.xml': XML })])
    assert.equal((await refusal(bytes)).received, 'office');
});

test('an encrypted ZIP opens with its password', async (t) => {
  const plain = specimenBytes('piles/mail/plain.pdf');
  const passwords = {
    zipcrypto: 'secret',
    'zipcrypto-gbk': '发票',
    aes128: 'secret',
    aes192: '发票',
    aes256: 'secret',
  };
  for (const [name, password] of Object.entries(passwords)) {
    for (const zip of [fixture(`${name}.zip`), zipSync({ 'inner.zip': fixture(`${name}.zip`) })]) {
      assert.equal((await refusal(zip)).code, 'password-required', name);
      assert.equal((await refusal(zip, { password: 'wrong' })).code, 'password-wrong', name);
      assert.deepEqual(await pdfOf(await open(t, zip, { password })), plain, name);
    }
  }
  const changed = fixture('aes256.zip');
  changed[500] ^= 1;
  assert.equal((await refusal(changed, { password: 'secret' })).code, 'damaged');
});

test('a batch has a row for each invoice inside another file', async () => {
  const piles = {
    'attached/both.pdf': ['', '/b.pdf'],
    'unpacked-ofd/mixed.zip': ['/a.pdf', '/b.pdf', '/inv.ofd'],
    'mail/mail.eml': ['/发票一.pdf', '/发票二.pdf'],
    'tar/all.tar': ['/0.pdf', '/1.pdf'],
  };
  for (const [name, inner] of Object.entries(piles)) {
    const { entries } = await readInvoices([{ name, source: specimenBytes(`piles/${name}`) }]);
    assert.deepEqual(
      entries.map((entry) => entry.invoice && entry.name),
      inner.map((path) => name + path),
    );
  }
  const locked = [fixture('aes256.zip')];
  assert.equal((await readInvoices(locked)).entries[0].error.code, 'password-required');
  assert.equal((await readInvoices(locked, { password: 'secret' })).total, '206.00');
});
