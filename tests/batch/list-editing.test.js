// <invoice-list>: removing, correcting, and not losing the reader's work.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { unzipSync } from 'fflate';
import { PNG } from 'pngjs';
import { HOSTS } from '../download/hosts.js';
import { button, PHONE, saved, useBrowser } from '../viewer/harness.js';
import { listOpener, OFD, PDF, PILE, rows, showsInViewer, showsTotal, VAT } from './list-support.js';
import { record } from './support.js';

const openList = listOpener(useBrowser({ '/slow.pdf': () => undefined }));
const SMALL_PHONE = { ...PHONE, deviceScaleFactor: 1 };
const PHOTO = PNG.sync.write(Object.assign(new PNG({ width: 600, height: 400 }), { data: Buffer.alloc(960_000, 200) }));

const pick = (page, files) =>
  page
    .locator('input[type=file]')
    .setInputFiles(Object.entries(files).map(([name, buffer]) => ({ name, mimeType: '', buffer })));
const foot = (page) => page.locator('[part=total]');
const zipped = async (page) => Object.keys(unzipSync((await saved(page, () => button(page, 'ZIP').click())).bytes));
const csv = async (page) => String((await saved(page, () => page.evaluate(() => window.list.download('csv')))).bytes);
/** Whether leaving the page would ask first. */
const asks = (page) => page.evaluate(() => !dispatchEvent(new Event('beforeunload', { cancelable: true })));

test('a file added by mistake leaves only if it is ticked, and keeps the total incomplete until it is removed', async () => {
  const page = await openList();
  await pick(page, { 'a.pdf': PDF.bytes, 'private.png': PHOTO });
  await foot(page).getByText('Total (incomplete)').waitFor();
  assert.equal(await page.evaluate(() => window.list.batch.complete), false);
  assert.equal((await zipped(page)).length, 1);
  assert.match(await csv(page), /not included/);
  assert.doesNotMatch(await csv(page), /private/);
  await rows(page).nth(1).getByRole('checkbox').check();
  assert.equal((await zipped(page)).length, 2);

  await button(page, 'Remove private.png').click();
  await foot(page).getByText('Total', { exact: true }).waitFor();
  assert.equal(await page.locator('[part=incomplete]').isVisible(), false);
});

test('removing an invoice takes its copy along, and each removal and Clear can be undone', async () => {
  const page = await openList({ files: PILE });
  const before = await rows(page).allInnerTexts();
  await rows(page).first().press('Delete');
  await showsTotal(page, OFD, VAT);
  await button(page, 'Clear').click();
  await button(page, 'Choose files').waitFor();
  await button(page, 'Undo').click();
  await showsTotal(page, OFD, VAT);
  await button(page, 'Undo').click();
  await showsTotal(page, PDF, OFD, VAT);
  assert.deepEqual(await rows(page).allInnerTexts(), before);
});

test('a receipt that cannot be read counts once its total is typed, and a bad value is refused', async () => {
  const page = await openList();
  await pick(page, { 'a.pdf': PDF.bytes, 'receipt.png': PHOTO });
  await rows(page).nth(1).click();
  await button(page, 'Type it in').click();
  const field = (name) => page.locator('[part=correction]').getByLabel(name);
  await field('Total').fill('12.3.4');
  await field('Seller').fill('街角面馆');
  await button(page, 'Save').click();
  await field('Total').and(page.locator('[aria-invalid]')).waitFor();
  await field('Total').fill('36.5');
  await field('Total').press('Enter');
  await showsTotal(page, PDF, { invoice: { total: '36.50' } });
  assert.match(await rows(page).nth(1).innerText(), /街角面馆[^]*Typed/);
  assert.match(await csv(page), /receipt\.png.*36\.50.*Typed/);

  await button(page, 'Correct').click();
  await button(page, 'Use the file’s values').click();
  await foot(page).getByText('Total (incomplete)').waitFor();
  await showsTotal(page, PDF);
});

test('rules mark the rows, and equal rules set again change nothing', async () => {
  const page = await openList({ files: [PDF.url, OFD.url] });
  const changes = await page.evaluate(async () => {
    const { list } = window;
    const claimed = [list.batch.entries[1].invoice.key];
    let count = 0;
    list.addEventListener('change', () => (count++, (list.rules = { claimed: claimed.values() })));
    list.rules = { claimed: new Set(claimed) };
    await window.next(list, 'change');
    await list.batch.toCsv();
    await list.batch.toCsv();
    return count;
  });
  assert.equal(changes, 1);
  assert.equal(await rows(page).nth(1).locator('[data-mark=claimed]').count(), 1);
  assert.equal(await page.locator('[part=row] [data-mark=claimed]').count(), 1);
});

test('a signature check that could not run is marked, and can be tried again', async () => {
  const page = await openList();
  await page.context().route(/\/signatures\.wasm/, (route) => route.abort());
  await page.evaluate(() => window.list.add(['/tests/specimens/signed/cms-merged.pdf']));
  await rows(page).locator('[data-mark=unchecked]').first().waitFor();
  const count = await rows(page).count();
  await page.context().unrouteAll();
  await page.locator('.remarks').getByText('Try again').click();
  await rows(page).locator('[data-mark=altered]').first().waitFor();
  assert.equal(await rows(page).count(), count);
});

test('leaving asks first only while the reader has unsaved work', async () => {
  const page = await openList({ files: [PDF.url] });
  assert.equal(await asks(page), false);
  await pick(page, { 'b.ofd': OFD.bytes });
  await showsTotal(page, PDF, OFD);
  assert.equal(await asks(page), true);
  await csv(page);
  assert.equal(await asks(page), false);
  await rows(page).first().getByRole('checkbox').uncheck();
  assert.equal(await asks(page), true);
  await page.evaluate(() => window.list.markSaved());
  assert.equal(await asks(page), false);
});

test('the PDF is still saved when Ledger is pressed, and a file added, while it is being made', async () => {
  const page = await openList({ files: [PDF.url, VAT.url] });
  const strategies = await page.evaluate(async (url) => {
    const { list } = window;
    list.save = () => undefined;
    const [pdf, ledger] = await Promise.all([list.download('pdf'), list.download('xlsx'), list.add([url])]);
    return [pdf?.strategy, ledger?.strategy];
  }, OFD.url);
  assert.deepEqual(strategies, ['host', 'host']);
  await showsTotal(page, PDF, VAT, OFD);
});

test("on a phone, the browser's Back closes the invoice, and the page's router hears nothing", async () => {
  const page = await openList({ files: PILE }, SMALL_PHONE);
  await page.evaluate(() => {
    history.pushState({ route: 'claim' }, '', '/claim');
    window.heard = [];
    addEventListener('popstate', () => window.heard.push(location.pathname));
    history.pushState = () => window.heard.push('push');
  });
  for (const close of [() => page.evaluate(() => history.back()), () => button(page, 'Back to the list').tap()]) {
    await rows(page).first().tap();
    await showsInViewer(page, PDF.invoice.number);
    assert.equal(await page.evaluate(() => history.state.route), 'claim');
    await close();
    await rows(page).first().waitFor();
    await page.waitForFunction(() => JSON.stringify(history.state) === '{"route":"claim"}');
  }
  await page.evaluate(() => (history.back(), window.next(window, 'popstate')));
  assert.deepEqual(await page.evaluate(() => window.heard), ['/']);
});

test('on a phone a new row is scrolled into view', async () => {
  const page = await openList({}, SMALL_PHONE);
  await pick(page, Object.fromEntries(Array.from({ length: 14 }, (_, at) => [`${at}.xml`, record(at)])));
  await page.getByText('Invoices: 14').waitFor();
  await pick(page, { 'new.pdf': PDF.bytes });
  await page.locator('.added').waitFor();
  const [row, table] = await Promise.all(
    [rows(page).last(), page.locator('[part=list]')].map((it) => it.boundingBox()),
  );
  assert.ok(row.y + row.height <= table.y + table.height + 1);
});

test('in an imitation of WeChat the list says so at the start, and gives the sheets as pictures', async () => {
  const page = await openList({ perSheet: 1 }, { ...SMALL_PHONE, userAgent: HOSTS.wechatAndroid.userAgent });
  await page.getByText('open this page in a browser first').waitFor();
  await pick(page, { 'a.pdf': PDF.bytes, 'b.ofd': OFD.bytes });
  await showsTotal(page, PDF, OFD);
  await button(page, 'Pictures').tap();
  await page.getByText('(2 in all)').waitFor();
  const images = await page.evaluate(() => [...document.images].map((it) => [it.src.slice(0, 15), it.naturalWidth]));
  assert.deepEqual(images, Array(2).fill(['data:image/jpeg', 1654]));
});
