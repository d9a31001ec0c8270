import { CONTROLS, type Control } from '../api.js';
import type { Context } from '../context.js';
import { h, icon, setAttributes } from '../dom.js';
import { ICONS } from '../icons.js';
import { fitBar, WIDE_BAR } from '../state/bar.js';
import type { Action, Menu, State } from '../state/model.js';
import { factsWord, MAX_SCALE, MIN_SCALE, offeredControls } from '../state/navigation.js';

const PADDING = 12;
const STEPS = ['previousPage', 'nextPage', 'zoomOut', 'zoomIn'] as const;
const SWITCHES = ['sidebar', 'facts', 'search'] as const;

export interface Toolbar {
  element: HTMLElement;
  /** Puts as many controls on the bar as fit. Call it when its width or its words may have changed. */
  arrange(): void;
}

/** Leaves in place what is there already, so that it keeps the focus. */
function lineUp(parent: Element, row: Element[]): void {
  for (const child of [...parent.children]) if (!row.includes(child)) child.remove();
  row.forEach((child, index) => parent.children[index] === child || parent.insertBefore(child, parent.children[index]));
}

function createPageField({ store, language }: Context): HTMLElement[] {
  const field = h('input', { inputmode: 'numeric', autocomplete: 'off', enterkeyhint: 'go' });
  const count = h('span.count');
  const draw = (): void => {
    field.value = String(store.state.page);
    count.textContent = `/ ${store.state.sizes.length}`;
  };
  field.onfocus = () => field.select();
  field.onchange = () => {
    const page = parseInt(field.value.normalize('NFKC'), 10);
    if (!isNaN(page)) store.ask('goTo', { page });
    draw();
  };
  store.watch(['page', 'sizes'], draw);
  return [language.label(field, 'pageNumber'), count];
}

export function createToolbar(context: Context): Toolbar {
  const { store, language, frame } = context;
  const slots = ['toolbar-start', 'toolbar'].map((name) => h('div.group', {}, h('slot', { name })));
  const element = language.label(h('div.toolbar', { part: 'toolbar', role: 'group' }, slots[0]), 'toolbar');
  const spacer = h('div.spacer');
  const buttons = {} as Record<Action | Menu['opener'], HTMLButtonElement>;
  let overflow: Control[] = [];
  let order = '';

  function toggleMenu(opener: Menu['opener']): void {
    const { offsetLeft, offsetWidth } = buttons[opener];
    const fitsAreHidden = offeredControls(store.state).includes('zoom') && buttons.zoomLevel.offsetWidth === 0;
    const menu = { opener, x: offsetLeft + offsetWidth / 2, y: element.offsetHeight, overflow, fitsAreHidden };
    store.set(store.state.menu?.opener === opener ? { menu: undefined, focus: { on: opener } } : { menu });
  }

  for (const name of [...CONTROLS, ...STEPS]) {
    if (name !== 'pages' && name !== 'zoom')
      buttons[name] = language.iconButton(name, ICONS[name], () => store.ask('press', name));
  }
  for (const name of ['facts', 'download'] as const) {
    buttons[name] = language.textButton(name, () => store.ask('press', name), name === 'facts' ? 'worded' : 'primary');
    buttons[name].prepend(icon(ICONS[name]));
  }
  buttons.download.setAttribute('part', 'button download');
  buttons.more = language.iconButton('more', ICONS.more, () => toggleMenu('more'));
  buttons.zoomLevel = h('button.level', { type: 'button', part: 'button' });
  buttons.zoomLevel.onclick = () => toggleMenu('zoomLevel');
  const controls = {
    ...buttons,
    pages: h('div.group', {}, buttons.previousPage, ...createPageField(context), buttons.nextPage),
    zoom: h('div.group', {}, buttons.zoomOut, buttons.zoomLevel, buttons.zoomIn),
  };

  function arrange(): void {
    const { state } = store;
    const offered = offeredControls(state);
    element.hidden =
      state.settings.toolbar === 'none' || (offered.length === 0 && !frame.host.querySelector('[slot^=toolbar]'));
    const room = offered.length && element.clientWidth - PADDING - slots[0].offsetWidth - slots[1].offsetWidth;
    const words = { download: language.say('download'), facts: language.say(factsWord(state)) };
    language.text(buttons.facts.lastElementChild!, factsWord(state));
    const { placed, hasLevel, hasWord, hasFactsWord, hasSteps } = fitBar(state, room, words);
    spacer.textContent = spacer.title = (room >= WIDE_BAR && state.name) || '';
    buttons.zoomIn.hidden = buttons.zoomOut.hidden = !hasSteps;
    overflow = offered.filter((name) => !placed.includes(name));
    buttons.zoomLevel.hidden = !hasLevel;
    buttons.download.classList.toggle('wordless', !hasWord);
    buttons.facts.classList.toggle('wordless', !hasFactsWord);

    const shown = offered.filter((name) => placed.includes(name));
    const row: HTMLElement[] = shown.filter((name) => name !== 'download').map((name) => controls[name]);
    const leading = Math.max(...(['sidebar', 'pages', 'zoom'] as const).map((name) => row.indexOf(controls[name]))) + 1;
    row.splice(leading, 0, spacer);
    if (overflow.length > 0 || state.editor?.commands().length) row.push(controls.more);
    if (order === (order = `${shown} ${row.length}`)) return;
    lineUp(element, [slots[0], ...row, slots[1], ...(placed.includes('download') ? [controls.download] : [])]);
    language.reword();
  }

  function draw(state: State): void {
    const { page, sizes, scale, view, menu, fullscreen } = state;
    const percent = `${Math.round(scale * 100)}%`;
    language.label(buttons.zoomLevel, 'zoomLevel', { percent }).textContent = percent;
    language.label(buttons.fullscreen, fullscreen ? 'exitFullscreen' : 'fullscreen');
    // Not `disabled`, which would drop the focus at the last page.
    const atLimit = [page <= 1, page >= sizes.length, scale <= MIN_SCALE, scale >= MAX_SCALE];
    STEPS.forEach((name, index) => setAttributes(buttons[name], { 'aria-disabled': atLimit[index] }));
    for (const name of SWITCHES) setAttributes(buttons[name], { 'aria-pressed': Boolean(state[name]) });
    setAttributes(buttons.mode, { 'aria-pressed': view.scrollMode === 'page' });
    for (const name of ['more', 'zoomLevel'] as const)
      setAttributes(buttons[name], { 'aria-haspopup': 'menu', 'aria-expanded': menu?.opener === name });
  }

  element.addEventListener('slotchange', arrange);
  store.watch(['page', 'sizes', 'scale', 'view', 'menu', 'fullscreen', ...SWITCHES], draw);
  store.watch(['invoice', 'invoices', 'signatures', 'hasContents', 'name', 'fullscreen', 'editor'], arrange);
  store.during('focus', ({ on }) => {
    const button = buttons[on as Action] as HTMLElement | undefined;
    if (button?.offsetWidth) button.focus({ preventScroll: true });
    else if (button) store.set({ focus: { on: 'pages' } });
  });
  return { element, arrange };
}
