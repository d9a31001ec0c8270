// PDFium's wasm build has no East Asian font, and asks its host for one.

const GB2312_CHARSET = 134;
const EAST_ASIAN_CHARSETS = new Set([128, 129, GB2312_CHARSET, 136]);

/** @param {any} lib EmbedPDF's module @param {() => Uint8Array} getFont called only for a file that needs the font */
export function offerFont(lib, getFont) {
  const runtime = lib.pdfium;
  /** The callbacks of FPDF_SYSFONTINFO in their order, each with its wasm signature. */
  const callbacks = {
    Release: ['vi', () => {}],
    EnumFonts: ['vii', () => {}],
    MapFont: ['iiiiiiii', (...args) => Number(EAST_ASIAN_CHARSETS.has(args[3]))],
    GetFont: ['iii', () => 0],
    GetFontData: [
      'iiiiii',
      (...args) => {
        const [table, destination, room] = args.slice(2);
        if (table !== 0) return 0;
        const font = getFont();
        if (room >= font.length) runtime.HEAPU8.set(font, destination);
        return font.length;
      },
    ],
    GetFaceName: ['iiiii', () => 0],
    GetFontCharset: ['iii', () => GB2312_CHARSET],
    DeleteFont: ['vii', () => {}],
  };
  const pointers = Object.values(callbacks).map(([signature, callback]) => runtime.addFunction(callback, signature));
  const info = new Uint8Array(Int32Array.of(1, ...pointers).buffer);
  const address = runtime.wasmExports.malloc(info.length);
  runtime.HEAPU8.set(info, address);
  lib.FPDF_SetSystemFontInfo(address);
}
