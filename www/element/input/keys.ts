import { clamp } from '../clamp.js';
import type { Context } from '../context.js';
import type { Frame } from '../frame.js';
import type { Action, ViewerStore } from '../state/model.js';
import { offeredControls } from '../state/navigation.js';
import type { Viewport } from '../view/viewport.js';

type Command = (() => unknown) | false | undefined;

const STEPS: Record<string, number> = { PageDown: 1, ArrowDown: 1, PageUp: -1, ArrowUp: -1 };

const press = (store: ViewerStore, action: Action) => (): void => store.ask('press', action);

/** With Ctrl or ⌘, anywhere in the viewer. */
function shortcut(store: ViewerStore, key: string, shift: boolean): Command {
  const offered = offeredControls(store.state);
  if (key === 'f')
    return offered.includes('search') && (() => store.set({ search: true, focus: { on: 'searchField' } }));
  if (key === 'g') return store.state.search && (() => store.ask('stepMatch', shift ? -1 : 1));
  if (key === 'p') return offered.includes('print') && press(store, 'print');
  if (key === 's') return offered.includes('download') && press(store, 'download');
  return zoomKey(store, key);
}

function zoomKey(store: ViewerStore, key: string): Command {
  if (key === '+' || key === '=') return press(store, 'zoomIn');
  if (key === '-') return press(store, 'zoomOut');
  return key === '0' && (() => store.ask('changeView', { zoom: 'auto' }));
}

/** The browser scrolls by itself. These are the keys for where it has nothing left to scroll. */
function pagingKey(store: ViewerStore, scroller: Element, key: string, shift: boolean): Command {
  const { sizes, view, page } = store.state;
  const { scrollTop, scrollHeight, clientHeight, scrollWidth, clientWidth } = scroller;
  if (sizes.length === 1) return false;
  if (key === 'Home' || key === 'End') return () => store.ask('goTo', { page: key === 'Home' ? 1 : sizes.length });
  const sideways = key === 'ArrowRight' ? 1 : key === 'ArrowLeft' ? -1 : 0;
  if (sideways) return scrollWidth <= clientWidth && !shift && (() => store.ask('turn', sideways));
  const step = key === ' ' ? (shift ? -1 : 1) : STEPS[key];
  const atEnd = step > 0 ? scrollTop + clientHeight > scrollHeight - 2 : scrollTop < 2;
  return view.scrollMode === 'page' && atEnd && page - 1 + step in sizes && (() => store.ask('turn', step));
}

/** Closes whatever opened last, as far as it can tell, and says whether there was anything. */
function dismiss(store: ViewerStore): boolean {
  const { menu, found } = store.state;
  const open = (['search', 'facts', 'sidebar', 'fullscreen'] as const).find((name) => store.state[name] === true);
  if (menu) store.set({ menu: undefined, focus: { on: menu.opener } });
  else if (open) store.ask('press', open);
  else if (found) void store.ask('find', '');
  return Boolean(menu || open);
}

/** Whether the viewer is most of its window, with nothing on top of it. */
function fillsWindow({ host, root }: Frame): boolean {
  const { innerWidth, innerHeight } = root.ownerDocument.defaultView!;
  const box = host.getBoundingClientRect();
  const [left, right] = [box.left, box.right].map((x) => clamp(x, 0, innerWidth));
  const [top, bottom] = [box.top, box.bottom].map((y) => clamp(y, 0, innerHeight));
  const isLarge = (right - left) * (bottom - top) > (innerWidth * innerHeight) / 2;
  return isLarge && root.contains(root.elementFromPoint((left + right) / 2, (top + bottom) / 2));
}

export function handleKeys({ store, frame }: Context, viewport: Viewport): void {
  // Before the first click the focus is on the page, whose own print would show little of the document.
  viewport.scope.listen(frame.root.ownerDocument.defaultView!, 'keydown', (event: KeyboardEvent) => {
    const isPrint = (event.ctrlKey || event.metaKey) && !event.altKey && !event.shiftKey && /^p$/i.test(event.key);
    const print = isPrint && !event.defaultPrevented && fillsWindow(frame) && shortcut(store, 'p', false);
    if (!print) return;
    event.preventDefault();
    print();
  });
  viewport.scope.listen(frame.element, 'keydown', (event: KeyboardEvent) => {
    const { key, shiftKey } = event;
    const target = event.target as Element;
    if (event.defaultPrevented || event.altKey || event.isComposing || !key) return;
    if (key === 'Escape') {
      // Only then is it kept from a dialog around the viewer.
      if (!dismiss(store)) return;
      event.stopPropagation();
      return event.preventDefault();
    }
    const onPages = viewport.element.contains(target);
    const onButton = target.matches('.toolbar button') && key !== ' ';
    const letter = key.toLowerCase();
    let command: Command;
    if (event.ctrlKey || event.metaKey) {
      const selectAll =
        onPages && letter === 'a' && (() => target.ownerDocument.getSelection()?.selectAllChildren(viewport.sheet));
      command = selectAll || shortcut(store, letter, shiftKey);
    } else if (onPages || onButton) command = zoomKey(store, key) || pagingKey(store, viewport.element, key, shiftKey);
    if (!command) return;
    event.preventDefault();
    command();
  });
}
