import type { InvoiceListElement } from '../batch/list/api.js';
import { byId, dressPage, language, theme } from './surroundings.js';

/** A claim as they come: mixed formats, one invoice twice, and a download that went wrong. */
const SAMPLES = [
  'digital-stamp.pdf',
  'ofd-digital.ofd',
  'rail-gbk.pdf',
  'vat-unembedded.pdf',
  'ofd-vat.ofd',
  'vat-widget-seal.pdf',
  'digital-inverted-cropbox.pdf',
  'as-delivered/html-after-eof.pdf',
  'as-delivered/login-page.pdf',
];

const list: InvoiceListElement = document.querySelector('invoice-list')!;

function update(): void {
  dressPage();
  Object.assign(list, { lang: language.value, theme: theme.value });
}

language.onchange = theme.onchange = update;
byId('samples').onclick = () => (list.files = SAMPLES.map((file) => `../tests/specimens/${file}`));
update();
