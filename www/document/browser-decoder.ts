// Pictures that the engine cannot decode and the browser may: HEIC in Safari, and AVIF.
import { bytesOf } from './bytes.js';
import { canvasToBlob } from './picture.js';

/** The largest canvas on iOS before 18. */
const MAX_PIXELS = 4096 * 4096;

let queue: Promise<unknown> = Promise.resolve();

/** The picture as a JPEG, upright and with no metadata. `undefined` if the browser cannot decode it. */
export function toJpeg(bytes: Uint8Array): Promise<Uint8Array | undefined> {
  // One at a time, since each takes hundreds of megabytes.
  const turn = queue.then(() => convert(bytes));
  queue = turn.catch(() => undefined);
  return turn;
}

async function convert(bytes: Uint8Array): Promise<Uint8Array | undefined> {
  // A browser rejects a format that it does not know just as it does a damaged file.
  const bitmap = await createImageBitmap(new Blob([bytes as BlobPart])).catch(() => undefined);
  if (!bitmap) return undefined;
  const scale = Math.min(1, Math.sqrt(MAX_PIXELS / bitmap.width / bitmap.height));
  const [width, height] = [bitmap.width, bitmap.height].map((side) => Math.max(1, Math.floor(side * scale)));
  const canvas = Object.assign(document.createElement('canvas'), { width, height });
  const context = canvas.getContext('2d');
  if (context) {
    context.fillStyle = '#fff';
    context.fillRect(0, 0, width, height);
    context.drawImage(bitmap, 0, 0, width, height);
  }
  bitmap.close();
  if (!context) return undefined;
  return bytesOf(await canvasToBlob(canvas, 'image/jpeg'));
}
