// One font for each strategy by which a code finds its glyph, named as in src/pdf/src/font.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { fontOf, LEFT_HALF, tablesOf } from '../fonts/font-file.js';
import { cell, cidFont, filledHalf, look, rowsPage, simpleFont, utf16 } from '../fonts/pages.js';
import { stream } from '../support/pdf.js';
import { codesOf, hex } from './support.js';

const [UNICODE, MAC, SYMBOL, OTHER] = ['0003 0001', '0001 0000', '0003 0000', '0003 0003'];
const [TEXT, SYMBOLS] = [32, 4];
const WINDOWS = '/Encoding /WinAnsiEncoding';
const named = (name) => `/Encoding << /Differences [65 /${name}] >>`;
const TABLES = tablesOf({ family: 'Block', characters: 'A', box: LEFT_HALF });
const NAMED_BLOCK = Buffer.concat([hex('0002 0000'), Buffer.alloc(28), hex('0002 0000 0102 05'), Buffer.from('block')]);
/** Glyph 1 is the block. There is no glyph 9, so a table that gives it must not be the one that decides. */
const [BLOCK, WRONG] = ['0001', '0009'];

/** Each table is its kind, one code, and that code's glyph. */
function cmapOf(tables) {
  const start = (at) => (4 + 8 * tables.length + 12 * at).toString(16).padStart(8, '0');
  const records = tables.map(([kind], at) => `${kind} ${start(at)}`);
  const bodies = tables.map(([, code, glyph = BLOCK]) => `0006 000c 0000 ${code} 0001 ${glyph}`);
  return hex(`0000 000${tables.length} ${records.join('')} ${bodies.join('')}`);
}

// prettier-ignore
for (const [name, [flags, encoding, code, ...tables]] of Object.entries({
  CharacterInUnicodeTable: [TEXT, WINDOWS, '80', [UNICODE, '20ac']],
  "CharacterInUnicodeTable, on Unicode's own platform": [TEXT, WINDOWS, '41', ['0000 0003', '0041']],
  CharacterInMacTable: [TEXT, WINDOWS, 'e9', [MAC, '008e']],
  CodeInSymbolTable: [TEXT, WINDOWS, '41', [SYMBOL, 'f041']],
  CodeInMacTable: [SYMBOLS, '', '01', [MAC, '0001']],
  CodeInMacTableIfUndecided: [TEXT, WINDOWS, '01', [MAC, '0001']],
  NameInPostTable: [TEXT, named('block'), '41', [UNICODE, '0020']],
  NumberInName: [TEXT, named('g1'), '41', [UNICODE, '0020']],
  CodeInUnicodeTable: [SYMBOLS, '', '41', [UNICODE, 'f041']],
  CodeInOtherTable: [SYMBOLS, '', '41', [OTHER, '0041']],
  WithoutTables: [SYMBOLS, '', '01'],
  'EncodedText puts the Mac table before the symbol table': [TEXT, WINDOWS, '41', [MAC, '0041'], [SYMBOL, 'f041', WRONG]],
  'EncodedSymbols puts the symbol table before the Mac table': [SYMBOLS, WINDOWS, '41', [MAC, '0041', WRONG], [SYMBOL, 'f041']],
  'EncodedSymbols starts with the Unicode table': [SYMBOLS, WINDOWS, '80', [SYMBOL, 'f080', WRONG], [UNICODE, '20ac']],
  'UnencodedText starts with the Unicode table': [TEXT, '', '41', [SYMBOL, 'f041', WRONG], [UNICODE, '0041']],
  'Symbols start with the symbol table': [SYMBOLS, '', '41', [SYMBOL, 'f041'], [UNICODE, '0041', WRONG]],
})) {
  test(`embedded TrueType: ${name}`, async () => {
    const font = simpleFont('Block', `${encoding} /FontDescriptor << /Flags ${flags} /FontFile2 5 0 R >>`);
    const seen = await look(rowsPage([[font, code]], [stream(fontOf({ ...TABLES, cmap: cmapOf(tables), post: NAMED_BLOCK }))]));
    assert.deepEqual([filledHalf(seen.picture, cell(0)), codesOf(seen)], ['left', []]);
  });
}

const MAPPED = '/ToUnicode 5 0 R';
const map = (code, text) => stream(`1 beginbfchar <${code}> <${utf16(text)}> endbfchar`);
const arial = (entries) => simpleFont('Arial', entries);
const identity = (name, more) => cidFont(name, { encoding: '/Identity-H', ordering: 'Identity', ...more });
const plain = (code) => [arial(WINDOWS), code];
const song = (text) => [cidFont('SimSun'), utf16(text)];
const byUnicode = (text) => [identity('Arial', { font: '/ToUnicode /Identity-H' }), utf16(text)];
const inSymbol = (name) => [simpleFont('Symbol', named(name)), '41'];

// prettier-ignore
for (const [name, [row, expected, toUnicode]] of Object.entries({
  'simple: TextEncoding before ToUnicode': [[arial(`${named('B')} ${MAPPED}`), '41'], plain('42'), map('41', 'Z')],
  'simple: TextEncoding is StandardEncoding by default': [[arial(''), 'f1'], plain('e6')],
  'simple: SymbolEncoding': [[simpleFont('Symbol', ''), '61'], inSymbol('alpha')],
  'simple: ToUnicode where the encoding has no answer': [[arial(`${named('x1y')} ${MAPPED}`), '41'], plain('5a'), map('41', 'Z')],
  'simple: ToUnicode first for a subset that is gone': [[simpleFont('ABCDEF+Arial', MAPPED), '41'], plain('5a'), map('41', 'Z')],
  'simple: Latin1': [[arial(''), 'e4'], plain('e4')],
  'simple: CodeInName': [[arial(named('c65')), '41'], plain('41')],
  'simple: Blank': [[arial(''), '01'], plain('20')],
  'simple: BlankControl': [[simpleFont('Wingdings', ''), '01'], plain('20')],
  'composite: Encoding first for Public codes': [[cidFont('SimSun', { font: MAPPED }), utf16('发')], song('发'), map(utf16('发'), '票')],
  'composite: ToUnicode first for Private codes': [[identity('ABCDEF+SimSun', { ordering: 'GB1', font: MAPPED }), '03ac'], song('票'), map('03ac', '票')],
  'composite: CoreGlyphOrder': [[identity('Arial'), '0024'], byUnicode('A')],
  'composite: no ToUnicode for GlyphNumbers': [[identity('Arial', { cid: '/W [3 [278]]', font: MAPPED }), '0024'], byUnicode('A'), map('0024', '$')],
})) {
  test(`substitute for ${name}`, async () => {
    const [found, wanted] = [await look(rowsPage([row], toUnicode && [toUnicode])), await look(rowsPage([expected]))];
    assert.deepEqual(codesOf(found), []);
    assert.ok(found.picture.data.equals(wanted.picture.data));
  });
}
