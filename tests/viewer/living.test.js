// The viewer in the life of an app: kept alive, themed, worded and sized by the page around it.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { manyPages } from '../support/pdf.js';
import { assertNear, button, DESKTOP, detailsOf, INVOICE, pageBox, property, serve, settle } from './harness.js';
import { sharp, show, SIX_PAGES, until, useBrowser } from './harness.js';

const MESSAGE = '<b>登录已过期</b>';
const kit = useBrowser({
  '/long.pdf': serve(manyPages(200)),
  '/expired': serve(Buffer.from(JSON.stringify({ code: 401, msg: MESSAGE })), 'application/json'),
});

test('out of the page and back, it shows the same spot with no request, even of a revoked URL', async () => {
  const page = await kit.blank();
  const src = await page.evaluate(async (url) => URL.createObjectURL(await (await fetch(url)).blob()), SIX_PAGES);
  await show(page, { src, page: 3, zoom: 2 });
  await page.locator('.viewport').evaluate((viewport) => viewport.scrollBy(-90, 333));
  await settle(page);
  const before = await pageBox(page, 3);
  await page.evaluate(() => (URL.revokeObjectURL(window.viewer.src), window.viewer.remove()));
  await until(page, 'document', null);
  assert.equal(
    await page.evaluate(() => window.next(document.body.appendChild(window.viewer), 'load', 'error')),
    'load',
  );
  const after = await pageBox(page, 3);
  for (const side of ['x', 'y', 'width']) assertNear(after[side], before[side], 1, side);
});

test('a plain lang="en" on the root yields to a Chinese browser, and a nearer one does not', async () => {
  const page = await kit.open({ src: `${SIX_PAGES}#page=3` }, { ...DESKTOP, locale: 'zh-CN' });
  assert.equal(await property(page, 'page'), 3);
  for (const [root, body, word] of [
    ['en', '', '下载'],
    ['en-GB', '', 'Download'],
    ['en', '', '下载'],
    ['en', 'en', 'Download'],
  ]) {
    await page.evaluate((tags) => ([document.documentElement.lang, document.body.lang] = tags), [root, body]);
    await button(page, word).waitFor();
  }
});

test("the theme follows the host's color-scheme, not the system's", async () => {
  const page = await kit.open({ src: INVOICE }, { ...DESKTOP, colorScheme: 'dark' });
  const becomes = (theme) => page.locator(theme === 'dark' ? '.frame.dark' : '.frame:not(.dark)').waitFor();
  await becomes('light');
  await page.addStyleTag({ content: '.night { color-scheme: dark } .either { color-scheme: light dark }' });
  for (const [name, theme] of [
    ['night', 'dark'],
    ['', 'light'],
    ['either', 'dark'],
  ]) {
    await page.evaluate((value) => (document.body.className = value), name);
    await becomes(theme);
  }
  await page.emulateMedia({ colorScheme: 'light' });
  await becomes('light');
});

test('a box as tall as its 200 pages draws only those near the screen', async () => {
  const page = await kit.blank();
  await page.evaluate(() => {
    window.mount({ src: '/long.pdf', zoom: 1 }).style.height = '229000px';
    return window.next(window.viewer, 'load');
  });
  const onScreen = async (number) => {
    await page.locator(`[data-page="${number}"] canvas`).first().waitFor({ state: 'attached' });
    await until(page, 'page', number);
    assertNear((await pageBox(page, number)).y, 0, 450);
    assert.ok((await page.locator('.page').count()) <= 5);
  };
  await onScreen(1);
  const pitch = (await pageBox(page, 1)).height + 20;
  await page.evaluate((top) => scrollBy(0, top), (await pageBox(page, 1)).y + 120 * pitch);
  await onScreen(121);
  await page.evaluate(() => window.viewer.goToPage(30));
  await onScreen(30);
});

test("a server's message is shown as text", async () => {
  const page = await kit.open({ src: '/expired' });
  assert.ok((await page.getByRole('alert').textContent()).endsWith(MESSAGE));
  assert.equal((await detailsOf(page, 'error'))[0].serverMessage, MESSAGE);
});

test('after a timeout the reader can try again', async () => {
  const page = await kit.open({ src: SIX_PAGES });
  await page.evaluate(() => {
    window.viewer.document.renderTile = () => Promise.reject(new window.lib.ViewerError('timeout', 'Too slow.'));
    window.viewer.goToPage(6);
  });
  await button(page, 'Try again').click();
  await sharp(page);
  assert.deepEqual([await property(page, 'page'), await page.locator('.failure').count()], [6, 0]);
});
