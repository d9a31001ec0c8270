// A form with a field of every kind, and a mark of every kind.
import { PNG } from 'pngjs';
import { pdfOf, stream } from '../support/pdf.js';

export const utf16 = (text) => `<FEFF${Buffer.from(text, 'utf16le').swap16().toString('hex')}>`;
const [PAGE, ON, OFF, FIRST] = [3, 5, 6, 7];
const FRAMED = '/MK << /BC [0.6] /BG [0.95 0.95 1] >>';
const states = (on) => `/AP << /N << /${on} ${ON} 0 R /Off ${OFF} 0 R >> >>`;

/** `entries` are a field's. `at` is its rectangle in the file; with `kids`, each of those has its own. */
export const FIELDS = [
  { at: [20, 370, 180, 390], entries: `/FT /Tx /T (name) /TU ${utf16('姓名')} /Ff 2 /V (Old) /DV (Nobody) ${FRAMED}` },
  { at: [20, 310, 180, 360], entries: `/FT /Tx /T (address) /Ff 4096 /DA (/Helv 10 Tf 0 0 0.5 rg) ${FRAMED}` },
  { at: [20, 280, 140, 300], entries: `/FT /Tx /T (code) /Ff 16777216 /MaxLen 6 ${FRAMED}` },
  { at: [20, 250, 140, 270], entries: `/FT /Tx /T (secret) /Ff 8192 ${FRAMED}` },
  { at: [20, 220, 140, 240], entries: '/FT /Tx /T (number) /Ff 1 /V (A-17)' },
  {
    entries: '/FT /Tx /T (party) /Q 2',
    kids: [
      { at: [200, 370, 290, 390], entries: `/T (buyer) ${FRAMED}` },
      { at: [200, 280, 220, 360], entries: '/T (seller) /MK << /R 90 /BC [0] >>' },
    ],
  },
  { at: [240, 340, 256, 356], entries: `/FT /Btn /T (agree) /AS /Off ${states('Agreed')}` },
  { at: [270, 340, 286, 356], entries: `/FT /Btn /T (bare) ${FRAMED}` },
  {
    entries: `/FT /Btn /T (pay) /Ff 49152 /V /0 /Opt [${utf16('现金')} ${utf16('转账')}]`,
    kids: [
      { at: [240, 310, 256, 326], entries: `/AS /0 ${states('0')}` },
      { at: [270, 310, 286, 326], entries: `/AS /Off ${states('1')}` },
    ],
  },
  {
    at: [160, 250, 290, 270],
    entries: `/FT /Ch /T (city) /Ff 131072 /Opt [[(bj) ${utf16('北京')}] [(sh) ${utf16('上海')}]] ${FRAMED}`,
  },
  { at: [160, 200, 290, 240], entries: `/FT /Ch /T (goods) /Ff 2097152 /Opt [(a) (b) (c) (d) (e) (f)] ${FRAMED}` },
  { at: [20, 190, 80, 210], entries: '/FT /Tx /T (twice)' },
  { at: [90, 190, 150, 210], entries: '/FT /Tx /T (twice) /AA << /F << /S /JavaScript /JS (format) >> >>' },
  {
    at: [20, 165, 80, 185],
    entries: '/FT /Btn /T (reset) /Ff 65536 /MK << /CA (Reset) >> /A << /S /ResetForm /Fields [(party) (name)] >>',
  },
];

export const VALUES = {
  name: '张三 (Zhang) \\ 镕',
  address: '上海市浦东新区示例路 100 号，示例大厦第二十八层\nRoom 2801',
  code: '200120',
  'party.buyer': '甲方公司',
  'party.seller': '乙方',
  agree: true,
  bare: true,
  pay: '转账',
  city: 'sh',
  goods: ['e', 'f'],
  twice: '两处',
};

/** `page`, `form` and `catalog` add entries. `more` are objects, numbered from 40, and `laterPages` some of their numbers. */
export function formOf({
  fields = FIELDS,
  page = '',
  form = '',
  catalog = '',
  content = 'n',
  more = [],
  laterPages = [],
} = {}) {
  const [objects, widgets] = [[], []];
  function add({ at, entries, kids = [] }, parent = '') {
    const index = objects.push('') - 1;
    const reference = `${FIRST + index} 0 R`;
    if (at) widgets.push(reference);
    const own = at
      ? `/Type /Annot /Subtype /Widget /F 4 /P ${PAGE} 0 R /Rect [${at.join(' ')}]`
      : `/Kids [${kids.map((kid) => add(kid, `/Parent ${reference}`)).join(' ')}]`;
    objects[index] = `<< ${own} ${parent} ${entries} >>`;
    return reference;
  }
  const roots = fields.map((field) => add(field));
  const defaults =
    '/DA (/Helv 12 Tf 0 g) /DR << /Font << /Helv << /Type /Font /Subtype /Type1 /BaseFont /Helvetica >> >> >>';
  const pages = [PAGE, ...laterPages].map((number) => `${number} 0 R`);
  return pdfOf([
    `<< /Type /Catalog /Pages 2 0 R /AcroForm << /Fields [${roots.join(' ')}] ${defaults} ${form} >> ${catalog} >>`,
    `<< /Type /Pages /Kids [${pages.join(' ')}] /Count ${pages.length} /MediaBox [0 0 300 400] /Resources << >> >>`,
    `<< /Type /Page /Parent 2 0 R /Contents 4 0 R /Annots [${widgets.join(' ')}] ${page} >>`,
    stream(content),
    stream('0 0 1 1 re f', '/Subtype /Form /BBox [0 0 1 1]'),
    stream('n', '/Subtype /Form /BBox [0 0 1 1]'),
    ...objects,
    ...(more.length ? [...Array(40 - FIRST - objects.length).fill('null'), ...more] : []),
  ]);
}

/** Red in its top left quarter, half-transparent blue in its top right, and clear below. */
export function sealPng() {
  const png = new PNG({ width: 32, height: 32 });
  for (let at = 0; at < 32 * 16; at++) png.data.set(at % 32 < 16 ? [255, 0, 0, 255] : [0, 0, 255, 128], at * 4);
  return PNG.sync.write(png);
}

export const SEAL = `data:image/png;base64,${sealPng().toString('base64')}`;

/** They lie within 260 points of the top left corner. */
export const MARKS = [
  { type: 'image', page: 1, rect: [20, 20, 100, 60], source: SEAL },
  {
    type: 'ink',
    page: 1,
    strokes: [
      [
        [120, 20],
        [160, 20],
        [160, 60],
      ],
      [[180, 40]],
    ],
    width: 6,
    color: '#008000',
  },
  { type: 'text', page: 1, rect: [20, 80, 120, 140], text: '同意按此条款执行，不再另行通知。OK', color: '#0000ff' },
  { type: 'note', page: 1, rect: [140, 80, 164, 104], text: '请核对金额' },
  {
    type: 'highlight',
    page: 1,
    rects: [
      [20, 150, 120, 165],
      [20, 160, 80, 180],
    ],
  },
];
