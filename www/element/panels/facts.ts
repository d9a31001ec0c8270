// An invoice's facts, each copied with a tap, since people retype them into expense forms.
import type { Invoice, InvoiceField } from '../../api/types.js';
import type { Context } from '../context.js';
import { attach, h, icon } from '../dom.js';
import { ICONS } from '../icons.js';
import { invoiceWords } from '../language/invoice.js';
import type { Scope } from '../scope.js';
import { copyAndTell } from './copy.js';
import css from './panels.css?text';

const COPY = 'M10 8h8a2 2 0 0 1 2 2v8a2 2 0 0 1-2 2h-8a2 2 0 0 1-2-2v-8a2 2 0 0 1 2-2zM4 15V6a2 2 0 0 1 2-2h9';
/** In the order in which forms ask for them. */
const FIELDS = [
  'total',
  'number',
  'code',
  'date',
  'seller',
  'sellerId',
  'buyer',
  'buyerId',
  'amount',
  'tax',
] satisfies InvoiceField[];

function factList(context: Context, invoice: Invoice): HTMLElement {
  const { language } = context;
  context.frame.addStyles(css);
  const rows = FIELDS.map((field) => {
    const value = invoice[field];
    if (!value) return null;
    const isDoubtful = invoice.conflicts.some((conflict) => conflict.field === field);
    const label = language.text(h('span.label'), field);
    const row = h(
      'button.fact',
      { type: 'button', 'data-field': field },
      label,
      h('span.value', {}, value),
      icon(isDoubtful ? ICONS.alert : COPY),
    );
    row.classList.toggle('doubtful', isDoubtful);
    row.onclick = () => void copyAndTell(context, value);
    return row;
  });
  const title = invoice.conflicts.map(({ message }) => message).join('\n');
  return h('div.list', {}, title && language.text(h('p.conflict', { title }), 'factsConflict'), ...rows);
}

export function createPanel(context: Context): HTMLElement {
  const { store, language } = context;
  language.add(invoiceWords);
  const heading = h('div.heading', {}, language.text(h('b'), 'facts'), language.text(h('span'), 'factsHint'));
  const close = language.iconButton('close', ICONS.close, () => store.ask('press', 'facts'));
  const attributes = { part: 'facts', role: 'group', tabindex: -1 };
  const element = h(
    'div.panel.facts',
    attributes,
    h('div.head', {}, heading, close),
    factList(context, store.state.invoice!),
  );
  return language.label(element, 'facts');
}

/** The XML has no page, so its facts take the stage. */
export function showInvoiceXml(context: Context, invoice: Invoice, download: HTMLElement, scope: Scope): void {
  const { language } = context;
  language.add(invoiceWords);
  const heading = h('div.heading', {}, language.text(h('b'), 'invoiceXml'), language.text(h('span'), 'invoiceXmlNote'));
  attach(
    scope,
    context.stage,
    h(
      'div.state.data',
      {},
      h('div.card', { part: 'facts' }, h('div.head', {}, heading, download), factList(context, invoice)),
    ),
  );
}
