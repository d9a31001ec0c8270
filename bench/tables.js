// The benchmark's tables. In a row, every engine gets the same files.
import { readdirSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { specimenBytes, specimens } from '../tests/support/specimens.js';
import { makeDocuments } from './documents.js';
import { element } from './element.js';
import { median, printHeading, printRow } from './print.js';
import { firstVisit, host, inNewPage, measure, newPage } from './race.js';

const ENGINES = ['ours', 'baseline', 'pdfjs', 'pdfium', 'mupdf'];
/** The floor comes after an engine, from which it learns the page's shape. */
const WITH_FLOOR = [...ENGINES, 'floor'];
const MIN_TURNS = 3;
const NOT_MAINLAND = ['japanese.pdf', 'korean.pdf', 'traditional.pdf'];

/** @typedef {import('./race.js').Trial} Trial */

/**
 * @param {number[][]} columns each engine's figures, file by file, with ours first
 * @param {number} digits
 * @returns {string[]} each median, and in brackets the median of our figure over that engine's
 */
function compare(columns, digits) {
  const ratio = (theirs) => median(theirs.map((figure, at) => columns[0][at] / figure)).toFixed(2);
  return columns.map((column, at) => median(column).toFixed(digits) + (at === 0 ? '' : ` (${ratio(column)})`));
}

const pdfSpecimens = () => specimens().filter(({ file }) => file.endsWith('.pdf'));

/** @param {{ text: { text: string, embedded: boolean }[] }} specimen @returns {boolean} */
const embedsItsCjk = ({ text }) => text.every((run) => run.embedded || !/[\u2e80-\uffff]/.test(run.text));

/** @returns {Promise<Record<string, string>>} the address of each generated document */
async function hostGenerated() {
  return Object.fromEntries(Object.entries(await inNewPage(makeDocuments)).map(([name, bytes]) => [name, host(bytes)]));
}

/**
 * The engines take turns, so that a slow spell of the machine falls on all of them.
 * @param {string[]} urls @returns {Promise<number[][]>} each engine's times
 */
async function takeTurns(urls) {
  const runners = await Promise.all(WITH_FLOOR.map(async (engine) => ({ engine, page: await newPage(), times: [] })));
  for (let turn = 0, aspect; turn < Math.max(MIN_TURNS, urls.length); turn++) {
    for (const { engine, page, times } of runners) {
      const result = await measure(page, { engine, url: urls[turn % urls.length], aspect });
      times.push(median(result.warm));
      aspect = result.aspect;
    }
  }
  await Promise.all(runners.map(({ page }) => page.close()));
  return runners.map(({ times }) => times);
}

/** @param {string} [folder] its PDFs get a row of their own @returns {Promise<void>} */
async function loaded(folder) {
  const made = await hostGenerated();
  const rows = {
    Specimens: pdfSpecimens().map(({ bytes }) => host(bytes)),
    'Text-heavy page': [made.text],
    'Vector-heavy page': [made.vector],
    '300 dpi scan': [made.scan],
  };
  if (folder) {
    const names = readdirSync(folder).filter((name) => /\.pdf$/i.test(name));
    rows[basename(folder)] = names.map((name) => host(readFileSync(join(folder, name))));
  }
  printHeading('Loaded, ms', WITH_FLOOR);
  for (const [label, urls] of Object.entries(rows)) printRow(label, compare(await takeTurns(urls), 1));
}

/** @returns {Promise<void>} */
async function growth() {
  const [made, invoice] = [await hostGenerated(), host(specimenBytes('vat-colour-key.pdf'))];
  /** @type {Record<string, Trial>} */
  const rows = {
    'One invoice': { url: invoice },
    'Ten times the pixels': { url: invoice, width: Math.round(1600 * Math.sqrt(10)) },
    'Page 1 of 20': { url: made.short },
    'Page 1 of 200': { url: made.long },
    'All of 20 pages': { url: made.short, pages: 20, width: 800, rounds: 1 },
    'All of 200 pages': { url: made.long, pages: 200, width: 800, rounds: 1 },
  };
  printHeading('Growth: ms, wasm memory', WITH_FLOOR);
  for (const [label, trial] of Object.entries(rows)) {
    const results = WITH_FLOOR.map(() => []);
    // One start of an engine says little of a short job.
    for (let turn = 0; turn < (trial.pages ? 1 : MIN_TURNS); turn++) {
      for (const [at, engine] of WITH_FLOOR.entries())
        results[at].push(await inNewPage((page) => measure(page, { ...trial, engine, aspect: results[0][0]?.aspect })));
    }
    const times = results.map((turns) => turns.map(({ warm }) => median(warm)));
    const memories = results.map(([{ memory }]) => (memory ? `, ${(memory / 1e6).toFixed(0)} MB` : ''));
    printRow(
      label,
      compare(times, 0).map((time, at) => time + memories[at]),
    );
  }
}

/** @param {string} kind @param {(specimen: any) => boolean} isOfKind @returns {() => Promise<void>} */
const firstVisits = (kind, isOfKind) => async () => {
  const files = pdfSpecimens().filter(isOfKind);
  const visits = ENGINES.map(() => []);
  for (const specimen of files) {
    const trial = { url: host(specimen.bytes), embedsFonts: embedsItsCjk(specimen) };
    for (const [at, engine] of ENGINES.entries()) visits[at].push(await firstVisit({ ...trial, engine }));
  }
  const cells = (figure) =>
    compare(
      visits.map((column) => column.map(figure)),
      0,
    );
  printHeading(`First visit at 10 Mbit/s and 60 ms: ${files.length} ${kind}`, ENGINES);
  printRow(
    'Time, ms',
    cells(({ time }) => time),
  );
  printRow(
    'Without the document, kB',
    cells(({ bytes }) => bytes / 1000),
  );
};

const bytesOf = (files) => files.map(({ bytes }) => bytes);
const isMainland = ({ file }) => !NOT_MAINLAND.includes(file);

/** @type {Record<string, (folder?: string) => Promise<void>>} */
export const TABLES = {
  loaded,
  growth,
  embedded: firstVisits('invoices that embed their Chinese fonts', embedsItsCjk),
  fontless: firstVisits('invoices that do not embed them', (one) => isMainland(one) && !embedsItsCjk(one)),
  regional: firstVisits('Japanese, Korean and traditional files without fonts', (one) => !isMainland(one)),
  element: () =>
    element({
      'invoices that embed their Chinese fonts': bytesOf(pdfSpecimens().filter(embedsItsCjk)),
      'that do not': ['vat-unembedded.pdf', 'vat-widget-seal.pdf'].map(specimenBytes),
      'OFD invoices': ['ofd-digital.ofd', 'ofd-vat.ofd'].map(specimenBytes),
    }),
  'no-jit': async () => (await import('./no-jit.js')).withoutJit(pdfSpecimens().map(({ file }) => file)),
  recognition: async () => (await import('./recognition.js')).recognition(),
};
