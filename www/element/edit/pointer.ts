import { Scope } from '../scope.js';
import { pointOn } from '../selection/positions.js';
import type { PageView } from '../view/page.js';
import type { ClientPoint } from '../view/projection.js';
import type { Spot } from './geometry.js';
import type { Session } from './session.js';

/** The pointer in points of a page, which it may have left. */
export function spotOn({ viewport }: Session, page: PageView, pointer: ClientPoint): Spot {
  const { x, y } = pointOn(page, viewport.view.rotation, pointer);
  return [x, y];
}

export interface Drag {
  move(event: PointerEvent): void;
  /** Without an event if it was broken off, as by a second finger that starts a pinch. */
  end(event?: PointerEvent): void;
}

export const isMainPress = ({ button, isPrimary }: PointerEvent): boolean => button === 0 && isPrimary;

/** Follows a pointer until it is lifted. The returned scope ends with the drag. */
export function followPointer(parent: Scope, down: PointerEvent, { move, end }: Drag): Scope {
  const scope = new Scope(parent);
  const page = (down.currentTarget as Element).ownerDocument;
  let lifted: PointerEvent | undefined;
  const listen = (type: string, handle: (event: PointerEvent) => unknown): void =>
    scope.listen(page, type, (event: PointerEvent) => event.pointerId === down.pointerId && handle(event), {
      capture: true,
    });
  listen('pointermove', move);
  // Chromium takes a quick drag for a fling, and would spend the next tap on stopping it.
  scope.listen(page, 'touchmove', (event) => event.cancelable && event.preventDefault(), { passive: false });
  listen('pointercancel', () => scope.end());
  listen('pointerup', (up) => {
    lifted = up;
    scope.end();
  });
  scope.onEnd(() => end(lifted));
  return scope;
}

/** Breaks a finger's drag off when another one lands. A palm does not disturb a pen. */
export function yieldToPinch(drag: Scope, { pointerType, currentTarget }: PointerEvent): void {
  if (pointerType === 'touch')
    drag.listen((currentTarget as Element).ownerDocument, 'pointerdown', () => drag.end(), { capture: true });
}

/** All the places that a pointer has passed since the last event, where the browser keeps them. */
export function trailOf(event: PointerEvent): PointerEvent[] {
  const trail = event.getCoalescedEvents?.() ?? [];
  return trail.length > 0 ? trail : [event];
}
