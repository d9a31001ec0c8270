// WebKit without its JIT, as in some web views. It then has no SIMD either, so the baseline engine runs.
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { webkit } from '../tests/browsers/drivers.js';
import { startSite } from '../tests/support/site.js';
import { median, printHeading, printRow } from './print.js';

const TURNS = 3;

/** @param {string[]} specimens their file names @returns {Promise<void>} */
export async function withoutJit(specimens) {
  const [site, folder] = [await startSite(), mkdtempSync(join(tmpdir(), 'fapiao-webkit-'))];
  const stops = [];
  try {
    const { goto, evaluate } = await webkit(folder, stops, { JSC_useJIT: '0' });
    await goto(site.url);
    /** @param {string} engine @param {string} file @returns {Promise<number>} */
    async function time(engine, file) {
      const trial = JSON.stringify({ engine, url: `/tests/specimens/${file}`, width: 1600, pages: 1, rounds: 1 });
      return (await evaluate(`import('/bench/measure.js').then(({ measure }) => measure(${trial}))`)).warm[0];
    }
    printHeading('WebKit without a JIT, loaded, ms', ['ours', 'pdfjs']);
    for (const file of specimens) {
      const turns = [];
      while (turns.length < TURNS) turns.push([await time('ours', file), await time('pdfjs', file)]);
      const [ours, theirs] = [0, 1].map((at) => median(turns.map((turn) => turn[at])));
      printRow(file, [ours.toFixed(0), `${theirs.toFixed(0)} (${(ours / theirs).toFixed(2)})`]);
    }
  } finally {
    for (const stop of stops.reverse()) await stop();
    site.close();
    rmSync(folder, { recursive: true, force: true });
  }
}
