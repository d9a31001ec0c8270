import type { Pixels, Rect, Size } from '../../api/types.js';
import { h, place } from '../dom.js';
import { turned, type Box } from './layout.js';

/** A part of a page to draw, in pixels at `scale` pixels per point. */
export interface Tile extends Size {
  page: PageView;
  key: string;
  scale: number;
  watermark: string;
  purpose?: 'filling';
  x: number;
  y: number;
  /** Where it lies, in fractions of the page. */
  area: Rect;
  /** A coarse picture of the whole page, which shows wherever nothing sharper has been drawn. */
  backdrop?: boolean;
}

/** One page in the DOM. Its layers are positioned on the upright page, and rotate and scale with it. */
export class PageView {
  readonly tiles = new Map<string, Tile & { canvas: HTMLCanvasElement }>();
  /** For text, links and highlights. Its unit is the point. */
  readonly overlay = h('div.overlay');
  readonly element: HTMLElement;
  /** The part in view, in fractions of the upright page. It reaches outside 0 to 1 where the view does. */
  view: Rect = [0, 0, 0, 0];
  /** Device pixels per point. */
  scale = 1;
  watermark = '';
  /** Set while inputs show the values of its fields. */
  purpose?: 'filling';
  /** The scale at which it was last reported as drawn. */
  renderedAt = 0;
  private shownScale = 0;
  private readonly picture = h('div.picture', { 'aria-hidden': true });
  private readonly face = h('div.face', {}, this.picture, this.overlay);

  constructor(
    readonly number: number,
    readonly size: Size,
  ) {
    this.element = h('div.page', { part: 'page', role: 'group', 'data-page': number }, this.face);
    this.face.append(h('slot', { name: `page-${number}` }));
    place(this.overlay, [0, 0, size.width, size.height]);
  }

  moveTo(left: number, top: number, box: Box, turns: number): void {
    const { width, height } = turned(box, turns);
    place(this.element, [left, top, box.width, box.height]);
    place(this.face, [0, 0, width, height]);
    const shift = ['0,0', '0,-100%', '-100%,-100%', '-100%,0'][turns];
    this.face.style.transform = `rotate(${turns * 90}deg) translate(${shift})`;
    const scale = width / this.size.width;
    this.overlay.style.transform = `scale(${scale})`;
    // Setting it restyles every span of the page's text, so it is set only when it changes.
    if (scale !== this.shownScale) this.face.style.setProperty('--pdf-viewer-scale', String((this.shownScale = scale)));
  }

  add(tile: Tile, { data, width, height }: Pixels): void {
    const canvas = h('canvas', { width, height });
    canvas.getContext('2d')?.putImageData(new ImageData(data, width, height), 0, 0);
    const [left, top, right, bottom] = tile.area.map((fraction) => fraction * 100);
    place(canvas, [left, top, right - left, bottom - top], '%');
    this.picture.insertBefore(canvas, tile.backdrop ? this.picture.firstChild : null);
    this.tiles.set(tile.key, { ...tile, canvas });
  }

  drop(key: string): void {
    const { canvas } = this.tiles.get(key)!;
    // Safari frees a canvas at once only when it has no size.
    canvas.width = canvas.height = 0;
    canvas.remove();
    this.tiles.delete(key);
  }

  remove(): void {
    for (const key of this.tiles.keys()) this.drop(key);
    this.element.remove();
  }
}
