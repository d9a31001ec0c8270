// From a pile to a claim: what may be missing, corrections, and a company's rules.
import assert from 'node:assert/strict';
import { openAsBlob, rmSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import readWorkbook from 'read-excel-file/node';
import { checkInvoice, readInvoices } from '../../pkg/batch.js';
import * as viewer from '../../pkg/index.js';
import { folderWith } from '../cli/folder.js';
import { specimenBytes } from '../support/specimens.js';
import { pdfiumPages } from '../write/pdfium.js';
import { bufferOf, factsOf, named, numberOf, record, sumOf } from './support.js';

const codesOf = ({ entries }) => entries.map(({ marks }) => marks.map(({ code }) => code).join(' '));
const BLURRED = specimenBytes('piles/blurred/scan.pdf');

test('a scan that cannot be read keeps the batch incomplete until it is typed or removed', async () => {
  const batch = await readInvoices(named({ 'a.xml': record(1), 'scan.pdf': BLURRED }), { language: 'zh-CN' });
  assert.deepEqual([batch.complete, codesOf(batch), batch.entries[1].unread.cause], [false, ['', 'unread'], 'picture']);
  assert.match(await (await batch.toCsv()).text(), /scan\.pdf,.*可能是发票.*\r\n合计,.*1130\.05,合计可能不完整/);
  const without = await batch.remove([1]);
  assert.deepEqual([without.complete, without.notice, (await without.toFiles()).length], [true, null, 1]);

  await assert.rejects(batch.correct(1, { total: '1,5' }), { name: 'RangeError', field: 'total', message: /两位小数/ });
  const withSeller = await batch.correct(1, { seller: '示例出租' });
  assert.deepEqual([withSeller.complete, codesOf(withSeller)[1]], [false, 'no-total typed']);
  const typed = await withSeller.correct(1, { total: '￥35.5' });
  const { invoice, error } = typed.entries[1];
  assert.deepEqual([typed.total, typed.count, typed.complete, error], ['1165.55', 2, true, null]);
  assert.deepEqual([invoice.seller, invoice.sources], ['示例出租', { seller: 'typed', total: 'typed' }]);
  assert.equal((await pdfiumPages(await typed.toPdf({ perSheet: 1 }))).length, 2);
  assert.deepEqual(await bufferOf((await typed.toFiles())[1].file), BLURRED);

  const undone = await typed.correct(1, { total: null, seller: '' });
  assert.deepEqual([undone.entries, batch.total], [batch.entries, '1130.05']);
});

test('a page whose picture cannot be decoded is not called no invoice', async () => {
  const ruined = Buffer.from(BLURRED);
  const start = ruined.indexOf(Buffer.from([0xff, 0xd8, 0xff]));
  ruined.fill(0, start, start + 1000);
  const batch = await readInvoices([record(1), ruined]);
  assert.deepEqual([batch.complete, batch.entries[1].unread?.cause], [false, 'damaged']);
});

test('the ledger names what was typed over, and its total column adds up', async () => {
  const batch = await readInvoices([record(1), record(1), record(2), new Uint8Array([0])]);
  const typed = await (await batch.correct(2, { total: '1000' })).correct(3, { total: '7' });
  assert.deepEqual(typed.entries[2].invoice.places, batch.entries[2].invoice.places);
  const [{ data }] = await readWorkbook(await bufferOf(await typed.toXlsx({ language: 'en' })));
  const column = (heading) => data.slice(1).map((row) => row[data[0].indexOf(heading)]);
  assert.deepEqual(column('Total'), [1130.05, null, 1000, 7, 2137.05]);
  assert.deepEqual(column('Not counted'), [null, 1130.05, null, null, null]);
  assert.equal(column('Notes')[2], 'Typed by hand: total (the file says 1130.05).');

  const warned = [];
  await typed.toPdf({ onWarning: ({ name }) => warned.push(name) });
  assert.deepEqual(warned, ['file-4']);
});

test('copies are corrected together, unless they differ', async () => {
  const copies = await readInvoices([record(1), record(2), record(1)]);
  const together = await copies.correct(2, { number: numberOf(3), total: '5' });
  assert.deepEqual(
    [together.total, together.complete, codesOf(together)],
    ['1135.05', true, ['typed', '', 'duplicate typed']],
  );
  const differing = await readInvoices([record(1), record(1, ['2026-07-27', '2026-07-28'])]);
  const apart = await differing.correct(1, { number: numberOf(3) });
  assert.deepEqual([differing.complete, apart.complete, apart.total], [false, true, '2260.10']);
});

test('one number with other parties is no plain duplicate, in either order', async () => {
  const files = ['a', 'b'].map((name) => specimenBytes(`piles/same-number/${name}.pdf`));
  for (const order of [files, [...files].reverse()]) {
    const batch = await readInvoices(order);
    assert.deepEqual([batch.complete, codesOf(batch).sort()], [false, ['copies-differ', 'copies-differ duplicate']]);
  }
});

test('an invoice that came as a file to a page counts once, and is printed and itemised whole', async () => {
  const batch = await readInvoices([specimenBytes('reading/pages-as-files.zip')]);
  assert.deepEqual(
    [batch.total, batch.complete, codesOf(batch)],
    ['18241.30', true, ['continuation', 'continuation', '']],
  );
  const pages = await pdfiumPages(await (await batch.select([2, 0, 1])).toPdf({ perSheet: 1 }));
  assert.deepEqual(
    pages.map(({ text }) => /第(\d)页/.exec(text)[1]),
    ['1', '2', '3'],
  );
  assert.equal((await readWorkbook(await bufferOf(await batch.toXlsx())))[1].data.length, 1 + 90);
});

test('an itinerary is printed after its invoice unless told not to', async () => {
  const batch = await readInvoices([specimenBytes('facts/two-up-trip-digital.pdf')]);
  assert.deepEqual([codesOf(batch), batch.entries[0].itineraries[0].total], [[''], batch.total]);
  const sheetCount = async (options) => (await pdfiumPages(await batch.toPdf({ perSheet: 1, ...options }))).length;
  assert.deepEqual([await sheetCount({}), await sheetCount({ itineraries: false })], [2, 1]);
});

test('what only a QR code tells is marked as that', async () => {
  const files = ['outlined-text.ofd', 'blockchain-other-host.png', 'rail-short-qr.png'];
  const batch = await readInvoices(files.map((name) => specimenBytes(`reading/${name}`)));
  assert.deepEqual(codesOf(batch), ['qr-sum outlines', '', 'no-total']);
  assert.deepEqual([batch.total, batch.entries[2].invoice.amount], [sumOf(181.28, 701.43), '117.00']);
});

test('rules mark entries in the language asked for, and outlast an edit', async () => {
  const older = factsOf('vat-unembedded');
  const claimed = new Set([`${older.code}-${older.number}`, numberOf(9)]).values();
  const rules = { buyer: { name: older.buyer }, claimed, from: older.date, to: older.date };
  const batch = await readInvoices([specimenBytes('signed/cms-sha256.pdf'), record(1)], { rules, language: 'ja' });
  assert.deepEqual(codesOf(batch), ['claimed', 'other-buyer out-of-period']);
  assert.deepEqual([batch.complete, batch.entries[0].marks[0].label], [true, '精算済み']);
  const edited = await batch.correct(1, { number: numberOf(9), date: older.date });
  assert.equal(codesOf(edited)[1], 'other-buyer claimed typed');
  assert.deepEqual(codesOf(await batch.with({ rules: undefined })), ['', '']);

  const source = () => assert.fail('it was read');
  await assert.rejects(readInvoices([{ source }], { rules: { to: '31/12/2026' } }), { name: 'RangeError' });
  await assert.rejects(readInvoices([{ source }], { rules: { claimed: numberOf(9) } }), { name: 'TypeError' });
});

test('checkInvoice comes from both entries', async () => {
  const doc = await viewer.openDocument(record(1));
  const invoice = await doc.invoice().finally(doc.close);
  assert.deepEqual([invoice.key, invoice.title], [numberOf(1), '数电票（专用发票）']);
  for (const check of [checkInvoice, viewer.checkInvoice]) {
    assert.deepEqual(await check(invoice, { buyer: { id: invoice.buyerId, name: '旧名' } }), []);
    const [{ code, message }] = await check(invoice, { claimed: [invoice.key] }, { language: 'en' });
    assert.deepEqual([code, message], ['claimed', `Invoice ${numberOf(1)} has already been claimed.`]);
    await assert.rejects(check(invoice, { buyers: {} }), { name: 'RangeError', message: /buyers/ });
  }
});

test('the commands take rules, and exit 1 while something may be missing', () => {
  const { run, read } = folderWith({ 'a.xml': record(1), 'scan.pdf': BLURRED, keys: `\ufeff${numberOf(1)}\r\n` });
  const ruled = run('ledger a.xml -o a.csv --claimed keys --buyer-id 000000000X --to 2020-01-01');
  assert.deepEqual([ruled.status, ruled.stderr.split('\n').length], [0, 4]);
  assert.match(read('a.csv').toString(), /not 000000000X.*already been claimed.*after 2020-01-01/);
  for (const flag of ['--from soon', '--claimed a.xml']) assert.equal(run(`ledger a.xml -o b.csv ${flag}`).status, 2);
  const { status, stdout, stderr } = run('merge a.xml scan.pdf -o a.pdf', undefined, 'zh_CN.UTF-8');
  assert.deepEqual([status, stderr], [1, 'scan.pdf: 第 1 页的图片可能是发票，但没有可识别的二维码。\n']);
  assert.match(stdout, /1130\.05.*合计可能不完整/);
});

test('a file that leaves the disk after it was read is still packed', async () => {
  const path = join(folderWith({ 'a.xml': record(1) }).cwd, 'a.xml');
  const batch = await readInvoices([new File([await openAsBlob(path)], 'a.xml')]);
  rmSync(path);
  assert.deepEqual(await bufferOf((await batch.toFiles())[0].file), record(1));
});
