// On a phone, keeps what is being typed legible and above the keyboard, which on iOS covers the page and does not resize it.
import { clamp } from '../clamp.js';
import { attach, h } from '../dom.js';
import { pointIn } from '../view/projection.js';
import { TYPE_PIXELS } from './geometry.js';
import type { Session } from './session.js';

/** The browser's own scrolling, and the viewer's layout after a resize, go first. */
const SETTLE_MS = 120;
const MARGIN = 16;
const LEGIBLE_PIXELS = 13;

export function keepAboveKeyboard({ context, viewport, scope }: Session): void {
  const { element, scroller, content } = viewport;
  const { root } = context.frame;
  const view = element.ownerDocument.defaultView!;
  /** Lets the end of the last page scroll clear of the keyboard. */
  const spare = attach(scope, element, h('div'));
  let timer: ReturnType<typeof setTimeout> | undefined;
  let isNewFocus = false;

  /** As far as the input still fits across the view. */
  function enlarge(input: HTMLElement): void {
    const { left, top, width, height } = input.getBoundingClientRect();
    const typePixels = (TYPE_PIXELS * (width + height)) / (input.offsetWidth + input.offsetHeight);
    const factor = Math.min(LEGIBLE_PIXELS / typePixels, (element.clientWidth - 2 * MARGIN) / width);
    if (factor < 1.2) return;
    const at = pointIn(viewport, { clientX: left + width / 2, clientY: top + height / 2 });
    const across = input.closest('.widget') ? element.clientWidth / 2 : MARGIN + (width * factor) / 2;
    viewport.zoomTo(context.store.state.scale * factor, { x: across, y: at.y }, viewport.anchorAt(at));
  }

  function adjust(): void {
    const input = root.activeElement as HTMLElement | null;
    if (!input?.matches('.layer textarea, .layer [type=text], .layer [type=password]')) {
      spare.style.height = '';
      return;
    }
    if (isNewFocus && context.store.state.isTouch) enlarge(input);
    isNewFocus = false;
    const heightOf = (clientY: number): number => pointIn({ element: content }, { clientX: 0, clientY }).y;
    const { offsetTop = 0, height = view.innerHeight } = view.visualViewport ?? {};
    scroller.measure();
    const [left, top, , viewHeight] = scroller.view;
    const [start, end] = [Math.max(top, heightOf(offsetTop)), Math.min(top + viewHeight, heightOf(offsetTop + height))];
    const hasKeyboard = height < view.innerHeight - 1;
    spare.style.height = hasKeyboard ? `${clamp(top + viewHeight - end, 0, viewHeight)}px` : '';
    const box = input.getBoundingClientRect();
    const [from, to] = [heightOf(box.top), heightOf(box.bottom)];
    if (from >= start && to <= end - (context.store.state.isTouch ? MARGIN : 0)) return;
    scroller.scrollTo(left, top + from - start - Math.max(0, (end - start - (to - from)) / 2), true);
  }

  function adjustSoon(): void {
    clearTimeout(timer);
    timer = setTimeout(adjust, SETTLE_MS);
  }

  scope.listen(content, 'focusin', () => {
    isNewFocus = true;
    adjustSoon();
  });
  scope.listen(content, 'focusout', adjustSoon);
  scope.listen(view.visualViewport ?? view, 'resize', adjustSoon);
  scope.onEnd(() => clearTimeout(timer));
}
