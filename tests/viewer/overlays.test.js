// What a host builds on: page slots, points on pages, clicks, `goTo`, `reachend` and the empty state.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { specimenBytes } from '../support/specimens.js';
import { assertNear, detailsOf, INVOICE, onScreen, pageBox, property, set, settle, SIX_PAGES } from './harness.js';
import { until, useBrowser } from './harness.js';

const kit = useBrowser();
const { invoice, text: printed, page_sizes: sizes } = JSON.parse(specimenBytes('digital-stamp.json'));
const [[WIDTH]] = sizes;
const middleOf = ({ x, y, width, height }) => [x + width / 2, y + height / 2];
const PIN = `<div slot="page-1"><button style="position:absolute;left:calc(100px * var(--pdf-viewer-scale));
  top:calc(250px * var(--pdf-viewer-scale));transform:translate(-50%,-50%)" onclick="window.pinned = true">pin</button></div>`;

test('a slot covers its page at any zoom and rotation, and pointAt gives its points back', async () => {
  const page = await kit.open({ src: INVOICE, innerHTML: PIN });
  for (const change of [{}, { zoom: 0.6, rotation: 90 }, { zoom: 1.3, rotation: 180 }, { zoom: 0.5, rotation: 270 }]) {
    await set(page, change);
    const [slot, paper] = [await page.locator('[slot=page-1]').boundingBox(), await pageBox(page, 1)];
    for (const side of Object.keys(slot)) assertNear(slot[side], paper[side], 0.1, side);
    const at = middleOf(await page.getByText('pin', { exact: true }).boundingBox());
    const point = await page.evaluate(([x, y]) => window.viewer.pointAt(x, y), at);
    assert.deepEqual([point.page, Math.round(point.x), Math.round(point.y)], [1, 100, 250]);
  }
  assert.equal(await page.evaluate(() => window.viewer.pointAt(5, 300)), null);
  await set(page, { zoom: 8 });
  assert.equal(await page.evaluate(() => window.viewer.pointAt(500, 20)), null, 'the page is under the toolbar there');
});

test('a click goes to the slotted control, else the highlight, else the page; a drag selects through the slot', async () => {
  const rect = [300, 200, 400, 230];
  const highlights = [null, { page: 1, rect, label: '<b>税额</b>' }];
  const page = await kit.open({ src: INVOICE, innerHTML: PIN, highlights });
  await page.getByText('pin', { exact: true }).click();
  await page.mouse.click(...middleOf(await onScreen(page, rect, WIDTH)));
  await page.getByRole('button', { name: '<b>税额</b>' }).press('Enter');
  await page.mouse.click(...middleOf(await onScreen(page, [200, 220, 200, 220], WIDTH)));
  await page.mouse.click(5, 300);

  const number = await onScreen(page, printed.find(({ text }) => text === invoice.number).box, WIDTH);
  await page.mouse.move(number.x + 1, middleOf(number)[1]);
  await page.mouse.down();
  await page.mouse.move(number.x + number.width - 1, middleOf(number)[1], { steps: 4 });
  await page.mouse.up();
  assert.equal(await page.evaluate(() => String(getSelection())), invoice.number);

  assert.equal(await page.evaluate(() => window.pinned), true);
  assert.deepEqual(await detailsOf(page, 'highlightclick'), [{ index: 1 }, { index: 1 }]);
  const clicks = await detailsOf(page, 'pageclick');
  assert.equal(clicks.length, 1);
  for (const [name, value] of Object.entries({ page: 1, x: 200, y: 220 })) assertNear(clicks[0][name], value, 1, name);

  await set(page, { zoom: 0.5 });
  assertNear((await page.locator('[part=highlight-label]').boundingBox()).height, 20, 0.1, "the label's height");
});

test('goTo brings a rectangle into view, also before the file has opened, and rejects a wrong one', async () => {
  const place = { page: 3, rect: [480, 780, 560, 800] };
  const page = await kit.blank();
  const assertShows = async () => {
    await page.waitForFunction(() => {
      const box = window.viewer.shadowRoot.querySelector('[part=highlight]')?.getBoundingClientRect();
      return box && box.top > 49 && box.bottom < innerHeight && box.left > 0 && box.right < innerWidth;
    });
    assert.equal(await property(page, 'page'), 3);
  };
  await page.evaluate(
    ([src, place]) => window.mount({ src, zoom: 3, highlights: [place] }).goTo(place),
    [SIX_PAGES, place],
  );
  await assertShows();
  await set(page, { rotation: 90 });
  await page.evaluate((place) => window.viewer.goTo(place), place);
  await assertShows();
  const before = await pageBox(page, 3);
  await page.evaluate((place) => window.viewer.goTo(place), place);
  assert.deepEqual(await pageBox(page, 3), before, 'what is in view stays put');
  await assert.rejects(
    page.evaluate(() => window.viewer.goTo({ page: 1, rect: [1, 2] })),
    /TypeError.*rect/,
  );
});

for (const flow of [false, true]) {
  test(`reachend fires once, when the end of the last page shows${flow ? ', with flow' : ''}`, async () => {
    const page = await kit.open({ src: SIX_PAGES, flow });
    await page.evaluate((flows) => flows && (window.viewer.style.height = ''), flow);
    await page.evaluate(() => window.viewer.goToPage(6));
    await settle(page);
    assert.deepEqual([await property(page, 'page'), await detailsOf(page, 'reachend')], [6, []]);
    await page.mouse.move(550, 400);
    for (const [distance, reached] of [
      [2000, 6],
      [-9000, 1],
      [9000, 6],
    ]) {
      await page.mouse.wheel(0, distance);
      await until(page, 'page', reached);
      await page.waitForFunction(() => window.detailsOf('reachend').length > 0);
    }
    await settle(page);
    assert.equal((await detailsOf(page, 'reachend')).length, 1);
  });
}

test('the empty slot shows while there is no source', async () => {
  const page = await kit.blank();
  await page.evaluate(() => void window.mount({ innerHTML: '<p slot="empty">Choose a file</p>' }));
  const hint = page.getByText('Choose a file');
  await hint.waitFor();
  await set(page, { src: INVOICE });
  assert.equal(await hint.isVisible(), false);
  await set(page, { src: '' });
  await hint.waitFor();
});
