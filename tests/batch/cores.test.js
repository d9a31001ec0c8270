// A large batch is shared out among several engines, and must come out as it does from one.
import assert from 'node:assert/strict';
import { after, before, test } from 'node:test';
import { launchChromium, openPage } from '../support/browser.js';
import { startSite } from '../support/site.js';
import { specimenBytes } from '../support/specimens.js';
import { pdfiumPages, qpdf, withoutQpdf } from '../write/pdfium.js';
import { factsOf, numberOf, pagesOf, record, sumOf, zipOf } from './support.js';

const SERIALS = Array.from({ length: 36 }, (_, index) => index + 1);
const FILES = {
  'vat.pdf': specimenBytes('vat-unembedded.pdf'),
  'inner.zip': zipOf({ 'a.ofd': specimenBytes('ofd-digital.ofd'), 'b.txt': Buffer.from('thanks'), 'c.xml': record(1) }),
  'two.pdf': await pagesOf([100, null, 101]),
  ...Object.fromEntries(SERIALS.map((serial) => [`${serial}.xml`, record(serial)])),
};
const NAMES = Object.keys(FILES);

let site, browser;
before(async () => {
  // The earlier a file, the later it comes.
  const route = (name, index) => [
    `/in/${name}`,
    (_, response) => setTimeout(() => response.end(FILES[name]), 12 * (4 - (index % 5))),
  ];
  [site, browser] = await Promise.all([startSite(Object.fromEntries(NAMES.map(route))), launchChromium()]);
});
after(async () => {
  await browser.close();
  site.close();
});

/** `window.running` counts the workers. Those after the first `allowed` cannot start. */
async function pageWith(cores, allowed = Infinity) {
  const page = await openPage(browser, site);
  await page.evaluate(
    async ([cores, allowed, names]) => {
      Object.defineProperty(navigator, 'hardwareConcurrency', { value: cores });
      Object.assign(window, { running: 0, most: 0, urls: names.map((name) => `/in/${name}`) });
      window.Worker = class extends Worker {
        constructor(url) {
          if (window.running >= allowed) throw new Error('no more workers');
          super(url);
          window.most = Math.max(window.most, ++window.running);
        }
        terminate() {
          window.running--;
          super.terminate();
        }
      };
      window.batchLib = await import('/pkg/batch.js');
    },
    [cores, allowed, NAMES],
  );
  return page;
}

async function readAndMerge(page) {
  const { pdf, ...found } = await page.evaluate(async () => {
    const [heard, printed] = [[], []];
    const onEntries = (entries) => heard.push(...entries.map(({ name }) => name));
    const batch = await window.batchLib.readInvoices(window.urls, { onEntries });
    const sheets = await batch.toPdf({ onProgress: ({ done }) => printed.push(done) });
    const entries = batch.entries.map(({ name, invoice, counted, marks }) => ({ name, invoice, counted, marks }));
    return { entries, total: batch.total, heard, printed, pdf: new Uint8Array(await sheets.arrayBuffer()) };
  });
  await page.waitForFunction(() => window.running === 1);
  return { found, pdf: Buffer.from(pdf), most: await page.evaluate(() => window.most) };
}

test('three engines give the entries and the sheets of one, and end when they are done', async (t) => {
  const [alone, together] = [await readAndMerge(await pageWith(1)), await readAndMerge(await pageWith(3))];
  assert.deepEqual([alone.most, together.most], [1, 3]);
  assert.deepEqual(together.found, alone.found);
  const { entries, total, heard } = together.found;
  const totals = [factsOf('vat-unembedded').total, factsOf('ofd-digital').total, 100, 100];
  assert.equal(total, sumOf(...totals, ...SERIALS.map(() => 1130.05)));
  assert.deepEqual(
    heard,
    entries.map(({ name }) => name),
  );

  const [expected, sheets] = [await pdfiumPages(alone.pdf, 0.5), await pdfiumPages(together.pdf, 0.5)];
  assert.deepEqual(sheets, expected);
  const text = sheets.map((sheet) => sheet.text).join();
  assert.ok(SERIALS.every((serial) => text.split(numberOf(serial)).length === 2));
  await t.test('qpdf has no complaint', { skip: withoutQpdf }, () => qpdf(together.pdf, '--check'));
  assert.ok((await readAndMerge(await pageWith(3))).pdf.equals(together.pdf));
});

test('where no further worker can start, the first does all of it', async () => {
  const { found, pdf } = await readAndMerge(await pageWith(4, 1));
  assert.equal(found.printed.length, SERIALS.length + 4);
  assert.equal((await pdfiumPages(pdf)).length, (SERIALS.length + 4) / 2);
});

test('cancelling ends the added engines, and a file that cannot be printed is named', async () => {
  const page = await pageWith(3);
  const outcomes = await page.evaluate(async () => {
    const failure = ({ code, file }) => file ?? code;
    const cancelled = (work) => {
      const stop = new AbortController();
      const onProgress = ({ done }) => done === 10 && stop.abort();
      return work({ signal: stop.signal, onProgress }).catch(failure);
    };
    const reading = await cancelled((options) => window.batchLib.readInvoices(window.urls, options));
    const batch = await window.batchLib.readInvoices(window.urls);
    const printing = await cancelled(batch.toPdf);
    for (const entry of batch.entries) if (/^2[0-2]\.xml/.test(entry.name)) entry.file = new Blob(['spoilt']);
    return [reading, printing, await batch.toPdf().catch(failure)];
  });
  assert.deepEqual(outcomes, ['aborted', 'aborted', '20.xml']);
  await page.waitForFunction(() => window.running === 1);
});
