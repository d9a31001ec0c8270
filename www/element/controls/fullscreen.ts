import type { Context } from '../context.js';
import { attach, h, setAttributes } from '../dom.js';
import { ICONS } from '../icons.js';
import { Scope } from '../scope.js';
import { isFlowing, offeredControls } from '../state/navigation.js';

/** Changes of the host's page are looked at no more often than this. */
const DIALOG_CHECK_MS = 100;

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

/** Whether a box is a dialog or its backdrop. A native `<dialog>` is left out, since it opens above a full screen. */
function isOverlay(box: Element): boolean {
  const { left, top, right, bottom } = box.getBoundingClientRect();
  if (left === right || box.closest('dialog')) return false;
  const { position, visibility, pointerEvents } = getComputedStyle(box);
  const [x, y] = [innerWidth / 2, innerHeight / 2];
  const coversMiddle =
    position === 'fixed' && pointerEvents !== 'none' && left < x && x < right && top < y && y < bottom;
  return visibility === 'visible' && (coversMiddle || box.matches('[role$=dialog], [role=menu], [role=listbox]'));
}

/** No z-index of the host's can rise above a full screen, so this reports a dialog that has opened behind it. */
function watchForDialogs(host: Element, scope: Scope, onOpen: () => void): void {
  const { body } = host.ownerDocument;
  const overlays = (): Element[] =>
    [...body.querySelectorAll('*')].filter((box) => !box.contains(host) && !host.contains(box) && isOverlay(box));
  const known = new Set(overlays());
  let due: ReturnType<typeof setTimeout> | undefined;
  const check = (): void => {
    due = undefined;
    if (!scope.ended && overlays().some((box) => !known.has(box))) onOpen();
  };
  const observer = new MutationObserver(() => (due ??= setTimeout(check, DIALOG_CHECK_MS)));
  observer.observe(body, { subtree: true, childList: true, attributeFilter: ['style', 'class', 'hidden'] });
  scope.onEnd(() => observer.disconnect());
}

/** The browser's full screen, or where there is none, as on an iPhone, the whole window. */
export function followFullscreen({ store, frame, language, stage }: Context, scope: Scope): void {
  const { element, root, host } = frame;
  const isNative = (): boolean => root.fullscreenElement === element;
  const leave = (): void => store.set({ fullscreen: false });
  /** Lasts until the frame is back in the page, which for the browser's full screen is later than it is asked for. */
  let away: Scope | undefined;
  const leavePage = (): void => {
    away = new Scope(scope);
    // With `flow` the frame gave the element its height, and the host's page must not collapse meanwhile.
    const spacer = root.appendChild(h('div'));
    if (isFlowing(store.state)) spacer.style.height = `${host.offsetHeight}px`;
    away.onEnd(() => spacer.remove());
    away.onEnd(() => store.set({ fillsScreen: false }));
    store.set({ fillsScreen: true });
  };
  const enter = (_: boolean, on: Scope): void => {
    if (!store.state.fillsScreen) leavePage();
    on.onEnd(() => isNative() || away?.end());
    const page = element.ownerDocument;
    watchForDialogs(host, on, leave);
    // The host's own toolbar is out of sight now, and a phone has no Escape key.
    if (!offeredControls(store.state).includes('fullscreen'))
      attach(on, stage, language.iconButton('exitFullscreen', ICONS.close, leave)).className = 'exit';
    if (!page.fullscreenEnabled) return fillWindow(element, on);
    if (!isNative()) element.requestFullscreen()?.catch(() => on.ended || fillWindow(element, on));
    on.onEnd(() => isNative() && page.exitFullscreen()?.catch(() => undefined));
  };
  scope.listen(element, 'fullscreenchange', () => {
    store.set({ fullscreen: isNative() });
    if (!isNative()) away?.end();
  });
  store.during('fullscreen', enter, scope);
}
