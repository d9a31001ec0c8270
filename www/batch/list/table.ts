// The rows, their headings and their keys. The whole grid is one stop for Tab.
import { h, icon, setAttributes } from '../../element/dom.js';
import type { Entry } from '../types.js';
import { formatSum, marksOf, reasonOf } from './marks.js';
import type { Column, Context, State } from './model.js';

const COLUMNS: Column[] = ['seller', 'number', 'date', 'total'];
const ARROW = 'M12 19V5m-5 5 5-5 5 5';
const PAGE_ROWS = 10;

interface Row {
  element: HTMLElement;
  box: HTMLInputElement;
  marks: HTMLElement;
  /** The marks as last drawn. */
  drawn?: string;
}

export function createTable(context: Context): HTMLElement {
  const { store, language } = context;
  const body = h('div.rows', { role: 'rowgroup' });
  const table = language.label(h('div.table', { role: 'grid', part: 'list' }, createHeadings(context), body), 'list');
  let known = new Map<Entry, Row>();

  function drawState({ rows, unticked, counted, chosen }: State): void {
    for (const entry of rows) {
      const row = known.get(entry)!;
      const { element, box } = row;
      box.checked = entry.invoice !== null && !unticked.has(entry);
      const asCounted = (box.checked && counted?.of.get(entry)) || { ...entry, duplicateOf: null, sumsDiffer: false };
      element.classList.toggle('uncounted', !box.checked || asCounted.duplicateOf !== null);
      if (element.getAttribute('aria-selected') !== String(entry === chosen))
        element.setAttribute('aria-selected', String(entry === chosen));
      const tabIndex = entry === (chosen ?? rows[0]) ? 0 : -1;
      if (element.getAttribute('tabindex') !== String(tabIndex)) element.tabIndex = tabIndex;
      drawMarks(context, row, asCounted);
    }
  }

  store.watch(['rows'], (state) => {
    known = new Map(state.rows.map((entry) => [entry, known.get(entry) ?? createRow(context, entry)]));
    body.textContent = '';
    known.forEach(({ element }) => body.append(element));
    drawState(state);
  });
  store.watch(['unticked', 'counted', 'chosen'], drawState);
  // Back from the viewer, the reader is where they left.
  store.watch(['isPreviewing'], ({ isPreviewing, isNarrow, chosen }) => {
    if (!isPreviewing && isNarrow && chosen) requestAnimationFrame(() => known.get(chosen)?.element.focus());
  });

  body.addEventListener('keydown', (event) => {
    const { rows } = store.state;
    const at = rows.findIndex((entry) => known.get(entry)!.element.contains(event.target as Node));
    if (at < 0 || event.ctrlKey || event.metaKey || event.altKey) return;
    const steps: Record<string, number | undefined> = {
      ArrowUp: -1,
      ArrowDown: 1,
      PageUp: -PAGE_ROWS,
      PageDown: PAGE_ROWS,
      Home: -at,
      End: rows.length,
    };
    const [step, { element, box }] = [steps[event.key], known.get(rows[at])!];
    if (step !== undefined) {
      const chosen = rows[Math.max(0, Math.min(rows.length - 1, at + step))];
      store.set({ chosen, sheets: undefined });
      known.get(chosen)!.element.focus();
    } else if (event.key === 'Enter') element.click();
    else if (event.key === ' ' && event.target !== box) box.click();
    else return;
    event.preventDefault();
  });
  return table;
}

function createHeadings({ store, language }: Context): HTMLElement {
  const all = language.label(h('input', { type: 'checkbox' }), 'tickAll');
  const invoices = (): Entry[] => store.state.rows.filter(({ invoice }) => invoice);
  all.onchange = () => store.ask('tick', invoices(), all.checked);
  store.watch(['rows', 'unticked'], ({ unticked }) => {
    all.checked = unticked.size < invoices().length;
    all.indeterminate = all.checked && unticked.size > 0;
    // A click on a partly ticked box ticks the rest.
    all.checked &&= !all.indeterminate;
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
  return h(
    'div.row.headings',
    { role: 'row' },
    h('div.tick', { role: 'columnheader' }, h('label', {}, all)),
    ...headings,
  );
}

function createRow({ store, language }: Context, entry: Entry): Row {
  const { invoice, name } = entry;
  const title = invoice?.seller ?? name;
  const box = h('input', { type: 'checkbox', tabindex: -1, hidden: invoice ? undefined : '' });
  language.label(box, 'tick', { name: title }).onchange = () => store.ask('tick', [entry], box.checked);
  const [marks, reason] = [h('span.marks'), reasonOf(entry)];
  const detail = h('span.detail', {}, title !== name && name);
  if (reason) language.text(detail, reason, { status: entry.error!.status });
  const heading = h('b', { title }, title);
  if (invoice?.kind === 'rail' && !invoice.seller) {
    language.text(heading, 'railTicket');
    detail.append(name);
  }
  const tick = h('div.tick', { role: 'gridcell' }, h('label', {}, box));
  const element = h(
    invoice ? 'div.row' : 'div.row.failed',
    { role: 'row', part: 'row' },
    tick,
    h('div.seller', { role: 'gridcell' }, heading, h('p', { title: name }, marks, detail)),
    h('div.number', { role: 'gridcell' }, invoice?.number),
    h('div.date', { role: 'gridcell' }, invoice?.date),
    h('div.total', { role: 'gridcell' }, invoice?.total && formatSum(invoice.total)),
  );
  element.onclick = ({ target }) => {
    if (!tick.contains(target as Node)) store.set({ chosen: entry, sheets: undefined, isPreviewing: true });
  };
  return { element, box, marks };
}

function drawMarks({ language }: Context, row: Row, entry: Entry): void {
  const marks = marksOf(entry);
  const drawn = marks.map(({ word }) => word).join();
  if (drawn === row.drawn) return;
  row.drawn = drawn;
  row.marks.textContent = '';
  for (const { word, level } of marks) row.marks.append(language.text(h(`span.mark.${level}`), word));
}
