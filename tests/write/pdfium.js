// Reads our PDFs with independent programs. This PDFium has no CJK font, so only an embedded one can draw Chinese.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { init } from '@embedpdf/pdfium';
import { PNG } from 'pngjs';
import { Picture } from '../support/picture.js';

const WITH_ANNOTATIONS_AS_RGBA = 0x11;
const lib = await init({
  wasmBinary: readFileSync(createRequire(import.meta.url).resolve('@embedpdf/pdfium/pdfium.wasm')),
});
const runtime = lib.pdfium;
lib.PDFiumExt_Init();

export const bytesOf = async (file) => (file instanceof Blob ? Buffer.from(await file.arrayBuffer()) : file);

function paint(page, form, [pointsAcross, pointsDown], scale) {
  const [width, height] = [pointsAcross, pointsDown].map((side) => Math.round(side * scale));
  const bitmap = lib.FPDFBitmap_Create(width, height, 1);
  lib.FPDFBitmap_FillRect(bitmap, 0, 0, width, height, -1);
  lib.FPDF_RenderPageBitmap(bitmap, page, 0, 0, width, height, 0, WITH_ANNOTATIONS_AS_RGBA);
  lib.FPDF_FFLDraw(form, bitmap, page, 0, 0, width, height, 0, WITH_ANNOTATIONS_AS_RGBA);
  const start = lib.FPDFBitmap_GetBuffer(bitmap);
  const data = Buffer.from(runtime.HEAPU8.subarray(start, start + 4 * width * height));
  lib.FPDFBitmap_Destroy(bitmap);
  return new Picture(PNG.sync.write({ width, height, data }, { deflateLevel: 0, filterType: 0 }), scale);
}

function textOf(page) {
  const text = lib.FPDFText_LoadPage(page);
  const codes = Array.from({ length: lib.FPDFText_CountChars(text) }, (_, at) => lib.FPDFText_GetUnicode(text, at));
  lib.FPDFText_ClosePage(text);
  return String.fromCodePoint(...codes);
}

/** Each page's size, its text without white space and, given a `scale`, its picture. */
export async function pdfiumPages(file, scale, password = '') {
  const bytes = await bytesOf(file);
  const address = runtime.wasmExports.malloc(bytes.length);
  runtime.HEAPU8.set(bytes, address);
  const doc = lib.FPDF_LoadMemDocument(address, bytes.length, password);
  assert.ok(doc, 'PDFium opens the file');
  // Without this it draws no form fields.
  const formInfo = lib.PDFiumExt_OpenFormFillInfo();
  const form = lib.PDFiumExt_InitFormFillEnvironment(doc, formInfo);
  lib.FPDF_RemoveFormFieldHighlight(form);
  const pages = Array.from({ length: lib.FPDF_GetPageCount(doc) }, (_, index) => {
    const page = lib.FPDF_LoadPage(doc, index);
    lib.FORM_OnAfterLoadPage(page, form);
    const size = [lib.FPDF_GetPageWidthF(page), lib.FPDF_GetPageHeightF(page)];
    const found = { size, text: textOf(page).replace(/\s/g, ''), picture: scale && paint(page, form, size, scale) };
    lib.FORM_OnBeforeClosePage(page, form);
    lib.FPDF_ClosePage(page);
    return found;
  });
  lib.PDFiumExt_ExitFormFillEnvironment(form);
  lib.PDFiumExt_CloseFormFillInfo(formInfo);
  lib.FPDF_CloseDocument(doc);
  runtime.wasmExports.free(address);
  return pages;
}

/** Why the tests that need qpdf cannot run, if it is missing. */
export const withoutQpdf = spawnSync('qpdf', ['--version']).error && 'qpdf is not installed';

/** What qpdf prints for a file. It must have no complaint. */
export async function qpdf(file, ...flags) {
  const folder = mkdtempSync(join(tmpdir(), 'fapiao-qpdf-'));
  writeFileSync(join(folder, 'copy.pdf'), await bytesOf(file));
  const { status, stdout, stderr } = spawnSync('qpdf', [...flags, 'copy.pdf'], { cwd: folder, encoding: 'utf8' });
  rmSync(folder, { recursive: true });
  assert.equal(status, 0, stderr);
  return stdout;
}

/** The share of 8-pixel blocks whose mean colour differs plainly. Engines smooth edges differently. */
export function difference(one, other) {
  const mean = ({ data, width }, left, top, channel) => {
    let sum = 0;
    for (let at = 0; at < 64; at++) sum += data[((top + (at >> 3)) * width + left + (at & 7)) * 4 + channel];
    return sum / 64;
  };
  let [blocks, differing] = [0, 0];
  for (let top = 0; top + 8 <= Math.min(one.height, other.height); top += 8) {
    for (let left = 0; left + 8 <= Math.min(one.width, other.width); left += 8, blocks++) {
      const differs = (channel) => Math.abs(mean(one, left, top, channel) - mean(other, left, top, channel)) > 40;
      if ([0, 1, 2].some(differs)) differing++;
    }
  }
  return differing / blocks;
}
