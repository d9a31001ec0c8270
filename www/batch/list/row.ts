// One row of the table.
import { h } from '../../element/dom.js';
import { ICONS } from '../../element/icons.js';
import { causeOf } from '../../element/language/file-causes.js';
import type { Entry, EntryMark, MarkCode } from '../types.js';
import type { Column, Context, Row } from './model.js';
import { formatSum, hasMark, removedWith } from './rows.js';
import type { MarkWord } from './words.js';

/** The names under which `strings` can replace a mark's label. */
const MARK_WORDS: Partial<Record<MarkCode, MarkWord>> = {
  duplicate: 'duplicate',
  'copies-differ': 'sumsDiffer',
  altered: 'altered',
  conflict: 'conflict',
  damaged: 'partlyShown',
  'no-total': 'noTotal',
  'other-pages': 'otherPages',
  'not-an-invoice': 'notAnInvoice',
  unread: 'unreadable',
};

export interface RowView {
  element: HTMLElement;
  box: HTMLInputElement;
  remove: HTMLElement;
  draw(row: Row): void;
}

export const isLocked = ({ error }: Entry): boolean => Boolean(error?.code.startsWith('password'));

/** One mark of each code, with all that the marks of that code say. */
export function distinctMarks({ marks }: Entry): EntryMark[] {
  const byCode = new Map<MarkCode, EntryMark>();
  for (const mark of marks) {
    const earlier = byCode.get(mark.code);
    byCode.set(mark.code, earlier ? { ...earlier, message: `${earlier.message} ${mark.message}` } : mark);
  }
  return [...byCode.values()];
}

export function markChip(
  { store, language }: Context,
  entry: Entry,
  { code, level, label, message }: EntryMark,
): HTMLElement {
  const word = MARK_WORDS[code];
  const own =
    code === 'unread' && isLocked(entry) ? language.say('locked') : word && store.state.settings.strings?.[word];
  return h(`span.mark.${level}`, { title: message, 'data-mark': code }, own || label);
}

/** Why a file could not be read, where the error says more than the mark. */
function reasonOf({ language }: Context, entry: Entry): string | undefined {
  const { error, format } = entry;
  const saysMore =
    error && !isLocked(entry) && hasMark(entry, 'unread') && !(format && error.code === 'not-a-document');
  if (!saysMore) return undefined;
  return language.say(error.received === 'image' ? 'errorPictureKind' : causeOf(error));
}

export function createRow(context: Context): RowView {
  const { store, language } = context;
  let current: Row;
  /** What was last drawn, since a batch makes all its entries anew. */
  let drawn: string | undefined;
  const box = h('input', { type: 'checkbox', tabindex: -1 });
  const remove = language.iconButton('remove', ICONS.close, () => store.ask('remove', removedWith(current)));
  const [heading, detail, marks] = [h('b'), h('p.detail'), h('p.marks')];
  const cell = (name: Column | 'tick' | 'remove', ...content: HTMLElement[]): HTMLElement =>
    h(`div.${name}`, { role: 'gridcell' }, ...content);
  const cells = { number: cell('number'), date: cell('date'), total: cell('total') };
  const controls = [cell('tick', h('label', {}, box)), cell('remove', remove)];
  const content = [cell('seller', heading, detail, marks), cells.number, cells.date, cells.total];
  const element = h('div.row', { role: 'row', part: 'row' }, controls[0], ...content, controls[1]);
  remove.tabIndex = -1;
  box.onchange = () => store.ask('tick', current.group, box.checked);
  element.onclick = ({ target }) => {
    if (controls.some((control) => control.contains(target as Node))) return;
    store.set({ chosen: current.id, sheets: undefined, isPreviewing: true });
  };

  function draw(row: Row): void {
    const { id, entry, group, isTicked } = (current = row);
    const { invoice, name, total, typed } = entry;
    const isMember = id !== group[0];
    box.checked = isTicked;
    element.classList.toggle('uncounted', !isTicked || !entry.counted);
    const kindless = invoice?.kind === 'rail' ? language.say('railTicket') : name;
    const title = isMember ? name : (invoice?.seller ?? kindless);
    const chips = distinctMarks(entry).map((mark) => markChip(context, entry, mark));
    const values = { number: invoice?.number, date: invoice?.date, total: total && formatSum(total) };
    const facts = [title, isMember, values, typed, entry.marks, language.tag, chips.map((chip) => chip.textContent)];
    if (drawn === (drawn = JSON.stringify(facts))) return;

    element.classList.toggle('member', isMember);
    element.classList.toggle('failed', !invoice && !total);
    language.label(box, 'tick', { name: title });
    language.label(remove, 'removeNamed', { name });
    heading.textContent = heading.title = title;
    detail.textContent = detail.title = title === name ? (reasonOf(context, entry) ?? '') : name;
    marks.textContent = '';
    marks.append(...chips);
    heading.classList.toggle('typed', 'seller' in typed && !isMember);
    for (const field of ['number', 'date', 'total'] as const) {
      cells[field].textContent = values[field] ?? '';
      cells[field].classList.toggle('typed', field in typed);
    }
  }
  return { element, box, remove, draw };
}
