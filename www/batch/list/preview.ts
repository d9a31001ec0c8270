// The chosen row in a <pdf-viewer>, under what its marks say. While they are printed, the sheets take its place.
import { handleOf } from '../../document/open.js';
import { TAG } from '../../element/api.js';
import { h, setAttributes } from '../../element/dom.js';
import { ICONS } from '../../element/icons.js';
import { madeOfInvoices } from '../../element/state/sheets.js';
import { passwords } from '../passwords.js';
import type { Entry } from '../types.js';
import { createCorrection } from './correction.js';
import { chosenRow, type Context, type Row, type State } from './model.js';
import { distinctMarks, isLocked, markChip } from './row.js';
import { removedWith } from './rows.js';

/** Whether reading the file again may succeed, and would lose nothing that was typed. */
function mayRetry({ file, error, signature, warnings }: Entry, { rows }: State): boolean {
  const isTyped = rows.some(({ entry }) => entry.file === file && entry.uncorrected);
  const wasUnchecked = signature === 'unchecked' && !warnings.some(({ code }) => code === 'truncated');
  return Boolean(file && !isTyped && (wasUnchecked || error?.code === 'asset' || error?.code === 'timeout'));
}

function createCaption({ store, language }: Context, leave: () => void): HTMLElement {
  const [back, title] = [language.iconButton('backToList', ICONS.previousPage, leave), h('b')];
  const correct = language.textButton('correct', () => store.set({ isCorrecting: !store.state.isCorrecting }));
  const remove = language.textButton('remove', () => store.ask('remove', removedWith(chosenRow(store.state)!)));
  remove.classList.add('quiet');
  store.watch(['rows', 'chosen', 'sheets', 'isNarrow'], (state) => {
    const entry = state.sheets ? undefined : chosenRow(state)?.entry;
    back.hidden = !state.isNarrow && !state.sheets;
    correct.hidden = remove.hidden = !entry;
    title.textContent = title.title = state.sheets ? language.say('sheetsName') : (entry?.name ?? '');
    language.text(correct.firstElementChild!, entry?.invoice ? 'correct' : 'typeIn');
  });
  let wasCorrecting = false;
  store.watch(['isCorrecting'], ({ isCorrecting }) => {
    setAttributes(correct, { 'aria-expanded': isCorrecting });
    // The form had the focus.
    if (wasCorrecting && !isCorrecting) correct.focus();
    wasCorrecting = isCorrecting;
  });
  store.watch(['isPreviewing'], ({ isPreviewing, isNarrow }) => isPreviewing && isNarrow && back.focus());
  return h('div.strip.caption', {}, back, title, correct, remove);
}

/** A row has room only for the labels of its marks. */
function createRemarks(context: Context): HTMLElement {
  const { store, language } = context;
  const remarks = h('div.remarks');
  const retry = language.textButton('retry', () => store.ask('readAgain', store.state.chosen!));
  store.watch(['rows', 'chosen', 'sheets', 'isCorrecting'], (state) => {
    const entry = state.sheets || state.isCorrecting ? undefined : chosenRow(state)?.entry;
    remarks.textContent = '';
    for (const mark of entry ? distinctMarks(entry) : [])
      remarks.append(h('p', {}, markChip(context, entry!, mark), mark.message));
    if (entry && mayRetry(entry, state)) remarks.append(retry);
  });
  return remarks;
}

/** What makes the viewer show a row. */
function viewerProperties({ id, entry }: Row, { rows }: State): object {
  const { file, name, invoice, unread } = entry;
  const page = invoice?.page || unread?.place.page || 1;
  const sharesSheet = rows.some((row) => row.id !== id && row.entry.file === file && row.entry.invoice?.page === page);
  // The highlight also tells the viewer whose facts to show.
  const place = unread?.place ?? (sharesSheet && invoice && (invoice.places.number ?? { page, rect: invoice.rect }));
  const password = file ? passwords.get(file) : undefined;
  return { password, data: file, filename: name.replace(/.*\//, ''), page, highlights: place ? [place] : [] };
}

export function createPreview(context: Context): HTMLElement {
  const { store, frame, language } = context;
  const viewer = h(TAG, { part: 'viewer' });
  const nothing = language.text(h('p.nothing'), 'nothingToShow');
  const leave = (): void => store.set({ isPreviewing: false, sheets: undefined });
  let shown: Blob | number | undefined;

  store.watch(['settings'], ({ settings: { theme, strings, save } }) =>
    Object.assign(viewer, { theme, strings, save }),
  );
  store.watch(['chosen', 'sheets', 'isNarrow', 'isPreviewing'], (state) => {
    const { chosen, sheets, isNarrow, isPreviewing } = state;
    frame.element.classList.toggle('previewing', isPreviewing);
    if (shown === (shown = isNarrow && !isPreviewing ? undefined : (sheets ?? chosen))) return;
    const row = shown === chosen ? chosenRow(state) : undefined;
    const filename = `${language.say('sheetsName')}.pdf`;
    const other = { password: undefined, data: shown && sheets, filename, page: 1, highlights: [] };
    Object.assign(viewer, row ? viewerProperties(row, state) : other);
    [viewer.hidden, nothing.hidden] = [!viewer.data, Boolean(viewer.data)];
  });
  viewer.addEventListener('load', () => {
    const row = chosenRow(store.state);
    if (row && row.id === shown && isLocked(row.entry))
      store.ask('readAgain', row.id, handleOf(viewer.document!).openedWith);
  });

  const parts = [createCaption(context, leave), createRemarks(context), createCorrection(context)];
  const pane = h('div.preview', {}, ...parts, viewer, nothing);
  pane.addEventListener(
    'keydown',
    (event) => event.key === 'Escape' && !event.defaultPrevented && store.state.isNarrow && leave(),
  );

  store.answer({
    printSheets(sheets) {
      madeOfInvoices.add(sheets);
      store.set({ sheets, isPreviewing: true });
      // A phone says `afterprint` while its dialog is still reading the sheets, so there they stay until Back.
      if (!matchMedia('(pointer: coarse)').matches)
        addEventListener('afterprint', () => store.state.sheets === sheets && leave(), { once: true });
      return viewer.print();
    },
  });
  return pane;
}
