// Filters, object streams, layers for one purpose, and warnings that are raised only if something may be missing.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { brotliCompressSync, deflateSync } from 'node:zlib';
import { cidFont, look, rowsPage, simpleFont, utf16 } from '../fonts/pages.js';
import { onePage, pdfOf, stream } from '../support/pdf.js';
import { BLACK, BLUE, codesOf, form, HELVETICA, hex, RED, testPages, WHITE, withDocument } from './support.js';

const edit = (bytes, from, to) => Buffer.from(bytes.toString('latin1').replace(from, to), 'latin1');
const LEFT = '0 0 100 200 re f';
const ON_LEFT = [[50, 100, BLACK], [150, 100, WHITE]]; // prettier-ignore
const TEXT = { resources: `/Font << /F ${HELVETICA} >>` };
const pictured = (entries) =>
  onePage('200 0 0 200 0 0 cm /I Do', {
    resources: '/XObject << /I 5 0 R >>',
    objects: [stream(hex('00ff'), `/Subtype /Image /Width 2 /Height 1 /BitsPerComponent 8 /ColorSpace /G ${entries}`)],
  });

// prettier-ignore
testPages({
  'the Brotli filter': { pdf: onePage(stream(brotliCompressSync(LEFT), '/Filter /BrotliDecode')), places: ON_LEFT },
  'a stream with neither endstream nor endobj': { pdf: edit(onePage(LEFT), 'endstream\nendobj', ' '.repeat(16)), places: ON_LEFT },
  'spacing that is set inside an array of text': { pdf: onePage(`${LEFT} BT /F 9 Tf [(a) 0 Tc (b)] TJ ET`, TEXT), places: ON_LEFT },
  'an inline image whose data spells EI': {
    pdf: onePage(`q 9 0 0 9 0 0 cm BI /W 4 /H 1 /BPC 8 /CS /G ID  EI \nEI Q ${LEFT}`),
    places: ON_LEFT,
  },
  'an image is smoothed if it asks to be': { pdf: pictured('/Interpolate true'), places: [[75, 100, [64, 64, 64]]], tolerance: 30 },
  'the ink called None leaves no mark': {
    pdf: onePage(`${LEFT} /N cs 1 scn 0 0 200 200 re f`, { resources: '/ColorSpace << /N [/Separation /None /DeviceGray << /FunctionType 2 /N 1 /C1 [0.5] >>] >>' }),
    places: ON_LEFT,
  },
  'marks under a clip go on knocking each other out': {
    pdf: onePage('/X Do', {
      resources: '/XObject << /X 5 0 R >> /ExtGState << /G << /ca 0.5 >> >>',
      objects: [form('/G gs 9 9 180 180 re W n 0 0 120 200 re f 80 0 120 200 re f', '/Group << /S /Transparency /K true >>')],
    }),
    places: [[100, 100, [128, 128, 128]]],
  },
  'an undefined graphics state over small text and rules hides nothing': {
    pdf: onePage(`${LEFT} /G gs 0 0 m 9 9 l S BT /F 9 Tf (a) Tj ET`, TEXT),
    places: ON_LEFT,
  },
  'nor does a box with nothing under it': { pdf: onePage(`BT /F 9 Tf 120 9 Td (1) Tj ET /G gs ${LEFT}`, TEXT), places: ON_LEFT },
  'a box over text may': { pdf: onePage(`BT /F 9 Tf 9 9 Td (1) Tj ET /G gs ${LEFT}`, TEXT), places: ON_LEFT, warnings: ['damaged'] },
  ...Object.fromEntries(['ca', 'BM', 'SMask'].map((key) => [`so may one whose ${key} is lost`, {
    pdf: onePage(`BT /F 9 Tf 9 9 Td (1) Tj ET /G gs ${LEFT}`, { resources: `${TEXT.resources} /ExtGState << /G << /${key} 99 0 R >> >>` }),
    places: ON_LEFT,
    warnings: ['damaged'],
  }])),
  'an undefined colour space is told by its components': { pdf: onePage(`/C cs 1 0 0 sc ${LEFT}`), places: [[50, 100, RED]] },
  'unless there is one, which may be a tint': { pdf: onePage(`/C cs 1 sc ${LEFT}`), places: ON_LEFT, warnings: ['damaged'] },
  'a missing font for invisible text is no loss': { pdf: onePage(`${LEFT} BT /F 9 Tf 3 Tr (a) Tj ET`), places: ON_LEFT },
  'nor is a missing object on a layer that is off': {
    pdf: onePage(`${LEFT} /OC /L BDC /X Do /S sh EMC`, {
      catalog: '/OCProperties << /D << /OFF [5 0 R] >> >>',
      resources: '/Properties << /L 5 0 R >>',
      objects: ['<< /Type /OCG >>'],
    }),
    places: ON_LEFT,
  },
});

test('an object stream past the limit is refused as too large', async () => {
  const packed = deflateSync(Buffer.alloc(129 << 20, ' ').fill('9 0 << /Type /Pages >>', 0, 22), { level: 1 });
  const objects = ['<< /Type /Catalog /Pages 9 0 R >>', stream(packed, '/Type /ObjStm /N 1 /First 4 /Filter /Fl')];
  await assert.rejects(
    withDocument(pdfOf(objects), () => {}),
    { code: 'too-large', message: /object stream of over 128 MB/ },
  );
});

test('layers and annotations that are meant for print show only there', () => {
  const pdf = onePage('/OC /S BDC 0 0 60 200 re f EMC /OC /P BDC 1 0 0 rg 70 0 60 200 re f EMC', {
    catalog:
      '/OCProperties << /D << /OFF [6 0 R] /AS [<< /Event /Print /Category [/Print] /OCGs [5 0 R 6 0 R] >>] >> >>',
    resources: '/Properties << /S 5 0 R /P 6 0 R >>',
    page: '/Annots [<< /Subtype /Stamp /F 36 /Rect [140 0 200 200] /AP << /N 7 0 R >> >>]',
    objects: [
      ...['OFF', 'ON'].map((state) => `<< /Type /OCG /Usage << /Print << /PrintState /${state} >> >> >>`),
      form('0 0 1 rg 0 0 200 200 re f'),
    ],
  });
  return withDocument(pdf, async (doc) => {
    const thirds = async (purpose) => {
      const { data } = await doc.renderTile(1, { scale: 1, x: 0, y: 100, width: 200, height: 1, purpose });
      return [30, 100, 170].map((x) => [...data.subarray(4 * x, 4 * x + 3)]);
    };
    assert.deepEqual(await thirds(), [BLACK, WHITE, WHITE]);
    assert.deepEqual(await thirds('print'), [WHITE, RED, BLUE]);
    assert.deepEqual(await thirds('screen'), [BLACK, WHITE, WHITE]);
  });
});

const GBK = { 黑体: 'badacce5', 方正: 'b7bdd5fd', 简体: 'bcf2cce5', 华文: 'bbaacec4', 汉仪: 'babad2c7', 思源: 'cbbcd4b4', 文泉驿正黑: 'cec4c8aae6e4d5fdbada', 等线: 'b5c8cfdf', _GBK: '5f47424b' }; // prettier-ignore
for (const name of [
  '方正 黑体',
  '方正 黑体 _GBK',
  '方正 黑体 简体',
  '华文 黑体',
  '汉仪 黑体',
  '思源 黑体',
  '文泉驿正黑',
  '等线',
]) {
  test(`a simple font named ${name.replaceAll(' ', '')} in GBK shows Chinese`, async () => {
    const spelt = name.replace(/\S+ ?/g, (word) => GBK[word.trim()].replace(/../g, '#$&'));
    const seen = await look(rowsPage([[simpleFont(spelt), 'b2e2cad4']]));
    assert.deepEqual([seen.text.trim(), codesOf(seen)], ['测试', []]);
  });
}

test('a wrong ToUnicode map does not change the glyphs of a collection', async () => {
  const font = cidFont('SimSun', { encoding: '/Identity-H', font: '/ToUnicode 5 0 R' });
  const misled = await look(rowsPage([[font, '03ac']], [stream('1 beginbfchar <03ac> <53d1> endbfchar')]));
  assert.ok(misled.picture.data.equals((await look(rowsPage([[cidFont('SimSun'), utf16('啊')]]))).picture.data));
});

test('a CMap may refer to another in the file', async () => {
  const cmaps = [stream('', '/UseCMap 6 0 R'), stream('/GBK-EUC-H usecmap')];
  assert.equal((await look(rowsPage([[cidFont('SimSun', { encoding: '5 0 R' }), 'cbb0']], cmaps))).text.trim(), '税');
});

test('an empty CMap that is named as a predefined one stands for it', async () => {
  const seen = await look(
    rowsPage([[cidFont('SimSun', { encoding: '5 0 R' }), 'cbb0']], [stream('', '/CMapName /GBK-EUC-H')]),
  );
  assert.deepEqual([seen.text.trim(), codesOf(seen)], ['税', []]);
});
