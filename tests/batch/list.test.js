// <invoice-list>, driven as a person would.
import assert from 'node:assert/strict';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { test } from 'node:test';
import { specimenBytes } from '../support/specimens.js';
import { button, PHONE, useBrowser } from '../viewer/harness.js';
import { pdfiumPages } from '../write/pdfium.js';
import { listOpener, OFD, PDF, PILE, rows, showsInViewer, showsTotal, sumOf, VAT } from './list-support.js';

const AXE = readFileSync(createRequire(import.meta.url).resolve('axe-core/axe.min.js'), 'utf8');

const openList = listOpener(useBrowser({ '/slow.pdf': () => undefined }));

test('chosen and dropped files are listed, totalled and shown', async () => {
  const page = await openList();
  const [chooser] = await Promise.all([page.waitForEvent('filechooser'), button(page, 'Choose files').click()]);
  await chooser.setFiles([PDF, OFD].map(({ file, bytes }) => ({ name: file, mimeType: '', buffer: bytes })));
  await showsTotal(page, PDF, OFD);
  await showsInViewer(page, PDF.invoice.number);

  const dataTransfer = await page.evaluateHandle(async (url) => {
    const transfer = new DataTransfer();
    transfer.items.add(new File([await (await fetch(url)).blob()], '<img src=x>.pdf'));
    return transfer;
  }, VAT.url);
  await rows(page).first().dispatchEvent('dragover', { dataTransfer });
  await page.getByText('Drop to add').dispatchEvent('drop', { dataTransfer });
  await showsTotal(page, PDF, OFD, VAT);
  const text = await rows(page).nth(2).innerText();
  for (const fact of [VAT.invoice.seller, VAT.invoice.date, '<img src=x>.pdf']) assert.ok(text.includes(fact), fact);

  await rows(page).nth(1).click();
  await showsInViewer(page, OFD.invoice.number);
  await button(page, 'Clear').click();
  await button(page, 'Choose files').waitFor();
  assert.equal(await page.evaluate(() => window.list.batch), null);
});

test('a dropped folder is read with its subfolders, and without what the system left in it', async (t) => {
  const scratch = mkdtempSync(join(tmpdir(), 'dropped-'));
  t.after(() => rmSync(scratch, { recursive: true }));
  mkdirSync(join(scratch, 'claim/march'), { recursive: true });
  const files = { 'claim/a.pdf': PDF.bytes, 'claim/march/b.ofd': OFD.bytes, 'claim/.DS_Store': 'Bud1' };
  for (const [name, bytes] of Object.entries(files)) writeFileSync(join(scratch, name), bytes);

  const page = await openList();
  await button(page, 'Choose files').waitFor();
  const devtools = await page.context().newCDPSession(page);
  const data = { items: [], files: [join(scratch, 'claim')], dragOperationsMask: 1 };
  for (const type of ['dragEnter', 'dragOver', 'dragOver', 'drop'])
    await devtools.send('Input.dispatchDragEvent', { type, x: 500, y: 300, data });
  await showsTotal(page, PDF, OFD);
  const names = await page.evaluate(() => window.list.batch.entries.map(({ name }) => name));
  assert.deepEqual(names, ['claim/a.pdf', 'claim/march/b.ofd']);
});

test('copies are listed together and ticked as one, and the total says that a file is unread', async () => {
  const page = await openList({ files: PILE });
  await showsTotal(page, PDF, OFD, VAT);
  assert.match(await rows(page).nth(1).innerText(), /again\.pdf[^]*Duplicate/);
  assert.match(await rows(page).nth(3).innerText(), /web page[^]*Could not be read/);
  assert.match(await page.locator('.tally').innerText(), /Invoices: 3\s*Duplicates: 1\s*Flagged: \d/);
  assert.equal(
    await page.locator('[part=incomplete]').innerText(),
    await page.evaluate(() => window.list.batch.notice),
  );

  await rows(page).nth(0).getByRole('checkbox').uncheck();
  await showsTotal(page, OFD, VAT);
  assert.equal(await rows(page).nth(1).getByRole('checkbox').isChecked(), false);
  await page.getByRole('checkbox', { name: 'Include all' }).click();
  await showsTotal(page, PDF, OFD, VAT);
  await page.getByRole('checkbox', { name: 'Include all' }).click();
  await showsTotal(page);
  await page.evaluate(() => window.list.print());
  assert.match(await page.getByRole('alert').innerText(), /Tick at least one/);
});

test('a heading sorts up, down and back, with unreadable files last', async () => {
  const page = await openList({ files: PILE.slice(0, 4) });
  const totals = () => rows(page).locator('.total').allTextContents();
  const given = await totals();
  const rising = [PDF, OFD, VAT].sort((one, other) => one.invoice.total - other.invoice.total).map((one) => sumOf(one));
  for (const expected of [[...rising, ''], [...rising.reverse(), ''], given]) {
    await button(page, 'Total').click();
    assert.deepEqual(await totals(), expected);
  }
});

test('the keyboard moves, ticks and opens, and the rows are one stop for Tab', async () => {
  const page = await openList({ files: PILE });
  await button(page, 'Total').focus();
  for (const key of ['Tab', 'ArrowDown', 'ArrowDown', 'Space']) await page.keyboard.press(key);
  await showsTotal(page, PDF, VAT);
  await showsInViewer(page, OFD.invoice.number);
  await page.keyboard.press('End');
  assert.equal(await rows(page).last().getAttribute('aria-selected'), 'true');
  for (const key of ['Home', 'Tab']) await page.keyboard.press(key);
  assert.equal(await page.evaluate(() => window.list.shadowRoot.activeElement.textContent), 'PDF');
});

test('the buttons save the ticked invoices, laid out as the options say', async () => {
  const page = await openList({ files: PILE });
  await rows(page).nth(2).getByRole('checkbox').uncheck();
  await button(page, 'Sheet layout').click();
  await page.getByLabel('Per sheet').selectOption('1');
  const save = async (name) => {
    const [download] = await Promise.all([page.waitForEvent('download'), button(page, name).click()]);
    return [download.suggestedFilename().replace(/\d{4}-\d\d-\d\d/, 'DAY'), readFileSync(await download.path())];
  };
  const [[pdfName, pdf], [ledgerName, ledger], [zipName, zip]] = [
    await save('PDF'),
    await save('Ledger'),
    await save('ZIP'),
  ];
  assert.deepEqual(
    [pdfName, ledgerName, zipName],
    ['Invoices-A4_DAY.pdf', 'Invoice-ledger_DAY.xlsx', 'Invoices_DAY.zip'],
  );
  const pages = await pdfiumPages(pdf);
  assert.deepEqual(
    pages.map(({ text }) => [PDF, OFD, VAT].findIndex(({ invoice }) => text.includes(invoice.number))),
    [0, 2],
  );
  assert.ok(
    ledger.includes('xl/workbook.xml') && zip.includes(VAT.invoice.seller) && !zip.includes(OFD.invoice.seller),
  );

  const hooked = await page.evaluate(async () => {
    let saved;
    window.list.save = (file) => void (saved = file);
    await window.list.download('csv');
    window.list.addEventListener('download', (event) => event.preventDefault());
    return [await saved.blob.text(), saved.filename.slice(-4), await window.list.download('zip')];
  });
  assert.ok(hooked[0].includes(PDF.invoice.number));
  assert.deepEqual(hooked.slice(1), ['.csv', null]);
});

test('Print prints the A4 sheets, and the viewer then goes back to the invoice', async () => {
  const page = await openList({ files: PILE });
  await page.evaluate(() => void (window.print = () => (window.printed = true)));
  await page.locator('.foot').getByRole('button', { name: 'Print' }).click();
  await page.waitForFunction(() => window.printed);
  const pages = await pdfiumPages(await page.pdf({ preferCSSPageSize: true }), 3);
  assert.deepEqual(
    pages.map(({ size }) => Math.round(size[1] / 10)),
    [84, 84],
  );
  assert.equal(pages[0].picture.scan([0, 421, 160, 600]), OFD.qr.payload);
  await page.locator('.caption', { hasText: 'digital-stamp.pdf' }).waitFor();
});

test('reading shows its progress and Cancel keeps what was read, and new files replace those on their way', async () => {
  const page = await openList();
  await page.evaluate((files) => void (window.list.files = files), [PDF.url, '/slow.pdf']);
  await page.getByText('1 / 2').waitFor();
  await button(page, 'Cancel').click();
  await showsTotal(page, PDF);
  await page.getByText('Files not read, and not in the total: 1').waitFor();
  await page.evaluate((url) => {
    window.list.files = ['/slow.pdf'];
    window.list.files = [url];
  }, OFD.url);
  await showsTotal(page, OFD);
  assert.equal(await rows(page).count(), 1);
});

test('on a phone a tap opens the invoice, Back returns, and nothing overflows', async () => {
  const page = await openList({ files: PILE, lang: 'zh-CN' }, { ...PHONE, viewport: { width: 320, height: 600 } });
  for (const part of await page.locator('.foot button:visible, .rows .total, [part=total]').all()) {
    const { x, width } = await part.boundingBox();
    assert.ok(x >= 0 && x + width <= 320);
  }
  await rows(page).nth(2).tap();
  await showsInViewer(page, OFD.invoice.number);
  assert.equal(await rows(page).first().isVisible(), false);
  await button(page, '返回列表').tap();
  await rows(page).first().getByRole('checkbox').tap();
  await page.locator('.tally', { hasNotText: '重复' }).waitFor();
});

test('it follows the language and the theme, and axe finds no fault in either', async () => {
  const page = await openList({ files: PILE, strings: { sum: 'Claim' } });
  await page.getByText('Claim').waitFor();
  await page.evaluate(AXE);
  await button(page, 'Sheet layout').click();
  await button(page, 'Correct').click();
  for (const [lang, theme, duplicate] of [
    ['ja', 'dark', '重複'],
    ['zh-CN', 'light', '重复'],
  ]) {
    await page.evaluate((given) => void Object.assign(window.list, given), { lang, theme });
    await rows(page).getByText(duplicate, { exact: true }).waitFor();
    assert.equal(await page.locator('.frame.dark').count(), theme === 'dark' ? 2 : 0);
    await page.waitForFunction(() => window.list.shadowRoot.getAnimations().length === 0);
    const { violations } = await page.evaluate(() => window.axe.run(window.list));
    assert.deepEqual(
      violations.map(({ id, nodes }) => [id, nodes[0].html]),
      [],
    );
  }
});

test('of two invoices on a sheet, the facts shown are those of the chosen row', async () => {
  const { invoices } = JSON.parse(specimenBytes('facts/two-up-digital-older.json'));
  const page = await openList({ files: ['/tests/specimens/facts/two-up-digital-older.pdf'] });
  await button(page, 'Invoice details').click();
  for (const index of [1, 0]) {
    await rows(page).nth(index).click();
    await page.locator('[data-field=seller]', { hasText: invoices[index].seller }).waitFor();
  }
});

test('a locked file counts once the reader has opened it', async () => {
  const page = await openList({ files: ['/tests/specimens/as-delivered/aes256-password.pdf'] });
  await rows(page).getByText('Needs a password').click();
  await page.getByPlaceholder('Password').fill('123456');
  await button(page, 'Open').click();
  await page.getByText('Invoices: 1').waitFor();
  assert.ok(await page.evaluate(async () => (await window.list.batch.toPdf()).size > 0));
});
