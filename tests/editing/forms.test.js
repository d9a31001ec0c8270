// Filling in a form in the element.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { assertNear, button, choose, onScreen, pageBox, PHONE, property, serve, set } from '../viewer/harness.js';
import { audit, download, editsOf, field, FIELDS, focusedName, formFile, HEIGHT, PAGES } from './support.js';
import { savedValues, useEditing, WIDTH } from './support.js';

const kit = useEditing({
  '/scripted.pdf': serve(formFile({ field: '/AA << /C << /S /JavaScript /JS (event.value = 1) >> >>' })),
  '/xfa.pdf': serve(formFile({ form: '/XFA [(template) 5 0 R]' })),
});

test('editing is off, and its script is not fetched, until the host turns it on', async () => {
  const page = await kit.open({ src: '/form.pdf' });
  const hasScript = () => page.evaluate(() => performance.getEntries().some(({ name }) => /scripts\/edit-/.test(name)));
  assert.equal(await page.locator('.layer, .edit-bar').count(), 0);
  assert.equal(await hasScript(), false);
  await set(page, { editable: 'forms' });
  await field(page, 'Full name').fill('a');
  assert.equal(await hasScript(), true);
  assert.equal(await button(page, 'Pen').count(), 0);
  await set(page, { editable: '' });
  assert.equal(await field(page, 'Full name').isEditable(), false);
});

test('every kind of field is filled in by keyboard, in order, and another engine reads the values', async () => {
  const page = await kit.edit();
  await audit(page, 'an empty form');
  const { keyboard } = page;
  const next = async (name) => {
    await keyboard.press('Tab');
    assert.equal(await focusedName(page), name);
  };
  await page.evaluate(() => window.viewer.focus());
  const scale = await property(page, 'scale');
  await next('Full name');
  await keyboard.type('A+0 -');
  await keyboard.press('Home');
  await keyboard.type('Z');
  assert.deepEqual([await property(page, 'scale'), await property(page, 'page')], [scale, 1], 'no shortcut fires');
  await next('code');
  await keyboard.type('12345678');
  await keyboard.press('Enter');
  await keyboard.insertText('𠮷田太郎');
  await next('pin');
  await keyboard.type('secret');
  await next('remarks');
  await field(page, 'remarks').fill('第一行\n第二行');
  await next('agree');
  await keyboard.press('Space');
  await next('pay: card');
  await keyboard.press('ArrowRight');
  await next('city');
  await field(page, 'city').selectOption('Shanghai');
  await next('visited');
  await field(page, 'visited').selectOption(['Beijing', 'Guangzhou']);
  await next('other');
  await keyboard.type('Lhasa');
  await next('Clear');
  await next('Sign: signature');
  await next('last');
  assert.equal(await property(page, 'page'), PAGES);
  await keyboard.type('end');
  await keyboard.press('Shift+Tab');
  assert.equal(await focusedName(page), 'Sign: signature');
  assert.equal(await field(page, 'number').isEditable(), false);
  assert.equal(await field(page, 'short').inputValue(), '𠮷田太');
  await field(page, 'short').fill('田');

  const typed = { name: 'ZA+0 -', code: '123456', short: '田', pay: 'cash', city: 'SH', other: 'Lhasa' };
  const rest = { remarks: '第一行\n第二行', agree: true, visited: ['BJ', 'GZ'], last: 'end' };
  assert.deepEqual(await editsOf(page), { version: 1, fields: { ...typed, ...rest }, marks: [] });
  const bytes = await download(page);
  const values = savedValues(bytes);
  assert.deepEqual(values, { ...values, ...typed, agree: 'Yes', pin: '', number: 'HT-0001' });
  assert.equal(savedValues(bytes, PAGES).last, 'end');
});

test('an input method composes past the maximum length, and only its result counts', async () => {
  const page = await kit.edit({ fullscreen: false });
  const devtools = await page.context().newCDPSession(page);
  const compose = (text) =>
    devtools.send('Input.imeSetComposition', { text, selectionStart: text.length, selectionEnd: text.length });
  await field(page, 'short').click();
  for (const text of ['z', 'zhang', 'zhang san feng ya']) await compose(text);
  await page.evaluate(() => (window.viewer.zoom = 1.1));
  await devtools.send('Input.dispatchKeyEvent', { type: 'rawKeyDown', key: 'Enter', windowsVirtualKeyCode: 229 });
  assert.equal(await field(page, 'short').inputValue(), 'zhang san feng ya');
  assert.equal(await focusedName(page), 'short');
  await devtools.send('Input.insertText', { text: '张三丰呀' });
  const told = await page.evaluate(() => window.edited.map(({ edits }) => edits.fields));
  assert.deepEqual(told, [{ short: '张三丰' }]);
});

test('an input lies on its field at any zoom and rotation', async () => {
  const page = await kit.edit();
  const [left, top, right, bottom] = FIELDS.name[1];
  for (const [zoom, rotation, rect, width] of [
    [0.4, 0, [left, top, right, bottom], WIDTH],
    [2, 90, [HEIGHT - bottom, left, HEIGHT - top, right], HEIGHT],
    [1, 180, [WIDTH - right, HEIGHT - bottom, WIDTH - left, HEIGHT - top], WIDTH],
  ]) {
    await set(page, { zoom, rotation });
    const [box, expected] = [await field(page, 'Full name').boundingBox(), await onScreen(page, rect, width)];
    for (const key of Object.keys(expected)) assertNear(box[key], expected[key], 1, `${key} at ${rotation}°`);
  }
});

test('required fields are asked about, and Reset asks first and can be undone', async () => {
  const page = await kit.edit();
  await field(page, 'code').fill('42');
  await button(page, 'Download').click();
  await audit(page, 'a question');
  await button(page, 'Fill in').click();
  assert.equal(await focusedName(page), 'Full name');
  assert.deepEqual(await page.evaluate(() => window.viewer.checkRequired()), ['name']);

  await button(page, 'Clear').click();
  await page.keyboard.press('Escape');
  assert.deepEqual((await editsOf(page)).fields, { code: '42' });
  await choose(page, 'Reset the form');
  await button(page, 'Reset').click();
  assert.deepEqual((await editsOf(page)).fields, { remarks: 'None' });
  await page.keyboard.press('Control+z');
  assert.equal(await field(page, 'code').inputValue(), '42');
  assert.equal(await field(page, 'remarks').inputValue(), 'Old words');
});

test('scripts and XFA are named, and a plain form shows no notice', async () => {
  const page = await kit.edit();
  assert.equal(await page.locator('.warning:visible').count(), 0);
  await set(page, { src: '/scripted.pdf' });
  await page.getByRole('status').getByText('scripts do not run').waitFor();
  await set(page, { src: '/xfa.pdf', lang: 'zh-CN' });
  await page.getByText('此表单带有 XFA 版本').waitFor();
});

test('on a phone the last field rises above the keyboard, and iOS has no reason to zoom', async () => {
  const page = await kit.edit({ page: PAGES }, { ...PHONE, deviceScaleFactor: 1 });
  const before = await pageBox(page, PAGES);
  await field(page, 'last').tap();
  // As iOS reports its keyboard: the window keeps its size.
  await page.evaluate(() => {
    Object.defineProperty(window.visualViewport, 'height', { value: 400 });
    window.visualViewport.dispatchEvent(new Event('resize'));
  });
  assert.ok(before.y + before.height > 700);
  await page.waitForFunction(() => {
    const { top, bottom, left, right } = window.viewer.shadowRoot.activeElement.getBoundingClientRect();
    return top > 100 && bottom < 400 && left >= 0 && right <= 390;
  });
  assert.equal(await field(page, 'last').evaluate((input) => getComputedStyle(input).fontSize), '16px');
});
