// MuPDF's own wasm build, on the page's thread. Its fonts are built in. It is AGPL, and no part of the package.
import { ColorSpace, Document, DrawDevice, Matrix, Pixmap } from '/bench/node_modules/mupdf/dist/mupdf.js';

/** @param {any} page @param {number} width @returns {HTMLCanvasElement} */
function paintPage(page, width) {
  const [x0, y0, x1, y1] = page.getBounds();
  const scale = width / (x1 - x0);
  const canvas = Object.assign(document.createElement('canvas'), { width, height: Math.round((y1 - y0) * scale) });
  const withAlpha = true;
  const pixmap = new Pixmap(ColorSpace.DeviceRGB, [0, 0, width, canvas.height], withAlpha);
  pixmap.clear(255);
  const device = new DrawDevice(Matrix.scale(scale, scale), pixmap);
  page.run(device, Matrix.translate(-x0, -y0));
  device.close();
  device.destroy();
  canvas.getContext('2d').putImageData(new ImageData(pixmap.getPixels(), width), 0, 0);
  pixmap.destroy();
  return canvas;
}

/** @type {import('../measure.js').Engine} */
export default {
  async open(bytes) {
    const doc = Document.openDocument(bytes, 'application/pdf');
    return {
      async paint(number, width) {
        const page = doc.loadPage(number - 1);
        const canvas = paintPage(page, width);
        page.destroy();
        return canvas;
      },
      close: async () => doc.destroy(),
    };
  },
};
