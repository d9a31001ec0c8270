// An invoice's facts: the total and the kind first, and then all in the order in which it is printed.
import type { Attachment, Invoice, InvoiceConflict } from '../../api/types.js';
import type { Context } from '../context.js';
import { attach, h, icon, setAttributes } from '../dom.js';
import { ICONS } from '../icons.js';
import { invoiceWords } from '../language/invoice.js';
import type { Values } from '../language/words.js';
import type { Scope } from '../scope.js';
import type { State } from '../state/model.js';
import { factsWord, isOnPage, offeredControls } from '../state/navigation.js';
import { onlineCheck, signatureLine } from './assurance.js';
import { copyAndTell } from './copy.js';
import { ABOVE, allAsText, BENEATH, doubtNotes, factRow, itemRows, kindWord, tripRows } from './fact-rows.js';
import factStyles from './facts.css?text';
import panelStyles from './panels.css?text';

/** Items beyond this many would bury whatever came after them. */
const FEW_ITEMS = 8;

function prepare({ frame, language }: Context): void {
  frame.addStyles(panelStyles);
  frame.addStyles(factStyles);
  language.add(invoiceWords);
}

function headOf(context: Context, invoice: Invoice, close?: HTMLElement): HTMLElement {
  const { language } = context;
  const total = factRow(context, invoice, 'total');
  const kind = language.text(h('span.kind'), kindWord(invoice) ?? (total ? 'total' : 'facts'));
  const copyAll = language.textButton('copyAll', () => void copyAndTell(context, allAsText(context, invoice)));
  copyAll.classList.add('copy-all');
  total?.append(kind);
  return h('div.head', {}, h('div.lead', {}, total ?? kind), copyAll, close);
}

function conflictNotice({ language }: Context, invoice: Invoice): HTMLElement | null {
  const { conflicts } = invoice;
  if (conflicts.length === 0) return null;
  const lineOf = ({ field, other }: InvoiceConflict, index: number): HTMLElement | null => {
    const isSaid = conflicts.slice(0, index).some((earlier) => earlier.field === field && earlier.other === other);
    if (!field || field === 'kind' || other === invoice[field] || isSaid) return null;
    const line = h('div');
    const values = (): Values => ({ label: language.say(field), value: invoice[field] ?? '', other });
    return language.bind(line, () => (line.textContent = language.say('conflictValues', values())));
  };
  return h('div.conflict', {}, language.text(h('div'), 'factsConflict'), ...conflicts.map(lineOf));
}

function listOfFacts(context: Context, invoice: Invoice, signatures?: HTMLElement): HTMLElement {
  const [items, isShort] = [itemRows(context, invoice), invoice.items.length <= FEW_ITEMS];
  const part = (rows: (HTMLElement | null)[]): HTMLElement => h('div.part', {}, ...rows);
  return h(
    'div.list',
    {},
    conflictNotice(context, invoice),
    ...doubtNotes(context, invoice),
    part(ABOVE.map((field) => factRow(context, invoice, field))),
    tripRows(context, invoice),
    isShort && items,
    part(BENEATH.map((field) => factRow(context, invoice, field))),
    signatures,
    onlineCheck(context, invoice),
    !isShort && items,
    context.language.text(h('p.note'), 'factsHint'),
    h('div.more', {}, icon(ICONS.nextPage)),
  );
}

/** Steps through a file's invoices, including those that share a sheet. */
function createStepper({ store, language }: Context, scope: Scope): HTMLElement {
  const indexOf = ({ invoices = [], invoice }: State): number => invoices.indexOf(invoice!);
  const step = (by: number) => (): void => {
    const invoice = store.state.invoices![indexOf(store.state) + by];
    if (!invoice?.page) return;
    const { page, rect } = invoice;
    const sharesSheet = store.state.invoices!.some((other) => other !== invoice && other.page === page);
    store.ask('goTo', { page, area: (sharesSheet && rect) || undefined });
    store.set({ marked: sharesSheet ? invoice.places.number : undefined });
  };
  const previous = language.iconButton('previousInvoice', ICONS.previousPage, step(-1));
  const next = language.iconButton('nextInvoice', ICONS.nextPage, step(1));
  const count = h('span', { role: 'status' });
  const element = h('div.stepper', {}, previous, count, next);
  const draw = (state: State): void => {
    const [invoice, invoices] = [indexOf(state) + 1, state.invoices?.length ?? 0];
    element.hidden = invoices < 2;
    language.text(count, 'invoiceOf', { invoice, invoices });
    setAttributes(previous, { 'aria-disabled': invoice === 1 });
    setAttributes(next, { 'aria-disabled': invoice === invoices });
  };
  store.watch(['invoice', 'invoices'], draw, scope);
  return element;
}

/** Says so when the facts may not be those of what is in view. */
function createPageNote({ store, language }: Context, scope: Scope): HTMLElement {
  const note = h('p.elsewhere', { role: 'status' });
  const draw = ({ invoice, page, mayHaveMoreInvoices }: State): void => {
    note.hidden = !invoice || (isOnPage(invoice, page) && !mayHaveMoreInvoices);
    language.text(note, mayHaveMoreInvoices ? 'factsOfFirst' : 'factsOfPage', { page: invoice?.page ?? 1 });
  };
  store.watch(['invoice', 'page', 'mayHaveMoreInvoices'], draw, scope);
  return note;
}

/** A ZIP of several invoices would otherwise look like one. */
function createArchiveLink({ store, language }: Context): HTMLElement {
  const link = h('button.plain.others', { type: 'button', part: 'button', hidden: '' });
  link.onclick = () => store.set({ sidebar: true });
  const count = (attachments: Attachment[]): void => {
    const { length } = attachments.filter(({ name }) => /\.(pdf|ofd)$/i.test(name));
    link.hidden = length === 0 || !offeredControls(store.state).includes('sidebar');
    language.text(link, 'otherDocuments', { count: length });
  };
  store.state.doc!.attachments().then(count, () => undefined);
  return link;
}

export function createPanel(context: Context, scope: Scope): HTMLElement {
  const { store, language } = context;
  prepare(context);
  const close = language.iconButton('close', ICONS.nextPage, () => store.set({ facts: false, marked: undefined }));
  // An arrow, since in a popup a cross looks like the popup's own.
  close.classList.add('collapse');
  const signatures = h('div');
  const ways = [createArchiveLink(context), createStepper(context, scope), createPageNote(context, scope)];
  const element = h('div.panel.facts', { part: 'facts', role: 'group', tabindex: -1 }, ...ways);
  const show = (invoice: Invoice, shown: Scope): void => {
    attach(shown, element, headOf(context, invoice, close));
    attach(shown, element, listOfFacts(context, invoice, signatures));
  };
  store.during('invoice', show, scope);
  if (factsWord(store.state) === 'signatures') {
    const title = h('div.lead', {}, language.text(h('b'), 'signatures'));
    element.append(h('div.head', {}, title, close), h('div.list', {}, signatures));
  }
  store.during(
    'signatures',
    (all, shown) => all.forEach((one) => attach(shown, signatures, signatureLine(context, one))),
    scope,
  );
  return language.label(element, factsWord(store.state));
}
