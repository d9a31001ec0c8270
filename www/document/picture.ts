import { ViewerError } from '../api/errors.js';
import type { RenderOptions, Size } from '../api/types.js';
import type { Patch } from '../engine/protocol.js';

const MAX_PICTURE_PIXELS = 2 ** 26;
const MAX_PICTURE_SIDE = 32_767;
/** Before iOS 18, a larger canvas is reported to stay blank with no error. */
const SAFE_CANVAS_PIXELS = 2 ** 24;
/** Bounds the engine's memory. The page copies one band while the engine paints the next. */
const BAND_PIXELS = 2 ** 21;
const SPARE_LIFE_MS = 3000;

export interface PicturePlan extends Size {
  scale: number;
  /** Clockwise quarter turns. */
  turns: number;
}

/** The pixel size of a page's picture. */
export function planPicture(page: Size, options: RenderOptions): PicturePlan {
  const turns = Math.round((options.rotation ?? 0) / 90);
  const [across, down] = turns % 2 ? [page.height, page.width] : [page.width, page.height];
  const scale = options.width === undefined ? (options.scale ?? 1) : options.width / across;
  if (!(scale > 0)) throw new RangeError('The width or scale of a picture must be above 0.');
  const [width, height] = [across, down].map((points) => Math.max(1, Math.round(points * scale)));
  if (width * height > MAX_PICTURE_PIXELS || Math.max(width, height) > MAX_PICTURE_SIDE) {
    const limit = `${MAX_PICTURE_PIXELS} pixels, and ${MAX_PICTURE_SIDE} on a side`;
    throw new ViewerError(
      'too-large',
      `A picture of ${width} by ${height} pixels is over the limit of ${limit}. Ask for a smaller one.`,
    );
  }
  return { scale, turns, width, height };
}

/** The patches of a band that hold ink, and their pixels one after another. */
interface Band {
  patches: Patch[];
  bytes: Uint8Array<ArrayBuffer>;
}

type BandPainter = (y: number, rows: number, spare?: ArrayBuffer) => Promise<Band>;

let spares: ArrayBuffer[] = [];
let sparesExpiry: ReturnType<typeof setTimeout> | undefined;

/** Filling a band's buffer again is much quicker than having the system hand out a new one. */
function keepSpare(buffer: ArrayBuffer): void {
  spares = [buffer, ...spares.slice(0, 1)];
  clearTimeout(sparesExpiry);
  sparesExpiry = setTimeout(() => (spares = []), SPARE_LIFE_MS);
}

const whitePixel = (): ImageData => new ImageData(new Uint8ClampedArray(4).fill(255), 1);

function holdsPixels(context: CanvasRenderingContext2D): boolean {
  try {
    context.putImageData(whitePixel(), 0, 0);
    return context.getImageData(0, 0, 1, 1).data[3] > 0;
  } catch {
    return false;
  }
}

function putPatches(context: CanvasRenderingContext2D, top: number, { patches, bytes }: Band): void {
  let at = bytes.byteOffset;
  for (const [x, y, width, height] of patches) {
    const pixels = new Uint8ClampedArray(bytes.buffer, at, width * height * 4);
    context.putImageData(new ImageData(pixels, width, height), x, top + y);
    at += pixels.length;
  }
}

/** Fills a new canvas: with white, and then with the ink of band after band, two of which are on their way. */
export async function paintCanvas(width: number, height: number, paint: BandPainter): Promise<HTMLCanvasElement> {
  const canvas = Object.assign(document.createElement('canvas'), { width, height });
  const context = canvas.getContext('2d');
  if (!context || (width * height > SAFE_CANVAS_PIXELS && !holdsPixels(context))) {
    canvas.width = canvas.height = 0;
    throw new ViewerError('too-large', 'The browser has no room for a canvas of this size. Ask for a smaller one.');
  }
  const bandRows = Math.floor(BAND_PIXELS / width);
  let isWhite = false;
  const whiten = (): void => {
    if (isWhite) return;
    isWhite = true;
    context.save();
    context.fillStyle = '#fff';
    context.fillRect(0, 0, width, height);
    context.restore();
    // Browsers put off drawing until pixels are touched.
    context.putImageData(whitePixel(), 0, 0);
  };
  // A canvas gets its memory on first use, which takes as long as reading the page. So the engine is set going first.
  const whitening = setTimeout(whiten);
  let next = 0;
  const work = async (): Promise<void> => {
    while (next < height) {
      const y = next;
      const rows = Math.min(bandRows, height - y);
      next += rows;
      const band = await paint(y, rows, spares.pop() ?? new ArrayBuffer(BAND_PIXELS * 4));
      whiten();
      putPatches(context, y, band);
      if (band.bytes.buffer.byteLength === BAND_PIXELS * 4) keepSpare(band.bytes.buffer);
    }
  };
  try {
    await Promise.all([work(), work()]);
  } finally {
    next = height;
    clearTimeout(whitening);
  }
  return canvas;
}

/** Encodes a canvas, and frees it. */
export async function canvasToBlob(canvas: HTMLCanvasElement, type: string): Promise<Blob> {
  const blob = await new Promise<Blob | null>((resolve) => canvas.toBlob(resolve, type));
  canvas.width = canvas.height = 0;
  if (!blob)
    throw new ViewerError('too-large', 'The browser could not encode a picture of this size. Ask for a smaller one.');
  return blob;
}
