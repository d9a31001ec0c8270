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

/** A drag selects where it begins on text, and pans anywhere else. */
function panWithDrag(viewport: Viewport): void {
  const { scope, element, content } = viewport;
  let drag: Scope | undefined;
  scope.onEnd(() => drag?.end());
  scope.listen(content, 'mousedown', (down: MouseEvent) => {
    const canPan = element.scrollWidth > element.clientWidth || element.scrollHeight > element.clientHeight;
    if (down.button !== 0 || down.shiftKey || !canPan || (down.target as Element).matches('span, a')) return;
    down.preventDefault();
    element.focus({ preventScroll: true });
    const page = element.ownerDocument;
    const { scrollLeft, scrollTop } = element;
    const from = pointIn(viewport, down);
    drag?.end();
    drag = new Scope();
    drag.onEnd(() => element.classList.remove('panning'));
    drag.listen(page, 'mousemove', (move: MouseEvent) => {
      if (move.buttons === 0) return drag?.end();
      element.classList.add('panning');
      const to = pointIn(viewport, move);
      element.scrollTo(scrollLeft + from.x - to.x, scrollTop + from.y - to.y);
    });
    drag.listen(page, 'mouseup', () => {
      if (!element.classList.contains('panning')) page.getSelection()?.removeAllRanges();
      drag?.end();
    });
  });
}

export function handleMouse(viewport: Viewport): void {
  zoomWithWheel(viewport);
  zoomWithSafariTrackpad(viewport);
  panWithDrag(viewport);
}
