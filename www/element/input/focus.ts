// Keyboard focus. A dialog's focus trap sees a shadow tree as one tab stop at most, so the element reports its own.

/** Whether an event's target takes typing, and so has its own use for the editing keys. */
export const isField = (target: EventTarget): boolean =>
  /^(INPUT|TEXTAREA|SELECT)$/.test((target as Element).tagName) || (target as HTMLElement).isContentEditable;

function stopsIn(root: ShadowRoot): HTMLElement[] {
  return [...root.querySelectorAll<HTMLElement>('[tabindex],a[href],button,input,select,textarea,summary')].filter(
    (stop) => stop.tabIndex >= 0 && stop.offsetWidth > 0 && !stop.matches(':disabled'),
  );
}

/** The `tabIndex` that a focus trap reads. A real attribute would add a tab stop for the host itself. */
export function tabIndexOf(host: HTMLElement): number {
  const given = parseInt(host.getAttribute('tabindex') ?? '');
  if (!Number.isNaN(given)) return given;
  return stopsIn(host.shadowRoot!).length > 0 ? 0 : -1;
}

/** Where `focus()` leads: to the pages, or to an end if a trap is wrapping round on Tab. */
function entranceOf(root: ShadowRoot): HTMLElement | undefined {
  const stops = stopsIn(root);
  const { key, shiftKey } = (window.event ?? {}) as Partial<KeyboardEvent>;
  if (key === 'Tab') return shiftKey ? stops.pop() : stops[0];
  return stops.find((stop) => stop.matches('.viewport')) ?? stops[0];
}

/** Says whether there was anything to focus. */
export function focusInside(host: HTMLElement, options?: FocusOptions): boolean {
  const entrance = entranceOf(host.shadowRoot!);
  entrance?.focus(options);
  // Element Plus lends a `tabindex` for the call, and Chromium drops the focus when that is taken back.
  if (host.hasAttribute('tabindex'))
    void Promise.resolve().then(() => host.hasAttribute('tabindex') || entrance?.focus(options));
  return Boolean(entrance);
}

/** Hides Tab from a focus trap while there is a further stop inside. */
export function keepTabInside(root: ShadowRoot): void {
  root.addEventListener('keydown', (event) => {
    const { key, shiftKey } = event as KeyboardEvent;
    const side = shiftKey ? Node.DOCUMENT_POSITION_PRECEDING : Node.DOCUMENT_POSITION_FOLLOWING;
    const isFurther = (stop: Node): boolean => Boolean((root.activeElement?.compareDocumentPosition(stop) ?? 0) & side);
    if (key === 'Tab' && stopsIn(root).some(isFurther)) event.stopPropagation();
  });
}

/**
 * When the focused control goes away, as the password form does, the focus moves to whatever takes the stage instead of
 * falling to the body. Its ring shows only while the reader uses the keyboard, even when a script has moved it.
 */
export function manageFocus(frame: HTMLElement, stage: HTMLElement): void {
  let focused: Element | undefined;
  stage.tabIndex = -1;
  frame.addEventListener('focusin', ({ target }) => (focused = target as Element));
  // Chromium reports a removal this way too, so the observer must have its turn first.
  frame.addEventListener('focusout', () => setTimeout(() => frame.matches(':focus-within') || (focused = undefined)));
  new MutationObserver(() => {
    const { activeElement, body } = frame.ownerDocument;
    const isLost = focused?.isConnected ? focused.closest('[hidden]') : focused && activeElement === body;
    if (!isLost && !stage.matches(':focus')) return;
    focused = undefined;
    (stage.querySelector<HTMLElement>('.viewport, input, button') ?? stage).focus({ preventScroll: true });
  }).observe(frame, { childList: true, subtree: true, attributeFilter: ['hidden'] });
  for (const type of ['mousedown', 'touchstart', 'keydown', 'keyup']) {
    const note = ({ key }: KeyboardEvent): unknown =>
      /^(Control|Meta|Shift|.)$/.test(key) || frame.classList.toggle('pointing', !key);
    frame.addEventListener(type as 'keyup', note, { capture: true, passive: true });
  }
}
