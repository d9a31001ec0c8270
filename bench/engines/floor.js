// No engine at all: what it costs any of them to fill a canvas of the page's size with pixels that lie ready.
/** @type {ImageData | undefined} */
let pixels;

/** @type {import('../measure.js').Engine} */
export default {
  async open(_, aspect) {
    return {
      async paint(_, width) {
        const height = Math.round(width * aspect);
        if (pixels?.width !== width || pixels.height !== height)
          pixels = new ImageData(new Uint8ClampedArray(width * height * 4).fill(255), width);
        const canvas = Object.assign(document.createElement('canvas'), { width, height });
        canvas.getContext('2d').putImageData(pixels, 0, 0);
        return canvas;
      },
      async close() {},
    };
  },
};
