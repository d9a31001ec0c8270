// The chosen invoice, or the sheets that are being printed, in a <pdf-viewer>.
import { TAG } from '../../element/api.js';
import { h } from '../../element/dom.js';
import { ICONS } from '../../element/icons.js';
import type { Context } from './model.js';

export function createPreview({ store, frame, language }: Context): HTMLElement {
  const viewer = h(TAG, { accept: 'xml image', part: 'viewer' });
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
    Object.assign(viewer, { data, filename, page: (!sheets && chosen?.invoice?.page) || 1 });
    if (wanted && isNarrow) back.focus();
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
