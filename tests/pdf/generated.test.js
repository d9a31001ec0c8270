// Generated pages beside PDFium and MuPDF. Where those two agree, we must agree with them.
// PAGES=5000 tries more. A page that differs is left in test-output/.
import assert from 'node:assert/strict';
import { mkdirSync, writeFileSync } from 'node:fs';
import { test } from 'node:test';
import { ColorSpace, Document, Matrix, setLog } from 'mupdf';
import { Picture } from '../support/picture.js';
import { pdfiumPages } from '../write/pdfium.js';
import { generatedPage } from './generated/features.js';
import { SIDE } from './generated/page.js';
import { codesOf, withDocument } from './support.js';

const PAGES = Number(process.env.PAGES ?? 300);
/** Engines smooth edges differently, so a pixel is compared with all within this many of it. */
const NEAR = [-2, -1, 0, 1, 2];
/** In levels: the two references must agree more closely than we must agree with them. */
const [BETWEEN_REFERENCES, FROM_REFERENCES] = [14, 20];
const FORGIVEN_PIXELS = 60;

/** Pages with all the features of one of these rows are passed over: there we keep to the standard, and the two do not. */
const DEPARTURES = [
  // They clip a shading to the upright box around its slanted BBox.
  ['shadingBox', 'slanted'],
  // They treat a form that is no group as one object of a knockout group.
  ['knockout', 'plainForm'],
  // They knock nothing out from under a clip.
  ['knockout', 'clip'],
  // They do not join the last dash of a closed path to the first.
  ['dash', 'star'],
  // Outside the mask's box MuPDF applies no transfer function, and PDFium blends with the white of the paper.
  ['maskTransfer', 'blend'],
];

setLog(() => {});

function byMupdf(pdf) {
  const doc = Document.openDocument(pdf, 'application/pdf');
  const pixmap = doc.loadPage(0).toPixmap(Matrix.identity, ColorSpace.DeviceRGB);
  const data = pixmap.getPixels().slice();
  [pixmap, doc].forEach((it) => it.destroy());
  return { data };
}

const level = ({ data }, x, y, channel) => data[(y * SIDE + x) * (data.length / SIDE ** 2) + channel];

function isUnexplained(one, other, x, y, tolerance) {
  return [0, 1, 2].some((channel) => {
    const own = level(one, x, y, channel);
    if (Math.abs(own - level(other, x, y, channel)) <= tolerance) return false;
    const near = NEAR.flatMap((dy) => NEAR.map((dx) => level(other, x + dx, y + dy, channel)));
    return own < Math.min(...near) - tolerance || own > Math.max(...near) + tolerance;
  });
}

function wrongPixels(ours, pdfium, mupdf) {
  let count = 0;
  for (let y = 2; y < SIDE - 2; y++) {
    for (let x = 2; x < SIDE - 2; x++) {
      const differ = (a, b, tolerance) => isUnexplained(a, b, x, y, tolerance) || isUnexplained(b, a, x, y, tolerance);
      const isAlone = differ(ours, pdfium, FROM_REFERENCES) && differ(ours, mupdf, FROM_REFERENCES);
      if (isAlone && !differ(pdfium, mupdf, BETWEEN_REFERENCES)) count++;
    }
  }
  return count;
}

test('generated pages look as they do in PDFium and MuPDF, with no warning', async () => {
  const faults = [];
  for (let seed = 0; seed < PAGES; seed++) {
    const { pdf, features } = generatedPage(seed);
    if (DEPARTURES.some((row) => row.every((feature) => features.includes(feature)))) continue;
    const [ours, codes] = await withDocument(pdf, async (doc) => [await Picture.of(doc), codesOf(doc)]);
    const wrong = wrongPixels(ours, (await pdfiumPages(pdf, 1))[0].picture, byMupdf(pdf));
    if (wrong <= FORGIVEN_PIXELS && codes.length === 0) continue;
    faults.push(`${seed} (${features.join(', ')}): ${wrong} pixels, warnings [${codes}]`);
    mkdirSync('test-output', { recursive: true });
    writeFileSync(`test-output/generated-${seed}.pdf`, pdf);
  }
  assert.deepEqual(faults, []);
});
