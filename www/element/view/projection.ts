// How the viewer lies on the screen, under ancestors that are zoomed, scaled or rotated.
import type { PagePoint } from '../api.js';
import { h } from '../dom.js';
import { turnRect } from './layout.js';
import type { Scroller } from './scroller.js';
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
export function ancestorsOf(element: Element): Element[] {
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

/** How much an element's ancestors enlarge it. */
export const magnificationOf = (element: Element): number => Math.sqrt(Math.abs(areaOf(axesOf(element))));

/** A movement on the screen, in an element's own directions and pixels. */
export function movementIn(element: Element, x: number, y: number): Point {
  const axes = axesOf(element);
  const [[right, down], area] = [axes, areaOf(axes) || 1];
  return { x: (x * down.y - y * down.x) / area, y: (y * right.x - x * right.y) / area };
}

/** A place in the window as a point of the viewport's view, or of any other element of the frame. */
export function pointIn(
  { element, scroller }: { element: HTMLElement; scroller?: Scroller },
  { clientX, clientY }: ClientPoint,
): Point {
  const { left, top, width, height } = element.getBoundingClientRect();
  const zoom = unreportedZoom(element);
  // However a box is turned, its middle is that of the rectangle around it.
  const { x, y } = movementIn(element, clientX - (left + width / 2) * zoom, clientY - (top + height / 2) * zoom);
  return { x: x + element.offsetWidth / 2, y: y + element.offsetHeight / 2 - (scroller?.span.top ?? 0) };
}

/** The place on a page that shows at a point of the window. */
export function pagePointAt(viewport: Viewport, client: ClientPoint): PagePoint | null {
  const { element, sizes, view, scroller } = viewport;
  const point = pointIn(viewport, client);
  const { index, x, y } = viewport.anchorAt(point);
  const inElement = [point.x / element.clientWidth, (point.y + scroller.span.top) / element.clientHeight];
  if (![x, y, ...inElement].every((fraction) => fraction >= 0 && fraction <= 1)) return null;
  const [across, down] = turnRect([x, y, x, y], 4 - view.rotation / 90);
  return { page: index + 1, x: across * sizes[index].width, y: down * sizes[index].height };
}
