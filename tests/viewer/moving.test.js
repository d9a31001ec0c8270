import assert from 'node:assert/strict';
import { test } from 'node:test';
import { PNG } from 'pngjs';
import { openDocument } from '../../pkg/index.js';
import { specimenBytes } from '../support/specimens.js';
import {
  assertNear,
  button,
  choose,
  DESKTOP,
  detailsOf,
  INVOICE,
  onScreen,
  pageBox,
  PHONE,
  property,
} from './harness.js';
import { set, settle, shareOf, sharp, SIX_PAGES, until, useBrowser } from './harness.js';

const kit = useBrowser();
const invoice = JSON.parse(specimenBytes('digital-stamp.json'));
const [[WIDTH, HEIGHT]] = invoice.page_sizes;
const scrollTop = (page) => page.locator('.viewport').evaluate((element) => element.scrollTop);

test('buttons, the page field, keys and the wheel turn pages', async () => {
  const page = await kit.open({ src: SIX_PAGES });
  assert.deepEqual(await detailsOf(page, 'load'), [{ numPages: 6, format: 'pdf' }]);
  await button(page, 'Next page').click();
  await button(page, 'Next page').click();
  await button(page, 'Previous page').click();
  const field = page.getByLabel('Page number');
  assert.equal(await field.inputValue(), '2');
  for (const typed of ['５', '99', 'x']) {
    await field.fill(typed);
    await field.press('Enter');
  }
  assert.equal(await field.inputValue(), '6');
  assert.equal(await button(page, 'Next page').isDisabled(), true);
  await page.locator('.viewport').focus();
  for (const key of ['Home', 'ArrowRight', 'End', 'ArrowLeft', 'Home']) await page.keyboard.press(key);
  const turned = (await detailsOf(page, 'pagechange')).map((detail) => detail.page);
  assert.deepEqual(turned, [2, 3, 2, 5, 6, 1, 2, 6, 5, 1]);

  await page.mouse.move(500, 400);
  await page.mouse.wheel(0, 700);
  await until(page, 'page', 2);
  const before = await scrollTop(page);
  await set(page, { page: 2 });
  assert.equal(await scrollTop(page), before, 'a host that mirrors the page back moves nothing');
});

test('page mode shows one page, and the page keys turn it', async () => {
  const page = await kit.open({ src: SIX_PAGES, page: 3, zoom: 'page-fit' });
  await choose(page, 'One page at a time');
  assert.equal(await property(page, 'scrollMode'), 'page');
  await page.locator('.viewport').press('PageDown');
  const shown = await page.locator('.page:visible').evaluateAll((pages) => pages.map(({ dataset }) => dataset.page));
  assert.deepEqual(shown, ['4']);
  await sharp(page);
});

for (const deviceScaleFactor of [1, 2.625]) {
  test(`zoom runs from 10% to 1600%, sharp at a pixel ratio of ${deviceScaleFactor}`, async () => {
    const page = await kit.open(
      { src: INVOICE, zoom: 1 },
      { viewport: { width: 640, height: 480 }, deviceScaleFactor },
    );
    assertNear((await pageBox(page, 1)).width, (WIDTH * 96) / 72, 1, 'true size');
    await button(page, 'Zoom in').click();
    assert.deepEqual(
      await detailsOf(page, 'zoomchange'),
      [1, 1.25].map((zoom) => ({ zoom, scale: zoom })),
    );
    await sharp(page);
    for (const [key, limit] of Object.entries({ '+': 16, '-': 0.1 })) {
      for (let press = 0; press < 14; press++) await page.keyboard.press(key);
      assert.equal(await property(page, 'zoom'), limit);
      await sharp(page);
    }
    await page.locator('.level').click();
    await page.getByText('Fit width').click();
    assertNear((await pageBox(page, 1)).width, 600, 1, 'fitted width');
    await sharp(page);
  });
}

test('tiles reach the screen pixel for pixel, with no seam', async () => {
  const page = await kit.open(
    { src: INVOICE, zoom: 1.1 },
    { viewport: { width: 640, height: 480 }, deviceScaleFactor: 2 },
  );
  await set(page, { zoom: 2 });
  await sharp(page);
  const [corner, clip] = [await pageBox(page, 1), { x: 20, y: 80, width: 600, height: 380 }];
  const tile = {
    scale: (2 * 2 * 96) / 72,
    x: (clip.x - corner.x) * 2,
    y: (clip.y - corner.y) * 2,
    width: 1200,
    height: 760,
  };
  const doc = await openDocument(specimenBytes(invoice.file));
  const expected = (await doc.renderTile(1, tile)).data;
  await doc.close();
  const { data } = PNG.sync.read(await page.screenshot({ clip }));
  assert.ok(expected.filter((level) => level < 100).length > 10_000);
  assert.equal(data.filter((level, at) => Math.abs(level - expected[at]) > 24).length, 0);
});

test('ctrl-wheel zooms about the pointer, and a drag pans', async () => {
  const page = await kit.open({ src: SIX_PAGES, page: 2, zoom: 2 });
  const under = async () => {
    const { x, y, width } = await pageBox(page, 2);
    return [(300 - x) / width, (400 - y) / width];
  };
  const before = await under();
  await page.mouse.move(300, 400);
  await page.keyboard.down('Control');
  for (let notch = 0; notch < 3; notch++) await page.mouse.wheel(0, -100);
  await page.keyboard.up('Control');
  await page.waitForFunction(() => window.viewer.scale > 3.8);
  (await under()).forEach((fraction, axis) => assertNear(fraction, before[axis], 0.001));

  await set(page, { zoom: 2 });
  await page.evaluate(() => window.viewer.goToPage(3));
  const start = await pageBox(page, 3);
  await page.mouse.move(500, start.y + 10);
  await page.mouse.down();
  await page.mouse.move(440, start.y + 110, { steps: 3 });
  await page.mouse.up();
  const end = await pageBox(page, 3);
  assert.deepEqual([end.x - start.x, end.y - start.y], [-60, 100]);
});

test('rotation turns the page with its seal', async () => {
  const page = await kit.open({ src: INVOICE, zoom: 'page-fit' });
  let [box, size] = [invoice.seals[0].box, [WIDTH, HEIGHT]];
  for (const rotation of [90, 180, 270]) {
    await button(page, 'Rotate').click();
    [box, size] = [[size[1] - box[3], box[0], size[1] - box[1], box[2]], size.toReversed()];
    assert.equal(await property(page, 'rotation'), rotation);
    await sharp(page);
    const red = await shareOf(page, await onScreen(page, box, size[0]), (r, g) => r > g + 80);
    assert.ok(red > 0.05, `${red} of the seal's box is red at ${rotation} degrees`);
  }
});

test('the place survives turning the phone, hiding and moving', async () => {
  const page = await kit.open({ src: SIX_PAGES, page: 3 }, { ...PHONE, deviceScaleFactor: 1 });
  await page.locator('.viewport').evaluate((element) => (element.scrollTop += 120));
  await settle(page);
  const place = async () => {
    await settle(page);
    const [view, { y, height }] = [await page.locator('.viewport').boundingBox(), await pageBox(page, 3)];
    return (view.y - y) / height;
  };
  const before = await place();
  const changes = {
    turned: () => page.setViewportSize({ width: 750, height: 390 }),
    async 'resized while hidden'() {
      await set(page, { hidden: true });
      await page.setViewportSize(PHONE.viewport);
      await settle(page);
      await set(page, { hidden: false });
    },
    moved: () => page.evaluate(() => document.body.appendChild(document.createElement('div')).append(window.viewer)),
  };
  for (const [name, change] of Object.entries(changes)) {
    await change();
    assertNear(await place(), before, 0.005, name);
  }
  assert.deepEqual(await detailsOf(page, 'pagechange'), []);
  assert.equal((await detailsOf(page, 'load')).length, 1);
});

test('a viewer in a closed dialog loads, and then opens at its page with a size of its own', async () => {
  const page = await kit.blank();
  await page.evaluate(async (src) => {
    const dialog = document.body.appendChild(document.createElement('dialog'));
    window.mount({ src, page: 4 }, dialog).style.height = '';
    await window.next(window.viewer, 'load');
    dialog.showModal();
  }, SIX_PAGES);
  await sharp(page);
  const { width, height } = await page.locator('pdf-viewer').boundingBox();
  assert.deepEqual([width, height], [860, 560]);
  assertNear((await pageBox(page, 4)).y, (await page.locator('.viewport').boundingBox()).y + 20, 1);

  await button(page, 'More').click();
  await page.keyboard.press('Escape');
  assert.equal(await page.locator('dialog[open]').count(), 1, 'Escape closes only the menu');
});

for (const native of [true, false]) {
  test(`full screen fills the window ${native ? 'through' : 'without'} the browser's API`, async () => {
    const prepare = native ? undefined : () => delete Document.prototype.fullscreenEnabled;
    const page = await kit.open({ src: SIX_PAGES, page: 2 }, DESKTOP, { prepare });
    await page.evaluate(() => (document.body.style.cssText = 'width:700px;transform:translateX(30px)'));
    await choose(page, 'Full screen');
    await button(page, 'Exit full screen').waitFor();
    assert.deepEqual(await page.locator('.frame').boundingBox(), { x: 0, y: 0, ...DESKTOP.viewport });
    assert.equal(await page.evaluate(() => document.fullscreenElement === window.viewer), native);
    await button(page, 'Exit full screen').click();
    await button(page, 'Exit full screen').waitFor({ state: 'detached' });
    assert.equal((await page.locator('.frame').boundingBox()).width, 700);
    assert.equal(await property(page, 'page'), 2);
  });
}
