// EmbedPDF's wasm build of PDFium, on the page's own thread, with the Chinese font that EmbedPDF ships.
import { init } from '/bench/node_modules/@embedpdf/pdfium/dist/index.browser.js';
import { offerFont } from './pdfium-font.js';

const FPDF_ANNOT = 0x01;
const FPDF_REVERSE_BYTE_ORDER = 0x10;

const load = (path) => fetch(`/bench/node_modules/@embedpdf/${path}`).then((response) => response.bytes());
// It is told beforehand whether the file needs the font, which is the best case for it.
const embedsFonts = new URL(import.meta.url).searchParams.has('embeds-fonts');
const [wasmBinary, font] = await Promise.all([
  load('pdfium/dist/pdfium.wasm'),
  embedsFonts ? undefined : load('fonts-sc/fonts/NotoSansHans-Regular.otf'),
]);
const lib = await init({ wasmBinary });
const runtime = lib.pdfium;

/** @param {Uint8Array} bytes @returns {number} their address in wasm memory */
function copyIn(bytes) {
  const address = runtime.wasmExports.malloc(bytes.length);
  runtime.HEAPU8.set(bytes, address);
  return address;
}

lib.PDFiumExt_Init();
if (font) offerFont(lib, () => font);

/** @param {number} page @param {number} width @returns {HTMLCanvasElement} */
function paintPage(page, width) {
  const canvas = document.createElement('canvas');
  const height = Math.round((lib.FPDF_GetPageHeightF(page) / lib.FPDF_GetPageWidthF(page)) * width);
  [canvas.width, canvas.height] = [width, height];
  const bitmap = lib.FPDFBitmap_Create(width, height, 1);
  const whole = [0, 0, width, height];
  lib.FPDFBitmap_FillRect(bitmap, ...whole, -1);
  lib.FPDF_RenderPageBitmap(bitmap, page, ...whole, 0, FPDF_ANNOT | FPDF_REVERSE_BYTE_ORDER);
  const rgba = new Uint8ClampedArray(runtime.HEAPU8.buffer, lib.FPDFBitmap_GetBuffer(bitmap), 4 * width * height);
  canvas.getContext('2d').putImageData(new ImageData(rgba, width), 0, 0);
  lib.FPDFBitmap_Destroy(bitmap);
  return canvas;
}

/** @type {import('../measure.js').Engine} */
export default {
  async open(bytes) {
    const file = copyIn(bytes);
    const doc = lib.FPDF_LoadMemDocument(file, bytes.length, '');
    return {
      async paint(number, width) {
        const page = lib.FPDF_LoadPage(doc, number - 1);
        const canvas = paintPage(page, width);
        lib.FPDF_ClosePage(page);
        return canvas;
      },
      async close() {
        lib.FPDF_CloseDocument(doc);
        runtime.wasmExports.free(file);
      },
    };
  },
  memory: async () => runtime.HEAPU8.length,
};
