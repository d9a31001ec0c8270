// The reader's place on a phone: whatever the fingers and the screen do, the viewer names the invoice that shows.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { PDFDocument } from 'mupdf';
import { specimenBytes } from '../support/specimens.js';
import { assertNear, button, fingers, INVOICE, pageBox, PHONE, property, settle, SIX_PAGES } from './harness.js';
import { serve, until, useBrowser } from './harness.js';
import { assertNamesWhatShows, PILES, readScreen } from './in-view.js';

/** merged.pdf with a blank page after its first invoice. */
function withBlankPage() {
  const doc = new PDFDocument(specimenBytes('facts/merged.pdf'));
  doc.insertPage(1, doc.addPage([0, 0, 595, 842], 0, {}, ''));
  return Buffer.from(doc.saveToBuffer().asUint8Array());
}

const kit = useBrowser({ '/blank-page.pdf': serve(withBlankPage()) });
const DEVICE = { ...PHONE, deviceScaleFactor: 1, reducedMotion: 'reduce' };
const SCREENS = [PHONE.viewport, { width: 844, height: 330 }, { width: 390, height: 664 }, { width: 760, height: 900 }];
const [MERGED, TWO_UP] = PILES;
const facts = (page) => page.locator('[part=facts]');

/** Waits until the panel has come or gone. */
async function atRest(page, { places }) {
  for (let before; ; await settle(page)) {
    const now = await page.evaluate(readScreen, places);
    if (JSON.stringify(now) === before) return now;
    before = JSON.stringify(now);
  }
}

/** On a busy machine a fling can stand still for several frames before it goes on, so only its end tells. */
async function withMomentum(page, drag) {
  await page.locator('.viewport').evaluate((element) => {
    window.isScrolling = false;
    element.onscroll = () => (window.isScrolling = true);
    element.onscrollend = () => (window.isScrolling = false);
  });
  await drag();
  await page.waitForFunction(() => !window.isScrolling);
}

async function openWithFacts(pile) {
  const page = await kit.open({ src: pile.src }, DEVICE);
  await page.getByText(`Invoice 1 of ${pile.places.length}`).waitFor();
  await settle(page);
  return page;
}

const pinch = ([x, y], from, to) =>
  [-1, 1].map((side) => [
    [x + side * from, y],
    [x + side * to, y],
  ]);

for (const pile of PILES) {
  test(`the counter and the facts name the invoice most in view through random gestures: ${pile.src}`, async () => {
    const page = await openWithFacts(pile);
    const hand = await fingers(page);
    let seed = Number(process.env.SEED ?? 24);
    const random = () => (seed = (seed * 48271) % 2147483647) / 2147483647;
    const pick = (choices) => choices[Math.floor(random() * choices.length)];
    const anywhere = async () => {
      const { x, y, width, height } = await page.locator('.viewport').boundingBox();
      return [x + width * (0.3 + 0.4 * random()), y + height * (0.05 + 0.9 * random())];
    };
    /** These must leave the reader with the same invoice. */
    const keeping = {
      resize: () => page.setViewportSize(pick(SCREENS)),
      tapTotal: async () => (await facts(page).count()) && facts(page).locator('[data-field=total]').first().click(),
    };
    const moves = {
      ...keeping,
      drag: async () => withMomentum(page, async () => hand.drag([[await anywhere(), await anywhere()]])),
      doubleTap: async () => hand.doubleTap(await anywhere()),
      pinch: async () => hand.drag(pinch(await anywhere(), pick([30, 60, 100]), pick([20, 50, 110]))),
      step: () =>
        facts(page).evaluateAll(
          ([panel], at) => panel?.querySelectorAll('.stepper button')[at].click(),
          pick([0, 1, 1]),
        ),
    };
    let [named, shown] = [0, 1];
    const seen = new Set();
    for (let step = 0; step < Number(process.env.STEPS ?? 24); step++) {
      const name = pick(Object.keys(moves));
      await moves[name]();
      await settle(page);
      const screen = await atRest(page, pile);
      const now = assertNamesWhatShows(pile, screen, `step ${step}, ${name}`);
      if (name in keeping)
        assert.deepEqual([screen.page, now ?? named], [shown, named ?? now], `step ${step}, ${name}`);
      [named, shown] = [now, screen.page];
      seen.add(now ?? shown - 1);
    }
    assert.ok(seen.size > 1, 'the walk reached more than one invoice');
  });
}

test('turning the phone keeps the invoice, and turning it back returns to the same spot', async () => {
  const page = await openWithFacts(MERGED);
  await page.locator('.viewport').evaluate((element) => (element.scrollTop = 160));
  await until(page, 'page', 2);
  const before = await pageBox(page, 2);
  await page.setViewportSize(SCREENS[1]);
  const { shares } = await atRest(page, MERGED);
  assert.deepEqual([shares.map(Math.round), await property(page, 'page')], [[0, 1, 0], 2]);
  await page.setViewportSize(SCREENS[0]);
  await facts(page).waitFor();
  await atRest(page, MERGED);
  assertNear((await pageBox(page, 2)).y, before.y, 1);
});

test('a double tap holds its spot at the end of the file, and one low on the screen keeps its invoice', async () => {
  const page = await openWithFacts(MERGED);
  const hand = await fingers(page);
  await page.evaluate(() => window.viewer.goToPage(3));
  const start = await pageBox(page, 3);
  const y = start.y + 0.9 * start.height;
  await hand.doubleTap([200, y]);
  await facts(page).waitFor({ state: 'detached' });
  await atRest(page, MERGED);
  const zoomed = await pageBox(page, 3);
  assertNear(zoomed.y + 0.9 * zoomed.height, y, 2);

  await page.evaluate(() => window.viewer.goToPage(2));
  await hand.doubleTap([200, 640]);
  await facts(page).waitFor();
  await settle(page);
  assert.equal(assertNamesWhatShows(MERGED, await atRest(page, MERGED), 'zooming out'), 1);
});

test('a pinch that leaves the pages tiny springs back, and a double tap beneath a page keeps it in view', async () => {
  const page = await kit.open({ src: INVOICE, toolbar: 'download' }, DEVICE);
  const hand = await fingers(page);
  await hand.drag(pinch([195, 200], 170, 15));
  assert.equal(await property(page, 'zoom'), 'auto');
  await hand.doubleTap([200, 700]);
  await settle(page);
  const { y, height } = await pageBox(page, 1);
  assert.ok(height > 600 && y + height > 290, `the page ends at ${y + height}`);
});

test('the facts do not open over a tall page, nor beside the sidebar where both leave no room', async () => {
  const page = await kit.open({ src: TWO_UP.src }, { ...DEVICE, viewport: SCREENS[2] });
  await button(page, 'Invoice details').waitFor();
  await settle(page);
  assert.equal(await facts(page).count(), 0);

  const wide = await kit.open({ src: MERGED.src }, { viewport: { width: 760, height: 600 } });
  await button(wide, 'Contents').click();
  await button(wide, 'Invoice details').click();
  await facts(wide).waitFor();
  await settle(wide);
  assert.equal(await wide.locator('[part=sidebar]').count(), 0);
  assert.ok((await property(wide, 'scale')) > 0.4);
});

test('the facts say so when they are of another page, or when the rest of the file could not be read', async () => {
  const page = await kit.open({ src: '/blank-page.pdf' }, DEVICE);
  await page.getByText('Invoice 1 of 3').waitFor();
  const note = facts(page).locator('.elsewhere');
  assert.equal(await note.isVisible(), false);
  await page.evaluate(() => window.viewer.goToPage(2));
  await note.getByText('invoice on page 1').waitFor();
  await page.locator('.viewport').evaluate((element) => (element.scrollTop += 300));
  await note.getByText('invoice on page 3').waitFor();

  await page.evaluate(async (src) => {
    await window.next(Object.assign(window.viewer, { src }), 'load');
    window.viewer.document.invoices = () => Promise.reject(new window.lib.ViewerError('timeout', 'Too slow.'));
  }, MERGED.src);
  await note.getByText('could not be read').waitFor();
});

test('no control moves when the facts arrive', async () => {
  for (const src of [INVOICE, SIX_PAGES]) {
    const page = await kit.blank(DEVICE);
    const read = () =>
      [...window.viewer.shadowRoot.querySelectorAll('.toolbar button')]
        .filter((one) => one.offsetWidth)
        .map((one) => [one.title || one.textContent, one.getBoundingClientRect().x]);
    const before = new Map(await page.evaluate(`next(mount({ src: '${src}', lang: 'zh-CN' }), 'load').then(${read})`));
    await button(page, '发票信息').waitFor();
    const moved = (await page.evaluate(read)).filter(([name, x]) => name !== '发票信息' && before.get(name) !== x);
    assert.deepEqual(moved, [], src);
  }
});
