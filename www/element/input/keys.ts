import { clamp } from '../clamp.js';
import type { Context } from '../context.js';
import type { Frame } from '../frame.js';
import type { TextSelection } from '../selection/index.js';
import type { Action, ViewerStore } from '../state/model.js';
import { isDenied, offeredControls } from '../state/navigation.js';
import type { Viewport } from '../view/viewport.js';
import { isField } from './focus.js';

type Command = (() => unknown) | false | undefined;

const STEPS: Record<string, number> = { PageDown: 1, ArrowDown: 1, PageUp: -1, ArrowUp: -1 };

const press = (store: ViewerStore, action: Action) => (): void => store.ask('press', action);

/** With Ctrl or ⌘: the keys for which the browser's own command would miss most of the document. */
function shortcut(store: ViewerStore, key: string, shift: boolean): Command {
  const offered = offeredControls(store.state);
  if (key === 'g') return store.state.found && (() => store.ask('stepMatch', shift ? -1 : 1));
  if (shift) return false;
  if (key === 'f')
    return offered.includes('search') && (() => store.set({ search: true, focus: { on: 'searchField' } }));
  const control = key === 'p' ? 'print' : key === 's' && 'download';
  // A denied command says so, and is kept from the browser.
  return control && (offered.includes(control) || isDenied(store.state, control)) && press(store, control);
}

function zoomKey(store: ViewerStore, key: string): Command {
  if (key === '+' || key === '=') return press(store, 'zoomIn');
  if (key === '-') return press(store, 'zoomOut');
  return key === '0' && (() => store.ask('changeView', { zoom: 'auto' }));
}

/** The browser scrolls by itself. These keys turn the page when it has nothing left to scroll. */
function pagingKey(store: ViewerStore, { scroller }: Viewport, key: string, shift: boolean): Command {
  const { sizes, view, page } = store.state;
  const { scrollHeight, scrollWidth, clientWidth } = scroller.element;
  const [, top, , height] = scroller.view;
  if (sizes.length === 1) return false;
  if (key === 'Home' || key === 'End') return () => store.ask('goTo', { page: key === 'Home' ? 1 : sizes.length });
  const sideways = key === 'ArrowRight' ? 1 : key === 'ArrowLeft' ? -1 : 0;
  if (sideways) return scrollWidth <= clientWidth && !shift && (() => store.ask('turn', sideways));
  const step = key === ' ' ? (shift ? -1 : 1) : STEPS[key];
  const atEnd = step > 0 ? top + height > scrollHeight - 2 : top < 2;
  return view.scrollMode === 'page' && atEnd && page - 1 + step in sizes && (() => store.ask('turn', step));
}

/** Closes the topmost of the menu, the search, a panel and full screen, and says whether one was open. */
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
  const middle = root.elementFromPoint((left + right) / 2, (top + bottom) / 2);
  return isLarge && (root.contains(middle) || host.contains(middle));
}

function run(event: KeyboardEvent, command: Command): void {
  if (!command) return;
  event.preventDefault();
  command();
}

const isSpokenFor = ({ defaultPrevented, altKey, isComposing, key }: KeyboardEvent): boolean =>
  defaultPrevented || altKey || isComposing || !key;

export function handleKeys({ store, frame }: Context, viewport: Viewport, selection: TextSelection): void {
  function withControl(event: KeyboardEvent): Command {
    const letter = event.key.toLowerCase();
    if (letter !== 'a') return shortcut(store, letter, event.shiftKey);
    return !event.shiftKey && !isField(event.composedPath()[0]) && (() => selection.selectAll());
  }

  // Before the first click, the focus is on the page around the viewer.
  viewport.scope.listen(frame.root.ownerDocument.defaultView!, 'keydown', (event: KeyboardEvent) => {
    const command = (event.ctrlKey || event.metaKey) && !isSpokenFor(event) && withControl(event);
    run(event, command && fillsWindow(frame) && command);
  });
  viewport.scope.listen(frame.element, 'keydown', (event: KeyboardEvent) => {
    const { key, shiftKey } = event;
    const target = event.target as Element;
    if (isSpokenFor(event)) return;
    if (key === 'Escape') {
      // A dialog around the viewer gets the key only if there was nothing to close here.
      if (!dismiss(store)) return;
      event.stopPropagation();
      event.preventDefault();
    } else if (event.ctrlKey || event.metaKey) run(event, withControl(event) || zoomKey(store, key));
    else if (isField(target)) return;
    else if (viewport.element.contains(target) || (target.matches('.toolbar button') && key !== ' '))
      run(event, zoomKey(store, key) || pagingKey(store, viewport, key, shiftKey));
  });
}
