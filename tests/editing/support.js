// A form with every kind of field, a seal, and ways to read a saved file with other engines.
import assert from 'node:assert/strict';
import { createRequire } from 'node:module';
import * as mupdf from 'mupdf';
import { PNG } from 'pngjs';
import { pdfOf, stream } from '../support/pdf.js';
import { Picture } from '../support/picture.js';
import { button, onScreen, saved, serve, useBrowser } from '../viewer/harness.js';

export const ALL = 'forms ink stamp note';
export const [WIDTH, HEIGHT, PAGES] = [400, 500, 12];
const FLAGS = { readOnly: 1, required: 2, multiline: 1 << 12, password: 1 << 13, radio: 1 << 15, button: 1 << 16 };
Object.assign(FLAGS, { combo: 1 << 17, edit: 1 << 18, multiple: 1 << 21, comb: 1 << 24 });
const STATES = (on) => `/AS /Off /AP << /N << /${on} 4 0 R /Off 5 0 R >> >>`;
const CITIES = '/Opt [[(BJ) (Beijing)] [(SH) (Shanghai)] [(GZ) (Guangzhou)]]';

/** By name: the page, the place from its top left corner, and the rest of the field. */
export const FIELDS = {
  name: [1, [120, 50, 300, 72], `/FT /Tx /TU (Full name) /Ff ${FLAGS.required}`],
  code: [1, [120, 80, 300, 102], `/FT /Tx /MaxLen 6 /Ff ${FLAGS.comb}`],
  short: [1, [120, 110, 300, 132], '/FT /Tx /MaxLen 3 /Q 2'],
  pin: [1, [120, 140, 300, 162], `/FT /Tx /Ff ${FLAGS.password}`],
  number: [1, [120, 170, 300, 192], `/FT /Tx /V (HT-0001) /Ff ${FLAGS.readOnly}`],
  remarks: [1, [120, 200, 300, 250], `/FT /Tx /V (Old words) /DV (None) /Ff ${FLAGS.multiline}`],
  agree: [1, [120, 260, 136, 276], `/FT /Btn /V /Off ${STATES('Yes')}`],
  card: [1, [120, 285, 136, 301], `/Parent 6 0 R ${STATES('card')}`],
  cash: [1, [160, 285, 176, 301], `/Parent 6 0 R ${STATES('cash')}`],
  city: [1, [120, 310, 300, 332], `/FT /Ch ${CITIES} /Ff ${FLAGS.combo}`],
  visited: [1, [120, 340, 300, 390], `/FT /Ch ${CITIES} /Ff ${FLAGS.multiple}`],
  other: [1, [120, 398, 300, 420], `/FT /Ch ${CITIES} /Ff ${FLAGS.combo | FLAGS.edit}`],
  clear: [1, [320, 50, 380, 72], `/FT /Btn /Ff ${FLAGS.button} /MK << /CA (Clear) /BG [0.9] >> /A << /S /ResetForm >>`],
  signature: [1, [120, 430, 300, 480], '/FT /Sig'],
  last: [PAGES, [120, 460, 300, 482], '/FT /Tx'],
};

/** `form` adds entries to the AcroForm, `field` to the last field, and `page` to every page. */
export function formFile({ form = '', field = '', page = '' } = {}) {
  const entries = Object.entries(FIELDS);
  const refOf = (name) => `${7 + Object.keys(FIELDS).indexOf(name)} 0 R`;
  const pageRef = (number) => `${5 + entries.length + 2 * number} 0 R`;
  const isKid = (name) => FIELDS[name][2].includes('/Parent');
  const numbers = Array.from({ length: PAGES }, (_, index) => index + 1);
  const on = (number) => entries.filter(([, [at]]) => at === number);
  const tops = [
    ...Object.keys(FIELDS)
      .filter((name) => !isKid(name))
      .map(refOf),
    '6 0 R',
  ];
  const fonts = '/Font << /Helv 3 0 R >>';
  const write = (x, y, text) => `BT /Helv 12 Tf ${x} ${HEIGHT - y} Td (${text}) Tj ET`;
  const frame = '0.5 0.5 15 15 re S';
  return pdfOf([
    `<< /Type /Catalog /Pages 2 0 R /AcroForm << /Fields [${tops.join(' ')}] /DA (/Helv 12 Tf 0 g) /DR << ${fonts} >> ${form} >> >>`,
    `<< /Type /Pages /Count ${PAGES} /Kids [${numbers.map(pageRef).join(' ')}] /MediaBox [0 0 ${WIDTH} ${HEIGHT}] /Resources << ${fonts} >> >>`,
    '<< /Type /Font /Subtype /Type1 /BaseFont /Helvetica >>',
    stream(`${frame} 4 4 8 8 re f`, '/Subtype /Form /BBox [0 0 16 16]'),
    stream(frame, '/Subtype /Form /BBox [0 0 16 16]'),
    `<< /T (pay) /FT /Btn /Ff ${FLAGS.radio} /V /Off /Kids [${refOf('card')} ${refOf('cash')}] >>`,
    ...entries.map(([name, [number, [left, top, right, bottom], rest]]) => {
      const own = `${isKid(name) ? '' : `/T (${name})`} ${rest.includes('/MK') ? '' : '/MK << /BC [0.5] >>'} ${rest}`;
      const rect = [left, HEIGHT - bottom, right, HEIGHT - top].join(' ');
      return `<< /Type /Annot /Subtype /Widget /F 4 /P ${pageRef(number)} /Rect [${rect}] ${own} ${name === 'last' ? field : ''} >>`;
    }),
    ...numbers.flatMap((number) => [
      `<< /Type /Page /Parent 2 0 R /Contents ${6 + entries.length + 2 * number} 0 R /Annots [${on(number)
        .map(([name]) => refOf(name))
        .join(' ')}] ${page} >>`,
      stream(
        [
          write(40, 30, `Agreement between the parties, page ${number}`),
          ...on(number).map(([name, [, [left, top]]]) => (left === 120 ? write(40, top + 14, name) : '')),
        ].join('\n'),
      ),
    ]),
  ]);
}

/** A red ring on a clear ground. */
export function seal() {
  const png = new PNG({ width: 200, height: 200 });
  for (let at = 0; at < 200 * 200; at++) {
    const distance = Math.hypot((at % 200) - 99.5, Math.floor(at / 200) - 99.5);
    png.data.set([220, 20, 20, distance > 84 && distance < 100 ? 255 : 0], at * 4);
  }
  return PNG.sync.write(png);
}

export function useEditing(routes) {
  const kit = useBrowser({ '/form.pdf': serve(formFile()), '/seal.png': serve(seal(), 'image/png'), ...routes });
  /** A page whose viewer is ready for editing. Its `edit` events go to `window.edited`. */
  kit.edit = async (properties, device) => {
    const page = await kit.open({ src: '/form.pdf', editable: ALL, ...properties }, device);
    await page.evaluate(() => {
      window.edited = [];
      window.viewer.addEventListener('edit', ({ detail }) => window.edited.push(detail));
    });
    await page.locator('.layer').first().waitFor({ state: 'attached' });
    return page;
  };
  return kit;
}

export const field = (page, name) => page.getByLabel(name, { exact: true });
export const editsOf = (page) => page.evaluate(() => window.viewer.edits);
export const focusedName = (page) => page.evaluate(() => window.viewer.shadowRoot.activeElement?.ariaLabel);
export const download = async (page) => (await saved(page, () => button(page, 'Download').click())).bytes;

/** Where a point of an upright page is on the screen. */
export async function spot(page, x, y, number = 1) {
  const box = await onScreen(page, [x, y, x, y], WIDTH, number);
  return [box.x, box.y];
}

export async function drag(page, from, ...through) {
  await page.mouse.move(...from);
  await page.mouse.down();
  for (const point of through) await page.mouse.move(...point, { steps: 4 });
  await page.mouse.up();
}

/** Writes a zigzag that is three times as wide as it is high on the open pad. */
export async function scribble(page) {
  const { x, y } = await page.locator('.pad-paper').boundingBox();
  await drag(page, ...[0, 1, 2, 3].map((step) => [x + 30 + step * 80, y + 40 + (step % 2) * 80]));
}

const openSaved = (bytes, password = '') => {
  const doc = mupdf.Document.openDocument(bytes, 'application/pdf');
  doc.authenticatePassword(password);
  return doc;
};

/** As MuPDF reads them. */
export function savedValues(bytes, number = 1) {
  const widgets = openSaved(bytes)
    .loadPage(number - 1)
    .getWidgets();
  return Object.fromEntries(widgets.map((widget) => [widget.getName(), widget.getValue()]));
}

export function savedKinds(bytes, number = 1, password) {
  return openSaved(bytes, password)
    .loadPage(number - 1)
    .getAnnotations()
    .map((annotation) => annotation.getType());
}

/** As MuPDF draws it. */
export function savedPicture(bytes, number = 1, scale = 2) {
  const page = openSaved(bytes).loadPage(number - 1);
  return new Picture(page.toPixmap([scale, 0, 0, scale, 0, 0], mupdf.ColorSpace.DeviceRGB, false, true).asPNG(), scale);
}

export async function audit(page, state) {
  await page.addScriptTag({ path: createRequire(import.meta.url).resolve('axe-core/axe.min.js') });
  const violations = await page.evaluate(async () => {
    const { violations: found } = await window.axe.run(window.viewer, { resultTypes: ['violations'] });
    return found.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`));
  });
  assert.deepEqual(violations, [], state);
}
