// One finger scrolls natively, with the system's momentum. This adds the pinch, the double tap and the swipe.
import type { Fit } from '../api.js';
import { Scope } from '../scope.js';
import type { Anchor, ViewerStore } from '../state/model.js';
import { MAX_SCALE } from '../state/navigation.js';
import { pointIn } from '../view/projection.js';
import type { Point, Viewport } from '../view/viewport.js';
import { animateZoom, MOTION_MS, prefersReducedMotion, scaleOn, zoomPassing } from './motion.js';

const TAP_SLOP = 10;
const DOUBLE_TAP_SLOP = 40;
const DOUBLE_TAP_MS = 320;
const DOUBLE_TAP_FACTOR = 2.5;
const SWIPE_DISTANCE = 50;
/** A pinch that ends within this share of the fitted scale returns to the fit. */
const SNAP_TO_FIT = 0.08;

interface Press extends Point {
  time: number;
  /** Whether a swipe may turn back, and forward: only from that edge of a page that is wider than the view. */
  atEdge: [boolean, boolean];
  kind: 'tap' | 'swipe' | 'scroll';
}

interface Pinch {
  anchor: Anchor;
  /** The scale for each pixel between the fingers. */
  rate: number;
  startScale: number;
  at: Point;
}

const apart = (a: Point, b: Point): number => Math.hypot(a.x - b.x, a.y - b.y);

class TouchGestures {
  private press?: Press;
  private pinch?: Pinch;
  private lastTap?: Press;
  /** What a double tap returns to. */
  private fit: Fit = 'auto';
  /** Lasts while a finger is down. */
  private contact?: Scope;
  private readonly fingers = new Set<number>();
  private lastEvent?: Event;
  private spring?: Animation;

  constructor(
    private readonly store: ViewerStore,
    private readonly viewport: Viewport,
  ) {
    viewport.scope.onEnd(() => this.contact?.end());
  }

  onStart(event: TouchEvent): void {
    const { viewport } = this;
    const { element, view } = viewport;
    for (const { identifier } of event.changedTouches) this.fingers.add(identifier);
    // A touch stays with the node that it began on, even once that has left the document.
    const contact = (this.contact ??= new Scope());
    contact.listen(event.target!, 'touchmove', (move: TouchEvent) => this.isNew(move) && this.onMove(move), {
      passive: false,
    });
    for (const type of ['touchend', 'touchcancel'])
      contact.listen(event.target!, type, (end: TouchEvent) => this.isNew(end) && this.onEnd(end));
    if (typeof view.zoom !== 'number') this.fit = view.zoom;

    const [first, second] = this.pointsOf(event);
    if (!second) {
      // One finger on a field or a mark, or with the pen, is no swipe and no double tap.
      if ((event.target as Element).closest('.editing')) return;
      const { scrollLeft, scrollWidth, clientWidth } = element;
      this.press = {
        ...first,
        time: event.timeStamp,
        atEdge: [scrollLeft < 2, scrollLeft > scrollWidth - clientWidth - 2],
        kind: 'tap',
      };
      return;
    }
    if (event.cancelable) event.preventDefault();
    const at = { x: (first.x + second.x) / 2, y: (first.y + second.y) / 2 };
    this.pull(0);
    this.press = undefined;
    // A scroll that the first finger began cannot be cancelled, but it can be left with nothing to move.
    element.classList.add('pinched');
    const anchor = viewport.anchorAt(at);
    const startScale = scaleOn(viewport, anchor.index);
    this.pinch = { anchor, at, startScale, rate: startScale / Math.max(1, apart(first, second)) };
  }

  private isNew(event: Event): boolean {
    return event !== this.lastEvent && Boolean((this.lastEvent = event));
  }

  private pointsOf({ touches }: TouchEvent): Point[] {
    return [...touches]
      .filter(({ identifier }) => this.fingers.has(identifier))
      .map((touch) => pointIn(this.viewport, touch));
  }

  private onMove(event: TouchEvent): void {
    const { press, pinch, viewport } = this;
    const [first, second] = this.pointsOf(event);
    if (pinch && second) {
      pinch.at = { x: (first.x + second.x) / 2, y: (first.y + second.y) / 2 };
      this.followPinch(pinch, pinch.rate * apart(first, second));
    } else if (press && first) {
      const across = first.x - press.x;
      if (press.kind === 'tap' && apart(first, press) > TAP_SLOP) {
        const sideways = Math.abs(across) > 1.5 * Math.abs(first.y - press.y) && press.atEdge[across < 0 ? 1 : 0];
        press.kind = sideways && viewport.view.scrollMode === 'page' && viewport.sizes.length > 1 ? 'swipe' : 'scroll';
      }
      if (press.kind !== 'swipe') return;
      this.pull(this.resisted(across));
    } else return;
    if (event.cancelable) event.preventDefault();
  }

  private onEnd(event: TouchEvent): void {
    const { press, pinch } = this;
    for (const { identifier } of event.changedTouches) this.fingers.delete(identifier);
    const remaining = this.pointsOf(event).length;
    if (remaining === 0) {
      this.contact?.end();
      this.fingers.clear();
      this.contact = this.press = undefined;
    }
    if (pinch && remaining < 2) this.endPinch(pinch);
    if (!press || remaining > 0) return;
    const finished = event.type === 'touchend';
    if (press.kind === 'swipe')
      this.endSwipe(finished ? pointIn(this.viewport, event.changedTouches[0]).x - press.x : 0);
    else if (press.kind === 'tap' && finished && event.timeStamp - press.time < DOUBLE_TAP_MS) this.onTap(press, event);
  }

  /** Where scrolling has run out, the pages are pulled the rest of the way, and spring back when let go. */
  private followPinch({ anchor, at }: Pinch, scale: number): void {
    this.pull(0);
    zoomPassing(this.viewport, scale, at, anchor);
    const reached = this.viewport.pointOf(anchor);
    this.pull(Math.round(at.x - reached.x), Math.round(at.y - reached.y));
  }

  private endPinch({ anchor, at, startScale }: Pinch): void {
    const { viewport } = this;
    this.pinch = undefined;
    const [reachedScale, fitted, whole] = [undefined, this.fit, 'page-fit' as const].map((zoom) =>
      scaleOn(viewport, anchor.index, zoom),
    );
    // A pinch that made the page smaller than it takes to show it whole springs back.
    const scale = Math.max(reachedScale, Math.min(fitted, whole, startScale));
    this.pull(0);
    viewport.element.classList.remove('pinched');
    viewport.zoomTo(Math.abs(scale / fitted - 1) < SNAP_TO_FIT ? this.fit : scale, at, anchor);
    const reached = viewport.pointOf(anchor);
    this.springFrom(at.x - reached.x, at.y - reached.y);
  }

  private endSwipe(across: number): void {
    const { index, room } = this.viewport;
    this.pull(0);
    if (Math.abs(across) > SWIPE_DISTANCE) this.store.ask('turn', -Math.sign(across));
    this.springFrom(this.viewport.index === index ? this.resisted(across) : -Math.sign(across) * room.width * 0.4);
  }

  /** A swipe toward a page that is not there moves the page only a little. */
  private resisted(across: number): number {
    return this.viewport.sizes[this.viewport.index - Math.sign(across)] ? across : across / 4;
  }

  private pull(x: number, y = 0): void {
    this.spring?.cancel();
    this.viewport.sheet.style.transform = x || y ? `translate(${x}px,${y}px)` : '';
  }

  private springFrom(x: number, y = 0): void {
    if (Math.hypot(x, y) < 2 || prefersReducedMotion()) return;
    const frames = { transform: [`translate(${x}px,${y}px)`, 'none'] };
    this.spring = this.viewport.sheet.animate?.(frames, { duration: MOTION_MS, easing: 'ease-out' });
  }

  private onTap(tap: Press, event: TouchEvent): void {
    const { lastTap, viewport } = this;
    const isSecond = lastTap && tap.time - lastTap.time < DOUBLE_TAP_MS && apart(tap, lastTap) < DOUBLE_TAP_SLOP;
    const target = event.target as Element;
    const isOnControl = target.closest('a, button, [slot]');
    this.lastTap = isSecond || isOnControl ? undefined : { ...tap, time: event.timeStamp };
    if (!isSecond || isOnControl) return;
    // Or the second tap would select a word.
    if (event.cancelable) event.preventDefault();
    const { index } = viewport.anchorAt(tap);
    const fitted = scaleOn(viewport, index, this.fit);
    const isFitted = Math.abs(scaleOn(viewport, index) / fitted - 1) < 0.1;
    animateZoom(viewport, isFitted ? Math.min(MAX_SCALE, fitted * DOUBLE_TAP_FACTOR) : this.fit, tap);
  }
}

export function handleTouch(store: ViewerStore, viewport: Viewport): void {
  const gestures = new TouchGestures(store, viewport);
  const { scope, element } = viewport;
  scope.listen(element, 'touchstart', (event: TouchEvent) => gestures.onStart(event), { passive: false });
  // iOS lets a move be cancelled only if something listened for one before the touch began.
  scope.listen(element, 'touchmove', () => undefined, { passive: false });
}
