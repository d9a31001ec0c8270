// doc.fields() and doc.editability(), and pages drawn for filling.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { withDocument } from '../pdf/support.js';
import { manyPages } from '../support/pdf.js';
import { Picture } from '../support/picture.js';
import { specimenBytes } from '../support/specimens.js';
import { FIELDS, formOf } from './forms.js';
import { editabilityOf, fieldsOf, saved, storedValues, valuesOf } from './support.js';

const byName = async (bytes) => Object.fromEntries((await fieldsOf(bytes)).map((field) => [field.name, field]));
const text = (name, at, entries = '') => ({ at, entries: `/FT /Tx /T (${name}) ${entries}` });
const button = (state, left) => ({
  at: [left, 10, left + 10, 20],
  entries: `/AS /Off /AP << /N << /${state} 5 0 R /Off 6 0 R >> >>`,
});

test('buttons whose states are single characters in GBK have their Chinese values', async () => {
  for (const [states, values] of [
    [
      ['#C4#D0', '#C5#AE'],
      ['男', '女'],
    ],
    [
      ['#CA#C7', '#B7#F1', 'NA'],
      ['是', '否', 'NA'],
    ],
    [
      ['OP#C7#C3O', '#C3#A9'],
      ['OPÇÃO', 'é'],
    ],
  ]) {
    const kids = states.map((state, index) => button(state, 20 * index));
    const form = formOf({ fields: [{ entries: '/FT /Btn /T (a) /Ff 32768', kids }] });
    assert.deepEqual(
      (await byName(form)).a.options.map(({ value }) => value),
      values,
    );
    assert.equal((await valuesOf(await saved(form, { fields: { a: values[1] } }))).a, values[1]);
  }
});

test('each field has its type, value and properties', async () => {
  const fields = await byName(formOf());
  const expected = {
    name: { type: 'text', label: '姓名', value: 'Old', defaultValue: 'Nobody', required: true, readOnly: false },
    address: { multiline: true, value: '' },
    code: { comb: true, maxLength: 6 },
    secret: { password: true },
    number: { readOnly: true, value: 'A-17' },
    'party.buyer': { type: 'text' },
    'party.seller': { type: 'text' },
    agree: { type: 'checkbox', value: false, options: [] },
    bare: { type: 'checkbox', value: false },
    pay: { type: 'radio', value: '现金', options: ['现金', '转账'].map((value) => ({ value, label: value })) },
    city: {
      type: 'combo',
      editable: false,
      options: [
        { value: 'bj', label: '北京' },
        { value: 'sh', label: '上海' },
      ],
    },
    goods: { type: 'list', multiple: true, value: [] },
    twice: { scripted: true },
    reset: { type: 'button', resets: ['name', 'party.buyer', 'party.seller'] },
  };
  assert.deepEqual(Object.keys(fields), Object.keys(expected));
  for (const [name, properties] of Object.entries(expected))
    assert.deepEqual(fields[name], { ...fields[name], ...properties });
  assert.deepEqual(fields['party.buyer'].widgets, [
    {
      ...{ page: 1, rect: [200, 10, 290, 30], onValue: null, rotation: 0, tabIndex: 5, caption: null },
      ...{ fontSize: 12, align: 'right', color: '#000000', background: '#f2f2ff', borderColor: '#999999' },
    },
  ]);
  assert.equal(fields['party.seller'].widgets[0].rotation, 270);
  assert.deepEqual(
    fields.pay.widgets.map(({ onValue }) => onValue),
    ['现金', '转账'],
  );
  assert.equal(fields.twice.widgets.length, 2);
  assert.equal(fields.reset.widgets[0].caption, 'Reset');
});

test('widgets are placed on the page as displayed', async () => {
  const { name } = await byName(formOf({ page: '/Rotate 90 /CropBox [10 100 300 400] /UserUnit 2' }));
  const [{ rect, rotation, fontSize }] = name.widgets;
  assert.deepEqual({ rect, rotation, fontSize }, { rect: [540, 20, 580, 340], rotation: 90, fontSize: 24 });
});

test('the tab order follows rows, columns, the structure or the annotations', async () => {
  const fields = [
    text('d', [100, 10, 150, 30]),
    text('b', [100, 52, 150, 72]),
    text('c', [10, 10, 60, 30]),
    text('a', [10, 50, 60, 70]),
  ];
  const catalog = `/StructTreeRoot << /K [${[9, 10, 7, 8].map((id) => `<< /K << /Obj ${id} 0 R >> >>`).join(' ')}] >>`;
  for (const [page, order] of Object.entries({
    '': 'dbca',
    '/Tabs /R': 'abcd',
    '/Tabs /C': 'acbd',
    '/Tabs /S': 'cadb',
  })) {
    const found = await fieldsOf(formOf({ fields, page, catalog }));
    found.sort((one, other) => one.widgets[0].tabIndex - other.widgets[0].tabIndex);
    assert.equal(found.map(({ name }) => name).join(''), order, page);
  }
});

test('hidden widgets are left out, and those that the form does not list are found', async () => {
  const fields = [text('hidden', [0, 0, 50, 20], '/F 2'), text('stray', [0, 30, 50, 50])];
  const { hidden, stray } = await byName(formOf({ fields, form: '/Fields [7 0 R]' }));
  assert.deepEqual([hidden.widgets.length, stray.widgets.length], [0, 1]);
});

test('a form that lists itself ends, and one with a lost field says so', async () => {
  const looped = formOf({ fields: [text('a', [0, 0, 50, 20], '/Parent 7 0 R /Kids [7 0 R]')] });
  assert.equal((await fieldsOf(looped)).length, 1);
  await withDocument(formOf({ fields: [FIELDS[0]], form: '/Fields [7 0 R 99 0 R]' }), async (doc) => {
    assert.equal((await doc.fields()).length, 1);
    assert.match(doc.warnings[0].message, /fields of the form/);
  });
});

test('buttons of one name turn on together only where the file says so', async () => {
  const group = (name, flags) => ({
    entries: `/FT /Btn /T (${name}) /Ff ${flags} /Opt [(x) (y) (x)]`,
    kids: [0, 1, 2].map((state) => button(state, 20 * state)),
  });
  const boxes = { entries: '/FT /Btn /T (boxes)', kids: [button('A', 100), button('B', 120)] };
  const form = formOf({ fields: [group('unison', 2 ** 15 + 2 ** 25), group('apart', 2 ** 15), boxes] });
  const fields = { unison: 'x', apart: '2', boxes: 'B' };
  const file = await saved(form, { fields });
  assert.deepEqual(await valuesOf(file), fields);
  assert.deepEqual(await storedValues(file), { unison: '/0', apart: '/2', boxes: '/B' });
  const states = file
    .subarray(form.length)
    .toString('latin1')
    .match(/(?<=\/AS \/)\w+/g);
  assert.deepEqual(states, ['0', 'Off', '2', 'Off', 'Off', '2', 'Off', 'B']);
});

test('a button keeps its value when the one before it is lost', async () => {
  const fields = [{ entries: '/FT /Btn /T (a) /Ff 32768 /Opt [(x) (y)] /Kids [null 8 0 R]', kids: [button(1, 0)] }];
  assert.deepEqual((await fieldsOf(formOf({ fields })))[0].options, [{ value: 'y', label: 'y' }]);
});

test('scripts and XFA are named, and other documents have no fields', async () => {
  assert.deepEqual(await editabilityOf(formOf()), {
    ...{ canFill: true, canMark: true, canFlatten: true, restrictedBy: null },
    ...{ savedAs: 'update', signatureEffects: null, scriptedFields: ['twice'], xfa: null },
  });
  assert.equal((await editabilityOf(formOf({ form: '/XFA 4 0 R' }))).xfa, 'hybrid');
  const dynamic = formOf({ fields: [], form: '/XFA 4 0 R' });
  assert.equal((await editabilityOf(dynamic)).xfa, 'only');
  await assert.rejects(saved(dynamic, { fields: { a: 'b' } }), /XFA/);
  for (const bytes of [manyPages(2), specimenBytes('ofd-digital.ofd')]) assert.deepEqual(await fieldsOf(bytes), []);
});

test('a page for filling keeps frames and read-only values, and shows no other value', () =>
  withDocument(formOf(), async (doc) => {
    const draw = async (purpose) => new Picture(await (await doc.pageImage(1, { scale: 2, purpose })).arrayBuffer(), 2);
    const [filling, screen] = [await draw('filling'), await draw('screen')];
    const [name, pay, number] = [
      [22, 12, 178, 28],
      [241, 75, 255, 89],
      [20, 160, 140, 180],
    ];
    for (const box of [name, pay]) assert.deepEqual([screen.share(box) > 0, filling.share(box)], [true, 0]);
    assert.ok(filling.share(number) > 0);
    assert.deepEqual(filling.at(100, 20), [242, 242, 255]);
  }));
