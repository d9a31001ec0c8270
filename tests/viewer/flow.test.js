// `flow` and `spread`: the layouts in which the pages are not one column in a scrolling box.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { manyPages } from '../support/pdf.js';
import {
  assertNear,
  button,
  choose,
  DESKTOP,
  detailsOf,
  fingers,
  INVOICE,
  pageBox,
  PHONE,
  property,
} from './harness.js';
import { serve, set, settle, sharp, SIX_PAGES, until, useBrowser } from './harness.js';

const kit = useBrowser({
  '/long.pdf': serve(manyPages(200)),
  '/five.pdf': serve(manyPages(5)),
  '/framed': serve(
    Buffer.from(`<!doctype html><body style="margin:0"><pdf-viewer flow src="/long.pdf"></pdf-viewer>
      <script type="module" src="/pkg/index.js"></script>`),
    'text/html',
  ),
});
const TOUCH = { ...PHONE, deviceScaleFactor: 1, reducedMotion: 'reduce' };
const BAR = 49;

/** A flowing viewer with 300 px of the host's content above it and 900 px beneath, all in `window.box`. */
async function openFlowing(properties, device = DESKTOP, boxStyle = '') {
  const page = await kit.blank(device);
  await page.evaluate(
    ([properties, boxStyle]) => {
      window.box = document.body.appendChild(document.createElement('div'));
      window.box.style.cssText = boxStyle;
      window.mount({ flow: true, ...properties }, window.box).style.cssText = 'margin: 300px 0 900px';
    },
    [properties, boxStyle],
  );
  await page.locator('.text:not([aria-busy])').first().waitFor({ state: 'attached' });
  await settle(page);
  return page;
}

const scrollY = (page) => page.evaluate(() => window.scrollY);

test("it is as tall as its pages, and neither loading, zooming nor resizing scrolls the host's page", async () => {
  const page = await openFlowing({ src: INVOICE }, TOUCH);
  await button(page, 'Invoice details').waitFor();
  for (const change of [
    () => {},
    () => set(page, { zoom: 1.5 }),
    () => page.setViewportSize({ width: 420, height: 700 }),
  ]) {
    await change();
    await settle(page);
    const [host, paper] = [await page.locator('pdf-viewer').boundingBox(), await pageBox(page, 1)];
    assertNear(host.height, BAR + paper.height + 16, 1);
    assert.deepEqual([host.y, host.width], [300, page.viewportSize().width]);
  }
  await set(page, { flow: false, zoom: 'auto' });
  await settle(page);
  assert.equal((await page.locator('.frame').boundingBox()).height, 560);
});

for (const [name, boxStyle] of [
  ['the window', ''],
  ["a box of the host's", 'height:500px;margin-top:100px;overflow:auto;scroll-behavior:smooth'],
]) {
  test(`200 pages scrolled by ${name} are drawn only near the screen`, async () => {
    const page = await openFlowing({ src: '/long.pdf' }, DESKTOP, boxStyle);
    const top = (boxStyle ? 100 : 0) + BAR;
    const pitch = (await pageBox(page, 1)).height + 20;
    await page.mouse.move(550, 550);
    await page.mouse.wheel(0, 300 + 120 * pitch);
    await page.waitForFunction((y) => scrollY + window.box.scrollTop > y, 299 + 120 * pitch);
    await page.locator('[data-page="121"] canvas').first().waitFor();
    await until(page, 'page', 121);
    assert.ok((await page.locator('.page').count()) <= 3 && (await page.locator('canvas').count()) <= 12);
    assert.deepEqual((await detailsOf(page, 'pagechange')).pop(), { page: 121, numPages: 200 });

    await button(page, 'Next page').click();
    assertNear((await pageBox(page, 122)).y, top + 20, 1);
    await page.setViewportSize({ width: 700, height: 700 });
    await settle(page);
    assertNear((await pageBox(page, 122)).y, top + 20, 10);
    await button(page, 'More').click();
    assertNear((await page.getByRole('menu').boundingBox()).y, top, 8);
    await page.keyboard.press('Escape');
    await page.evaluate(() => window.viewer.find('Page 77'));
    await settle(page);
    const { y } = await page.locator('mark.current').boundingBox();
    assert.ok(y > top + BAR && y < 500, `the match is at ${y}`);
  });
}

test('it opens at its page, pinches about the fingers, and returns from full screen to its place', async () => {
  const page = await openFlowing({ src: '/long.pdf', page: 40 }, TOUCH);
  assertNear((await pageBox(page, 40)).y, BAR + 8, 1);
  const spot = () => pageBox(page, 40).then(({ x, y, width }) => [(200 - x) / width, (400 - y) / width]);
  const [before, scale] = [await spot(), await property(page, 'scale')];
  await (await fingers(page)).drag([-1, 1].map((side) => [50, 100].map((apart) => [200 + side * apart, 400])));
  assertNear((await property(page, 'scale')) / scale, 2, 0.02);
  (await spot()).forEach((share, axis) => assertNear(share, before[axis], 0.004));

  const scrolled = await scrollY(page);
  await choose(page, 'Full screen');
  await settle(page);
  assert.deepEqual([(await page.locator('.frame').boundingBox()).height, await property(page, 'page')], [750, 40]);
  await page.keyboard.press('Escape');
  await page.waitForFunction((y) => !document.fullscreenElement && Math.abs(scrollY - y) < 3, scrolled);
});

test('in a popup that slides in, the pages are drawn once it has arrived', async () => {
  const style = 'position:fixed;inset:0;overflow:auto;transform:translateY(100%);transition:transform 0.1s';
  const page = await openFlowing({ src: '/five.pdf', zoom: 0.3 }, DESKTOP, style);
  await page.evaluate(() => void (window.box.style.transform = 'none'));
  await page.locator('[data-page="2"] canvas').first().waitFor();
  await page.locator('[data-page="3"]').waitFor();
});

test('in an iframe as tall as its pages, it follows the window around the frame', async () => {
  const page = await kit.blank(DESKTOP, { load: false });
  await page.setContent(`<iframe src="${kit.site.url}/framed" style="width:900px;height:250000px;border:0"></iframe>`);
  const frame = page.frameLocator('iframe');
  await frame.locator('.text:not([aria-busy])').first().waitFor({ state: 'attached' });
  const { height } = await frame.locator('[data-page="1"]').boundingBox();
  await page.mouse.wheel(0, 100 * (height + 20));
  await frame.locator('[data-page="101"] canvas').first().waitFor();
  assert.ok((await frame.locator('.page').count()) <= 4);
  await frame.locator('pdf-viewer').evaluate((viewer) => viewer.goToPage(30));
  assertNear((await frame.locator('[data-page="30"]').boundingBox()).y, 0, 200);
});

test('spread sets pages side by side, and turns by pairs', async () => {
  const page = await kit.open({ src: '/five.pdf', spread: 'odd' });
  const [left, right] = [await pageBox(page, 1), await pageBox(page, 2)];
  assert.deepEqual([left.x, right.x - left.x - left.width, right.y, right.x + right.width], [20, 20, left.y, 1080]);
  await sharp(page);
  assert.equal((await page.evaluate(([x, y]) => window.viewer.pointAt(x, y), [right.x + 5, right.y + 5])).page, 2);

  await set(page, { spread: 'even', scrollMode: 'page' });
  const rows = [];
  for (const name of ['Next page', 'Next page', 'Previous page', 'Previous page']) {
    await button(page, name).click();
    rows.push(await page.locator('.page:visible').evaluateAll((all) => all.map(({ dataset }) => dataset.page).join()));
  }
  assert.deepEqual(rows, ['2,3', '4,5', '2,3', '1']);

  await set(page, { src: SIX_PAGES, spread: 'odd', scrollMode: 'continuous', zoom: 2, page: 4 });
  await page.locator('[data-page="4"] canvas').first().waitFor();
  const { x, width } = await pageBox(page, 4);
  assert.ok(x < 20 && x + width > 1080 && (await property(page, 'page')) === 4, 'the right page is the one in view');
});
