// What a host can build its own toolbar from, what it can deny, and where the focus goes.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { openDocument } from '../../pkg/index.js';
import { manyPages, onePage } from '../support/pdf.js';
import { Picture } from '../support/picture.js';
import { specimenBytes } from '../support/specimens.js';
import { button, CLIPBOARD, clipboard, DESKTOP, detailsOf, INVOICE, PHONE, property, serve, set } from './harness.js';
import { settle, show, SIX_PAGES, until, useBrowser } from './harness.js';

const NOTES = `/Annots [
  << /Subtype /Text /Rect [20 160 40 180] /T (Li) /Contents (<b>Check</b> the total) >>
  << /Subtype /Text /Rect [20 160 40 180] /T (Wang) /Contents <FEFF5DF268385BF9> >>
  << /Subtype /Highlight /Rect [20 100 180 112] /Contents (Too high) >>
  << /Subtype /Text /Rect [60 160 80 180] /F 2 /Contents (Hidden) >> ]`;

const kit = useBrowser({
  '/notes.pdf': serve(onePage('', { page: NOTES })),
  '/thirty.pdf': serve(manyPages(30)),
  '/scan.pdf': serve(manyPages(2, () => '0 0 99 99 re f')),
  '/half-scan.pdf': serve(manyPages(2, (page) => (page === 1 ? 'BT /F 9 Tf 9 9 Td (Cover) Tj ET' : '0 0 99 99 re f'))),
});

const focused = (page) =>
  page.evaluate(() => {
    const element = window.viewer.shadowRoot.activeElement;
    return element && (element.getAttribute('aria-label') ?? element.textContent);
  });
const lastOf = async (page, type) => (await detailsOf(page, type)).pop();
const listenTo = (page, ...types) =>
  page.evaluate((names) => {
    for (const type of names)
      window.viewer.addEventListener(type, ({ detail }) => window.events.push({ type, detail }));
  }, types);

test("a host's toolbar can search, open each panel and go full screen", async () => {
  const page = await kit.open({ src: SIX_PAGES, toolbar: 'none', panel: 'outline' });
  await listenTo(page, 'findchange', 'panelchange', 'fullscreentoggle');
  await page.getByRole('tabpanel', { name: 'Outline' }).waitFor();

  const total = await page.evaluate(async () => (await window.viewer.find('清单')).length);
  const found = { query: '清单', index: 0, total, searching: false, textless: null };
  assert.deepEqual(await lastOf(page, 'findchange'), found);
  await page.evaluate(() => ['findNext', 'findPrevious', 'findPrevious'].forEach((name) => window.viewer[name]()));
  assert.deepEqual(await lastOf(page, 'findchange'), { ...found, index: total - 1 });

  await set(page, { panel: 'facts' });
  await page.locator('[data-field=total]').waitFor();
  assert.equal(await page.locator('[part=sidebar]').count(), 0);
  await set(page, { panel: 'attachments' });
  await page.getByRole('tab', { name: 'Pages' }).click();
  await button(page, 'Close').click();
  const panels = (await detailsOf(page, 'panelchange')).map(({ panel }) => panel);
  assert.deepEqual([panels, await property(page, 'panel')], [['facts', 'attachments', 'pages', null], null]);

  await set(page, { fullscreen: true });
  await page.waitForFunction(() => document.fullscreenElement);
  await button(page, 'Exit full screen').click();
  await page.waitForFunction(() => !document.fullscreenElement);
  assert.deepEqual(await detailsOf(page, 'fullscreentoggle'), [{ fullscreen: true }, { fullscreen: false }]);
});

test('a slotted button leaves Download its word, and its dialog is not hidden by full screen', async () => {
  const page = await kit.open({ src: INVOICE, lang: 'zh-CN' }, { ...PHONE, deviceScaleFactor: 1 });
  await button(page, '发票信息').waitFor();
  await page.evaluate(() => {
    window.viewer.innerHTML = '<button slot="toolbar" style="width:64px">Send</button>';
    window.viewer.firstChild.onclick = () =>
      document.body.insertAdjacentHTML('beforeend', '<div><button style="position:fixed;inset:20%">OK</button></div>');
  });
  await settle(page);
  assert.ok((await button(page, '下载').boundingBox()).width > 70);
  await set(page, { fullscreen: true });
  await page.waitForFunction(() => document.fullscreenElement);
  await button(page, 'Send').click();
  await button(page, 'OK').click();
  assert.equal(await property(page, 'fullscreen'), false);
});

test('deny holds for the toolbar, keys, methods, facts, attachments, error screens and the browser’s Print', async () => {
  const deny = 'download print copy';
  const prepare = () => (window.print = () => (window.hasPrinted = true));
  const page = await kit.open({ src: SIX_PAGES, deny, watermark: 'x' }, { ...DESKTOP, ...CLIPBOARD }, { prepare });
  page.on('download', () => assert.fail('a file was saved'));
  const offers = page.locator('button, a').filter({ hasText: /Download|Print|Save|Copy|Open the file/ });
  await page.evaluate(() => navigator.clipboard.writeText('before'));
  await button(page, 'Invoice details').click();
  await page.locator('[data-field=total]').click();
  await button(page, 'More').click();
  assert.equal(await offers.or(button(page, 'Print')).locator('visible=true').count(), 0);
  assert.equal(await clipboard(page), 'before');

  await page.keyboard.press('Escape');
  for (const key of ['Control+s', 'Control+p']) await page.keyboard.press(key);
  await page.locator('.toast', { hasText: 'turned off' }).waitFor();
  const { name } = JSON.parse(specimenBytes('multi-page.json')).attachments[0];
  await set(page, { panel: 'attachments' });
  await page.getByText(name).click({ force: true });
  const results = await page.evaluate(async () => {
    const { viewer } = window;
    return [await viewer.download(), await viewer.download({ as: 'pdf' }), await viewer.print(), window.hasPrinted];
  });
  assert.deepEqual([results, await detailsOf(page, 'download')], [[null, null, undefined, undefined], []]);
  const paper = await openDocument(await page.pdf());
  assert.equal((await Picture.of(paper, 1)).share([0, 0, 600, 780]), 0);
  await paper.close();

  for (const src of ['/tests/specimens/as-delivered/aes256-password.pdf', '/LICENSE-MIT']) {
    await show(page, { src, deny });
    await page.locator('[part=password], [part=error]').waitFor();
    assert.equal(await offers.count(), 0, src);
  }
});

test('search says when there is no text to look in', async () => {
  const page = await kit.blank();
  for (const [src, words] of [
    ['/scan.pdf', /This document has no text/],
    ['/half-scan.pdf', /No matches.*Some pages have no text/],
    ['/thirty.pdf', /No matches$/],
  ]) {
    await show(page, { src });
    await page.keyboard.press('Control+f');
    await page.keyboard.insertText('total');
    await page.locator('[part=search]', { hasText: words }).waitFor();
  }
});

test('a note opens on a tap with its replies, and a screen reader gets its text', async () => {
  const page = await kit.open({ src: '/notes.pdf' }, { ...PHONE, deviceScaleFactor: 1 });
  await page.getByRole('button', { name: 'Note, Too high' }).waitFor();
  assert.equal(await page.getByRole('button', { name: /^Note/ }).count(), 2);
  await page.getByRole('button', { name: /Note, Li: / }).tap();
  const card = page.getByRole('dialog', { name: 'Note' });
  assert.deepEqual(await card.locator('b, p').allTextContents(), ['Li', '<b>Check</b> the total', 'Wang', '已核对']);
  await page.keyboard.press('Escape');
  assert.equal(await card.count(), 0);
  assert.match(await focused(page), /^Note, Li/);
});

test('the focus stays in the viewer when its control goes, and only the keyboard draws its ring', async () => {
  const page = await kit.open({ src: '/tests/specimens/as-delivered/aes256-password.pdf' });
  const { password } = JSON.parse(specimenBytes('as-delivered/aes256-password.json'));
  await page.getByLabel('Password').fill(password);
  await page.keyboard.press('Enter');
  await page.locator('.viewport:focus').waitFor();

  await show(page, { src: '/later.pdf' });
  kit.site.routes['/later.pdf'] = serve(manyPages(30));
  await button(page, 'Try again').click();
  await page.locator('.viewport:focus .text').first().waitFor({ state: 'attached' });
  const ring = () => page.locator('.viewport').evaluate((element) => getComputedStyle(element).outlineStyle);
  await page.keyboard.press('Shift+Tab');
  await page.keyboard.press('Tab');
  assert.equal(await ring(), 'solid');
  await page.mouse.click(550, 500);
  assert.equal(await ring(), 'none');

  await button(page, 'Contents').click();
  await button(page, 'Page 1').click();
  for (const key of ['ArrowDown', 'PageDown', 'PageDown', 'PageDown', 'ArrowUp']) await page.keyboard.press(key);
  await until(page, 'page', 10);
  assert.equal(await focused(page), 'Page 10');
});

test('arrows move through the outline, and fold it', async () => {
  const { outline } = JSON.parse(specimenBytes('multi-page.json'));
  const page = await kit.open({ src: SIX_PAGES, panel: 'outline' });
  await page.locator('.entry').first().focus();
  const visited = [];
  for (const key of ['ArrowDown', 'ArrowRight', 'ArrowDown', 'ArrowLeft', 'ArrowLeft', 'End'])
    visited.push(await page.keyboard.press(key).then(() => page.locator('.entry:focus span').textContent()));
  const [parent, { children }] = [outline[1].title, outline[1]];
  assert.deepEqual(visited, [parent, children[0].title, children[1].title, parent, parent, outline.at(-1).title]);
});
