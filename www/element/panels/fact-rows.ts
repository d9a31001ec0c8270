// The lines of the facts panel. Each is copied with a tap, since people retype them into expense forms.
import type { Invoice, InvoiceItem, Place, Trip } from '../../api/types.js';
import type { Context } from '../context.js';
import { h, icon } from '../dom.js';
import { ICONS } from '../icons.js';
import { invoiceWords } from '../language/invoice.js';
import type { Word } from '../language/words.js';
import { isDenied } from '../state/navigation.js';
import { copyAndTell } from './copy.js';
import { listOf } from './list.js';

const COPY = 'M10 8h8a2 2 0 0 1 2 2v8a2 2 0 0 1-2 2h-8a2 2 0 0 1-2-2v-8a2 2 0 0 1 2-2zM4 15V6a2 2 0 0 1 2-2h9';
/** As an invoice prints them, above its items and beneath. */
export const ABOVE = ['code', 'number', 'date', 'buyer', 'buyerId', 'seller', 'sellerId'] as const;
export const BENEATH = ['amount', 'tax', 'checkCode', 'remark', 'drawer'] as const;
type Field = (typeof ABOVE | typeof BENEATH)[number] | 'total';
const TRIP: [keyof Trip, Word][] = [
  ['passenger', 'tripPassenger'],
  ['from', 'tripFrom'],
  ['to', 'tripTo'],
  ['date', 'tripDate'],
  ['time', 'tripTime'],
  ['service', 'tripService'],
  ['seat', 'tripSeat'],
  ['fare', 'tripFare'],
  ['issuer', 'tripIssuer'],
];
const DOUBTS: Record<Invoice['doubts'][number], Word> = {
  'qr-sum': 'doubtQrSum',
  'items-unread': 'doubtItemsUnread',
  outlines: 'doubtOutlines',
};

const withYuan = (sum: string): (HTMLElement | string)[] => [h('span.yuan', {}, '¥'), h('span.value', {}, sum)];

/** A tap copies `text`, and shows where it is printed. */
function copying(context: Context, row: HTMLElement, text: string, place?: Place | null): HTMLElement {
  const { store } = context;
  row.onclick = () => {
    if (!isDenied(store.state, 'copy')) void copyAndTell(context, text);
    store.set({ marked: place ? { ...place } : undefined });
    if (place) store.ask('goTo', { page: place.page, area: place.rect });
  };
  return row;
}

function labelledRow(
  { language }: Context,
  label: Word,
  value: string,
  isSum: boolean,
  isDoubtful = false,
): HTMLElement {
  return h(
    isDoubtful ? 'button.fact.doubtful' : 'button.fact',
    { type: 'button' },
    language.text(h('span.label'), label),
    h('span.said', {}, ...(isSum ? withYuan(value) : [h('span.value', {}, value)])),
    icon(isDoubtful ? ICONS.alert : COPY),
  );
}

/** `label` and `value` may differ from the field's own, where a form asks for it in another shape. */
export function factRow(
  context: Context,
  invoice: Invoice,
  field: Field,
  value = invoice[field],
  label: Word = field,
): HTMLElement | null {
  if (!value) return null;
  const isDoubtful = invoice.conflicts.some((conflict) => conflict.field === field);
  const isSum = field === 'total' || field === 'amount' || field === 'tax';
  const row = labelledRow(context, label, value, isSum, isDoubtful);
  if (invoice.unconfirmed.includes(field))
    row.lastElementChild!.before(context.language.text(h('span.unconfirmed'), 'unconfirmed'));
  row.dataset.field = field;
  return copying(context, row, value, invoice.places[field]);
}

export function tripRows(context: Context, { trip }: Invoice): HTMLElement | null {
  const rowOf = ([field, label]: [keyof Trip, Word]): HTMLElement | null => {
    const value = trip?.[field];
    if (!value) return null;
    const row = labelledRow(context, label, value, field === 'fare');
    row.dataset.trip = field;
    return copying(context, row, value);
  };
  return trip && h('div.part', {}, ...TRIP.map(rowOf));
}

/** Says what could not be read or confirmed. */
export function doubtNotes({ language }: Context, { doubts }: Invoice): HTMLElement[] {
  return doubts.map((doubt) => language.text(h('p.note'), DOUBTS[doubt]));
}

/** The word for a kind such as `vat-special`, if there is one. */
export function kindWord({ kind }: Invoice): Word | undefined {
  const word = `kind-${kind}`.replace(/-(.)/g, (_, letter) => letter.toUpperCase());
  return word in invoiceWords.en ? (word as Word) : undefined;
}

const cellsOf = ({ name, spec, unit, quantity, price, amount, rate, tax, extra }: InvoiceItem): string =>
  [name, spec, unit, quantity, price, amount, rate, tax, ...Object.values(extra ?? {})].join('\t').trim();

export function itemRows(context: Context, invoice: Invoice): HTMLElement | null {
  const { language } = context;
  const { items, places } = invoice;
  if (items.length === 0) return null;
  const rowOf = ([index, item]: [number, InvoiceItem]): HTMLElement => {
    const { name, spec, unit, quantity, price, amount, rate, tax, extra = {} } = item;
    const count = [[quantity, unit].filter(Boolean).join(' '), price].filter(Boolean).join(' × ');
    const extras = Object.entries(extra).map((pair) => pair.join(' '));
    const notes = h('span.notes');
    language.bind(notes, () => {
      const taxed = tax ? `${language.say('tax')} ${tax}${rate ? ` (${rate})` : ''}` : rate;
      notes.textContent = [spec, ...extras, count, taxed].filter(Boolean).join(' · ');
    });
    const sum = amount && h('span.sum', {}, ...withYuan(amount));
    const row = h('button.item', { type: 'button' }, h('span.name', {}, name), sum, notes);
    return h('li', {}, copying(context, row, cellsOf(item), places.items[index]));
  };
  return h('div.part', {}, language.text(h('p.caption'), 'items'), listOf([...items.entries()], rowOf));
}

/** A line for each fact, and the items as rows that a spreadsheet takes. */
export function allAsText({ language }: Context, invoice: Invoice): string {
  const colon = language.tag === 'en' ? ': ' : '：';
  const line = (word: Word, value?: string | null): string => (value ? language.say(word) + colon + value : '');
  const lines = (fields: readonly Field[]): string[] => fields.map((field) => line(field, invoice[field]));
  const kind = kindWord(invoice);
  const items = invoice.items.map((item) => `\n${cellsOf(item)}`).join('');
  const all = [...lines(['total']), line('kind', kind && language.say(kind)), ...lines(ABOVE)];
  const trip = TRIP.map(([field, label]) => line(label, invoice.trip?.[field]));
  return [...all, ...trip, line('items', items), ...lines(BENEATH)].filter(Boolean).join('\n');
}
