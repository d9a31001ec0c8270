// Reads, lists and merges piles of mixed invoices in Chromium, then converts and checks each kind, and prints
// Markdown tables.
//   node bench/batch.js [COUNT...]   200 and 2000 by default
//   --against COMMIT                 also times that commit's package; the two take turns, three times
import { execFileSync } from 'node:child_process';
import { mkdirSync } from 'node:fs';
import { cpus } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { launchChromium } from '../tests/support/browser.js';
import { root, startSite } from '../tests/support/site.js';
import { median } from './print.js';

/** Signed and unsigned PDFs and OFDs, a ticket and an XML. A photo is made from the first. */
const FILES = [
  'specimens/digital-stamp.pdf',
  'specimens/signed/x509-sha1.pdf',
  'specimens/signed/cms-sha256.pdf',
  'specimens/signed/pkcs7-sha1-self-signed.pdf',
  'specimens/digital-inverted-cropbox.pdf',
  'specimens/rail-gbk.pdf',
  'specimens/signed/ses4.ofd',
  'specimens/ofd-digital.ofd',
  'facts/records/digital.xml',
];

/** Runs in the page. @param {{ paths: string[], count: number, home: string }} trial @returns {Promise<Record<string, number>>} */
async function measure({ paths, count, home }) {
  const [{ engineMemory, openDocument }, { readInvoices }] = [
    await import(`${home}/pkg/index.js`),
    await import(`${home}/pkg/batch.js`),
  ];
  const blobs = await Promise.all(paths.map(async (path) => (await fetch(`/tests/${path}`)).blob()));
  const doc = await openDocument(blobs[0]);
  blobs.push(await doc.pageImage(1, { width: 2400, type: 'image/jpeg' }).finally(doc.close));
  const files = Array.from({ length: count }, (_, index) => new File([blobs[index % blobs.length]], String(index)));

  const figures = { memory: 0, pause: 0 };
  let tickedAt = performance.now();
  setInterval(async () => {
    figures.pause = Math.max(figures.pause, performance.now() - tickedAt);
    tickedAt = performance.now();
    figures.memory = Math.max(figures.memory, await engineMemory());
  }, 10);
  /** @template T @param {string} name @param {() => Promise<T>} work @returns {Promise<T>} */
  async function timed(name, work) {
    const start = performance.now();
    return work().finally(() => (figures[name] = performance.now() - start));
  }

  const read = await timed('read', () => readInvoices(files));
  // Each takes a number of its own, or all but ten would be duplicates and go unprinted.
  read.entries.forEach(({ invoice }, index) => (invoice.number = String(index)));
  const batch = await read.select([...read.entries.keys()]);
  await timed('merge', () => batch.toPdf());
  const { pause } = figures;
  await timed('xlsx', () => batch.toXlsx());
  await timed('zip', () => batch.toZip());
  return { ...figures, pause };
}

/** Runs in the page. @param {string[]} paths @returns {Promise<number[][]>} each file's median times and added bytes */
async function measureEach(paths) {
  const { openDocument } = await import('/pkg/index.js');
  const rows = [];
  for (const path of paths) {
    const blob = await (await fetch(`/tests/${path}`)).blob();
    let copy;
    const row = [];
    for (const work of [async (doc) => (copy = await doc.toPdf({ pages: [1] })), (doc) => doc.signatures()]) {
      const times = [];
      for (let round = 0; round < 6; round++) {
        const doc = await openDocument(blob);
        const start = performance.now();
        await work(doc);
        times.push(performance.now() - start);
        await doc.close();
      }
      row.push(times.slice(1).sort((a, b) => a - b)[2]);
    }
    rows.push([...row, (copy.size - blob.size) / 1000]);
  }
  return rows;
}

/** @param {string} commit @returns {string} the address of its package */
function checkOut(commit) {
  const home = '/.cache/against';
  mkdirSync(join(root, home), { recursive: true });
  const input = execFileSync('git', ['archive', commit, 'pkg', 'fonts', 'cmaps'], { cwd: root, maxBuffer: 2 ** 30 });
  execFileSync('tar', ['-x', '-C', join(root, home)], { input });
  return home;
}

const { values, positionals } = parseArgs({ options: { against: { type: 'string' } }, allowPositionals: true });
const counts = positionals.length > 0 ? positionals.map(Number) : [200, 2000];
const builds = [{ label: '', home: '' }];
if (values.against) builds.push({ label: `, at ${values.against}`, home: checkOut(values.against) });
const [site, browser] = [await startSite(), await launchChromium()];
console.log(`${cpus()[0].model}, ${cpus().length} cores, Chromium ${browser.version()}\n`);
console.log('| Invoices | Read | Merge | XLSX | ZIP | Engine memory | Longest pause, reading and merging |');
console.log(`|${'---|'.repeat(7)}`);
for (const count of counts) {
  const turns = builds.map(() => []);
  while (turns[0].length < (values.against ? 3 : 1)) {
    for (const [at, { home }] of builds.entries()) {
      const page = await browser.newPage();
      await page.goto(site.url);
      turns[at].push(await page.evaluate(measure, { paths: FILES, count, home }));
      await page.close();
    }
  }
  for (const [at, { label }] of builds.entries()) {
    const figure = (name) => median(turns[at].map((turn) => turn[name]));
    const seconds = ['read', 'merge', 'xlsx', 'zip'].map((name) => `${(figure(name) / 1000).toFixed(1)} s`).join(' | ');
    const [memory, pause] = [figure('memory') / 1e6, figure('pause')].map(Math.round);
    console.log(`| ${count}${label} | ${seconds} | ${memory} MB | ${pause} ms |`);
  }
}

const page = await browser.newPage();
await page.goto(site.url);
console.log('\n| One invoice, once loaded | Save as PDF, ms | Signatures, ms | The copy less the source, kB |');
console.log(`|${'---|'.repeat(4)}`);
for (const [at, row] of (await page.evaluate(measureEach, FILES)).entries())
  console.log(`| ${FILES[at]} | ${row.map(Math.round).join(' | ')} |`);
await browser.close();
site.close();
