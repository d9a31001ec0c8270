import type { Control, Fit, Zoom } from '../api.js';
import { clamp } from '../clamp.js';
import type { Context } from '../context.js';
import { attach, h, icon, watchSize } from '../dom.js';
import { ICONS } from '../icons.js';
import type { Word } from '../language/words.js';
import type { Scope } from '../scope.js';
import type { Action, Menu } from '../state/model.js';
import { factsWord } from '../state/navigation.js';

const CHECK = 'm5 12.5 4.5 4.5L19 7.5';
const FITS: [Fit, Word, string][] = [
  ['auto', 'zoomAuto', 'M4 8V5h3m10 0h3v3m0 8v3h-3M7 19H4v-3m5-7h6v6H9z'],
  ['page-width', 'fitWidth', 'M3 6v12M21 6v12M7 12h10M9.5 9.5 7 12l2.5 2.5m5-5L17 12l-2.5 2.5'],
  ['page-fit', 'fitPage', 'M6 3h12M6 21h12M12 7v10M9.5 9.5 12 7l2.5 2.5m-5 5L12 17l2.5-2.5'],
];
const FACTORS = [0.5, 1, 2, 4];

interface Item {
  label: string;
  path?: string;
  /** Present on an item that is a choice or a switch. */
  checked?: boolean;
  role?: string;
  run(): void;
}

function zoomItem({ store }: Context, zoom: Zoom, label: string, path?: string): Item {
  const checked = store.state.view.zoom === zoom;
  return { label, path, checked, role: 'menuitemradio', run: () => store.ask('changeView', { zoom }) };
}

function itemsOf({ store, language }: Context, control: Control): Item[] {
  const { fullscreen, view } = store.state;
  const actions: Action[] =
    control === 'pages' ? ['previousPage', 'nextPage'] : control === 'zoom' ? ['zoomIn', 'zoomOut'] : [control];
  return actions.map((action) => ({
    label: language.say(
      action === 'fullscreen' && fullscreen ? 'exitFullscreen' : action === 'facts' ? factsWord(store.state) : action,
    ),
    path: ICONS[action],
    run: () => store.ask('press', action),
    ...(action === 'mode' && { role: 'menuitemcheckbox', checked: view.scrollMode === 'page' }),
  }));
}

function groupsOf(context: Context, { opener, overflow, fitsAreHidden }: Menu): Item[][] {
  const fits = FITS.map(([fit, word, path]) => zoomItem(context, fit, context.language.say(word), path));
  const factors = FACTORS.map((factor) => zoomItem(context, factor, `${factor * 100}%`));
  // On a touch screen, − and + may have left the bar.
  if (opener === 'zoomLevel') return [fits, context.store.state.isTouch ? itemsOf(context, 'zoom') : factors];
  const controls = overflow.flatMap((control) => itemsOf(context, control));
  return [context.store.state.editor?.commands() ?? [], controls, fitsAreHidden ? fits.slice(1) : []];
}

function moveFocus(event: KeyboardEvent, rows: HTMLElement[]): void {
  const at = rows.indexOf(event.target as HTMLElement);
  const next = ({ ArrowDown: at + 1, ArrowUp: at - 1, Home: 0, End: -1 } as Record<string, number>)[event.key];
  if (next === undefined) return;
  event.preventDefault();
  rows[(next + rows.length) % rows.length].focus();
}

/** One of the toolbar's two menus, for as long as `scope` lasts. */
export function showMenu(context: Context, menu: Menu, scope: Scope): void {
  const { store, language } = context;
  const frame = context.frame.element;
  const close = (): void => store.set({ menu: undefined });
  const leave = (): void => store.set({ menu: undefined, focus: { on: menu.opener } });

  function rowOf({ label, path = '', checked, role = 'menuitem', run }: Item): HTMLElement {
    const attributes = { type: 'button', role, tabindex: -1, 'aria-checked': checked };
    const row = h('button', attributes, icon(path), h('span', {}, label), icon(checked ? CHECK : ''));
    row.onclick = () => {
      leave();
      run();
    };
    return row;
  }

  const rows = groupsOf(context, menu)
    .filter((items) => items.length > 0)
    .flatMap((items, index) => [index > 0 && h('hr'), ...items.map(rowOf)]);
  const element = attach(scope, frame, h('div.menu', { role: 'menu', part: 'menu' }, ...rows));
  language.label(element, menu.opener, { percent: `${Math.round(store.state.scale * 100)}%` });
  const width = frame.offsetWidth;
  element.style.left = `${clamp(menu.x - element.offsetWidth / 2, 8, width - element.offsetWidth - 8)}px`;
  element.style.top = `${menu.y + 4}px`;

  // Its own button closes it with the click that follows.
  const isOwn = (node: EventTarget): boolean =>
    node === element || Boolean((node as Element).matches?.('.toolbar [aria-expanded=true]'));
  const closeIfOutside = (event: Event): unknown => event.composedPath().some(isOwn) || close();
  scope.listen(frame.ownerDocument, 'pointerdown', closeIfOutside, { capture: true });
  watchSize(scope, frame, () => frame.offsetWidth !== width && close());
  element.onkeydown = (event) =>
    event.key === 'Tab' ? leave() : moveFocus(event, [...element.querySelectorAll('button')]);
  element.querySelector('button')?.focus({ preventScroll: true });
}
