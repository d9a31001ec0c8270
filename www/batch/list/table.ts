// The table: its headings, its rows and their keys. The whole grid is one stop for Tab.
import { h, icon, setAttributes } from '../../element/dom.js';
import type { Column, Context, Row, State } from './model.js';
import { createRow, type RowView } from './row.js';

const COLUMNS: Column[] = ['seller', 'number', 'date', 'total'];
const ARROW = 'M12 19V5m-5 5 5-5 5 5';
const PAGE_ROWS = 10;

export function createTable(context: Context): HTMLElement {
  const { store, frame, language } = context;
  const [headings, body] = [createHeadings(context), h('div.rows', { role: 'rowgroup' })];
  const table = language.label(h('div.table', { role: 'grid', part: 'list' }, headings, body), 'list');
  /** By id, in the order shown. */
  let views = new Map<number, RowView>();

  function drawRows({ rows }: State): void {
    const before = views;
    const focused = [...before.values()].findIndex(({ element }) => element.contains(frame.root.activeElement));
    views = new Map(rows.map(({ id }) => [id, before.get(id) ?? createRow(context)]));
    before.forEach(({ element }, id) => views.has(id) || element.remove());
    // Only rows that are out of place are moved, so that the focus and the scroll position stay.
    let next = body.firstChild;
    for (const row of rows) {
      const { element, draw } = views.get(row.id)!;
      draw(row);
      if (element === next) next = element.nextSibling;
      else body.insertBefore(element, next);
    }
    if (focused >= 0 && !body.contains(frame.root.activeElement))
      (body.children[Math.min(focused, rows.length - 1)] as HTMLElement | undefined)?.focus();
  }

  function drawChoice({ rows, chosen }: State): void {
    views.forEach(({ element }, id) => {
      const isChosen = String(id === chosen);
      const tabIndex = String(id === (chosen ?? rows[0].id) ? 0 : -1);
      if (element.getAttribute('aria-selected') !== isChosen) element.setAttribute('aria-selected', isChosen);
      if (element.getAttribute('tabindex') !== tabIndex) element.setAttribute('tabindex', tabIndex);
    });
  }

  /** Scrolls the table, and not the page around it, to the first of the new rows. */
  function showAdded({ added }: State): void {
    const isNew = new Set(added);
    views.forEach(({ element }, id) => element.classList.toggle('added', isNew.has(id)));
    const first = body.querySelector('.added');
    if (first) table.scrollTop += first.getBoundingClientRect().top - headings.getBoundingClientRect().bottom;
  }

  store.watch(['rows', 'settings'], drawRows);
  store.watch(['rows', 'chosen'], drawChoice);
  store.watch(['added'], showAdded);
  // Back from the viewer, the reader is where they left.
  store.watch(['isPreviewing'], ({ isPreviewing, isNarrow, chosen }) => {
    if (!isPreviewing && isNarrow && chosen) requestAnimationFrame(() => views.get(chosen)?.element.focus());
  });

  body.addEventListener('keydown', (event) => {
    const { rows } = store.state;
    const at = rows.findIndex(({ id }) => views.get(id)!.element.contains(event.target as Node));
    if (at < 0 || event.altKey) return;
    const steps: Record<string, number | undefined> = {
      ArrowUp: -1,
      ArrowDown: 1,
      PageUp: -PAGE_ROWS,
      PageDown: PAGE_ROWS,
      Home: -at,
      End: rows.length,
    };
    const [step, { element, box, remove }] = [steps[event.key], views.get(rows[at].id)!];
    if (event.ctrlKey || event.metaKey) {
      if (event.key !== 'z' || store.state.removals.length === 0) return;
      store.ask('undo');
    } else if (step !== undefined) {
      const chosen = rows[Math.max(0, Math.min(rows.length - 1, at + step))].id;
      store.set({ chosen, sheets: undefined });
      views.get(chosen)!.element.focus();
    } else if (event.key === 'Enter') element.click();
    else if (event.key === ' ' && event.target !== box) box.click();
    else if (event.key === 'Delete' || event.key === 'Backspace') remove.click();
    else return;
    event.preventDefault();
  });
  return table;
}

function createHeadings({ store, language }: Context): HTMLElement {
  const all = language.label(h('input', { type: 'checkbox' }), 'tickAll');
  const invoices = (): Row[] => store.state.rows.filter(({ entry }) => entry.invoice);
  // Ticking all leaves out the files that are no invoices, and unticking all takes those too.
  all.onchange = () => {
    const ids = (all.checked ? invoices() : store.state.rows).flatMap(({ group }) => group);
    store.ask('tick', ids, all.checked);
  };
  store.watch(['rows'], () => {
    const ticked = invoices().filter(({ isTicked }) => isTicked).length;
    // A click on a partly ticked box ticks the rest.
    all.checked = ticked > 0 && ticked === invoices().length;
    all.indeterminate = ticked > 0 && !all.checked;
  });
  const headings = COLUMNS.map((column) => {
    const button = h('button', { type: 'button' }, language.text(h('span'), column), icon(ARROW));
    button.onclick = () => store.ask('sort', column);
    const heading = h(`div.${column}`, { role: 'columnheader' }, button);
    store.watch(['order'], ({ order }) => {
      const direction = order?.descending ? 'descending' : 'ascending';
      setAttributes(heading, { 'aria-sort': order?.column === column ? direction : undefined });
    });
    return heading;
  });
  const tick = h('div.tick', { role: 'columnheader' }, h('label', {}, all));
  const remove = h('div.remove', { role: 'columnheader' }, language.text(h('span.unseen'), 'remove'));
  return h('div.row.headings', { role: 'row' }, tick, ...headings, remove);
}
