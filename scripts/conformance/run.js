// Draws page 1 of every PDF in a folder with the built package, and compares each picture with PDFium's.
import { mkdir, readdir, readFile, writeFile } from 'node:fs/promises';
import { join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { installNodeModules } from '../lib/system.js';
import { differenceBetween } from './likeness.js';
import { startPdfium } from './pdfium.js';

const USAGE = `Usage: npm run conformance -- FOLDER [--width PX] [--keep FOLDER]

  --width   of the pictures (default: 800)
  --keep    where to leave our pictures, as NAME.png, and PDFium's of those that differ, as NAME.pdfium.png`;

/** Paths mean what they did where the command was typed. @param {string} path */
const typed = (path) => resolve(process.env.INIT_CWD ?? '.', path);

/** @param {string} problem @returns {never} */
function fail(problem) {
  console.error(`${problem}\n\n${USAGE}`);
  process.exit(2);
}

function readOptions() {
  const text = /** @type {const} */ ({ type: 'string' });
  try {
    return parseArgs({ allowPositionals: true, options: { width: text, keep: text } });
  } catch (error) {
    return fail(/** @type {Error} */ (error).message);
  }
}

const { values, positionals } = readOptions();
if (positionals.length !== 1) fail('Name one folder of PDFs.');
const folder = typed(positionals[0]);
const kept = values.keep && typed(values.keep);
const width = Number(values.width ?? 800);
if (!Number.isInteger(width) || width < 160) fail('The width must be 160 pixels or more.');
const names = (await readdir(folder).catch(() => [])).filter((name) => /\.pdf$/i.test(name)).sort();
if (names.length === 0) fail(`There are no PDFs in ${folder}.`);

installNodeModules();
const { PNG } = await import('pngjs');
const { configure, openDocument } = await import('../../pkg/index.js');
const drawWithPdfium = await startPdfium();
configure({ deviceFonts: false });
if (kept) await mkdir(kept, { recursive: true });

/** @param {Uint8Array} file @returns {Promise<Buffer>} a PNG */
async function drawOurs(file) {
  const doc = await openDocument(file);
  try {
    return Buffer.from(await (await doc.pageImage(1, { width })).arrayBuffer());
  } finally {
    await doc.close();
  }
}

let [judged, agreeing] = [0, 0];
for (const name of names) {
  const file = await readFile(join(folder, name));
  const ours = await drawOurs(file).catch((error) => /** @type {Error} */ (error));
  if (kept && !(ours instanceof Error)) await writeFile(join(kept, `${name}.png`), ours);
  const reference = drawWithPdfium(file, width);
  if (!reference) continue;
  judged++;
  const difference = ours instanceof Error ? ours.message : differenceBetween(PNG.sync.read(ours), reference);
  if (!difference) agreeing++;
  else console.log(`${name}: ${difference}`);
  if (difference && kept) await writeFile(join(kept, `${name}.pdfium.png`), PNG.sync.write(reference));
}
console.log(`${agreeing} of ${judged} agree with PDFium, which does not draw ${names.length - judged} more.`);
