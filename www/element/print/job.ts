// Draws pages for paper, as pictures in a box of their own.
import { ViewerError } from '../../api/errors.js';
import type { Doc, Size } from '../../api/types.js';
import { canvasToBlob, paintCanvas } from '../../document/picture.js';
import { h, place } from '../dom.js';
import type { Scope } from '../scope.js';
import { paperName, SHEETS } from './paper.js';

const SCALE = 300 / 72;
/** An A4 page. A larger one is drawn in strips of this size. */
const STRIP_PIXELS = 9_000_000;
/** A thousand A4 pages. */
const MAX_JOB_PIXELS = 1000 * STRIP_PIXELS;
const MAX_SIDE_PIXELS = 16_384;
/** For the compressed pictures, or the canvases where a CSP forbids `blob:` images. */
const MAX_HELD_BYTES = 200 * 1024 * 1024;

const tooLarge = (): ViewerError =>
  new ViewerError(
    'too-large',
    'This is too much to print at once. Print a range of pages, or download the file and print that.',
  );

const pixelsOf = (sizes: Size[]): number =>
  sizes.reduce((sum, { width, height }) => sum + width * height * SCALE ** 2, 0);

export const fitsOneJob = (sizes: Size[]): boolean =>
  pixelsOf(sizes) <= MAX_JOB_PIXELS &&
  sizes.every(({ width, height }) => Math.max(width, height) * SCALE <= MAX_SIDE_PIXELS);

export class PrintJob {
  readonly sheets = h('div', { class: SHEETS });
  /** Out of reach of the host's rules for its own boxes and pictures. */
  private readonly root = this.sheets.attachShadow({ mode: 'open' });
  private heldBytes = 0;
  /** Whether pictures are kept as PNG files. A short job is quicker without. */
  private compress = false;

  constructor(
    private readonly doc: Doc,
    private readonly look: { watermark: string; rotation: number },
    private readonly scope: Scope,
  ) {}

  /** Refuses a job that is too large. Falls back on canvases where the page's CSP has no `img-src blob:`. */
  async prepare(sizes: Size[]): Promise<void> {
    if (!fitsOneJob(sizes)) throw tooLarge();
    if (pixelsOf(sizes) <= STRIP_PIXELS) return;
    const probe = await canvasToBlob(h('canvas', { width: 1, height: 1 }), 'image/png');
    this.compress = Boolean(await this.imageOf(probe));
  }

  get isFull(): boolean {
    return this.heldBytes > MAX_HELD_BYTES;
  }

  /** `size` is that of the turned page. A page that fails leaves nothing behind. */
  async addPage(page: number, size: Size): Promise<void> {
    const sheet = h('div');
    // A hair short of the paper, or rounding would spill into a blank page.
    place(sheet, [0, 0, size.width, size.height - 1], 'pt');
    const breakBefore = this.root.firstChild ? 'page' : 'auto';
    Object.assign(sheet.style, { position: 'relative', overflow: 'hidden', breakInside: 'avoid', breakBefore });
    sheet.style.setProperty('page', paperName(size));
    const [width, height] = [size.width, size.height].map((points) => Math.max(1, Math.round(points * SCALE)));
    const stripRows = Math.floor(STRIP_PIXELS / width);
    for (let top = 0; top < height && !this.scope.ended; top += stripRows) {
      // Strips overlap by a row, so that no seam shows.
      const rows = Math.min(stripRows + 1, height - top);
      const canvas = await paintCanvas(width, rows, async (y, bandRows) => {
        const { data } = await this.doc.renderTile(page, {
          purpose: 'print',
          scale: SCALE,
          ...this.look,
          x: 0,
          y: top + y,
          width,
          height: bandRows,
        });
        return { patches: [[0, 0, width, bandRows]], bytes: new Uint8Array(data.buffer, data.byteOffset, data.length) };
      });
      const picture = await this.keep(canvas);
      place(picture, [0, top / SCALE, width / SCALE, rows / SCALE], 'pt');
      picture.style.position = 'absolute';
      sheet.append(picture);
      if (this.isFull) throw tooLarge();
    }
    this.root.append(sheet);
  }

  private async keep(canvas: HTMLCanvasElement): Promise<HTMLElement> {
    if (!this.compress) {
      this.heldBytes += canvas.width * canvas.height * 4;
      this.scope.onEnd(() => (canvas.width = canvas.height = 0));
      return canvas;
    }
    const blob = await canvasToBlob(canvas, 'image/png');
    const image = await this.imageOf(blob);
    if (!image)
      throw new ViewerError(
        'damaged',
        'The browser could not read a page that was drawn for printing. Download the file.',
      );
    this.heldBytes += blob.size;
    return image;
  }

  private imageOf(blob: Blob): Promise<HTMLImageElement | undefined> {
    const url = URL.createObjectURL(blob);
    this.scope.onEnd(() => URL.revokeObjectURL(url));
    const image = h('img', { src: url, alt: '' });
    return new Promise((resolve) =>
      Object.assign(image, { onload: () => resolve(image), onerror: () => resolve(undefined) }),
    );
  }
}
