import type { Doc, Rect, Size } from '../../api/types.js';
import type { Zoom } from '../api.js';
import { clamp } from '../clamp.js';
import type { Context } from '../context.js';
import { h, watchSize } from '../dom.js';
import type { Scope } from '../scope.js';
import type { Anchor, View, ViewerStore } from '../state/model.js';
import { isFlowing, rowOf } from '../state/navigation.js';
import { indexAt, isUpright, layOut, PIXELS_PER_POINT, turnRect, type Layout, type Room } from './layout.js';
import { PageView } from './page.js';
import { Scroller, UNSEEN, type Extent, type Visibility } from './scroller.js';
import { TilePainter } from './tiles.js';

/** How long the zoom must rest before the pages are drawn sharp again. */
const ZOOM_REST_MS = 120;
/** Under an ancestor that enlarges the pages more than this, sharpness is not worth the memory. */
const MAX_MAGNIFICATION = 4;
/** Pages whose shares of the view differ by less than this are equally in view. */
const TIE = 0.01;
export const WHOLE_PAGE: Rect = [0, 0, 1, 1];

/** A position in the view, from its top left corner. */
export interface Point {
  x: number;
  y: number;
}

/** Why the pages are laid out again. */
interface Move {
  /** The reader or the host asked for another place. */
  isJump?: boolean;
  /** The anchor is under a finger or the pointer. */
  isPinned?: boolean;
  /** Whatever ends up most in view becomes current. Otherwise the view moves to keep the current page. */
  mayChangePage?: boolean;
}

/**
 * Lays the pages out and holds those near the view. The current page is always the one that is most in view: when the
 * reader scrolls it follows the view, and when the layout changes the view follows it.
 */
export class Viewport {
  readonly scroller = new Scroller();
  readonly element = this.scroller.element;
  readonly content = this.scroller.content;
  /** Holds the pages. A gesture can shift it without changing how far the area scrolls. */
  readonly sheet = this.content.appendChild(h('div'));
  readonly pages = new Map<number, PageView>();
  sizes: Size[];
  /** The store's view, once it is laid out. */
  view: View;
  /** The index of the current page. */
  index: number;
  /** The current one of that page's parts. */
  part = 0;
  /** The parts of a page, in fractions of it. A sheet with several invoices has one for each. */
  partsOf: (index: number) => Rect[] = () => [WHOLE_PAGE];
  /** Includes the scroll bars, so that their coming and going never changes a fit. */
  room!: Room;
  readonly onPageAdded: ((page: PageView) => void)[] = [];
  onMoved?: () => void;
  onViewDrawn?: () => void;
  /** Lets a page stay in the DOM when it is far from the view. */
  isHeld?: (page: PageView) => boolean;
  private readonly store: ViewerStore;
  private readonly painter: TilePainter;
  private layout!: Layout;
  private measured = '';
  private magnification = 1;
  /** The space above a document that is shorter than the view. */
  private slack = 0;
  private width = 0;
  /** The view after the last scroll or layout. */
  private scrolled: Extent = [0, 0, 0, 0];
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

  /** Adds itself to the stage, and follows the store from then on. */
  start(): void {
    const { store, scope, element } = this;
    this.context.stage.prepend(this.context.language.label(element, 'document'));
    scope.listen(element, 'scroll', () => this.onScroll());
    watchSize(scope, element, () => this.measure());
    // Near enough for the first page. magnification.ts measures it later.
    const shown = element.getBoundingClientRect();
    const factor = (shown.width + shown.height) / (element.offsetWidth + element.offsetHeight);
    this.magnification = clamp(Math.round(factor * 20) / 20 || 1, 1, MAX_MAGNIFICATION);
    this.readRoom();
    this.arrange(this.spot, undefined, { isJump: true });
    store.watch(['view'], ({ view }) => view === this.view || this.change(view), scope);
    store.watch(['isNear', 'settings', 'fillsScreen'], () => this.measure() || this.update(), scope);
    store.during('destination', ({ page, top, area }) => top || area || this.goTo(page - 1), scope);
    store.during('isDrawn', () => element.classList.add('drawn'), scope);
    store.during('focus', ({ on }) => on === 'pages' && element.focus({ preventScroll: true }), scope);
  }

  /** Lays the pages out again if the room has changed, or if `forced`. Says whether it did. */
  measure(forced = false): boolean {
    const isDue = this.readRoom() || forced;
    if (isDue) this.arrange(this.spot);
    return isDue;
  }

  /** Sets how much an ancestor's zoom or transform enlarges the pages. */
  magnify(factor: number): void {
    const before = this.magnification;
    this.magnification = clamp(factor, 1, MAX_MAGNIFICATION);
    if (this.magnification !== before) this.measure(true);
  }

  /** Brings `anchor` to the point `at`, or else the top of the page to the top of the view. */
  goTo(index: number, anchor?: Anchor, at?: Point): void {
    this.makeCurrent(anchor ?? { index, x: 0, y: 0 });
    this.arrange(anchor, at, { isJump: true });
  }

  /** Zooms so that `anchor` ends up at the point `at`. A `passing` zoom is one frame of a gesture. */
  zoomTo(zoom: Zoom, at?: Point, anchor?: Anchor, passing = false): void {
    const [, top, width, height] = this.scroller.view;
    const point = at ?? { x: width / 2, y: top < 1 && !this.slack ? 0 : height / 2 };
    const isFit = typeof zoom !== 'number';
    anchor ??= this.anchorAt(point);
    clearTimeout(this.zoomRest);
    this.zoomRest = passing ? setTimeout(() => ((this.zoomRest = undefined), this.update()), ZOOM_REST_MS) : undefined;
    this.store.set({ view: (this.view = { ...this.view, zoom }), isZooming: passing });
    // The facts may just have closed.
    this.readRoom();
    if (at) this.makeCurrent(anchor);
    if (zoom === 'page-fit' || !this.scroller.isShown) this.arrange();
    else this.arrange(anchor, point, { isPinned: Boolean(at), mayChangePage: !isFit });
  }

  anchorAt({ x, y }: Point): Anchor {
    const view = this.scroller.view;
    const index = indexAt(this.layout, view[1] + y - this.slack, view[0] + x - this.width / 2);
    const [left, top, width, height] = this.extentOf(index);
    return { index, x: (view[0] + x - left) / width, y: (view[1] + y - top) / height };
  }

  /** Where a spot of the document is in the view. */
  pointOf({ index, x, y }: Anchor): Point {
    const view = this.scroller.view;
    const [left, top, width, height] = this.extentOf(index);
    return { x: left + x * width - view[0], y: top + y * height - view[1] };
  }

  /** Where a page, or an area in fractions of the upright page, is in the content. */
  extentOf(index: number, area = WHOLE_PAGE): Extent {
    const { top, left, width, height } = this.layout.boxes[index];
    const snap = (length: number): number => Math.round(length * this.density) / this.density;
    const [x, y, right, bottom] = turnRect(area, this.view.rotation / 90);
    return [
      snap(this.width / 2 + left) + x * width,
      snap(this.slack + (top || this.layout.gap)) + y * height,
      (right - x) * width,
      (bottom - y) * height,
    ];
  }

  /** How much of a page, or of an area of it, is in view. */
  visibilityOf(index: number, area?: Rect): Visibility {
    return this.isPlaced(index) ? this.scroller.visibilityOf(this.extentOf(index, area)) : UNSEEN;
  }

  /** The screen's pixels to one of the layout's. */
  private get density(): number {
    return (devicePixelRatio || 1) * this.magnification;
  }

  private get currentArea(): Rect | undefined {
    return this.partsOf(this.index)[this.part];
  }

  private isPlaced(index: number): boolean {
    return index >= this.layout.first && index <= this.layout.last;
  }

  /** Says whether anything that the layout depends on has changed. */
  private readRoom(): boolean {
    const { offsetWidth: width, offsetHeight, clientWidth } = this.element;
    const { state } = this.store;
    const room = (this.room = {
      width,
      height: isFlowing(state) ? Infinity : offsetHeight,
      spread: state.settings.spread,
    });
    this.scroller.isTall = room.height > 2 * screen.height;
    return this.measured !== (this.measured = [width, room.height, room.spread, clientWidth, devicePixelRatio].join());
  }

  private change(view: View): void {
    const { rotation, scrollMode } = this.view;
    this.view = view;
    if (view.rotation === rotation && view.scrollMode === scrollMode) this.zoomTo(view.zoom);
    else this.arrange();
  }

  private makeCurrent({ index, x, y }: Anchor): void {
    const holdsAnchor = (area: Rect): boolean => {
      const [left, top, right, bottom] = turnRect(area, this.view.rotation / 90);
      return x >= left && x <= right && y >= top && y <= bottom;
    };
    this.index = index;
    this.part = Math.max(0, this.partsOf(index).findIndex(holdsAnchor));
  }

  /** Lays the pages out with `anchor` at the point `at`, or with the top of the current page at the top of the view. */
  private arrange(anchor?: Anchor, at?: Point, { isJump, isPinned, mayChangePage }: Move = {}): void {
    if (this.scope.ended) return;
    const { element, content, scroller, view } = this;
    const { index, x, y } = anchor ?? { index: this.index, x: 0.5, y: 0 };
    // The host's page stays where it is unless the reader is in the middle of the document, or has asked to move.
    const mayMoveHost = Boolean(isJump || isPinned || (this.scrolled[1] > 0 && this.scrolled[1] < this.layout.height));
    const layout = (this.layout = layOut(this.sizes, view, this.room, index, this.density));
    const isFit = typeof view.zoom !== 'number';
    content.style.height = `${Math.floor(layout.height)}px`;
    content.style.width = isFit ? '' : `${Math.floor(layout.width)}px`;
    this.width = Math.max(element.clientWidth, isFit ? 0 : layout.width);

    const box = layout.boxes[index];
    const top = box.top + y * box.height - (anchor ? (at?.y ?? 0) : layout.gap);
    const spare = Math.max(0, element.clientHeight - layout.height);
    // A short page under the fingers stays under them. Otherwise it is centred, or at the top where facts may follow.
    this.slack = isPinned && !isFit ? clamp(-top, 0, spare) : isUpright(this.room) ? 0 : spare / 2;
    // Near the end of the document, staying under the fingers takes extra room to scroll into.
    if (isPinned && y <= 1 && this.width > element.clientWidth && !scroller.isTall)
      content.style.height = `${Math.max(layout.height, top + element.clientHeight)}px`;
    // Scroll bars may have come or gone, which calls for no second layout.
    this.readRoom();
    scroller.measure();
    const left = this.extentOf(index)[0] + x * box.width - (at?.x ?? element.clientWidth / 2);
    const isOnScreen = !anchor && box.height < scroller.span.height && this.visibilityOf(index).share > 1 - TIE;
    scroller.scrollTo(left, top, mayMoveHost && !isOnScreen);

    if (!mayChangePage && this.mostInView()) scroller.reveal(this.extentOf(this.index, this.currentArea), mayMoveHost);
    // A resize keeps the spot even where it cannot scroll to it, for when there is room again.
    if (anchor !== this.spot && (scroller.isShown || !anchor)) this.spot = anchor && this.topSpot();
    this.settle();
  }

  private topSpot(): Anchor {
    const spot = this.anchorAt({ x: this.element.clientWidth / 2, y: 0 });
    return this.scroller.view[1] < 1 ? { ...spot, y: -1 } : spot;
  }

  /** Call it when the view may have scrolled. */
  onScroll(): void {
    const { scroller, scrolled, layout } = this;
    if (this.measure() || !scroller.isShown) return;
    scroller.measure();
    if (String(scroller.view) === String(scrolled)) return;
    const [, top, , height] = scroller.view;
    const { first, last } = layout;
    // Of several pages that show whole, the first is current at the start of the document, and the last at its end.
    if (top !== scrolled[1] && this.view.scrollMode !== 'page') {
      if (top < 1) [this.index, this.part] = [first, 0];
      else if (top + height > layout.height - 2) [this.index, this.part] = [last, this.partsOf(last).length - 1];
    }
    this.spot = this.topSpot();
    this.settle();
    const isNearEdge = (first > 0 && this.index < first + 2) || (last < this.sizes.length - 1 && this.index > last - 2);
    if (isNearEdge && this.view.scrollMode !== 'page')
      this.arrange(this.anchorAt({ x: this.element.clientWidth / 2, y: 0 }), undefined, { mayChangePage: true });
  }

  /** The part of a page that is more in view than the current one, if there is one. Of equals, it is the first. */
  private mostInView(): [index: number, part: number] | undefined {
    const [from, to] = this.pagesBetween(this.scroller.view, 0);
    let most = this.visibilityOf(this.index, this.currentArea);
    let found: [number, number] | undefined;
    for (let index = from; index <= to; index++) {
      this.partsOf(index).forEach((area, part) => {
        const seen = this.visibilityOf(index, area);
        // It takes both. By share alone a small page would always beat a large one, and by pixels alone never.
        if (seen.share > most.share + TIE && seen.pixels > most.pixels) [most, found] = [seen, [index, part]];
      });
    }
    return found;
  }

  /** The first and last page in a view, or within `margin` of it. */
  private pagesBetween([, top, , height]: Extent, margin: number): [number, number] {
    const y = top - this.slack;
    return [indexAt(this.layout, y - margin, -Infinity), indexAt(this.layout, y + height + margin, Infinity)];
  }

  /** Makes whatever is most in view current, and draws. */
  settle(): void {
    this.scrolled = this.scroller.view;
    [this.index, this.part] = this.mostInView() ?? [this.index, this.part];
    this.update();
  }

  /** The first and last page to keep in the DOM. */
  private nearPages(view: Extent): [number, number] {
    if (!this.scroller.isShown) return [this.index, this.index];
    if (this.view.scrollMode !== 'page') return this.pagesBetween(view, view[3]);
    // The pages beside a single one are kept ready, hidden, so that turning to them shows something at once.
    const { length } = this.sizes;
    const rowAt = (index: number): [number, number] => rowOf(clamp(index, 0, length - 1), this.room.spread, length);
    return [rowAt(this.layout.first - 1)[0], rowAt(this.layout.last + 1)[1]];
  }

  /** Brings the pages in the DOM, and their tiles, into line with the view. */
  update(): void {
    if (this.scope.ended) return;
    const { layout, pages, store } = this;
    const view = this.scroller.nearestView;
    const turns = this.view.rotation / 90;
    const [from, to] = this.nearPages(view);

    pages.forEach((page, index) => {
      if ((index >= from && index <= to) || this.isHeld?.(page)) return;
      if (page.element.matches(':focus-within')) this.element.focus({ preventScroll: true });
      page.remove();
      pages.delete(index);
    });
    for (let index = from; index <= to; index++) if (!pages.has(index)) this.add(index);

    pages.forEach((page, index) => {
      const box = layout.boxes[index];
      const [x, y] = this.extentOf(index);
      const [left, top] = [(view[0] - x) / box.width, (view[1] - y) / box.height];
      const seen: Rect = [left, top, left + view[2] / box.width, top + view[3] / box.height];
      page.element.hidden = !this.isPlaced(index);
      page.watermark = store.state.settings.watermark;
      page.moveTo(x, y, box, turns);
      page.scale = box.scale * PIXELS_PER_POINT * this.density;
      page.view = this.isPlaced(index) ? turnRect(seen, 4 - turns) : [0, 0, 0, 0];
    });
    // A hidden viewer has no meaningful scale.
    const scale = this.room.width > 0 ? layout.boxes[this.index].scale : store.state.scale;
    this.onMoved?.();
    store.ask('showing', { page: this.index + 1, scale, spot: this.spot, isZooming: this.zoomRest !== undefined });
    if (this.scope.ended) return;
    this.painter.plan({
      pages: [...pages.values()],
      current: pages.get(this.index),
      viewPixels: view[2] * view[3] * this.density ** 2,
      away: store.state.isNear === false,
      zooming: this.zoomRest !== undefined,
    });
  }

  private add(index: number): void {
    const page = new PageView(index + 1, this.sizes[index]);
    // In document order, for selection and for screen readers.
    const next = Math.min(...[...this.pages.keys()].filter((other) => other > index));
    this.sheet.insertBefore(page.element, this.pages.get(next)?.element ?? null);
    this.pages.set(index, page);
    this.context.language.label(page.element, 'page', { page: page.number });
    for (const adorn of this.onPageAdded) adorn(page);
  }
}
