// Saves values and marks into files of 1, 100 and 1,000 pages in Chromium, and prints a Markdown table.
//   node bench/saving.js
import { cpus } from 'node:os';
import { launchChromium, openPage } from '../tests/support/browser.js';
import { formOf, MARKS, VALUES } from '../tests/save/forms.js';
import { stream } from '../tests/support/pdf.js';
import { startSite } from '../tests/support/site.js';

const LINE = '(Each party shall keep the terms of this agreement, and shall tell the other of any change.) Tj T*\n';

/** A form, followed by pages of text. @param {number} pages @returns {Buffer} */
function contract(pages) {
  const resources = '<< /Font << /F << /Type /Font /Subtype /Type1 /BaseFont /Helvetica >> >> >>';
  const numbers = Array.from({ length: pages - 1 }, (_, index) => 40 + 2 * index);
  const more = numbers.flatMap((number) => [
    `<< /Type /Page /Parent 2 0 R /Resources ${resources} /Contents ${number + 1} 0 R >>`,
    stream(`BT /F 6 Tf 7 TL 20 380 Td\n${LINE.repeat(50)}ET`),
  ]);
  return formOf({ more, laterPages: numbers });
}

/** Runs in the page. @param {{ url: string, edits: object }} trial @returns {Promise<number[]>} median times, and kB added */
async function measure({ url, edits }) {
  const file = await (await fetch(url)).blob();
  const canvas = Object.assign(document.createElement('canvas'), { width: 500, height: 500 });
  const pen = Object.assign(canvas.getContext('2d'), { strokeStyle: 'red', lineWidth: 12, font: '300px serif' });
  pen.arc(250, 250, 240, 0, 2 * Math.PI);
  pen.stroke();
  pen.strokeText('印', 100, 360);
  const [seal, ...others] = edits.marks;
  seal.source = canvas.toDataURL();
  const everyPage = (doc) => Array.from({ length: doc.numPages }, (_, index) => ({ ...seal, page: index + 1 }));
  const row = [];
  let added;
  for (const more of [() => ({}), () => ({ flatten: true }), (doc) => ({ marks: [...everyPage(doc), ...others] })]) {
    const times = [];
    for (let round = 0; round < 6; round++) {
      const doc = await window.lib.openDocument(file);
      const start = performance.now();
      const saved = await doc.save({ ...edits, ...more(doc) });
      times.push(performance.now() - start);
      added ??= (saved.size - file.size) / 1000;
      await doc.close();
    }
    row.push(times.slice(1).sort((a, b) => a - b)[2]);
  }
  return [...row, added];
}

const [site, browser] = [await startSite(), await launchChromium()];
const page = await openPage(browser, site);
console.log(`${cpus()[0].model}, ${cpus().length} cores, Chromium ${browser.version()}\n`);
console.log('| Pages | Save, ms | Flattened, ms | With the seal on every page, ms | The file grows by, kB |');
console.log(`|${'---|'.repeat(5)}`);
for (const pages of [1, 100, 1000]) {
  const url = `/${pages}.pdf`;
  site.routes[url] = (_, response) => response.end(contract(pages));
  const row = await page.evaluate(measure, { url, edits: { fields: VALUES, marks: MARKS } });
  console.log(`| ${pages} | ${row.map(Math.round).join(' | ')} |`);
}
await browser.close();
site.close();
