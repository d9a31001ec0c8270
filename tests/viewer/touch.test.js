import assert from 'node:assert/strict';
import { test } from 'node:test';
import { assertNear, fingers, INVOICE, pageBox, PHONE, property, set, shareOf, sharp } from './harness.js';
import { SIX_PAGES, until, useBrowser } from './harness.js';

const kit = useBrowser();
const DEVICE = { ...PHONE, deviceScaleFactor: 2 };
/** Without the facts, the pages have the whole screen. */
const toolbar = 'pages zoom download';

/** The spot of a page that lies under a point of the screen, in widths of that page. */
async function spotAt(page, number, [x, y]) {
  const box = await pageBox(page, number);
  return [(x - box.x) / box.width, (y - box.y) / box.width];
}

const spread = ([x, y], [toX, toY], from, to) =>
  [-1, 1].map((side) => [
    [x + side * from, y],
    [toX + side * to, toY],
  ]);

for (const [src, number] of [
  [INVOICE, 1],
  [SIX_PAGES, 2],
]) {
  test(`a pinch stays between the fingers, and never waits for the engine: ${src}`, async () => {
    const page = await kit.open({ src, toolbar }, DEVICE);
    const from = [160, number === 1 ? 200 : 470];
    const to = from.map((at) => at + 20);
    const [before, scale] = [await spotAt(page, number, from), (await pageBox(page, number)).width];
    const isAnchored = async () =>
      (await spotAt(page, number, to)).forEach((spot, axis) => assertNear(spot, before[axis], 0.004));
    // The engine answers nothing until the fingers have lifted.
    await page.evaluate(() => {
      const { document: doc } = window.viewer;
      const { renderTile } = doc;
      const lifted = new Promise((resolve) => (window.lift = resolve));
      doc.renderTile = (...args) => lifted.then(() => renderTile(...args));
    });
    await (
      await fingers(page)
    ).drag(spread(from, to, 50, 110), async () => {
      await isAnchored();
      assertNear((await pageBox(page, number)).width / scale, 2.2, 0.02, 'growth');
      assert.ok((await shareOf(page, { x: 20, y: 200, width: 350, height: 300 })) > 0.01, 'the page stays in sight');
    });
    await page.evaluate(() => window.lift());
    await sharp(page);
    await isAnchored();
    assert.equal(await page.evaluate(() => visualViewport.scale), 1);
  });
}

test('a pinch holds its spot where there is nothing to scroll, and one that ends near the fit returns to it', async () => {
  const page = await kit.open({ src: INVOICE }, { ...DEVICE, reducedMotion: 'reduce' });
  const [before, box] = [await spotAt(page, 1, [100, 250]), await pageBox(page, 1)];
  await (
    await fingers(page)
  ).drag(spread([100, 250], [250, 120], 60, 63), async () => {
    (await spotAt(page, 1, [250, 120])).forEach((spot, axis) => assertNear(spot, before[axis], 0.004));
  });
  assert.deepEqual([await property(page, 'zoom'), await pageBox(page, 1)], ['auto', box]);
});

test('a double tap zooms in on its spot, and another returns to the fit', async () => {
  const page = await kit.open({ src: INVOICE }, DEVICE);
  const hand = await fingers(page);
  const [point, fitted] = [[250, 200], await property(page, 'scale')];
  const before = await spotAt(page, 1, point);
  await hand.doubleTap(point);
  await until(page, 'zoom', fitted * 2.5);
  (await spotAt(page, 1, point)).forEach((spot, axis) => assertNear(spot, before[axis], 0.03));
  await hand.doubleTap(point);
  await until(page, 'zoom', 'auto');
});

test('a swipe turns the page in page mode, but pans a page that is zoomed in', async () => {
  const page = await kit.open({ src: SIX_PAGES, scrollMode: 'page', toolbar }, DEVICE);
  const hand = await fingers(page);
  const visited = [];
  for (const [from, to] of [
    [80, 300],
    [300, 80],
    [300, 80],
    [80, 300],
    [200, 175],
  ]) {
    await hand.drag([
      [
        [from, 400],
        [to, 405],
      ],
    ]);
    visited.push(await property(page, 'page'));
  }
  assert.deepEqual(visited, [1, 2, 3, 2, 2]);
  await set(page, { zoom: 2 });
  const { x } = await pageBox(page, 2);
  await hand.drag([
    [
      [300, 400],
      [150, 400],
    ],
  ]);
  await page.waitForFunction(
    (left) => window.viewer.shadowRoot.querySelector('[data-page="2"]').getBoundingClientRect().x < left - 100,
    x,
  );
  assert.equal(await property(page, 'page'), 2);
});

test("a finger scrolls the document, or the host's page when the document does not scroll", async () => {
  const up = [
    [
      [200, 650],
      [200, 150],
    ],
  ];
  for (const src of [SIX_PAGES, INVOICE]) {
    const page = await kit.open({ src, toolbar }, DEVICE);
    await page.evaluate(() => (document.body.style.height = '3000px'));
    await (await fingers(page)).drag(up);
    await page.waitForFunction(() => scrollY > 300 || window.viewer.page > 1);
    assert.equal(await page.evaluate(() => scrollY > 0), src === INVOICE);
  }
});
