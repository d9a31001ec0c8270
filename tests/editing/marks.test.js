// Signing, stamping and writing on the pages of the element.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { isRed, Picture } from '../support/picture.js';
import { assertNear, button, fingers, pageBox, PHONE, property, set, sharp, until } from '../viewer/harness.js';
import { audit, download, drag, editsOf, field, FIELDS, savedKinds, savedPicture, scribble } from './support.js';
import { spot, useEditing, WIDTH } from './support.js';

const kit = useEditing();
const TALL = { viewport: { width: 900, height: 1000 } };
const SMALL_PHONE = { ...PHONE, deviceScaleFactor: 1 };
const STAMPS = [{ source: '/seal.png', label: 'Seal', widthMm: 42 }, { source: '/seal.png' }];

const marksOf = async (page) => (await editsOf(page)).marks;

function boundsOf({ rect, strokes }) {
  const along = (axis) => strokes.flat().map((point) => point[axis]);
  return rect ?? [Math.min(...along(0)), Math.min(...along(1)), Math.max(...along(0)), Math.max(...along(1))];
}

/** The box around the pixels of an area that pass a test, in points. */
function extentIn(picture, [left, top, right, bottom], passes) {
  const found = [];
  for (let y = top; y < bottom; y += 0.5)
    for (let x = left; x < right; x += 0.5) if (passes(...picture.at(x, y))) found.push([x, y]);
  assert.ok(found.length > 0, `nothing shows in ${[left, top, right, bottom]}`);
  return boundsOf({ strokes: [found] });
}

test('each kind of mark is saved where the screen shows it', async () => {
  const page = await kit.edit({ page: 2, editable: 'ink stamp note', stamps: STAMPS }, TALL);
  const at = (x, y) => spot(page, x, y, 2);
  await button(page, 'Highlight').click();
  await drag(page, await at(41, 26), await at(98, 26));
  await button(page, 'Pen').click();
  await button(page, 'Blue').click();
  await drag(page, await at(40, 100), await at(80, 140), await at(120, 100));
  await button(page, 'Black').click();
  await button(page, 'Text').click();
  await page.mouse.click(...(await at(200, 100)));
  await page.keyboard.insertText('同意以上条款 OK');
  await page.keyboard.press('Enter');
  await page.keyboard.type('2026-12-31');
  await button(page, 'Note').click();
  await page.mouse.click(...(await at(60, 200)));
  await page.keyboard.insertText('请核对');
  await audit(page, 'a note');
  await page.keyboard.press('Escape');
  await button(page, 'Stamp').click();
  await audit(page, 'stamps');
  await button(page, 'Seal').click();
  await page.getByRole('group', { name: 'Picture' }).waitFor();
  const signing = page.evaluate(() => window.viewer.sign({ page: 2, rect: [40, 400, 190, 470] }));
  await scribble(page);
  await audit(page, 'the pad');
  await page.getByRole('dialog').getByText('Done').click();
  assert.equal((await signing).type, 'ink');
  await audit(page, 'marks');
  await page.keyboard.press('Escape');

  const marks = await marksOf(page);
  assert.deepEqual(
    marks.map(({ type }) => type),
    ['highlight', 'ink', 'text', 'note', 'image', 'ink'],
  );
  assert.equal(marks[2].text, '同意以上条款 OK\n2026-12-31');
  assertNear(marks[4].rect[2] - marks[4].rect[0], (42 / 25.4) * 72, 0.02, 'the seal');
  // "Agreement" is 59.4 points wide in Helvetica of 12.
  assertNear(marks[0].rects[0][2], 40 + 59.4, 1, 'the end of the highlight');

  await sharp(page);
  const clip = await pageBox(page, 2);
  const shown = new Picture(await page.screenshot({ clip }), clip.width / WIDTH);
  const bytes = await download(page);
  assert.deepEqual(savedKinds(bytes, 2), ['Highlight', 'Ink', 'FreeText', 'Text', 'Stamp', 'Ink']);
  const drawn = savedPicture(bytes, 2);
  const isDark = (...channels) => Math.max(...channels) < 150;
  const isYellow = (red, green, blue) => red > 200 && green > 170 && blue < 150;
  for (const [name, area, passes] of [
    ['highlight', [10, 10, 390, 60], isYellow],
    ['ink', [10, 70, 180, 170], (red, green, blue) => blue - red > 80],
    ['text', [180, 70, 390, 170], isDark],
    ['note', [10, 180, 110, 230], isYellow],
    ['seal', [110, 170, 390, 390], isRed],
    ['signature', [10, 390, 390, 490], isDark],
  ]) {
    const expected = extentIn(drawn, area, passes);
    extentIn(shown, area, passes).forEach((edge, side) => assertNear(edge, expected[side], 2, `${name}, side ${side}`));
  }
});

test('a mark is moved, resized, deleted and brought back, by mouse and by keyboard', async () => {
  const page = await kit.edit({ page: 2, zoom: 0.7 }, TALL);
  const rectNow = async () => (await marksOf(page))[0].rect.map(Math.round);
  await page.evaluate(() => window.viewer.placeStamp({ source: '/seal.png' }, { page: 2, rect: [100, 100, 200, 200] }));
  await drag(page, await spot(page, 150, 150, 2), await spot(page, 170, 180, 2));
  assert.deepEqual(await rectNow(), [120, 130, 220, 230]);
  await drag(page, await spot(page, 224, 234, 2), await spot(page, 274, 284, 2));
  assert.deepEqual(await rectNow(), [120, 130, 270, 280]);
  await drag(page, await spot(page, 200, 200, 2), await spot(page, 200, 100, 3));
  assert.deepEqual([(await marksOf(page))[0].page, await rectNow()], [3, [120, 30, 270, 180]]);

  await set(page, { rotation: 90 });
  await page.getByRole('group', { name: 'Picture' }).focus();
  for (const key of ['Shift+ArrowRight', 'ArrowDown', '+']) await page.keyboard.press(key);
  assert.deepEqual(await rectNow(), [121, 20, 286, 185], 'arrows go by the screen');
  assert.equal(await property(page, 'zoom'), 0.7);
  await page.keyboard.press('Delete');
  assert.deepEqual(await marksOf(page), []);
  await page.keyboard.press('Control+z');
  await page.keyboard.press('Control+z');
  assert.deepEqual(await rectNow(), [120, 30, 270, 180]);
  await page.keyboard.press('Control+Shift+z');
  assert.deepEqual(await rectNow(), [121, 20, 286, 185]);
  const { canUndo, canRedo } = await page.evaluate(() => window.edited.pop());
  assert.deepEqual([canUndo, canRedo], [true, true]);
});

test('an empty text box or note leaves nothing, and a text is changed later', async () => {
  const page = await kit.edit({ page: 2 }, TALL);
  for (const name of ['Text', 'Note']) {
    await button(page, name).press('Enter');
    await page.keyboard.type('x');
    await page.keyboard.press('Backspace');
    await page.keyboard.press('Escape');
    assert.equal(await page.locator('.placed').count(), 0);
  }
  assert.deepEqual([await marksOf(page), await property(page, 'unsaved')], [[], false]);
  await button(page, 'Text').press('Enter');
  await page.keyboard.type('one');
  await page.mouse.click(...(await spot(page, 20, 400, 2)));
  await page.getByRole('group', { name: 'Text box' }).dblclick();
  await page.keyboard.type(' two');
  await button(page, 'Done').click();
  assert.equal((await marksOf(page))[0].text, 'one two');
  await button(page, 'Undo').click();
  assert.equal((await marksOf(page))[0].text, 'one');
});

test('the pad fills a phone that is locked upright, and asks before it is closed', async () => {
  const page = await kit.edit({}, SMALL_PHONE);
  const hand = await fingers(page);
  await field(page, 'Sign: signature').tap();
  await button(page, 'Turn sideways').tap();
  const paper = await page.locator('.pad-paper').boundingBox();
  assert.ok(paper.height > 700 && paper.width > 250);
  // Down the screen is left to right for someone who holds it sideways.
  await hand.drag([
    [
      [150, 100],
      [250, 600],
    ],
  ]);
  await button(page, 'Cancel').tap();
  await button(page, 'Keep writing').tap();
  await button(page, 'Done').tap();
  const [mark] = await marksOf(page);
  const [[start], end] = [mark.strokes[0], mark.strokes[0].at(-1)];
  assertNear((end[0] - start[0]) / (start[1] - end[1]), 5, 0.2, 'the slope');
  const [bounds, place] = [boundsOf(mark), FIELDS.signature[1]];
  assert.ok(bounds.every((edge, side) => (side < 2 ? edge >= place[side] : edge <= place[side])));

  await hand.drag([[await spot(page, 200, 455), await spot(page, 200, 355)]]);
  assertNear(boundsOf((await marksOf(page))[0])[1], bounds[1] - 100, 1, 'the top after a drag');
  await button(page, 'Delete').click();
  assert.deepEqual(await marksOf(page), []);
});

test('with the pen one finger draws, and two zoom without leaving a line', async () => {
  const page = await kit.edit({ page: 2, scrollMode: 'page', tool: 'ink' }, SMALL_PHONE);
  const hand = await fingers(page);
  await hand.drag([
    [
      [300, 300],
      [60, 310],
    ],
  ]);
  assert.deepEqual([await property(page, 'page'), (await marksOf(page)).length], [2, 1]);
  const [before, scale] = [await marksOf(page), await property(page, 'scale')];
  await hand.drag([
    [
      [170, 400],
      [100, 400],
    ],
    [
      [220, 400],
      [290, 400],
    ],
  ]);
  assert.ok((await property(page, 'scale')) > 2 * scale);
  assert.deepEqual(await marksOf(page), before);
  await button(page, 'Done').tap();
  assert.equal(await property(page, 'tool'), null);
});

test('what is added in a turned view stands upright in it', async () => {
  const page = await kit.edit({ page: 2, editable: 'ink note', rotation: 90 }, TALL);
  await button(page, 'Text').press('Enter');
  await page.keyboard.type('Written across the view');
  await button(page, 'Sign').click();
  await scribble(page);
  await page.getByRole('dialog').getByText('Done').click();
  for (const name of ['Text box', 'Handwriting']) {
    const { width, height } = await page.getByRole('group', { name }).boundingBox();
    assert.ok(width > 2 * height, name);
  }
  await page.keyboard.press('Delete');
  const [left, top, right, bottom] = extentIn(
    savedPicture(await download(page), 2),
    [0, 60, 400, 500],
    (red) => red < 150,
  );
  assert.ok(bottom - top > 110 && right - left < 14);
});

test('mistakes of the host are named', async () => {
  const page = await kit.edit({ editable: 'stamp' });
  const messages = await page.evaluate(() =>
    Promise.all(
      [
        window.viewer.sign(),
        window.viewer.placeStamp({ source: '/seal.png' }, { page: 99 }),
        window.viewer.placeStamp({ source: '/form.pdf' }),
      ].map((call) => call.catch(({ message }) => message)),
    ),
  );
  [/"ink" in the `editable`/, /from 1 to 12/, /picture cannot be read/].forEach((pattern, index) =>
    assert.match(messages[index], pattern),
  );
  await page.locator('.toast', { hasText: 'could not be read' }).waitFor();
});

test('the tap after a quick drag is not lost', async () => {
  const page = await kit.edit({ stamps: STAMPS.slice(0, 1) }, SMALL_PHONE);
  await button(page, 'Stamp').tap();
  const { x, y, width, height } = await page.locator('.placed').boundingBox();
  await (
    await fingers(page)
  ).drag([
    [
      [x + width / 2, y + height / 2],
      [40, 740],
    ],
  ]);
  await button(page, 'Note').tap();
  await until(page, 'tool', 'note');
});

test('control characters in pasted text do not stand in the way of saving', async () => {
  const page = await kit.edit({}, TALL);
  const pasted = '甲\v乙\u0002丙';
  for (const name of ['Full name', 'remarks']) await field(page, name).fill(pasted);
  for (const [tool, top] of [
    ['Text', 120],
    ['Note', 220],
  ]) {
    await button(page, tool).click();
    await page.mouse.click(...(await spot(page, 320, top)));
    await page.keyboard.insertText(pasted);
    await page.keyboard.press('Escape');
  }
  const { fields, marks } = await editsOf(page);
  assert.deepEqual(
    [fields.name, fields.remarks, ...marks.map(({ text }) => text)],
    ['甲 乙丙', ...Array(3).fill('甲\n乙丙')],
  );
  assert.deepEqual(savedKinds(await download(page)), ['FreeText', 'Text']);
});
