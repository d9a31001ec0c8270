// Scrolling, resizing and the facts, with a real wheel and mouse.
import assert from 'node:assert/strict';
import { eventually } from '../../package/support/invoice.js';
import { assertNear, SIX_PAGES } from '../../viewer/harness.js';
import { assertNamesWhatShows, PILES, readScreen } from '../../viewer/in-view.js';

/** Runs in the page. */
function boxOf(selector) {
  return window.viewer.shadowRoot.querySelector(selector)?.getBoundingClientRect().toJSON();
}

export default async (t, browser) => {
  /** WebKit animates a turn of the wheel, and its window takes a while to get a new size. */
  async function atRest(read, ...args) {
    for (let before; ; await browser.settle()) {
      const now = await browser.evaluate(read, ...args);
      if (JSON.stringify(now) === before) return now;
      before = JSON.stringify(now);
    }
  }

  async function press(selector) {
    await browser.until(boxOf, selector);
    const { x, y, width, height } = await atRest(boxOf, selector);
    await browser.click(x + width / 2, y + height / 2);
  }

  const resize = (width, height) =>
    browser.evaluate((size) => void Object.assign(window.viewer.style, size), { width, height }).then(browser.settle);

  for (const pile of PILES) {
    await t.test(`the facts follow the wheel and outlast a resize: ${pile.src}`, async () => {
      const named = async (step) => assertNamesWhatShows(pile, await atRest(readScreen, pile.places), step);
      await browser.open({ src: pile.src, zoom: 'page-width' });
      // The window's new size may yet move the button from under the mouse.
      await eventually(async () => {
        await press('.toolbar .worded');
        assert.ok(await browser.evaluate(boxOf, '.toolbar .worded[aria-pressed=true]'));
      });
      await browser.until(() => /1 of [23]/.test(window.viewer.shadowRoot.querySelector('.stepper')?.textContent));
      await resize('390px', '640px');
      assert.equal(await named('opening'), 0);
      await browser.wheel(200, 150, 200);
      await browser.until(() => /2 of/.test(window.viewer.shadowRoot.querySelector('.stepper').textContent));
      assert.equal(await named('the wheel'), 1);
      await resize('844px', '330px');
      assert.equal(await named('turning'), 1);
      await press('.stepper button');
      assert.equal(await named('stepping back'), 0);
    });
  }

  await t.test("with flow, the wheel scrolls the host's page and goToPage moves it", async () => {
    await browser.open({ src: SIX_PAGES, flow: true });
    await resize('', '');
    await browser.wheel(500, 400, 900);
    await browser.until(() => window.viewer.page === 2 && scrollY > 300);
    await atRest(() => scrollY);
    await browser.evaluate(() => window.viewer.goToPage(5));
    assertNear((await atRest(boxOf, '[data-page="5"]')).y, 49 + 20, 1);
    assert.deepEqual([await browser.evaluate(() => window.viewer.page), (await atRest(boxOf, '.toolbar')).y], [5, 0]);
  });
};
