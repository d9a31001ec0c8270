// The chosen invoice, or the sheets that are being printed, in a <pdf-viewer>.
import { handleOf } from '../../document/open.js';
import { TAG } from '../../element/api.js';
import { h } from '../../element/dom.js';
import { ICONS } from '../../element/icons.js';
import { passwords } from '../passwords.js';
import type { Context } from './model.js';

export function createPreview({ store, frame, language }: Context): HTMLElement {
  const viewer = h(TAG, { part: 'viewer' });
  const leave = (): void => store.set({ isPreviewing: false, sheets: undefined });
  const [back, title] = [language.iconButton('backToList', ICONS.previousPage, leave), h('b')];
  const nothing = language.text(h('p.nothing'), 'nothingToShow');
  const pane = h('div.preview', {}, h('div.strip.caption', {}, back, title), viewer, nothing);
  let shown: unknown;

  store.watch(['settings'], ({ settings: { theme, strings, save } }) =>
    Object.assign(viewer, { theme, strings, save }),
  );
  store.watch(['chosen', 'sheets', 'isNarrow', 'isPreviewing'], ({ chosen, sheets, isNarrow, isPreviewing }) => {
    const wanted = isNarrow && !isPreviewing ? undefined : (sheets ?? chosen);
    frame.element.classList.toggle('previewing', isPreviewing);
    if (wanted === shown) return;
    shown = wanted;
    const data = wanted && (sheets ?? chosen?.file);
    language.bind(title, () => (title.textContent = sheets ? language.say('sheetsName') : (chosen?.name ?? '')));
    [viewer.hidden, nothing.hidden] = [!data, Boolean(data)];
    const filename = sheets ? `${language.say('sheetsName')}.pdf` : chosen?.name.replace(/.*\//, '');
    const invoice = sheets ? undefined : chosen?.invoice;
    const sharesSheet = store.state.entries.some(
      (other) => other !== chosen && other.file === data && other.invoice?.page === invoice?.page,
    );
    // The mark also tells the viewer whose facts to show.
    const highlights =
      invoice && sharesSheet ? [invoice.places.number ?? { page: invoice.page, rect: invoice.rect }] : [];
    const password = data ? passwords.get(data) : undefined;
    Object.assign(viewer, { password, data, filename, page: invoice?.page || 1, highlights });
    if (wanted && isNarrow) back.focus();
  });
  viewer.addEventListener('load', () => {
    const { chosen } = store.state;
    if (chosen && chosen === shown && chosen.error?.code.startsWith('password'))
      store.ask('unlock', chosen, handleOf(viewer.document!).openedWith);
  });
  pane.addEventListener(
    'keydown',
    (event) => event.key === 'Escape' && !event.defaultPrevented && store.state.isNarrow && leave(),
  );

  store.answer({
    printSheets(sheets) {
      store.set({ sheets, isPreviewing: true });
      return viewer.print();
    },
  });
  return pane;
}
