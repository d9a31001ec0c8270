// The reader's view: an invoice that can be read on a phone without pinching, and seen whole on a laptop.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { specimenBytes } from '../support/specimens.js';
import { assertNear, button, CLIPBOARD, clipboard, DESKTOP, fingers, INVOICE, onScreen, pageBox } from './harness.js';
import { PHONE, property, set, settle, shareOf, sharp, show, useBrowser } from './harness.js';

const kit = useBrowser();
const SMALL_PHONE = { ...PHONE, ...CLIPBOARD, viewport: { width: 375, height: 667 }, deviceScaleFactor: 1 };
const { invoice, text: printed, page_sizes: sizes } = JSON.parse(specimenBytes('digital-stamp.json'));
const facts = (page) => page.locator('[part=facts]');

test('on a phone the facts come beneath the page with no tap, and neither move it nor take the focus', async () => {
  const page = await kit.blank(SMALL_PHONE);
  const atLoad = await page.evaluate(async (src) => {
    await window.next(window.mount({ src, lang: 'zh-CN' }), 'load');
    const { x, y, width, height } = window.viewer.shadowRoot.querySelector('.page').getBoundingClientRect();
    return { x, y, width, height };
  }, INVOICE);
  await facts(page).waitFor();
  await settle(page);
  assert.deepEqual(await pageBox(page, 1), atLoad);
  assert.equal(atLoad.y, 49 + 8);
  assertNear((await facts(page).boundingBox()).y, atLoad.y + atLoad.height + 8, 2);
  assert.equal(await page.evaluate(() => document.activeElement.tagName), 'BODY');

  const text = await facts(page).textContent();
  const order = [`¥${invoice.total}`, '电子发票（普通发票）', invoice.buyer, invoice.seller].map((one) =>
    text.indexOf(one),
  );
  assert.ok(
    order.every((at, index) => at > (order[index - 1] ?? -1)),
    text,
  );
  const fonts = await facts(page)
    .locator('*')
    .evaluateAll((all) => all.map((one) => parseFloat(getComputedStyle(one).fontSize)));
  assert.ok(Math.min(...fonts) >= 14);
  assert.deepEqual([await button(page, '发票信息').textContent(), await button(page, '放大').count()], ['发票信息', 0]);

  await button(page, '复制全部').click();
  const lines = (await clipboard(page)).split('\n');
  for (const line of [`价税合计：${invoice.total}`, `发票号码：${invoice.number}`, `销售方税号：${invoice.seller_id}`])
    assert.ok(lines.includes(line), line);
});

test('a tap on a fact or an item copies it, and marks where it is printed', async () => {
  const page = await kit.open({ src: INVOICE }, { ...SMALL_PHONE, reducedMotion: 'reduce' });
  for (const text of [invoice.seller_id, '*纸制品*复印纸']) {
    await facts(page).getByText(text).click();
    assert.equal((await clipboard(page)).split('\t')[0], text);
    const words = await onScreen(page, printed.find((one) => one.text === text).box, sizes[0][0]);
    const mark = await page.locator('[part=highlight]').boundingBox();
    for (const side of ['x', 'y', 'height']) assertNear(mark[side], words[side], 3, `${text}: ${side}`);
  }
  assert.equal(await page.locator('.item').count(), 3);
});

test('with several invoices the facts follow the page in view, and step through those on one sheet', async () => {
  const page = await kit.blank(SMALL_PHONE);
  for (const [name, move] of [
    ['merged', (index) => set(page, { page: index + 1 })],
    ['two-up-digital-older', (index) => index > 0 && button(page, 'Next invoice').click()],
  ]) {
    const { invoices } = JSON.parse(specimenBytes(`facts/${name}.json`));
    await show(page, { src: `/tests/specimens/facts/${name}.pdf` });
    if (name !== 'merged') await button(page, 'Invoice details').click();
    for (const [index, { seller }] of invoices.entries()) {
      await move(index);
      await page.getByText(`Invoice ${index + 1} of ${invoices.length}`).waitFor();
      assert.equal(await page.locator('[data-field=seller] .value').textContent(), seller);
    }
  }
});

test('the facts give way to a zoom and to the toolbar list, and stay closed once the reader closes them', async () => {
  const page = await kit.open({ src: INVOICE }, { ...SMALL_PHONE, reducedMotion: 'reduce' });
  const hand = await fingers(page);
  const steps = [
    [() => hand.doubleTap([200, 150]), 'detached'],
    [() => hand.doubleTap([200, 150]), 'visible'],
    [() => set(page, { toolbar: 'zoom download' }), 'detached'],
    [() => set(page, { toolbar: null }), 'visible'],
    [() => button(page, 'Close').click(), 'detached'],
  ];
  await facts(page).waitFor();
  for (const [act, state] of steps) await act().then(() => facts(page).waitFor({ state }));
  await page.setViewportSize({ width: 375, height: 812 });
  await settle(page);
  assert.equal(await facts(page).count(), 0);
  await button(page, 'Invoice details').click();
  await facts(page).waitFor();
});

test('the spot under a double tap stays there while the facts give way', async () => {
  const page = await kit.open({ src: INVOICE }, { ...SMALL_PHONE, reducedMotion: 'reduce' });
  await facts(page).waitFor();
  await settle(page);
  const heightUnderFinger = () => pageBox(page, 1).then(({ y, height }) => (250 - y) / height);
  const before = await heightUnderFinger();
  await (await fingers(page)).doubleTap([200, 250]);
  await facts(page).waitFor({ state: 'detached' });
  await settle(page);
  assertNear(await heightUnderFinger(), before, 0.01);
});

test('a wide bar shows Search, Print, Rotate and the name of the file', async () => {
  const page = await kit.open({ src: INVOICE });
  await page.locator('.toolbar', { hasText: 'digital-stamp.pdf' }).waitFor();
  for (const name of ['Search', 'Print', 'Rotate', 'Zoom in']) assert.ok(await button(page, name).isVisible(), name);
  await set(page, { filename: '<b>三月</b>.pdf' });
  await page.locator('.toolbar', { hasText: '<b>三月</b>.pdf' }).waitFor();
});

test('auto shows a single page whole, unless that would leave it too small to read', async () => {
  const page = await kit.open({ src: INVOICE }, { viewport: { width: 900, height: 450 } });
  const { y, height } = await pageBox(page, 1);
  assert.ok(y + height <= 450 && height > 350);
  await page.setViewportSize({ width: 900, height: 300 });
  await settle(page);
  assert.equal(await property(page, 'scale'), 1);
});

test("a host's highlights lie where it says, turn with the page, and leave the print readable", async () => {
  const rect = [30, 90, 280, 140];
  const highlights = [{ page: 1, rect, color: 'blue' }, { page: 9, rect }, { page: 1 }, null];
  const page = await kit.open({ src: INVOICE, highlights }, DESKTOP);
  const mark = page.locator('[part=highlight]');
  await sharp(page);
  const [box, expected] = [await mark.boundingBox(), await onScreen(page, rect, sizes[0][0])];
  for (const side of Object.keys(box)) assertNear(box[side], expected[side], 1, side);
  assert.ok((await shareOf(page, box, (red, green, blue) => blue > 240 && red > 140 && red < 200)) > 0.7);
  await set(page, { rotation: 90 });
  const turned = await mark.boundingBox();
  assertNear(turned.height / turned.width, 5, 0.05);
  await set(page, { highlights: null });
  assert.equal(await mark.count(), 0);
});

test('on a phone the warning strip takes two lines at most', async () => {
  const page = await kit.blank(SMALL_PHONE);
  await page.route('**/fonts/**', (route) => route.fulfill({ status: 404 }));
  await show(page, { src: '/tests/specimens/vat-unembedded.pdf', lang: 'zh-CN' });
  await button(page, '重试').waitFor();
  assert.ok((await page.locator('[part=warning]').boundingBox()).height < 56);
});

test('a conflict names both values, and a long list of items comes last', async () => {
  const page = await kit.open({ src: '/tests/specimens/signed/ses4-page-unsigned.ofd' }, SMALL_PHONE);
  await facts(page).locator('.conflict').waitFor();
  assert.deepEqual(
    await facts(page)
      .getByText(/, against/)
      .allTextContents(),
    ['Total: 2120.90, against 2920.90'],
  );
  await show(page, { src: '/tests/specimens/multi-page.pdf' });
  await facts(page).locator('.item').nth(20).waitFor();
  const topOf = async (selector) => (await facts(page).locator(selector).first().boundingBox()).y;
  assert.ok((await topOf('summary')) < (await topOf('.item')));
});

test("a ticket's trip is shown and copied with its other facts", async () => {
  const page = await kit.open({ src: '/tests/specimens/rail-gbk.pdf', lang: 'zh-CN' }, SMALL_PHONE);
  await facts(page).locator('[data-trip=service]').click();
  assert.equal(await clipboard(page), 'G0000');
  assert.equal(await facts(page).locator('[data-trip=fare]').textContent(), '票价¥184.34');
  await button(page, '复制全部').click();
  assert.match(await clipboard(page), /^出行人：张三\n出发地：示例东站\n到达地：样本南站$/m);
});

test('a total that only a QR code gives comes with a note', async () => {
  const page = await kit.open({ src: '/tests/specimens/ofd-digital.expected.png', lang: 'zh-CN' }, SMALL_PHONE);
  await facts(page).getByText('金额仅来自二维码，请与票面核对。').waitFor();
});
