// The ledger and the ZIP, through readers that did not write them.
import assert from 'node:assert/strict';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { test } from 'node:test';
import { unzipSync } from 'fflate';
import readWorkbook from 'read-excel-file/node';
import { readInvoices } from '../../pkg/batch.js';
import { installPackages, run, which } from '../../scripts/lib/system.js';
import { launchChromium } from '../support/browser.js';
import { startSite } from '../support/site.js';
import { bufferOf, factsOf, named, numberOf, PILE, PILE_TOTAL, record, SELLER } from './support.js';

/** Each sheet's rows as objects, by their headings. */
async function sheetsOf(bytes) {
  const rowsOf = ([headings, ...rows]) =>
    rows.map((row) => Object.fromEntries(headings.map((it, at) => [it, row[at]])));
  return Object.fromEntries((await readWorkbook(bytes)).map(({ sheet, data }) => [sheet, rowsOf(data)]));
}

test('the workbook has typed cells, marks, a total, the items and the files that were not read', async () => {
  const batch = await readInvoices(named(PILE));
  const sheets = await sheetsOf(await bufferOf(await batch.toXlsx({ language: 'en' })));
  const [vat, ofd, again, red, total, ...more] = sheets.Invoices;
  const facts = factsOf('vat-unembedded');
  assert.deepEqual(
    [vat.File, vat.Code, vat.Number, vat.Date, vat.Seller, vat["Buyer's tax id"], vat.Tax, vat.Total, vat.Duplicate],
    [
      'vat.pdf',
      facts.code,
      facts.number,
      new Date(facts.date),
      facts.seller,
      facts.buyer_id,
      +facts.tax,
      +facts.total,
      null,
    ],
  );
  assert.deepEqual(
    [ofd.Signature, red.Signature, red.Number, red.Total],
    ['intact', 'unsigned', numberOf(1), -1130.05],
  );
  assert.match(again.Duplicate, /vat\.pdf/);
  assert.deepEqual([total.File, total.Total, more], ['Total', +PILE_TOTAL, []]);
  assert.deepEqual(
    sheets.Items.filter(({ File }) => /red|again/.test(File)).map(({ Item, Amount }) => [Item, Amount]),
    [
      ['*家具*折叠椅', -600],
      ['*文具*中性笔', -400],
    ],
  );
  assert.deepEqual(
    sheets['Not read'].map(({ File }) => File),
    ['trip.pdf', 'mail.zip/note.txt'],
  );
  assert.deepEqual(Object.keys(await sheetsOf(await bufferOf(await batch.toXlsx()))), ['发票', '明细', '未读取']);
});

test('any name stays the text that it is', async () => {
  const names = ['=1+1', '+1', '-1', '@SUM(A1)', 'constructor', '__proto__', '<b>&amp;"\'', '𠮷,;', '$& $1'];
  const batch = await readInvoices(names.map((name, serial) => ({ name, source: record(serial) })));
  const xlsx = await bufferOf(await batch.toXlsx());
  assert.deepEqual(
    (await sheetsOf(xlsx)).发票.map((row) => row.文件),
    [...names, '合计'],
  );
  assert.doesNotMatch(Buffer.from(unzipSync(xlsx)['xl/worksheets/sheet1.xml']).toString(), /<f[ >]/);

  const csv = (await bufferOf(await batch.toCsv())).toString();
  assert.match(csv, /^\ufeff文件,.*\r\n'=1\+1,.*\r\n'\+1,.*\r\n'-1,.*\r\n'@SUM/);
  assert.ok(csv.includes(`,"${numberOf(0)}\t",2026-07-27,`));
});

test('the ZIP has each file once, with its own bytes, under the name of its facts', async () => {
  const batch = await readInvoices(named(PILE));
  const files = unzipSync(await bufferOf(await batch.toZip()));
  const [vat, ofd] = ['vat-unembedded', 'ofd-vat'].map(factsOf).map((it) => `${it.date}_${it.seller}_${it.total}`);
  const members = unzipSync(PILE['mail.zip']);
  const expected = {
    [`${vat}.pdf`]: PILE['vat.pdf'],
    'trip.pdf': PILE['trip.pdf'],
    [`${ofd}.ofd`]: members['三月/票.ofd'],
    'note.txt': members['note.txt'],
    [`${vat}_2.pdf`]: PILE['again.pdf'],
    [`2026-07-27_${SELLER}_-1130.05.xml`]: PILE['red.xml'],
  };
  assert.deepEqual(Object.keys(files), Object.keys(expected));
  for (const name in files) assert.equal(Buffer.compare(files[name], expected[name]), 0, name);
  // The engine's reader checks the checksums, which fflate does not.
  assert.equal((await readInvoices([await batch.toZip({ rename: '{index}' })])).total, PILE_TOTAL);
  await assert.rejects(batch.toZip({ rename: '{vendor}' }), { name: 'RangeError', message: /vendor/ });
});

test("Info-ZIP's unzip reads the Chinese names in the ZIP", async (t) => {
  if (!which('unzip')) installPackages(['unzip']);
  const folder = mkdtempSync(join(tmpdir(), 'names-'));
  t.after(() => rmSync(folder, { recursive: true }));
  const batch = await readInvoices(named({ 'red.xml': PILE['red.xml'] }));
  writeFileSync(join(folder, 'all.zip'), await bufferOf(await batch.toZip({ rename: '{seller}' })));
  run('unzip', ['-q', 'all.zip', '-d', 'out'], { cwd: folder, env: { LC_ALL: 'C.UTF-8' } });
  assert.deepEqual(readFileSync(join(folder, 'out', `${SELLER}.xml`)), PILE['red.xml']);
});

test('a page under a strict policy writes a long ledger, and loads each writer only when it is used', async (t) => {
  const policy = "default-src 'self'; script-src 'self' 'wasm-unsafe-eval'";
  const site = await startSite({
    '/': (_, response) =>
      response.setHeader('content-security-policy', policy).setHeader('content-type', 'text/html').end('<p>'),
    '/a.xml': (_, response) => response.end(record(1)),
  });
  const browser = await launchChromium();
  t.after(() => browser.close().then(site.close));
  const page = await browser.newPage();
  await page.goto(site.url);
  await page.evaluate(async () => {
    const { readInvoices } = await import('/pkg/batch.js');
    const xml = await (await fetch('/a.xml')).text();
    const fileOf = (_, serial) => new File([xml.replace(/001</g, `${serial + 100}<`)], `${serial}.xml`);
    window.batch = await readInvoices(Array.from({ length: 400 }, fileOf));
  });
  const writers = () => site.requests.filter((path) => /\/(xlsx|zip|sheets)\b/.test(path)).length;
  assert.equal(writers(), 0);
  const bytes = await page.evaluate(async () => [...new Uint8Array(await (await window.batch.toXlsx()).arrayBuffer())]);
  assert.equal(writers(), 1);
  const { 发票: rows, 明细: items } = await sheetsOf(Buffer.from(bytes));
  assert.deepEqual([rows.length, items.length, rows.at(-1).价税合计], [401, 800, 452020]);
});
