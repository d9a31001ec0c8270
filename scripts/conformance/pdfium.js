// The reference pictures: PDFium, in the WebAssembly build and with the Chinese font that the benchmark uses.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { offerFont } from '../../bench/engines/pdfium-font.js';
import { root } from '../lib/files.js';
import { output, run } from '../lib/system.js';

const FPDF_ANNOT = 0x01;
const FPDF_REVERSE_BYTE_ORDER = 0x10;
const MAX_HEIGHT = 8000;

/** @typedef {import('./likeness.js').Pixels} Pixels */

/** @returns {Promise<(file: Uint8Array, width: number) => Pixels | undefined>} draws page 1, if PDFium can */
export async function startPdfium() {
  if (!output('npm', ['ls', '--depth=0', '--prefix', 'bench']))
    run('npm', ['install', '--silent', '--omit=optional', '--no-package-lock', '--prefix', 'bench']);
  const installed = (path) => join(root, 'bench/node_modules/@embedpdf', path);
  const { init } = await import(pathToFileURL(installed('pdfium/dist/index.js')).href);
  const lib = await init({ wasmBinary: readFileSync(installed('pdfium/dist/pdfium.wasm')) });
  const runtime = lib.pdfium;
  const font = readFileSync(installed('fonts-sc/fonts/NotoSansHans-Regular.otf'));
  lib.PDFiumExt_Init();
  offerFont(lib, () => font);

  /** @param {number} doc @param {number} page @param {number} width @returns {Pixels | undefined} */
  function paint(doc, page, width) {
    const height = Math.max(1, Math.round((lib.FPDF_GetPageHeightF(page) / lib.FPDF_GetPageWidthF(page)) * width));
    if (!(height <= MAX_HEIGHT)) return undefined;
    const formInfo = lib.PDFiumExt_OpenFormFillInfo();
    const form = lib.PDFiumExt_InitFormFillEnvironment(doc, formInfo);
    const bitmap = lib.FPDFBitmap_Create(width, height, 1);
    const drawing = [bitmap, page, 0, 0, width, height, 0, FPDF_ANNOT | FPDF_REVERSE_BYTE_ORDER];
    lib.FPDFBitmap_FillRect(bitmap, 0, 0, width, height, -1);
    lib.FORM_OnAfterLoadPage(page, form);
    lib.FPDF_RenderPageBitmap(...drawing);
    lib.FPDF_FFLDraw(form, ...drawing);
    const start = lib.FPDFBitmap_GetBuffer(bitmap);
    const data = runtime.HEAPU8.slice(start, start + 4 * width * height);
    lib.FPDFBitmap_Destroy(bitmap);
    lib.FORM_OnBeforeClosePage(page, form);
    lib.PDFiumExt_ExitFormFillEnvironment(form);
    lib.PDFiumExt_CloseFormFillInfo(formInfo);
    return { width, height, data };
  }

  return (file, width) => {
    const address = runtime.wasmExports.malloc(file.length);
    runtime.HEAPU8.set(file, address);
    const doc = lib.FPDF_LoadMemDocument(address, file.length, '');
    const page = doc && lib.FPDF_LoadPage(doc, 0);
    const pixels = page ? paint(doc, page, width) : undefined;
    if (page) lib.FPDF_ClosePage(page);
    if (doc) lib.FPDF_CloseDocument(doc);
    runtime.wasmExports.free(address);
    return pixels;
  };
}
