import type { Doc, Rect, Size } from '../../api/types.js';
import type { Zoom } from '../api.js';
import { clamp } from '../clamp.js';
import type { Context } from '../context.js';
import { h, watchSize } from '../dom.js';
import type { Scope } from '../scope.js';
import type { Anchor, View, ViewerStore } from '../state/model.js';
import { indexAt, isUpright, layOut, PIXELS_PER_POINT, turnRect, type Layout } from './layout.js';
import { PageView } from './page.js';
import { TilePainter } from './tiles.js';

/** How long the zoom must rest before the pages are drawn sharp again. */
const ZOOM_REST_MS = 120;
/** Under an ancestor that enlarges the pages more than this, sharpness is not worth the memory. */
const MAX_MAGNIFICATION = 4;

/** A position in the scrolling area, from its top left corner. */
export interface Point {
  x: number;
  y: number;
}

/** The scrolling area. It holds only the pages near the view, and keeps the reader's place through every change. */
export class Viewport {
  /** Holds the pages. A gesture can shift it without changing how far the area scrolls. */
  readonly sheet = h('div');
  readonly content = h('div.content', {}, this.sheet);
  readonly element = h('div.viewport', { part: 'viewport', tabindex: 0, role: 'document' }, this.content);
  readonly pages = new Map<number, PageView>();
  sizes: Size[];
  /** The store's view, once it is laid out. */
  view: View;
  /** The index of the current page. */
  index: number;
  /** The size of the area with its scroll bars, so that their coming and going never changes a fit. */
  room: Size = { width: 0, height: 0 };
  readonly onPageAdded: ((page: PageView) => void)[] = [];
  onViewDrawn?: () => void;
  /** Lets a page stay in the DOM when it is far from the view. */
  isHeld?: (page: PageView) => boolean;
  /** The part of a tall box that is on screen. */
  span = { top: 0, height: screen.height };
  private readonly store: ViewerStore;
  private readonly painter: TilePainter;
  private layout!: Layout;
  private measured = '';
  private magnification = 1;
  /** The space above a document that is shorter than the view. */
  private slack = 0;
  private width = 0;
  private scrolled: Point = { x: 0, y: 0 };
  /** The spot at the middle of the view's top edge; none while the top of the current page is there. */
  private spot?: Anchor;
  private zoomRest?: ReturnType<typeof setTimeout>;

  constructor(
    private readonly context: Context,
    readonly doc: Doc,
    readonly scope: Scope,
  ) {
    const store = (this.store = context.store);
    ({ sizes: this.sizes, view: this.view, spot: this.spot } = store.state);
    this.index = store.state.page - 1;
    this.painter = new TilePainter(doc, {
      onPageDrawn: (page) => store.ask('pageDrawn', page),
      onPageFailed: (page, error) => store.ask('pageFailed', page, error),
      onViewDrawn: () => {
        this.onViewDrawn?.();
        store.ask('viewDrawn');
      },
    });
    scope.onEnd(() => {
      this.painter.stop();
      this.pages.forEach((page) => page.remove());
      this.pages.clear();
      this.element.remove();
    });
  }

  /** Takes its place on the stage, and follows the store from then on. */
  start(): void {
    const { store, scope, element } = this;
    this.context.stage.prepend(this.context.language.label(element, 'document'));
    scope.listen(element, 'scroll', () => this.onScroll());
    watchSize(scope, element, () => this.measure());
    // Near enough for the first page. projection.ts measures it later.
    const shown = element.getBoundingClientRect();
    const factor = (shown.width + shown.height) / (element.offsetWidth + element.offsetHeight);
    this.magnification = clamp(Math.round(factor * 20) / 20 || 1, 1, MAX_MAGNIFICATION);
    this.measure();
    store.watch(['view'], ({ view }) => view === this.view || this.change(view), scope);
    store.watch(['isNear', 'settings'], () => this.update(), scope);
    store.during('destination', ({ page, top, area }) => top || area || this.goTo(page - 1), scope);
    store.during('isDrawn', () => element.classList.add('drawn'), scope);
    store.during('focus', ({ on }) => on === 'pages' && element.focus({ preventScroll: true }), scope);
  }

  /** Lays the pages out again if the area has changed, or if `moved`, which resets its scroll position. */
  measure(moved = false): void {
    const { offsetWidth, offsetHeight, clientWidth } = this.element;
    const measured = [offsetWidth, offsetHeight, clientWidth, devicePixelRatio].join();
    if (measured === this.measured && !moved) return;
    this.measured = measured;
    this.room = { width: offsetWidth, height: offsetHeight };
    this.arrange(this.spot, { x: clientWidth / 2, y: 0 });
  }

  /** Says how much larger than they are laid out the pages are shown, by an ancestor's zoom or transform. */
  magnify(factor: number): void {
    const before = this.magnification;
    this.magnification = clamp(factor, 1, MAX_MAGNIFICATION);
    if (this.magnification !== before) this.measure(true);
  }

  /** Brings `anchor` to lie `at` a point, or else the top of the page to the top of the view. */
  goTo(index: number, anchor?: Anchor, at?: Point): void {
    this.index = index;
    this.arrange(anchor, at);
  }

  /** Makes a page that is in view the current one, without moving. */
  makeCurrent(index: number): void {
    this.index = index;
    this.spot = this.topSpot();
    this.update();
  }

  private change(view: View): void {
    const { rotation, scrollMode } = this.view;
    this.view = view;
    if (view.rotation === rotation && view.scrollMode === scrollMode) this.zoomTo(view.zoom);
    else this.arrange();
  }

  /** Zooms so that `anchor` comes to lie `at` a point. A `passing` zoom is one frame of a gesture. */
  zoomTo(zoom: Zoom, at?: Point, anchor?: Anchor, passing = false): void {
    const { clientWidth, clientHeight, scrollTop } = this.element;
    const atTop = scrollTop < 1 && !this.slack;
    const point = at ?? { x: clientWidth / 2, y: atTop ? 0 : clientHeight / 2 };
    anchor ??= this.anchorAt(point);
    this.store.set({ view: (this.view = { ...this.view, zoom }) });
    clearTimeout(this.zoomRest);
    this.zoomRest = passing ? setTimeout(() => ((this.zoomRest = undefined), this.update()), ZOOM_REST_MS) : undefined;
    // The facts may just have given way.
    this.measure();
    if (zoom === 'page-fit' || !this.isShown) this.arrange();
    else this.arrange(anchor, point, true, Boolean(at));
  }

  anchorAt({ x, y }: Point): Anchor {
    const { scrollLeft, scrollTop } = this.element;
    const index = indexAt(this.layout, scrollTop + y - this.slack);
    const { width, height } = this.layout.boxes[index];
    const corner = this.cornerOf(index);
    return { index, x: (scrollLeft + x - corner.x) / width, y: (scrollTop + y - corner.y) / height };
  }

  /** Where a spot of the document lies in the view. */
  pointOf({ index, x, y }: Anchor): Point {
    const { width, height } = this.layout.boxes[index];
    const corner = this.cornerOf(index);
    return { x: corner.x + x * width - this.element.scrollLeft, y: corner.y + y * height - this.element.scrollTop };
  }

  /** Whether the box is so tall that the page around it does the scrolling. */
  get isTall(): boolean {
    return this.room.height > 2 * screen.height;
  }

  /** The screen's pixels to one of the layout's. */
  private get density(): number {
    return (devicePixelRatio || 1) * this.magnification;
  }

  private get isShown(): boolean {
    return this.element.clientWidth > 0 && this.element.clientHeight > 0;
  }

  private cornerOf(index: number): Point {
    const { boxes, gap } = this.layout;
    const snap = (length: number): number => Math.round(length * this.density) / this.density;
    return { x: snap((this.width - boxes[index].width) / 2), y: snap(this.slack + (boxes[index].top || gap)) };
  }

  /** With no anchor, the top of the current page comes to the top of the view. */
  private arrange(anchor?: Anchor, at: Point = { x: 0, y: 0 }, zoomed = false, pinned = false): void {
    if (this.scope.ended) return;
    const { element, content, view } = this;
    const layout = (this.layout = layOut(this.sizes, view, this.room, anchor?.index ?? this.index, this.density));
    const fitted = typeof view.zoom !== 'number';
    content.style.height = `${Math.floor(layout.height)}px`;
    content.style.width = fitted ? '' : `${Math.floor(layout.width)}px`;
    this.width = Math.max(element.clientWidth, fitted ? 0 : layout.width);

    const index = anchor?.index ?? this.index;
    const box = layout.boxes[index];
    const top = anchor ? box.top + anchor.y * box.height - at.y : box.top - layout.gap;
    const spare = Math.max(0, element.clientHeight - layout.height);
    // A short page under the fingers stays under them. Otherwise it is centred, or at the top where facts may follow.
    this.slack = pinned && !fitted ? clamp(-top, 0, spare) : isUpright(this.room) ? 0 : spare / 2;
    // One that is zoomed past the sides may leave by the top for that, so it is given the room to scroll.
    if (pinned && spare && this.width > element.clientWidth) content.style.height = `${top + element.clientHeight}px`;
    element.scrollTop = Math.round(top);
    element.scrollLeft = Math.round(
      anchor ? this.cornerOf(index).x + anchor.x * box.width - at.x : (this.width - element.clientWidth) / 2,
    );
    this.scrolled = { x: element.scrollLeft, y: element.scrollTop };
    if (this.isShown && zoomed) this.index = index;
    // A resize keeps the spot even where it cannot scroll to it, for when there is room again.
    if (anchor !== this.spot && (this.isShown || !anchor)) this.spot = anchor && this.topSpot();
    this.update();
  }

  private topSpot(): Anchor {
    const spot = this.anchorAt({ x: this.element.clientWidth / 2, y: 0 });
    return this.element.scrollTop < 1 ? { ...spot, y: -1 } : spot;
  }

  private onScroll(): void {
    const { scrollLeft: x, scrollTop: y, offsetWidth, offsetHeight } = this.element;
    if (offsetWidth !== this.room.width || offsetHeight !== this.room.height) return this.measure();
    if (!this.isShown || (x === this.scrolled.x && y === this.scrolled.y)) return;
    if (y !== this.scrolled.y) this.index = this.pageInView();
    this.scrolled = { x, y };
    this.spot = this.topSpot();
    const { first, last } = this.layout;
    const nearEnd = (first > 0 && this.index < first + 2) || (last < this.sizes.length - 1 && this.index > last - 2);
    const at = { x: this.element.clientWidth / 2, y: 0 };
    if (nearEnd && this.view.scrollMode !== 'page') this.arrange(this.anchorAt(at), at);
    else this.update();
  }

  /** The current page while all of it shows, and then the first of which half does. */
  private pageInView(): number {
    const { scrollTop, clientHeight, scrollHeight } = this.element;
    const { boxes, first, last } = this.layout;
    if (scrollTop < 1) return first;
    if (scrollTop + clientHeight > scrollHeight - 1) return last;
    const share = (index: number): number => {
      const { top, height } = boxes[index];
      return (
        (Math.min(top + height, scrollTop + clientHeight) - Math.max(top, scrollTop)) / Math.min(height, clientHeight)
      );
    };
    if (this.index >= first && this.index <= last && share(this.index) > 0.99) return this.index;
    let index = indexAt(this.layout, scrollTop);
    while (index < last && share(index) < 0.5 && share(index + 1) > share(index)) index++;
    return index;
  }

  /** Brings the pages in the DOM, and their tiles, into line with the view. */
  update(): void {
    if (this.scope.ended) return;
    const { layout, view, pages, element } = this;
    const { scrollLeft, clientWidth } = element;
    const { top: skipped, height: clientHeight } = this.isTall ? this.span : { top: 0, height: element.clientHeight };
    const scrollTop = element.scrollTop + skipped;
    const turns = view.rotation / 90;
    // The pages beside a single one are kept ready, unseen, so that turning to them shows something at once.
    const near = (y: number, step: number): number =>
      !this.isShown
        ? this.index
        : view.scrollMode === 'page'
          ? this.index + step
          : indexAt(layout, y + step * clientHeight);
    const from = Math.max(0, near(scrollTop, -1));
    const to = Math.min(this.sizes.length - 1, near(scrollTop + clientHeight, 1));
    const isNear = (index: number): boolean => index >= from && index <= to;

    pages.forEach((page, index) => {
      if (isNear(index) || this.isHeld?.(page)) return;
      if (page.element.matches(':focus-within')) this.element.focus({ preventScroll: true });
      page.remove();
      pages.delete(index);
    });
    for (let index = from; index <= to; index++) if (!pages.has(index)) this.add(index);

    pages.forEach((page, index) => {
      const box = layout.boxes[index];
      const { x, y } = this.cornerOf(index);
      const placed = index >= layout.first && index <= layout.last;
      const [left, top] = [(scrollLeft - x) / box.width, (scrollTop - y) / box.height];
      const seen: Rect = [left, top, left + clientWidth / box.width, top + clientHeight / box.height];
      page.element.hidden = !placed;
      page.watermark = this.store.state.settings.watermark;
      page.moveTo(x, y, box, turns);
      page.scale = box.scale * PIXELS_PER_POINT * this.density;
      page.view = placed ? turnRect(seen, 4 - turns) : [0, 0, 0, 0];
    });
    // A hidden viewer has no scale to speak of.
    const scale = this.room.width > 0 ? layout.boxes[this.index].scale : this.store.state.scale;
    this.store.ask('showing', { page: this.index + 1, scale, spot: this.spot });
    if (this.scope.ended) return;
    const viewPixels = clientWidth * clientHeight * this.density ** 2;
    const demand = {
      pages: [...pages.values()],
      current: pages.get(this.index),
      viewPixels,
      away: this.store.state.isNear === false,
    };
    this.painter.plan({ ...demand, zooming: this.zoomRest !== undefined });
  }

  private add(index: number): void {
    const page = new PageView(index + 1, this.sizes[index]);
    // In the order of the document, for selection and for screen readers.
    const next = Math.min(...[...this.pages.keys()].filter((other) => other > index));
    this.sheet.insertBefore(page.element, this.pages.get(next)?.element ?? null);
    this.pages.set(index, page);
    this.context.language.label(page.element, 'page', { page: page.number });
    for (const adorn of this.onPageAdded) adorn(page);
  }
}
