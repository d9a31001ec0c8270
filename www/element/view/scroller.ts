// The scroll position over the pages, whether the viewer scrolls by itself or the page around it does.
import { clamp } from '../clamp.js';
import { h } from '../dom.js';

/** A vertical range, from the top of the scrolling element. */
export interface Span {
  top: number;
  height: number;
}

/** The page around the viewer. See host-scroller.ts. */
export interface HostScroller {
  /** The part of the screen in which the element can be seen. It may reach past either end of the element. */
  measure(): Span;
  scrollBy(distance: number): void;
}

/** A rectangle of the content, as ranges across and down. */
export type Extent = [left: number, top: number, width: number, height: number];

export interface Visibility {
  share: number;
  pixels: number;
}

export const UNSEEN: Visibility = { share: 0, pixels: 0 };

export class Scroller {
  readonly content = h('div.content');
  readonly element = h('div.viewport', { part: 'viewport', tabindex: 0, role: 'document' }, this.content);
  /** Whether the page around the element does the scrolling: with `flow`, or in a box far taller than the screen. */
  isTall = false;
  /** Absent until the first page is drawn. Scrolling is only noted until then. */
  host?: HostScroller;
  /** The view, as last measured. */
  span: Span = { top: 0, height: 0 };

  get isShown(): boolean {
    return this.element.clientWidth > 0 && this.element.clientHeight > 0;
  }

  /** The part of the content that is in view. */
  get view(): Extent {
    const { element, span } = this;
    return [element.scrollLeft, element.scrollTop + span.top, element.clientWidth, span.height];
  }

  /** The same, or for an element that is partly or wholly off screen, the part that will come into view first. */
  get nearestView(): Extent {
    const { element, span } = this;
    const top = clamp(span.top, 0, Math.max(0, element.clientHeight - span.height));
    return [element.scrollLeft, element.scrollTop + top, element.clientWidth, span.height];
  }

  measure(): void {
    this.span = this.isTall
      ? (this.host?.measure() ?? { top: this.span.top, height: screen.height })
      : { top: 0, height: this.element.clientHeight };
  }

  scrollTo(left: number, top: number, mayMoveHost: boolean): void {
    const { element, span, host } = this;
    element.scrollLeft = Math.round(left);
    element.scrollTop = Math.round(top - (mayMoveHost ? Math.max(0, span.top) : span.top));
    if (!this.isTall || !mayMoveHost) return;
    if (host) host.scrollBy(top - this.view[1]);
    else span.top = Math.max(0, top - element.scrollTop);
    this.measure();
  }

  /**
   * How much of a rectangle is in view: in square pixels, and as a share of it from 0 to 1. One that is larger than the
   * view has a share of 1 when it fills the view.
   */
  visibilityOf(extent: Extent): Visibility {
    const { view } = this;
    let [share, pixels] = [1, 1];
    for (const axis of [0, 1]) {
      const end = Math.min(extent[axis] + extent[axis + 2], view[axis] + view[axis + 2]);
      const overlap = end - Math.max(extent[axis], view[axis]);
      if (overlap <= 0) return UNSEEN;
      share *= overlap / Math.min(extent[axis + 2], view[axis + 2]);
      pixels *= overlap;
    }
    return { share, pixels };
  }

  /** Scrolls as little as it takes to show all of a rectangle, or to fill the view with it. */
  reveal(extent: Extent, mayMoveHost: boolean): void {
    const { view } = this;
    const [left, top] = [0, 1].map((axis) => {
      const ends = [extent[axis], extent[axis] + extent[axis + 2] - view[axis + 2]];
      return clamp(view[axis], Math.min(...ends), Math.max(...ends));
    });
    this.scrollTo(left, top, mayMoveHost);
  }
}
