// How the viewer lies on the screen, under ancestors that are zoomed, scaled or rotated.
import { h } from '../dom.js';
import type { Point, Viewport } from './viewport.js';

/** The length of the measured arms. They point up and left, where they add nothing to scroll to. */
const ARM = -1000;

/** Where a step right and a step down inside the viewer lead on the screen. */
type Axes = [right: Point, down: Point];

export interface ClientPoint {
  clientX: number;
  clientY: number;
}

const marks = new WeakMap<Node, HTMLElement[]>();

/** The boxes around an element, as they are drawn. */
function ancestorsOf(element: Element): Element[] {
  const parent = element.assignedSlot ?? element.parentElement ?? (element.parentNode as ShadowRoot | null)?.host;
  return parent ? [parent, ...ancestorsOf(parent)] : [];
}

/** Before `zoom` was standardised, it was left out of an element's rectangles. */
function unreportedZoom(element: Element): number {
  if ('currentCSSZoom' in Element.prototype) return 1;
  return ancestorsOf(element).reduce((zoom, box) => zoom * (Number(getComputedStyle(box).zoom) || 1), 1);
}

/** Measured from three points, which takes in every kind of transform at once. */
function axesOf(element: Element): Axes {
  const frame = element.closest('.frame')!;
  if (!marks.has(frame)) {
    const mark = (left: number, top: number): HTMLElement => {
      const point = frame.appendChild(h('i'));
      point.style.cssText = `position:absolute;left:${left}px;top:${top}px`;
      return point;
    };
    marks.set(frame, [mark(0, 0), mark(ARM, 0), mark(0, ARM)]);
  }
  const [origin, ...ends] = marks.get(frame)!.map((mark) => mark.getBoundingClientRect());
  const unit = unreportedZoom(frame) / ARM;
  return ends.map(({ left, top }) => ({ x: (left - origin.left) * unit, y: (top - origin.top) * unit })) as Axes;
}

const areaOf = ([right, down]: Axes): number => right.x * down.y - right.y * down.x;

/** A movement on the screen, in an element's own directions and pixels. */
export function movementIn(element: Element, x: number, y: number): Point {
  const axes = axesOf(element);
  const [[right, down], area] = [axes, areaOf(axes) || 1];
  return { x: (x * down.y - y * down.x) / area, y: (y * right.x - x * right.y) / area };
}

/** A place in the window as a point of the viewport, or of any other element of the frame. */
export function pointIn({ element }: { element: HTMLElement }, { clientX, clientY }: ClientPoint): Point {
  const { left, top, width, height } = element.getBoundingClientRect();
  const zoom = unreportedZoom(element);
  // However a box is turned, its middle is that of the rectangle around it.
  const { x, y } = movementIn(element, clientX - (left + width / 2) * zoom, clientY - (top + height / 2) * zoom);
  return { x: x + element.offsetWidth / 2, y: y + element.offsetHeight / 2 };
}

/** Has the pages drawn as finely as they are shown. No event tells of a transform, so this watches what may set one. */
export function followMagnification(viewport: Viewport): void {
  const { element, scope } = viewport;
  let isDue = false;
  const measure = (): void => {
    isDue = false;
    if (scope.ended) return;
    viewport.magnify(Math.round(Math.sqrt(Math.abs(areaOf(axesOf(element)))) * 1000) / 1000);
  };
  const measureSoon = (): void => {
    if (!isDue) requestAnimationFrame(measure);
    isDue = true;
  };
  const observer = new MutationObserver(measureSoon);
  scope.onEnd(() => observer.disconnect());
  for (const box of ancestorsOf(element)) {
    observer.observe(box, { attributeFilter: ['style', 'class'] });
    for (const type of ['transitionend', 'animationend']) scope.listen(box, type, measureSoon);
  }
  scope.listen(window, 'resize', measureSoon);
  scope.listen(element, 'pointerenter', measureSoon);
  measure();
}
