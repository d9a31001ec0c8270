// Scroll locks and pull-to-refresh cannot see a scroller in a shadow tree, so they cancel the gesture. This stops the
// propagation of a gesture that the viewer can use. One that starts where it can scroll no further still reaches them.
import type { Scope } from '../scope.js';
import { movementIn } from '../view/projection.js';
import type { Point } from '../view/viewport.js';

/** Until a finger has moved this far, its direction is unknown. */
const JITTER = 4;

function canScroll(box: Element, { x, y }: Point): boolean {
  const { overflowX, overflowY, direction } = getComputedStyle(box);
  const isAcross = Math.abs(x) > Math.abs(y);
  const travel = isAcross ? box.scrollWidth - box.clientWidth : box.scrollHeight - box.clientHeight;
  const position = isAcross ? box.scrollLeft + (direction === 'rtl' ? travel : 0) : box.scrollTop;
  const remaining = (isAcross ? x : y) < 0 ? position : travel - position;
  return remaining >= 1 && /auto|scroll/.test(isAcross ? overflowX : overflowY);
}

export function keepScrolling(frame: HTMLElement, scope: Scope): void {
  const canUse = (event: Event, movement: Point): boolean => {
    const path = event.composedPath();
    const boxes = path.slice(0, path.indexOf(frame)) as Element[];
    return boxes.some((box) => box.tagName && canScroll(box, movement));
  };
  let start: Touch | undefined;
  /** It holds to the gesture's end, or a drag back to the top would run on into a refresh. */
  let isKept = false;

  const onWheel = (event: WheelEvent): void => {
    const { deltaX: x, deltaY: y, shiftKey } = event;
    if (event.defaultPrevented || canUse(event, shiftKey && !x ? { x: y, y: 0 } : { x, y })) event.stopPropagation();
  };
  const onStart = ({ touches }: TouchEvent): void => {
    start = touches[0];
    isKept = touches.length > 1;
  };
  const onMove = (event: TouchEvent): void => {
    if (!start) return;
    const [x, y] = [start.clientX - event.touches[0].clientX, start.clientY - event.touches[0].clientY];
    const isJitter = Math.hypot(x, y) < JITTER;
    // The viewer's own swipe has cancelled the event by now.
    isKept ||= event.defaultPrevented || (!isJitter && canUse(event, movementIn(frame, x, y)));
    if (isKept || isJitter) event.stopPropagation();
  };
  scope.listen(frame, 'wheel', onWheel, { passive: true });
  scope.listen(frame, 'touchstart', onStart, { passive: true });
  scope.listen(frame, 'touchmove', onMove, { passive: true });
}
