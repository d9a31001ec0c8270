// A dialog's focus trap sees a shadow tree as one stop at most. These let Tab in, through, and out at the far side.

function stopsIn(root: ShadowRoot): HTMLElement[] {
  return [...root.querySelectorAll<HTMLElement>('[tabindex],a[href],button,input,select,summary')].filter(
    (stop) => stop.tabIndex >= 0 && stop.offsetWidth > 0 && !stop.matches(':disabled'),
  );
}

/** What a trap reads to find its stops. An attribute would make the element a stop of its own besides. */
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

/** Keeps Tab from a trap while there is a further stop inside. */
export function keepTabInside(root: ShadowRoot): void {
  root.addEventListener('keydown', (event) => {
    const { key, shiftKey } = event as KeyboardEvent;
    const side = shiftKey ? Node.DOCUMENT_POSITION_PRECEDING : Node.DOCUMENT_POSITION_FOLLOWING;
    const isFurther = (stop: Node): boolean => Boolean((root.activeElement?.compareDocumentPosition(stop) ?? 0) & side);
    if (key === 'Tab' && stopsIn(root).some(isFurther)) event.stopPropagation();
  });
}
