import type { Context } from '../context.js';
import { setAttributes } from '../dom.js';
import type { Scope } from '../scope.js';

/** The top layer gets out of an ancestor's transform, which a fixed position does not. */
function fillWindow(element: HTMLElement, scope: Scope): void {
  const fill = (on: boolean): void => {
    element.classList.toggle('filling', on);
    if ('popover' in element) setAttributes(element, { popover: on ? 'manual' : undefined });
  };
  fill(true);
  if (element.isConnected) element.showPopover?.();
  scope.onEnd(() => fill(false));
}

/** The browser's full screen, or where there is none, as on an iPhone, the whole window. */
export function followFullscreen({ store, frame: { element, root } }: Context, scope: Scope): void {
  const isNative = (): boolean => root.fullscreenElement === element;
  const enter = (_: boolean, on: Scope): void => {
    const page = element.ownerDocument;
    if (!page.fullscreenEnabled) return fillWindow(element, on);
    if (!isNative()) element.requestFullscreen()?.catch(() => fillWindow(element, on));
    on.onEnd(() => isNative() && page.exitFullscreen()?.catch(() => undefined));
  };
  scope.listen(element, 'fullscreenchange', () => store.set({ fullscreen: isNative() }));
  store.during('fullscreen', enter, scope);
}
