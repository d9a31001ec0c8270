// Draws page 1 of every PDF in a folder with the built package, and scores the pictures against PDFium and MuPDF.
import { existsSync } from 'node:fs';
import { mkdir, mkdtemp, readdir, readFile, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { root } from './lib/files.js';
import { run } from './lib/system.js';

const USAGE = `Usage: npm run conformance -- FOLDER [--scorer FILE] [--width PX] [--keep FOLDER]

  --scorer  a Python program that takes the folder of PDFs and the folder of pictures
            (default: ../shared/tools/agree.py, which needs pypdfium2, pymupdf, numpy, scipy and pillow)
  --width   of the pictures (default: 800, which is what agree.py expects)
  --keep    where to leave the pictures (default: they are deleted)`;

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
    return parseArgs({ allowPositionals: true, options: { scorer: text, width: text, keep: text } });
  } catch (error) {
    return fail(/** @type {Error} */ (error).message);
  }
}

/** A file that cannot be drawn leaves no picture, which the scorer counts against us. @param {string[]} names */
async function drawAll(names) {
  const { configure, openDocument } = await import('../pkg/index.js');
  configure({ deviceFonts: false });
  for (const name of names) {
    const picture = join(pictures, `${name}.png`);
    await rm(picture, { force: true });
    let doc;
    try {
      doc = await openDocument(await readFile(join(folder, name)));
      await writeFile(picture, Buffer.from(await (await doc.pageImage(1, { width })).arrayBuffer()));
    } catch (error) {
      console.error(`${name}: ${/** @type {Error} */ (error).message}`);
    }
    await doc?.close();
  }
}

const { values, positionals } = readOptions();
if (positionals.length !== 1) fail('Name one folder of PDFs.');
const folder = typed(positionals[0]);
const scorer = values.scorer ? typed(values.scorer) : resolve(root, '../shared/tools/agree.py');
const width = Number(values.width ?? 800);
if (!existsSync(scorer)) fail(`There is no scorer at ${scorer}.`);
if (!(width >= 1)) fail('The width must be a number of pixels.');
const names = (await readdir(folder).catch(() => [])).filter((name) => name.endsWith('.pdf')).sort();
if (names.length === 0) fail(`There are no PDFs in ${folder}.`);

const pictures = values.keep ? typed(values.keep) : await mkdtemp(join(tmpdir(), 'conformance-'));
try {
  await mkdir(pictures, { recursive: true });
  await drawAll(names);
  run('python3', [scorer, folder, pictures]);
} catch (error) {
  console.error(/** @type {Error} */ (error).message);
  process.exitCode = 1;
} finally {
  if (!values.keep) await rm(pictures, { recursive: true });
}
