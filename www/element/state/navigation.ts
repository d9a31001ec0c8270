// Pages, zoom and the switches of the toolbar.
import type { Invoice } from '../../api/types.js';
import { CONTROLS, type Control, type Spread, type Zoom } from '../api.js';
import { clamp } from '../clamp.js';
import type { Action, State, ViewerStore } from './model.js';
import { onePerTap } from './one-per-tap.js';

export const MIN_SCALE = 0.1;
export const MAX_SCALE = 16;
const ZOOM_STEPS = [MIN_SCALE, 0.25, 0.5, 0.75, 1, 1.25, 1.5, 2, 3, 4, 6, 8, 12, MAX_SCALE];

/** The names in an attribute that lists them. */
export const listIn = (text: string): string[] => text.toLowerCase().match(/[^\s,]+/g) ?? [];

export const isDenied = ({ settings }: Pick<State, 'settings'>, what: 'download' | 'print' | 'copy'): boolean =>
  listIn(settings.deny).includes(what);

/** Android's WebView, and the web view of an iOS app, ignore `print()` unless the app implements it. */
const IGNORES_PRINT = /; wv\)|Mobile.*(MicroMessenger|DingTalk|AlipayClient|Lark)|\(iP(hone|ad)(?!.*Safari)/;

/** Whether a PDF of the document is something other than the file. An archive may hold one. */
export const hasPdfCopy = ({ doc, settings }: State): boolean =>
  doc?.format !== 'pdf' || Boolean(settings.watermark) || doc.pathInArchive !== undefined;

/** A signed document that is no invoice has only its signatures to show in the facts panel. */
export const factsWord = ({ invoices, signatures }: State): 'facts' | 'signatures' =>
  invoices?.length === 0 && signatures?.length ? 'signatures' : 'facts';

export const isOnPage = ({ page, lastPage }: Invoice, number: number): boolean =>
  (page ?? 1) <= number && number <= (lastPage ?? page ?? 1);

/** Whether the host's page scrolls the pages. In full screen the viewer does. */
export const isFlowing = ({ settings, fillsScreen }: State): boolean => settings.flow && !fillsScreen;

/** The indices of the first and the last page in the same row as the one at `index`. */
export function rowOf(index: number, spread: Spread, pages: number): [number, number] {
  if (spread === 'none') return [index, index];
  const left = index - ((index + (spread === 'even' ? 1 : 0)) % 2);
  return [Math.max(0, left), Math.min(pages - 1, left + 1)];
}

/** The controls that the host allows and this document has a use for. */
export function offeredControls(state: State): Control[] {
  const { settings, doc, sizes, invoice, hasContents } = state;
  const long = sizes.length > 1;
  const useful: Partial<Record<Control, unknown>> = {
    pages: long,
    mode: long,
    facts: invoice ?? factsWord(state) === 'signatures',
    print: !isDenied(state, 'print') && (settings.toolbar || !IGNORES_PRINT.test(navigator.userAgent)),
    pdf: !isDenied(state, 'download') && hasPdfCopy(state),
    download: !isDenied(state, 'download'),
    sidebar: long || hasContents,
  };
  return [...new Set(settings.toolbar ? (listIn(settings.toolbar) as Control[]) : CONTROLS)].filter(
    (name) => CONTROLS.includes(name) && doc && (!(name in useful) || useful[name]),
  );
}

export function answerNavigation(store: ViewerStore): void {
  /** What the host last heard. */
  let told: { page: number; zoom: Zoom; scale: number } | undefined;
  store.watch(['doc'], () => (told = undefined));

  const start = onePerTap();

  function save(as?: 'pdf'): void {
    const { attempt, settings } = store.state;
    start([as, attempt, settings.filename], () => store.ask('download', { as }));
  }

  function stepZoom(direction: 1 | -1): void {
    const { scale } = store.state;
    const steps = ZOOM_STEPS.filter((step) => (step / scale) ** direction > 1.04);
    const zoom = direction > 0 ? (steps[0] ?? MAX_SCALE) : (steps.pop() ?? MIN_SCALE);
    // A poster that is fitted lies below the least step.
    if (direction > 0 || scale > MIN_SCALE) store.ask('changeView', { zoom });
  }

  function press(action: Action): void {
    const { view, [action as 'search']: isOn } = store.state;
    if (action === 'nextPage' || action === 'previousPage') store.ask('turn', action === 'nextPage' ? 1 : -1);
    else if (action === 'zoomIn' || action === 'zoomOut') stepZoom(action === 'zoomIn' ? 1 : -1);
    else if (action === 'rotate') store.ask('changeView', { rotation: (view.rotation + 90) % 360 });
    else if (action === 'mode')
      store.ask('changeView', { scrollMode: view.scrollMode === 'page' ? 'continuous' : 'page' });
    // It shows its own failures.
    else if (action === 'print') store.ask(action).catch(() => undefined);
    else if (action === 'download' || action === 'pdf') save(action === 'pdf' ? action : undefined);
    else if (action === 'search') store.set({ search: !isOn, focus: isOn ? undefined : { on: 'searchField' } });
    else store.set({ [action]: !isOn });
  }

  store.answer({
    press,

    goTo(destination) {
      const page = clamp(destination.page, 1, store.state.doc?.numPages ?? Infinity);
      store.set({ page, spot: undefined, destination: { ...destination, page } });
    },

    turn(pages) {
      const { page, sizes, settings } = store.state;
      const rowAt = (index: number): number[] => rowOf(index, settings.spread, sizes.length);
      const beside = rowAt(page - 1)[pages > 0 ? 1 : 0] + pages;
      // At either end of a spread there may still be the other page of the row.
      const index = sizes[beside] ? rowAt(beside)[0] : page - 1 + pages;
      if (sizes[index]) store.ask('goTo', { page: index + 1 });
    },

    changeView(change) {
      const { view, spot } = store.state;
      store.set({ view: { ...view, ...change }, spot: change.zoom ? spot : undefined });
    },

    showing(place) {
      store.set(place);
      const { page, scale, view, sizes } = store.state;
      const { zoom } = view;
      const before = told;
      told = { page, zoom, scale };
      if (before && before.page !== page) store.emit('pagechange', { page, numPages: sizes.length });
      if (before?.zoom !== zoom || before.scale !== scale) store.emit('zoomchange', { zoom, scale });
    },

    pageDrawn(page) {
      store.set({ isDrawn: true });
      store.emit('pagerendered', { page });
    },

    pageFailed(page, error) {
      const { sizes, isLoaded, failures } = store.state;
      if (sizes.length === 1 && !isLoaded) return store.ask('fail', error);
      store.set({ failures: { ...failures, [page]: error } });
      store.ask('warn', error, page);
    },

    viewDrawn() {
      const { doc, isLoaded } = store.state;
      if (isLoaded || !doc) return;
      store.set({ isDrawn: true, isLoaded: true });
      store.emit('load', { numPages: doc.numPages, format: doc.format });
    },
  });
}
