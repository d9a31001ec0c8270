// From files to entries and a total.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { readInvoices } from '../../pkg/batch.js';
import { openDocument } from '../../pkg/index.js';
import { startSite } from '../support/site.js';
import { specimenBytes } from '../support/specimens.js';
import { pdfiumPages } from '../write/pdfium.js';
import { factsOf, named, pagesOf, PILE, PILE_TOTAL, record, sumOf, zipOf } from './support.js';

const outcomes = ({ entries }) => entries.map(({ name, error }) => [name, error?.code]);

test('each invoice is an entry, and so is each other file', async () => {
  const steps = [];
  const batch = await readInvoices(named(PILE), { onProgress: ({ done, total }) => steps.push(`${done}/${total}`) });
  assert.deepEqual(
    batch.entries.map((it) => [it.name, it.format, it.invoice?.total ?? it.error.code, it.signature, it.duplicateOf]),
    [
      ['vat.pdf', 'pdf', factsOf('vat-unembedded').total, 'unknown', null],
      ['trip.pdf', 'pdf', 'not-a-document', null, null],
      ['mail.zip/三月/票.ofd', 'ofd', factsOf('ofd-vat').total, 'intact', null],
      ['mail.zip/note.txt', null, 'not-a-document', null, null],
      ['again.pdf', 'pdf', factsOf('vat-unembedded').total, 'intact', 0],
      ['red.xml', 'xml', '-1130.05', null, null],
    ],
  );
  assert.equal(batch.total, PILE_TOTAL);
  assert.deepEqual(steps, ['0/5', '1/5', '2/5', '2/6', '3/6', '4/6', '5/6', '6/6']);
});

test('a file of several invoices gives an entry for each', async () => {
  const { invoices } = JSON.parse(specimenBytes('facts/merged.json'));
  const { entries, total } = await readInvoices([specimenBytes('facts/merged.pdf')]);
  assert.deepEqual(
    entries.map(({ invoice }) => invoice.number),
    invoices.map(({ number }) => number),
  );
  assert.equal(total, sumOf(...invoices.map((invoice) => invoice.total)));
});

test('a photo is a duplicate of its PDF, and a changed copy says that the sums differ', async () => {
  const pdf = specimenBytes('vat-unembedded.pdf');
  const doc = await openDocument(pdf);
  const photo = await doc.pageImage(1, { width: 1600, type: 'image/jpeg' }).finally(doc.close);
  const marks = ({ entries }) => entries.map(({ duplicateOf, sumsDiffer }) => [duplicateOf, sumsDiffer]);

  // Its QR code has no total, so the PDF counts though it comes second.
  const same = await readInvoices([photo, pdf]);
  assert.deepEqual(marks(same), [
    [1, false],
    [null, false],
  ]);
  assert.equal(same.total, factsOf('vat-unembedded').total);

  const changed = await readInvoices([record(1), record(1, ['1130.05', '9130.05'])]);
  assert.deepEqual(
    [changed.total, marks(changed)],
    [
      '1130.05',
      [
        [null, true],
        [0, true],
      ],
    ],
  );
  const second = await changed.select([1]);
  assert.deepEqual([second.total, marks(second)], ['9130.05', [[null, false]]]);
  await assert.rejects(changed.select([2]), RangeError);
});

test('neither a forged copy nor a photo displaces the original, in either order', async () => {
  const doc = await openDocument(specimenBytes('digital-stamp.pdf'));
  const photo = await doc.pageImage(1, { width: 1600, type: 'image/jpeg' }).finally(doc.close);
  for (const [copy, original, facts] of [
    [specimenBytes('signed/cms-digit.pdf'), 'signed/cms-sha256.pdf', 'vat-unembedded'],
    [specimenBytes('signed/ses4-digit.ofd'), 'signed/ses4.ofd', 'ofd-vat'],
    [photo, 'digital-stamp.pdf', 'digital-stamp'],
  ]) {
    const sources = named({ copy, original: specimenBytes(original) });
    for (const order of [sources, [...sources].reverse()]) {
      const { entries, total } = await readInvoices(order);
      const counted = entries.filter(({ duplicateOf }) => duplicateOf === null).map(({ name }) => name);
      assert.deepEqual([counted, total], [['original'], factsOf(facts).total], original);
    }
  }
});

test('pages on which no invoice is found are named', async () => {
  const batch = await readInvoices([await pagesOf([null, 1, null, null, 2, 3]), specimenBytes('multi-page.pdf')]);
  assert.deepEqual(
    batch.entries.map(({ otherPages }) => otherPages),
    [[1, 3, 4], [], [], []],
  );
  assert.match(await (await batch.toCsv({ language: 'en' })).text(), /Pages with no invoice: 1, 3, 4/);
});

test('a password opens the files that need it, for printing too, and harms no other', async () => {
  const files = ['aes256-password.pdf', 'rc4-empty-password.pdf'].map((name) => specimenBytes(`as-delivered/${name}`));
  const codesWith = async (password) =>
    (await readInvoices(files, { password })).entries.map(({ error }) => error?.code);
  assert.deepEqual(await codesWith(undefined), ['password-required', undefined]);
  assert.deepEqual(await codesWith('wrong'), ['password-wrong', undefined]);
  assert.deepEqual(await codesWith('123456'), [undefined, undefined]);
  const batch = await readInvoices([files[0]], { password: '123456' });
  const [page] = await pdfiumPages(await batch.toPdf());
  assert.ok(page.text.includes(batch.entries[0].invoice.number));
});

test('a bad file has its reason, and stops nothing', async (t) => {
  const site = await startSite();
  t.after(site.close);
  const batch = await readInvoices([
    `${site.url}/%E6%97%A0.pdf?token=1`,
    new Uint8Array(),
    null,
    ...named({
      'cut.pdf': specimenBytes('digital-stamp.pdf').subarray(0, 300),
      'cut.zip': PILE['mail.zip'].subarray(0, 20),
      'sheet.xlsx': zipOf({ '[Content_Types].xml': record(2), 'xl/workbook.xml': record(3) }),
      'lazy.pdf': () => Promise.reject(new Error('The disk is gone.')),
      'half \ud800.xml': record(1),
    }),
  ]);
  assert.deepEqual(outcomes(batch), [
    ['无.pdf', 'http'],
    ['file-2', 'empty'],
    ['file-3', 'not-a-document'],
    ['cut.pdf', 'damaged'],
    ['cut.zip', 'damaged'],
    ['sheet.xlsx', 'not-a-document'],
    ['lazy.pdf', 'network'],
    ['half \ud800.xml', undefined],
  ]);
  assert.match(await (await batch.toCsv()).text(), /half \ufffd\.xml.*1130\.05/);
});

test('no files are an empty batch, and one file need not be in a list', async () => {
  assert.equal((await readInvoices([])).total, '0.00');
  assert.equal((await readInvoices(record(1))).total, '1130.05');
  assert.equal((await readInvoices(new Set([record(1), record(2)]))).total, '2260.10');
});

test('a batch past the limit is refused before its files are read', async () => {
  const source = () => assert.fail('it was read');
  await assert.rejects(readInvoices(Array(5001).fill({ name: 'a', source })), { code: 'too-large', message: /5000/ });
  const blob = new Blob([new Uint8Array(2 ** 20)]);
  await assert.rejects(readInvoices(Array(1025).fill(blob)), { code: 'too-large', message: /1 GB/ });
  const film = new Blob(Array(1025).fill(blob));
  assert.deepEqual(outcomes(await readInvoices([film, record(1)])), [
    ['file-1', 'too-large'],
    ['file-2', undefined],
  ]);
});

test('reading can be cancelled, and a closed batch says so', async () => {
  const control = new AbortController();
  const onProgress = ({ done }) => done === 1 && control.abort();
  await assert.rejects(readInvoices(named(PILE), { signal: control.signal, onProgress }), { code: 'aborted' });

  const batch = await readInvoices([record(1)]);
  const part = await batch.select([0]);
  await batch.close();
  for (const output of ['toPdf', 'toXlsx', 'toCsv', 'toZip'])
    await assert.rejects(batch[output](), { code: 'aborted' });
  assert.equal((await part.toFiles()).length, 1);
});
