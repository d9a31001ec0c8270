// What becomes of edits: stored, set again, saved, printed, and never lost without a question.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import * as mupdf from 'mupdf';
import { button, choose, detailsOf, PHONE, property, saved, serve, set, SIX_PAGES } from '../viewer/harness.js';
import { download, editsOf, field, formFile, savedKinds, savedValues, useEditing } from './support.js';

/** The form, encrypted so that it may be filled in (bit 9) but not annotated (bit 6), or neither. */
function restricted(permissions) {
  const doc = mupdf.Document.openDocument(formFile(), 'application/pdf');
  const options = `encrypt=aes-128,owner-password=owner,permissions=${permissions}`;
  return serve(Buffer.from(doc.saveToBuffer(options).asUint8Array()));
}

const kit = useEditing({ '/fill-only.pdf': restricted(-3904 | 256), '/locked.pdf': restricted(-3904) });
const SIGNED = '/tests/specimens/signed/cms-sha256.pdf';
const WECHAT = 'Mozilla/5.0 (Linux; Android 13; wv) AppleWebKit/537.36 Chrome/116.0 Mobile MicroMessenger/8.0.47';
const NONE = { version: 1, fields: {}, marks: [] };
const LINE = {
  type: 'ink',
  page: 1,
  strokes: [
    [
      [20, 20],
      [90, 20],
    ],
  ],
  width: 8,
  color: '#ff0000',
  id: 'the host’s',
};
const STORED = { version: 1, fields: { name: '张三' }, marks: [LINE] };

const asksToStay = (page) =>
  page.evaluate(() => !window.dispatchEvent(new Event('beforeunload', { cancelable: true })));

test('edits that are set before the document survive keep-alive and a new worker, and go with their source', async () => {
  const page = await kit.edit({ edits: STORED });
  assert.equal(await field(page, 'Full name').inputValue(), '张三');
  assert.deepEqual([await property(page, 'unsaved'), await asksToStay(page)], [false, false]);
  // As a framework binds it.
  await page.evaluate(() =>
    window.viewer.addEventListener('edit', ({ detail }) => (window.viewer.edits = structuredClone(detail.edits))),
  );
  await field(page, 'code').pressSequentially('123');
  assert.deepEqual([await property(page, 'unsaved'), await asksToStay(page)], [true, true]);

  await page.evaluate(() => window.viewer.remove());
  await page.waitForFunction(() => !window.viewer.document);
  await page.evaluate(() => void document.body.append(window.viewer));
  assert.equal(await field(page, 'code').inputValue(), '123');
  const [worker] = page.workers();
  await Promise.all([
    worker.waitForEvent('close'),
    worker.evaluate(() => void setTimeout(() => reportError(new Error()))),
  ]);
  const bytes = await download(page);
  assert.deepEqual([savedValues(bytes).name, savedValues(bytes).code, savedKinds(bytes)], ['张三', '123', ['Ink']]);
  assert.deepEqual([await property(page, 'unsaved'), await asksToStay(page)], [false, false]);
  await button(page, 'Undo').click();
  assert.deepEqual(await editsOf(page), STORED);

  await page.evaluate(() => window.viewer.markSaved());
  await set(page, { src: SIX_PAGES });
  assert.deepEqual(await editsOf(page), NONE);
  assert.equal(await page.locator('.left').count(), 0);
  await set(page, { edits: STORED, src: '/form.pdf' });
  await page.locator('.placed').waitFor();
  assert.deepEqual(await editsOf(page), STORED);
});

test('unsaved edits wait behind a question when the host shows another file', async () => {
  const page = await kit.edit();
  await field(page, 'Full name').fill('李四');
  await set(page, { src: SIX_PAGES });
  await page.getByText('Your changes to “form.pdf” are not saved').waitFor();
  assert.deepEqual([await editsOf(page), await asksToStay(page)], [NONE, true]);
  // A framework's model is empty by now.
  await set(page, { src: '/form.pdf', edits: NONE });
  assert.equal(await field(page, 'Full name').inputValue(), '李四');
  assert.deepEqual(await page.evaluate(() => window.edited.map(({ edits }) => edits.fields.name)), ['李四', '李四']);
  assert.equal(await page.locator('.left').count(), 0);

  await set(page, { src: '' });
  const file = await saved(page, () => page.locator('.left').getByText('Download').click());
  assert.deepEqual([file.name, savedValues(file.bytes).name], ['form.pdf', '李四']);
  await page.locator('.left').waitFor({ state: 'detached' });
  assert.equal(await asksToStay(page), false);
});

test('bad edits are refused with their cause, and those before them stay', async () => {
  const page = await kit.edit({ edits: STORED });
  await assert.rejects(set(page, { edits: JSON.stringify(STORED) }), /Parse stored JSON first/);
  for (const [edits, message] of [
    [{ version: 2 }, 'edits.version is 2, and this release reads only 1.'],
    [{ fields: { nobody: 'x' } }, 'edits.fields["nobody"] is no field of this file.'],
    [{ fields: { agree: 'yes' } }, 'edits.fields["agree"] must be true or false.'],
    [{ marks: [LINE, { ...LINE, page: 13 }] }, 'edits.marks[1].page must be a number from 1 to 12.'],
    [{ marks: [null] }, 'edits.marks[0].type must be one of image, ink, text, note, highlight.'],
    [
      { marks: [{ type: 'image', page: 1, rect: [0, 0, 9, 9], source: '/seal.png' }] },
      'edits.marks[0].source must be a data: URL in base64, a Blob or bytes.',
    ],
    [
      { marks: [{ type: 'note', page: 1, rect: [500, 0, 520, 20], text: '' }] },
      'edits.marks[0].rect must lie on the page, which is 400 × 500.',
    ],
  ]) {
    await set(page, { edits });
    assert.deepEqual((await detailsOf(page, 'warning')).pop(), { code: 'invalid-edits', message });
    assert.deepEqual(await editsOf(page), STORED);
  }
  await page.getByText('could not be loaded').waitFor();
  // What `doc.save` takes is taken here too, and comes back as JSON.
  await page.evaluate(async (line) => {
    const source = await (await fetch('/seal.png')).blob();
    const seal = { type: 'image', page: 1, rect: [0, 0, 90, 90], source, rotation: -90 };
    const ink = { ...line, strokes: [[], ...line.strokes], color: '#f00', width: null };
    window.viewer.edits = { fields: { agree: 'Yes' }, marks: [seal, ink] };
  }, LINE);
  await page.waitForFunction(() => typeof window.viewer.edits.marks[0].source === 'string');
  const stored = await editsOf(page);
  assert.deepEqual([stored.fields, stored.marks[0].rotation], [{ agree: true }, 270]);
  await set(page, { edits: null });
  await set(page, { edits: stored });
  await page.locator('.pictured img').waitFor();
  const file = await saved(page, () => page.evaluate(() => window.viewer.download({ as: 'edited' })));
  assert.deepEqual(savedKinds(file.bytes), ['Stamp', 'Ink']);
  await set(page, { edits: null });
  assert.deepEqual([await editsOf(page), await field(page, 'Full name').inputValue()], [NONE, '']);
});

test('Download and Print have the edits, the original stays on offer, and `deny` holds', async () => {
  const page = await kit.edit({ edits: STORED, editable: '' });
  const original = formFile();
  assert.ok((await download(page)).subarray(0, original.length).equals(original));
  assert.ok((await saved(page, () => choose(page, 'Download the original'))).bytes.equals(original));
  const printed = await page.evaluate(async () => {
    window.print = () => undefined;
    await window.viewer.print({ from: 1, to: 1 });
    const canvas = document.documentElement.lastElementChild.shadowRoot.querySelector('canvas');
    return [...canvas.getContext('2d').getImageData((50 * 300) / 72, (20 * 300) / 72, 1, 1).data];
  });
  assert.deepEqual(printed, [255, 0, 0, 255]);
  await set(page, { deny: 'download' });
  assert.equal(await page.evaluate(() => window.viewer.download({ as: 'edited' })), null);
  await button(page, 'More').click();
  assert.equal(await page.getByText('Download the original').count(), 0);
});

test('a character that cannot be saved leads back to its field', async () => {
  const page = await kit.edit({ edits: { fields: { name: 'a', last: '\u{10fffd}' } } });
  await button(page, 'Download').click();
  await page.locator('.toast', { hasText: 'This entry cannot be saved' }).waitFor();
  assert.equal(await property(page, 'page'), 12);
});

test('in WeChat the hook gets the file, and without one the guide does not send the reader away', async () => {
  const page = await kit.edit({ publicUrl: 'https://example.com/form.pdf' }, { ...PHONE, userAgent: WECHAT });
  await field(page, 'Full name').fill('王五');
  await button(page, 'Download').tap();
  await page.getByText('Your changes are only in this page').waitFor();
  assert.equal(await page.getByText(/Open in Browser|example\.com/).count(), 0);
  assert.equal(await property(page, 'unsaved'), true);
  const { url, bytes } = await page.evaluate(async () => {
    let got;
    window.viewer.save = (file) => (got = { url: file.url, bytes: [...file.bytes] });
    await window.viewer.download({ as: 'edited' });
    return got;
  });
  assert.deepEqual([url, savedValues(Buffer.from(bytes)).name], [undefined, '王五']);
  assert.equal(await property(page, 'unsaved'), false);
});

test('a signed file is changed only after the reader is told what becomes of its signature', async () => {
  const page = await kit.edit({ src: SIGNED });
  await button(page, 'Pen').click();
  await page.getByRole('dialog', { name: 'This file has a digital signature' }).getByText('Cancel').click();
  assert.equal(await property(page, 'tool'), null);
  await set(page, { edits: { marks: [LINE] } });
  await button(page, 'Download').click();
  const { bytes } = await saved(page, () => button(page, 'Continue').click());
  const original = readFileSync(new URL(`../..${SIGNED}`, import.meta.url));
  assert.ok(bytes.length > original.length && bytes.subarray(0, original.length).equals(original));
  await button(page, 'Pen').click();
  await page.getByText('Draw on the page').waitFor();

  await set(page, { src: '/tests/specimens/signed/ses4.ofd', edits: { marks: [LINE] } });
  await page.locator('.placed').waitFor();
  await button(page, 'Download').click();
  await page.getByText('a PDF copy that has no digital signature').waitFor();
  const copy = await saved(page, () => button(page, 'Continue').click());
  assert.equal(copy.name, 'ses4.pdf');
});

test('a file’s permissions take away what they forbid, and say so', async () => {
  const page = await kit.edit({ src: '/fill-only.pdf' });
  await page.getByText('allows only filling in').waitFor();
  await field(page, 'Full name').fill('赵六');
  assert.equal(await button(page, 'Pen').count(), 0);
  assert.equal(await page.evaluate(() => window.viewer.sign()), null);
  assert.equal(savedValues(await download(page)).name, '赵六');
  await set(page, { edits: STORED });
  assert.match((await detailsOf(page, 'warning')).pop().message, /edits.marks must be empty/);
  await set(page, { src: '/locked.pdf' });
  await page.getByText('permissions do not allow changes').waitFor();
  assert.equal(await page.locator('.widget.live, .edit-bar:visible').count(), 0);
});
