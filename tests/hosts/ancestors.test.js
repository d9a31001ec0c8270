// What the boxes around the viewer do to it: zoom, scale, rotation, and how much of the window they leave it.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import {
  assertNear,
  DESKTOP,
  fingers,
  INVOICE,
  property,
  sharp,
  SIX_PAGES,
  until,
  useBrowser,
} from '../viewer/harness.js';

const kit = useBrowser();
const TABLET = { viewport: { width: 800, height: 800 }, hasTouch: true };

async function openIn(style, properties, device = DESKTOP) {
  const page = await kit.blank(device);
  await page.evaluate(
    ([style, properties]) => {
      window.box = document.body.appendChild(document.createElement('div'));
      window.box.style.cssText = style;
      window.mount(properties, window.box).style.height = '100%';
    },
    [style, properties],
  );
  await page.locator('.text:not([aria-busy])').first().waitFor({ state: 'attached' });
  return page;
}

for (const style of ['zoom:2', 'transform:scale(2)', 'scale:1.5']) {
  test(`under ${style} a page has a pixel for each of the screen's`, async () => {
    await sharp(await openIn(`width:500px;height:320px;transform-origin:0 0;${style}`, { src: INVOICE }));
  });
}

test('it is drawn again when an ancestor is scaled later', async () => {
  const page = await openIn('width:500px;height:320px;transform-origin:0 0', { src: INVOICE });
  await sharp(page);
  await page.evaluate(() => void (window.box.style.transform = 'scale(2)'));
  await sharp(page);
});

const TURNED = 'width:700px;height:500px;margin:150px 50px;transform:rotate(90deg)';

test('under a rotated ancestor, a pinch keeps the spot between the fingers', async () => {
  const page = await openIn(TURNED, { src: SIX_PAGES }, TABLET);
  const spot = async () => {
    const { x, y, width, height } = await page.locator('[data-page="1"]').boundingBox();
    return [(350 - x) / width, (300 - y) / height];
  };
  const [before, scale] = [await spot(), await property(page, 'scale')];
  await (
    await fingers(page)
  ).drag([
    [
      [350, 250],
      [350, 200],
    ],
    [
      [350, 350],
      [350, 400],
    ],
  ]);
  assertNear((await property(page, 'scale')) / scale, 2, 0.05);
  (await spot()).forEach((share, axis) => assertNear(share, before[axis], 0.01));
});

test("under a rotated ancestor, a swipe along the page's own width turns it", async () => {
  const page = await openIn(TURNED, { src: SIX_PAGES, scrollMode: 'page' }, TABLET);
  await (
    await fingers(page)
  ).drag([
    [
      [350, 600],
      [350, 250],
    ],
  ]);
  await until(page, 'page', 2);
});

test('Ctrl+P before any click prints the document, if the viewer is most of the window and uncovered', async () => {
  const page = await openIn('height:100vh', { src: INVOICE });
  await page.evaluate(() => {
    window.print = () => (window.printed = Boolean(document.querySelector('.pdf-viewer-print')));
    addEventListener('keydown', (event) =>
      setTimeout(() => event.key === 'p' && (window.wasTaken = event.defaultPrevented)),
    );
  });
  const isTaken = async (change) => {
    await page.evaluate(change);
    await page.evaluate(() => delete window.wasTaken);
    await page.keyboard.press('Control+p');
    await page.waitForFunction(() => 'wasTaken' in window);
    return page.evaluate(() => window.wasTaken);
  };
  assert.equal(await isTaken(() => void (window.box.style.height = '30vh')), false);
  const cover = () => {
    window.box.style.height = '100vh';
    document.body.appendChild(document.createElement('aside')).style.cssText = 'position:fixed;inset:0;z-index:9';
  };
  assert.equal(await isTaken(cover), false);
  assert.equal(await isTaken(() => document.querySelector('body > aside').remove()), true);
  await page.waitForFunction(() => window.printed);
});
