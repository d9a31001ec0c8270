import { clamp } from '../clamp.js';
import { Scope } from '../scope.js';
import type { Anchor } from '../state/model.js';
import { pointIn } from '../view/projection.js';
import type { Viewport } from '../view/viewport.js';
import { scaleOn, zoomPassing } from './motion.js';

const WHEEL_PAUSE_MS = 200;
const LINE_PIXELS = 30;
/** A trackpad's pinch comes as many small steps, a wheel's notch as one of about 100. */
const MAX_WHEEL_STEP = 22;

/** Safari's own event for a pinch. */
interface GestureEvent extends MouseEvent {
  scale: number;
}

function zoomWithWheel(viewport: Viewport): void {
  let last: { anchor: Anchor; time: number; x: number; y: number } | undefined;
  const onWheel = (event: WheelEvent): void => {
    if (!event.ctrlKey && !event.metaKey) return;
    event.preventDefault();
    const at = pointIn(viewport, event);
    // One anchor for a whole run of steps, so that rounding does not make it drift.
    const goesOn = last && event.timeStamp - last.time < WHEEL_PAUSE_MS && last.x === at.x && last.y === at.y;
    const anchor = goesOn ? last!.anchor : viewport.anchorAt(at);
    last = { ...at, anchor, time: event.timeStamp };
    const step = clamp(event.deltaY * (event.deltaMode ? LINE_PIXELS : 1), -MAX_WHEEL_STEP, MAX_WHEEL_STEP);
    zoomPassing(viewport, scaleOn(viewport, anchor.index) * Math.exp(-step / 100), at, anchor);
  };
  viewport.scope.listen(viewport.element, 'wheel', onWheel, { passive: false });
}

function zoomWithSafariTrackpad(viewport: Viewport): void {
  const { scope, element } = viewport;
  let start: { anchor: Anchor; scale: number } | undefined;
  scope.listen(element, 'gesturestart', (event: GestureEvent) => {
    event.preventDefault();
    const anchor = viewport.anchorAt(pointIn(viewport, event));
    start = { anchor, scale: scaleOn(viewport, anchor.index) };
  });
  scope.listen(element, 'gesturechange', (event: GestureEvent) => {
    event.preventDefault();
    // Fingers on the screen send this too, and are handled as touches.
    if (start && !element.classList.contains('pinched'))
      zoomPassing(viewport, start.scale * event.scale, pointIn(viewport, event), start.anchor);
  });
}

/** Calls back while the main button stays down, wherever the pointer goes. The returned scope ends with the drag. */
export function followDrag({ scope, element }: Viewport, onMove: (move: MouseEvent) => void): Scope {
  const drag = new Scope(scope);
  const page = element.ownerDocument;
  // The button may have been released outside the window.
  drag.listen(page, 'mousemove', (move: MouseEvent) => (move.buttons & 1 ? onMove(move) : drag.end()));
  drag.listen(page, 'mouseup', () => drag.end(), { capture: true });
  return drag;
}

export const canPan = ({ element }: Viewport): boolean =>
  element.scrollWidth > element.clientWidth + 1 || element.scrollHeight > element.clientHeight + 1;

/** Whether a press is the viewer's to drag with. Links, notes, the host's slots and double clicks on text are not. */
export function startsDrag({ content }: Viewport, { button, detail, defaultPrevented, target }: MouseEvent): boolean {
  const pressed = target as Element;
  if (button !== 0 || defaultPrevented || !content.contains(pressed) || pressed.closest('a, button, .editing'))
    return false;
  return detail < 2 || !pressed.matches('.run span');
}

/** Gets the presses that did not start a selection. */
function panWithDrag(viewport: Viewport): void {
  const { scope, element, content } = viewport;
  scope.listen(content, 'mousedown', (down: MouseEvent) => {
    if (!startsDrag(viewport, down) || !canPan(viewport)) return;
    down.preventDefault();
    element.focus({ preventScroll: true });
    const { scrollLeft, scrollTop } = element;
    const from = pointIn(viewport, down);
    const drag = followDrag(viewport, (move) => {
      element.classList.add('panning');
      const to = pointIn(viewport, move);
      element.scrollTo(scrollLeft + from.x - to.x, scrollTop + from.y - to.y);
    });
    drag.onEnd(() => {
      if (!element.classList.contains('panning')) element.ownerDocument.getSelection()?.removeAllRanges();
      element.classList.remove('panning');
    });
  });
}

export function handleMouse(viewport: Viewport): void {
  zoomWithWheel(viewport);
  zoomWithSafariTrackpad(viewport);
  panWithDrag(viewport);
}
