// Font dictionaries and programs as producers really write them. Each is compared with a tidy file for the same page.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { fontOf, LEFT_HALF, tablesOf } from '../fonts/font-file.js';
import { cell, cidFont, filledHalf, look, rowsPage, simpleFont, utf16 } from '../fonts/pages.js';
import { stream } from '../support/pdf.js';
import { codesOf, hex } from './support.js';

const TABLES = tablesOf({ family: 'Block', characters: 'A', box: LEFT_HALF });

async function assertSame(found, expected) {
  const [one, other] = [await look(found), await look(expected)];
  assert.deepEqual(codesOf(one), []);
  assert.equal(one.text, other.text);
  assert.ok(one.picture.data.equals(other.picture.data));
}

async function assertOwnGlyph(font, codes, program) {
  const seen = await look(rowsPage([[font, codes]], [stream(program)]));
  assert.equal(filledHalf(seen.picture, cell(0)), 'left');
  assert.deepEqual(codesOf(seen), []);
}

const CHARS = '3 beginbfchar <0001> <53d1> <0002> <7968> <0003> <0031> endbfchar';
for (const [fault, map] of Object.entries({
  'an empty entry': CHARS.replace('<0002>', '<0009> <> <0002>'),
  'a name for an entry': CHARS.replace('<0002>', '<0009> /space <0002>'),
  'a list that is too short': '1 beginbfrange <0001> <0009> [<53d1> <7968> <0031>] endbfrange',
  'a list that is too long': '2 beginbfrange <0001> <0002> [<53d1> <7968> <41>] <0003> <0004> <0031> endbfrange',
  'an uneven code space': `1 begincodespacerange <00> <ffff> endcodespacerange ${CHARS}`,
  'an unknown base': `/Adobe-Identity-UCS usecmap ${CHARS}`,
  'no end': CHARS.replace('endbfchar', '% <0001> <0041>'),
})) {
  test(`a ToUnicode map with ${fault} keeps its other entries`, async () => {
    const font = cidFont('SimSun', { encoding: '/Identity-H', ordering: 'Identity', font: '/ToUnicode 5 0 R' });
    const seen = await look(rowsPage([[font, '000100020003']], [stream(map)]));
    assert.deepEqual([seen.text.trim(), codesOf(seen)], ['发票1', []]);
  });
}

const widths = (last, width) => `/FirstChar 0 /LastChar ${last} /Widths [${`${width} `.repeat(last + 1)}]`;
for (const [name, entries] of Object.entries({
  'no widths': '',
  'widths for ASCII only': widths(126, 500),
  'a whole em for each byte': widths(255, 1000),
})) {
  test(`GBK in a simple font with ${name} is evenly spaced`, () => {
    const page = (stated) => rowsPage([['5 0 R', 'b7a2c6b13132']], [simpleFont('#CB#CE#CC#E5', stated)]);
    return assertSame(page(entries), page(widths(255, 500)));
  });
}

test("GBK's private-use codes give the characters that Unicode has since taken in", () =>
  assertSame(...['\ue863\ue844', '䶮䜣'].map((text) => rowsPage([[cidFont('SimSun'), utf16(text)]]))));

test('a font that is only named goes by its collection, though ToUnicode names an identity', () => {
  const font = cidFont('SimSun', { encoding: '/Identity-H', font: '/ToUnicode /Identity-H' });
  return assertSame(rowsPage([[font, '03ac03ad']]), rowsPage([[cidFont('SimSun'), utf16('啊阿')]]));
});

test('a program of null is none, not a damaged one', () => {
  const page = (cid) => rowsPage([[cidFont('SimSun', { cid }), utf16('发票')]]);
  return assertSame(page('/FontDescriptor << /FontFile2 null >>'), page(''));
});

const CFF = tablesOf({ family: 'Block', characters: 'A', box: LEFT_HALF, cff: true })['CFF '];
const BY_NAME = fontOf({ ...TABLES, cmap: hex('0000 0001 0003 0001 0000000c 0006 000c 0000 0020 0001 0001') });
for (const [subtype, key, program] of [
  ['Type1', 'FontFile2', BY_NAME],
  ['TrueType', 'FontFile3', BY_NAME],
  ['TrueType', 'FontFile3', CFF],
]) {
  test(`a ${subtype} font may have ${program === CFF ? 'CFF' : 'TrueType'} outlines in ${key}`, async () => {
    const descriptor = `/FontDescriptor << /Flags 32 /${key} 6 0 R >>`;
    const font = `<< /Subtype /${subtype} /BaseFont /Block /Encoding /WinAnsiEncoding ${descriptor} >>`;
    const seen = await look(rowsPage([['5 0 R', '20']], [font, stream(program)]));
    assert.deepEqual([filledHalf(seen.picture, cell(0)), codesOf(seen)], ['left', []]);
  });
}

test("a program may lack its last table's padding", () => {
  const { glyf, head, hhea, hmtx, loca, maxp } = TABLES;
  const cid = '/FontDescriptor << /Flags 4 /FontFile2 5 0 R >>';
  const font = cidFont('Block', { encoding: '/Identity-H', ordering: 'Identity', cid });
  return assertOwnGlyph(font, '0001', fontOf({ glyf, head, hhea, hmtx, loca, maxp }).subarray(0, -2));
});

test('a ticked or crossed box of Wingdings is not drawn empty', async () => {
  const seen = await look(rowsPage(['fe', 'fd'].map((code) => [simpleFont('Wingdings', widths(255, 891)), code])));
  assert.deepEqual([seen.text.trim().split(/\s+/), codesOf(seen)], [['☑', '☒'], []]);
  for (const top of [0, 60]) assert.ok(seen.picture.share([22, top + 18, 43, top + 44]) > 0.1);
});
