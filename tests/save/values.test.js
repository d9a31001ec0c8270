// doc.save({ fields }), as other engines see its result.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { fontOf, LEFT_HALF, tablesOf } from '../fonts/font-file.js';
import { withDocument } from '../pdf/support.js';
import { stream } from '../support/pdf.js';
import { bytesOf, difference, pdfiumPages } from '../write/pdfium.js';
import { formOf, VALUES } from './forms.js';
import { fieldsOf, mupdfPage, picturesOf, saved, startsWith, storedValues, valuesOf } from './support.js';

const FORM = formOf();
const STORED = { ...VALUES, agree: '/Agreed', bare: '/Yes', pay: '/1' };
const SHOWN = [VALUES.name, VALUES.address, '200120', 'A-17', '甲方公司', '乙方', '上海', 'ef', '两处两处'];
const plain = (text) => text.replace(/\s/g, '');
const inside = ([left, top, right, bottom]) => [left + 2, top + 2, right - 2, bottom - 2];

const PAGES = {
  'an upright page': {},
  'a turned page': { page: '/Rotate 90' },
  'a cropped page, upside down': { page: '/Rotate 180 /CropBox [10 100 295 395]' },
  'a form that asks for new appearances': { form: '/NeedAppearances true' },
};

for (const [name, options] of Object.entries(PAGES)) {
  test(`values are stored, and show in their widgets: ${name}`, async () => {
    const form = formOf(options);
    const file = await saved(form, { fields: VALUES });
    assert.ok(startsWith(file, form));
    const [stored, ours] = [await storedValues(file), await valuesOf(file)];
    assert.deepEqual(
      [stored, ours],
      [
        { ...stored, ...STORED },
        { ...ours, ...VALUES },
      ],
    );
    const { text } = mupdfPage(file);
    for (const shown of SHOWN) assert.ok(text.includes(plain(shown)), shown);

    const [pictures, fields] = [await picturesOf(file), await fieldsOf(form)];
    for (const { name, widgets } of fields.filter(({ name }) => name in VALUES)) {
      for (const { rect, onValue } of widgets)
        for (const picture of pictures) assert.equal(picture.share(inside(rect)) > 0, onValue !== '现金', name);
    }

    const flat = await saved(form, { fields: VALUES, flatten: true });
    assert.deepEqual([await storedValues(flat), await fieldsOf(flat), mupdfPage(flat).widgets], [{}, [], 0]);
    const [page] = await pdfiumPages(flat);
    for (const shown of ['张三', '甲方公司', 'A-17']) assert.ok(page.text.includes(shown), shown);
    for (const picture of await picturesOf(flat)) assert.ok(difference(picture, pictures[0]) < 0.003);
  });
}

test('saving leaves the document as it was, and a saved file can be saved again', () =>
  withDocument(FORM, async (doc) => {
    const [first, again] = await Promise.all([1, 2].map(() => doc.save({ fields: VALUES }).then(bytesOf)));
    assert.ok(first.equals(again));
    assert.equal((await doc.fields())[0].value, 'Old');
    assert.ok((await bytesOf(await doc.save())).equals(FORM));

    const cleared = { name: '李四', agree: false, pay: '', city: '', goods: [] };
    const second = await saved(first, { fields: cleared });
    assert.ok(startsWith(second, first));
    const stored = await storedValues(second);
    assert.deepEqual(stored, { ...stored, ...STORED, ...cleared, agree: '/Off', pay: '/Off' });
    assert.doesNotMatch(mupdfPage(second).text, /张三/);
    await picturesOf(second);
  }));

test('a password is neither stored nor drawn', async () => {
  const file = await saved(FORM, { fields: { secret: 'hunter2' } });
  assert.equal((await storedValues(file)).secret, undefined);
  assert.ok(!file.includes('hunter2'));
  assert.match(mupdfPage(file).text, /\*{7}/);
});

test('text that is too long for its field is set smaller, not cut off', async () => {
  const fields = { name: `${'长'.repeat(40)}尾`, address: `${'址'.repeat(300)}末` };
  const { text } = mupdfPage(await saved(FORM, { fields }));
  for (const value of Object.values(fields)) assert.ok(text.includes(value));
});

test('text that is too tall for its field is set smaller, not cut off', async () => {
  const pictureAt = async (size) => {
    const fields = [{ at: [20, 380, 200, 388], entries: `/FT /Tx /T (a) /DA (/Helv ${size} Tf)` }];
    return mupdfPage(await saved(formOf({ fields }), { fields: { a: '王 1,700' } })).picture;
  };
  assert.ok((await pictureAt(24)).data.equals((await pictureAt(8)).data));
  assert.ok(!(await pictureAt(6)).data.equals((await pictureAt(8)).data));
});

test("a field's own font is used only where its codes can be trusted", async () => {
  const block = stream(fontOf(tablesOf({ family: 'Block', characters: '1', box: LEFT_HALF })));
  const inkWith = async (entries) => {
    const descriptor = '/FontDescriptor << /Flags 32 /FontFile2 40 0 R >>';
    const font = `<< /Type /Font /Subtype /TrueType /FirstChar 49 /Widths [1000] ${descriptor} ${entries} >>`;
    const own = `/DA (/F 30 Tf) /DR << /Font << /F ${font} >> >>`;
    const form = formOf({ fields: [{ at: [0, 360, 40, 400], entries: `/FT /Tx /T (a) ${own}` }], more: [block] });
    return mupdfPage(await saved(form, { fields: { a: '1' } })).picture.share([0, 0, 40, 40]);
  };
  assert.ok((await inkWith('/BaseFont /Block /Encoding /WinAnsiEncoding')) > 0.15);
  for (const entries of ['/BaseFont /Block', '/BaseFont /ABCDEF+Block /Encoding /WinAnsiEncoding']) {
    const ink = await inkWith(entries);
    assert.ok(ink > 0.02 && ink < 0.1, entries);
  }
});

test('XFA data and rich text, which would hide a new value, are removed', async () => {
  const fields = [{ at: [20, 20, 200, 40], entries: '/FT /Tx /T (a) /V (Old) /RV (<p>Old</p>)' }];
  const form = formOf({ fields, form: '/XFA 40 0 R', more: [stream('<xdp/>')] });
  const update = (await saved(form, { fields: { a: 'New' } })).subarray(form.length).toString('latin1');
  assert.match(update, /\/AcroForm <<\/Fields/);
  assert.doesNotMatch(update, /\/XFA|\/RV/);
});

test('flattening draws in the right place after content that leaves its state changed', async () => {
  const [expected] = await picturesOf(await saved(FORM, { fields: VALUES, flatten: true }));
  for (const content of ['2 0 0 2 0 0 cm', '2 0 0 2 0 0 cm q q 0 0 1 1 re W n', 'Q Q 2 0 0 2 0 0 cm']) {
    const flat = await saved(formOf({ content }), { fields: VALUES, flatten: true });
    assert.ok(difference((await pdfiumPages(flat, 2))[0].picture, expected) < 0.003, content);
  }
});

test('a wrong value is refused with its field and its cause', () =>
  withDocument(FORM, async (doc) => {
    for (const [field, value, message] of [
      ['nmae', 'a', /not in this document/],
      ['number', 'B', /read-only/],
      ['code', '1234567', /at most 6 characters, not 7/],
      ['city', '广州', /no option "广州".*"bj", "sh"/],
      ['goods', ['a', 'z'], /no option "z"/],
      ['city', ['bj', 'sh'], /one of its options/],
      ['pay', 'cheque', /no option "cheque"/],
      ['agree', 'perhaps', /true or false/],
      ['name', true, /takes a string/],
      ['name', 12, /takes a string/],
      ['reset', 'x', /button/],
      ['name', 'a\0b', /control character/],
      ['name', 'a\u{10fffd}', /no font has.*U\+10FFFD/],
      ['name', 'שלום', /cannot be laid out/],
    ])
      await assert.rejects(doc.save({ fields: { [field]: value } }), { code: 'invalid-edits', field, message });
    const unchanged = Object.fromEntries((await doc.fields()).map(({ name, value }) => [name, value]));
    assert.deepEqual(await valuesOf(await doc.save({ fields: unchanged })), unchanged);
  }));
