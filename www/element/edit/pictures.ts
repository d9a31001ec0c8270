// Reads a stamp's picture, with the browser's own decoders.
import { ViewerError } from '../../api/errors.js';
import type { Size, Source } from '../../api/types.js';
import { loadSource } from '../../document/source.js';
import { h } from '../dom.js';
import { fitOf } from './geometry.js';

/** A seal of 45 mm has 670 dpi at this size, and a photo stays small enough to store. */
const MAX_SIZE = { width: 1200, height: 1200 };
const JPEG_QUALITY = 0.9;

export interface Picture {
  element: HTMLImageElement | HTMLCanvasElement;
  /** As a `data:` URL, of no more than the largest size. */
  encode(): string;
}

function canvasOf(picture: CanvasImageSource & Size, scale: number): HTMLCanvasElement {
  const [width, height] = [picture.width, picture.height].map((side) => Math.max(1, Math.round(side * scale)));
  const canvas = h('canvas', { width, height });
  const context = canvas.getContext('2d')!;
  context.imageSmoothingQuality = 'high';
  context.drawImage(picture, 0, 0, width, height);
  return canvas;
}

/** An image reads SVG, and stays smooth when it is shown small. The canvas is for a policy without `img-src blob:`. */
async function decode(blob: Blob): Promise<Picture['element']> {
  const image = h('img', { src: URL.createObjectURL(blob), alt: '', draggable: false });
  try {
    await image.decode();
    return image;
  } catch {
    return canvasOf(await createImageBitmap(blob), 1);
  } finally {
    URL.revokeObjectURL(image.src);
  }
}

export async function readPicture(source: Source): Promise<Picture> {
  const { bytes } = await loadSource(source);
  const isSvg = /^\W*<(svg|\?xml|!)/.test(String.fromCharCode(...bytes.subarray(0, 64)));
  const isJpeg = bytes[0] === 0xff && bytes[1] === 0xd8;
  const element = await decode(new Blob([bytes], { type: isSvg ? 'image/svg+xml' : '' })).catch(() => {
    throw new ViewerError('damaged', 'The picture cannot be read. Use a PNG or a JPEG.');
  });
  const scale = Math.min(isSvg ? Infinity : 1, fitOf(element, MAX_SIZE));
  return {
    element,
    encode: () => canvasOf(element, scale).toDataURL(isJpeg ? 'image/jpeg' : 'image/png', JPEG_QUALITY),
  };
}
