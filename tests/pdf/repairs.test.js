// Faults of syntax and lost parts: each is mended, or else the page says that it is incomplete.
import { deflateSync } from 'node:zlib';
import { onePage, stream } from '../support/pdf.js';
import { BLACK, BLUE, form, hex, RED, testPages, WHITE } from './support.js';

const edit = (bytes, from, to) => Buffer.from(bytes.toString('latin1').replace(from, to), 'latin1');
const LEFT = '0 0 100 200 re f';
const halves = (left, right) => [[50, 100, left], [150, 100, right]]; // prettier-ignore
const ON_LEFT = halves(BLACK, WHITE);
const ON_RIGHT = halves(WHITE, BLACK);

for (const [number, places] of [
  ['1.0E2', ON_RIGHT],
  ['6.1e-17', ON_LEFT],
  ['100.0.3', ON_RIGHT],
  ['100,5', ON_RIGHT],
  ['--5', ON_LEFT],
  ['0.-5', ON_LEFT],
]) {
  const matrix = `1 0 0 1 ${number} 0`;
  const objects = [form(LEFT, `/Matrix [${matrix}]`)];
  testPages({
    [`${number} is a number in an instruction`]: { pdf: onePage(`${matrix} cm ${LEFT}`), places },
    [`${number} does not cost a page`]: { pdf: onePage(LEFT, { page: `/ArtBox [${number} 0 9 9]` }), places: ON_LEFT },
  });
  const pdf = onePage('/X Do', { resources: '/XObject << /X 5 0 R >>', objects });
  testPages({ [`${number} is a number in a dictionary`]: { pdf, places } });
}

/** Adds a seal on the right, in a revision whose page and annotation are in an object stream. */
function sealed(original) {
  const page = '<< /Type /Page /Parent 2 0 R /MediaBox [0 0 200 200] /Contents 4 0 R /Annots [5 0 R] >>';
  const seal = '<< /Subtype /Stamp /Rect [100 0 200 200] /AP << /N 6 0 R >> >>';
  const index = `3 0 5 ${page.length} `;
  let text = original.toString('latin1');
  const add = (number, object) => {
    const start = text.length;
    text += `${number} 0 obj\n${object.toString('latin1')}\nendobj\n`;
    return start;
  };
  const written = (start) => `01 ${start.toString(16).padStart(4, '0')} 00`;
  const look = add(6, form('1 0 0 rg 0 0 200 200 re f'));
  const pack = add(7, stream(deflateSync(index + page + seal), `/Type /ObjStm /N 2 /First ${index.length} /Filter /FlateDecode`)); // prettier-ignore
  const entries = `/Type /XRef /W [1 2 1] /Index [3 1 5 3] /Size 9 /Root 1 0 R /Prev ${text.indexOf('xref')}`;
  const table = add(8, stream(hex(`02 0007 00 02 0007 01 ${written(look)} ${written(pack)}`), entries));
  return Buffer.from(`${text}startxref\n${table}\n%%EOF\n`, 'latin1');
}

const pictured = (data, entries) =>
  onePage('200 0 0 200 0 0 cm /I Do', {
    resources: '/XObject << /I 5 0 R >>',
    objects: [stream(data, `/Subtype /Image /Width 2 /Height 1 /BitsPerComponent 8 ${entries}`)],
  });
const RED_BLUE = hex('ff0000 0000ff');
const FLATE_RGB = '/ColorSpace /DeviceRGB /Filter /FlateDecode';
const wronglySummed = (data) => Buffer.concat([deflateSync(data).subarray(0, -4), hex('01020304')]);

// prettier-ignore
testPages({
  'a byte order mark before instructions is no damage': { pdf: onePage(`\xef\xbb\xbf${LEFT}`), places: ON_LEFT },
  'a transform that lacks a number is damage': { pdf: onePage(`1 0 0 1 NaN 0 cm ${LEFT}`), places: ON_LEFT, warnings: ['damaged'] },
  'so is an inline image with no end': { pdf: onePage(`${LEFT} BI /W 1 /H 1 /BPC 8 /CS /G ID x`), places: ON_LEFT, warnings: ['damaged'] },
  'a reference may have the wrong generation': { pdf: edit(onePage(LEFT), '4 0 R', '4 1 R'), places: ON_LEFT },
  'and so may an object': { pdf: edit(onePage(LEFT), '4 0 obj', '4 1 obj'), places: ON_LEFT },
  'and a page': { pdf: edit(onePage(LEFT), '3 0 R', '3 2 R'), places: ON_LEFT },
  'a seal may come in a compressed revision': { pdf: sealed(onePage(LEFT)), places: halves(BLACK, RED) },
  'it stays when every offset is wrong': { pdf: edit(sealed(onePage(LEFT)), '\n', '\n%padding\n'), places: halves(BLACK, RED) },
  'and when only one is': { pdf: edit(sealed(onePage(LEFT)), /(f \n.*\n)\d+/, (_, before) => before + '20'.padStart(10, '0')), places: halves(BLACK, RED) },
  'a lost list of annotations is damage': { pdf: onePage(LEFT, { page: '/Annots 9 0 R' }), places: ON_LEFT, warnings: ['damaged'] },
  'a list of null is not': { pdf: onePage(LEFT, { page: '/Annots 5 0 R', objects: ['null'] }), places: ON_LEFT },
  'an image says that it has lost its mask': { pdf: pictured(RED_BLUE, '/ColorSpace /DeviceRGB /SMask 9 0 R'), places: halves(RED, BLUE), warnings: ['image'] },
  'or its profile': { pdf: pictured(RED_BLUE, '/ColorSpace [/ICCBased 9 0 R]'), places: [], warnings: ['image'] },
  'or its palette': { pdf: pictured(hex('00 01'), '/ColorSpace [/Indexed /DeviceRGB 1 9 0 R]'), places: [], warnings: ['image'] },
  'a palette may be shorter than it claims': { pdf: pictured(hex('00 01'), '/ColorSpace [/Indexed [/CalRGB << >>] 255 <ff0000 0000ff>]'), places: halves(RED, BLUE) },
  'a wrong checksum alone is forgiven': { pdf: pictured(wronglySummed(RED_BLUE), FLATE_RGB), places: halves(RED, BLUE) },
  'so is a wrong size alone': { pdf: pictured(deflateSync(hex('ff0000 0000ff 00')), FLATE_RGB), places: halves(RED, BLUE) },
  'together they mean a corrupt image': { pdf: pictured(wronglySummed(hex('ff0000 0000ff 00')), FLATE_RGB), places: [], warnings: ['image'] },
});
