// Generated photos of paper invoices: what recognition gets right, and its time beside RapidOCR with the same models.
import { spawn } from 'node:child_process';
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { root, sendFile } from '../scripts/lib/files.js';
import { run } from '../scripts/lib/system.js';
import { testModels } from '../tests/ocr/models.js';
import { photoOf } from '../tests/ocr/photos.js';
import { launchChromium, openPage } from '../tests/support/browser.js';
import { startSite } from '../tests/support/site.js';

const PHOTOS = Number(process.env.PHOTOS ?? 40);
const MIX = ['older', 'older', 'olderWithoutCode', 'digital', 'older', 'digitalWithoutCode', 'older', 'older'];
/** The first photos are timed. The two take turns, so that a busy moment of the machine slows both. */
const TIMED = 8;
/** With CORES=1 we use one worker. */
const CORES = Number(process.env.CORES ?? 2);
const FOLDER = join(root, '.cache/recognition');
const RAPID_OCR = `
import sys, time
from rapidocr import RapidOCR
threads = {f"EngineConfig.onnxruntime.{kind}_op_num_threads": 1 for kind in ("intra", "inter")}
engine = RapidOCR(params={**threads, "Global.log_level": "error"})
for path in sys.stdin:
    start = time.perf_counter()
    engine(path.strip())
    print(time.perf_counter() - start, flush=True)`;
/** Lets a worker's memory be read from outside. */
const SPY = `{ const instantiate = WebAssembly.instantiate;
  WebAssembly.instantiate = async (...args) => (self.instance = await instantiate(...args)); }`;

/** @param {number[]} values @returns {number} */
const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

/** @returns {{ secondsFor(file: string): Promise<number>, close(): void }} */
function startRapidOcr() {
  const packages = join(FOLDER, 'python');
  if (!existsSync(packages))
    run('python3', ['-m', 'pip', 'install', '--quiet', '--target', packages, 'rapidocr==3.10.0', 'onnxruntime']);
  const env = { ...process.env, PYTHONPATH: packages };
  const { stdin, stdout } = spawn('python3', ['-c', RAPID_OCR], { env, stdio: ['pipe', 'pipe', 'inherit'] });
  const answers = createInterface(stdout)[Symbol.asyncIterator]();
  return {
    async secondsFor(file) {
      stdin.write(`${file}\n`);
      return Number((await answers.next()).value);
    },
    close: () => stdin.end(),
  };
}

export async function recognition() {
  mkdirSync(FOLDER, { recursive: true });
  const models = testModels();
  const site = await startSite((path) => {
    if (path.startsWith('/ocr/')) return (_, response) => sendFile(models, path.slice('/ocr'.length), response);
    if (path !== '/pkg/ocr-worker.js') return undefined;
    return (_, response) => response.setHeader('content-type', 'text/javascript').end(SPY + readFileSync(root + path));
  });
  const browser = await launchChromium();
  const page = await openPage(browser, site);
  await page.evaluate((value) => void Object.defineProperty(navigator, 'hardwareConcurrency', { value }), CORES);
  await page.evaluate(() => window.lib.configure({ ocr: { models: '/ocr/' } }));
  const rapidOcr = startRapidOcr();
  const results = [];
  for (let seed = 0; seed < PHOTOS; seed++) {
    const { values, bytes } = await photoOf(page, MIX[seed % MIX.length], 100 + seed);
    const file = join(FOLDER, `${seed}.jpg`);
    writeFileSync(file, bytes);
    const { invoice, seconds } = await page.evaluate(async (url) => {
      const [doc, start] = [await window.lib.openDocument(url), performance.now()];
      const found = await doc.invoice();
      await doc.close();
      return { invoice: found, seconds: (performance.now() - start) / 1000 };
    }, `/.cache/recognition/${seed}.jpg`);
    const workers = page.workers().filter((it) => it.url().endsWith('ocr-worker.js'));
    const sizes = workers.map((worker) => worker.evaluate(() => self.instance.exports.memory.buffer.byteLength));
    const memory = (await Promise.all(sizes)).reduce((sum, size) => sum + size);
    const wrong = Object.keys(values).filter((field) => invoice?.[field] !== values[field]);
    const unmarked = wrong.filter((field) => invoice?.[field] && !invoice.unconfirmed.includes(field));
    if (wrong.length > 0)
      console.error(`${seed}.jpg: ${wrong.map((field) => `${field} ${invoice?.[field]}`).join(', ')}`);
    const theirs = seed < TIMED ? await rapidOcr.secondsFor(file) : undefined;
    results.push({ wrong, unmarked, seconds, theirs, memory });
  }
  rapidOcr.close();
  await browser.close();
  site.close();

  const right = (...fields) => results.filter(({ wrong }) => !fields.some((field) => wrong.includes(field))).length;
  const timed = results.slice(0, TIMED);
  const [ours, theirs] = ['seconds', 'theirs'].map((name) => median(timed.map((it) => it[name])).toFixed(1));
  const ratio = median(timed.map((it) => it.seconds / it.theirs)).toFixed(2);
  console.log(`\n| Of ${PHOTOS} photos | |\n| --- | --- |`);
  console.log(`| Number, date and total are right | ${right('number', 'date', 'total')} |`);
  console.log(`| Both names are right | ${right('buyer', 'seller')} |`);
  console.log(`| A value is wrong and not marked | ${results.filter(({ unmarked }) => unmarked.length > 0).length} |`);
  console.log(`| Seconds for one; RapidOCR | ${ours}; ${theirs} (${ratio}) |`);
  console.log(
    `| The workers' memory, at most | ${Math.round(Math.max(...results.map((it) => it.memory)) / 2 ** 20)} MB |`,
  );
}
