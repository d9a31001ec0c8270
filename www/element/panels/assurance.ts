// What can be said of an invoice beyond its facts. Never that it is valid or genuine: only the tax office knows.
import type { Signature } from '../../api/signature.js';
import type { Invoice } from '../../api/types.js';
import type { Context } from '../context.js';
import { h, icon } from '../dom.js';
import { ICONS } from '../icons.js';
import type { Word } from '../language/words.js';
import { factRow } from './fact-rows.js';

const TAX_OFFICE = 'https://inv-veri.chinatax.gov.cn/';
const PEN = 'M4 20l1-4L16 5l3 3L8 19zm10-13 3 3';
const STATUS_WORDS = {
  intact: 'signedIntact',
  partial: 'signedPartial',
  altered: 'signedAltered',
  unknown: 'signedUnknown',
  unchecked: 'signedUnknown',
} as const;

function folded(path: string, title: HTMLElement, ...content: (HTMLElement | null)[]): HTMLElement {
  return h('details.part', {}, h('summary', {}, icon(path), title, icon(ICONS.nextPage)), ...content);
}

/** A time with a zone is shown in the reader's own. */
function timeText(time: string, tag: string): string {
  const date = new Date(time);
  return time.endsWith('Z') && !isNaN(Number(date)) ? date.toLocaleString(tag) : time.replace('T', ' ');
}

export function signatureLine(
  { store, language }: Context,
  { status, signer, issuer, time, trusted }: Signature,
): HTMLElement {
  const named = (): string => language.say(trusted ? 'signerTrusted' : 'signerUnconfirmed', { name: signer ?? '?' });
  const worded = (element: HTMLElement, say: () => string): HTMLElement =>
    language.bind(element, () => (element.textContent = say()));
  const detail = (word: Word, say: () => string): HTMLElement =>
    h('div.fact', {}, language.text(h('span.label'), word), worded(h('span.said'), say));
  const line = folded(
    status === 'altered' ? ICONS.alert : PEN,
    worded(h('span'), () => language.say(STATUS_WORDS[status], { signer: named() })),
    signer && status !== 'intact' ? detail('signer', named) : null,
    issuer ? detail('issuer', () => issuer) : null,
    time ? detail('signedAt', () => timeText(time, language.tag)) : null,
    store.state.invoices?.length === 0 ? null : language.text(h('p.note'), 'signatureNote'),
  );
  line.dataset.signature = status;
  return line;
}

/** The fields of the tax office's form, in its order and its shapes. The last depends on the kind. */
export function onlineCheck(context: Context, invoice: Invoice): HTMLElement | null {
  const { language } = context;
  const { number, date, checkCode, checkField } = invoice;
  if (!number || !checkField) return null;
  const link = h('a.plain', { href: TAX_OFFICE, target: '_blank', rel: 'noopener noreferrer', part: 'button' });
  const rows = [
    factRow(context, invoice, 'code'),
    factRow(context, invoice, 'number'),
    factRow(context, invoice, 'date', date?.replace(/-/g, '')),
    checkField === 'checkCode'
      ? factRow(context, invoice, checkField, checkCode?.slice(-6), 'checkCodeEnd')
      : factRow(context, invoice, checkField),
  ];
  const section = folded(ICONS.search, language.text(h('span'), 'checkOnline'));
  // Filled when it is first opened, so that each fact stands in the panel once.
  section.firstChild!.addEventListener(
    'click',
    () => section.append(...rows.filter((row) => row !== null), language.text(link, 'checkLink')),
    { once: true },
  );
  return section;
}
