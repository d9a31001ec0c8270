import assert from 'node:assert/strict';
import { test } from 'node:test';
import { specimenBytes } from '../support/specimens.js';
import { button, DESKTOP, detailsOf, INVOICE, PHONE, property, serve, set, settle, sharp, show } from './harness.js';
import { SIX_PAGES, until, useBrowser } from './harness.js';

const sendInvoice = serve(specimenBytes('digital-stamp.pdf'));
const kit = useBrowser({
  '/lazy.pdf': sendInvoice,
  '/private.pdf': (request, response) =>
    request.headers.authorization ? sendInvoice(request, response) : response.writeHead(401).end(),
});
const labelsOf = (page) =>
  page.locator('.toolbar button:visible').evaluateAll((all) => all.map((one) => one.title || one.textContent));

test('importing is harmless on a server', async () => {
  const { defineElement } = await import('../../pkg/index.js');
  assert.equal(defineElement(), undefined);
});

test('properties that were set before the element was defined take effect', async () => {
  const page = await kit.blank(DESKTOP, { load: false });
  const outcome = await page.evaluate(async () => {
    const viewer = window.mount({
      src: '/private.pdf',
      httpHeaders: { authorization: 'Bearer x' },
      zoom: 2,
      rotation: -90,
    });
    const [ending] = await Promise.all([window.next(viewer, 'load', 'error'), import('/pkg/index.js')]);
    return [ending, viewer.zoom, viewer.rotation, viewer.getAttribute('src')];
  });
  assert.deepEqual(outcome, ['load', 2, 270, '/private.pdf']);
});

test('values that make no sense fall back on the defaults', async () => {
  const page = await kit.open({
    src: SIX_PAGES,
    page: 99,
    zoom: 'large',
    rotation: 'x',
    scrollMode: 'wrapped',
    theme: 'blue',
  });
  const read = (names) => Promise.all(names.map((name) => property(page, name)));
  assert.deepEqual(await read(['page', 'zoom', 'rotation', 'scrollMode', 'theme']), [
    6,
    'auto',
    0,
    'continuous',
    'auto',
  ]);
  await set(page, { page: NaN, zoom: 400, rotation: 450 });
  assert.deepEqual(await read(['page', 'zoom', 'rotation']), [1, 16, 90]);
});

test('changing the source quickly shows only the last, and none empties the viewer', async () => {
  const page = await kit.blank();
  await page.evaluate(
    async (sources) => {
      const viewer = window.mount({});
      for (const src of sources) {
        viewer.src = src;
        await Promise.resolve().then();
      }
      viewer.page = 4;
      await window.next(viewer, 'load');
    },
    [INVOICE, '/missing.pdf', INVOICE, SIX_PAGES],
  );
  assert.deepEqual(
    [await detailsOf(page, 'load'), await detailsOf(page, 'error')],
    [[{ numPages: 6, format: 'pdf' }], []],
  );
  assert.equal(await property(page, 'page'), 4);

  await page.evaluate(
    async (url) => void (window.viewer.data = await fetch(url)),
    '/tests/specimens/ofd-multi-page.ofd',
  );
  await until(page, 'numPages', 5);
  await sharp(page);
  assert.equal(await property(page, 'page'), 1);
  await set(page, { data: null, src: '' });
  assert.deepEqual([await property(page, 'numPages'), await page.locator('canvas, .state[part]').count()], [0, 0]);
});

test('removing the element closes its document, and adding it again returns to the place', async () => {
  const page = await kit.open({ src: SIX_PAGES });
  await page.evaluate(() => {
    window.viewer.goToPage(3);
    window.viewer.zoomIn();
    window.held = [window.viewer.document, ...window.viewer.shadowRoot.querySelectorAll('canvas')];
    window.viewer.remove();
  });
  await until(page, 'document', null);
  const left = await page.evaluate(async () => {
    const [doc, ...canvases] = window.held;
    return [await doc.text(1).catch((error) => error.code), canvases.filter(({ width }) => width > 0).length];
  });
  assert.deepEqual(left, ['aborted', 0]);
  await page.evaluate(() => window.next(document.body.appendChild(window.viewer), 'load'));
  assert.deepEqual([await property(page, 'page'), await property(page, 'zoom')], [3, 1.5]);
});

test('a lazy viewer fetches nothing until it is near', async () => {
  const page = await kit.blank();
  kit.site.requests.length = 0;
  await page.evaluate(() => (window.mount({ loading: 'lazy', src: '/lazy.pdf' }).style.marginTop = '4000px'));
  await settle(page);
  assert.deepEqual(kit.site.requests, []);
  await page.evaluate(() => scrollTo(0, 3100));
  await until(page, 'numPages', 1);
});

test('the words follow lang, and each can be replaced', async () => {
  const page = await kit.open({ src: INVOICE, lang: 'zh' });
  assert.equal(await button(page, '缩小').count(), 1);
  await set(page, { lang: null });
  for (const [lang, word] of Object.entries({
    zh: '下载',
    'zh-Hant-HK': '下載',
    'zh-Hans-HK': '下载',
    'ja-JP': 'ダウンロード',
    fr: 'Download',
  })) {
    await page.evaluate((tag) => (document.documentElement.lang = tag), lang);
    await button(page, word).waitFor();
  }
  await set(page, { lang: 'zh-CN', strings: { download: '<b>保存</b>' } });
  assert.deepEqual([await button(page, '<b>保存</b>').count(), await button(page, '放大').count()], [1, 1]);
});

test('the toolbar is quiet for an invoice, fits any width, and takes a list', async () => {
  const page = await kit.open({ src: INVOICE }, { ...PHONE, deviceScaleFactor: 1 });
  await button(page, 'Invoice details').waitFor();
  assert.deepEqual(await labelsOf(page), ['47%, zoom and fit', 'Invoice details', 'More', 'Download']);
  await show(page, { src: SIX_PAGES });
  for (const width of [200, 320, 360, 414, 600]) {
    await page.setViewportSize({ width, height: 600 });
    await settle(page);
    const { x, width: own } = await button(page, 'Download').boundingBox();
    assert.equal(Math.round(x + own), width - 6);
  }
  await set(page, { toolbar: 'print, rotate nonsense' });
  assert.deepEqual(await labelsOf(page), ['Print', 'Rotate']);
  await set(page, { toolbar: 'none' });
  assert.equal((await page.locator('.viewport').boundingBox()).y, 0);
});

test("slots, parts, variables and the theme are the host's to set", async () => {
  const page = await kit.open({ src: '/missing.pdf' }, { ...DESKTOP, colorScheme: 'dark' });
  await page.evaluate(
    () => (window.viewer.innerHTML = '<p slot="error">Ask us</p><button slot="toolbar">Send</button>'),
  );
  assert.deepEqual([await page.getByText('Ask us').isVisible(), await page.getByRole('alert').count()], [true, 0]);
  await set(page, { src: INVOICE });
  await sharp(page);
  assert.deepEqual([await page.getByText('Ask us').isVisible(), await button(page, 'Send').isVisible()], [false, true]);

  const colourOf = (selector) =>
    page.locator(selector).evaluate((element) => getComputedStyle(element).backgroundColor);
  await set(page, { theme: 'dark' });
  assert.equal(await colourOf('.toolbar'), 'rgb(34, 37, 43)');
  await set(page, { theme: 'light' });
  assert.equal(await colourOf('.toolbar'), 'rgb(255, 255, 255)');
  await page.addStyleTag({
    content: 'pdf-viewer { --pdf-viewer-surface: #010203 } pdf-viewer::part(viewport) { background: #040506 }',
  });
  assert.deepEqual([await colourOf('.toolbar'), await colourOf('.viewport')], ['rgb(1, 2, 3)', 'rgb(4, 5, 6)']);
});

test('of data and src, the one set last is shown, even if src has not changed', async () => {
  const page = await kit.open({ src: SIX_PAGES });
  const counts = await page.evaluate(async (other) => {
    const { viewer } = window;
    const after = (properties) => window.next(Object.assign(viewer, properties), 'load').then(() => viewer.numPages);
    return [await after({ data: await fetch(other) }), await after({ src: viewer.src })];
  }, INVOICE);
  assert.deepEqual(counts, [1, 6]);
});

test('a page goes with the source that it is set with, and not with a later one', async () => {
  const page = await kit.blank();
  const pages = await page.evaluate(async (src) => {
    const viewer = window.mount({ src: '/missing.pdf', page: 4 });
    await window.next(viewer, 'error');
    await window.next(Object.assign(viewer, { src }), 'load');
    const afterFailure = viewer.page;
    viewer.remove();
    while (viewer.document) await window.twoFrames();
    await window.next(document.body.appendChild(Object.assign(viewer, { page: 5, src: `${src}?again` })), 'load');
    return [afterFailure, viewer.page];
  }, SIX_PAGES);
  assert.deepEqual(pages, [1, 5]);
});

test('calls wait for the file, and clearing zoom undoes the reader’s', async () => {
  const page = await kit.blank();
  const url = `${SIX_PAGES}?early`;
  let requests = 0;
  page.context().on('request', (request) => (requests += Number(request.url().endsWith(url))));
  const seen = await page.evaluate(async (src) => {
    const viewer = window.mount({ src, toolbar: 'no such control' });
    viewer.nextPage();
    viewer.zoomIn();
    const [{ strategy }] = await Promise.all([viewer.download(), window.next(viewer, 'load')]);
    const early = [viewer.page, typeof viewer.zoom];
    viewer.zoom = null;
    return [...early, viewer.zoom, viewer.toolbar, strategy];
  }, url);
  assert.deepEqual([...seen, requests], [2, 'number', 'auto', '', 'blob', 1]);
});
