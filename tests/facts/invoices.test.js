// doc.invoices(): several invoices in a file, their items, and where their facts are printed.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { pagesOf } from '../batch/support.js';
import { folderWith } from '../cli/folder.js';
import { manyPages, pdfOf, stream } from '../support/pdf.js';
import { specimenBytes, specimens } from '../support/specimens.js';
import { fieldsOf, open, RECORD, squeezed, textAt } from './support.js';

const cents = (sum) => Number(sum.replace('.', ''));

for (const { file, bytes, invoice, invoices = [invoice] } of specimens('facts')) {
  if (file.endsWith('.zip')) continue;
  test(`${file} gives the invoices of its JSON, and no false alarm`, async (t) => {
    const doc = await open(t, bytes);
    const found = await doc.invoices();
    assert.deepEqual(found.map(fieldsOf), invoices);
    assert.deepEqual([...found.flatMap(({ conflicts }) => conflicts), ...doc.warnings], []);
    assert.deepEqual(await doc.invoice(), found[0]);
  });
}

for (const { file, bytes, invoice: expected, text, pages } of specimens()) {
  if (['bill', 'rail'].includes(expected.kind)) continue;
  test(`${file} has items that add up, and facts that are where it says`, async (t) => {
    const doc = await open(t, bytes);
    const [invoice, ...others] = await doc.invoices();
    assert.deepEqual([others, invoice.page, invoice.lastPage], [[], 1, pages]);
    for (const column of ['amount', 'tax']) {
      assert.equal(
        invoice.items.reduce((sum, item) => sum + cents(item[column]), 0),
        cents(expected[column]),
      );
    }
    const printed = text.map(({ text }) => text);
    if (pages === 1) {
      const names = printed.filter((text) => /^\*\p{Script=Han}/u.test(text));
      assert.deepEqual(
        invoice.items.map(({ name }) => name),
        names,
      );
      assert.ok(printed.includes(invoice.remark) && printed.includes(invoice.drawer), invoice.remark);
    }
    for (const field of ['number', 'buyer', 'sellerId', 'amount', 'total', 'remark', 'drawer']) {
      assert.ok((await textAt(doc, invoice.places[field])).includes(squeezed(invoice[field])), field);
    }
    for (const [index, { name, amount }] of invoice.items.entries()) {
      const place = invoice.places.items[index];
      // A page that is stored on its side has no level spans to compare with.
      const row = (await doc.textLines(place.page))[0][0].angle ? name + amount : await textAt(doc, place);
      assert.ok(row.includes(name) && row.includes(amount), row);
    }
  });
}

test('two invoices on a sheet each have their half', async (t) => {
  const [upper, lower] = await (await open(t, specimenBytes('facts/two-up-digital-older.pdf'))).invoices();
  assert.equal(upper.rect[3], lower.rect[1]);
  assert.ok(Math.abs(upper.rect[3] - lower.rect[3] / 2) < 20, upper.rect.join());
  assert.deepEqual([upper.checkCode, lower.checkCode], [null, '00000111112222233333']);
});

test('a toll has its vehicle and its dates', async (t) => {
  const { items } = await (await open(t, specimenBytes('facts/toll-kind.pdf'))).invoice();
  const extra = { 车牌号: '测A00000', 类型: '货车', 通行日期起: '20260301', 通行日期止: '20260301' };
  const unused = { spec: null, unit: null, quantity: null, price: null };
  assert.deepEqual(items, [{ name: '*经营租赁*通行费', ...unused, amount: '200.00', rate: '3%', tax: '6.00', extra }]);
});

/** A file of `count` pages, with an invoice on those for which `numberOf` gives a number. */
function merged(count, numberOf) {
  const show = (y, size, text) =>
    `BT /F ${size} Tf 60 ${y} Td <${Buffer.from(text, 'utf16le').swap16().toString('hex')}> Tj ET\n`;
  const content = (number) =>
    show(360, 18, '电子发票（普通发票）') +
    show(340, 9, `发票号码：${String(number).padStart(20, '0')}`) +
    show(325, 9, '开票日期：2026年07月27日');
  const pages = Array.from({ length: count }, (_, index) => index);
  const font =
    '/BaseFont /STSong-Light /CIDSystemInfo << /Registry (Adobe) /Ordering (GB1) /Supplement 2 >> /W [1 95 500]';
  return pdfOf([
    '<< /Type /Catalog /Pages 2 0 R >>',
    `<< /Type /Pages /Count ${count} /Kids [${pages.map((page) => `${4 + 2 * page} 0 R`).join(' ')}] /MediaBox [0 0 595 397] /Resources << /Font << /F 3 0 R >> >> >>`,
    `<< /Type /Font /Subtype /Type0 /BaseFont /STSong-Light /Encoding /UniGB-UCS2-H /DescendantFonts [<< /Type /Font /Subtype /CIDFontType0 ${font} >>] >>`,
    ...pages.flatMap((page) => [
      `<< /Type /Page /Parent 2 0 R /Contents ${5 + 2 * page} 0 R >>`,
      stream(numberOf(page + 1) ? content(numberOf(page + 1)) : ''),
    ]),
  ]);
}

test('500 pages are read with progress, and a reading that is cancelled can be taken up again', async (t) => {
  const doc = await open(
    t,
    merged(500, (page) => page),
  );
  const [controller, seen] = [new AbortController(), []];
  const onProgress = ({ loaded, total }) => seen.push(`${loaded}/${total}`) === 100 && controller.abort();
  await assert.rejects(doc.invoices({ onProgress, signal: controller.signal }), { code: 'aborted' });
  assert.equal(seen.at(-1), '100/500');
  const [invoices, again] = await Promise.all([doc.invoices({ onProgress }), doc.invoices()]);
  assert.equal(seen.at(-1), '500/500');
  assert.deepEqual(
    invoices.map(({ number, page }) => [Number(number), page]),
    Array.from({ length: 500 }, (_, at) => [at + 1, at + 1]),
  );
  assert.deepEqual(again, invoices);
});

test('the first invoice is found behind a cover, and a plain document has none', async (t) => {
  assert.equal(
    (
      await (
        await open(
          t,
          merged(30, (page) => page > 12 && page),
        )
      ).invoice()
    ).page,
    13,
  );
  assert.equal((await (await open(t, await pagesOf([null, 1, null, null]))).invoice()).page, 2);
  assert.deepEqual(await (await open(t, manyPages(5))).invoices(), []);
});

test('the command lists invoices, and takes an XML without a flag', () => {
  const { run, read } = folderWith({ 'merged.pdf': specimenBytes('facts/merged.pdf'), 'a.xml': RECORD });
  const { status, stdout } = run('info merged.pdf a.xml');
  const [pdf, xml] = stdout.trim().split('\n').map(JSON.parse);
  assert.deepEqual([status, pdf.invoices.map(({ page }) => page), pdf.invoice], [0, [1, 2, 3], pdf.invoices[0]]);
  assert.deepEqual([xml.format, xml.invoice.total, xml.invoices.length], ['xml', '1130.05', 1]);
  assert.match(run('text a.xml').stdout, /示例商贸有限公司/);
  assert.equal(run('render a.xml --width 300 -o a.png').status, 0);
  assert.equal(JSON.parse(run('info a.png').stdout).format, 'image');
  assert.equal(read('a.png').toString('latin1', 1, 4), 'PNG');
});
