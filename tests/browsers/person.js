// One way to use the viewer with a real mouse and keyboard, in Chromium and in WebKit.
import { setTimeout as wait } from 'node:timers/promises';
import { eventually } from '../package/support/invoice.js';
import { launchChromium } from '../support/browser.js';
import { DESKTOP, EVENTS, installHelpers } from '../viewer/harness.js';
import { webkit } from './drivers.js';

/** A hand moves the mouse some pixels in each frame. */
const STEPS = 6;
const FRAME_MS = 16;
const WEBDRIVER_KEYS = { Shift: '\uE008', Control: '\uE009', Escape: '\uE00C', ArrowRight: '\uE014', End: '\uE010' };

/** Each of these gives the parts of Playwright's page that `person` needs. */
export const ENGINES = {
  async Chromium(folder, stops) {
    const browser = await launchChromium();
    stops.push(() => browser.close());
    return browser.newPage(DESKTOP);
  },

  async WebKit(folder, stops) {
    const { goto, evaluate, send, screenshot } = await webkit(folder, stops);
    const act = (type, ...actions) => send('/actions', { actions: [{ type, id: type, actions }] });
    const key = (type) => (name) => act('key', { type, value: WEBDRIVER_KEYS[name] ?? name });
    const [down, up] = ['pointerDown', 'pointerUp'].map((type) => ({ type, button: 0 }));
    let at = { x: 0, y: 0 };
    const turned = { x: 0, y: 0 };
    const move = (x, y) => act('pointer', { type: 'pointerMove', ...(at = { x: Math.round(x), y: Math.round(y) }) });
    return {
      goto,
      evaluate,
      screenshot,
      keyboard: { down: key('keyDown'), up: key('keyUp') },
      mouse: {
        move,
        down: () => act('pointer', down),
        up: () => act('pointer', up),
        dblclick: (x, y) => move(x, y).then(() => act('pointer', down, up, down, up)),
        // WebKit's driver scrolls by the difference from the last delta that it was given.
        wheel: (x, y) => act('wheel', { type: 'scroll', ...at, deltaX: (turned.x += x), deltaY: (turned.y += y) }),
      },
      /** The window has bars of its own, and cannot be made as narrow as a phone. */
      async setViewportSize({ width, height }) {
        const [outer, inner] = [await send('/window/rect'), await evaluate('[innerWidth, innerHeight]')];
        await send('/window/rect', { width: width + outer.width - inner[0], height: height + outer.height - inner[1] });
      },
    };
  },
};

export function person(name, page, url) {
  const { mouse, keyboard } = page;
  const evaluate = (run, ...args) => page.evaluate(`(${run})(...${JSON.stringify(args)})`);
  const settle = () => evaluate(() => window.twoFrames().then(window.twoFrames));

  async function holding(keys, act) {
    for (const key of keys) await keyboard.down(key);
    await act?.();
    for (const key of keys.toReversed()) await keyboard.up(key);
    await settle();
  }

  return {
    name,
    evaluate,
    settle,
    screenshot: () => page.screenshot(),

    /** A new page with a viewer that fills the window, as `viewer`, once its text is there. */
    async open(properties) {
      await page.goto(url);
      await page.setViewportSize(DESKTOP.viewport);
      await evaluate(installHelpers, EVENTS);
      await evaluate(async (given) => {
        await import('/pkg/index.js');
        await window.next(window.mount(given), 'load', 'error');
      }, properties);
      await this.until(() => window.viewer.shadowRoot.querySelector('.text:not([aria-busy])') !== null);
      await settle();
    },

    /** Waits for a function, which runs in the page, to give something truthy, and returns that. */
    until: (check, ...args) =>
      eventually(async () => (await evaluate(check, ...args)) || Promise.reject(new Error(`Never true: ${check}`))),

    click: (x, y, { shift = false, count = 1 } = {}) =>
      holding(shift ? ['Shift'] : [], () =>
        count === 2
          ? mouse.dblclick(x, y)
          : mouse
              .move(x, y)
              .then(() => mouse.down())
              .then(() => mouse.up()),
      ),

    /** `beforeLifting` runs while the button is still down. */
    async drag(from, to, beforeLifting) {
      await mouse.move(...from);
      await mouse.down();
      for (let step = 1; step <= STEPS; step++) {
        await mouse.move(...from.map((start, axis) => start + ((to[axis] - start) * step) / STEPS));
        await wait(FRAME_MS);
      }
      await beforeLifting?.();
      await mouse.up();
      await settle();
    },

    wheel: (x, y, down) =>
      mouse
        .move(x, y)
        .then(() => mouse.wheel(0, down))
        .then(settle),
    /** Such as `Control+a`. */
    press: (keys) => holding(keys.split('+')),
    resize: (width, height) => page.setViewportSize({ width, height }).then(settle),
  };
}
