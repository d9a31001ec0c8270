// The lazy part of <pdf-thumbnail>: its shadow tree, and when it is drawn.
import { messageOf, ViewerError } from '../../api/errors.js';
import type { Size } from '../../api/types.js';
import { addStyles } from '../../assets/styles.js';
import { configure } from '../../document/settings.js';
import { clamp } from '../clamp.js';
import { h, icon, setAttributes } from '../dom.js';
import type { PdfThumbnailElement, ThumbnailEvents, ThumbnailValues } from './api.js';
import { draw, type Drawing } from './draw.js';
import { setWanted } from './queue.js';
import styles from './thumbnail.css?text';

const DEFAULT_WIDTH = 200;
/** Stands for the page until that is known: an invoice's usual 210 by 140 mm. */
const USUAL_PAGE: Size = { width: 595, height: 397 };
const MAX_DENSITY = 3;
const MAX_SIDE_PIXELS = 2048;
/** A thumbnail that grows by more than this is fetched and drawn again. */
const TOLERATED_GROWTH = 1.3;
const BROKEN_FILE = 'M14 3H6v18h12V7zM14 3v4h4M10 12l4 4M14 12l-4 4';

const thumbnails = new WeakMap<Element, Thumbnail>();
const margins = { rootMargin: '50%', scrollMargin: '50%' };
const nearness = new IntersectionObserver((entries) => {
  for (const { target, isIntersecting } of entries) thumbnails.get(target)!.setNear(isIntersecting);
}, margins);
const sizes =
  typeof ResizeObserver === 'undefined'
    ? undefined
    : new ResizeObserver((entries) => entries.forEach(({ target }) => thumbnails.get(target)!.schedule()));

class Thumbnail {
  /** An empty canvas has a size and proportions, as an image does, and takes no memory. */
  private readonly spacer = h('canvas');
  private readonly box = h('span.box', {}, this.spacer);
  private styledIn?: Document;
  private assetsBase = '';
  private page = USUAL_PAGE;
  private version = 0;
  private isNear = false;
  /** The width of the picture that was last asked for. */
  private pixels = 0;
  private drawing?: AbortController;

  constructor(
    private readonly host: PdfThumbnailElement,
    private readonly values: ThumbnailValues,
  ) {
    host.attachShadow({ mode: 'open' }).append(this.box);
  }

  update(): void {
    const { host, values } = this;
    const isOutdated = this.version !== (this.version = values.version);
    if (isOutdated || !host.isConnected) {
      this.drawing?.abort();
      this.drawing = undefined;
    }
    // A row of a list that is reused must never show the file that it had before.
    if (isOutdated) this.show();
    if (this.assetsBase !== (this.assetsBase = host.assetsBase)) configure({ assetsBase: this.assetsBase });
    setAttributes(this.box, { role: host.alt ? 'img' : undefined, 'aria-label': host.alt || undefined });
    const caption = this.box.querySelector('.alt');
    if (caption) caption.textContent = host.alt;
    this.resize();

    if (host.isConnected && this.styledIn !== host.ownerDocument) addStyles(host.shadowRoot!, styles);
    if (host.isConnected) this.styledIn = host.ownerDocument;
    else this.isNear = false;
    for (const observer of [nearness, sizes]) observer?.[host.isConnected ? 'observe' : 'unobserve'](host);
    this.schedule();
  }

  setNear(isNear: boolean): void {
    this.isNear = isNear;
    this.schedule();
  }

  schedule(): void {
    const { host, values } = this;
    const mayDraw = host.isConnected && (this.isNear || host.loading === 'eager') && !this.drawing;
    const isBlurred = (): boolean => values.naturalWidth > 0 && this.pixelsFor() > this.pixels * TOLERATED_GROWTH;
    setWanted(this.job, mayDraw && Boolean(host.data || host.src) && (!values.complete || isBlurred()));
  }

  private resize(): void {
    const [width, height] = [this.host.width, this.host.height].map((side) => Math.max(0, side));
    const ratio = this.page.width / this.page.height;
    const across = width || height * ratio || DEFAULT_WIDTH;
    const [wide, high] = [across, height || across / ratio].map((side) => Math.max(1, Math.round(side)));
    Object.assign(this.spacer, { width: wide, height: high });
  }

  private pixelsFor(): number {
    const ratio = this.page.width / this.page.height;
    // The picture fits inside the box, unless a style has it cover the box. Hidden, it has no box.
    const shown = Math.max(this.box.offsetWidth, this.box.offsetHeight * ratio) || this.spacer.width;
    const most = MAX_SIDE_PIXELS * Math.min(1, ratio);
    return Math.ceil(clamp(shown * Math.min(MAX_DENSITY, devicePixelRatio), 1, most));
  }

  private show(...children: HTMLElement[]): void {
    while (this.spacer.nextSibling) this.spacer.nextSibling.remove();
    this.box.append(...children);
    this.box.classList.toggle('drawn', children[0]?.tagName === 'IMG');
  }

  private emit<Name extends keyof ThumbnailEvents>(name: Name, detail: ThumbnailEvents[Name]): void {
    this.host.dispatchEvent(new CustomEvent(name, { detail }));
  }

  private readonly job = async (): Promise<void> => {
    const { version, complete: isSharpening } = this.values;
    const drawing = (this.drawing = new AbortController());
    const isCurrent = (): boolean => !drawing.signal.aborted && version === this.values.version;
    const pixelsFor = (page: Size): number => {
      if (!isCurrent()) return 1;
      this.page = page;
      this.resize();
      return (this.pixels = this.pixelsFor());
    };
    try {
      this.pixels = this.pixelsFor();
      const drawn = await draw(this.host, pixelsFor, drawing.signal);
      const image = await imageOf(drawn.picture);
      // A sharper picture must not take the place of a whole one if it lacks something.
      if (isCurrent() && !(isSharpening && drawn.warnings.length > 0)) this.succeed(drawn, image, isSharpening);
    } catch (cause) {
      // Where only a sharper picture failed, the one that is shown is still right.
      if (isCurrent() && !isSharpening) this.fail(cause);
    }
    if (this.drawing === drawing) this.drawing = undefined;
    this.schedule();
  };

  private succeed({ size, page, numPages, warnings }: Drawing, image: HTMLElement, isSharpening: boolean): void {
    const badges = warnings.length > 0 ? [h('span.warning', { part: 'warning', 'aria-hidden': true }, '!')] : [];
    this.show(image, ...badges);
    if (isSharpening) return;
    Object.assign(this.values, { complete: true, naturalWidth: size.width, naturalHeight: size.height });
    for (const warning of warnings) this.emit('warning', warning);
    this.emit('load', { page, numPages });
  }

  private fail(cause: unknown): void {
    this.show(h('span.error', { part: 'error' }, icon(BROKEN_FILE), h('span.alt', {}, this.host.alt)));
    this.values.complete = true;
    this.emit('error', cause instanceof ViewerError ? cause : new ViewerError('damaged', messageOf(cause)));
  }
}

/** A loaded image keeps its data, so the address is given up at once. */
function imageOf(picture: Blob): Promise<HTMLElement> {
  const image = h('img', { part: 'picture', alt: '', src: URL.createObjectURL(picture) });
  const refused = "The page's Content-Security-Policy forbids the thumbnail. Add blob: to its img-src.";
  return new Promise<HTMLElement>((resolve, reject) => {
    image.onload = () => resolve(image);
    image.onerror = () => reject(new ViewerError('unsupported-browser', refused));
  }).finally(() => URL.revokeObjectURL(image.src));
}

/** Brings a thumbnail in line with its attributes, its properties and its place. */
export function update(host: PdfThumbnailElement, values: ThumbnailValues): void {
  if (!thumbnails.has(host)) thumbnails.set(host, new Thumbnail(host, values));
  thumbnails.get(host)!.update();
}
