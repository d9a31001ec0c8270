// Printing goes through the host's own page, since phones cannot print a frame.
import { ViewerError } from '../../api/errors.js';
import type { Doc, Size } from '../../api/types.js';
import { canvasToBlob, paintCanvas } from '../../document/picture.js';
import type { PageRange } from '../api.js';
import { clamp } from '../clamp.js';
import type { Context } from '../context.js';
import { h, place } from '../dom.js';
import { Scope } from '../scope.js';
import { fetchWhole } from '../state/whole-file.js';
import type { ViewerStore } from '../state/model.js';

const SCALE = 300 / 72;
/** An A4 page. A larger one is drawn in strips of this size. */
const STRIP_PIXELS = 9_000_000;
/** A thousand A4 pages. */
const MAX_JOB_PIXELS = 1000 * STRIP_PIXELS;
const MAX_SIDE_PIXELS = 16_384;
/** For the compressed pictures, or the canvases where a CSP forbids `blob:` images. */
const MAX_HELD_BYTES = 200 * 1024 * 1024;
const DIALOG_WAIT_MS = 1500;
const SHEETS = 'pdf-viewer-print';

const tooLarge = (): ViewerError =>
  new ViewerError(
    'too-large',
    'This is too much to print at once. Print a range of pages, or download the file and print that.',
  );

/** A page has one printer, so a new job ends the one before. */
let currentJob: Scope | undefined;

class PrintJob {
  readonly sheets = h('div', { class: SHEETS });
  /** Out of reach of the host's rules for its own boxes and pictures. */
  private readonly root = this.sheets.attachShadow({ mode: 'open' });
  private heldBytes = 0;

  constructor(
    private readonly doc: Doc,
    private readonly watermark: string,
    private readonly scope: Scope,
    /** Whether pictures are kept as PNG files. A short job is quicker without. */
    private compress: boolean,
  ) {}

  async addPage(page: number, size: Size, paper: string): Promise<void> {
    const sheet = h('div');
    // A hair short of the paper, or rounding would spill into a blank page.
    place(sheet, [0, 0, size.width, size.height - 1], 'pt');
    const breakBefore = this.root.firstChild ? 'page' : 'auto';
    Object.assign(sheet.style, { position: 'relative', overflow: 'hidden', breakInside: 'avoid', breakBefore });
    sheet.style.setProperty('page', paper);
    this.root.append(sheet);
    const [width, height] = [size.width, size.height].map((points) => Math.max(1, Math.round(points * SCALE)));
    const stripRows = Math.floor(STRIP_PIXELS / width);
    for (let top = 0; top < height && !this.scope.ended; top += stripRows) {
      // Strips overlap by a row, so that no seam shows.
      const rows = Math.min(stripRows + 1, height - top);
      const canvas = await paintCanvas(width, rows, async (y, bandRows) => {
        const { data } = await this.doc.renderTile(page, {
          purpose: 'print',
          scale: SCALE,
          watermark: this.watermark,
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
      if (this.heldBytes > MAX_HELD_BYTES) throw tooLarge();
    }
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

  /** Falls back on canvases where the page's CSP has no `img-src blob:`. */
  async checkImages(): Promise<void> {
    this.compress &&= Boolean(
      await this.imageOf(await canvasToBlob(h('canvas', { width: 1, height: 1 }), 'image/png')),
    );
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

const paperOf = ({ width, height }: Size): string => `${width.toFixed(2)}pt ${height.toFixed(2)}pt`;
const paperName = (size: Size): string => `paper-${paperOf(size).replace(/\W/g, '-')}`;

/** All but the first are important, so that the host's own rules for print give way. */
function printRules(sizes: Size[]): string {
  const paperRule = (size: Size, name = ''): string => `@page ${name} { size: ${paperOf(size)}; margin: 0; }`;
  const papers = new Set([paperRule(sizes[0]), ...sizes.map((size) => paperRule(size, paperName(size)))]);
  return `
    .${SHEETS} { display: none }
    @media print {
      ${[...papers].join('')}
      html { all: initial; display: block; color-scheme: light; }
      html::before, html::after, html > :not(.${SHEETS}), html > body:not(#${SHEETS}) { display: none; }
      .${SHEETS} { all: initial; display: block; }
      .${SHEETS}::before, .${SHEETS}::after { display: none; }
    }`.replace(/;/g, ' !important;');
}

function addPageStyles(page: Document, rules: string, scope: Scope): void {
  if (page.adoptedStyleSheets && page === document) {
    const sheet = new CSSStyleSheet();
    sheet.replaceSync(rules);
    page.adoptedStyleSheets = [...page.adoptedStyleSheets, sheet];
    return scope.onEnd(() => (page.adoptedStyleSheets = page.adoptedStyleSheets.filter((other) => other !== sheet)));
  }
  const style = page.head.appendChild(h('style', {}, rules));
  scope.onEnd(() => style.remove());
  if (style.sheet) return;
  // The CSP has refused the element. It allows rules that a script adds to one of the page's own sheets.
  const own = [...page.styleSheets].filter(({ href }) => href?.startsWith(`${self.origin}/`)).pop();
  if (!own)
    throw new ViewerError(
      'unsupported-browser',
      "The page's style-src policy forbids printing here. Download the file.",
    );
  const index = own.insertRule(`@media all {${rules}}`, own.cssRules.length);
  scope.onEnd(() => own.deleteRule(index));
}

function openDialog(store: ViewerStore, page: Document, scope: Scope): void {
  const view = page.defaultView!;
  // Apps' web views ignore print() without a word.
  const hint = setTimeout(() => store.set({ notice: { word: 'printHint', offersDownload: true } }), DIALOG_WAIT_MS);
  scope.onEnd(() => clearTimeout(hint));
  scope.listen(view, 'beforeprint', () => clearTimeout(hint));
  // A phone says `afterprint` while its dialog is still reading the page, so there the next touch ends the job.
  if (!view.matchMedia('(pointer: coarse)').matches) scope.listen(view, 'afterprint', () => scope.end());
  for (const type of ['touchstart', 'mousedown', 'keydown'])
    scope.listen(view, type, () => scope.end(), { capture: true, passive: true });
  view.print();
}

/** Prints the open document. The job ends with `parent` at the latest. */
export async function printDocument({ store, frame }: Context, parent: Scope, range: PageRange = {}): Promise<void> {
  try {
    await fetchWhole(store);
  } catch (error) {
    if ((error as ViewerError).code === 'aborted') return;
    store.set({ notice: { word: 'errorNetwork' } });
    throw error;
  }
  if (parent.ended) return;
  const doc = store.state.doc!;
  // Not the host's, for which wujie gives the hidden frame that its scripts run in.
  const page = frame.root.ownerDocument;
  const from = clamp(Math.trunc(range.from ?? 1) || 1, 1, doc.numPages);
  const sizes = store.state.sizes.slice(from - 1, clamp(range.to ?? doc.numPages, from, doc.numPages));
  const pixels = sizes.reduce((sum, { width, height }) => sum + width * height * SCALE ** 2, 0);

  currentJob?.end();
  const scope = (currentJob = new Scope(parent));
  const job = new PrintJob(doc, store.state.settings.watermark, scope, pixels > STRIP_PIXELS);
  const cancel = (): void => scope.end();
  const endProgress = (): unknown => store.state.notice?.cancel === cancel && store.set({ notice: undefined });
  scope.onEnd(endProgress);
  scope.onEnd(() => job.sheets.remove());
  try {
    if (pixels > MAX_JOB_PIXELS || sizes.some(({ width, height }) => Math.max(width, height) * SCALE > MAX_SIDE_PIXELS))
      throw tooLarge();
    await job.checkImages();
    for (const [index, size] of sizes.entries()) {
      if (scope.ended) return;
      store.set({ notice: { word: 'printProgress', values: { page: index + 1, pages: sizes.length }, cancel } });
      await job.addPage(from + index, size, paperName(size));
    }
    if (scope.ended) return;
    endProgress();
    addPageStyles(page, printRules(sizes), scope);
    page.documentElement.append(job.sheets);
    openDialog(store, page, scope);
  } catch (error) {
    if (scope.ended) return;
    scope.end();
    store.set({ notice: { word: 'printFailed', offersDownload: true } });
    throw error;
  }
}
