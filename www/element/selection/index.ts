// The selection is a pair of positions in the document, so it outlives the pages that scroll out of the DOM.
// The mouse and Select All set it, and the browser's selection is made to show it. A long press, a double click and
// Shift with an arrow work the other way round: the browser selects, and the positions are read from that.
import { clamp } from '../clamp.js';
import type { Context } from '../context.js';
import { attach, h, place } from '../dom.js';
import { canPan, followDrag, startsDrag } from '../input/mouse.js';
import { isDenied } from '../state/navigation.js';
import { pointIn, type ClientPoint } from '../view/projection.js';
import { piecesOf, type Piece } from '../view/text.js';
import type { Viewport } from '../view/viewport.js';
import { outsideBox } from './boxes.js';
import { handleCopying } from './copying.js';
import { isUnselectable, nativeEnds } from './native.js';
import { boundaryOf, inOrder, isSame, pagesOf, positionAt, positionOf, wholeDocument } from './positions.js';
import type { Boundary, Ends, Position } from './positions.js';

const AUTOSCROLL_MS = 40;
/** A drag this close to an edge scrolls. */
const EDGE_PIXELS = 12;

export class TextSelection {
  private ends?: Ends;
  /** Between the ends, but in another box of the page. */
  private skipped: Piece[] = [];
  /** What the browser last had selected. It differs from `ends` where a page is not in the DOM. */
  private shown?: Ends;
  /** Who selected last. After the browser's Select All, its next report is of the pages in the DOM only. */
  private source: 'viewer' | 'browser' | 'browserAll' = 'browser';
  /**
   * A handle that is dragged off a word would select to the start of the page. This node covers the paper, and is kept
   * next to the last touched word in the order of the text, so the selection stays there.
   */
  private readonly paper = h('div.paper');
  private readonly prepareCopy: () => void;

  constructor(
    private readonly context: Context,
    private readonly viewport: Viewport,
  ) {
    const { scope, content } = viewport;
    const { store, frame } = context;
    this.prepareCopy = handleCopying(context, viewport, () => this.extent);
    // The browser loses its selection when a node at either end of it is removed.
    viewport.isHeld = ({ number }) => [...(this.ends ?? []), ...(this.shown ?? [])].some(({ page }) => page === number);
    scope.listen(content, 'mousedown', (down: MouseEvent) => this.onPress(down), { capture: true });
    scope.listen(content, 'touchstart', () => this.checkAllowed(), { passive: true });
    scope.listen(frame.root.ownerDocument, 'selectionchange', () => this.followBrowser());
    // From within a shadow tree, the browser's own Select All is announced at the host.
    scope.listen(frame.host, 'selectstart', (event) => {
      if (event.composedPath()[0] !== frame.host || !this.ends) return;
      this.source = 'browserAll';
      this.setEnds(wholeDocument(viewport));
      this.prepareCopy();
    });
    store.watch(['settings'], () => this.checkAllowed(), scope);
  }

  selectAll(): void {
    if (this.checkAllowed()) this.select(wholeDocument(this.viewport));
    this.prepareCopy();
  }

  clear(): void {
    this.setEnds(undefined);
    this.context.frame.root.ownerDocument.getSelection()?.removeAllRanges();
  }

  /** What is selected, if anything. */
  get extent(): { ends: Ends; skipped: Piece[] } | undefined {
    return this.ends && { ends: this.ends, skipped: this.skipped };
  }

  /** Call it when a page's text has come into the DOM. */
  refresh(): void {
    if (this.ends && this.source === 'viewer' && !isSame(...this.ends)) this.select(this.ends, this.skipped);
  }

  /** No event tells of a change in the host's styles, so they are read whenever a selection may start. */
  private checkAllowed(): boolean {
    const { store, frame } = this.context;
    const isAllowed = !isDenied(store.state, 'copy') && !isUnselectable(frame.host);
    this.viewport.content.classList.toggle('unselectable', !isAllowed);
    if (!isAllowed && this.ends) this.clear();
    return isAllowed;
  }

  private setEnds(ends: Ends | undefined, skipped: Piece[] = []): void {
    for (const { node } of this.skipped) node.parentElement!.classList.remove('skipped');
    for (const { node } of skipped) node.parentElement!.classList.add('skipped');
    [this.ends, this.skipped] = [ends, skipped];
  }

  private select(ends: Ends, skipped?: Piece[]): void {
    const { root } = this.context.frame;
    this.setEnds(ends, skipped);
    this.source = 'viewer';
    this.removePaper();
    const [anchor, focus] = ends.map((position) => boundaryOf(this.viewport, position));
    root.ownerDocument.getSelection()?.setBaseAndExtent(...anchor, ...focus);
    this.shown = this.positionsOf(nativeEnds(root));
  }

  /** An end that lies off the pages, as on the toolbar, stands for the start or the end of the document. */
  private positionsOf(boundaries?: [Boundary, Boundary]): Ends | undefined {
    const { viewport } = this;
    const positions = boundaries?.map((boundary) => positionOf(viewport, boundary));
    if (!positions?.some(Boolean) && this.source !== 'browserAll') return undefined;
    const [start, end] = wholeDocument(viewport);
    const isAfter = (node: Node): unknown =>
      viewport.sheet.compareDocumentPosition(node) & Node.DOCUMENT_POSITION_FOLLOWING;
    return positions?.map((position, side) => position ?? (isAfter(boundaries![side][0]) ? end : start)) as Ends;
  }

  private followBrowser(): void {
    const { root, host } = this.context.frame;
    const boundaries = nativeEnds(root);
    // Safari before 17 does not say where in the viewer its selection is.
    if (this.source === 'viewer' && !this.shown && boundaries?.[0][0] === host.parentNode) return;
    const { ends, shown: before } = this;
    const now = (this.shown = this.positionsOf(boundaries));
    if (this.source === 'browserAll') return void (this.source = 'browser');
    const isUnmoved = (side: number): boolean => Boolean(ends && before && now && isSame(before[side], now[side]));
    if (isUnmoved(0) && isUnmoved(1)) return;
    this.setEnds(now?.map((position, side) => (isUnmoved(side) ? ends![side] : position)) as Ends | undefined);
    this.source = 'browser';
    if (!now || isSame(...now)) return this.removePaper();
    this.putPaperBeside(boundaries![isUnmoved(1) ? 0 : 1]);
    this.prepareCopy();
  }

  private removePaper(): void {
    this.paper.parentElement?.classList.remove('lowest');
    this.paper.remove();
  }

  private putPaperBeside([node, offset]: Boundary): void {
    const span = node.parentElement;
    if (!node.nodeValue || !span?.matches('.run span')) return;
    const isEarly = offset < node.nodeValue.length / 2;
    if ((isEarly ? span.previousSibling : span.nextSibling) === this.paper) return;
    this.removePaper();
    span[isEarly ? 'before' : 'after'](this.paper);
    span.parentElement!.classList.add('lowest');
  }

  /** A press far from text is left to pan, if there is anywhere to pan to. */
  private onPress(down: MouseEvent): void {
    const { viewport } = this;
    if (!this.checkAllowed() || !startsDrag(viewport, down)) return;
    const kept = down.shiftKey ? this.ends?.[0] : undefined;
    const pressed = positionAt(viewport, down, kept);
    if (!pressed || (!kept && !pressed.isNear && canPan(viewport))) return;
    down.preventDefault();
    viewport.element.focus({ preventScroll: true });
    this.select([kept ?? pressed, pressed]);
    this.extendByDrag(kept ?? pressed);
  }

  private extendByDrag(anchor: Position): void {
    const { viewport } = this;
    const { content } = viewport;
    let pointer: ClientPoint | undefined;
    const extend = (): void => {
      const focus = positionAt(viewport, pointer!, anchor);
      if (!focus || (this.ends && isSame(focus, this.ends[1]))) return;
      const [first, last] = inOrder([anchor, focus]);
      const page = first.page === last.page && pagesOf(viewport).find(({ number }) => number === first.page);
      this.select([anchor, focus], page ? outsideBox(piecesOf(page), first.offset, last.offset) : []);
    };
    const drag = followDrag(viewport, (move) => {
      pointer = move;
      extend();
    });
    // Bringing a marker at the pointer into view moves whichever box scrolls: the viewer's or the host's.
    const marker = attach(drag, content, h('div.marker'));
    const timer = setInterval(() => {
      if (!pointer) return;
      const { x, y } = pointIn({ element: content }, pointer);
      const top = clamp(y - EDGE_PIXELS, 0, content.offsetHeight - 2 * EDGE_PIXELS);
      place(marker, [clamp(x, 0, content.offsetWidth - 1), top, 1, 2 * EDGE_PIXELS]);
      marker.scrollIntoView({ block: 'nearest', inline: 'nearest' });
      extend();
    }, AUTOSCROLL_MS);
    drag.onEnd(() => {
      clearInterval(timer);
      this.prepareCopy();
    });
  }
}
