// A browser and a site for one test file, and viewers to drive as a person would.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { after, afterEach, before } from 'node:test';
import { PNG } from 'pngjs';
import { launchChromium } from '../support/browser.js';
import { startSite } from '../support/site.js';

export const PHONE = { viewport: { width: 390, height: 750 }, deviceScaleFactor: 3, hasTouch: true, isMobile: true };
export const DESKTOP = { viewport: { width: 1100, height: 700 } };
export const INVOICE = '/tests/specimens/digital-stamp.pdf';
export const SIX_PAGES = '/tests/specimens/multi-page.pdf';

export const EVENTS =
  'load error warning progress pagechange zoomchange pagerendered pageclick highlightclick reachend passwordrequest download'.split(
    ' ',
  );

/** Runs in the page. `mount(properties)` adds a viewer that fills the window, as `viewer`; its events go to `events`. */
export function installHelpers(names) {
  window.events = [];
  window.detailsOf = (type) => window.events.filter((event) => event.type === type).map((event) => event.detail);
  window.next = (element, ...types) =>
    new Promise((resolve) =>
      types.forEach((type) => element.addEventListener(type, () => resolve(type), { once: true })),
    );
  window.twoFrames = () => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done)));
  window.mount = (properties, parent = document.body) => {
    const viewer = (window.viewer = Object.assign(document.createElement('pdf-viewer'), properties));
    viewer.style.height = '100vh';
    for (const type of names) {
      viewer.addEventListener(type, ({ detail }) => {
        window.events.push({ type, detail: detail instanceof Error ? { ...detail, message: detail.message } : detail });
      });
    }
    return parent.appendChild(viewer);
  };
}

export function useBrowser(routes = {}) {
  const faults = [];
  const kit = {
    /** A page with the package imported and no viewer yet. `prepare` runs in it first. */
    async blank(device = DESKTOP, { path = '/', prepare, load = true } = {}) {
      const page = await (await kit.browser.newContext(device)).newPage();
      page.setDefaultTimeout(Number(process.env.TEST_WAIT_MS ?? 60_000));
      page.on('pageerror', (error) => faults.push(error.stack));
      await page.addInitScript(installHelpers, EVENTS);
      if (prepare) await page.addInitScript(prepare);
      await page.goto(kit.site.url + path);
      if (load) await page.evaluate(async () => void (window.lib = await import('/pkg/index.js')));
      return page;
    },

    /** A page whose viewer has come to rest: loaded with its text, failed, or asking for a password. */
    async open(properties, device, options) {
      const page = await kit.blank(device, options);
      await show(page, properties);
      return page;
    },
  };
  before(async () => ([kit.browser, kit.site] = await Promise.all([launchChromium(), startSite(routes)])));
  afterEach(async () => {
    await Promise.all(kit.browser.contexts().map((context) => context.close()));
    assert.deepEqual(faults.splice(0), []);
  });
  after(async () => {
    await kit.browser.close();
    kit.site.close();
  });
  return kit;
}

/** Puts a new viewer in place of the one before. */
export async function show(page, properties) {
  const outcome = await page.evaluate((given) => {
    window.viewer?.remove();
    window.events.length = 0;
    return window.next(window.mount(given), 'load', 'error', 'passwordrequest');
  }, properties);
  if (outcome === 'load') await page.locator('.text:not([aria-busy])').first().waitFor({ state: 'attached' });
}

export const serve =
  (bytes, type = 'application/pdf') =>
  (request, response) =>
    response.writeHead(200, { 'content-type': type, 'content-length': bytes.length }).end(bytes);

export const button = (page, name) => page.getByRole('button', { name, exact: true });
export const property = (page, name) => page.evaluate((key) => window.viewer[key], name);
export const set = (page, properties) => page.evaluate((given) => void Object.assign(window.viewer, given), properties);
export const detailsOf = (page, type) => page.evaluate((name) => window.detailsOf(name), type);
export const pageBox = (page, number) => page.locator(`[data-page="${number}"]`).boundingBox();
export const settle = (page) => page.evaluate(() => window.twoFrames().then(window.twoFrames));

export function until(page, name, value) {
  return page.waitForFunction(([key, wanted]) => window.viewer[key] === wanted, [name, value]);
}

export const CLIPBOARD = { permissions: ['clipboard-read', 'clipboard-write'] };
export const clipboard = (page) => page.evaluate(() => navigator.clipboard.readText());

/** The file that an action downloads. */
export async function saved(page, act) {
  const [download] = await Promise.all([page.waitForEvent('download'), act()]);
  return { name: download.suggestedFilename(), bytes: readFileSync(await download.path()) };
}

/** Runs a command of the toolbar's menu. */
export async function choose(page, name) {
  await button(page, 'More').click();
  await page.getByRole('menu').getByText(name, { exact: true }).click();
}

/** Waits until every canvas in view has one pixel for each of the device's, and together they cover the pages there. */
export function sharp(page) {
  return page.waitForFunction(() => {
    const root = window.viewer.shadowRoot;
    const view = root.querySelector('.viewport')?.getBoundingClientRect();
    const seen = (element) => {
      const box = element.getBoundingClientRect();
      const across = Math.min(box.right, view.right) - Math.max(box.left, view.left);
      return Math.max(0, across) * Math.max(0, Math.min(box.bottom, view.bottom) - Math.max(box.top, view.top));
    };
    const isSharp = (canvas) => {
      const { width, height } = canvas.getBoundingClientRect();
      return Math.abs((width + height) * devicePixelRatio - canvas.width - canvas.height) < 1;
    };
    const total = (elements) => elements.reduce((sum, element) => sum + seen(element), 0);
    const paper = total([...root.querySelectorAll('.page')]);
    return paper > 0 && total([...root.querySelectorAll('.page canvas')].filter(isSharp)) > paper * 0.995;
  });
}

/** The share of a part of the screen whose colour passes a test; by default, that is not near white. */
export async function shareOf(page, clip, passes = (red, green, blue) => red + green + blue < 600) {
  const { data } = PNG.sync.read(await page.screenshot({ clip, scale: 'css' }));
  let count = 0;
  for (let at = 0; at < data.length; at += 4) count += passes(data[at], data[at + 1], data[at + 2]);
  return count / (data.length / 4);
}

/** Where a box of a specimen's JSON, in points on a page of that width, is on the screen. */
export async function onScreen(page, [left, top, right, bottom], pageWidth, number = 1) {
  const { x, y, width } = await pageBox(page, number);
  const scale = width / pageWidth;
  return { x: x + left * scale, y: y + top * scale, width: (right - left) * scale, height: (bottom - top) * scale };
}

/** Real touch input. Its clock is its own, so that a busy machine cannot turn a double tap into two taps. */
export async function fingers(page) {
  const devtools = await page.context().newCDPSession(page);
  let timestamp = 0;
  const send = (type, points) => {
    const touchPoints = points.map(([x, y], id) => ({ x, y, id }));
    return devtools.send('Input.dispatchTouchEvent', { type, touchPoints, timestamp: (timestamp += 0.02) });
  };
  const begin = () => (timestamp = Math.max(timestamp + 0.5, Date.now() / 1000));
  return {
    /** Each finger is `[from, to]`. `beforeLifting` runs while they are still down. */
    async drag(paths, beforeLifting) {
      const steps = 8;
      const at = (step) =>
        paths.map(([from, to]) => from.map((start, axis) => start + ((to[axis] - start) * step) / steps));
      begin();
      await send('touchStart', at(0));
      for (let step = 1; step <= steps; step++) await send('touchMove', at(step));
      await settle(page);
      await beforeLifting?.();
      await send('touchEnd', []);
      await settle(page);
    },
    async doubleTap(point) {
      begin();
      for (const type of ['touchStart', 'touchEnd', 'touchStart', 'touchEnd'])
        await send(type, type === 'touchEnd' ? [] : [point]);
    },
  };
}

export function assertNear(actual, expected, tolerance, what = 'value') {
  assert.ok(Math.abs(actual - expected) <= tolerance, `${what} is ${actual}, not within ${tolerance} of ${expected}`);
}

/** A blank page under a Content-Security-Policy. */
export const withPolicy = (policy) => (request, response) =>
  response
    .writeHead(200, { 'content-type': 'text/html', 'content-security-policy': policy })
    .end('<!doctype html><html lang="en"><title>test</title><body>');
